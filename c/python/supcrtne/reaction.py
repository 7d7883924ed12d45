"""Reactions, and the tables that are made of them."""

from __future__ import annotations

import ctypes
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from numpy.typing import ArrayLike

from . import _arrays, _tables
from . import _c as c
from ._calls import Floats, Handle, array_of, call, decode, encode, handles_of, text_of, warn
from ._files import File
from ._keywords import Conditions, check_keywords, models_in, options_of, without_slashes
from .errors import InputError
from .result import Result

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes
    from typing_extensions import Unpack

    from .database import Database


class ArrayKeywords(Conditions, total=False):
    """no_floor takes the saturated liquid at its vapour pressure, where that is below 1 bar."""

    no_floor: bool


class TableKeywords(ArrayKeywords, total=False):
    """energy is J, kJ or cal. loga has log10 of each activity, or of a gas's fugacity in bar."""

    energy: str
    loga: Mapping[str, ArrayLike]
    pH: ArrayLike


class Recipe(NamedTuple):
    """How a reaction was made, so that another process or another database can make it again."""

    source: str | tuple[tuple[str, float], ...] | File
    number: int = 0  # in a file
    balancings: tuple[tuple[str, str | None], ...] = ()  # each a basis, and an element to conserve


def read_reactions(db: Database, file: File) -> tuple[list[Handle], bool, str]:
    """Returns the reactions, the file's switch iwet, and any warning."""
    count, iwet = ctypes.c_size_t(), ctypes.c_int()
    arguments = db._handle, encode(file.name), file.content, len(file.content)
    call(c.supcrtne_reactions_read, *arguments, 0, None, ctypes.byref(count), None)
    made = (ctypes.c_void_p * count.value)()
    warning = call(c.supcrtne_reactions_read, *arguments, len(made), made, ctypes.byref(count), ctypes.byref(iwet))
    return [Handle(c.supcrtne_reaction_free, address) for address in made], bool(iwet.value), warning


def balanced(db: Database, reaction: Handle, basis: str, conserve: str | None) -> Handle:
    ids, count = (ctypes.c_int * len(basis))(), ctypes.c_size_t()
    if basis:
        call(c.supcrtne_species_find_list, db._handle, encode(basis), len(ids), ids, ctypes.byref(count))
    scaled, made = Handle(c.supcrtne_reaction_free), Handle(c.supcrtne_reaction_free)
    if conserve:
        call(c.supcrtne_reaction_conserve, reaction, encode(conserve), scaled.out)
    call(c.supcrtne_reaction_balance, scaled if conserve else reaction, count.value, ids, made.out)
    return made


def follow(db: Database, recipe: Recipe) -> tuple[Handle, bool]:
    reaction, with_water = Handle(c.supcrtne_reaction_free), False
    if isinstance(recipe.source, File):
        reactions, with_water, _ = read_reactions(db, recipe.source)
        reaction = reactions[recipe.number]
    elif isinstance(recipe.source, str):
        call(c.supcrtne_reaction_parse, db._handle, encode(recipe.source), reaction.out)
    else:
        ids = array_of(ctypes.c_int, [db._find(name) for name, _ in recipe.source])
        coefficients = array_of(ctypes.c_double, [coefficient for _, coefficient in recipe.source])
        call(c.supcrtne_reaction_new, db._handle, len(ids), ids, coefficients, reaction.out)
    for basis, conserve in recipe.balancings:
        reaction = balanced(db, reaction, basis, conserve)
    return reaction, with_water


