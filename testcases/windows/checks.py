"""checks.py BUILD WINDOWS_BUILD: what is Windows' own, under Wine. run.sh starts it."""

import csv
import io
import os
import pty
import re
import select
import signal
import subprocess
import sys
import tempfile
import termios
import time
import unittest
from pathlib import Path

NATIVE, WINDOWS = (Path(path).resolve() for path in sys.argv[1:3])
WINE = os.environ["WINE"]
STARTER = Path("reference_tables/starter_species.txt").read_bytes()
DATABASES = Path(os.environ.get("H2O95_TEST_DATA", "../shared/data"), "databases").resolve()
CALCITE = "CALCITE + H+ = Ca+2 + HCO3-"
LOG_K = "1.849"  # at 25 C: Plummer & Busenberg (1982)
NAME = "Žluťoučký 水 𝛼"  # beyond any one code page, and beyond 16 bits
STATE = ["state", "-T", "25C", "-P", "1bar"]


def command(program, *words):
    return [WINE, *WINDOWS.glob(f"*/{program}.exe"), *words]


def run(program, *words, **options):
    return subprocess.run(command(program, *words), capture_output=True, timeout=60, check=False, **options)


def on_drive(path):
    return "Z:" + str(Path(path).resolve()).replace("/", "\\")


class Windows(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        os.chdir(folder.name)

    def assert_files(self, *names):
        self.assertEqual(sorted(os.listdir()), sorted(names))

    def assert_refused(self, result, reason):
        self.assertIn(result.returncode, (1, 2))
        self.assertIn(reason, result.stderr.decode())

    def test_numbers_are_those_of_the_native_build(self):
        # The two C libraries round exp, log and pow differently, and differences of large terms magnify that.
        jobs = [["h2o95", "state", "-T", "1:991:10C", "-P", "1:5001:100bar", "--threads", "2"]]
        jobs += [["supcrtne", "table", CALCITE, "-T", "1:601:10C", "-P", "1:5001:250bar"]]
        for program, *words in (job + ["--water", w, "--format", "csv"] for job in jobs for w in ("iapws", "legacy")):
            native = subprocess.run([NATIVE / "bin" / program, *words], capture_output=True, check=False).stdout
            ours, theirs = (
                list(csv.reader(io.StringIO(text.decode()))) for text in (run(program, *words).stdout, native)
            )
            self.assertGreater(len(theirs), 1000)
            for row, expected_row in zip(ours, theirs, strict=True):
                for cell, expected in zip(row, expected_row, strict=True):
                    if cell != expected:
                        self.assertAlmostEqual(float(cell), float(expected), delta=1e-10 * (1 + abs(float(expected))))

    def test_names_and_arguments_beyond_ascii(self):
        Path(NAME).mkdir()
        Path(NAME, f"{NAME}.txt").write_bytes(STARTER)
        inside = f"{on_drive(NAME)}\\{NAME}"
        result = run("supcrtne", "table", "--db", f"{inside}.txt", CALCITE, "-T", "25°C", "-P", "1bar")
        self.assertIn(LOG_K, result.stdout.decode())
        run("supcrtne", "export", "--to", "phreeqc", "--db", f"{inside}.txt", "-o", f"{inside}.dat")
        self.assertRegex(Path(NAME, f"{NAME}.dat").read_text(), r"CALCITE from .+lu.+txt:\d")
        self.assertNotIn("CALCITE from Z:", Path(NAME, f"{NAME}.dat").read_text())
        self.assert_refused(run("h2o95", "state", "--from", NAME + "?"), NAME)

    def test_the_dll_opens_utf8_names_in_any_host(self):
        Path(NAME).mkdir()
        Path(NAME, f"{NAME}.txt").write_bytes(STARTER)
        result = run("dll_user", f"{NAME}\\{NAME}.txt", env={**os.environ, "WINEPATH": on_drive(WINDOWS / "bin")})
        self.assertEqual(result.stdout.decode().strip(), LOG_K, result.stderr)
        # The complaint about a folder's file shows that it was found and opened.
        Path(NAME, f"{NAME}.csv").write_text("no,database\n")
        result = run("dll_user", NAME, env={**os.environ, "WINEPATH": on_drive(WINDOWS / "bin")})
        self.assertIn(f"{NAME}.csv: this is not a database", result.stderr.decode())

    def test_streams_are_binary(self):
        # U+011A holds the byte of Ctrl+Z, which ends a stream in text mode.
        text = "# \u011a\r\nT_C,P_bar\r\n25,1\r\n".encode("utf-16")
        result = run("h2o95", "state", "--from", "-", "--format", "csv", input=text)
        self.assertIn(b"997.047", result.stdout)
        run("h2o95", *STATE, "-o", "a.csv")
        self.assertNotIn(b"\r", result.stdout + result.stderr + Path("a.csv").read_bytes())

    def test_an_output_is_replaced_and_keeps_its_links(self):
        for name in ("a.csv", "b.csv"):
            Path(name).write_text("earlier" * 1000)
        os.link("b.csv", "c.csv")
        for name in ("a.csv", "b.csv", "NUL"):
            self.assertEqual(run("h2o95", *STATE, "-o", name).returncode, 0)
        self.assertIn("997.047", Path("a.csv").read_text())
        self.assertEqual(Path("c.csv").read_text(), Path("a.csv").read_text())
        self.assert_files("a.csv", "b.csv", "c.csv")

    def test_capitals_do_not_make_another_file(self):
        Path("in.csv").write_text("T_C,P_bar\n25,1\n")
        self.assert_refused(run("h2o95", "state", "--from", "in.csv", "-o", ".\\IN.CSV"), "would overwrite the input")
        self.assert_refused(run("h2o95", *STATE, "-o", "A.SVG.DAT", "--plot", "a.svg"), "already writes that same")
        self.assert_files("in.csv")

    def test_a_file_that_another_program_holds_is_left(self):
        Path("a.csv").write_text("earlier")
        line = f"{on_drive(WINDOWS / 'bin/h2o95.exe')} {' '.join(STATE)} -o a.csv"
        Path("hold.bat").write_text("@cmd /c inner.bat >>a.csv\r\n")
        Path("inner.bat").write_text(f"@{line} >NUL\r\n")
        result = subprocess.run([WINE, "cmd", "/c", "hold.bat"], capture_output=True, timeout=60, check=False)
        self.assertIn(b"a.csv: cannot write: Permission denied", result.stderr)
        self.assertEqual(Path("a.csv").read_text(), "earlier")

    def test_control_c_leaves_no_file(self):
        words = ["state", "-T", "300:1200:0.1K", "-P", "1:900:1MPa", "-o", "a.csv"]
        with Console(command("h2o95", *words)) as console:
            deadline = time.monotonic() + 30
            while not os.listdir() and time.monotonic() < deadline:
                time.sleep(0.01)
            self.assertEqual(len(os.listdir()), 1)
            console.type("\x03")
            console.read_until(None)
        self.assert_files()

    def test_gnuplot_is_run_from_the_path(self):
        Path(NAME).mkdir()
        found = {**os.environ, "WINEPATH": on_drive(WINDOWS / "test")}
        result = run("h2o95", "state", "-T", "25,50C", "-P", "1bar", "--plot", f"{NAME}\\{NAME}.png", env=found)
        self.assertEqual(result.returncode, 0, result.stderr)
        expected = b"--default-settings\n-e\nto_stdout=1\n" + bytes(range(256))
        self.assertEqual(Path(NAME, f"{NAME}.png").read_bytes(), expected + Path(NAME, f"{NAME}.png.gp").read_bytes())
        Path("gnuplot.exe").write_bytes((WINDOWS / "test/gnuplot.exe").read_bytes())
        self.assertIn(b"gnuplot was not found", run("h2o95", *STATE, "--plot", "b.png").stderr)

    def by_name(self, mirror):
        found = {**os.environ, "WINEPATH": on_drive(WINDOWS / "test")}
        found.update(SUPCRTNE_MIRROR=on_drive(mirror), SUPCRTNE_DATA=f"{NAME}\\kept")
        return run("supcrtne", "table", "--db", "sprons92", CALCITE, "-T", "25C", "-P", "1bar", env=found)

    def test_a_failed_or_changed_download_leaves_nothing(self):
        Path("served").mkdir()
        self.assert_refused(self.by_name("served"), "not served")
        Path("served/sprons92.dat").write_bytes(STARTER)
        self.assert_refused(self.by_name("served"), "SHA-256")
        self.assertEqual([path for path in Path(NAME).rglob("*") if path.is_file()], [])

    @unittest.skipUnless(DATABASES.is_dir(), "needs the reference data")
    def test_a_database_is_downloaded_once(self):
        for mirror in (DATABASES, "nowhere"):
            result = self.by_name(mirror)
            self.assertIn(LOG_K, result.stdout.decode(), result.stderr)
        self.assertEqual(os.listdir(f"{NAME}/kept"), ["sprons92.dat"])

    def test_the_dialogue_at_a_console(self):
        Path("Žluťoučký.txt").write_bytes(STARTER)
        with Console(command("supcrtne")) as console:
            for question, answer in (("(y/n)", "n"), ("built-in", "Žluťoučký.txt")):
                console.read_until(question)
                console.type(answer + "\r")
            console.read_until("Conditions:")
            console.type("\x1a\r")
            console.read_until(None)

    def test_a_host_of_the_drop_in_gets_the_models_born_values(self):
        rows = list(csv.DictReader(io.StringIO(run("host").stdout.decode())))
        self.assertEqual((rows[0]["Z_reference"], rows[0]["Y_reference"]), (rows[0]["Z"], rows[0]["Y"]))
        self.assertEqual([path.name for path in WINDOWS.glob("[bl]i[nb]/*h2o92*")], ["libh2o92.a"])

    def test_only_windows_own_dlls_are_needed(self):
        listing = disassemble("-p", *WINDOWS.glob("bin/*"))
        self.assertEqual(set(re.findall(r"DLL Name: (\S+)", listing)), {"KERNEL32.dll", "msvcrt.dll", "libh2o95.dll"})

    def test_no_wide_move_needs_alignment(self):
        # Wine can hide the crash, so the code itself is read.
        listing = disassemble("-d", "--no-show-raw-insn", WINDOWS / "bin/libh2o95.dll")
        moves = re.findall(r"\b(vmov(?:[au]p[sd]|dq[au]\d*)) (?=.*%[yz]mm).*\(", listing)
        self.assertGreater(len(moves), 100)
        self.assertEqual([move for move in moves if "u" not in move], [])


def disassemble(*words):
    tool = os.environ.get("MINGW", "x86_64-w64-mingw32-") + "objdump"
    return subprocess.run([tool, *words], capture_output=True, text=True, check=True).stdout


class Console:
    """A program at a terminal, which Wine shows to it as a console."""

    def __init__(self, words):
        self.child, self.terminal = pty.fork()
        if self.child == 0:
            # Keys may be typed before Wine has taken over the terminal, which must not act on Enter or Ctrl+Z.
            modes = termios.tcgetattr(0)
            modes[0] &= ~termios.ICRNL
            modes[3] &= ~termios.ICANON
            modes[6][termios.VSUSP] = b"\0"
            termios.tcsetattr(0, termios.TCSANOW, modes)
            os.execv(words[0], words)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        os.kill(self.child, signal.SIGKILL)
        os.waitpid(self.child, 0)
        os.close(self.terminal)

    def type(self, text):
        os.write(self.terminal, text.encode())

    def read_until(self, text):
        """With None, until the program has ended."""
        seen = b""
        while text is None or text.encode() not in re.sub(rb"\x1b\[[0-9?;]*[A-Za-z]", b"", seen):
            if not select.select([self.terminal], [], [], 30)[0]:
                raise AssertionError(f"waited for {text} after {seen[-300:]}")
            try:
                seen += os.read(self.terminal, 4096)
            except OSError:
                assert text is None, f"ended before {text}, after {seen}"
                return


unittest.main(argv=sys.argv[:1])
