"""Water (IAPWS-95) and reaction thermodynamics for geochemistry, in place of SUPCRT92.

    db = supcrtne.Database("slop16")
    reaction = db.reaction("CALCITE + H+ = Ca+2 + HCO3-")
    reaction.logK(T_C=[25, 100, 200], P_bar="sat")
    supcrtne.water.state(T_K=500, P_MPa=25)["rho_kg/m3"]

A keyword carries its unit, and models are keywords named as the flags of the programs are.
"""

from . import _c, _calls, water
from ._catalogue import data_folder, databases
from ._plot import plot
from .database import Database, Export, audit
from .errors import DatabaseError, Error, FileError, InputError, NoteWarning, SpeciesError, WithheldWarning
from .reaction import Reaction, table
from .result import Result
from .study import Study

__version__ = _calls.decode(_c.supcrtne_version())

__all__ = [
    "Database",
    "DatabaseError",
    "Error",
    "Export",
    "FileError",
    "InputError",
    "NoteWarning",
    "Reaction",
    "Result",
    "SpeciesError",
    "Study",
    "WithheldWarning",
    "audit",
    "data_folder",
    "databases",
    "plot",
    "table",
    "water",
]
