"""A measured total stays in its oxidation state, and equilibrium does not depend on how reactions are written."""

import functools
import re
import unittest

from support import Speciation, export, full_databases, loaded, solution

# One species' share of a total moves with the ionic strength, which PHREEQC finds to about 1e-8.
LOG_TOLERANCE = 1e-5


def valence_states(text: str) -> list[str]:
    """All but those of H and O, whose totals pe sets."""
    masters = text[text.index("SOLUTION_MASTER_SPECIES") : text.index("SOLUTION_SPECIES")]
    return re.findall(r"^(?![HO]\()[A-Z][a-z]?\(\S+\)", masters, re.MULTILINE)


@functools.cache
def without_hydrogen(database: str, *options: str) -> Speciation:
    """pe -8 is outside the field of water, and molal amounts of H2 would lower the activity of H2O."""
    text = export(database, *options).removesuffix("END\n")
    return Speciation(f"{text}SOLUTION_SPECIES\nH2O = H2 + 0.5 O2\n-log_k -80\nEND\n")


def speciation(program: Speciation, problem: str) -> dict[str, float]:
    """log molality of every solute that is present, but for those of H and O alone."""
    listing = (
        'SELECTED_OUTPUT; -reset false; -high_precision true\nUSER_PUNCH; -headings all\n1 t = SYS("aq", n, name$, type$, moles)\n'
        "2 FOR i = 1 TO n\n3 PUNCH name$(i), LM(name$(i))\n4 NEXT i\n"
    )
    assert program.program.RunString(listing + problem + "END\n") == 0, program.program.GetErrorString()
    row = [column[-1] for column in program.program.GetSelectedOutput().values()]
    return {name: value for name, value in zip(row[::2], row[1::2]) if name and re.search(r"[A-GI-NP-Z]|[a-z]", name)}


class Redox(unittest.TestCase):
    def assert_same(self, first: dict[str, float], second: dict[str, float], tolerance: float) -> None:
        self.assertTrue(first)
        self.assertEqual(first.keys(), second.keys())
        for name, value in first.items():
            self.assertAlmostEqual(value, second[name], delta=tolerance, msg=name)

    def assert_independent_of_pe(self, database: str, totals: str, *options: str) -> None:
        program = without_hydrogen(database, *options)
        at = {pe: speciation(program, solution(f"pH 6; pe {pe}; {totals}")) for pe in (-8, 4, 14)}
        self.assert_same(at[4], at[-8], LOG_TOLERANCE)
        self.assert_same(at[4], at[14], LOG_TOLERANCE)

    def test_each_state_alone(self) -> None:
        for database in ["starter", *full_databases()]:
            states = valence_states(export(database))
            self.assertIn("S(-2)", states)
            for state in states:
                with self.subTest(database=database, state=state):
                    self.assert_independent_of_pe(database, f"{state} 0.1")

    def test_all_states_together(self) -> None:
        for database in full_databases():
            with self.subTest(database=database):
                totals = "; ".join(f"{state} 1e-3" for state in valence_states(export(database)))
                self.assert_independent_of_pe(database, f"Na 1; Ca 1; F 0.1; {totals}")

    def test_other_basis_species(self) -> None:
        for database in full_databases():
            with self.subTest(database=database):
                totals = "N(5) 1; N(-3) 1; C(4) 1; C(-4) 1; S(6) 1; S(-2) 1; Fe(2) 0.01; Fe(3) 0.01"
                self.assert_independent_of_pe(database, totals, "--basis", "NO3-,HS-,Fe+3")

    def test_equilibrium_is_that_of_a_database_without_states(self) -> None:
        """Without its valence lines, PHREEQC rewrites every reaction in the basis species."""
        totals = "Na 5; Cl 3; F 2; C 2; N 1; S 1; I 0.1; Fe 0.01; Cu 0.01"
        for database in full_databases():
            text = export(database)
            lines = "|".join(re.escape(state) for state in valence_states(text))
            plain = Speciation(re.sub(rf"^({lines}|Alkalinity) .*\n", "", text, flags=re.MULTILINE))
            for pe in (-6, 0, 13):
                with self.subTest(database=database, pe=pe):
                    problem = solution(f"pH 7; pe {pe}; {totals}")
                    ours, theirs = speciation(loaded(database), problem), speciation(plain, problem)
                    present = [name for name, value in theirs.items() if value > -25]
                    self.assert_same({n: ours[n] for n in present}, {n: theirs[n] for n in present}, LOG_TOLERANCE)

    def test_a_reaction_step_keeps_every_element(self) -> None:
        """The states of a solution meet in a batch reaction, and those of a family bring other elements."""
        elements = ["C", "N", "S", "Cl", "F", "Fe", "Cu"]
        for database in full_databases():
            with self.subTest(database=database):
                states = [s for s in valence_states(export(database)) if s.split("(")[0] in elements]
                problem = solution("pH 7; Na 1; F 1; " + "; ".join(f"{state} 0.01" for state in states))
                wanted = [f'SYS("{element}")' for element in elements]
                before = loaded(database).run(problem, *wanted)
                after = loaded(database).run(problem + "REACTION_TEMPERATURE 1; 25", *wanted)
                for element, first, last in zip(elements, before, after):
                    self.assertAlmostEqual(last / first, 1, delta=1e-6, msg=element)
