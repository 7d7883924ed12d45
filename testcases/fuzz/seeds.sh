#!/bin/sh
# seeds.sh TARGET DIRECTORY    writes a few valid inputs, from which the search starts.
set -eu
starter=$(dirname "$0")/../../reference_tables/starter_species.txt
target=$1
directory=$2
n=0

# Each argument is a printf format, and becomes a file.
seeds() {
    for format; do
        n=$((n + 1))
        # shellcheck disable=SC2059
        printf -- "$format" >"$directory/seed-$n"
    done
}

# The same for command lines, in which a blank parts the arguments and _ stands for a blank.
command_lines() {
    for line; do
        seeds "$(printf %s "$line" | tr ' _' '\n ')"
    done
}

case $target in
text) seeds 'a\r\nb\rc\n\032' '\357\273\277\342\210\2221\302\240' '\377\376a\0=\330\0\336\n\0' '\0a\0\n' '25\260C\200' ;;
number) seeds 300 -.5 +1.e3 1.5D-03 1.7976931348623157e308 4.9e-324 9007199254740993 0.30000000000000004 ;;
values) seeds 25C 0.01,25:100:25C 1,500,1000bar 300:280:-5K 0.8g/cm3 1e3kg/m3 '1atm,2 GPa' 25degC ;;
csv)
    seeds 'id,T_K,P_MPa,x\na,300,0.1,1\n"b,""c""",400,,2\nTotal,700,,3\n' \
        'title\nsep=;\nT (C);rho [g/cm3]\n25,5;0,99\n# note\n' 'temperature\tpressure\nK\tbar\n300\t1 000\n'
    ;;
database)
    grep -v '^#' "$starter" | awk -v to="$directory/seed-" '
        NR == 1 { mark = $0; next }
        /^[a-z]/ && n++ % 3 == 0 { close(file); file = to n; print mark >file }
        file { print >file }'
    quartz=' QUARTZ              SiO2\n Qz                  Si(1)O(2)\n ref:1\n -204646 -217650 9.88 22.688\n 11.22 8.2 -2.7\n 848\n'
    seeds "minerals that do not undergo phase transitions\n***\n$quartz" \
        "$(printf %b "1 0 0 0 0 0\n3 9 9 9 9 9\n$quartz" | sed '1,2s/ *\([0-9]\)/    \1/g' | awk '{ printf "%-90s", $0 }')"
    ;;
obigt)
    header='name,abbrv,formula,state,ref1,model,E_units,G,H,S,Cp,V,a1.a,a2.b,a3.c,a4.d,c1.e,c2.f,omega.lambda,z.T\n'
    berman='name,HfPrTr,SPrTr,VPrTr,k0,k1,k2,k3,k4,k5,k6,v1,v2,v3,v4,Tlambda,Tref,dTdP,l1,l2,DtH,Tmax,Tmin,d0,d1,d2,d3,d4,Vad\n'
    seeds "${header}quartz,Qz,SiO2,cr,,CGL,J,-85,,4,,2,5,0,0,0,0,0,0,848\n\v${header}quartz,,SiO2,cr2,,CGL_Ttr,cal,,-9,4,,3,5,,,,,0,3,900\n" \
        "${header}Ar,,Ar,aq,,AD,J,,,,,,-8,12,0.1,,,,,\nargon,Ar,Ar,gas,,CGL,J,0,,154,,0,20,0,0,0,0,1,-1,2000\n" \
        "${header}\"a, b\",,Mg(OH).2H2O+2,aq,R,HKF,cal,-1,-2,3,4,5,1,1,1,1,1,1,1,2\n\fkey;author;year\nR;A;1\n" \
        "${header}x,,CaO*H2O,cr,,Berman,J,,,,,,,,,,,,,\n\f${berman}x,-9,4,2,8,,,,,,,1,,,,800,400,0.02,1,1,1,900,300,1,,,,,9\n"
    ;;
study)
    seeds 'reaction,T_C,P_bar,property,value,uncertainty,source\nH2O = H+ + OH-,25,sat,logK,-14,,a\nH2O = H+ + OH-,300,900,logK,-10.6,.1,a\nH2O = H+ + OH-,150,sat,pK,11.6,,b\nNa+ + OH-,25,1,V_cm3/mol,-5,,b\nOH-,99,9,Cp_J/mol/K,-90,,b\n' \
        'title\nspecies;G_kJ/mol;S_J/mol/K\nCa+2;-552,8;-56,2\n'
    ;;
