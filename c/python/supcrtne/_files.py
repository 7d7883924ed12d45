"""Reading the user's files, and writing results whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from .errors import FileError

PathName = str | os.PathLike[str]
Source = PathName | bytes

MOST_BYTES = 256 << 20  # the library's limit, beyond which reading on is useless


class File(NamedTuple):
    """name is for messages. place is absolute, and empty for what was given as bytes."""

    name: str
    content: bytes
    place: str = ""


def read_file(source: Source, name_of_bytes: str) -> File:
    if isinstance(source, bytes | bytearray | memoryview):
        return File(name_of_bytes, bytes(source))
    path = os.fspath(source)
    content = bytearray()
    try:
        with open(path, "rb") as stream:
            while len(content) <= MOST_BYTES and (part := stream.read(1 << 20)):
                content += part
    except OSError as error:
        raise FileError(f"{path:.300}: cannot read: {error.strerror}") from None
    if len(content) > MOST_BYTES:
        raise FileError(f"{path}: larger than the limit of {MOST_BYTES >> 20} MiB; split it")
    return File(path, bytes(content), os.path.abspath(path))


def write_file(path: PathName, content: bytes, inputs: Iterable[str] = ()) -> None:
    """A file arrives by one rename, and never in place of an input."""
    given = Path(path)
    try:
        if given.exists() and any(os.path.exists(place) and given.samefile(place) for place in inputs):
            raise FileError(f"{path} is an input, and is not overwritten; choose another name")
        if given.exists() and not given.is_file():
            given.write_bytes(content)
            return
        target = given.resolve()
        draft = target.with_name(f".supcrtne-{secrets.token_hex(8)}")
        try:
            draft.write_bytes(content)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except FileError:
        raise
    except OSError as error:
        raise FileError(f"{path}: cannot write: {error.strerror}") from None
