#!/usr/bin/env bash
# The browser page: builds it, checks its scripts, and drives it in Chromium beside the programs.
set -euo pipefail

export BUILD=build/ci/unoptimized
# The programs only give the expected values, so the wheel's build serves.
make -s BUILD=$BUILD CFLAGS=-O0 web web-check $BUILD/bin/supcrtne $BUILD/bin/h2o95
build/ci/python/bin/python -m pytest -q -rs -p no:cacheprovider testcases/web
