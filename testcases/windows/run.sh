#!/bin/sh
# run.sh BUILD WINDOWS_BUILD [SUITE_PREFIX...]    this system's test runner drives the .exe files through Wine.
set -eu
native=$(cd "$1" && pwd) windows=$(cd "$2" && pwd)
shift 2

# Debian's "wine" is a script that complains of the lack of 32-bit Wine.
wine=${WINE:-$(PATH=/usr/lib/wine:$PATH command -v wine64 || command -v wine)}
server=${WINESERVER:-$(PATH=/usr/lib/wine:$PATH command -v wineserver)}
export WINEPREFIX="${WINEPREFIX:-$windows/wine}" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe='

# With its server and services left running, Wine starts a program many times faster.
mkdir -p "$WINEPREFIX"
"$server" -p 2>/dev/null || true
trap '"$server" -k' EXIT
"$wine" wineboot </dev/null >/dev/null 2>&1

# The suites see a build whose programs are these scripts. Wine reads names in the encoding of the locale.
stand_in=$windows/through-wine
rm -rf "$stand_in"
mkdir -p "$stand_in/bin" "$stand_in/test"
ln -s "$windows/include" "$stand_in/include"
for program in "$windows"/bin/*.exe "$windows"/test/*.exe; do
    script=$stand_in${program#"$windows"}
    case $script in
    */test/*.exe) form='#!/bin/bash\nset -o pipefail\nLC_ALL=C.UTF-8 "%s" "%s" "$@" | tr -d "\\r"\n' ;; # Fortran writes CR LF
    *) form='#!/bin/sh\nLC_ALL=C.UTF-8 exec "%s" "%s" "$@"\n' ;;
    esac
    # shellcheck disable=SC2059
    printf "$form" "$wine" "$program" >"${script%.exe}"
    chmod +x "${script%.exe}"
done
# Windows has only the static drop-in.
ln -s host "$stand_in/test/host_shared"

status=0
[ $# -gt 0 ] || WINE=$wine LC_ALL=C.UTF-8 python3 testcases/windows/checks.py "$native" "$windows" || status=1

# shellcheck disable=SC2046
[ $# -gt 0 ] || set -- $(sed -n 's/^TEST(\([a-z0-9_]*\),.*/\1/p' testcases/cli/*.c | sort -u)
H2O95_TEST_SKIPS=testcases/windows/skipped.txt "$native/test/suites" "$stand_in" "$@"
exit $status
