#!/bin/sh
# Draws pictures again from the scripts beside them, into docs/figures and at a size for the screen.
set -eu
figures=$(cd "$(dirname "$0")/figures" && pwd)
for picture in "$@"; do
    name=$(basename "$picture")
    (cd "$(dirname "$picture")" && gnuplot -e 'dpi=120; to_stdout=1' "$name.gp") >"$figures/$name"
done
