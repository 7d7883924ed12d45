#!/usr/bin/env bash
# The threaded suites under ThreadSanitizer. gcc 12's runtime fails where addresses are widely randomised.
set -euo pipefail

export TSAN_OPTIONS=halt_on_error=1:exitcode=99
H2O95_TEST_THIN=100 setarch -R make -s test BUILD=build/ci/threads \
    CFLAGS='-O0 -g1 -fsanitize=thread' LDFLAGS=-fsanitize=thread ONLY=threads
