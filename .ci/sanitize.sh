#!/usr/bin/env bash
# Every suite under AddressSanitizer and UBSan. A report ends the program with a status that no test expects.
set -euo pipefail

checks=-fsanitize=address,undefined,float-cast-overflow
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1
H2O95_TEST_THIN=25 make -s test BUILD=build/ci/sanitize \
    CFLAGS="-O1 -g1 $checks -fno-sanitize-recover=all" LDFLAGS="$checks"
