"""Databases: opening, listing, auditing, exporting and fitting, held to the program."""

import os
from pathlib import Path

import pandas as pd
import pytest
import supcrtne
from support import CALCITE, IONS, assert_same, csv_of, run, with_notes

DB = supcrtne.Database()


@pytest.fixture
def slop():
    run("supcrtne convert --db starter -o own.dat")
    return Path("own.dat")


@pytest.fixture
def measured():
    T_C = range(25, 301, 25)
    pKw = supcrtne.water.saturation(T_C=T_C, props="pKw")["liq_pKw"]
    frame = pd.DataFrame(
        {"reaction": IONS, "T_C": T_C, "P_bar": "sat", "property": "pK", "value": pKw, "source": "R11"}
    )
    frame.to_csv("pKw.csv", index=False)
    return frame


def test_paths_bytes_and_encodings_read_alike(slop):
    Path("ñ 水.dat").write_text(slop.read_text("utf-8"), "utf-16", newline="\r\n")
    expected = DB.reaction(CALCITE).logK(T_C=200, P_bar=500)
    for source in "own.dat", slop, slop.read_bytes(), "ñ 水.dat":
        db = supcrtne.Database(source)
        assert sorted(db) == sorted(DB) and "calcite" in db
        assert db.reaction(CALCITE).logK(T_C=200, P_bar=500) == expected


def test_a_changed_file_is_read_again_and_a_file_wins_over_a_name(slop):
    slop.rename("slop16")
    assert "CALCITE" in supcrtne.Database("slop16")
    Path("slop16").write_bytes(Path("slop16").read_bytes().replace(b" ARAGONITE", b" VATERITE "))
    assert "VATERITE" in supcrtne.Database("slop16")


def test_bad_sources(slop):
    with pytest.raises(OSError, match="slop17: cannot read.*nor is it a name: starter, "):
        supcrtne.Database("slop17")
    with pytest.raises(supcrtne.Error, match="<bytes>"):
        supcrtne.Database(b"")
    slop.write_bytes(slop.read_bytes()[:9000])
    with pytest.raises(supcrtne.DatabaseError, match="own.dat"):
        supcrtne.Database(slop)
    assert "error" in set(supcrtne.audit(slop).level)


@pytest.mark.parametrize(("keywords", "flags"), [({}, ""), ({"element": ["Ca", "C"]}, "--element Ca,C")])
def test_species_equal_the_programs(keywords, flags):
    assert_same(DB.species(**keywords), csv_of(f"supcrtne species {flags}"))


@with_notes
@pytest.mark.parametrize(
    ("names", "equation"),
    [(["slop16"], "AuCl2- = Au+ + 2 Cl-"), (["worm"], "quartz = SiO2(aq)"), (["obigt", "dew"], "quartz = SiO2(aq)")],
)
def test_published_databases_equal_the_programs(published, names, equation):
    db, flags = supcrtne.Database(*names, water="dew"), " ".join(f"--db {name}" for name in names)
    fetched = len(published.requests)
    frame = db.reaction(equation).table(T_C=[300, 800], P_kbar=5)
    assert_same(frame, csv_of(f'supcrtne table {flags} "{equation}" -T 300,800C -P 5kbar --water dew'))
    assert_same(db.species(), csv_of(f"supcrtne species {flags}"))
    assert_same(db.audit(), csv_of(f"supcrtne check {flags}"))
    supcrtne.Database(*names)
    assert len(published.requests) == fetched > 0
    assert supcrtne.databases().set_index("name").here[names].all()


@pytest.mark.parametrize(
    ("answer", "error"),
    [((200, b"<html>"), supcrtne.DatabaseError), ((404, b""), supcrtne.FileError), ((302, b""), supcrtne.FileError)],
)
def test_a_failed_download_leaves_nothing(mirror, answer, error):
    mirror.answer = answer
    with pytest.raises(error, match="to use slop98 with no network"):
        supcrtne.Database("slop98")
    assert mirror.requests == ["/slop98.dat"] and os.listdir() == []


def test_a_changed_download_is_refused():
    supcrtne.data_folder().mkdir()
    (supcrtne.data_folder() / "slop98.dat").write_text("edited")
    with pytest.raises(supcrtne.DatabaseError, match="delete it"):
        supcrtne.Database("slop98")


@pytest.mark.parametrize(
    ("to", "keywords", "flags"),
    [
        ("phreeqc", {"elements": ["Ca", "C"], "dielectric": "jn91"}, "--elements Ca,C --dielectric jn91"),
        ("phreeqc", {"T_C": [25, 200], "P_MPa": 50}, "-T 25,200C -P 50MPa"),
        *((to, {}, "") for to in ("eq36", "gwb", "pflotran")),
    ],
)
def test_exports_equal_the_programs(to, keywords, flags):
    DB.export(to, **keywords).save("made.dat")
    run(f"supcrtne export --to {to} {flags} -o expected.dat")
    assert Path("made.dat").read_bytes() == Path("expected.dat").read_bytes()


def test_saving_loses_nothing(slop):
    before, export = slop.read_bytes(), supcrtne.Database(slop).export("gwb")
    with pytest.raises(supcrtne.FileError, match="is an input"):
        export.save("./own.dat")
    with pytest.raises(supcrtne.FileError, match="cannot write"):
        export.save("absent/thermo.dat")
    assert slop.read_bytes() == before and os.listdir() == ["own.dat"]


@with_notes
def test_studies_equal_the_programs(measured):
    Path("key.csv").write_text("species,G_J/mol\nCa+2,-553000\n")
    Path("keep.rxn").write_text(CALCITE)
    for study, command in [
        (DB.score("pKw.csv"), "score --data pKw.csv"),
        (DB.fit("OH-", "pKw.csv", free=["c1", "omega"]), "fit OH- --data pKw.csv --free c1,omega -o expected.dat"),
        (DB.refit(), "refit -o expected.dat"),
        (DB.revise("key.csv", "keep.rxn"), "revise --values key.csv --keep keep.rxn -o expected.dat"),
    ]:
        for name, frame in study.items():
            assert_same(frame, csv_of(f"supcrtne {command} --table {name}"))
        if study.text:
            assert study.text == Path("expected.dat").read_text("utf-8")


@with_notes
def test_a_fit_to_a_frame_gives_a_database_that_can_be_used_and_saved(measured):
    fit = DB.fit("OH-", measured, free="c1,c2,omega", dielectric="fernandez97")
    fit.save("hydroxide.dat")
    scores = [db.score(measured)["scores"].rms[0] for db in (DB, fit.database, supcrtne.Database(DB, "hydroxide.dat"))]
    assert scores[0] > scores[1] == scores[2]
