"""Times supcrtne as a whole process beside another build of it, and prints a Markdown table.

The runs alternate, and the best of each counts. Output is thrown away. The databases slop16 and obigt are taken by
name, so the first run may download them. A job that the other build lacks has a dash.
"""

import argparse
import os
import time
from pathlib import Path

REACTION = ["table", "calcite + H+ = Ca+2 + HCO3-"]
ONE_ROW = [*REACTION, "-T", "25C", "-P", "1bar", "--db"]
MILLION = [*REACTION, "-T", "0.3:300:0.3C", "-P", "201:1200:1bar", "--format", "csv"]
NOWHERE = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
NEVER = float("inf")


def jobs(slop16: str) -> list[tuple[str, int, list[str]]]:
    """The title, the number of runs and the arguments of each."""
    refit = ["refit", "--db", slop16, "-o", os.devnull, "--region"]
    return [
        ("a million rows as CSV", 3, MILLION),
        ("a million rows as CSV, two threads", 3, [*MILLION, "--threads", "2"]),
        ("one row from the file slop16.dat", 50, [*ONE_ROW, slop16]),
        ("one row from slop16 by name", 50, [*ONE_ROW, "slop16"]),
        ("one row from obigt by name", 50, [*ONE_ROW, "obigt"]),
        ("refit of slop16, region 350", 2, [*refit, "350"]),
        ("refit of slop16, region 600", 2, [*refit, "600"]),
    ]


def milliseconds(program: Path, arguments: list[str]) -> tuple[float, float]:
    """By the clock, and of the CPU."""
    start = time.perf_counter()
    child = os.posix_spawn(program, [str(program), *arguments], os.environ, file_actions=NOWHERE)
    _, status, used = os.wait4(child, 0)
    wall = time.perf_counter() - start
    return (NEVER, NEVER) if status else (1000 * wall, 1000 * (used.ru_utime + used.ru_stime))


def cells(ours: float, other: float) -> list[str]:
    times = ["-" if each == NEVER else f"{each:.1f} ms" for each in (ours, other)]
    return [*times, "-" if other == NEVER else f"{other / ours:.1f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", type=Path, help="the other build's supcrtne")
    parser.add_argument("slop16", help="the path of slop16.dat")
    parser.add_argument("only", nargs="?", default="", help="a word in the titles of the jobs to run")
    parser.add_argument("--ours", type=Path, default=Path("build/bin/supcrtne"))
    given = parser.parse_args()
    print("| job | ours | other | times as fast | ours, CPU | other, CPU | times as fast |\n|---|" + "--:|" * 6)
    for title, runs, arguments in jobs(given.slop16):
        if given.only not in title:
            continue
        rounds = [milliseconds(given.ours, arguments) + milliseconds(given.other, arguments) for _ in range(runs)]
        wall, cpu, other_wall, other_cpu = (min(column) for column in zip(*rounds, strict=True))
        if wall == NEVER:
            raise SystemExit(f"{given.ours} failed: {' '.join(arguments)}")
        print("|", " | ".join([title, *cells(wall, other_wall), *cells(cpu, other_cpu)]), "|", flush=True)


if __name__ == "__main__":
    main()
