"""Columns of results, which need only NumPy."""

from __future__ import annotations

import importlib
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes


def require(module: str, extra: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        name = module.split(".")[0]
        raise ImportError(f'this needs {name}: pip install {name}, or the extra "supcrtne[{extra}]"') from error


class Result(Mapping[str, NDArray[Any]]):
    """Arrays of one shape, by the headings of the program's CSV, which carry their units.

    `provenance` names the version, the models and the database.
    """

    def __init__(self, columns: Mapping[str, Any], provenance: str, labels: Any = None, **hints: Any) -> None:
        """A column may be a function, which is called at its first use. The hints are for `plot`."""
        self._columns, self._labels = dict(columns), labels
        self.provenance = provenance
        self.attrs = {"provenance": provenance, **hints}

    def __getitem__(self, heading: str) -> NDArray[Any]:
        if heading not in self._columns:
            similar = [name for name in self if name.lower().startswith(f"{heading}_".lower())]
            raise KeyError(f"no column {heading}; choose from {', '.join(similar or self)}")
        column = self._columns[heading]
        if callable(column):
            column = self._columns[heading] = column()
        array: NDArray[Any] = np.asarray(column)[()]
        return array

    def __contains__(self, heading: object) -> bool:
        return heading in self._columns

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __repr__(self) -> str:
        shape = np.shape(next(iter(self.values())))
        lines = [f"<Result of shape {shape}; {self.provenance}>"]
        for heading, column in self._columns.items():
            if callable(column) and np.prod(shape) > 1000:
                shown = "..."
            else:
                shown = np.array2string(np.asarray(self[heading]), 200, 6, threshold=4, edgeitems=2)
            lines.append(f"  {heading:<{max(map(len, self))}}  {' '.join(shown.split())}")
        return "\n".join(lines)

    def to_pandas(self) -> pd.DataFrame:
        """A row for each state, with the last axis fastest. `attrs["provenance"]` names the models.

        States that came from the columns of a DataFrame keep its index.
        """
        pandas = require("pandas", "pandas")
        columns = {heading: np.ravel(column) for heading, column in self.items()}
        frame: pd.DataFrame = pandas.DataFrame(columns, self._labels)
        frame.attrs.update(self.attrs)
        return frame

    def plot(self, y: str | None = None, x: str | None = None, ax: Axes | None = None, label: str = "") -> Axes:
        """Draws it, as `supcrtne.plot` does."""
        from ._plot import plot

        return plot(self, y, x, ax, label)
