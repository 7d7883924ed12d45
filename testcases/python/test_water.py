"""Water: the numbers and notes of the program h2o95, and IAPWS's own check values."""

import numpy as np
import pytest
import supcrtne
from supcrtne import water
from support import assert_same, csv_of, with_notes

GRID = {"T_K": [200, 250, 300, 647.096, 900, 1500], "P_MPa": [[0.1], [22.064], [2000]]}
FLAGS = "-T 200,250,300,647.096,900,1500K -P 0.1,22.064,2000MPa"
MODELS = [
    (key, name) for key, names in water.models().items() for name in names[1:] if key not in ("fluid", "transport")
]


def assert_same_states(result, command):
    assert_same(result.to_pandas(), csv_of(command).drop(columns="region", errors="ignore"))


@with_notes
@pytest.mark.parametrize(("key", "name"), MODELS)
def test_every_model_equals_the_programs(key, name):
    assert_same_states(water.state(**GRID, **{key: name}), f"h2o95 state {FLAGS} --{key} {name}")


@with_notes
@pytest.mark.parametrize(
    ("keywords", "flags"),
    [
        (GRID, FLAGS),
        ({**GRID, "props": ["eps", "rho_kg/m3"], "threads": 2}, f"{FLAGS} --props eps,rho"),
        ({**GRID, "phase": "liquid"}, f"{FLAGS} --phase liquid"),
        ({**GRID, "eos": "gp1997", "fluid": "CO2"}, f"{FLAGS} --eos gp1997 --fluid CO2"),
        ({**GRID, "eos": "mao2011", "unanchored": True}, f"{FLAGS} --eos mao2011 --unanchored"),
        ({"T_C": [0.01, 25, 333.3], "P_bar": 1.01325}, "-T 0.01,25,333.3C -P 1.01325bar"),
        ({"T_C": [300, 500], "rho_g_cm3": 0.5}, "-T 300,500C --rho 0.5g/cm3"),
        ({"T_C": [100, 400], "P_bar": "sat"}, "-T 100,400C -P sat"),
        ({"T_C": "sat", "P_bar": 10, "phase": "vapour"}, "-T sat -P 10bar --phase vapour"),
        ({"P_MPa": 5, "h_kJ_kg": [507, 2000, 1e6]}, "-P 5MPa --enthalpy 507,2000,1e6kJ/kg"),
        ({"P_MPa": [[1], [30]], "s_kJ_kg_K": [1.5, 6]}, "-P 1,30MPa --entropy 1.5,6kJ/kg/K"),
        ({"P_bar": 1, "H_app_kJ_mol": -285, "scale": "codata"}, "-P 1bar --enthalpy -285kJ/mol --scale codata"),
    ],
)
def test_states_equal_the_programs(keywords, flags):
    assert_same_states(water.state(**keywords), f"h2o95 state {flags}")


@with_notes
@pytest.mark.parametrize(
    ("keywords", "flags"),
    [
        ({"T_C": [-10, 0.01, 100, 373.946, 400]}, "-T -10,0.01,100,373.946,400C"),
        ({"P_bar": [1, 100], "props": "rho,h", "water": "legacy"}, "-P 1,100bar --props rho,h --water legacy"),
        ({"T_K": 500, "phase": "vapour"}, "-T 500K --phase vapour"),
    ],
)
def test_saturation_equals_the_programs(keywords, flags):
    assert_same_states(water.saturation(**keywords), f"h2o95 sat {flags}")


def test_check_values():
    # IAPWS R6-95(2018), Tables 7 and 8, to their nine digits.
    assert water.state(T_K=500, rho_kg_m3=838.025)["P_MPa"] == pytest.approx(10.0003858, rel=1e-8)
    assert water.saturation(T_K=450)["vap_rho_kg/m3"] == pytest.approx(4.81200360, rel=1e-8)


def test_every_listed_property_can_be_asked_for():
    headers = [header for header in water.properties().header if header not in ("T_K", "P_MPa", "x_liq")]
    result = water.saturation(T_K=400, props=headers, phase="liquid")
    assert all(np.isfinite(result[each if each in result else f"liq_{each}"]) for each in headers)


def test_values_and_notes_stay_with_their_states_across_chunks():
    T_K = np.linspace(300, 800, 50000).reshape(100, 500)
    T_K[90, 7] = 100
    with pytest.warns(supcrtne.WithheldWarning, match="1 of 50000 states; first at T_K=100, P_MPa=50: outside"):
        result = water.state(T_K=T_K, P_MPa=50, props="rho,eps")
    last = T_K[-1, -1]
    T_K[:] = 0
    assert np.argwhere(result["note"] != "").tolist() == np.argwhere(np.isnan(result["eps"])).tolist() == [[90, 7]]
    assert result["T_K"][-1, -1] == last
    assert result["eps"][-1, -1] == water.state(T_K=[last], P_MPa=50)["eps"][0]
    assert water.state(T_K=[], P_MPa=1).to_pandas().empty


def test_only_the_models_that_are_shown_warn():
    water.state(T_K=1000, P_MPa=100, props="rho")
    with pytest.warns(supcrtne.NoteWarning, match="dielectric model extrapolated"):
        water.state(T_K=1000, P_MPa=100, props="eps")
    with pytest.warns(supcrtne.WithheldWarning, match="no value for viscosity"):
        assert np.isnan(water.state(T_K=900, P_MPa=1600, props="viscosity")["viscosity_Pa.s"])


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"T_K": 300, "h_kJ_kg": 100}, "give a temperature"),
        ({"T_K": 300, "P_MPa": 1, "props": "visc"}, "did you mean viscosity"),
        ({"T_K": 300, "P_MPa": 1, "props": "sigma"}, "only at saturation"),
        ({"T_K": 300, "P_MPa": 1, "fluid": "CO2"}, "needs eos gp1997"),
        ({"T_K": 300, "P_MPa": 1, "unanchored": True}, "needs eos mao2011"),
        ({"T_K": 300, "P_MPa": 1, "threads": 0}, "threads"),
        ({"T_K": 300, "P_MPa": 1, "eos": "mao2011", "unanchored": "never"}, "True or False"),
    ],
)
def test_bad_requests(keywords, message):
    with pytest.raises(supcrtne.InputError, match=message):
        water.state(**keywords)
