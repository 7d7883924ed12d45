"""python3 .ci/manual.py BUILD [PAGE...]: runs the examples of README.md and docs/*.md, and follows their links.

Each page gets one shell, in a scratch copy of docs/examples. BUILD is linked there as build, and is installed under
a scratch $HOME/.local, which PATH and pkg-config search. Nothing is built or downloaded.

sh          each command must succeed
console     the same, after "$ ", and its output must be that shown. "..." stands for any lines, or for the rest of
            one. The version line may be left out. A command may fail if its message is shown
c, fortran  a whole program, which is compiled and run. A first line such as /* water.c */ gives its file a name
python      left to testcases/python
text        not run
"""

import argparse
import difflib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "docs/examples"
DATA = Path(os.environ.get("H2O95_TEST_DATA", ROOT.parent / "shared/data")).resolve()
SOURCES = ["Makefile", ".ci", "c", "docs", "fortran_shim", "supcrt_patch", "testcases"]
SECONDS_A_PAGE = 600

LIBRARIES = "build/lib/libsupcrtne.a build/lib/libh2o92.a -lm -pthread"
COMPILERS = {"c": ("c", "cc -std=c11"), "fortran": ("f90", "gfortran -std=f2008")}
VERSION_LINE = re.compile(r"(supcrtne|h2o95) \d+\.\d+\.\d+: ")
DATABASE_NAME = re.compile(r"""(?:-db[ =]|--fetch |["'])(?:sprons92|spronsbl|slop\d\d|obigt|worm)(?![\w.])|-db dew\b""")
OUTSIDE = re.compile(r"(?:^|[;&|] *)(sudo|apt|apt-get|curl|wget|pip|git clone)\s")
MAKE = re.compile(r"\bmake((?: +[^\s;&|#]+)*)")


@dataclass
class Block:
    line: int
    kind: str
    lines: list[str]


@dataclass
class Command:
    line: int
    text: str
    shown: list[str] | None = None


def parse(page: Path) -> tuple[list[tuple[int, str]], list[Block]]:
    """The numbered lines of prose, and the fenced blocks."""
    prose: list[tuple[int, str]] = []
    blocks: list[Block] = []
    indent = None
    for number, line in enumerate(page.read_text(encoding="utf-8").splitlines(), 1):
        fence = re.fullmatch(r"( *)```(\w*) *", line)
        if fence and indent is None:
            indent = fence[1]
            blocks.append(Block(number, fence[2], []))
        elif fence:
            indent = None
        elif indent is None:
            prose.append((number, line))
        else:
            blocks[-1].lines.append(line.removeprefix(indent))
    return prose, blocks


# ---- Layout and links


def anchors(page: Path) -> set[str]:
    """As GitHub makes them."""
    titles = [line.lstrip("#").strip().lower() for _, line in parse(page)[0] if re.match("#+ ", line)]
    counts = Counter(re.sub(r"[^\w\- ]", "", title).replace(" ", "-") for title in titles)
    return {f"{name}-{k}" if k else name for name, n in counts.items() for k in range(n)}


def resolves(target: Path, anchor: str) -> bool:
    return target.exists() and (not anchor or target.suffix == ".md" and anchor in anchors(target))


