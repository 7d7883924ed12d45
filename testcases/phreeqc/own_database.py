"""Made-up solutes to add to the starter table, of each kind that could drain a measured total.

Their Gibbs energies are round numbers near those of the real species, so that each predominates at some pe.
Only 25 C is meant: all have the same entropy and the same HKF coefficients.
"""

import re

# name, elements, charge, G in kcal/mol
SOLUTES = [
    ("NH3,aq", "N1H3", 0, -6.4),
    ("NH4+", "N1H4", 1, -19.0),
    ("NO3-", "N1O3", -1, -26.5),
    ("NO2-", "N1O2", -1, -7.7),
    ("N2,aq", "N2", 0, 4.3),
    ("N2H5+", "N2H5", 1, 19.7),
    ("N3-", "N3", -1, 83.2),
    ("S2-2", "S2", -2, 19.0),
    ("S3-2", "S3", -2, 17.6),
    ("S2O3-2", "S2O3", -2, -124.9),
    ("I-", "I1", -1, -12.4),
    ("I3-", "I3", -1, -12.3),
    ("IO-", "I1O1", -1, -9.2),
    ("IO3-", "I1O3", -1, -30.6),
    ("HPO4-2", "H1P1O4", -2, -260.3),
    ("B(OH)3,aq", "B1O3H3", 0, -231.5),
    ("METHANE,AQ", "C1H4", 0, -8.2),
    ("ETHANE,AQ", "C2H6", 0, -3.9),
    ("PROPANE,AQ", "C3H8", 0, -2.0),
    ("BENZENE,AQ", "C6H6", 0, 32.0),
    ("ACETIC-ACID,AQ", "C2H4O2", 0, -94.8),
    ("ACETATE,AQ", "C2H3O2", -1, -88.3),
    ("Fe(Ac)+2", "Fe1C2H3O2", 2, -97.0),
    ("GLYCINE,AQ", "C2H5N1O2", 0, -88.6),
    ("OCN-", "O1C1N1", -1, -23.3),
    ("CN-", "C1N1", -1, 41.2),
    # No solute of one element has the states of these.
    ("CuCl+", "Cu1Cl1", 1, -16.3),
    ("CuF+", "Cu1F1", 1, -53.0),
    ("FeF6-2", "Fe1F6", -2, -385.0),
]


def record(name: str, elements: str, charge: int, gibbs: float) -> str:
    formula = re.sub(r"(\d+)", r"(\1)", elements) + f"{'-' if charge < 0 else '+'}({abs(charge)})"
    return (
        f" {name:20}{name}\n {'-':20}{formula}\n own\n"
        f" {1000 * gibbs:.0f}. 999999. 20.\n 5. 4. 4. -3.\n 20. -1. 0.5 {charge}.\n"
    )


def text() -> str:
    rule = "*" * 72
    return f"{rule}\n aqueous species\n{rule}\n" + "".join(record(*solute) for solute in SOLUTES)
