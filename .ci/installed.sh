#!/usr/bin/env bash
# Installs the present build into an empty prefix, uses it as its users would, and uninstalls it.
set -euo pipefail

trap 'echo "$0:$LINENO: failed: $BASH_COMMAND" >&2' ERR
top=$PWD
examples=$top/testcases/examples
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
prefix=$scratch/prefix
cd "$scratch"

make -sC "$top" install PREFIX="$prefix" >/dev/null
export PATH=$prefix/bin:$PATH PKG_CONFIG_PATH=$prefix/lib/pkgconfig
unset LD_LIBRARY_PATH

# log K of calcite at 25 C is 1.849 (Plummer & Busenberg 1982).
supcrtne table "CALCITE + H+ = Ca+2 + HCO3-" -T 25C -P 1bar >table
grep -q ' 1\.849' table

# ---- Symbols: the shared libraries export just what the headers declare, and the static ones keep to a prefix.
names() {
    nm --defined-only --extern-only "$@" | awk 'NF == 3 { print $3 }' | sort -u
}
declared=$(grep -h '^H2O95_API' "$prefix/include/h2o95.h" | grep -oE 'h2o9[25]_[a-z0-9_]+\(' | tr -d '(')
diff <(grep ^h2o95_ <<<"$declared" | sort) <(names -D "$prefix/lib/libh2o95.so")
diff <(printf '%s\n' "$declared" h2o92_ ideal2_ | sort) <(names -D "$prefix/lib/libh2o92.so")
diff /dev/null <(names "$prefix/lib/libh2o95.a" | grep -v '^h2o95_')
diff <(echo ideal2_) <(names "$prefix/lib/libh2o92.a" | grep -v '^h2o9[25]_')
diff <(sed -n "s/.*name='\(.*\)'.*/\1/p" "$prefix/include/supcrtne.f90" | sort) <(names -D "$prefix/lib/libsupcrtne.so")
diff /dev/null <(names "$prefix/lib/libsupcrtne.a" | grep -v '^supcrtne_')
# Nothing is undefined, and libh2o95 is found beside it.
for directory in "$top/build/lib" "$prefix/lib"; do
    ldd -r "$directory/libsupcrtne.so" >needed 2>&1
    grep -qF "=> $directory/libh2o95.so" needed
    diff /dev/null <(grep 'undefined symbol' needed)
done
for library in libh2o95 libh2o92 libsupcrtne; do
    soname=$(objdump -p "$prefix/lib/$library.so" | awk '$1 == "SONAME" { print $2 }')
    [[ $soname == "$library".so.[0-9]* ]]
    [ -e "$prefix/lib/$soname" ]
done

# ---- Examples. Each *.expected holds published values, and says whose.
prints() {
    "${@:2}" >output
    diff <(grep -v '^#' "$examples/$1.expected") output
}
strict=(-Wall -Wextra -Werror)
# shellcheck disable=SC2046
{
    ${CC:-cc} -std=c11 -pedantic "${strict[@]}" "$examples/water.c" $(pkg-config --cflags --libs h2o95) -o water
    ${CC:-cc} -static "$examples/water.c" $(pkg-config --static --cflags --libs h2o95) -o static
    gfortran -std=f2008 "${strict[@]}" "$examples/module.f90" $(pkg-config --cflags --libs h2o95) -o module
    gfortran "${strict[@]}" -ffpe-trap=invalid,zero,overflow "$examples/old_style.f" $(pkg-config --libs h2o92) -o old_style
    gfortran "$examples/old_style.f" "$prefix/lib/libh2o92.a" -o old_static
    ${CC:-cc} -std=c11 -pedantic "${strict[@]}" "$examples/reaction.c" $(pkg-config --cflags --libs supcrtne) -o reaction
    ${CC:-cc} -static "$examples/reaction.c" $(pkg-config --static --cflags --libs supcrtne) -o static_reaction
    gfortran -std=f2008 "${strict[@]}" -fopenmp -ffpe-trap=invalid,zero,overflow "$examples/cells.f90" \
        $(pkg-config --cflags --libs supcrtne) -o cells
}
cmake -S "$examples" -B cmake -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build cmake >/dev/null
for example in water module old_style reaction cells; do
    prints $example ./$example
    prints $example cmake/$example
done
prints water ./static
prints reaction ./static_reaction
prints old_style ./old_static
prints batch python3 "$examples/batch.py" "$prefix/lib/libh2o95.so"

# ---- Manual pages and completion have every command and flag of --help.
completions() {
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
    _h2o95_complete "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    printf '%s\n' "${COMPREPLY[@]}" | sort
}
for program in h2o95 supcrtne; do
    # shellcheck disable=SC1090
    . "$prefix/share/bash-completion/completions/$program"
    groff -man -ww -Tascii -P-cbou "$prefix/share/man/man1/$program.1" >page 2>warnings
    diff /dev/null warnings
    for command in $(completions $program '' | grep -v ^-); do
        sed -n "/^   $command\$/,/^ *Examples:/p" page >section
        for flag in $(completions $program "$command" --) --help; do
            grep -qE -- "^ +(-., )?$flag( |\$)" section
        done
    done
done
diff <(completions supcrtne ta) <(echo table)
diff <(completions h2o95 state --die) <(echo --dielectric)
diff <(completions h2o95 state --water '') <(printf '%s\n' dew iapws legacy)

# ---- Staging gives the same files, none of which names the stage. Uninstalling leaves no file.
stage="$scratch/a stage"
make -sC "$top" install DESTDIR="$stage" PREFIX="$prefix" >/dev/null
diff -r --no-dereference "$prefix" "$stage$prefix"
make -sC "$top" uninstall DESTDIR="$stage" PREFIX="$prefix" >/dev/null
[ -x "$prefix/bin/h2o95" ]
make -sC "$top" uninstall PREFIX="$prefix" >/dev/null
diff /dev/null <(find "$prefix" "$stage" ! -type d)
