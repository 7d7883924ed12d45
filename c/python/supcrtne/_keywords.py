"""The keywords that name models, and those that give a quantity with its unit."""

import itertools
import os
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from . import _c as c
from ._calls import Floats, Handle, call, encode, new_handle
from .errors import InputError


class WaterModels(TypedDict, total=False):
    """The models of water, named as the programs' flags are."""

    water: str
    eos: str
    dielectric: str
    scale: str
    phase: str
    unanchored: bool
    dew_spreadsheet: bool
    threads: int | str


class Models(WaterModels, total=False):
    """The models of reactions."""

    minerals: str


class TemperatureAndPressure(TypedDict, total=False):
    """One temperature and one pressure, each a number or an array."""

    T_C: ArrayLike
    T_K: ArrayLike
    P_bar: ArrayLike
    P_kbar: ArrayLike
    P_Pa: ArrayLike
    P_kPa: ArrayLike
    P_MPa: ArrayLike
    P_GPa: ArrayLike
    P_atm: ArrayLike


class State(TemperatureAndPressure, total=False):
    """Or water's density in place of the pressure."""

    rho_kg_m3: ArrayLike
    rho_g_cm3: ArrayLike


class Conditions(State, Models, total=False):
    """The keywords of a reaction's calls."""


class Unit(NamedTuple):
    """A value in it is value * size + zero in K, Pa or kg/m3."""

    quantity: str
    size: float
    zero: float = 0


UNITS = {
    "T_K": Unit("T", 1),
    "T_C": Unit("T", 1, 273.15),
    "P_Pa": Unit("P", 1),
    "P_kPa": Unit("P", 1e3),
    "P_bar": Unit("P", 1e5),
    "P_atm": Unit("P", 101325),
    "P_MPa": Unit("P", 1e6),
    "P_kbar": Unit("P", 1e8),
    "P_GPa": Unit("P", 1e9),
    "rho_kg_m3": Unit("rho", 1),
    "rho_g_cm3": Unit("rho", 1e3),
}
K_MPA = {"T": "T_K", "P": "P_MPa", "rho": "rho_kg_m3"}
C_BAR = {"T": "T_C", "P": "P_bar", "rho": "rho_g_cm3"}
MODELS = tuple(Models.__annotations__)
CONVERTED_AT_ONCE = 16000  # values, which stay in the cache


def as_floats(name: str, values: Any) -> Floats:
    """A masked value, or a missing one of pandas, is NaN."""
    if hasattr(values, "filled"):
        values = values.astype(float).filled(np.nan)
    elif hasattr(values, "magnitude") or hasattr(values, "to_value"):
        raise InputError(f"{name} takes plain numbers, since the keyword has the unit")
    try:
        array = np.asarray(values)
        if array.dtype.kind == "O" and hasattr(values, "isna"):
            array = np.where(values.isna(), np.nan, array)
        if array.dtype.kind in "fiuO":
            return array.astype(float, copy=False)
    except (TypeError, ValueError):
        pass
    raise InputError(f"{name} takes numbers, not {values!r:.80}")


def convert(values: Floats, given: str, wanted: str) -> Floats:
    """Converts in decimal, so that 0.01 C is the 273.16 K at which saturation starts, and no less."""
    if given == wanted:
        return values
    old, new = UNITS[given], UNITS[wanted]
    shift, out = old.zero - new.zero, np.empty(values.shape)
    source, target = values.reshape(-1), out.reshape(-1)
    with np.errstate(all="ignore"):
        for start in range(0, source.size, CONVERTED_AT_ONCE):
            part, plain = source[start : start + CONVERTED_AT_ONCE], target[start : start + CONVERTED_AT_ONCE]
            if shift:
                np.add(part, shift, out=plain)
            else:
                np.divide(part * old.size, new.size, out=plain)
            decimal = np.rint(plain * 1e9) / 1e9
            np.copyto(plain, decimal, where=abs(decimal - plain) <= 3e-16 * (abs(plain) + abs(shift)))
    return out


