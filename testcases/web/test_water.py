"""The water calculator."""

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
