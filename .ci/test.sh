#!/usr/bin/env bash
# The README's test command, then everything else that can use the same build.
set -euo pipefail

# Without the package, make would skip the tests in PHREEQC.
python=build/ci/python/bin/python
$python -c 'import phreeqc'
make -s test PYTHON=$python
python3 .ci/layers.py build
make -s fuzz-objects build/fits/{saturation,start,ideal,iaps84} build/obj/docs/model_ranges.o
python3 .ci/manual.py build
bash .ci/released.sh
