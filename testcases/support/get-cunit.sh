#!/bin/sh
# Writes the flags for CUnit to DIR/cflags and DIR/libs. Where the system has no CUnit, it first unpacks the
# distribution's package into DIR, which needs no root. For a cross compiler it takes the target's package.
set -eu
mkdir -p "$1"
given=$1 # the flags use this form, since the absolute one may hold a blank
dir=$(cd "$1" && pwd)

links() {
    # shellcheck disable=SC2086
    printf '#include <CUnit/CUnit.h>\nint main(void) { return CU_initialize_registry(); }\n' |
        ${CC:-cc} $1 -x c - -x none $2 -o "$dir/probe" 2>/dev/null
}

cflags=
libs=-lcunit
if ! links "$cflags" "$libs"; then
    if ! command -v apt-get >/dev/null; then
        echo "CUnit is missing, and there is no apt-get to fetch it. Install CUnit's development package." >&2
        exit 1
    fi
    echo "CUnit is missing: unpacking libcunit1-dev into $1"
    mkdir -p "$dir/lists/partial" "$dir/cache"
    set -- -qq -o Dir::State::Lists="$dir/lists" -o Dir::Cache="$dir/cache" -o APT::Sandbox::User="$(id -un)"
    case $(${CC:-cc} -dumpmachine) in
    aarch64*) set -- "$@" -o APT::Architecture=arm64 -o APT::Architectures=arm64 ;;
    x86_64*) set -- "$@" -o APT::Architecture=amd64 -o APT::Architectures=amd64 ;;
    esac
    (cd "$dir" && apt-get "$@" update && apt-get "$@" download libcunit1-dev && dpkg -x libcunit1-dev*.deb .)
    rm -rf "$dir/lists" "$dir/cache"
    cflags="-isystem $given/usr/include"
    libs=$(find "$given/usr" -name libcunit.a)
    links "$cflags" "$libs" || { echo "The unpacked CUnit does not link." >&2; exit 1; }
fi
echo "$cflags" >"$dir/cflags"
echo "$libs" >"$dir/libs"
