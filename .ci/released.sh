#!/usr/bin/env bash
# The promises to users of each release: their programs and commands keep working, and their files open whole.
# It needs today's build, and git's history.
set -euo pipefail

releases=(c1c7fb7)
for commit in "${releases[@]}"; do
    tree=build/ci/released/$commit
    mkdir -p "$tree"
    git archive "$commit" | tar -x -C "$tree"
    make -s -C "$tree" CFLAGS='-O1 -DLANE_PLAIN' WERROR=
    H2O95_RELEASED=$tree python3 -B -m unittest discover -s testcases/released
done
