#!/usr/bin/env bash
# The build for Windows: its zip file, and the command-line tests under Wine.
set -euo pipefail

# The native programs and the test runner only drive and compare, so they are built the quickest way.
make -s windows BUILD=build/ci/ports
make -s build/ci/ports/test/suites BUILD=build/ci/ports CFLAGS=-O0
make -s test-windows BUILD=build/ci/ports
listing=$(unzip -Z1 build/ci/ports/windows/*.zip)
for file in bin/{h2o95,supcrtne}.exe bin/lib{h2o95,supcrtne}.dll lib/libh2o92.a include/supcrtne.{h,mod} LICENSE-mingw-w64; do
    grep -q "/$file\$" <<<"$listing"
done
