"""Reactions: typing, links, mistakes, samples, the plot and long work."""

import shlex
from urllib.parse import urlencode

import pytest
from driver import BUILD, SAME, rows_of
from playwright.sync_api import expect

CALCITE = "CALCITE + H+ = Ca+2 + HCO3-"


def test_opens_on_an_example_whose_table_plot_and_command_are_the_programs(tool):
    assert (BUILD / "web" / "index.html").stat().st_size < 2_000_000
    tool.open()
    words = ["supcrtne", "table", CALCITE, "-T", "0:300:25C", "-P", "500,1000,2000bar"]
    assert shlex.split(tool.page.inner_text("#command")) == words
    tool.assert_agrees(*words)
    expect(tool.page.locator("#provenance")).to_contain_text("eos iapws95, dielectric fernandez97")

    rows = [[float(cell) for cell in row[1:-1]] for row in rows_of(tool.program(*words, "--format", "csv"))[1:]]
    shown = [line.replace("\u2212", "-").split("\t") for line in tool.page.locator("tbody tr").all_inner_texts()]
    assert [line[3:5] for line in shown] == [[f"{row[3]:.3f}", f"{row[4]:.0f}"] for row in rows]
    curves = tool.curves()
    assert [label for label, _ in curves] == ["500 bar", "1000 bar", "2000 bar"]
    assert [point for _, points in curves for point in points] == [pytest.approx([r[0], r[3]], **SAME) for r in rows]
    assert tool.download("#save-plot").startswith(b"\x89PNG")


def test_completes_names_and_balances_by_keyboard(tool):
    tool.open()
    tool.fill(reaction="", T="200C", P="sat")
    tool.page.focus('[name="reaction"]')
    tool.page.keyboard.type("dolo")
    expect(tool.page.get_by_role("option", name="DOLOMITE")).to_be_visible()
    tool.page.keyboard.press("Enter")
    tool.page.keyboard.type(" = Ca+2 + Mg+2 + 2hco")
    tool.page.keyboard.press("Enter")
    equation = "DOLOMITE = Ca+2 + Mg+2 + 2HCO3-"
    expect(tool.field("reaction")).to_have_value(equation)
    expect(tool.message("reaction")).to_contain_text("not balanced")
    expect(tool.page.locator("td.note")).to_contain_text("not balanced")
    tool.page.keyboard.press("Tab")
    tool.page.keyboard.press("Space")
    expect(tool.page.locator("#title")).to_contain_text("2 H+")
    expect(tool.message("reaction")).to_be_hidden()
    tool.assert_agrees("supcrtne", "table", equation, "--balance", "-T", "200C", "-P", "sat")


def test_follows_a_link_and_makes_one(tool):
    tool.open("reaction=QUARTZ%20%3D%20SiO2%2Caq&T=25,100C&P=sat")
    tool.assert_agrees("supcrtne", "table", "QUARTZ = SiO2,aq", "-T", "25,100C", "-P", "sat")

    with tool.page.expect_download() as started:
        tool.press("Download CSV")
    assert started.value.suggested_filename == "reactions_iapws95_fernandez97_starter-table.csv"
    tool.open(urlencode({"reaction": CALCITE}))
    expect(tool.field("reaction")).to_have_value(CALCITE)

    tool.page.evaluate("location.hash = 'reaction=Fe+3 + e- = Fe+2&T=25,80C&P=1kbar&loga=Fe+3=-8&loga=Fe+2=-5&tee=1'")
    expect(tool.page.locator("#notice")).to_contain_text("tee=1")
    tool.field("compare").check()
    tool.page.get_by_text("Models of water").click()
    tool.field("dielectric").select_option("aw90")
    tool.settle()
    tool.open(tool.link())
    flags = "-T 25,80C -P 1kbar --loga Fe+3=-8 --loga Fe+2=-5 --dielectric aw90".split()
    tool.assert_agrees("supcrtne", "compare", "Fe+3 + e- = Fe+2", *flags)


def test_a_mistake_stands_beside_its_field_and_withdraws_the_result(tool):
    tool.open()
    for name, wrong, said in [
        ("T", "25", "needs a unit"),
        ("P", "1furlong", "not a unit of pressure"),
        ("P", "", "give the conditions"),
        ("reaction", "CALCIT = Ca+2", 'did you mean "CALCITE"'),
        ("samples", "T_C,P_bar\n25,1\nwarm,1", "line 3"),
    ]:
        right = tool.field(name).input_value()
        tool.fill(**{name: wrong})
        expect(tool.message(name)).to_contain_text(said)
        expect(tool.page.locator('[aria-invalid="true"]')).to_have_attribute("name", name)
        expect(tool.page.locator("#answer")).to_have_attribute("inert", "")
        tool.fill(**{name: right})
        expect(tool.page.locator("#stale")).to_be_hidden()
    for name, wrong, said in [("water", "steam", "steam"), ("loga", "Ca+2=-3", "HCO3-"), ("eos", "gp1997", "solvent")]:
        tool.page.evaluate("hash => location.hash = hash", f"{name}={wrong}")
        expect(tool.message(name)).to_contain_text(said)


def test_samples_keep_their_columns_as_text(tool):
    sheet = 'well;T (°C);P (bar);remark\nW-1;182,5;140;=1+1\n<b>W-2</b>;400;100;"a, ""b"""\n'
    (tool.folder / "samples.csv").write_text(sheet)
    tool.open()
    tool.drop("wells.csv", sheet.encode("latin-1"), '[name="samples"]')
    expect(tool.field("T")).to_be_disabled()
    tool.assert_agrees("supcrtne", "table", CALCITE, "--from", "samples.csv")
    assert tool.page.locator("tbody td:first-child").all_inner_texts() == ["W-1", "<b>W-2</b>"]
    assert tool.page.locator("tbody td:last-child").all_inner_texts() == ["=1+1", 'a, "b"']
    expect(tool.page.locator("#notes")).to_contain_text("1 row at 400 °C and 100 bar: beyond the HKF range")

    tool.fill(samples="T_C,P_bar\n150,500\n20,500\n290,500\n160,500")
    low, high = tool.page.evaluate("['min', 'max'].map(end => Chart.getChart('canvas').scales.x[end])")
    assert low <= 20 and high >= 290


def test_long_work_shows_progress_and_stops(tool):
    tool.open()
    tool.field("compare").check()
    tool.field("T").fill("0:300:0.0001C")
    expect(tool.page.locator("#meter")).to_be_visible()
    tool.page.wait_for_selector("#meter[value]")
    tool.press("Stop")
    expect(tool.page.locator("#stale")).to_contain_text("Stopped")
    tool.field("T").fill("0:300:0.0002C")
    expect(tool.page.locator("#meter")).to_be_visible()
    tool.fill(T="25C")
    expect(tool.page.locator("#size")).to_have_text("3 rows")


def test_a_long_table_scrolls_to_its_end_and_fits_a_phone(tool):
    tool.page.set_viewport_size({"width": 360, "height": 700})
    tool.open("T=1:200:1C&P=1kbar")
    tool.page.locator("#table").press("End")
    expect(tool.page.locator("tbody tr")).to_have_count(200)
    for view in ["Reactions", "Water", "Species", "Export"]:
        tool.press(view)
        tool.settle()
        assert tool.page.evaluate("document.documentElement.scrollWidth") <= 360
