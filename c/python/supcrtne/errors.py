"""The package's exceptions and warnings. Their messages are the library's."""


class Error(Exception):
    """Any failure that the libraries report."""


class InputError(Error, ValueError):
    """A value, a model, an equation or a file of measurements is not acceptable."""


class SpeciesError(InputError, LookupError):
    """A name fits no species, or several. The message has suggestions."""


class DatabaseError(InputError):
    """A database is malformed, is not the published file, or lacks what is needed."""


class FileError(Error, OSError):
    """A file cannot be read, written or downloaded."""


class NoteWarning(UserWarning):
    """Values are given, but with a doubt: a model is extrapolated, say, or a record is suspect."""


class WithheldWarning(NoteWarning):
    """Values are NaN, since the models give none there."""
