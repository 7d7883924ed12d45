"""Databases: a user's own, those of the catalogue, browsing and export."""

from urllib.parse import quote

import pytest
from playwright.sync_api import expect

NAME = "<img/src/onerror=x>"
OWN = f"""supcrtne species table, format 1
mineral {NAME} SiO2 <script>x</script>
    G=-204000 H=-217000 S=9.9 V=22.7
    a=11 b=8e-3 c=-2.7e5 Tmax=1500
mineral MINE SiO2 made up
    G=-203000 H=-216000 S=9.9 V=21
    a=11 b=8e-3 c=-2.7e5 Tmax=1500
""".encode()
# The terms of PHREEQC's expression for log K are nearly dependent, so their fit magnifies the last bits.
FITTED = 1e-6
GOLD = "AuCl2- = Au+ + 2 Cl-"
GOLD_LINK = f"reaction={quote(GOLD)}&T=300C&P=1kbar"


def test_a_dropped_file_is_laid_over_and_its_link_asks_for_that_very_file(tool):
    (tool.folder / "mine.txt").write_bytes(OWN)
    words = [
        "supcrtne",
        "table",
        "MINE = QUARTZ",
        "--db",
        "starter",
        "--db",
        "mine.txt",
        "-T",
        "25,300C",
        "-P",
        "1kbar",
    ]
    tool.open("reaction=MINE = QUARTZ&T=25,300C&P=1kbar")
    tool.field("layering").check()
    tool.drop("mine.txt", OWN)
    expect(tool.page.locator("#provenance")).to_contain_text("mine.txt")
    tool.assert_agrees(*words)

    link = tool.link()
    tool.open(link)
    expect(tool.page.locator(".request")).to_contain_text("needs the file “mine.txt”")
    expect(tool.page.locator("#answer")).to_be_hidden()
    tool.drop("mine.txt", OWN.replace(b"-203000", b"-202000"))
    expect(tool.page.get_by_role("alert")).to_contain_text("differs from the file that the link was made with")

    tool.open(link)
    tool.drop("mine.txt", OWN)
    expect(tool.page.locator("#answer")).to_be_visible()
    expect(tool.page.get_by_role("alert")).to_be_hidden()
    tool.assert_agrees(*words)


def test_names_from_a_database_or_a_link_stay_text(tool):
    tool.open(f"view=species&db={quote(NAME)}&{quote(NAME)}=1")
    expect(tool.page.locator(".request")).to_contain_text(NAME)
    expect(tool.page.locator("#notice")).to_contain_text(NAME)
    assert tool.page.locator("img").count() == 0
    tool.drop("<img>.txt", OWN)
    expect(tool.page.get_by_role("button", name=NAME)).to_be_visible()
    expect(tool.page.locator("#provenance")).to_contain_text("<img>.txt")
    assert tool.page.locator("img, main script").count() == 0


def test_a_file_that_is_no_database_is_refused_beside_the_menu(tool):
    tool.open()
    tool.page.set_input_files("input[type=file]", {"name": "notes.txt", "mimeType": "text/plain", "buffer": b"hello\n"})
    expect(tool.message("db")).to_contain_text("notes.txt")
    tool.field("db").select_option("starter")
    expect(tool.message("db")).to_be_hidden()


def test_browses_species(tool):
    tool.open("view=species")
    tool.fill(element="Fe,S")
    tool.assert_agrees("supcrtne", "species", "--element", "Fe,S")
    tool.press("PYRITE")
    expect(tool.page.locator("#title")).to_have_text("PYRITE")


