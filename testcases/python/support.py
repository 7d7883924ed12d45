"""The programs that the wheel installed, as the measure of the package."""

import io
import os
import re
import shlex
import subprocess
import sysconfig
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

ROOT = Path(__file__).resolve().parents[2]
PUBLISHED = Path(os.environ.get("H2O95_TEST_DATA", ROOT.parent / "shared/data")).resolve()
CALCITE, QUARTZ, IONS = "CALCITE + H+ = Ca+2 + HCO3-", "QUARTZ = SiO2,aq", "H2O = H+ + OH-"
BRUCITE, IRON = "BRUCITE = PERICLASE + H2O", "Fe+3 + e- = Fe+2"

with_notes = pytest.mark.filterwarnings("ignore::supcrtne.NoteWarning")


def run(command):
    program, *arguments = shlex.split(command)
    done = subprocess.run(
        [Path(sysconfig.get_path("scripts"), program), *arguments], capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def csv_of(command):
    return pd.read_csv(io.StringIO(run(f"{command} --format csv")), dtype=str, keep_default_na=False)


def assert_same(frame, expected):
    """The program's CSV has every digit, so the numbers are equal to the last bit. Its guard against formulas is dropped."""
    assert list(frame.columns) == list(expected.columns)
    for heading, cells in expected.items():
        if frame[heading].dtype.kind in "fi":
            np.testing.assert_array_equal(frame[heading], [float(cell or "nan") for cell in cells], heading)
        else:
            assert list(frame[heading]) == [re.sub("^'(?=[-+=@])", "", cell) for cell in cells], heading
