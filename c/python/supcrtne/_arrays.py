"""One property of one reaction at an array of states: the fast path, through supcrtne_compute."""

import ctypes
from collections.abc import Mapping
from typing import Any

import numpy as np

from . import _c as c
from ._calls import CHUNK, Floats, Handle, call, decode, handles_of, text_of, warn_of_states
from ._keywords import C_BAR, K_MPA, Inputs, common_shape, convert, flatten, index_of, options_of, read_inputs
from .errors import InputError

# These explain why other properties are withheld, and cast no doubt on one that is given.
HARMLESS = c.SUPCRTNE_FLAG_G_ONLY | c.SUPCRTNE_FLAG_NEAR_TRANSITION
VARIABLES = {"T": c.SUPCRTNE_T, "P": c.SUPCRTNE_P, "rho": c.SUPCRTNE_RHO}


def new_conditions(layout: int, axes: Mapping[str, Floats]) -> Handle:
    first, second, *_ = [(VARIABLES[key], values.size, values.ctypes) for key, values in axes.items()] * 2
    conditions = Handle(c.supcrtne_conditions_free)
    call(c.supcrtne_conditions_new, layout, *first, *second, conditions.out)
    return conditions


def with_triple_point(quantity: str, unit: str, values: Floats) -> Floats:
    """On saturation a table takes 0 C, or 0 bar, for the triple point, and so must an array."""
    is_zero = values == convert(np.zeros(1), C_BAR[quantity], unit)[0]
    if not is_zero.any():
        return values
    triple = np.zeros(1)
    c.supcrtne_conditions_axis(new_conditions(c.SUPCRTNE_SATURATION, {quantity: triple}), 0, None, 1, triple.ctypes)
    return np.where(is_zero, convert(triple, C_BAR[quantity], unit)[0], values)


def check_state(inputs: Inputs, no_floor: bool) -> None:
    if inputs.named() not in ({"T", "P"}, {"T", "rho"}) or (inputs.sat == "T" and "rho" in inputs.arrays):
        raise InputError('give a temperature with a pressure or a density, such as T_C=25, P_bar=1 or P_bar="sat"')
    if no_floor and inputs.sat != "P":
        raise InputError('no_floor goes with P_bar="sat"')


def given_of(inputs: Inputs, no_floor: bool) -> int:
    check_state(inputs, no_floor)
    if inputs.sat == "P":
        return c.SUPCRTNE_SAT_T if no_floor else c.SUPCRTNE_SAT_T_1_BAR
    return c.SUPCRTNE_SAT_P if inputs.sat else c.SUPCRTNE_T_P if "P" in inputs.arrays else c.SUPCRTNE_T_RHO


def compute(
    reaction: Handle, prop: int, keywords: Mapping[str, Any], models: Mapping[str, Any], no_floor: bool
) -> Floats:
    system = K_MPA if "T_K" in keywords else C_BAR
    inputs = read_inputs(keywords, system)
    index_of(keywords)
    given = given_of(inputs, no_floor) + (c.SUPCRTNE_C_BAR if system is C_BAR else 0)
    shape, options = common_shape(inputs.arrays), options_of(models)
    flat = {system[quantity]: flatten(values, shape) for quantity, values in inputs.arrays.items()}
    if inputs.sat:
        flat = {system[key]: with_triple_point(key, system[key], flat[system[key]]) for key in inputs.arrays}
    first, second, *_ = *flat.values(), *flat.values()
    out, flags = np.empty(first.size), np.empty(first.size, np.intc)

    reactions, props = handles_of([reaction]), ctypes.byref(ctypes.c_int(prop))
    chunk = CHUNK * int(decode(c.supcrtne_options_get(options, b"threads")))
    for start in range(0, max(out.size, 1), chunk):
        at = [array[start:].ctypes for array in (first, second, out, flags)]
        n = min(chunk, out.size - start)
        call(c.supcrtne_compute, options, 1, reactions, given, n, at[0], at[1], 1, props, at[2], at[3])

    withheld = np.isnan(out)
    for are_withheld, marked in (True, withheld), (False, (flags & ~HARMLESS != 0) & ~withheld):
        if marked.any():
            i = int(marked.argmax())
            note = text_of(c.supcrtne_note, options, reaction, given, first[i], second[i])
            place = ", ".join(f"{key}={values[i]:g}" for key, values in flat.items())
            warn_of_states(are_withheld, marked, place, note)
    return out.reshape(shape)[()]
