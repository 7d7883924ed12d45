#!/usr/bin/env bash
# The tarball, far from any reference data: it builds with clang, passes its tests, installs, and packs itself again.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset H2O95_TEST_DATA
archive=$(make -s dist BUILD="$scratch")
tar -xzf "$archive" -C "$scratch"
cd "${archive%.tar.gz}"

export CC=clang CFLAGS='-O1 -DLANE_PLAIN' H2O95_TEST_THIN=100
make -s test
bash .ci/installed.sh
cmp "$archive" "$(make -s dist)"
