#!/usr/bin/env bash
# Times supcrtne refit as a whole process. The best of the runs counts.
#
#     testcases/refit-speed.sh DATABASE [SUPCRTNE [RUNS]]
set -eu
[ $# -ge 1 ] || { sed -n '2,4s/^# \{0,1\}//p' "$0" >&2; exit 2; }
export LC_ALL=C
TIMEFORMAT=%3R
ours=${2:-build/bin/supcrtne}

for region in 350 600; do
    "$ours" refit --db "$1" --region "$region" -o /dev/null >/dev/null
    for ((run = 0; run < ${3:-5}; run++)); do
        { time "$ours" refit --db "$1" --region "$region" -o /dev/null >/dev/null 2>&1; } 2>&1
    done | sort -n | sed -n "1s/.*/region $region: & s/p"
done
