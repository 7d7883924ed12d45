#!/usr/bin/env bash
# Times supcrtne beside SUPCRT92, as whole processes. Both are given the same answers, and write the table of
# 50 six-species reactions on 21 isobars of 75 temperatures. The runs alternate, and the best of each counts.
#
#     testcases/table-speed.sh SUPCRT92 DPRONS92.DAT [SUPCRTNE [RUNS]]
#
# SUPCRT92 is the built original. The H2O95_* variables choose supcrtne's water.
set -eu
shopt -s inherit_errexit
[ $# -ge 2 ] || { sed -n '2,7s/^# \{0,1\}//p' "$0" >&2; exit 2; }

absolute() { (cd "$(dirname "$1")" && echo "$PWD/$(basename "$1")"); }
original=$(absolute "$1")
database=$(absolute "$2")
ours=$(absolute "${3:-build/bin/supcrtne}")
runs=${4:-20}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
ln -s "$database" dprons92.dat

# The whole grid is within the range of the HKF equations, so that every row has numbers.
printf '\n\n\n\n0 2 1 0 0\n1000 5000 200\n10 602 8\n' >speed.con

# Two minerals, three solutes and water. They need not balance to take the same time.
awk 'BEGIN {
    minerals = split("QUARTZ CALCITE ALBITE ANORTHITE K-FELDSPAR MUSCOVITE KAOLINITE DOLOMITE DIOPSIDE " \
                     "FORSTERITE TALC MAGNETITE HEMATITE PYRITE ANHYDRITE CORUNDUM BRUCITE", mineral)
    solutes = split("H+ Na+ K+ Ca+2 Mg+2 Fe+2 Al+3 Cl- OH- HCO3- CO3-2 SO4-2 HS- SiO2,aq CO2,aq O2,aq " \
                    "H2S,aq NaCl,aq Cu+", solute)
    for (k = 0; k < 14; k++) print ""
    print " 50 1"
    for (r = 0; r < 50; r++) {
        printf "\n reaction %d\n 2 3 0 1\n", r + 1
        for (k = 0; k < 2; k++) printf " %9.3f  %s\n", 2 * k - 1, mineral[(r + 5 * k) % minerals + 1]
        for (k = 0; k < 3; k++) printf " %9.3f  %s\n", k ? k : -2, solute[(r + 7 * k) % solutes + 1]
        printf " %9.3f  H2O\n", 1
    }
}' >speed.rxn
printf 'y\n2\nspeed.con\n1\nspeed.rxn\nspeed.tab\n1\n' >answers

# The wall, user and system seconds of one run.
time_of() {
    rm -f speed.tab
    local TIMEFORMAT='%3R %3U %3S'
    { time "$1" <answers >log 2>&1; } 2>&1
    [ "$(wc -l <speed.tab)" -gt 157500 ] || { echo "$1 did not write the whole table" >&2; exit 1; }
}

export LC_ALL=C
for ((run = 0; run < runs; run++)); do
    old=$(time_of "$original")
    new=$(time_of "$ours")
    echo "$old $new" >>"times"
done
awk '
    function keep(name, seconds) { if (NR == 1 || seconds < best[name]) best[name] = seconds }
    function show(name, old, new) {
        printf "%s: SUPCRT92 %.0f ms, supcrtne %.0f ms, %.1f times as fast\n", name, 1000 * old, 1000 * new, old / new
    }
    { keep("old wall", $1); keep("old cpu", $2 + $3); keep("new wall", $4); keep("new cpu", $5 + $6) }
    END { show("wall time", best["old wall"], best["new wall"]); show("CPU time", best["old cpu"], best["new cpu"]) }
' times
