"""Four natural waters against llnl.dat: pH within 0.1 and saturation indices within 0.3, or traced to the data.

A difference is traced if it falls below 0.15 once llnl.dat has our complexes in place of the ones named, and our log K of the
mineral. docs/export.md states the differences.
"""

import re
import unittest
from typing import NamedTuple

from support import Speciation, export, llnl, loaded, needs_data, published_databases, solution


class Water(NamedTuple):
    lines: str
    agreeing: str  # phases, in every database, but for those in REVISED
    traced: str
    complexes: str  # a pattern for their names


SEAWATER = Water(
    "pH 8.22 charge; pe 8.45; Ca 10.66; Mg 55.07; Na 485.4; K 10.58; Sr 0.09; Ba 1e-4; Si 0.074; B 0.43;"
    "Cl 565.68; Br 0.87; F 0.07; C(4) 2.1; S(6) 29.26; N(5) 0.005",
    "Calcite Aragonite Magnesite Anhydrite Barite Celestite Fluorite Halite CO2(g)",
    "Dolomite Quartz",
    r"(Na|Ca|Mg)(Cl|SO4|H?CO3|HSiO3)[-+]?",
)
GROUNDWATER = Water(
    "temp 12; pH 7.2 charge; pe -4; Na 2.4; K 0.1; Ca 2; Mg 0.8; Ba 5e-4; Fe(2) 0.02; Mn(2) 0.005; Si 0.4;"
    "Cl 1.5; C(4) 6.9; C(-4) 0.1; S(6) 0.3; S(-2) 0.005; N(-3) 0.1",
    "Calcite Barite CO2(g) CH4(g) H2S(g)",
    "Dolomite Quartz Siderite Rhodochrosite Pyrite",
    r"FeH?CO3\+?",
)
MINE_WATER = Water(
    "pH 2.6 charge; pe 12; Na 1; K 0.2; Ca 5; Mg 4; Ba 1e-4; Al 2; Fe(2) 4; Fe(3) 1; Cu(2) 0.3; Zn 1; Pb 0.002;"
    "Si 1; Cl 0.5; S(6) 21",
    "Anhydrite Barite Anglesite Quartz Hematite",
    "Gibbsite Kaolinite",
    r"Al\(?SO4.*",
)
BRINE = Water(
    "temp 250; pH 5.5 charge; pe -5; Na 800; K 80; Ca 40; Mg 0.1; Al 0.002; Fe(2) 0.01; Zn 0.002; Pb 5e-4; Si 6;"
    "Cl 959.6; C(4) 100; S(6) 0.2; S(-2) 2",
    "Quartz Calcite Galena Halite CO2(g)",
    "Anhydrite Albite Muscovite Pyrite",
    r"(Ca|Fe)Cl[2-4]?([-+]2?)?|NaSO4-|(H|Na|K)?Al(O2|\(OH\)[34])-?",
)

# Minerals whose log K differs from llnl.dat's by more than 0.3 because the database has newer data.
REVISED = {"obigt": ["Celestite", "Magnesite"], "worm": ["Celestite"]}


def definitions(database: str, names: str) -> list[tuple[str, str]]:
    """The reaction and the options of each solute whose name matches."""
    block = re.sub(r"#.*", "", database[database.index("\nSOLUTION_SPECIES") : database.index("\nPHASES")])
    found = re.findall(r"^(.*= *(\S+).*)\n((?:[^=\n]*\n)*)", block, re.MULTILINE)
    return [(reaction, options) for reaction, name, options in found if re.fullmatch(names, name)]


def llnl_with_complexes_of(database: str, names: str) -> Speciation:
    removed = "".join(f"{reaction}\n-log_k -99\n" for reaction, _ in definitions(llnl(), names))
    added = "".join(f"{reaction}\n{options}" for reaction, options in definitions(export(database), names))
    program = Speciation(llnl())
    program.check(program.program.RunString(f"SOLUTION_SPECIES\n{removed}{added}END\n"))
    return program


@needs_data
class Waters(unittest.TestCase):
    def compare(self, ours: Speciation, theirs: Speciation, water: Water, wanted: list[str], limit: float) -> None:
        problem = solution(water.lines)
        for name, first, second in zip(wanted, ours.run(problem, *wanted), theirs.run(problem, *wanted), strict=True):
            self.assertAlmostEqual(first, second, delta=limit, msg=name)

    def check(self, water: Water, databases: list[str] | None = None) -> None:
        reference = Speciation(llnl())
        for database in databases or published_databases():
            with self.subTest(database=database):
                ours = loaded(database)
                self.compare(ours, reference, water, ['-LA("H+")'], 0.1)
                agreeing = [
                    f'SI("{name}") + LK_PHASE("{name}")' if name in REVISED.get(database, []) else f'SI("{name}")'
                    for name in water.agreeing.split()
                ]
                self.compare(ours, reference, water, agreeing, 0.3)
                products = [f'SI("{name}") + LK_PHASE("{name}")' for name in water.traced.split()]
                self.compare(ours, llnl_with_complexes_of(database, water.complexes), water, products, 0.15)

    def test_seawater(self) -> None:
        self.check(SEAWATER)

    def test_reduced_groundwater(self) -> None:
        self.check(GROUNDWATER)

    def test_acid_mine_water(self) -> None:
        self.check(MINE_WATER)

    def test_brine_at_250_c(self) -> None:
        self.check(BRINE, [name for name in published_databases() if name != "obigt"])

    def test_brine_at_250_c_and_a_given_ph(self) -> None:
        """OBIGT's NaHCO3 takes up the little alkalinity of BRINE, whose pH then falls out of the field of water."""
        lines = BRINE.lines.replace("pH 5.5 charge; pe -5", "pH 5.5; pe -4")
        self.check(
            Water(
                lines,
                "Quartz Galena Halite CO2(g)",
                f"Calcite {BRINE.traced}",
                rf"{BRINE.complexes}|(Na|K|Ca|Fe)HCO3\+?",
            )
        )
