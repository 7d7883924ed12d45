"""The program's tables and comparisons, with their notes, through supcrtne_table_next."""

import ctypes
import itertools
import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from . import _c as c
from ._arrays import HARMLESS, VARIABLES, check_state, new_conditions
from ._calls import Floats, Handle, array_of, call, decode, encode, text_of, texts_of, warn, warn_of_states
from ._keywords import (
    C_BAR,
    Inputs,
    as_floats,
    as_setting,
    common_shape,
    flatten,
    index_of,
    options_of,
    read_inputs,
    units_in,
)
from .errors import InputError
from .result import Result

HEADINGS = {"T": "T_C", "P": "P_bar", "rho": "rho_g/cm3"}
ENERGIES = {"j": 0, "kj": c.SUPCRTNE_TABLE_KILOJOULES, "cal": c.SUPCRTNE_TABLE_CALORIES}
PROPERTIES = ("logK", "dG", "dH", "dS", "dV", "dCp")  # from SUPCRTNE_LOG_K
# Rows a call. Between calls Python sees Ctrl-C.
BATCH, SEARCH_BATCH = 4096, 8


class Request(NamedTuple):
    """The states of a table. shape is None for a search, whose rows are its roots."""

    conditions: Handle
    shape: tuple[int, ...] | None
    activities: list[tuple[str, Floats]]
    hints: dict[str, Any]
    labels: Any = None  # the index of pandas columns that gave the states


def grid_axes(arrays: Mapping[str, Floats], shape: tuple[int, ...]) -> dict[str, Floats] | None:
    """The slow axis and the fast one, if the arrays broadcast as a grid does."""
    size = math.prod(shape)
    for slow, fast in reversed(list(itertools.permutations(arrays, 2))):
        outer, inner = arrays[slow], arrays[fast]
        if outer.size * inner.size == size and inner.size == (inner.shape or (1,))[-1] == (shape or (1,))[-1]:
            if (outer.shape or (1,))[-1] == 1:
                return {key: flatten(arrays[key], arrays[key].shape) for key in (slow, fast)}
    return None


def conditions_of(inputs: Inputs, shape: tuple[int, ...], no_floor: bool) -> Handle:
    """A grid stays a grid, since the notes mark phase transitions between the rows of each isobar."""
    rows = {quantity: flatten(values, shape) for quantity, values in inputs.arrays.items()}
    layout = c.SUPCRTNE_PAIRS
    if inputs.sat:
        layout = c.SUPCRTNE_SATURATION_1_BAR if inputs.sat == "P" and not no_floor else c.SUPCRTNE_SATURATION
    axes = grid_axes(inputs.arrays, shape)
    try:
        return new_conditions(c.SUPCRTNE_GRID, axes) if axes else new_conditions(layout, rows)
    except InputError:
        # As in a sheet of samples, a missing or impossible value gives an empty row.
        return new_conditions(layout + c.SUPCRTNE_SAMPLES, rows)


def activities_in(keywords: Mapping[str, Any]) -> list[tuple[str, Floats]]:
    named = [*dict(keywords.get("loga", {})).items(), *([("pH", keywords["pH"])] if "pH" in keywords else [])]
    return [(name, as_floats(name, values)) for name, values in named]


def states_request(keywords: Mapping[str, Any]) -> Request:
    inputs, no_floor = read_inputs(keywords, C_BAR), bool(keywords.get("no_floor"))
    check_state(inputs, no_floor)
    activities = activities_in(keywords)
    shape = common_shape({**inputs.arrays, **dict(activities)})
    activities = [(name, flatten(values, shape if values.size > 1 else values.shape)) for name, values in activities]
    if math.prod(shape) == 0:
        # The library takes no empty table. One state stands in, for the columns' sake.
        inputs = Inputs({quantity: np.ones(1) for quantity in inputs.arrays}, inputs.sat)
        activities = [(name, np.zeros(1)) for name, _ in activities]
    conditions = conditions_of(inputs, shape if math.prod(shape) else (1,), no_floor)
    hints = {"inputs": [HEADINGS[quantity] for quantity in inputs.arrays], "units": units_in(keywords)}
    return Request(conditions, shape, activities, hints, index_of(keywords))


def search_request(find: str, log_K: Any, keywords: Mapping[str, Any]) -> Request:
    inputs = read_inputs(keywords, C_BAR)
    if find not in ("T", "P") or set(inputs.arrays) != {"T", "P"} or inputs.arrays[find].shape != (2,):
        raise InputError('give find="T" or "P", the two ends of its interval, and values of the other')
    other = "P" if find == "T" else "T"
    low, high = np.sort(inputs.arrays[find])
    levels, fixed = (flatten(values, values.shape) for values in (as_floats("logK", log_K), inputs.arrays[other]))
    conditions = Handle(c.supcrtne_conditions_free)
    arguments = levels.size, levels.ctypes, VARIABLES[find], low, high, fixed.size, fixed.ctypes
    call(c.supcrtne_conditions_search, *arguments, conditions.out)
    hints = {"x": "T_C", "y": "P_bar", "along": HEADINGS[other], "inputs": ["logK"], "units": units_in(keywords)}
    return Request(conditions, None, [], hints)


def energy_flag(keywords: Mapping[str, Any]) -> int:
    name = str(keywords.get("energy", "J"))
    if name.lower() not in ENERGIES:
        raise InputError(f'energy: "{name}" is not a unit of energy here; give J, kJ or cal')
    return ENERGIES[name.lower()]


