#!/usr/bin/env bash
# The browser page: builds it, checks its scripts, and drives it in Chromium beside the programs.
set -euo pipefail

export BUILD=build/ci/web PYTHONDONTWRITEBYTECODE=1
# The programs only give the expected values, so they are not optimised.
make -s BUILD=$BUILD CFLAGS='-O0 -DLANE_PLAIN' web web-check $BUILD/bin/supcrtne $BUILD/bin/h2o95
build/ci/python/bin/python -m pytest -q -rs -p no:cacheprovider testcases/web
build/ci/python/bin/python testcases/web/speed.py
