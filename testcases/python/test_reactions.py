"""Reactions: the program's numbers and notes, and arrays as NumPy's users expect them."""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import supcrtne
from support import BRUCITE, CALCITE, IONS, IRON, QUARTZ, assert_same, csv_of, with_notes

DB = supcrtne.Database()
T = [0, 25, 100, 360, 390, 580, 900, 1100]
GRID, FLAGS = {"T_C": T, "P_bar": [[1], [300], [2000]]}, f"-T {','.join(map(str, T))}C -P 1,300,2000bar"
TABLES = [
    (CALCITE, GRID, FLAGS),
    (QUARTZ, GRID, FLAGS),
    ("CALCITE = Ca+2", GRID, FLAGS),
    (IRON, GRID, FLAGS),
    (QUARTZ, {**GRID, "water": "legacy"}, f"{FLAGS} --water legacy"),
    (IONS, {**GRID, "dielectric": "jn91", "scale": "codata"}, f"{FLAGS} --dielectric jn91 --scale codata"),
    (QUARTZ, {**GRID, "minerals": "original", "threads": 2}, f"{FLAGS} --minerals original"),
    (QUARTZ, {"T_C": 800, "P_GPa": [1, 2], "water": "dew"}, "-T 800C -P 1,2GPa --water dew"),
    (QUARTZ, {"T_C": [[500], [700]], "P_kbar": [1, 2, 3]}, "-T 500,700C -P 1,2,3kbar --isotherms"),
    (CALCITE, {"T_C": [25, 300], "P_MPa": [0.1, 50]}, "-T 25,300C -P 0.1,50MPa --pairs"),
    (CALCITE, {"T_C": [0, 50, 300, 400], "P_bar": "sat"}, "-T 0,50,300,400C -P sat"),
    (CALCITE, {"T_C": [0, 50], "P_bar": "sat", "no_floor": True}, "-T 0,50C -P sat --no-floor"),
    (CALCITE, {"T_C": "sat", "P_bar": [1, 100]}, "-T sat -P 1,100bar"),
    (IONS, {"T_C": [300, 500], "rho_g_cm3": 0.5}, "-T 300,500C --rho 0.5g/cm3"),
    (IONS, {"T_C": -5, "P_bar": 1, "phase": "liquid"}, "-T -5C -P 1bar --phase liquid"),
]


@with_notes
@pytest.mark.parametrize(("equation", "keywords", "flags"), TABLES)
def test_tables_and_arrays_equal_the_programs(equation, keywords, flags):
    reaction, expected = DB.reaction(equation), csv_of(f'supcrtne table "{equation}" {flags}')
    assert_same(reaction.table(**keywords), expected)
    for heading in expected.filter(regex="^(logK|d[A-Z]|E0)"):
        values = getattr(reaction, heading.split("_")[0])(**keywords)
        assert_same(pd.DataFrame({heading: np.ravel(values)}), expected[[heading]])


@pytest.mark.parametrize(
    ("equation", "keywords", "flags"),
    [
        (CALCITE, {"energy": "cal"}, "--energy cal"),
        (CALCITE, {"pH": 7.5, "loga": {"Ca+2": -3, "HCO3-": -2.5}}, "--pH 7.5 --loga Ca+2=-3 --loga HCO3-=-2.5"),
        (IRON, {"loga": {"Fe+3": -8, "Fe+2": -5}, "energy": "kJ"}, "--loga Fe+3=-8 --loga Fe+2=-5 --energy kJ"),
    ],
)
def test_activities_and_energies_equal_the_programs(equation, keywords, flags):
    frame = DB.reaction(equation).table(T_C=[25, 90], P_bar=1, **keywords)
    assert_same(frame, csv_of(f'supcrtne table "{equation}" -T 25,90C -P 1bar {flags}'))