class Reaction:
    """A reaction among the species of a database, or a lone species. `Database.reaction` makes one.

    Its calls take a temperature (T_C or T_K) with a pressure (P_bar, P_kbar, P_Pa, P_kPa, P_MPa, P_GPa or P_atm) or
    water's density (rho_g_cm3 or rho_kg_m3). Arrays broadcast, and either T or P may be "sat". The models are water,
    eos, dielectric, scale, minerals, phase, unanchored, dew_spreadsheet and threads.

    A withheld value is NaN, with a WithheldWarning.
    """

    def __init__(
        self, database: Database, recipe: Recipe, models: Mapping[str, Any], made: tuple[Handle, bool] | None = None
    ) -> None:
        self.database = database
        self._recipe, self._models = recipe, dict(models)
        self._handle, self._with_water = made or follow(database, recipe)

    def __reduce__(self) -> tuple[Any, ...]:
        return Reaction, (self.database, self._recipe, self._models)

    def __str__(self) -> str:
        return self.equation

    def __repr__(self) -> str:
        title = "" if self.title == self.equation else f"{self.title}: "
        return f"<Reaction {title}{self.equation}; {self.provenance}>"

    @property
    def equation(self) -> str:
        """In the database's spelling."""
        return text_of(c.supcrtne_reaction_text, self._handle)

    @property
    def title(self) -> str:
        """What stood before the colon in "solubility: QUARTZ = SiO2,aq", or else the equation."""
        return decode(c.supcrtne_reaction_title(self._handle)) or self.equation

    @property
    def terms(self) -> dict[str, float]:
        """The coefficient of each species. A reactant's is negative."""
        n = c.supcrtne_reaction_terms(self._handle, 0, None, None)
        ids, coefficients = (ctypes.c_int * n)(), (ctypes.c_double * n)()
        c.supcrtne_reaction_terms(self._handle, n, ids, coefficients)
        terms: dict[str, float] = {}
        for species, coefficient in zip(ids, coefficients):
            name = self.database._text(species, "name")
            terms[name] = terms.get(name, 0) + coefficient
        return terms

    @property
    def is_balanced(self) -> bool:
        """False too if a formula is not readable."""
        return c.supcrtne_reaction_check(self._handle, None) == c.SUPCRTNE_OK

    @property
    def provenance(self) -> str:
        """The version, the database, and the models in force where a call names none."""
        return text_of(c.supcrtne_provenance, options_of(self._models), self.database._handle)

    def balance(self, basis: str | Iterable[str] = (), conserve: str | None = None) -> Reaction:
        """A new reaction, completed from the basis and then from H2O, H+ and O2.

        conserve names an element that is to stay among the reaction's own species.
        """
        step = basis if isinstance(basis, str) else " ".join(basis), conserve
        recipe = self._recipe._replace(balancings=(*self._recipe.balancings, step))
        return Reaction(
            self.database, recipe, self._models, (balanced(self.database, self._handle, *step), self._with_water)
        )

    def _array(self, prop: int, keywords: Mapping[str, Any]) -> Floats:
        keywords = without_slashes(keywords)
        check_keywords(keywords, ArrayKeywords.__annotations__)
        models = self._models | models_in(keywords)
        return _arrays.compute(self._handle, prop, keywords, models, bool(keywords.get("no_floor")))

    def logK(self, **conditions: Unpack[ArrayKeywords]) -> Floats:
        """log10 of the equilibrium constant, as in logK(T_C=[25, 100], P_bar="sat"). The class lists the keywords."""
        return self._array(c.SUPCRTNE_LOG_K, conditions)

    def dG(self, **conditions: Unpack[ArrayKeywords]) -> Floats:
        """The standard Gibbs energy, in J/mol. It takes the keywords of logK."""
        return self._array(c.SUPCRTNE_G, conditions)

    def dH(self, **conditions: Unpack[ArrayKeywords]) -> Floats:
        """The standard enthalpy, in J/mol. It takes the keywords of logK."""
        return self._array(c.SUPCRTNE_H, conditions)

    def dS(self, **conditions: Unpack[ArrayKeywords]) -> Floats:
        """The standard entropy, in J/(mol K). It takes the keywords of logK."""
        return self._array(c.SUPCRTNE_S, conditions)

    def dV(self, **conditions: Unpack[ArrayKeywords]) -> Floats:
        """The standard volume, in cm3/mol. It takes the keywords of logK."""
        return self._array(c.SUPCRTNE_V, conditions)

    def dCp(self, **conditions: Unpack[ArrayKeywords]) -> Floats:
        """The standard heat capacity, in J/(mol K). It takes the keywords of logK."""
        return self._array(c.SUPCRTNE_CP, conditions)

    def E0(self, **conditions: Unpack[ArrayKeywords]) -> Floats:
        """The standard reduction potential, in V against the hydrogen electrode. It takes the keywords of logK."""
        if self.terms.get("e-", 0) == 0:
            raise InputError(f"{self.equation} has no e-, and so no potential")
        return self._array(c.SUPCRTNE_E0, conditions)

    def properties(self, **conditions: Unpack[TableKeywords]) -> Result:
        """The columns of `table`, as NumPy arrays in the shape of the conditions. It needs no pandas."""
        return tabulate([self], conditions)

    def table(self, **conditions: Unpack[TableKeywords]) -> pd.DataFrame:
        """The CSV of `supcrtne table`: T_C, P_bar, rho_g/cm3, logK, dG_J/mol and so on, and each row's note.

        e- adds E0_V. loga={"Ca+2": -3} and pH, which broadcast too, add logQ, affinity_J/mol and, with e-, Eh_V.
        energy is "J", "kJ" or "cal".
        """
        return tabulate([self], conditions).to_pandas()

    def plot(
        self,
        y: str = "logK",
        x: str | None = None,
        ax: Axes | None = None,
        label: str = "",
        **conditions: Unpack[TableKeywords],
    ) -> Axes:
        """Draws a column of `table` over the conditions, as `supcrtne.plot` does."""
        return tabulate([self], conditions, drawn=y).plot(y, x, ax, label)

    def univariant(
        self, find: Literal["T", "P"], logK: ArrayLike = 0, *, energy: str = "J", **conditions: Unpack[Conditions]
    ) -> pd.DataFrame:
        """The rows of `table` at which log K has each value: univariant("T", T_C=(300, 900), P_kbar=[1, 2]).

        The variable to find is given as the two ends of an interval. Each root is a row, and a search with none
        is an empty row with a note.
        """
        check_keywords(without_slashes(conditions), Conditions.__annotations__)
        return tabulate([self], {**conditions, "energy": energy}, (find, logK)).to_pandas()

    def compare(
        self,
        *,
        old: str | None = None,
        new: str | None = None,
        old_db: Database | None = None,
        props: str | Sequence[str] = (),
        find: Literal["T", "P"] | None = None,
        logK: ArrayLike | None = None,
        **conditions: Unpack[TableKeywords],
    ) -> pd.DataFrame:
        """The CSV of `supcrtne compare`: logK_old, logK_new, logK_change and the parts of the change.

        old and new name models, as in "iapws95+jn91"; by default SUPCRT92's water stands beside the new. With
        old_db the old side is that database, in the same water. props adds any of dG, dH, dS, dV and dCp, or all.
        find and logK compare univariant curves.
        """
        if logK is not None and not find:
            raise InputError('logK goes with find="T" or "P"')
        request, models, flags = prepare([self], conditions, find and (find, 0 if logK is None else logK))
        other = Reaction(old_db, self._recipe, {}) if old_db is not None else self
        sides = _tables.sides_of(models, old, new, old_db is not None)
        flags |= c.SUPCRTNE_TABLE_NEW_FLAG if new else 0
        made, pair = Handle(c.supcrtne_table_free), [handles_of([side._handle]) for side in (other, self)]
        if old_db is None:
            call(c.supcrtne_table_compare, *sides, 1, pair[1], request.conditions, flags, made.out)
        else:
            call(c.supcrtne_table_compare_databases, *sides, 1, *pair, request.conditions, flags, made.out)
        named = [text_of(c.supcrtne_provenance, side, r.database._handle) for side, r in zip(sides, (other, self))]
        provenance = f"{named[1]}; old: {named[0].partition(': ')[2]}"
        if find:
            request.hints["inputs"] = ["logK_new"]
        return _tables.run(made, request, [self.title], provenance, _tables.hidden_by(props)).to_pandas()


