#!/bin/sh
# Draws pictures again from the scripts beside them, into docs/figures and at a size for the screen. Few
# colours keep a map's file small.
set -eu
figures=$(cd "$(dirname "$0")/figures" && pwd)
for picture in "$@"; do
    name=$(basename "$picture")
    (cd "$(dirname "$picture")" && LC_ALL=C.UTF-8 gnuplot -e 'dpi=120; to_stdout=1; set palette maxcolors 33' "$name.gp") >"$figures/$name"
done
