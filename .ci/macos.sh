#!/usr/bin/env bash
# macos.sh [aarch64] [x86_64]    the C sources compile and link for a Mac, with zig's clang and its stubs of the
# system's libraries. Nothing is run, so nothing is optimized.
set -euo pipefail

zig="${ZIG:-$PWD/build/ci/python/bin/python -m ziglang}"
export ZIG_GLOBAL_CACHE_DIR=$PWD/build/ci/zig ZIG_LOCAL_CACHE_DIR=$PWD/build/ci/zig
for processor in "${@:-aarch64}"; do
    build=build/ci/macos-$processor cc="$zig cc -target $processor-macos"
    # shellcheck disable=SC2046
    make -s without-fortran $(for source in fortran_shim/*.c supcrt_patch/*.c; do echo "$build/obj/${source%.c}.o"; done) \
        BUILD=$build CC="$cc" AR="$zig ar" CFLAGS='-O0 -g0 -fno-sanitize=undefined'
    # A host with no COMMON /refval/ links with the drop-in.
    $cc -Ic/include testcases/examples/water.c $build/obj/{fortran_shim,supcrt_patch}/*.o $build/lib/libh2o95.a -o $build/host
    $cc -Ic/include testcases/examples/reaction.c -L$build/lib -lsupcrtne -o $build/reaction
done
