#!/bin/sh
# Rewrites the tables of DIRECTORY/choosing-a-model.md, each between its two marks, and their pictures in
# DIRECTORY/figures. h2o95 and supcrtne must be on PATH. The table of slop16 stays as it is unless $SLOP16 gives
# the path of that database.
set -eu
docs=$1
export LC_ALL=C
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

saturation='-T 0.01,25:350:25C -P sat'
cool='-T 25:600:25C -P 500:5000:500bar'
hot='-T 625:1000:25C -P 500:5000:500bar'
ionization='H2O = H+ + OH-'

# Runs a command into a CSV file, and shows its messages only if it fails. A quoted first cell may hold commas,
# so it is emptied.
csv() {
    name=$1
    shift
    "$@" --format csv >"$work/raw" 2>"$work/messages" || { cat "$work/messages" >&2; exit 1; }
    sed 's/^"[^"]*"//' "$work/raw" >"$work/$name"
}

column() {
    awk -F, -v name="$2" '
        NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) k = i; next }
        k { print $k }' "$work/$1"
}

# A table cell: the value of largest size in a column, with its sign.
largest() {
    column "$1" "$2" | awk -v form="$3" '
        $1 != "" && (!n++ || $1 * $1 > top * top) { top = $1 }
        END { if (!n) exit 1; cell = sprintf(form, top); printf " %s |", cell ~ /[1-9]/ ? cell : substr(cell, 2) }'
}

water_table() {
    echo '| property | saturated liquid | to 600 °C | 625 to 1000 °C |'
    echo '|---|--:|--:|--:|'
    while IFS='|' read -r label property header form; do
        printf '| %s |' "$label"
        for states in "$saturation" "$cool" "$hot"; do
            csv water h2o95 compare $states --props "$property"
            largest water "$header" "$form"
        done
        echo
    done <<'END'
density, %|rho|rho_change_%|%+.2f
Gibbs energy, kJ/mol|G_app|G_app_change_kJ/mol|%+.3f
enthalpy, kJ/mol|H_app|H_app_change_kJ/mol|%+.3f
heat capacity, %|cp|cp_change_%|%+.1f
viscosity, %|viscosity|viscosity_change_%|%+.1f
dielectric constant, %|eps|eps_change_%|%+.1f
Born function Q, %|Q|Q_change_%|%+.1f
Debye-Hückel slope Aphi, %|Aphi|Aphi_change_%|%+.1f
END
}

reaction_table() {
    echo '| reaction | saturation | to 600 °C | 625 to 1000 °C |'
    echo '|---|--:|--:|--:|'
    while read -r reaction; do
        printf '| `%s` |' "$reaction"
        for states in "$saturation" "$cool" "$hot"; do
            csv reaction supcrtne compare "$reaction" $states "$@"
            largest reaction logK_change %+.3f
        done
        echo
    done <<END
$ionization
CO2,aq + H2O = HCO3- + H+
NaCl,aq = Na+ + Cl-
CALCITE + H+ = Ca+2 + HCO3-
ANHYDRITE = Ca+2 + SO4-2
QUARTZ = SiO2,aq
BRUCITE = PERICLASE + H2O
END
}

# The dissolution of every mineral of slop16 that has a G, into these ions. Names in ",cr" are organic solids.
basis=Na+,K+,Cs+,Ag+,Au+,Cu+,Mg+2,Ca+2,Sr+2,Ba+2,Mn+2,Fe+2,Co+2,Ni+2,Zn+2,Cd+2,Hg+2,Sn+2,Pb+2,Pd+2,Pt+2,Al+3,SiO2,aq
basis=$basis,HCO3-,SO4-2,HPO4-2,F-,Cl-

# A table cell: the median and the greatest, over the reactions, of each one's largest size in a column.
spread() {
    column slop "$1" | paste -d' ' "$work/names" - | awk '
        NF == 2 { size = $2 < 0 ? -$2 : $2; if (!($1 in top) || size > top[$1]) top[$1] = size }
        END { for (name in top) printf "%.6f %s\n", top[name], name }' | sort -n | awk '
        { size[NR] = $1; name = $2 }
        END { printf " %.3f (%.2f, %s) |", size[int((NR + 1) / 2)], size[NR], tolower(name) }'
}

