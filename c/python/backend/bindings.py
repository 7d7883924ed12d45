"""Writes supcrtne/_c.py, the ctypes form of the two headers. It stops on any form of C that it does not know."""

import re
from collections.abc import Iterator
from pathlib import Path

LIBRARIES = ("h2o95", "supcrtne")
SCALARS = {"int": ("c_int", "int"), "double": ("c_double", "float"), "size_t": ("c_size_t", "int")}
PREAMBLE = '''"""The constants, structs and routines of h2o95.h and supcrtne.h. Generated from them by the build."""

from collections.abc import Callable
from ctypes import Structure, c_char, c_char_p, c_double, c_int, c_size_t, c_void_p
from typing import Any

from ._loader import declare, load
'''


def types_of(declaration: str) -> tuple[str, str]:
    """The ctypes type and the annotation for a C type, which a name may follow."""
    words = re.findall(r"\w+|\*", declaration)
    if "*" in words:
        return ("c_char_p" if words[:2] == ["const", "char"] and words.count("*") == 1 else "c_void_p"), "Any"
    return {**SCALARS, "char": ("c_char", "bytes"), "void": ("None", "None")}[words[0]]


def constants_of(text: str) -> dict[str, int]:
    items = [item for body in re.findall(r"enum \{(.*?)\}", text, re.DOTALL) for item in body.split(",")]
    return {name.strip(): int(value, 0) for name, value in (item.split("=") for item in items)}


def struct_lines(name: str, body: str, constants: dict[str, int]) -> Iterator[str]:
    yield f"\n\nclass {name}(Structure):\n    _fields_ = ["
    for member in body.split(";")[:-1]:
        [(base, declarators)] = re.findall(r"((?:const )?\w+) (.*)", member, re.DOTALL)
        for declarator in declarators.split(","):
            field, *lengths = re.findall(r"\w+", declarator)
            kind = types_of(f"{base} {declarator}")[0]
            kind += "".join(f" * {constants.get(length) or int(length)}" for length in reversed(lengths))
            yield f'        ("{field}", {kind}),'
    yield "    ]\n\n"


def routine_line(library: str, result: str, name: str, parameters: str) -> str:
    arguments = [types_of(each) for each in parameters.split(",") if each.strip() != "void"]
    returned, annotation = types_of(result)
    annotation = "bytes | None" if returned == "c_char_p" else annotation
    return (
        f"{name}: Callable[[{', '.join(hint for _, hint in arguments)}], {annotation}] = "
        f'declare(_{library}, "{name}", {", ".join([returned, *(kind for kind, _ in arguments)])})'
    )


def header_lines(library: str, header: str) -> Iterator[str]:
    text = re.sub(r"/\*.*?\*/|^#[^\n]*", "", header, flags=re.DOTALL | re.MULTILINE)
    constants = constants_of(text)
    yield f'_{library} = load("{library}")'
    yield from (f"{name} = {value}" for name, value in constants.items())
    for name, body in re.findall(r"typedef struct (\w+) \{(.*?)\}", text, re.DOTALL):
        yield from struct_lines(name, body, constants)
    routines = re.findall(r"_API\s+([^;(]*?)(\w+)\(([^()]*)\);", text)
    if len(routines) != text.count("_API"):
        raise ValueError(f"{library}.h declares a routine in a form that is not known here")
    # Those of the drop-in are in a third library.
    yield from (routine_line(library, *routine) for routine in routines if routine[1].startswith(library))


def module_text(include: Path) -> str:
    lines = [line for name in LIBRARIES for line in header_lines(name, (include / f"{name}.h").read_text("utf-8"))]
    return "\n".join([PREAMBLE, *lines, ""])
