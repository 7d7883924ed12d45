"""Each result of a release that was wrong, and has been corrected on purpose. Nothing else may differ."""

# Doubts that a row's note now states. The row's numbers are as they were.
ADDED_NOTES = {
    r"(?:\w+: )?log K is -?[\d.]+ with [^;]* \(as the solutes were fitted\)": "the dielectric model moves log K",
    r"(?:the solvent is steam: )?HKF extrapolated below a density of 0\.35 g/cm3": "a solute in thin water",
    r"near the critical point: a solute's H, S, V and Cp are unreliable": "they diverge there",
    r"the reaction is not balanced: [^;]*": "the warning went to standard error alone",
}

# Commands whose results are not compared. They must still succeed, and write the same files.
CHANGED_COMMANDS = {
    r"^supcrtne export ": "a measured total keeps its oxidation state, and the basis and names are LLNL's",
    r"^supcrtne check ": "formulas are repaired by other rules of evidence",
}

# Lists whose released rows stand as they were, with new ones after them.
LONGER_LISTS = {"h2o95 props": "the specific volume and the vapour fraction"}
