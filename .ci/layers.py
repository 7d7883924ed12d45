"""python3 .ci/layers.py BUILD: holds the includes and the objects' symbols to the rules of docs/architecture.md."""

import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from os.path import commonprefix
from pathlib import Path

# Within each of these, a folder may use those before it.
ORDERS = {
    "water": ["props", "solve", "eos", "api", "supcrt92", "batch"],
    "reaction": ["species", "thermo", "calc", "files", "export", "fit", "api"],
    "cli": ["system", "report", "common"],
}
# What else each may use, by the start of a path.
MAY_USE: dict[str, list[str]] = {
    "include": [],
    "numerics": [],
    "text": [],
    "water": ["include/h2o95", "numerics"],
    "reaction": ["include", "numerics", "text"],
    "cli": ["include", "text"],
    "python": ["include"],
    "web": ["include", "cli"],
    "fortran_shim": ["include/h2o95", "numerics", "water", "supcrt_patch"],
    "supcrt_patch": ["include/h2o95", "numerics", "water"],
}
EXCEPTIONS = [
    ("water/props/transport_iapws", "water/eos/iapws95"),  # IAPWS defines its transport equations on IAPWS-95
    ("cli/supcrtne/supcrt92", "reaction"),  # SUPCRT92's own dialogue and files are no part of the header
]

ISO_HEADERS = set(
    "assert ctype errno fenv float inttypes limits locale math setjmp signal stdalign stdarg stdatomic stdbool "
    "stddef stdint stdio stdlib stdnoreturn string time wchar".split()
)
MAY_CALL_THE_SYSTEM = (
    "cli/system",
    "reaction/api/folder_list",
    "reaction/calc/workers",
    "water/batch/threads",
    "numerics",
    "python",
    "web",
)

# Functions of the C library that a library may not call, and those of its files that may all the same.
FORBIDDEN = [
    (r"_?exit|abort|__assert_fail|raise|signal|sigaction|umask|system|getenv|setlocale|localeconv", ()),
    (r"__ctype_\w+|tolower|toupper|strn?casecmp|strto(d|f|ld)|atof|\w*scanf|strtok|strerror|s?rand", ()),
    (r"(__)?v?f?printf(_chk)?|f?puts|f?putc|putchar|fwrite|perror|std(in|out|err)", ()),
    (r"fopen(64)?|fread|fclose", ("reaction/api",)),
    (r"[cm]alloc|realloc|aligned_alloc|free", ("text", "reaction")),
    (r"pthread_\w+", ("water/batch/threads", "reaction/calc/workers")),
]
PREFIXES = {"numerics": "h2o95_", "water": "h2o95_", "text": "supcrtne_", "reaction": "supcrtne_"}

Graph = dict[str, set[str]]


def unit_of(path: Path) -> str:
    """A .c with its .h, and with its objects for every processor, is one unit: reaction/calc/row."""
    return str(path.parent / path.name.split(".")[0]).removeprefix("c/")


def may_use(user: str, used: str) -> bool:
    if any(user.startswith(a) and used.startswith(b) for a, b in EXCEPTIONS):
        return True
    (top, folder, *_), (used_top, used_folder, *_) = user.split("/"), used.split("/")
    if top != used_top:
        return used.startswith(tuple(MAY_USE[top]))
    order = ORDERS.get(top)
    if order is None or folder == used_folder:
        return True
    return used_folder in (order[: order.index(folder)] if folder in order else order)


def cycles(graph: Graph) -> Iterator[list[str]]:
    finished: set[str] = set()

    def walk(path: list[str]) -> Iterator[list[str]]:
        for used in sorted(graph.get(path[-1], ())):
            if used in path:
                yield [*path[path.index(used) :], used]
            elif used not in finished:
                yield from walk([*path, used])
        finished.add(path[-1])

    for unit in sorted(graph):
        if unit not in finished:
            yield from walk([unit])


def check_sources(sources: list[Path], graph: Graph) -> Iterator[str]:
    for path in sources:
        unit, text = unit_of(path), path.read_text()
        if not text.startswith("/*"):
            yield f"{path} does not open with what it is for"
        for name in re.findall(r'^# *include "(.*)"', text, flags=re.MULTILINE):
            found = [place / name for place in (Path("c"), Path("c/include"), Path(), path.parent)]
            graph[unit].update(unit_of(header) for header in found if header.exists() and ".." not in name)
        for name in re.findall(r"^# *include <(.*)\.h>", text, flags=re.MULTILINE):
            if name not in ISO_HEADERS and not unit.startswith(MAY_CALL_THE_SYSTEM):
                yield f"{path} includes <{name}.h>, which is not ISO C"


def symbols(path: Path) -> list[tuple[str, str, str]]:
    """The name, nm's letter and the section of each."""
    listing = subprocess.run(["nm", "-f", "sysv", path], capture_output=True, text=True, check=True).stdout
    rows = [[cell.strip() for cell in line.split("|")] for line in listing.splitlines() if "|" in line]
    return [(row[0], row[2], row[6]) for row in rows]


def check_library_symbol(unit: str, name: str, letter: str, section: str) -> Iterator[str]:
    prefix = PREFIXES[unit.split("/")[0]]
    if letter == "U":
        if any(re.fullmatch(names, name) and not unit.startswith(places) for names, places in FORBIDDEN):
            yield f"{unit} calls {name}"
    elif letter.isupper() and not name.startswith(prefix):
        yield f"{unit} defines {name}, which does not start with {prefix}"
    elif re.match(r"\.t?(bss|data(?!\.rel\.ro))", section):
        yield f"{unit} has the mutable global {name}"


def check_objects(objects: list[Path], folder: Path, graph: Graph) -> Iterator[str]:
    headers = {path: path.read_text() for path in Path("c/include").glob("*.h")}
    public = {name: unit_of(path) for path, text in headers.items() for name in re.findall(r"(\w+)\(", text)}
    tables = [(unit_of(path.relative_to(folder)), symbols(path)) for path in objects]
    homes = defaultdict(list)
    for unit, table in tables:
        for name in (name for name, letter, _ in table if letter in "TDRB"):
            homes[name].append(unit)
    for unit, table in tables:
        top = unit.split("/")[0]
        for name, letter, section in table:
            if letter == "U" and name in homes:
                # Each program has its own compare_command.
                home = max(homes[name], key=lambda home: len(commonprefix([home, unit])))
                graph[unit].add(public[name] if name in public and not home.startswith(top) else home)
            if top in PREFIXES:
                yield from check_library_symbol(unit, name, letter, section)


def faults(build: Path) -> Iterator[str]:
    sources = [path for top in ("c", "fortran_shim", "supcrt_patch") for path in sorted(Path(top).rglob("*.[ch]"))]
    sources = [path for path in sources if "fits" not in path.parts]  # generators, which are programs
    folder = build / "obj"
    compiled = [path for path in sources if path.suffix == ".c"]
    objects = [each for path in compiled for each in (folder / path.parent).glob(f"{path.stem}.*o")]
    if not objects:
        yield f"{folder} holds no objects; run make first"
    graph: Graph = defaultdict(set)
    yield from check_sources(sources, graph)
    yield from check_objects(objects, folder, graph)
    for user, all_used in graph.items():
        all_used.discard(user)
        yield from (f"{user} uses {used}" for used in sorted(all_used) if not may_use(user, used))
    yield from (" -> ".join(cycle) + " is a cycle" for cycle in cycles(graph))


if __name__ == "__main__":
    found = sorted(set(faults(Path(sys.argv[1]))))
    print("\n".join(found) or "the layers hold")
    sys.exit(bool(found))
