"""Loads the shared libraries that lie in the package."""

import ctypes
from pathlib import Path
from typing import Any


def load(name: str) -> ctypes.CDLL:
    """A CDLL releases the interpreter lock for each call."""
    folder = Path(__file__).resolve().parent
    for path in folder.glob(f"lib{name}.*"):
        return ctypes.CDLL(str(path))
    raise ImportError(f"{folder} has no lib{name}; install supcrtne again with pip")


def declare(library: ctypes.CDLL, name: str, result: Any, *arguments: Any) -> Any:
    routine = library[name]
    routine.restype, routine.argtypes = result, arguments
    return routine
