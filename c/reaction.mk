# libsupcrtne.

# Kernels are compiled for each instruction set, by the rules of water.mk.
REACTION_SOURCES := $(wildcard c/text/*.c c/reaction/*/*.c)
REACTION_KERNELS := $(filter %_kernel.c,$(REACTION_SOURCES))
REACTION_OBJECTS := $(call objects,$(filter-out $(REACTION_KERNELS),$(REACTION_SOURCES))) $(BUILD)/obj/starter_text.o \
	$(foreach target,$(TARGETS),$(REACTION_KERNELS:%.c=$(BUILD)/obj/%.$(target).o))

# Some loops across states are marked "omp simd". That needs no OpenMP library.
$(BUILD)/obj/c/reaction/%.o: ALL_CFLAGS += -fopenmp-simd

$(BUILD)/lib/libsupcrtne.a: $(REACTION_OBJECTS)
$(call shared_file,supcrtne): $(REACTION_OBJECTS) $(call shared,h2o95) $(call exports,supcrtne)

# The starter table is compiled in as bytes, so that supcrtne runs with no files.
$(BUILD)/obj/starter_text.c: reference_tables/starter_species.txt
	@mkdir -p $(@D)
	{ echo '#include "reaction/files/database_forms.h"'; echo 'const unsigned char supcrtne_starter_table_text[] = {'; \
	  od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g'; echo '};'; \
	  echo 'const size_t supcrtne_starter_table_size = sizeof supcrtne_starter_table_text;'; } > $@

$(BUILD)/obj/starter_text.o: $(BUILD)/obj/starter_text.c
	$(CC) $(ALL_CFLAGS) -c $< -o $@

without-fortran: $(BUILD)/lib/libsupcrtne.a $(call shared,supcrtne) $(BUILD)/include/supcrtne.h
