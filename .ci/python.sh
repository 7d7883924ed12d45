#!/usr/bin/env bash
# Installs the packages of PyPI that the stages need, in an environment of their own.
set -euo pipefail

[ -x build/ci/python/bin/pip ] || python3 -m venv build/ci/python
build/ci/python/bin/pip install --quiet --disable-pip-version-check ruff==0.14.0 phreeqc==1.1.1 ziglang==0.17.1 \
    playwright==1.66.1 pytest==9.2.0
