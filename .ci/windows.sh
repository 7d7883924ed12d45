#!/usr/bin/env bash
# The build for Windows: its zip file, and the command-line tests under Wine. It shares build/ with test.sh,
# so it runs after that and not beside it.
set -euo pipefail

# The stage "test" has read the reference data, and Wine is slow to start each program.
H2O95_TEST_DATA=/nonexistent H2O95_TEST_THIN=100 make -s windows test-windows
listing=$(unzip -Z1 build/windows/h2o95-*.zip)
for file in bin/{h2o95,supcrtne}.exe bin/lib{h2o95,supcrtne}.dll lib/libh2o92.a include/supcrtne.{h,mod} LICENSE-mingw-w64; do
    grep -q "/$file\$" <<<"$listing"
done
