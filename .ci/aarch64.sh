# The baseline kernel on ARM, under emulation.

make -s test-water BUILD=build/ci/aarch64 CC=aarch64-linux-gnu-gcc AR=aarch64-linux-gnu-ar LDFLAGS=-static \
    EMULATOR=qemu-aarch64
