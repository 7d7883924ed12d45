"""Programs that were written against the released libraries work with today's."""

import re
import sys
import tempfile
import unittest
from pathlib import Path

from builds import RELEASED, RELEASED_TREE, TODAY, run

EXAMPLES = RELEASED_TREE / "testcases/examples"
COMPILED = {"water.c": ("cc", "h2o95"), "module.f90": ("gfortran", "h2o95"), "old_style.f": ("gfortran", "h2o92")}


def expected(example):
    lines = (EXAMPLES / example).with_suffix(".expected").read_text().splitlines()
    return [line for line in lines if not line.startswith("#")]


def symbols(library):
    return set(run(TODAY, ["nm", "-D", "--defined-only", "--format=just-symbols", library]).stdout.split())


def without_comments(header):
    return re.sub(r"/\*.*?\*/", "", header.read_text(), flags=re.DOTALL)


def layout_checks(header):
    """C expressions for each constant, and for the size of each struct and the place of each field."""
    text = without_comments(header)
    # The count of properties grows by design.
    found = [name for name in re.findall(r"\b([A-Z][A-Z0-9_]+) = ", text) if not name.endswith("_COUNT")]
    for name, body in re.findall(r"typedef struct (\w+) \{(.*?)\}", text, flags=re.DOTALL):
        fields = re.findall(r"(\w+)(?:\[\w+\])*[,;]", body)
        found += [f"sizeof({name})"] + [f"offsetof({name}, {each})" for each in fields if "reserved" not in each]
    return found


class Libraries(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def test_examples_run_on_todays_libraries_as_built_and_rebuilt(self):
        for example, (compiler, library) in COMPILED.items():
            for built_with in RELEASED, TODAY:
                with self.subTest(example=example, built_with=built_with):
                    paths = [f"-I{built_with / 'include'}", f"-L{built_with / 'lib'}", f"-l{library}"]
                    run(built_with, [compiler, EXAMPLES / example, *paths, "-o", "example"], self.folder)
                    self.assertIn(str(TODAY / "lib"), run(TODAY, "ldd example", self.folder).stdout)
                    self.assertEqual(run(TODAY, "./example", self.folder).stdout.splitlines(), expected(example))

    def test_the_ctypes_example_runs_on_todays_library(self):
        printed = run(TODAY, [sys.executable, EXAMPLES / "batch.py"]).stdout
        self.assertEqual(printed.splitlines(), expected("batch.py"))

    def test_every_symbol_is_still_exported_under_the_same_soname(self):
        libraries = list((RELEASED / "lib").glob("*.so.?"))
        self.assertTrue(libraries)
        for library in libraries:
            self.assertEqual(symbols(library) - symbols(TODAY / "lib" / library.name), set())

    def test_constants_and_structs_are_unchanged(self):
        for header in (RELEASED / "include").glob("*.h"):
            checks = layout_checks(header)
            self.assertGreater(len(checks), 20)
            body = "".join(f'printf("{each} %ld\\n", (long)({each}));\n' for each in checks)
            source = f"#include <stdio.h>\n#include <{header.name}>\nint main(void) {{\n{body}}}\n"
            (self.folder / "layout.c").write_text(source)
            old, new = (
                run(build, f"cc -I'{build}/include' layout.c -o layout && ./layout", self.folder).stdout
                for build in (RELEASED, TODAY)
            )
            self.assertEqual(old.splitlines(), new.splitlines())

    def test_every_routine_keeps_its_prototype(self):
        """C refuses a second declaration whose types differ."""
        for header in (RELEASED / "include").glob("*.h"):
            prototypes = re.findall(r"^\w+_API (.*?;)", without_comments(header), flags=re.DOTALL | re.MULTILINE)
            self.assertGreater(len(prototypes), 10)
            (self.folder / "again.c").write_text("\n".join([f"#include <{header.name}>", *prototypes]))
            run(TODAY, ["cc", "-fsyntax-only", f"-I{TODAY / 'include'}", "again.c"], self.folder)
