#!/usr/bin/env bash
# The Python package installs in each of three ways, with NumPy alone, and then the installed wheel is tested.
set -euo pipefail
trap 'echo "$0:$LINENO: failed: $BASH_COMMAND" >&2' ERR

top=$PWD tools=$PWD/build/ci/python/bin dist=$PWD/build/ci/unoptimized/dist
# The C is built three times, so ccache keeps it. Other stages test it optimized.
export CC='ccache cc' CCACHE_DIR=$PWD/build/ci/ccache CFLAGS=-O0 WERROR='' FC=false
export PIP_DISABLE_PIP_VERSION_CHECK=1 H2O95_TEST_DATA=${H2O95_TEST_DATA:-$PWD/../shared/data}
make -s wheel BUILD=build/ci/unoptimized
wheel=$(echo "$dist"/*.whl)
"$tools/auditwheel" show "$wheel" | tr -s '\n ' ' ' | grep -F "following platform tag: \"$(basename "${wheel##*-}" .whl)\""

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git clone -q . "$scratch/repository"
awk '/^```/ { inside = $0 == "```python"; next } inside' README.md >"$scratch/readme.py"
cd "$scratch"
grep -q supcrtne readme.py
"$tools/pip" freeze | grep ^numpy== >constraints

install_and_try() {
    "$tools/python" -m venv --without-pip "$1"
    "$tools/pip" --python "$1/bin/python" install --quiet --no-compile -c constraints "$2"
    "$1/bin/python" -W error readme.py
    # log K of calcite at 25 C is 1.849 (Plummer & Busenberg 1982).
    "$1/bin/supcrtne" table "CALCITE + H+ = Ca+2 + HCO3-" -T 25C -P 1bar | grep ' 1\.849'
    "$1/bin/h2o95" --version
}
install_and_try from-git "git+file://$scratch/repository#subdirectory=c/python"
install_and_try from-sdist "$dist"/*.tar.gz
install_and_try from-wheel "$wheel"

# From here on the wheel's environment also sees pandas, Matplotlib, Dask and the tools.
site_packages='import sysconfig; print(sysconfig.get_path("purelib"))'
"$tools/python" -c "$site_packages" >"$(from-wheel/bin/python -c "$site_packages")/tools.pth"
MYPYPATH=$top/c/python/backend from-wheel/bin/python -m mypy --strict -p supcrtne -m wheel_backend -m bindings
from-wheel/bin/python -m pytest -q -rs -p no:cacheprovider "$top/testcases/python"
