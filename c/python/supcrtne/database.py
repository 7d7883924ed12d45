"""Databases: their species, their audit, their reactions, and what is made of them whole."""

from __future__ import annotations

import ctypes
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _c as c
from . import study
from ._calls import Handle, call, call_interruptibly, decode, encode, text_of, warn
from ._files import PathName, Source, read_file, write_file
from ._keywords import (
    C_BAR,
    MODELS,
    Conditions,
    Models,
    as_setting,
    check_keywords,
    flatten,
    models_in,
    options_of,
    read_inputs,
    without_slashes,
)
from ._layers import Layer, open_layers, read_layer
from .errors import InputError
from .reaction import Reaction, Recipe, read_reactions
from .result import Result
from .study import Sheets, Study

if TYPE_CHECKING:
    import pandas as pd
    from typing_extensions import Unpack

LEVELS = {c.SUPCRTNE_LEVEL_NOTE: "note", c.SUPCRTNE_LEVEL_SUSPECT: "suspect", c.SUPCRTNE_LEVEL_ERROR: "error"}
# Headings, with the library's keys.
SPECIES_TEXTS = {"name": "name", "class": "kind", "formula": "formula"}
SPECIES_NUMBERS = {"charge": "charge", "G_J/mol": "G", "H_J/mol": "H", "S_J/mol/K": "S", "V_cm3/mol": "V"}


@dataclass(frozen=True)
class Export:
    """A database for another program. The report lists what was renamed or left out, and how well log K is held."""

    text: str
    report: str
    _inputs: list[str] = field(default_factory=list, compare=False)

    def __repr__(self) -> str:
        return f"<Export of {len(self.text.splitlines())} lines; {(self.report.splitlines() or ['no report'])[-1]}>"

    def save(self, path: PathName) -> None:
        """Writes the text, whole or not at all."""
        write_file(path, self.text.encode(), self._inputs)


def findings_of(db: Handle) -> list[Any]:
    findings = (c.supcrtne_finding * c.supcrtne_db_audit(db, 0, None))()
    c.supcrtne_db_audit(db, len(findings), findings)
    return list(findings)


def provenance_of(db: Handle) -> str:
    return f"supcrtne {decode(c.supcrtne_version())}: database {decode(c.supcrtne_db_name(db))}"


def audit_of(db: Handle) -> pd.DataFrame:
    findings = findings_of(db)
    columns = {
        "file": [decode(each.file) for each in findings],
        "line": [each.line for each in findings],
        "species": [decode(each.name) for each in findings],
        "level": [LEVELS[each.level] for each in findings],
        "topic": [decode(each.topic) for each in findings],
        "finding": [decode(each.text) for each in findings],
    }
    return Result(columns, provenance_of(db), summary=text_of(c.supcrtne_db_summary, db)).to_pandas()


def layers_of(sources: Sequence[Source | Database]) -> tuple[Layer, ...]:
    given = sources or ["starter"]
    return tuple(
        layer for each in given for layer in (each._layers if isinstance(each, Database) else [read_layer(each)])
    )


def audit(*sources: Source | Database) -> pd.DataFrame:
    """The findings of `supcrtne check`, also for files so malformed that Database refuses them."""
    return audit_of(open_layers(layers_of(sources), c.SUPCRTNE_FOR_AUDIT))


