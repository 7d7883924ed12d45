# The Fortran programs that the tests run. They trap floating-point exceptions, as some hosts do, and name no
# library but ours.

FORTRAN_TESTS := $(addprefix $(BUILD)/test/,host host_shared choosing_host library_user library_user_h2o92 reaction_host)

$(BUILD)/test/host: testcases/fortran/host.f90 $(BUILD)/lib/libh2o92.a
$(BUILD)/test/host_shared: testcases/fortran/host.f90 $(BUILD)/lib/libh2o92.so
$(BUILD)/test/choosing_host: testcases/fortran/choosing_host.f90 $(BUILD)/lib/libh2o92.a
$(BUILD)/test/library_user: testcases/fortran/library_user.f90 $(BUILD)/lib/libh2o95.a
$(BUILD)/test/library_user_h2o92: testcases/fortran/library_user.f90 $(BUILD)/lib/libh2o92.a
$(BUILD)/test/reaction_host: testcases/fortran/reaction_host.f90 $(BUILD)/lib/libsupcrtne.a $(BUILD)/lib/libh2o95.a

$(FORTRAN_TESTS): $(MODULES)
	@mkdir -p $(@D)
	$(FC) $(ALL_FFLAGS) -ffpe-trap=invalid,zero,overflow -I$(BUILD)/include $(LDFLAGS) $(filter-out %.mod,$^) -o $@

test: $(FORTRAN_TESTS)
