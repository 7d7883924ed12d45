#!/bin/sh
# install.sh install|uninstall, from make, which sets the variables. Both walk the one list at the end.
set -eu
action=$1
umask 022
major=${VERSION%%.*}
[ "$SYSTEM" != windows ] || { echo 'Windows has nothing to install: unpack what "make windows" packs' >&2; exit 1; }

# The installed files name these directories, so each must be absolute. Some shells leave a ~ to us.
absolute() {
    case $1 in
    /* | '') printf '%s\n' "$1" ;;
    \~ | \~/*) printf '%s\n' "$HOME${1#?}" ;;
    *) printf '%s\n' "$PWD/$1" ;;
    esac | tr -s /
}
DESTDIR=$(absolute "$DESTDIR") PREFIX=$(absolute "$PREFIX") BINDIR=$(absolute "$BINDIR")
LIBDIR=$(absolute "$LIBDIR") INCLUDEDIR=$(absolute "$INCLUDEDIR") FMODDIR=$(absolute "$FMODDIR")
DATADIR=$(absolute "$DATADIR") MANDIR=$(absolute "$MANDIR")

# pkg-config drops -I/usr/include, and gfortran does not look there for modules.
[ -n "$FMODDIR" ] || [ "$INCLUDEDIR" != /usr/include ] || FMODDIR=$LIBDIR/h2o95
FMODDIR=${FMODDIR:-$INCLUDEDIR}

# Outside the system's own directories, a host finds the library at run time only by a stored path.
case ${RPATH:-$LIBDIR} in
no | /usr/lib* | /lib*) run_path= ;;
*) run_path=" -Wl,-rpath,\${libdir}" ;;
esac

[ "$SYSTEM" != macos ] || export SONAMEFOLDER=@rpath/

# fill TEMPLATE [NAME=TEXT...] prints the template with each @NAME@ replaced.
fill() {
    template=c/package/$1
    shift
    env "$@" awk '{
        for (done = ""; match($0, /@[A-Z]+@/); $0 = substr($0, RSTART + RLENGTH))
            done = done substr($0, 1, RSTART - 1) ENVIRON[substr($0, RSTART + 1, RLENGTH - 2)]
        print done $0
    }' "$template"
}

escaped() {
    printf '%s\n' "$1" | sed 's/[ #"\\]/\\&/g'
}

# pkg_config_file NAME DESCRIPTION [REQUIRED]
pkg_config_file() {
    fill library.pc.in NAME="$1" DESCRIPTION="$2" REQUIRES="${3:-}" RUNPATH="$run_path" \
        PREFIX="$(escaped "$PREFIX")" LIBDIR="$(escaped "$LIBDIR")" \
        INCLUDEDIR="$(escaped "$INCLUDEDIR")" FMODDIR="$(escaped "$FMODDIR")"
}

# shellcheck disable=SC2086
manual_page() {
    overview=$($EMULATOR "$BUILD/bin/$1" --help)
    {
        printf '%s\n' "$overview"
        for name in $(printf '%s\n' "$overview" | sed -n '/^Commands:/,/^$/s/^  \([^ ]*\).*/\1/p'); do
            $EMULATOR "$BUILD/bin/$1" "$name" --help
        done
    } | awk -v program="$1" -v version="$VERSION" -v programs="$PROGRAMS" -f c/package/manual.awk
}

# put MODE PATH COMMAND... installs what the command prints, or removes the file. The old file is replaced and
# not overwritten, since a program may be running from it.
put() {
    mode=$1 path=$DESTDIR$2
    shift 2
    echo "$action $path"
    if [ "$action" = uninstall ]; then
        rm -f "$path"
        return
    fi
    mkdir -p "${path%/*}"
    trap 'rm -f "$path.new"' EXIT
    if [ "$mode" = link ]; then
        ln -sf "$1" "$path.new"
    else
        "$@" >"$path.new"
        chmod "$mode" "$path.new"
    fi
    mv -f "$path.new" "$path"
}

for program in $PROGRAMS; do
    put 755 "$BINDIR/$program" cat "$BUILD/bin/$program"
    put 644 "$MANDIR/man1/$program.1" manual_page "$program"
    put 644 "$DATADIR/bash-completion/completions/$program" fill completion.bash PROGRAM="$program"
done
for name in h2o95 h2o92 supcrtne; do
    put 644 "$LIBDIR/lib$name.a" cat "$BUILD/lib/lib$name.a"
    [ $name != h2o92 ] || [ "$SYSTEM" = elf ] || continue
    put 755 "$LIBDIR/lib$name$SHAREDFILE" cat "$BUILD/lib/lib$name$SHAREDFILE"
    put link "$LIBDIR/lib$name$SHAREDMAJOR" "lib$name$SHAREDFILE"
    put link "$LIBDIR/lib$name$SHARED" "lib$name$SHAREDMAJOR"
done
for package in h2o95 supcrtne; do
    put 644 "$INCLUDEDIR/$package.h" cat "c/include/$package.h"
    put 644 "$FMODDIR/$package.mod" cat "$BUILD/include/$package.mod"
    put 644 "$LIBDIR/cmake/$package/${package}Config.cmake" fill "${package}Config.cmake.in" MAJOR="$major"
    put 644 "$LIBDIR/cmake/$package/${package}ConfigVersion.cmake" fill ConfigVersion.cmake.in MAJOR="$major"
done
put 644 "$INCLUDEDIR/h2o95.f90" cat fortran_shim/h2o95.f90
put 644 "$INCLUDEDIR/supcrtne.f90" cat "$BUILD/include/supcrtne.f90"
put 644 "$LIBDIR/pkgconfig/h2o95.pc" pkg_config_file h2o95 "Properties of water from IAPWS-95 and its companions"
put 644 "$LIBDIR/pkgconfig/h2o92.pc" pkg_config_file h2o92 "The drop-in for SUPCRT92's H2O92, with all of h2o95"
put 644 "$LIBDIR/pkgconfig/supcrtne.pc" pkg_config_file supcrtne "Standard properties of species and reactions" h2o95
put 644 "$DATADIR/doc/h2o95/LICENSE" cat LICENSE

if [ "$action" = uninstall ]; then
    rmdir "$DESTDIR$LIBDIR/cmake/h2o95" "$DESTDIR$LIBDIR/cmake/supcrtne" "$DESTDIR$LIBDIR/h2o95" \
        "$DESTDIR$DATADIR/doc/h2o95" 2>/dev/null || true
fi
