#!/usr/bin/env bash
# The threaded suites under ThreadSanitizer. gcc 12's runtime fails where addresses are widely randomised.
set -euo pipefail

export TSAN_OPTIONS=halt_on_error=1:exitcode=99
setarch -R make -s test BUILD=build/ci/threads \
    CFLAGS='-Og -g1 -fsanitize=thread' LDFLAGS=-fsanitize=thread ONLY=threads
