"""The published databases. Nothing reaches their folder until every file has been checked."""

import itertools
import os
import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _c as c
from ._calls import call, decode, encode, text_of, texts_of
from ._files import File, read_file, write_file
from .errors import DatabaseError, FileError
from .result import Result

if TYPE_CHECKING:
    import urllib.request

    import pandas as pd

# A download that is slower than this, after its first seconds, is given up.
PATIENCE_S, LEAST_BYTES_PER_S = 30, 100


class Published(NamedTuple):
    """One file of a name in the catalogue."""

    name: str
    number: int
    size: int

    def text(self, key: str) -> str:
        return text_of(c.supcrtne_catalogue_file, encode(self.name), self.number, encode(key))

    def place(self) -> Path:
        return data_folder() / self.text("path")

    def check(self, content: bytes, origin: object, advice: str = "") -> None:
        try:
            call(c.supcrtne_catalogue_check, encode(self.name), self.number, content, len(content))
        except DatabaseError as error:
            raise DatabaseError(f"{origin}: {str(error).removeprefix(self.text('path') + ': ')}{advice}") from None


def about(name: str, key: str) -> str:
    """Empty for a name that is not in the catalogue."""
    return decode(c.supcrtne_catalogue_text(encode(name), encode(key)))


def names() -> list[str]:
    return list(texts_of(c.supcrtne_catalogue_name))


def files_of(name: str) -> list[Published]:
    sizes = (c.supcrtne_catalogue_size(encode(name), number) for number in itertools.count())
    return [Published(name, number, size) for number, size in enumerate(itertools.takewhile(bool, sizes))]


def data_folder() -> Path:
    """The folder that keeps downloaded databases, for the programs too: SUPCRTNE_DATA, or the user's cache."""
    if chosen := os.environ.get("SUPCRTNE_DATA"):
        return Path(chosen)
    home, xdg = os.environ.get("HOME"), os.environ.get("XDG_CACHE_HOME", "")
    caches = {"win32": os.environ.get("LOCALAPPDATA"), "darwin": home and f"{home}/Library/Caches"}
    if cache := caches.get(sys.platform, xdg if xdg.startswith("/") else home and f"{home}/.cache"):
        return Path(cache, "supcrtne")
    raise FileError("this user has no cache folder; set SUPCRTNE_DATA to a folder for the databases")


def opener_for(mirror: str) -> "urllib.request.OpenerDirector":
    """With a mirror no other host is contacted, so there is no proxy and no redirection. Without, only HTTPS."""
    from urllib import request

    handlers: list[Any] = [request.HTTPDefaultErrorHandler, request.HTTPErrorProcessor, request.UnknownHandler]
    if mirror:
        handlers += [request.HTTPSHandler, request.HTTPHandler, request.FileHandler]
    else:
        handlers += [request.HTTPSHandler, request.HTTPRedirectHandler, request.ProxyHandler]
    opener = request.OpenerDirector()
    for handler in handlers:
        opener.add_handler(handler())
    return opener


def receive(file: Published, mirror: str) -> bytes:
    from http.client import HTTPException

    url = f"{mirror.removesuffix('/')}/{file.text('path')}" if mirror else file.text("url")
    content, start = b"", time.monotonic()
    try:
        with opener_for(mirror).open(url, timeout=PATIENCE_S) as response:
            while len(content) <= file.size and (part := response.read1(1 << 16)):
                content += part
                if time.monotonic() - start > PATIENCE_S + len(content) / LEAST_BYTES_PER_S:
                    raise TimeoutError("it is too slow")
    except (OSError, HTTPException, ValueError) as error:
        raise FileError(f"{url}: cannot download: {error}") from None
    file.check(content, url)
    return content


def say(message: str) -> None:
    print(f"supcrtne: {message}", file=sys.stderr)


def download(name: str, missing: list[Published]) -> None:
    mirror = os.environ.get("SUPCRTNE_MIRROR", "")
    say(
        f"downloading {name} ({sum(file.size for file in missing) / 1000:.0f} kB) from {mirror or about(name, 'source')}"
    )
    try:
        contents = [receive(file, mirror) for file in missing]
    except (FileError, DatabaseError) as error:
        advice = "".join(f"\n  put {file.text('url')} at {file.place()}" for file in missing)
        raise type(error)(f"{error}\nto use {name} with no network, get its files elsewhere:{advice}") from None
    for file, content in zip(missing, contents):
        try:
            file.place().parent.mkdir(parents=True, exist_ok=True)
            write_file(file.place(), content)
        except OSError as error:
            if not file.place().is_file():  # Another process may have been first.
                raise FileError(f"{error}; set SUPCRTNE_DATA to another folder") from None
    facts = "".join(f"\n  {key}: {about(name, key)}" for key in ("source", "licence", "citation"))
    say(f"{name} is now in {data_folder()}{facts}")


def fetch(name: str) -> tuple[File, ...]:
    """The checked files of a name, downloaded if they are not here."""
    published = files_of(name)
    if missing := [file for file in published if not file.place().exists()]:
        download(name, missing)
    files = tuple(read_file(file.place(), name) for file in published)
    for file, kept in zip(published, files):
        file.check(kept.content, kept.name, "; delete it to download it afresh, or give its path to use it as it is")
    return files


def databases() -> "pd.DataFrame":
    """The names that Database takes, with their sizes in bytes, licences and citations, and which are here."""
    columns: dict[str, Any] = {
        "name": names(),
        "bytes": [sum(file.size for file in files_of(name)) for name in names()],
        "here": [all(file.place().exists() for file in files_of(name)) for name in names()],
    }
    columns |= {key: [about(name, key) for name in names()] for key in ("contents", "source", "licence", "citation")}
    return Result(columns, f"supcrtne {decode(c.supcrtne_version())}").to_pandas()
