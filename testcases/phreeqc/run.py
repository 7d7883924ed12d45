"""run.py BUILD: the tests of the exports in the real PHREEQC, which is the package "phreeqc" of PyPI."""

import os
import sys
import unittest
from pathlib import Path

if __name__ == "__main__":
    sys.dont_write_bytecode = True
    os.environ["H2O95_BUILD"] = sys.argv[1]
    result = unittest.TextTestRunner().run(unittest.defaultTestLoader.discover(str(Path(__file__).parent)))
    sys.exit(0 if result.wasSuccessful() and result.testsRun > 0 else 1)