class Database:
    """Species, from databases that are laid over each other in turn. With none it is the starter table.

    Each is a name that `supcrtne.databases()` lists, which is downloaded at first use; the path of a file or of a
    folder; the bytes of a file; or a Database. Models that are named here hold wherever a call names no others.

    It never changes, and threads may share it. A pickle holds its files, so a worker needs neither them nor a network.
    """

    def __init__(self, *sources: Source | Database, **models: Unpack[Models]) -> None:
        inherited = {
            key: value for each in sources if isinstance(each, Database) for key, value in each._models.items()
        }
        self._models: dict[str, Any] = inherited
        self._models = self._with(models)
        self._layers = layers_of(sources) if sources else (Layer("starter", ()),)
        self._handle = open_layers(self._layers)
        for each in findings_of(self._handle):
            if each.level == c.SUPCRTNE_LEVEL_SUSPECT and not each.name:
                warn(f"{decode(each.file)}:{each.line}: {decode(each.text)}")

    @classmethod
    def _of_layers(cls, layers: tuple[Layer, ...], models: dict[str, Any]) -> Database:
        db = cls.__new__(cls)
        db._layers, db._models, db._handle = layers, models, open_layers(layers)
        return db

    def __reduce__(self) -> tuple[Any, ...]:
        return self._of_layers, (self._layers, self._models)

    def __repr__(self) -> str:
        models = "".join(f", {key}={value!r}" for key, value in self._models.items())
        return f"<Database {self.name}, {len(self)} species{models}>"

    def __len__(self) -> int:
        """H2O and e-, which every database has, are not counted."""
        return c.supcrtne_species_count(self._handle) - 1

    def __iter__(self) -> Iterator[str]:
        return (self._text(species, "name") for species in range(1, len(self) + 1))

    def __contains__(self, name: str) -> bool:
        return c.supcrtne_species_find(self._handle, encode(name), ctypes.byref(ctypes.c_int()), None) == c.SUPCRTNE_OK

    @property
    def name(self) -> str:
        """The names and paths as they were given, joined by " + "."""
        return decode(c.supcrtne_db_name(self._handle))

    def _with(self, models: Mapping[str, Any]) -> dict[str, Any]:
        check_keywords(models, MODELS)
        merged = self._models | models_in(models)
        options_of(merged)
        return merged

    def _places(self) -> list[str]:
        return [file.place for layer in self._layers for file in layer.files]

    def _find(self, name: str) -> int:
        species = ctypes.c_int()
        call(c.supcrtne_species_find, self._handle, encode(name), ctypes.byref(species))
        return species.value

    def _text(self, species: int, key: str) -> str:
        return decode(c.supcrtne_species_text(self._handle, species, encode(key)))

    def _number(self, species: int, key: str) -> float:
        return c.supcrtne_species_number(self._handle, species, encode(key))

    def _note(self, species: int) -> str:
        lack = self._text(species, "lack")
        notes = [self._text(species, "suspect"), lack and f"it has {lack}"]
        if not lack and self._text(species, "model") == "akinfiev-diamond":
            notes.append("its values follow from its gas and from water")
        return "; ".join(filter(None, notes)) or (
            "G and H are not known" if np.isnan(self._number(species, "G")) else ""
        )

    def species(
        self,
        pattern: str = "",
        *,
        element: str | Iterable[str] | None = None,
        within: str | Iterable[str] | None = None,
        kind: str | None = None,
        parameters: Iterable[str] = (),
    ) -> pd.DataFrame:
        """The CSV of `supcrtne species`: each record's own values at 25 C and 1 bar.

        pattern is part of a name or formula, or the whole with * and ?. A species must hold all of element, and
        nothing but within, H and O. kind is mineral, gas, liquid or aqueous. parameters adds columns, in J, K, bar
        and cm3 with no scale factor: such as a1, c2, omega, T_max, molar_mass (g/mol) or n_Ca.
        """
        chosen, count = np.arange(1, len(self) + 1, dtype=np.intc), ctypes.c_size_t(len(self))
        for key, value in {"pattern": pattern, "element": element, "within": within, "kind": kind}.items():
            if value is not None:
                arguments = encode(key), encode(as_setting(value)), ctypes.byref(count), chosen.ctypes
                call(c.supcrtne_species_select, self._handle, *arguments)
        ids = chosen[: count.value].tolist()

        def texts(key: str) -> Any:
            return np.array([self._text(species, key) for species in ids], object)

        def numbers(key: str) -> Any:
            # The record's own digits, without the rounding of calories to joules.
            return np.array([float(f"{self._number(species, key):.14g}") for species in ids])

        columns = {heading: texts(key) for heading, key in SPECIES_TEXTS.items()}
        columns |= {heading: numbers(key) for heading, key in SPECIES_NUMBERS.items()}
        columns["reference"] = texts("reference")
        columns["source"] = np.array([f"{self._text(id, 'file')}:{self._number(id, 'line'):.0f}" for id in ids], object)
        columns["note"] = np.array([self._note(species) for species in ids], object)
        if any(self._text(species + 1, "state") for species in range(len(self))):
            columns |= {key: texts(key) for key in ("model", "citation")}
        for key in [parameters] if isinstance(parameters, str) else parameters:
            if all(np.isnan(self._number(species + 1, key)) for species in range(len(self))):
                raise InputError(f'no record of {self.name} has the parameter "{key}"')
            columns[key] = numbers(key)
        return Result(columns, provenance_of(self._handle)).to_pandas()

    def audit(self) -> pd.DataFrame:
        """The findings of `supcrtne check`: file, line, species, level, topic and finding."""
        return audit_of(self._handle)

    def reaction(
        self,
        equation: str | Mapping[str, float],
        *,
        balance: bool = False,
        basis: str | Iterable[str] = (),
        conserve: str | None = None,
        **models: Unpack[Models],
    ) -> Reaction:
        """A reaction, from "CALCITE + H+ = Ca+2 + HCO3-" or {"CALCITE": -1, ...}; or a lone species.

        balance, basis and conserve each complete it, as `Reaction.balance` does.
        """
        source = equation if isinstance(equation, str) else tuple(dict(equation).items())
        reaction = Reaction(self, Recipe(source), self._with(models))
        basis = basis if isinstance(basis, str) else list(basis)
        return reaction.balance(basis, conserve) if balance or basis or conserve else reaction

    def reactions(self, source: Source, **models: Unpack[Models]) -> list[Reaction]:
        """Those of a .rxn file, or of a file with one equation a line, by its path or its bytes."""
        file, merged = read_file(source, "<reactions>"), self._with(models)
        handles, with_water, warning = read_reactions(self, file)
        warn(warning)
        return [Reaction(self, Recipe(file, number), merged, (each, with_water)) for number, each in enumerate(handles)]

    def export(
        self,
        to: str,
        *,
        elements: str | Iterable[str] | None = None,
        basis: str | Iterable[str] | None = None,
        no_organics: bool = False,
        energy: str | None = None,
        **conditions: Unpack[Conditions],
    ) -> Export:
        """The database for phreeqc, eq36, gwb, pflotran or pflotran-hpt; or in the form slop or obigt.

        T_C and P_bar, in any unit, are those of `supcrtne export`: by default 0.01 to 300 C along saturation.
        """
        keywords = without_slashes(conditions)
        check_keywords(keywords, [key for key in Conditions.__annotations__ if not key.startswith("rho")])
        inputs = read_inputs(keywords, C_BAR)
        if inputs.sat == "T" or (inputs.sat and to.lower() == "pflotran-hpt"):
            raise InputError(f'{to} cannot take "sat" for {inputs.sat}')
        T, P = (flatten(values, values.shape) for values in (inputs.arrays.get(key, np.empty(0)) for key in "TP"))
        settings = {"elements": elements, "basis": basis, "no_organics": no_organics, "energy": energy}
        options = options_of(self._models | models_in(keywords) | settings)
        made = Handle(c.supcrtne_text_free), Handle(c.supcrtne_text_free)
        path = c.SUPCRTNE_C_BAR, T.size, T.ctypes, P.size, P.ctypes
        call_interruptibly(c.supcrtne_export, options, self._handle, encode(to), *path, *(text.out for text in made))
        text, report = (decode(ctypes.cast(each._as_parameter_, ctypes.c_char_p).value) for each in made)
        return Export(text, report, self._places())

    def score(self, data: Sheets, *, least_density: float | None = None, **models: Unpack[Models]) -> Study:
        """Holds the database against measurements. The tables are scores, residuals and curves.

        data is a CSV file's path or bytes, a DataFrame, or a list of those, with the columns reaction, T_C, P_bar,
        property (logK, V_cm3/mol or Cp_J/mol/K), value, uncertainty and source. least_density is in g/cm3.
        """
        return study.run(c.supcrtne_score, self, self._with(models), {"data": data}, least_density=least_density)

    def fit(
        self,
        solute: str,
        data: Sheets | None = None,
        *,
        free: str | Iterable[str] | None = None,
        correlations: bool = False,
        least_density: float | None = None,
        formula: str | None = None,
        G: str | None = None,
        S: str | None = None,
        V: str | None = None,
        Cp: str | None = None,
        omega: str | None = None,
        **models: Unpack[Models],
    ) -> Study:
        """Regresses one solute from data, as `score` takes them. The tables include parameters and residuals.

        free is among G, S, a1, a2, a3, a4, c1, c2 and omega. A new solute has a formula, and values at 25 C that are
        texts with their units: G="-1010.3kJ", S="96J", V="18.6cm3", Cp="-60J".
        """
        new = {"formula": formula, "G": G, "S": S, "V": V, "Cp": Cp, "omega": omega}
        settings = {
            "solute": solute,
            "free": free,
            "correlations": correlations or None,
            "least_density": least_density,
        }
        return study.run(c.supcrtne_fit, self, self._with(models), {"data": data}, **settings, **new)

    def refit(self, *, region: int | None = None, old_eos: str | None = None, **models: Unpack[Models]) -> Study:
        """Moves every solute to another dielectric model, fernandez97 by default, up to region: 350 or 600 C."""
        return study.run(c.supcrtne_refit, self, self._with(models), {}, region=region, old_eos=old_eos)

    def revise(
        self,
        values: Sheets | None = None,
        keep: Source | Sequence[Source] | None = None,
        *,
        basis: str | Iterable[str] | None = None,
        **models: Unpack[Models],
    ) -> Study:
        """Gives key species new values, and moves what depends on them so that log K is kept.

        values has species and any of G_J/mol, H_J/mol and S_J/mol/K. keep is a file with one equation a line, whose
        first species is the one that follows.
        """
        return study.run(c.supcrtne_revise, self, self._with(models), {"values": values, "keep": keep}, basis=basis)
