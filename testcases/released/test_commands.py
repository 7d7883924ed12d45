"""Each command that the release documented gives the same results today, but for the listed corrections."""

import csv
import io
import json
import math
import re
import shutil
import tempfile
import unittest
from pathlib import Path

from builds import DATABASES, RELEASED, RELEASED_TREE, TODAY, run
from corrections import ADDED_NOTES, CHANGED_COMMANDS, LONGER_LISTS

# The water's validation is to 2e-8. Anything closer is the rounding of another order of operations.
RELATIVE = 2e-8
# What is zero by construction, such as dG on a univariant curve, is the rounding of terms of up to 1e7 J.
ABSOLUTE = 1e-8

# The files that the documented commands name, apart from the databases.
INPUTS = {
    "mine.dat": "supcrtne species table, format 1\nmineral MINE CaCO3 a test\n"
    "G=-269880 H=-288552 S=22.15 V=36.934 a=24.98 b=5.24e-3 c=-6.2e5 Tmax=1200\n",
    "skarn.rxn": "CALCITE + H+ = Ca+2 + HCO3-\nBRUCITE = PERICLASE + H2O\n",
    "sktp1.con": "Line 1\nLine 2\nLine 3\n****\n0 2 1 0 0\n500 2000 500\n100 500 200\n",
    "states.csv": "T_C,P_bar\n25,1\n400,500\n",
    "inclusions.csv": "id,Th_C,to,T_C,P_bar\nQ1-a,182.5,L,350,\nQ1-b,240.1,L,,2000\nQ2,355,V,,\n",
    "input": "tempk press\n298.15 0.1\n",
    "case7.txt": "tempk press\n500 25\n",
}
SLOP_FILES = ["slop98.dat", "slop07.dat", "slop16.dat", "spronsbl.dat"]


def help_pages(build):
    for program in "h2o95", "supcrtne":
        overview = run(RELEASED, f"{program} --help").stdout
        for name in re.findall(r"^  (\w+)  ", overview, flags=re.MULTILINE):
            yield f"{program} {name}", run(build, f"{program} {name} --help").stdout


def documented_commands():
    pages = [path.read_text() for path in [RELEASED_TREE / "README.md", *RELEASED_TREE.glob("docs/*.md")]]
    pages += [page.partition("Examples:")[2] for _, page in help_pages(RELEASED)]
    pattern = r"^(?: *|\$ |\$ make .* build/bin/)((?:supcrtne|h2o95) [a-z]+(?: .*)?)$"
    found = re.findall(pattern, "\n".join(pages).replace("\\\n", " "), flags=re.MULTILINE)
    return sorted({re.sub(r" +#.*", "", line) for line in found if "table, format" not in line})


def uncorrected(text):
    """The text without the version, and without the notes that have been added."""
    text = re.sub(r"\b(supcrtne|h2o95|Version) \d+\.\d+\.\d+", r"\1", text)
    for note in ADDED_NOTES:
        text = re.sub(f"; {note}|{note}(; )?", "", text)
    return text


def number(cell):
    try:
        return float(cell)
    except (TypeError, ValueError):
        return None


def csv_rows(text):
    """Every line, the header too, by the numbers of its columns. H2OI95's files have several headers."""
    return [dict(enumerate(row)) for row in csv.reader(io.StringIO(text))]


class Commands(unittest.TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.scratch = Path(scratch.name)
        cls.inputs = cls.scratch / "inputs"
        (cls.inputs / "results").mkdir(parents=True)
        for name, text in INPUTS.items():
            (cls.inputs / name).write_text(text)
        for name in SLOP_FILES:
            if DATABASES.is_dir():
                shutil.copyfile(DATABASES / name, cls.inputs / name)
            else:
                run(RELEASED, f"supcrtne convert --energy cal -o {name}", cls.inputs)

    def outcome(self, build, command):
        """Standard output, and the files that were written, by name."""
        folder = self.scratch / "run"
        shutil.rmtree(folder, ignore_errors=True)
        shutil.copytree(self.inputs, folder)
        results = {"-": run(build, command, folder).stdout}
        for path in folder.rglob("*"):
            name = path.relative_to(folder)
            if not (self.inputs / name).exists():
                results[str(name)] = path.read_text(errors="replace")
        return results

    def assert_same_rows(self, old_rows, new_rows, may_grow):
        """Rows as dictionaries. New columns may follow the released ones."""
        self.assertEqual(len(old_rows), len(new_rows[: len(old_rows)] if may_grow else new_rows))
        for old, new in zip(old_rows, new_rows):
            self.assertEqual(list(old), list(new)[: len(old)])
            for column, cell in old.items():
                a, b = number(cell), number(new[column])
                if a is None or b is None:
                    self.assertEqual(uncorrected(cell or ""), uncorrected(new[column] or ""), (column, old))
                else:
                    a = 0 if abs(a) <= ABSOLUTE else a  # today's rounding is held to zero, not to the release's
                    self.assertTrue(math.isclose(a, b, rel_tol=RELATIVE, abs_tol=ABSOLUTE), (column, old, new))

    def assert_same_file(self, name, old, new, may_grow):
        if name.endswith(".csv"):
            self.assert_same_rows(csv_rows(old), csv_rows(new), may_grow)
        elif name.endswith(".json"):
            old, new = json.loads(old), json.loads(new)
            self.assertEqual(old["format_version"], new["format_version"])
            self.assertLessEqual(old["models"].items(), new["models"].items())
            self.assert_same_rows(old["rows"], new["rows"], may_grow)
        elif name.endswith(".tab"):
            self.assertEqual(uncorrected(old).splitlines(), uncorrected(new).splitlines())

    def check_command(self, command):
        if not DATABASES.is_dir() and "spronsbl.dat --eos" in command:
            self.skipTest("the command names species that only the published database has")
        forms = [command]
        if re.match(r"(?!supcrtne (convert|export)|h2o95 run)", command):
            bare = re.sub(r" (-o|--format|--plot) \S+", "", command)
            forms += [f"{bare} -o out.csv", f"{bare} -o out.json"]
        for form in forms:
            old, new = self.outcome(RELEASED, form), self.outcome(TODAY, form)
            self.assertEqual(sorted(old), sorted(new))
            self.assertEqual(bool(old["-"]), bool(new["-"]))
            if not any(re.search(pattern, command) for pattern in CHANGED_COMMANDS):
                for name, text in old.items():
                    self.assert_same_file(name, text, new[name], command in LONGER_LISTS)

    def test_documented_commands(self):
        commands = documented_commands()
        self.assertGreater(len(commands), 60)
        for command in commands:
            with self.subTest(command):
                self.check_command(command)

    def test_every_flag_is_still_there(self):
        flags = r"^ +((?:-\w, )?--[\w-]+)"
        for (name, old), (_, new) in zip(help_pages(RELEASED), help_pages(TODAY)):
            old, new = (set(re.findall(flags, page, flags=re.MULTILINE)) for page in (old, new))
            self.assertTrue(old)
            self.assertEqual(old - new, set(), name)
