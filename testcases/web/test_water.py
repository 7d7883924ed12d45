"""The water calculator."""

import math

from playwright.sync_api import expect


def test_one_state_is_listed_with_the_value_of_the_release(tool):
    """IAPWS R6-95, table 7: 838.025 kg/m3 at 500 K gives 10.0003858 MPa."""
    tool.open("view=water&T=500K&rho=838.025kg/m3&props=cv")
    expect(tool.page.get_by_role("row", name="pressure")).to_contain_text("100.0039")
    expect(tool.page.get_by_role("row", name="isochoric")).to_contain_text("3.221062")


def test_grids_saturation_enthalpy_and_old_water_are_the_programs(tool):
    tool.open("view=water")
    tool.fill(T="-50:700:150C", P="1,20000bar", props="all")
    tool.assert_agrees("h2o95", "state", "-T", "-50:700:150C", "-P", "1,20000bar", "--props", "all")

    tool.fill(T="100,200C", P="sat", props="rho")
    tool.page.get_by_text("Choose from a list").click()
    tool.page.get_by_label("surface tension").check()
    tool.assert_agrees("h2o95", "sat", "-T", "100,200C", "--props", "rho,sigma")
    assert [label for label, _ in tool.curves()] == ["liquid", "vapour"]

    tool.fill(P="500bar", props="rho,eps")
    tool.field("compare").check()
    tool.assert_agrees("h2o95", "compare", "-T", "100,200C", "-P", "500bar", "--props", "rho,eps")

    tool.open("view=water&P=5MPa&enthalpy=507,2000kJ/kg&props=rho,s")
    tool.assert_agrees("h2o95", "state", "-P", "5MPa", "--enthalpy", "507,2000kJ/kg", "--props", "rho,s")


def test_units_follow_the_input_and_no_line_joins_liquid_to_vapour(tool):
    """Water boils at 263.9 C under 50 bar."""
    tool.open("view=water&T=250:280:10C&P=50bar&props=rho")
    expect(tool.page.locator("thead")).to_contain_text("T°CPbar")
    [(label, points)] = tool.curves()
    assert label == "50 bar"
    assert [(x, math.isnan(y)) for x, y in points] == [(250, 0), (260, 0), (270, 1), (270, 0), (280, 0)]

    tool.drop("wells.csv", b"T_K,P_MPa\n300,5\n400,5\n")
    expect(tool.page.locator("thead")).to_contain_text("TKPMPa")
    expect(tool.page.locator("#size")).to_have_text("2 rows")
