#!/usr/bin/env bash
# The baseline kernel on ARM, under emulation.
set -euo pipefail

H2O95_TEST_THIN=100 make -s test-water BUILD=build/ci/aarch64 CC=aarch64-linux-gnu-gcc AR=aarch64-linux-gnu-ar LDFLAGS=-static \
    EMULATOR=qemu-aarch64 ONLY=water
