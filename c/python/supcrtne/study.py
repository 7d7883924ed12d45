"""Developing a database: the results of score, fit, refit and revise."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Union

import numpy as np

from . import _c as c
from ._calls import Handle, call, call_interruptibly, decode, encode, new_handle, text_of, texts_of, warn
from ._files import File, PathName, Source, read_file, write_file
from ._keywords import as_setting, options_of
from ._layers import Layer
from ._plot import plot_study
from .errors import InputError
from .result import Result

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes

    from .database import Database

Sheets = Union[Source, "pd.DataFrame", Sequence[Union[Source, "pd.DataFrame"]]]


class Study(Mapping[str, "pd.DataFrame"]):
    """The tables of one job, by name, as the program's --table gives them.

    `database` is the database as the job leaves it, `text` the file that `save` writes, and `tables` has the same
    tables as NumPy arrays. `provenance` names the models and the database that went in.
    """

    def __init__(self, tables: dict[str, Result], database: Database, text: str, inputs: list[str]) -> None:
        self.tables, self.database, self.text = tables, database, text
        self.provenance = next(iter(tables.values())).provenance
        self._inputs = inputs

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self.tables:
            raise KeyError(f"no table {name}; choose from {', '.join(self)}")
        return self.tables[name].to_pandas()

    def __contains__(self, name: object) -> bool:
        return name in self.tables

    def __iter__(self) -> Iterator[str]:
        return iter(self.tables)

    def __len__(self) -> int:
        return len(self.tables)

    def __repr__(self) -> str:
        return f"<Study with tables {', '.join(self)}; {self.provenance}>"

    def save(self, path: PathName) -> None:
        """Writes the records that were made, as the program's -o does."""
        if not self.text:
            raise InputError("a score makes no database")
        write_file(path, self.text.encode(), self._inputs)

    def plot(self) -> list[Axes]:
        """Draws the measurements with the model, in a panel for each reaction and property."""
        if "curves" not in self:
            raise InputError("there is no measurement to draw")
        return plot_study(self.tables["residuals"], self.tables["curves"], self.provenance)


def files_in(key: str, given: Any) -> list[File]:
    if isinstance(given, list | tuple):
        return [file for each in given for file in files_in(key, each)]
    if hasattr(given, "to_csv"):
        given = given.to_csv(index=any(given.index.names)).encode()
    return [] if given is None else [read_file(given, f"<{key}>")]


def read_column(study: Handle, table: bytes, column: bytes) -> Any:
    numbers = np.empty(c.supcrtne_study_numbers(study, table, column, 0, None))
    c.supcrtne_study_numbers(study, table, column, numbers.size, numbers.ctypes)
    texts = [c.supcrtne_study_cell(study, table, column, row) for row in range(numbers.size)]
    return np.array([decode(text) for text in texts], object) if any(text is not None for text in texts) else numbers


def run(
    job: Callable[..., int], db: Database, models: Mapping[str, Any], files: Mapping[str, Any], **settings: Any
) -> Study:
    study, made = new_handle(c.supcrtne_study_new, c.supcrtne_study_free), Handle(c.supcrtne_db_free)
    for key, value in settings.items():
        if value is not None:
            call(c.supcrtne_study_set, study, encode(key.replace("_", "-")), encode(as_setting(value)))
    inputs = db._places()
    for key, given in files.items():
        for file in files_in(key, given):
            call(c.supcrtne_study_add, study, encode(key), encode(file.name), file.content, len(file.content))
            inputs.append(file.place)
    call_interruptibly(job, options_of(models), db._handle, study, *([] if job is c.supcrtne_score else [made.out]))

    text, warnings, dielectric = (
        decode(c.supcrtne_study_text(study, key)) for key in (b"database", b"warnings", b"dielectric")
    )
    warn(warnings)
    provenance = text_of(c.supcrtne_provenance, options_of({**models, "dielectric": dielectric}), db._handle)
    tables = {}
    for name in texts_of(c.supcrtne_study_table, study):
        headings = texts_of(c.supcrtne_study_column, study, encode(name))
        tables[name] = Result({each: read_column(study, encode(name), encode(each)) for each in headings}, provenance)
    if text:
        # Its name tells whether the file is laid over the database, or stands for the whole.
        whole = decode(c.supcrtne_db_name(made))
        name = whole.removeprefix(f"{db.name} + ")
        layers = *(db._layers if name != whole else ()), Layer(name, (File(name, text.encode()),))
        db = db._of_layers(layers, db._models)
    return Study(tables, db, text, inputs)
