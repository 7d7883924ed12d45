"""A plot shows the numbers of its result, and says what they are."""

import matplotlib.pyplot as plt
import numpy as np
import pytest
import supcrtne
from supcrtne import water
from support import BRUCITE, CALCITE, IONS, QUARTZ, with_notes

DB = supcrtne.Database()


@pytest.fixture(autouse=True)
def closed():
    yield
    plt.close("all")


def legend_of(ax):
    return [text.get_text() for text in ax.get_legend().get_texts()]


def test_isobars_in_the_units_that_were_given():
    reaction, T_K = DB.reaction(CALCITE), [300, 400, 500]
    ax = reaction.plot("dV_cm3/mol", T_K=T_K, P_kbar=[[1], [2]])
    assert (ax.get_xlabel(), ax.get_ylabel(), ax.get_title()) == ("T (K)", "dV (cm³/mol)", CALCITE)
    assert legend_of(ax) == ["1 kbar", "2 kbar"]
    assert ax.lines[1].get_xdata().tolist() == T_K
    np.testing.assert_array_equal(ax.lines[1].get_ydata(), reaction.table(T_K=T_K, P_kbar=2)["dV_cm3/mol"])


@with_notes
def test_a_large_grid_is_a_map():
    frame = DB.reaction(IONS).compare(T_C=np.arange(100, 900, 50), P_bar=np.arange(500, 5001, 250)[:, None])
    ax = supcrtne.plot(frame, x="T_C")
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("T (°C)", "P (bar)")
    np.testing.assert_array_equal(ax.collections[0].get_array().filled(np.nan).ravel(), frame.logK_change)


def test_a_univariant_curve_for_each_log_K():
    frame = DB.reaction(BRUCITE).univariant("T", [-1, 0], T_C=(300, 900), P_kbar=[1, 2, 3])
    ax = supcrtne.plot(frame)
    assert legend_of(ax) == ["log K = -1", "log K = 0"]
    assert ax.lines[1].get_ydata().tolist() == [1, 2, 3]
    np.testing.assert_array_equal(ax.lines[1].get_xdata(), frame.T_C[frame.logK > -0.5])


def test_both_saturated_phases():
    ax = water.saturation(T_C=[100, 200], props="rho").plot()
    assert (ax.get_xlabel(), legend_of(ax)) == ("T (°C)", ["liquid", "vapour"])


def test_shared_axes_name_every_reaction_and_model():
    ax = DB.reaction(f"$x$: {CALCITE}").plot(T_C=[25, 50], P_bar=1)
    DB.reaction(IONS).plot(T_C=[25, 50], P_bar=1, water="legacy", ax=ax, label="old")
    assert (ax.get_title(), legend_of(ax)) == ("", [r"\$x\$, 1 bar", f"{IONS}, old, 1 bar"])
    assert len(ax.texts) == 1 and "iapws95" in ax.texts[0].get_text() and "iaps84" in ax.texts[0].get_text()
    with pytest.warns(supcrtne.NoteWarning, match="these axes had"):
        DB.reaction(IONS).plot(T_K=[300, 350], P_bar=1, ax=ax)


def test_a_plot_warns_of_what_it_draws():
    DB.reaction(QUARTZ).plot(T_C=[560, 600, 640], P_kbar=2, dielectric="jn91")  # dCp is withheld here
    with pytest.warns(supcrtne.NoteWarning, match="in doubt"):
        DB.reaction(IONS).plot(T_C=[700, 800], P_kbar=3)


def test_measurements_with_their_model():
    data = "reaction,T_C,P_bar,property,value\n" + "".join(f"{IONS},{T},sat,pK,13\n" for T in (25, 50, 75))
    [ax] = DB.score(data.encode()).plot()
    assert ax.lines[1].get_xydata().tolist() == [[25, -13], [50, -13], [75, -13]]
