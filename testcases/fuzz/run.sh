#!/bin/sh
# run.sh BUILD SECONDS TARGET...    runs each target that make has built, and prints its count of runs.
# A target starts from its seeds, from what it kept last time, and from $FUZZ_SEEDS/TARGET if that exists.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
build=$(cd "$1" && pwd)
seconds=$2
shift 2
status=0
for target; do
    work=$build/runs/$target
    mkdir -p "$work/corpus" "$work/empty"
    sh "$here/seeds.sh" "$target" "$work/corpus"
    [ ! -d "${FUZZ_SEEDS:-/nonexistent}/$target" ] || cp "$FUZZ_SEEDS/$target"/* "$work/corpus"
    if (cd "$work/empty" && "$build/fuzzers/$target" -max_total_time="$seconds" -max_len=4096 -timeout=120 \
        -close_fd_mask=3 -print_final_stats=1 -artifact_prefix="$work/" "$work/corpus") >"$work/log" 2>&1; then
        echo "$target: $(sed -n 's/^stat::number_of_executed_units: *//p' "$work/log") runs, no find"
    else
        echo "$target: FAILED; see $work/log"
        status=1
    fi
done
exit $status
