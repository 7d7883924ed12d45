"""Water: single phases, boiling mixtures and saturation, with every model and property of the program h2o95."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, TypedDict

from numpy.typing import ArrayLike

from . import _c as c
from ._calls import Floats, decode, encode, texts_of
from ._keywords import (
    K_MPA,
    State,
    TemperatureAndPressure,
    WaterModels,
    as_floats,
    as_setting,
    check_keywords,
    common_shape,
    flatten,
    index_of,
    models_in,
    read_inputs,
    units_in,
    without_slashes,
)
from ._water_batch import NAMED_MODELS, Batch, provenance_of, water_options
from .errors import InputError
from .result import Result

if TYPE_CHECKING:
    import pandas as pd
    from typing_extensions import Unpack

__all__ = ["models", "properties", "saturation", "state"]


class FluidModels(WaterModels, total=False):
    """Those that reactions do not take."""

    transport: str
    fluid: str
    no_critical_region: bool


class Caloric(TypedDict, total=False):
    """An enthalpy or an entropy: as in steam tables, on the chosen scale, or on CODATA's."""

    h_kJ_kg: ArrayLike
    s_kJ_kg_K: ArrayLike
    H_app_kJ_mol: ArrayLike
    S_app_J_mol_K: ArrayLike
    H_codata_kJ_mol: ArrayLike
    S_codata_J_mol_K: ArrayLike


class StateKeywords(State, Caloric, FluidModels, total=False):
    """The keywords of `state`."""


class SaturationKeywords(TemperatureAndPressure, FluidModels, total=False):
    """The keywords of `saturation`."""


IDS = {"T": c.H2O95_T, "P": c.H2O95_P, "rho": c.H2O95_RHO}
HEADERS = [decode(c.h2o95_property_header(id)) for id in range(c.h2o95_property_count())]
NUMBERS = [id for id in range(len(HEADERS)) if id not in (c.H2O95_STATE_PHASE, c.H2O95_STATE_FLAGS)]
OF_SATURATION = [c.H2O95_DPSAT_DT, c.H2O95_SIGMA]
OF_CURVE = [c.H2O95_T, c.H2O95_P, *OF_SATURATION]


def _all_properties(options: Any, saturated: bool, on_isobar: bool) -> list[int]:
    """Those of the program's CSV."""
    left_out = OF_CURVE + ([] if options.eos == c.H2O95_EOS_GP1997 else [c.H2O95_X_LIQUID])
    usual = [id for id in NUMBERS if id < c.H2O95_STATE_FLAGS and id not in left_out]
    return (OF_SATURATION if saturated else []) + usual + ([c.H2O95_SPECIFIC_VOLUME] if on_isobar else [])


def _property_id(name: str, saturated: bool) -> int:
    bare = name.removeprefix("liq_").removeprefix("vap_").replace("Psat_MPa", "P")
    id = c.h2o95_property_id(encode(bare))
    if id not in NUMBERS:
        similar = [HEADERS[id] for id in NUMBERS if HEADERS[id].lower().startswith(bare.lower())]
        advice = f"did you mean {', '.join(similar)}? " if similar else ""
        raise InputError(f'no property "{name}"; {advice}supcrtne.water.properties() lists them')
    if id in OF_SATURATION and not saturated:
        raise InputError(f"{name} exists only at saturation")
    return id


def _shown(props: str | Iterable[str], given: Mapping[int, Floats], options: Any) -> list[int]:
    saturated, first = len(given) == 1, next(iter(given))
    on_isobar = not saturated and first != c.H2O95_T
    ids = [c.H2O95_T, c.H2O95_P, *given, *([c.H2O95_VAPOUR_FRACTION] if on_isobar else [])]
    for name in (name.strip() for name in as_setting(props).split(",")):
        if name == "all":
            ids += _all_properties(options, saturated, on_isobar)
        elif name not in ("phase", "note", ""):
            ids.append(_property_id(name, saturated))
    return list(dict.fromkeys(ids))


def _shaped(shape: tuple[int, ...], make: Callable[..., Any], *arguments: int) -> Any:
    return make(*arguments).reshape(shape)


