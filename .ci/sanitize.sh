#!/usr/bin/env bash
# The suites under AddressSanitizer and UBSan. A report ends the program with a status that no test expects.
# AddressSanitizer's also go to files, so that one from the middle of a pipeline is not missed.
set -euo pipefail

reports=$PWD/build/ci/sanitize/reports
rm -rf "$reports"
mkdir -p "$reports"
trap 'find "$reports" -type f -exec cat {} +' EXIT

checks=-fsanitize=address,undefined,float-cast-overflow
# A small quarantine halves the time, much of which goes on fresh pages.
export ASAN_OPTIONS="exitcode=99:quarantine_size_mb=8:log_path='$reports/report'"
export UBSAN_OPTIONS=exitcode=99:print_stacktrace=1
export H2O95_TEST_SKIPS=$PWD/.ci/sanitize-skipped.txt
H2O95_TEST_THIN=100 make -s test BUILD=build/ci/sanitize CFLAGS="-O1 -g1 $checks -fno-sanitize-recover=all" \
    LDFLAGS="$checks"
[ -z "$(ls -A "$reports")" ]