@with_notes
@pytest.mark.parametrize(
    ("keywords", "flags"),
    [
        ({}, ""),
        ({"props": ["dG", "dV"], "scale": "codata"}, "--props dG,dV --scale codata"),
        ({"old": "iapws95+jn91", "new": "iapws95+aw90"}, "--old iapws95+jn91 --new iapws95+aw90"),
        ({"eos": "mao2011", "unanchored": True}, "--eos mao2011 --unanchored"),
        ({"old_db": DB}, "--old-db starter"),
        ({"old_db": DB, "old": "legacy"}, "--old-db starter --old legacy"),
    ],
)
def test_comparisons_equal_the_programs(keywords, flags):
    frame = DB.reaction(CALCITE).compare(**GRID, **keywords)
    assert_same(frame, csv_of(f'supcrtne compare "{CALCITE}" {FLAGS} {flags}'))


@with_notes
def test_univariant_curves_equal_the_programs():
    reaction, flags = DB.reaction(BRUCITE), f'"{BRUCITE}" --logk -1,0,3 -T 300:900C -P 1,2kbar'
    search = {"logK": [-1, 0, 3], "T_C": (300, 900), "P_kbar": [1, 2]}
    assert_same(reaction.univariant("T", **search), csv_of(f"supcrtne table {flags}"))
    assert_same(reaction.compare(find="T", **search), csv_of(f"supcrtne compare {flags}"))


def test_a_file_of_reactions_equals_the_programs():
    Path("two.txt").write_text(f"calcite: {CALCITE}\n{QUARTZ}\n", "utf-16")
    frame = supcrtne.table(DB.reactions("two.txt"), T_C=[25, 200], P_bar="sat")
    assert_same(frame, csv_of("supcrtne table --rxn two.txt -T 25,200C -P sat"))


def test_balancing():
    made = DB.reaction("MUSCOVITE = KAOLINITE", basis=["K+", "SiO2,aq"], conserve="Al")
    assert made.terms == {"MUSCOVITE": -1, "H+": -1, "H2O": -1.5, "KAOLINITE": 1.5, "K+": 1}
    assert made.is_balanced and not DB.reaction("MUSCOVITE = KAOLINITE").is_balanced
    assert DB.reaction(made.terms).terms == made.terms


def test_calcite_as_measured():
    # Plummer & Busenberg (1982): -8.480 + 10.329.
    assert DB.reaction(CALCITE).logK(T_C=25, P_bar=1) == pytest.approx(1.849, abs=5e-4)


def test_arguments_broadcast_in_any_layout_and_across_chunks():
    reaction = DB.reaction(CALCITE, dielectric="jn91")
    T_C, P_bar = np.linspace(25, 300, 700)[::-2], np.arange(500, 1500, 10, dtype=">i2")
    grid = reaction.logK(T_C=T_C[:, None], P_bar=P_bar)
    assert grid.shape == (350, 100)
    for i, j in (0, 0), (17, 99), (349, 98):
        single = reaction.logK(T_C=T_C[i], P_bar=P_bar[j])
        assert isinstance(single, float) and single == grid[i, j]
    meshed = [np.asfortranarray(each) for each in np.meshgrid(T_C, P_bar, indexing="ij")]
    np.testing.assert_array_equal(reaction.properties(T_C=meshed[0], P_bar=meshed[1])["logK"], grid)
    assert reaction.logK(T_C=[], P_bar=1).shape == (0,)
    assert reaction.table(T_C=[], P_bar=1).shape == (0, 11)


@pytest.mark.parametrize("pressure", [{"P_Pa": 2.0265e7}, {"P_kPa": 20265}, {"P_atm": 200}, {"P_kbar": 0.20265}])
def test_units(pressure):
    reaction = DB.reaction(CALCITE)
    expected = reaction.dG(T_C=150, P_bar=202.65)
    assert reaction.dG(T_K=423.15, **pressure) == pytest.approx(expected, abs=1e-6)  # the rounding of 1e6 J
    assert reaction.dG(T_K=273.15, P_bar="sat") == pytest.approx(reaction.dG(T_C=0.01, P_bar="sat"), abs=1e-6)


def test_a_withheld_value_warns_at_the_callers_line():
    for call in DB.reaction(CALCITE).logK, DB.reaction(CALCITE).table:
        with pytest.warns(supcrtne.WithheldWarning, match="1 of 2 states; first at T_C=1100, P_bar=2000: ") as caught:
            call(T_C=[25, 1100], P_bar=2000)
        assert [each.filename for each in caught] == [__file__]


