"""The conventions of the C interface: statuses, texts and handles."""

import ctypes
import inspect
import itertools
import threading
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _c as c
from .errors import DatabaseError, FileError, InputError, NoteWarning, SpeciesError, WithheldWarning

Floats = NDArray[np.float64]

# States a thread and a call. Between calls Python sees Ctrl-C. Columns a power of two apart would clash in the cache.
CHUNK = 16392

EXCEPTIONS: dict[int, type[Exception]] = {
    c.SUPCRTNE_NO_MEMORY: MemoryError,
    c.SUPCRTNE_CANNOT_READ: FileError,
    c.SUPCRTNE_BAD_DATABASE: DatabaseError,
    c.SUPCRTNE_NO_SUCH_SPECIES: SpeciesError,
}


def encode(text: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"expected a text, not {type(text).__name__}")
    if "\0" in text:
        raise InputError(f"{text[:80]!r} holds a NUL character")
    return text.encode("utf-8", "replace")


def decode(text: bytes | None) -> str:
    return (text or b"").decode("utf-8", "replace")


def warn(message: str, category: type[Warning] = NoteWarning) -> None:
    """Warns of each line, at the caller's first line outside the package."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    for line in message.splitlines():
        warnings.warn(line, category, stacklevel=level)


def warn_of_states(withheld: bool, marked: NDArray[np.bool_], place: str, note: str) -> None:
    fate = "withheld, and NaN," if withheld else "in doubt"
    warn(
        f"values are {fate} at {np.count_nonzero(marked)} of {marked.size} states; first at {place}: {note}",
        WithheldWarning if withheld else NoteWarning,
    )


def call(routine: Callable[..., int], *arguments: object) -> str:
    """Calls a routine whose last argument is a supcrtne_error. Returns its warning, or raises its failure."""
    error = c.supcrtne_error()
    status = routine(*arguments, ctypes.byref(error))
    if status != c.SUPCRTNE_OK:
        raise EXCEPTIONS.get(status, InputError)(decode(error.message))
    return decode(error.message)


def text_of(routine: Callable[..., int], *arguments: object) -> str:
    """The text of a routine whose last arguments are a capacity and a buffer."""
    size = 1023
    while True:
        buffer = ctypes.create_string_buffer(size + 1)
        size = routine(*arguments, len(buffer), buffer)
        if size < len(buffer):
            return decode(buffer.value)


def texts_of(routine: Callable[..., bytes | None], *arguments: object) -> Iterator[str]:
    """The texts of a routine whose last argument is an index, up to the first NULL."""
    for index in itertools.count():
        if (text := routine(*arguments, index)) is None:
            return
        yield decode(text)


def array_of(kind: Any, items: Any) -> Any:
    return (kind * len(items))(*items)


class Output:
    """Where a routine stores a handle. It keeps the owner alive, since a call may outlast its caller."""

    def __init__(self, place: object, owner: object) -> None:
        self._as_parameter_, self._owner = place, owner


class Handle:
    """Owns what a routine stores through `out`, and stands for it as an argument."""

    def __init__(self, free: Callable[[Any], None], address: int | None = None) -> None:
        self._free = free
        self._as_parameter_ = ctypes.c_void_p(address)

    @property
    def out(self) -> Output:
        return Output(ctypes.byref(self._as_parameter_), self)

    def __del__(self) -> None:
        self._free(self._as_parameter_)


def handles_of(handles: list[Handle]) -> Any:
    return array_of(ctypes.c_void_p, [handle._as_parameter_ for handle in handles])


def new_handle(make: Callable[[Any], int], free: Callable[[Any], None]) -> Handle:
    handle = Handle(free)
    if make(handle.out) != c.SUPCRTNE_OK:
        raise MemoryError
    return handle


def call_interruptibly(routine: Callable[..., int], *arguments: object) -> str:
    """For a long call that cannot be split. Ctrl-C abandons it to its thread, which holds the arguments."""
    outcome: Future[str] = Future()

    def work() -> None:
        try:
            outcome.set_result(call(routine, *arguments))
        except Exception as error:
            outcome.set_exception(error)

    thread = threading.Thread(target=work, daemon=True)
    thread.start()
    while thread.is_alive():
        thread.join(0.05)  # On Windows a wait with no timeout is deaf to Ctrl-C.
    return outcome.result()
