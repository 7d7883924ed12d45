# make test-windows    the command-line suites and the Fortran hosts, built for Windows and run under Wine

.PHONY: test-windows windows-tests

test-windows: windows-build $(BUILD)/test/suites $(PROGRAMS)
	$(MAKE) windows-tests $(WINDOWS_TOOLS) LDFLAGS=-static
	sh testcases/windows/run.sh $(BUILD) $(WINDOWS_BUILD) $(ONLY)

# The rest is for the make that test-windows starts, whose compiler is mingw-w64.
windows-tests: fortran-tests $(BUILD)/test/dll_user.exe $(BUILD)/test/gnuplot.exe $(BUILD)/test/curl.exe

$(BUILD)/test/dll_user.exe: $(call shared,supcrtne)
$(BUILD)/test/%.exe: testcases/windows/%.c
	@mkdir -p $(@D)
	$(CC) $(SOURCE_FLAGS) $(WARNINGS) -municode $< -L$(BUILD)/lib $(if $(filter dll_user,$*),-lsupcrtne -lh2o95) -o $@
