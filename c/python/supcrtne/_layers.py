"""A database as the bytes of its files, from which any process can make it again."""

import ctypes
import os
from functools import lru_cache
from typing import NamedTuple

from . import _c as c
from . import _catalogue
from ._calls import Handle, array_of, call, encode
from ._files import File, Source, read_file
from .errors import FileError


class Layer(NamedTuple):
    """The starter table has no files."""

    name: str
    files: tuple[File, ...]


def read_folder(path: str) -> Layer:
    """The library knows which of a folder's files make its database."""
    db = Handle(c.supcrtne_db_free)
    call(c.supcrtne_db_open, None, os.fsencode(path), c.SUPCRTNE_FOR_AUDIT, db.out)
    files: list[File] = []
    while name := c.supcrtne_db_file(db, len(files)):
        files.append(read_file(os.fsdecode(name), ""))
    return Layer(path, tuple(files))


def read_layer(source: Source) -> Layer:
    """A file or a folder wins over a name."""
    if isinstance(source, str) and (name := _catalogue.about(source, "name")) and not os.path.exists(source):
        return Layer(name, _catalogue.fetch(name))
    if isinstance(source, str | os.PathLike) and os.path.isdir(source):
        return read_folder(os.fspath(source))
    try:
        file = read_file(source, "<bytes>")
    except FileError as error:
        if isinstance(source, str) and not os.path.dirname(source) and not os.path.exists(source):
            raise FileError(f"{error}; nor is it a name: {', '.join(_catalogue.names())}") from None
        raise
    return Layer(file.name, (file,))


def lay_over(base: Handle | None, layer: Layer, flags: int) -> Handle:
    db = Handle(c.supcrtne_db_free)
    if not layer.files:
        call(c.supcrtne_db_open, base, None, flags, db.out)
        return db
    paths = array_of(ctypes.c_char_p, [encode(file.name) for file in layer.files])
    contents = array_of(ctypes.c_char_p, [file.content for file in layer.files])
    sizes = array_of(ctypes.c_size_t, [len(file.content) for file in layer.files])
    call(c.supcrtne_db_read_files, base, encode(layer.name), len(paths), paths, contents, sizes, flags, db.out)
    return db


@lru_cache(maxsize=4)
def open_layers(layers: tuple[Layer, ...], flags: int = 0) -> Handle:
    """A worker that gets the same database with each task reads it once. The last layer answers for all."""
    base = None
    for layer in layers[:-1]:
        base = lay_over(base, layer, c.SUPCRTNE_FOR_AUDIT)
    return lay_over(base, layers[-1], flags)
