# The species models run across a grid in loops marked "omp simd". That needs no OpenMP library. Under a
# sanitizer clang cannot vectorise them, and would warn of each; gcc ignores the second flag.
$(BUILD)/obj/c/species/%.o: ALL_CFLAGS += -fopenmp-simd -Wno-pass-failed