def layout_faults(page: Path) -> Iterator[tuple[int, str]]:
    prose, blocks = parse(page)
    for block in blocks:
        if block.kind not in ("sh", "console", "python", "text", *COMPILERS):
            yield block.line, "a block must be sh, console, c, fortran, python or text"
        if block.kind == "console" and not "".join(block.lines).startswith("$ "):
            yield block.line, 'a console block starts with "$ "'
    for (_, before), (number, line) in zip([(0, ""), *prose], prose):
        if not before and re.match(r"(    |\t)\s*\S", line):
            yield number, "an indented block is not checked; fence it"
        for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", re.sub(r"`[^`]*`", "", line)):
            name, _, anchor = link.partition("#")
            if not resolves(page.parent / name if name else page, anchor):
                yield number, f"broken link: {link}"


def broken_mentions() -> Iterator[str]:
    """Pages that are named in messages, comments and scripts."""
    for path in sorted(path for top in SOURCES for path in [ROOT / top, *(ROOT / top).rglob("*")]):
        if path.is_file() and path.suffix not in (".md", ".png", ".pyc"):
            for name, anchor in re.findall(r"\b([a-z][\w-]*\.md)\b#?([\w-]*)", path.read_text("latin-1")):
                if not resolves(ROOT / "docs" / name, anchor):
                    yield f"{path.relative_to(ROOT)}: no such page or heading: {name} {anchor}"


# ---- Commands


def complete(text: str) -> bool:
    if text.endswith("\\"):
        return False
    return not subprocess.run(["bash", "-n"], input=text, text=True, capture_output=True).stderr


def shell_commands(block: Block) -> list[Command]:
    commands: list[Command] = []
    unfinished = False
    for number, line in enumerate(block.lines, block.line + 1):
        if unfinished:
            commands[-1].text += "\n" + line
        elif block.kind == "console" and line.startswith("$ "):
            commands.append(Command(number, line[2:], []))
        elif block.kind == "sh" and line.strip() and not line.startswith("#"):
            commands.append(Command(number, line))
        else:
            if commands and commands[-1].shown is not None:
                commands[-1].shown.append(line)
            continue
        unfinished = not complete(commands[-1].text)
    return commands


def program_command(block: Block) -> Command:
    suffix, compiler = COMPILERS[block.kind]
    named = re.match(rf"(?:/\*|!) ([\w-]+\.{suffix})\b", block.lines[0])
    name = named[1] if named else f"line{block.line}.{suffix}"
    source = "\n".join(block.lines)
    steps = f"{compiler} -Wall -Werror -Ibuild/include {name} {LIBRARIES} -o .program && ./.program"
    return Command(block.line, f"cat >{name} <<'END_OF_PROGRAM'\n{source}\nEND_OF_PROGRAM\n{steps}")


def commands_of(page: Path) -> Iterator[Command]:
    for block in parse(page)[1]:
        if block.kind in ("sh", "console"):
            yield from shell_commands(block)
        elif block.kind in COMPILERS:
            yield program_command(block)


def unknown_targets(command: str) -> list[str]:
    makefiles = [ROOT / "Makefile", *(path for top in SOURCES for path in (ROOT / top).rglob("*.mk"))]
    rules = " ".join(re.findall(r"^([\w -]+):", "\n".join(path.read_text() for path in makefiles), re.M)).split()
    words = [word for found in MAKE.findall(command) for word in found.split()]
    return [word for word in words if re.fullmatch(r"[a-z][\w-]*", word) and word not in rules]


def difference(shown: list[str], output: str) -> str:
    """Empty if the output is that shown."""
    actual = output.splitlines()
    if not any(map(VERSION_LINE.match, shown)):
        actual = [line for line in actual if not VERSION_LINE.match(line)]
    shown, actual = (
        "\n".join(re.sub(r"\b1\.\d+\.\d+:", "VERSION:", line.rstrip()) for line in lines).strip("\n").splitlines()
        for lines in (shown, actual)
    )
    pattern = "".join(
        r"(?:.*\n)*?" if line.strip() == "..." else re.sub(r"(\\ )?(\\\.){3}$", ".*", re.escape(line)) + r"\n"
        for line in shown
    )
    if re.fullmatch(pattern, "".join(line + "\n" for line in actual)):
        return ""
    return "\n".join(list(difflib.unified_diff(shown, actual, "shown", "actual", lineterm=""))[:60])


def install(build: Path, home: Path) -> dict[str, str]:
    """The environment of a user who has installed the build, and has downloaded what the reference data holds."""
    prefix, kept = home / ".local", home / ".cache/supcrtne"
    environment = {name: value for name, value in os.environ.items() if not re.match("H2O95|SUPCRTNE|MAKE", name)}
    version = re.findall(r'define H2O95_VERSION "(.*)"', (build / "include/h2o95.h").read_text())[0]
    make = ["make", "-s", "--assume-old=all", "install", f"BUILD={build}", f"PREFIX={prefix}", f"VERSION={version}"]
    subprocess.run(make, cwd=ROOT, env=environment, stdout=subprocess.DEVNULL, check=True)
    kept.mkdir(parents=True)
    for path in [*DATA.glob("databases/*"), *DATA.glob("csv-databases/*")]:
        (kept / path.name).symlink_to(path)
    return environment | {
        "HOME": str(home),
        "PATH": f"{prefix}/bin:{os.environ['PATH']}",
        "PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig",
        "SUPCRTNE_DATA": str(kept),
        "SUPCRTNE_MIRROR": (home / "no-mirror").as_uri(),
    }


def runnable(page: Path, tally: Counter[str], faults: list[tuple[int, str]]) -> Iterator[Command]:
    unwritten: set[str] = set()
    for command in commands_of(page):
        files = {name for name in re.findall(r"[\w-]+\.\w*[a-z]\w*", command.text) if not (EXAMPLES / name).exists()}
        if outside := OUTSIDE.search(command.text):
            faults.append((command.line, f"{outside[1]} needs root or the network; use a text block"))
        elif not (DATA / "databases").is_dir() and (DATABASE_NAME.search(command.text) or files & unwritten):
            unwritten |= files
            tally["skipped, as the reference data is absent (set H2O95_TEST_DATA)"] += 1
        else:
            if MAKE.match(command.text):
                faults += [(command.line, f"make has no target {word}") for word in unknown_targets(command.text)]
                tally["calls of make were skipped, as they would build; their targets exist"] += 1
            if not MAKE.fullmatch(command.text.split("#")[0].strip()):
                tally["commands and programs ran"] += 1
                yield command


def run(commands: list[Command], folder: Path, environment: dict[str, str]) -> Iterator[tuple[int, str]]:
    with tempfile.TemporaryDirectory() as logs:
        script = ["set -o pipefail", "make() { :; }"]
        for command in commands:
            log = shlex.quote(f"{logs}/{command.line}")
            script.append(f"eval {shlex.quote(command.text)} >{log} 2>&1; echo $? >{log}.status")
        Path(logs, "script").write_text("\n".join(script), encoding="utf-8")
        shell = ["timeout", str(SECONDS_A_PAGE), "bash", f"{logs}/script"]
        subprocess.run(shell, cwd=folder, env=environment, stdin=subprocess.DEVNULL)
        for command in commands:
            status = Path(logs, f"{command.line}.status")
            if not status.exists():
                yield command.line, "the shell ended here, or ran out of time"
                return
            output = Path(logs, str(command.line)).read_text(encoding="utf-8", errors="replace")
            message_shown = any(re.match(r"(supcrtne|h2o95): |\S+:\d+: ", line) for line in command.shown or [])
            if int(status.read_text()) and not message_shown:
                yield command.line, f"failed: {command.text.splitlines()[0]}\n{output[-2000:]}"
            elif command.shown is not None and (changes := difference(command.shown, output)):
                yield command.line, f"other output: {command.text}\n{changes}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("build", type=Path)
    parser.add_argument("pages", type=Path, nargs="*", help="by default all, and the pages named in the sources")
    parser.add_argument("--keep", type=Path, help="a new folder, which keeps what each page's commands wrote")
    arguments = parser.parse_args()
    build = arguments.build.resolve()
    problems = [] if arguments.pages else list(broken_mentions())
    tally: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        environment = install(build, Path(scratch, "home"))
        for page in arguments.pages or [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
            folder = (arguments.keep or Path(scratch)) / page.stem
            shutil.copytree(EXAMPLES, folder)
            (folder / "build").symlink_to(build)
            faults = list(layout_faults(page))
            commands = list(runnable(page, tally, faults))
            faults += run(commands, folder, environment)
            problems += [f"{os.path.relpath(page)}:{line}: {fault}" for line, fault in sorted(faults)]
    print(*problems, *(f"manual: {n} {what}" for what, n in sorted(tally.items())), sep="\n")
    print(f"manual: {len(problems)} problems")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
