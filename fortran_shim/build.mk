# libh2o92, which holds all of libh2o95, and the Fortran modules.
# make fortran-module    writes fortran_shim/h2o95.f90 again from the C header. That file is kept in
#                        the tree because users of other compilers take it from there.

.PHONY: fortran-module

DROP_IN_OBJECTS := $(call objects,$(wildcard fortran_shim/*.c supcrt_patch/*.c) fortran_shim/subroutines.f90)

$(BUILD)/obj/%.o: %.f90
	@mkdir -p $(@D)
	$(FC) $(ALL_FFLAGS) -c $< -o $@

$(BUILD)/lib/libh2o92.a: $(DROP_IN_OBJECTS) $(WATER_OBJECTS)

# Elsewhere a shared library cannot be sure of finding its host's COMMON: see supcrt_patch/reference.c.
ifeq ($(SYSTEM),elf)
$(call shared_file,h2o92): $(DROP_IN_OBJECTS) $(WATER_OBJECTS)
all: $(call shared,h2o92)
endif

$(BUILD)/include/supcrtne.f90: c/include/supcrtne.h fortran_shim/module.awk
	@mkdir -p $(@D)
	awk -f fortran_shim/module.awk $< >$@

# A module has no procedures of its own, so there is no object to link. The compiler leaves an unchanged .mod
# file alone, hence the touch.
MODULES := $(BUILD)/include/h2o95.mod $(BUILD)/include/supcrtne.mod
$(BUILD)/include/h2o95.mod: fortran_shim/h2o95.f90
$(BUILD)/include/supcrtne.mod: $(BUILD)/include/supcrtne.f90
$(BUILD)/include/supcrtne.mod: ALL_FFLAGS += -std=f2018
$(MODULES):
	@mkdir -p $(@D)
	$(FC) $(ALL_FFLAGS) -fsyntax-only -J$(@D) $< && touch $@

fortran-module:
	@mkdir -p $(BUILD)
	awk -f fortran_shim/module.awk c/include/h2o95.h >$(BUILD)/h2o95.f90 && mv $(BUILD)/h2o95.f90 fortran_shim/

all: $(BUILD)/lib/libh2o92.a $(MODULES)