slop_table() {
    supcrtne species --db "$SLOP16" --class mineral --format csv 2>/dev/null |
        sed '1d; s/,mineral,.*//; s/"//g; /,cr$/d' | while read -r name; do
        supcrtne table --db "$SLOP16" "$name" --basis "$basis" -T 25C -P 1bar >"$work/raw" 2>"$work/messages" &&
            ! grep -q 'suspect\|no G' "$work/raw" && echo "$name"
    done >"$work/minerals" || true
    echo "| $(wc -l <"$work/minerals") minerals | equation of state | dielectric model |"
    echo '|---|--:|--:|'
    while IFS='|' read -r label states; do
        csv slop supcrtne compare --db "$SLOP16" --rxn "$work/minerals" --basis "$basis" $states
        sed '1d; s/^"//; s/ .*//' "$work/raw" >"$work/names"
        echo "| $label |$(spread logK_change_eos)$(spread logK_change_dielectric)"
    done <<END
saturation to 200 °C|-T 0.01,25:200:25C -P sat
saturation to 300 °C|-T 0.01,25:300:25C -P sat
saturation|$saturation
to 600 °C|$cool
625 to 1000 °C|$hot
END
}

# pKw of IAPWS R11-07 (Bandura & Lvov 2006), from the T and density in each row of h2o95's table. The library has
# only the later edition.
pkw_2007() {
    column water rho_kg/m3 >"$work/rho"
    column water T_K | paste -d, - "$work/rho" | awk -F, '
        function log10(x) { return log(x) / log(10) }
        $2 == "" { print ""; next }
        {
            T = $1; D = $2 / 1000
            Z = D * exp(-0.864671 + 8659.19 / T - 22786.2 * D ^ (2 / 3) / T ^ 2)
            gas = 0.61415 + 48251.33 / T - 67707.93 / T ^ 2 + 10102100 / T ^ 3
            shell = log10(1 + Z) - Z / (1 + Z) * D * (0.642044 - 56.8534 / T - 0.375754 * D)
            print -12 * shell + gas + 2 * log10(0.018015268)
        }'
}

pkw_2024() {
    column water pKw
}

pkw_table() {
    echo '| reference | water | saturation | to 600 °C | 625 to 1000 °C |'
    echo '|---|---|--:|--:|--:|'
    for year in 2007 2024; do
        for models in '--water legacy' '--dielectric jn91' '--water iapws'; do
            printf '| R11-%s | `%s` |' "${year#20}" "$models"
            for states in "$saturation" "$cool" "$hot"; do
                csv reaction supcrtne table "$ionization" $states $models
                csv water h2o95 state --from "$work/reaction" --phase liquid --props rho,pKw
                column reaction logK >"$work/logK"
                "pkw_$year" | paste -d, "$work/logK" - | awk -F, '
                    $1 != "" && $2 != "" { d = $1 + $2; if (d < 0) d = -d; sum += d; n++; if (d > top) top = d }
                    END { printf " %.3f (%.3f) |", sum / n, top }'
            done
            echo
        done
    done
}

water_table >"$work/table-water"
reaction_table >"$work/table-reactions"
reaction_table --dielectric jn91 >"$work/table-reactions-jn91"
pkw_table >"$work/table-pkw"
[ -z "${SLOP16:-}" ] || slop_table >"$work/table-slop16"
awk -v work="$work" -v slop="${SLOP16:-}" '
    $0 == "<!-- end -->" { inside = 0 }
    !inside { print }
    $1 == "<!--" && $2 ~ /^table-/ && (slop != "" || $2 != "table-slop16") {
        inside = 1
        print ""
        while ((getline line <(work "/" $2)) > 0) print line
        print ""
    }' "$docs/choosing-a-model.md" >"$work/page"

plane='-T 0:1000:12.5C -P 100:5000:100bar'
csv water h2o95 compare $plane --plot "$work/water-change.png"
csv reaction supcrtne compare "$ionization" $plane --plot "$work/ionization-change.png"
csv reaction supcrtne compare "$ionization" -T 0.01,5:350:5C -P sat --plot "$work/ionization-change-saturation.png"

mkdir -p "$docs/figures"
sh "$(dirname "$0")/figures.sh" "$work"/*.png
cp "$work/page" "$docs/choosing-a-model.md"