def prepare(
    reactions: Sequence[Reaction], keywords: Mapping[str, Any], search: tuple[str, ArrayLike] | None
) -> tuple[_tables.Request, dict[str, Any], int]:
    """The states, the models and the flags of a table."""
    keywords = without_slashes(keywords)
    check_keywords(keywords, [*Conditions.__annotations__, "energy"] if search else TableKeywords.__annotations__)
    if not reactions:
        raise InputError("give a reaction")
    models, *others = [reaction._models | models_in(keywords) for reaction in reactions]
    if any(other != models for other in others):
        raise InputError("the reactions differ in their models, and one table has one set; name them in this call")
    request = _tables.search_request(*search, keywords) if search else _tables.states_request(keywords)
    warn(text_of(c.supcrtne_warnings, len(reactions), handles_of([reaction._handle for reaction in reactions])))
    with_water = c.SUPCRTNE_TABLE_WITH_WATER if any(reaction._with_water for reaction in reactions) else 0
    return request, models, _tables.energy_flag(keywords) | with_water


def tabulate(
    reactions: Sequence[Reaction],
    keywords: Mapping[str, Any],
    search: tuple[str, ArrayLike] | None = None,
    drawn: str | None = None,
) -> Result:
    request, models, flags = prepare(reactions, keywords, search)
    options, made = options_of(models), Handle(c.supcrtne_table_free)
    handles = handles_of([reaction._handle for reaction in reactions])
    call(c.supcrtne_table_new, options, len(handles), handles, request.conditions, flags, made.out)
    named = dict.fromkeys(text_of(c.supcrtne_provenance, options, r.database._handle) for r in reactions)
    return _tables.run(made, request, [reaction.title for reaction in reactions], "; ".join(named), set(), drawn)


def table(reactions: Iterable[Reaction], **conditions: Unpack[TableKeywords]) -> pd.DataFrame:
    """`Reaction.table` for several reactions, one after another. Water and each species are computed once."""
    return tabulate(list(reactions), conditions).to_pandas()