def side_models(models: Mapping[str, Any], names: str, place: str) -> dict[str, Any]:
    """One side of a comparison, from names such as "legacy" or "iapws95+jn91"."""
    side = {"water": "iapws", **models}
    keys = ["water", "eos", "dielectric", "scale"]
    for position, name in enumerate(part.strip().lower() for part in names.replace(",", "+").split("+")):
        choices = {
            each: key
            for key in keys[::-1][: 3 if position else 4]
            for each in texts_of(c.h2o95_option_name, encode(key))
        }
        if name not in choices:
            raise InputError(f'{place}: unknown model "{name}"; join names with +, from {", ".join(choices)}')
        if choices[name] == "water":
            side = {key: value for key, value in side.items() if key not in ("eos", "dielectric")}
        side[choices[name]] = name
    return side


def without_idle_variants(side: dict[str, Any]) -> dict[str, Any]:
    """In a comparison a variant belongs to the side that has its equation of state."""
    eos = decode(c.supcrtne_options_get(options_of(side), b"eos"))
    needs = {"unanchored": "mao2011", "dew_spreadsheet": "zd2005"}
    return {key: value for key, value in side.items() if needs.get(key, eos) == eos}


def sides_of(models: Mapping[str, Any], old: str | None, new: str | None, two_databases: bool) -> tuple[Handle, Handle]:
    new_side = side_models(models, new, "new") if new else dict(models)
    old_side = side_models({**models, "scale": "supcrt"}, "legacy", "old")
    old_side = side_models(old_side, old, "old") if old else new_side if two_databases else old_side
    if old or new:
        new_side = without_idle_variants(new_side)
    old_side = without_idle_variants(old_side)
    old_side["minerals"] = decode(c.supcrtne_options_get(options_of(new_side), b"minerals"))
    return options_of(old_side), options_of(new_side)


def hidden_by(props: str | Sequence[str]) -> set[int]:
    """The properties that a comparison leaves out."""
    names = [name.strip().lower() for name in as_setting(props).split(",") if name]
    known = [name.lower() for name in PROPERTIES]
    for name in names:
        if name not in (*known, "all"):
            raise InputError(f'props: unknown property "{name}"; choose from {", ".join(PROPERTIES)} and all')
    return {column for column, name in enumerate(known) if column and name not in names and "all" not in names}


def read_rows(table: Handle, columns: list[int], capacity: int) -> tuple[Floats, list[str]]:
    """The columns, followed by the flags; and the notes."""
    blocks, notes, flags = [np.empty((len(columns) + 1, 0))], list[str](), np.zeros(capacity, np.intc)
    texts, n, ids = (ctypes.c_char_p * capacity)(), ctypes.c_size_t(), array_of(ctypes.c_int, columns)
    while True:
        block = np.empty((len(columns) + 1, capacity))
        call(c.supcrtne_table_next, table, capacity, len(ids), ids, block.ctypes, flags.ctypes, texts, ctypes.byref(n))
        block[-1] = flags
        if not n.value:
            return np.concatenate(blocks, axis=1), notes
        blocks.append(block[:, : n.value])
        notes += map(decode, texts[: n.value])


def warn_of_rows(are_withheld: bool, marked: Any, numbers: Mapping[str, Floats], notes: list[str]) -> None:
    if marked.any():
        i = int(marked.argmax())
        place = f"T_C={numbers['T_C'][i]:g}, P_bar={numbers['P_bar'][i]:g}"
        warn_of_states(are_withheld, marked, place, notes[i])


def run(
    table: Handle, request: Request, names: Sequence[str], provenance: str, hidden: set[int], drawn: str | None = None
) -> Result:
    """One reaction's columns have the shape of its states; those of several are flat.

    If one column is to be drawn the others do not matter, and since no note will be seen, doubts are warned of.
    """
    for name, values in request.activities:
        warn(call(c.supcrtne_table_activity, table, encode(name), values.size, values.ctypes))
    call(c.supcrtne_table_check, table)
    ids = (ctypes.c_int * c.supcrtne_table_columns(table, 0, None))()
    c.supcrtne_table_columns(table, len(ids), ids)
    shown = {text_of(c.supcrtne_table_heading, table, id): id for id in ids if id % c.SUPCRTNE_OLD not in hidden}
    rows, notes = read_rows(
        table, [c.SUPCRTNE_REACTION, *shown.values()], SEARCH_BATCH if request.shape is None else BATCH
    )
    if request.shape is not None and math.prod(request.shape) == 0:
        rows, notes = rows[:, :0], []
    numbers = dict(zip(shown, rows[1:]))
    # Water's density is empty where no water is needed, and the parts of a change follow its two sides.
    watched = [heading for heading, id in shown.items() if id != c.SUPCRTNE_RHO and id < c.SUPCRTNE_CHANGE]
    watched = [heading for heading in numbers if heading == drawn] or watched
    withheld = np.any([np.isnan(numbers[heading]) for heading in watched], axis=0)
    warn_of_rows(True, withheld, numbers, notes)
    if drawn:
        warn_of_rows(False, (rows[-1].astype(int) & ~HARMLESS != 0) & ~withheld, numbers, notes)

    early = {heading: numbers[heading] for heading, id in shown.items() if id % c.SUPCRTNE_OLD < c.SUPCRTNE_E0}
    reactions = np.array(names, object)[rows[0].astype(int)]
    columns: dict[str, Any] = {"reaction": reactions, **early, "note": np.array(notes, object), **numbers}
    if request.shape is not None and len(names) == 1:
        columns = {heading: column.reshape(request.shape) for heading, column in columns.items()}
    labels = request.labels if request.labels is not None and request.shape == request.labels.shape else None
    if labels is not None and len(names) > 1:
        labels = labels.append([labels] * (len(names) - 1))
    return Result(columns, provenance, labels, **{"y": "logK" if "logK" in shown else "logK_change", **request.hints})
