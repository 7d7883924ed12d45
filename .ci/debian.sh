#!/usr/bin/env bash
# The Debian packages pass lintian and, installed by dpkg under a root of their own, do the main job.
set -euo pipefail
trap 'echo "$0:$LINENO: failed: $BASH_COMMAND" >&2' ERR

# Without optimization, to fit CI's time.
DEB_BUILD_OPTIONS='nocheck noautodbgsym noopt' make -s deb BUILD=build/ci/debian
packages=$PWD/build/ci/debian/deb
lintian --fail-on error,warning "$packages"/*.changes

examples=$PWD/testcases/examples
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
cd "$root"
# With a copy of this system's list of packages, dpkg checks the dependencies too.
mkdir -p var/lib/dpkg/{info,updates,triggers}
cp /var/lib/dpkg/status var/lib/dpkg
cp /var/lib/dpkg/arch var/lib/dpkg 2>/dev/null || true
echo 1 >var/lib/dpkg/info/format
PATH=$PATH:/usr/sbin:/sbin dpkg --root="$root" --force-not-root --log=/dev/null --install "$packages"/*.deb >errors 2>&1 ||
    { tail errors; false; }

# log K of calcite at 25 C is 1.849 (Plummer & Busenberg 1982).
usr/bin/supcrtne table "CALCITE + H+ = Ca+2 + HCO3-" -T 25C -P 1bar >table
grep -q ' 1\.849' table

lib=$root/usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)
export PKG_CONFIG_SYSROOT_DIR=$root PKG_CONFIG_PATH=$lib/pkgconfig LD_LIBRARY_PATH=$lib
# shellcheck disable=SC2046
{
    cc "$examples/reaction.c" $(pkg-config --cflags --libs supcrtne) -o reaction
    gfortran "$examples/module.f90" $(pkg-config --cflags --libs h2o95) -o module
    gfortran "$examples/old_style.f" $(pkg-config --libs h2o92) -o old_style
}
for example in reaction module old_style; do
    diff <(grep -v '^#' "$examples/$example.expected") <("./$example")
done