def _compute(
    given: Mapping[int, Floats], props: str | Iterable[str], keywords: Mapping[str, Any], both: bool
) -> Result:
    """both is for the columns of `saturation`."""
    options = water_options({**keywords, **models_in(keywords)})
    provenance, sides = provenance_of(options), [0]
    if options.phase not in (c.H2O95_PHASE_STABLE, c.H2O95_PHASE_LIQUID, c.H2O95_PHASE_VAPOUR) and (
        options.phase != c.H2O95_PHASE_ANY or c.H2O95_RHO not in given
    ):
        raise InputError("phase is stable, liquid or vapour; or any, at a given density")
    if len(given) == 1:
        sides = [0, 1] if both and not options.phase else [int(options.phase == c.H2O95_PHASE_VAPOUR)]
        options.phase = c.H2O95_PHASE_STABLE
    shown = _shown(props, given, options)
    shape = common_shape({HEADERS[id]: values for id, values in given.items()})
    labels = index_of(keywords)
    inputs = {id: flatten(values, shape) for id, values in given.items()}
    # What was not converted is copied, since the result outlives whatever the caller does to its arrays.
    inputs |= {id: values.copy() for id, values in inputs.items() if HEADERS[id].replace("/", "_") in keywords}
    batch = Batch(options, inputs, shown, tuple(sides))
    batch.compute()
    batch.warn()

    headers = {**dict(enumerate(HEADERS)), **({c.H2O95_P: "Psat_MPa"} if both else {})}
    cells = {headers[id]: (id, sides[0]) for id in shown if not both or id in OF_CURVE}
    for side in sides if both else []:
        cells |= {("liq_", "vap_")[side] + headers[id]: (id, side) for id in shown if id not in OF_CURVE}
    columns = {heading: partial(_shaped, shape, batch.column, *cell) for heading, cell in cells.items()}
    columns |= {"phase": partial(_shaped, shape, batch.phases), "note": partial(_shaped, shape, batch.notes)}
    found = [heading for heading, (id, _) in cells.items() if id not in given]
    drawn = next((heading for heading in found if cells[heading][0] not in OF_CURVE), found[0] if found else None)
    hints = {"inputs": [headers[id] for id in given], "y": drawn, "units": units_in(keywords)}
    return Result(columns, provenance, labels if labels is not None and labels.shape == shape else None, **hints)


def state(*, props: str | Iterable[str] = "all", **conditions: Unpack[StateKeywords]) -> Result:
    """Water's properties, as arrays by the headings of `h2o95 state`: state(T_C=25, P_bar=1)["rho_kg/m3"].

    Give a temperature (T_K or T_C) with a pressure (P_MPa, P_bar and so on) or a density (rho_kg_m3 or rho_g_cm3);
    or a pressure with h_kJ_kg, s_kJ_kg_K, H_app_kJ_mol, S_app_J_mol_K, H_codata_kJ_mol or S_codata_J_mol_K. Arrays
    broadcast. T or P may be "sat", for the saturated liquid, or the vapour with phase="vapour".

    props names what to compute, such as ["rho", "eps"]; `properties` lists them with their units. The results are
    in K, MPa, kg/m3 and kJ/kg unless a heading says otherwise, and end with phase and note. `models` lists the models.
    A withheld value is NaN, with a WithheldWarning.
    """
    keywords = without_slashes(conditions)
    check_keywords(keywords, StateKeywords.__annotations__)
    inputs = read_inputs(keywords, K_MPA)
    ids = {header.replace("/", "_"): id for id, header in enumerate(HEADERS)}
    caloric = {ids[key]: as_floats(key, keywords[key]) for key in Caloric.__annotations__ if key in keywords}
    if caloric:
        is_valid = len(caloric) == 1 and inputs.named() == {"P"} and not inputs.sat
    else:
        is_valid = inputs.named() == {"T", "P"} or (inputs.named() == {"T", "rho"} and not inputs.sat)
    if not is_valid:
        raise InputError(
            "give a temperature with a pressure or a density, or a pressure with an enthalpy or an entropy"
        )
    return _compute(caloric | {IDS[key]: values for key, values in inputs.arrays.items()}, props, keywords, False)


def saturation(*, props: str | Iterable[str] = "all", **conditions: Unpack[SaturationKeywords]) -> Result:
    """The saturated phases at temperatures or at pressures, by the headings of `h2o95 sat`.

    Those are T_K, Psat_MPa, dPsat_dT_MPa/K and sigma_mN/m, and then each property as liq_rho_kg/m3 and vap_rho_kg/m3.
    phase="liquid" or "vapour" keeps one set. The other keywords are those of `state`.
    """
    keywords = without_slashes(conditions)
    check_keywords(keywords, SaturationKeywords.__annotations__)
    inputs = read_inputs(keywords, K_MPA)
    if len(inputs.arrays) != 1:
        raise InputError("give temperatures or pressures, such as T_C=100")
    return _compute({IDS[key]: values for key, values in inputs.arrays.items()}, props, keywords, True)


def properties() -> pd.DataFrame:
    """The name, the heading, the unit and the meaning of each property."""
    routines = {
        "name": c.h2o95_property_name,
        "header": c.h2o95_property_header,
        "unit": c.h2o95_property_unit,
        "meaning": c.h2o95_property_meaning,
    }
    columns = {heading: [decode(routine(id)) for id in NUMBERS] for heading, routine in routines.items()}
    return Result(columns, f"h2o95 {decode(c.h2o95_version())}").to_pandas()


def models() -> dict[str, list[str]]:
    """The values of each keyword that names a model, with the default first."""
    return {key: list(texts_of(c.h2o95_option_name, encode(key))) for key in NAMED_MODELS if key != "phase"}
