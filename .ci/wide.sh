#!/usr/bin/env bash
# The AVX-512 kernel's eight-lane logic, on any processor.
set -euo pipefail

H2O95_TEST_THIN=100 make -s test-water BUILD=build/ci/wide CFLAGS=-O1 \
    CPPFLAGS='-DPACK_WIDTH=8 -DLANE_PLAIN -Wno-psabi' ONLY='water threads'
