# The species models run across a grid in loops marked "omp simd". That needs no OpenMP library.
$(BUILD)/obj/c/species/%.o: ALL_CFLAGS += -fopenmp-simd
