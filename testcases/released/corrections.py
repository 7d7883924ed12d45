"""Each result of a release that was wrong, and has been corrected on purpose. Nothing else may differ."""

# Doubts that a row's note now states. The row's numbers are as they were.
ADDED_NOTES = {}

# Commands whose results are not compared. They must still succeed, and write the same files.
CHANGED_COMMANDS = {
    r"^supcrtne export ": "a measured total keeps its oxidation state, and the basis and names are LLNL's",
    r"^supcrtne check ": "formulas are repaired by other rules of evidence",
}
