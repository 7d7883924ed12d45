#!/usr/bin/env bash
# The baseline kernel on ARM, under emulation.
set -euo pipefail

make -s test-water BUILD=build/ci/aarch64 CC=aarch64-linux-gnu-gcc AR=aarch64-linux-gnu-ar LDFLAGS=-static \
    EMULATOR=qemu-aarch64 ONLY=water