class Inputs(NamedTuple):
    """Arrays by quantity, in one system of units; and the quantity that was given as "sat", if any."""

    arrays: dict[str, Floats]
    sat: str | None

    def named(self) -> set[str]:
        return {*self.arrays, *([self.sat] if self.sat else [])}


def without_slashes(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """A CSV heading serves as a keyword. None is the same as no keyword."""
    return {key.replace("/", "_"): value for key, value in keywords.items() if value is not None}


def check_keywords(keywords: Iterable[str], known: Collection[str]) -> None:
    for key in keywords:
        if key not in known:
            similar = [name for name in known if name.lower().split("_")[0] == key.lower().split("_")[0]]
            raise TypeError(f'unknown keyword "{key}"; choose from {", ".join(similar or known)}')


def read_inputs(keywords: Mapping[str, Any], system: Mapping[str, str]) -> Inputs:
    arrays: dict[str, Floats] = {}
    named: dict[str, str] = {}
    sat = None
    for key in (key for key in UNITS if key in keywords):
        quantity, value = UNITS[key].quantity, keywords[key]
        if named.setdefault(quantity, key) != key:
            raise InputError(f"give {named[quantity]} or {key}, not both")
        if isinstance(value, str) and value.lower() in ("sat", "psat") and quantity != "rho" and not sat:
            sat = quantity
        else:
            arrays[quantity] = convert(as_floats(key, value), key, system[quantity])
    return Inputs(arrays, sat)


def index_of(keywords: Mapping[str, Any]) -> Any:
    """The index of any pandas columns among the values. Arrays are paired by position, so their labels must agree."""
    named = {**keywords, "loga": None, **dict(keywords.get("loga", {}))}
    columns = {key: value.index for key, value in named.items() if hasattr(value, "iloc") and value.ndim == 1}
    dimensions = {key: value.dims for key, value in named.items() if getattr(value, "dims", None)}
    for one, other in itertools.pairwise(columns):
        if not columns[one].equals(columns[other]):
            raise InputError(f"{one} and {other} differ in their index; align them, or give .to_numpy() of each")
    for one, other in itertools.pairwise(dimensions):
        if dimensions[one] != dimensions[other]:
            raise InputError(f"{one} and {other} differ in their dimensions; xarray.broadcast them first")
    return next(iter(columns.values()), None)


def units_in(keywords: Mapping[str, Any]) -> list[str]:
    """For a plot, whose axes have the units that were given."""
    return [key for key in UNITS if key in keywords and not isinstance(keywords[key], str)]


def common_shape(arrays: Mapping[str, Floats]) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = " and ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise InputError(f"the shapes of {shapes} do not broadcast; for a grid, give one as x[:, None]") from None


def flatten(values: Floats, shape: tuple[int, ...]) -> Floats:
    """Contiguous and aligned, for C."""
    flat = np.broadcast_to(values, shape).ravel()
    return flat if flat.flags.aligned else flat.copy()


def models_in(keywords: Mapping[str, Any]) -> dict[str, Any]:
    models = {key: value for key, value in keywords.items() if key in MODELS and value is not None}
    if models.get("threads") == "auto":
        models["threads"] = min(os.cpu_count() or 1, 256)
    return models


def as_setting(value: Any) -> str:
    """As it would be typed after a flag."""
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    return ",".join(map(str, value)) if isinstance(value, Iterable) and not isinstance(value, str) else str(value)


@lru_cache(maxsize=64)
def _options(settings: tuple[tuple[str, str], ...]) -> Handle:
    options = new_handle(c.supcrtne_options_new, c.supcrtne_options_free)
    for key, value in settings:
        call(c.supcrtne_options_set, options, encode(key.replace("_", "-")), encode(value))
    return options


def options_of(models: Mapping[str, Any]) -> Handle:
    """The library's options, which are shared and so must not be changed."""
    return _options(tuple((key, as_setting(value)) for key, value in models.items() if value is not None))
