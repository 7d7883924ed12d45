#!/usr/bin/env bash
# Installs the packages of PyPI that the stages need, in an environment of their own.
set -euo pipefail

[ -x build/ci/python/bin/pip ] || python3 -m venv build/ci/python
build/ci/python/bin/pip install --quiet --disable-pip-version-check --no-compile \
    ruff==0.14.0 mypy==2.5.0 pytest==9.2.0 phreeqc==1.1.1 ziglang==0.17.1 playwright==1.66.1 auditwheel==6.8.2 \
    numpy==2.4.6 pandas==3.1.2 pandas-stubs==3.1.2.261202 matplotlib==3.11.2 dask==2026.11.0 distributed==2026.11.0
