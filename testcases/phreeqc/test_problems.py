"""Small problems as users pose them. The expected values are mass balances, or those of PHREEQC's own databases."""

import csv
import re
import unittest

from support import (
    Speciation,
    export,
    full_databases,
    llnl,
    loaded,
    needs_data,
    path_of,
    published_databases,
    solution,
    supcrtne,
)


class Problems(unittest.TestCase):
    def check(
        self, databases: list[str], problem: str, expected: dict[str, tuple[float, float]], *options: str
    ) -> None:
        """Each expression has a value and a tolerance."""
        for database in databases:
            values = loaded(database, *options).run(problem, *expected)
            for (name, (wanted, tolerance)), value in zip(expected.items(), values, strict=True):
                with self.subTest(database=database, value=name):
                    self.assertAlmostEqual(value, wanted, delta=tolerance)

    def check_as_llnl(self, databases: list[str], problem: str, tolerances: dict[str, float]) -> None:
        values = Speciation(llnl()).run(problem, *tolerances)
        self.check(databases, problem, {name: (value, tolerances[name]) for name, value in zip(tolerances, values)})

    def test_nitrate_at_the_default_pe(self) -> None:
        expected = {'MOL("NO3-")': (0.01, 1e-5), "PERCENT_ERROR": (0, 1e-3)}
        self.check(full_databases(), solution("pH 7; Na 10; N(5) 10"), expected)

    def test_sulfate_at_low_pe(self) -> None:
        problem = solution("pH 8; pe -5.5; Na 20; Ca 5; Cl 20; Ba 0.001; S(6) 5; S(-2) 0.1")
        self.check_as_llnl(published_databases(), problem, {'LM("SO4-2")': 0.02, 'SI("Barite")': 0.05})
        # Our own database has no ion pairs of sulfate.
        self.check(["own"], problem, {'MOL("SO4-2")': (0.005, 1e-6)})

    def test_carbonate_at_low_pe(self) -> None:
        problem = solution("pH 7.5; pe -6; Ca 2; C(4) 4")
        self.check_as_llnl(full_databases(), problem, {'LM("HCO3-")': 0.02, 'SI("Calcite") + LK_PHASE("Calcite")': 0.1})
        # Berman's calcite, in OBIGT, is more soluble by 0.17.
        self.check_as_llnl([name for name in full_databases() if name != "obigt"], problem, {'SI("Calcite")': 0.1})

    def test_methane_beside_nitrate(self) -> None:
        problem = solution("pH 7; Na 3; Cl 0.5; C(4) 2.5; C(-4) 0.2; N(5) 0.3")
        self.check(full_databases(), problem, {'MOL("CH4")': (2e-4, 1e-8), 'MOL("NO3-")': (3e-4, 1e-7)})

    def test_pyrite_and_magnetite_use_the_measured_states(self) -> None:
        """llnl.dat is right at pe -4 only: at pe 4 it turns the sulfide into S5-2, and gives pyrite -8.4."""
        water = "pH 7; Na 2; S(6) 1; S(-2) 0.01; Fe(2) 0.005; Fe(3) 1e-6"
        pyrite, magnetite = Speciation(llnl()).run(solution(f"pe -4; {water}"), 'SI("Pyrite")', 'SI("Magnetite")')
        # OBIGT has more of the iron in FeSO4, so there the index is taken for one activity of Fe+2.
        for_iron = 'SI("Pyrite") - LA("Fe+2")'
        (pyrite_for_iron,) = Speciation(llnl()).run(solution(f"pe -4; {water}"), for_iron)
        others = [name for name in full_databases() if name != "obigt"]
        for pe in (-4, 4):
            self.check(published_databases(), solution(f"pe {pe}; {water}"), {for_iron: (pyrite_for_iron, 0.05)})
            self.check(["starter", *others], solution(f"pe {pe}; {water}"), {'SI("Pyrite")': (pyrite, 0.05)})
            slop = [name for name in published_databases() if name.startswith("slop")]
            self.check(slop, solution(f"pe {pe}; {water}"), {'SI("Magnetite")': (magnetite, 0.05)})

    @needs_data
    def test_potassium_hydroxide_at_300_c(self) -> None:
        """KOH's record in spronsbl is undamaged."""
        problem = solution("temp 300; pH 10 charge; pe -10; K 500")
        (paired,) = loaded("spronsbl").run(problem, 'MOL("KOH")')
        self.assertGreater(paired, 0.1)
        self.check(["slop98", "slop16"], problem, {'MOL("KOH")': (paired, 1e-3)})

    def test_carbon_dioxide_at_100_bar(self) -> None:
        """phreeqc.dat gives 1.04 molal, and a fugacity coefficient of 0.62."""
        problem = solution("temp 50; pressure 98.7") + "EQUILIBRIUM_PHASES 1; CO2(g) 1.994 100"
        expected = {'MOL("CO2")': (1.04, 0.03), 'PR_PHI("CO2(g)")': (0.62, 0.005)}
        self.check(["starter", *published_databases()], problem, expected, "-T", "25,100C", "-P", "100bar")

    def test_vapour_pressure_of_water(self) -> None:
        """IAPWS-95 gives 0.031699 bar at 25 C."""
        self.check(["starter", *published_databases()], solution("temp 25"), {'SR("H2O(g)")': (0.0317, 1e-4)})

    def test_phosphate_and_borate_with_their_valences(self) -> None:
        expected = {'TOT("P")': (5e-4, 1e-9), 'TOT("B")': (5e-4, 1e-9)}
        self.check(full_databases(), solution("Na 1; P(5) 0.5; B(3) 0.5"), expected)

    @needs_data
    def test_states_and_basis_species_are_named_as_in_llnl(self) -> None:
        """Wherever we have llnl.dat's master species. Its S(5) is S2O5-2, whose sulfur is S(4)."""

        def masters(text: str) -> dict[str, str]:
            block = text[text.index("\nSOLUTION_MASTER_SPECIES") : text.index("\nSOLUTION_SPECIES")]
            lines = re.findall(r"^([A-Z][a-z]?(?:\(\S+\))?)\s+(\S+)", block, re.MULTILINE)
            return {state.replace("+", ""): name.replace("Cu+1", "Cu+") for state, name in lines}

        for database in published_databases():
            ours = masters(export(database))
            solutes = set(re.findall(r"^\S.* = (\S+)", export(database), re.MULTILINE))
            for state, name in masters(llnl()).items():
                if name in solutes and state != "S(5)":
                    with self.subTest(database=database, state=state):
                        self.assertEqual(ours.get(state), name)

    def test_alkalinity_of_acetate(self) -> None:
        """Well above its pK of 4.76, a mole of acetate takes up a mole of acid."""
        self.check(full_databases(), solution("pH 7; Na 1; C(0) 2"), {"ALK": (1e-3, 5e-5)})

    def test_log_k_is_that_of_the_table(self) -> None:
        """SiO2 has an activity coefficient of 1, so beside quartz its log molality is log K, within the fit."""
        for database in ["starter", *published_databases()]:
            path = path_of(database)
            for t in (25, 180):
                table = supcrtne(
                    "table", "--db", path, "quartz = SiO2(aq)", "-T", f"{t}C", "-P", "sat", "--format", "csv"
                )
                row = next(csv.DictReader(line for line in table.splitlines() if not line.startswith("#")))
                problem = solution(f"temp {t}; pH 6; Na 10; Cl 10 charge; Ca 1; Alkalinity 0.1; Si 1 Quartz")
                self.check([database], problem, {'LM("SiO2")': (float(row["logK"]), 0.01)})

    @needs_data
    def test_evaporation_of_rain(self) -> None:
        """Example 4 of Parkhurst & Appelo (2013): the ammonium is oxidized as the water goes."""
        problem = (
            "SOLUTION 1; units mg/L; pH 4.5; Ca 0.384; Mg 0.043; Na 0.141; K 0.036; Cl 0.236; C(4) 0.1 CO2(g) -3.5;"
            "S(6) 1.3; N(-3) 0.208; N(5) 0.237\nREACTION 1; H2O -1.0; 52.73 moles"
        )
        self.check_as_llnl(published_databases(), problem, {'-LA("H+")': 0.02, '-LA("e-")': 0.1})
