# The Fortran programs that the tests run. They trap floating-point exceptions, as some hosts do, and name no
# library but ours.

FORTRAN_TESTS := host choosing_host library_user library_user_h2o92 reaction_host $(if $(filter elf,$(SYSTEM)),host_shared)
FORTRAN_TESTS := $(FORTRAN_TESTS:%=$(BUILD)/test/%$(EXE))

$(BUILD)/test/host$(EXE): testcases/fortran/host.f90 $(BUILD)/lib/libh2o92.a
$(BUILD)/test/host_shared$(EXE): testcases/fortran/host.f90 $(BUILD)/lib/libh2o92.so
$(BUILD)/test/choosing_host$(EXE): testcases/fortran/choosing_host.f90 $(BUILD)/lib/libh2o92.a
$(BUILD)/test/library_user$(EXE): testcases/fortran/library_user.f90 $(BUILD)/lib/libh2o95.a
$(BUILD)/test/library_user_h2o92$(EXE): testcases/fortran/library_user.f90 $(BUILD)/lib/libh2o92.a
$(BUILD)/test/reaction_host$(EXE): testcases/fortran/reaction_host.f90 $(BUILD)/lib/libsupcrtne.a $(BUILD)/lib/libh2o95.a

$(FORTRAN_TESTS): $(MODULES)
	@mkdir -p $(@D)
	$(FC) $(ALL_FFLAGS) -ffpe-trap=invalid,zero,overflow -I$(BUILD)/include $(LDFLAGS) $(filter-out %.mod,$^) -o $@

.PHONY: fortran-tests
test fortran-tests: $(FORTRAN_TESTS)