def test_completes_a_name_with_spaces_and_digits(tool, data):
    tool.open("T=25C&P=1bar")
    tool.drop("organic_liq.csv", (data / "csv-databases" / "OBIGT" / "organic_liq.csv").read_bytes())
    tool.field("reaction").fill("ethanol")
    expect(tool.page.locator("#provenance")).to_contain_text("organic_liq.csv")
    tool.field("reaction").fill("")
    for typed, name in [("2 acetic ac", "acetic acid"), (" = 1,2-dimethylben", "1,2-dimethylbenzene")]:
        tool.page.keyboard.type(typed)
        expect(tool.page.get_by_role("listbox")).to_contain_text(name)
        tool.page.keyboard.press("Enter")
    expect(tool.field("reaction")).to_have_value("2 acetic acid(liq) = 1,2-dimethylbenzene(liq)")


def test_exports_for_phreeqc(tool):
    tool.open("view=export&elements=Ca,C,Na,Cl")
    ours = tool.download().decode().split()
    theirs = tool.program("supcrtne", "export", "--to", "phreeqc", "--elements", "Ca,C,Na,Cl").split()
    assert len(ours) == len(theirs) > 100
    for a, b in zip(ours, theirs):
        assert a == b or float(a) == pytest.approx(float(b), rel=FITTED)
    expect(tool.page.locator("#report")).to_contain_text("log K")


def test_neither_a_link_nor_the_menu_makes_a_request(tool, mirror):
    tool.open(f"{GOLD_LINK}&db=slop16&mirror={mirror.address}")
    expect(tool.page.get_by_role("button", name="Download from raw.githubusercontent.com")).to_be_visible()
    expect(tool.field("mirror")).to_have_value("")
    tool.field("db").select_option("slop98")
    expect(tool.page.get_by_role("link", name="slop98.dat")).to_be_visible()
    expect(tool.page.locator("#answer")).to_be_hidden()


def test_a_failed_or_wrong_download_is_not_used(tool, mirror):
    tool.open(f"{GOLD_LINK}&db=slop16")
    tool.download_from(mirror)
    expect(tool.page.locator(".request")).to_contain_text("could not be downloaded (status 404)")
    mirror.serve = lambda path: OWN
    tool.download_from(mirror)
    expect(tool.page.locator(".request")).to_contain_text("is not the published file")
    expect(tool.page.locator("#answer")).to_be_hidden()
    assert tool.take_requests() == [mirror.address + "slop16.dat"] * 2
    assert not {"referer", "cookie"} & set(mirror.headers_seen)


def test_a_name_is_completed_by_a_drop_and_kept_until_forgotten(tool, data):
    path = data / "databases" / "slop16.dat"
    tool.open(GOLD_LINK)
    tool.field("db").select_option("slop16")
    files = {"renamed.dat": path.read_bytes(), "mine.txt": OWN}
    tool.page.set_input_files("input[type=file]", [{"name": n, "mimeType": "", "buffer": b} for n, b in files.items()])
    expect(tool.page.locator("#provenance")).to_contain_text("database slop16")
    expect(tool.page.get_by_role("alert")).to_contain_text("not used: mine.txt")

    tool.open(tool.link())
    tool.assert_agrees("supcrtne", "table", GOLD, "--db", str(path), "-T", "300C", "-P", "1kbar")
    tool.page.get_by_text("Citation and mirror").click()
    tool.page.get_by_role("button", name="Forget").click()
    expect(tool.page.locator(".request")).to_be_visible()
    tool.open("db=slop16")
    expect(tool.page.locator(".request")).to_be_visible()


def test_a_name_of_many_files_is_downloaded_from_the_mirror_alone(tool, mirror, data):
    folder = data / "csv-databases"
    mirror.serve = lambda path: (folder / path).read_bytes()
    tool.open("reaction=quartz = SiO2(aq)&T=300C&P=1kbar&db=obigt")
    tool.download_from(mirror)
    expect(tool.page.locator("#provenance")).to_contain_text("database obigt", timeout=60_000)
    tool.assert_agrees("supcrtne", "table", "quartz = SiO2(aq)", "--db", str(folder), "-T", "300C", "-P", "1kbar")
    requests = tool.take_requests()
    assert len(requests) > 1 and all(url.startswith(mirror.address) for url in requests)
    assert "mirror" not in tool.link()
