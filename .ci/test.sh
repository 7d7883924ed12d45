#!/usr/bin/env bash
# The README's test command, then everything else that can use the same build.
set -euo pipefail

make -s test
make -s fuzz-objects build/fits/{saturation,start,iaps84} build/obj/docs/model_ranges.o
bash .ci/installed.sh
bash .ci/readme.sh