def test_a_doubt_warns_where_no_note_is_returned():
    with pytest.warns(supcrtne.NoteWarning, match="with --dielectric jn91"):
        assert np.isfinite(DB.reaction(IONS).logK(T_C=800, P_bar=3000))
    with pytest.warns(supcrtne.NoteWarning, match="not balanced"):
        DB.reaction("CALCITE = Ca+2").logK(T_C=25, P_bar=1)


@pytest.mark.parametrize(
    "T_C", [[25, None], [25, np.inf], np.ma.array([25, 50], mask=[0, 1]), pd.Series([25, None], dtype="Int64")]
)
def test_a_missing_input_is_withheld(T_C):
    with pytest.warns(supcrtne.WithheldWarning):
        assert np.isnan(DB.reaction(CALCITE).logK(T_C=T_C, P_bar=1)).tolist() == [False, True]
    with pytest.warns(supcrtne.WithheldWarning):
        assert "missing or impossible" in DB.reaction(CALCITE).table(T_C=T_C, P_bar=1).note[1]


def test_a_table_keeps_the_index_of_its_samples():
    samples = pd.DataFrame({"T": [90.0, 25, 60]}, index=[2, 0, 1])
    reaction = DB.reaction(CALCITE)
    samples["logK"] = reaction.table(T_C=samples["T"], P_bar=1).logK
    samples["rho"] = supcrtne.water.state(T_C=samples["T"], P_bar=1).to_pandas()["rho_kg/m3"]
    assert samples.logK[0] == reaction.logK(T_C=25, P_bar=1)
    assert samples.rho.idxmax() == 0
    assert list(supcrtne.table([reaction, reaction], T_C=samples["T"], P_bar=1).index) == [2, 0, 1] * 2
    with pytest.raises(supcrtne.InputError, match="differ in their index"):
        reaction.logK(T_C=samples["T"], P_bar=samples["T"].sort_index())


def test_activities_from_a_frame_or_from_one_of_its_rows():
    loga = pd.DataFrame({"Fe+3": [-8, -7], "Fe+2": [-5, -5]}, index=["a", "b"])
    assert DB.reaction(IRON).table(T_C=25, P_bar=1, loga=loga).logQ.to_dict() == {"a": 3, "b": 2}
    assert DB.reaction(IRON).table(T_C=[25, 50], P_bar=1, loga=loga.loc["b"]).logQ.to_dict() == {0: 2, 1: 2}


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match="pip install pandas"):
        DB.reaction(CALCITE).table(T_C=25, P_bar=1)


@pytest.mark.parametrize(
    ("keywords", "error", "message"),
    [
        ({"T": 25, "P_bar": 1}, TypeError, "choose from T_C, T_K"),
        ({"T_C": 25}, ValueError, "a temperature with a pressure"),
        ({"T_C": 25, "T_K": 300, "P_bar": 1}, ValueError, "not both"),
        ({"T_C": "25", "P_bar": 1}, ValueError, "T_C takes numbers"),
        ({"T_C": [[1], [2, 3]], "P_bar": 1}, ValueError, "T_C takes numbers"),
        ({"T_C": 25 + 1j, "P_bar": 1}, ValueError, "T_C takes numbers"),
        ({"T_C": "sat", "P_bar": "sat"}, ValueError, "P_bar takes numbers"),
        ({"T_C": [1, 2], "P_bar": [1, 2, 3]}, ValueError, "do not broadcast"),
        ({"T_C": 25, "P_bar": 1, "eos": "hgk84"}, supcrtne.InputError, "choose from iapws95"),
    ],
)
def test_bad_conditions(keywords, error, message):
    for call in DB.reaction(CALCITE).logK, DB.reaction(CALCITE).table:
        with pytest.raises(error, match=message):
            call(**keywords)


def test_errors_have_the_librarys_message():
    with pytest.raises(supcrtne.SpeciesError, match='did you mean "CALCITE"'):
        DB.reaction("CALCIT = ARAGONITE")
    with pytest.raises(supcrtne.InputError, match="NUL"):
        DB.reaction("CALCITE\0 = ARAGONITE")
    with pytest.raises(supcrtne.InputError, match="have none: Ca"):
        DB.reaction(CALCITE).table(T_C=25, P_bar=1, pH=7)