formula) seeds 'Ca(1)H(1)C(1)O(3)+(1)' 'Mg2(OH)2(CO3)*3H2O' 'ZnCl4(-2)' CO2,aq 'K(Al.5[SiO4])2++' 'Ca,Mg Fe' ;;
equation)
    seeds 'CALCITE + H+ = Ca+2 + HCO3-' 'title: 2 H2O <=> O2(g) + 2H2,aq' '1/2 quartz -> 0.5 SiO2(aq)' \
        'Al+3,SiO2,aq Ca++' CALCITE
    ;;
library) seeds 'CALCITE = Ca+2 + HCO3-\nwater\nlegacy\n' 'QUARTZ = COESITE\neos\nzd2005\n' 'H2O = H2O,g\nthreads\n2\n' ;;
rxn)
    seeds '# two\nQUARTZ = SiO2,aq\nice: H2O = H2O,g\n' \
        "$(printf '%.0s*\\n' $(seq 13))"'\n 1 1\n\n title\n 1 1 1 1\n    -1.000  CALCITE               CaCO3\n     1.000  Ca+2                  Ca(+2)\n     1.000  CO2,g                 CO2\n     1.000  H2O                   H2O\n'
    ;;
con)
    for body in '0 2 1 0 0\n500 1000 500\n0 100 50' '0 1 2 0 0\n300 400 100\n.5 .7 .1' '1 1 1 0 0\n0 300 100' \
        '0 2 1 1 0\n500 1500 1000\n-1 1 1\n300 800' '0 2 1 0 2\n25 1\n100,500' '1 2 2 0 2\n1\n100'; do
        seeds "a\nb\nc\nd\n$body\n"
    done
    ;;
dialogue)
    typed='2\n1\ntitle\n-1 QUARTZ\n1 SiO2,aq\n0 done\ny\ny\nr.rxn\nt.tab\n'
    seeds "n\nstarter\n1\n3\n${typed}2\nplot\n" "n\nstarter\n1\n2\n${typed}3\nplot\n" \
        "n\nstarter\n3\n1\n2\nn\n1\n1\n500 1000 500\n0 100 50\ny\nc.con\n${typed}2\np\n" \
        "n\nstarter\n3\n1\n2\ny\n1\n500 1000 500\n-3 -2 1\n25 400\nn\n${typed}2\np\n" \
        "n\nstarter\n3\n2\n1\n2\n25\n100\n0\nn\n$typed"
    ;;
h2oi95)
    seeds 'tempk rho\n300 996.5\n' 'showphi\ntempk delta\n647.096 1\n' '# a\ntempk press\n298.15d0 0.1\n' \
        'showdetails3\ntempk press rhog\n500 25 800\n' 'tempk psat\n450\n' 'press tsat\n22\n'
    ;;
h2o95)
    command_lines 'state -T 25C -P 1,9bar --props rho,eps --phase liquid --format json --plot a.png' \
        'state -T 900K --rho 0.8g/cm3 --eos gp1997 --fluid CO2 --threads 2' 'sat -P 1:3:1MPa --water legacy -o a.csv' \
        'compare -T 300,400C -P 1,2kbar --old iapws95+jn91 --new dew --plot a.svg' 'roots -T 500K -P sat --eos ps1994' \
        'limits -P 50MPa --eos sw1989' 'isochore --th 500K --to liquid -T 900K --eos mao2011 --unanchored' \
        'ice -P 5GPa -T 300K' 'refit -T 250K -P 5MPa' 'props --help'
    ;;
supcrtne)
    command_lines 'table QUARTZ_=_SiO2,aq -T 25,99C -P sat --format tab --xy a --water legacy --energy J' \
        'table CALCITE_=_ARAGONITE --logk 0:1:1 --find P -T 25C -P 1:20kbar --minerals original --plot a.png' \
        'table CALCITE --balance --basis Ca+2,CO2,aq -T 500,600C --rho .7,.8g/cm3 --pairs --isotherms -o a.json' \
        'compare H2O_=_H+_+_OH- --grid eq36 --props dG,dV --old iapws95+jn91 --new dew --plot a.svg' \
        'species --element Ca --within Ca,C --class mineral c*l?' 'check --db starter' 'convert --energy J' \
        'export --to phreeqc --elements Si -T 25,50C -P 9bar' 'export --to eq36 --elements C --basis CO3-2' \
        'export --to gwb --elements Na --no-organics --report a'
    ;;
esac
