"""Exports made by supcrtne, loaded into the real PHREEQC."""

import functools
import importlib.resources
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import own_database
from phreeqc import Phreeqc

PUBLISHED = Path(os.environ.get("H2O95_TEST_DATA", "../shared/data")) / "databases"
FOLDERS = {"obigt": "OBIGT", "worm": "WORM"}
needs_data = unittest.skipUnless(PUBLISHED.is_dir(), f"the published databases are not in {PUBLISHED}")


def published_databases() -> list[str]:
    return ["slop98", "slop16", "spronsbl", *FOLDERS] if PUBLISHED.is_dir() else []


def path_of(database: str) -> str:
    if database in FOLDERS:
        return str(PUBLISHED.parent / "csv-databases" / FOLDERS[database])
    return database if database == "starter" else str(PUBLISHED / f"{database}.dat")


def full_databases() -> list[str]:
    """Those with many oxidation states: our own, and the published ones where they are at hand."""
    return ["own", *published_databases()]


@functools.cache
def export(database: str, *options: str) -> str:
    """The database is "starter", "own" (the starter table with our own records) or a published one."""
    with tempfile.TemporaryDirectory() as folder:
        own = Path(folder) / "own.dat"
        own.write_text(own_database.text())
        files = ["starter", own] if database == "own" else [path_of(database)]
        return supcrtne(
            "export", "--to", "phreeqc", *(word for file in files for word in ("--db", str(file))), *options
        )


@functools.cache
def llnl() -> str:
    """LLNL's database, as the package of PHREEQC holds it."""
    return (importlib.resources.files("phreeqc") / "databases" / "llnl.dat").read_text(encoding="latin-1")


def supcrtne(*arguments: str) -> str:
    program = Path(os.environ["H2O95_BUILD"]) / "bin" / "supcrtne"
    done = subprocess.run([program, *arguments], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


class Speciation:
    """PHREEQC with one database. Any error or warning fails the test."""

    def __init__(self, database: str) -> None:
        self.program = Phreeqc()
        self.check(self.program.LoadDatabaseString(database))

    def check(self, errors: int) -> None:
        assert errors == 0, self.program.GetErrorString()
        assert not self.program.GetWarningString(), self.program.GetWarningString()

    def run(self, problem: str, *wanted: str) -> list[float]:
        """The values of expressions in PHREEQC's BASIC, after the problem's last step."""
        headings = " ".join(f"v{i}" for i in range(len(wanted)))
        lines = "".join(f"{i + 1} PUNCH {expression}\n" for i, expression in enumerate(wanted))
        punch = f"SELECTED_OUTPUT\n-reset false\nUSER_PUNCH\n-headings {headings}\n{lines}"
        self.check(self.program.RunString(f"{punch}{problem}\nEND\n"))
        return [column[-1] for column in self.program.GetSelectedOutput().values()]


@functools.cache
def loaded(database: str, *options: str) -> Speciation:
    return Speciation(export(database, *options))


def solution(lines: str) -> str:
    """A SOLUTION in mmol/kgw, from lines joined by semicolons, which PHREEQC reads as line ends."""
    return f"SOLUTION 1; units mmol/kgw; {lines}\n"
