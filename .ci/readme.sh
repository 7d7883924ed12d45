#!/usr/bin/env bash
# Runs the README's commands in one shell, in a copy of the built tree, and compares the output that it shows.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/tree" "$scratch/home"
tar -c --format posix --exclude ./.git --exclude ./build/ci --exclude ./build/fuzz . | tar -x -C "$scratch/tree"
awk -v to="$scratch" -f .ci/readme.awk README.md >"$scratch/script"
grep -q make "$scratch/script"

# The shown text is a pattern in which a line of three dots stands for any lines.
same_output() {
    local pattern actual
    pattern=$(sed 's/ *$//; s/[][\\*?+@!(]/\\&/g; s/^ *\.\.\.$/*/' "$1.shown")
    actual=$(sed 's/ *$//' "$1.actual")
    # shellcheck disable=SC2053
    [[ $actual == $pattern ]] || diff -u "$1.shown" "$1.actual"
}
export -f same_output
cd "$scratch/tree"
HOME=$scratch/home PATH=$PWD/build/bin:$PATH bash -eo pipefail "$scratch/script"
