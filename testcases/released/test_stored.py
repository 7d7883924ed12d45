"""What the release wrote opens whole today."""

import json
import tempfile
import unittest
from pathlib import Path

from builds import DATABASES, RELEASED, RELEASED_TREE, TODAY, run

SPECIES_TABLE = RELEASED_TREE / "reference_tables/starter_species.txt"
NUMBERS = ["G_J/mol", "H_J/mol", "S_J/mol/K", "V_cm3/mol"]


def species(build, database):
    listing = run(build, ["supcrtne", "species", "--db", database, "--format", "json"]).stdout
    return {row["name"]: row for row in json.loads(listing)["rows"]}


def parameters(database):
    """Every number of every record, as today's convert writes them."""
    lines = run(TODAY, ["supcrtne", "convert", "--db", database, "--energy", "J"]).stdout.splitlines()
    return [line.split() for line in lines if not line.lstrip().startswith("*")]


class Stored(unittest.TestCase):
    def assert_opens_whole(self, database):
        old, new = species(RELEASED, database), species(TODAY, database)
        self.assertTrue(old)
        self.assertEqual(list(old), list(new))
        for name, row in old.items():
            self.assertEqual([row[each] for each in NUMBERS], [new[name][each] for each in NUMBERS], name)

    def test_the_species_table(self):
        self.assert_opens_whole(SPECIES_TABLE)

    def test_converted_databases(self):
        for source in [SPECIES_TABLE, *sorted(DATABASES.glob("*.dat"))]:
            for energy in "J", "cal":
                with self.subTest(source=source.name, energy=energy), tempfile.TemporaryDirectory() as folder:
                    converted = Path(folder, "converted.dat")
                    run(RELEASED, ["supcrtne", "convert", "--db", source, "--energy", energy, "-o", converted])
                    self.assert_opens_whole(converted)
                    self.assertEqual(parameters(converted), parameters(source))
