# The two programs.

# What they share. It is never installed.
CLI_LIBRARY := $(BUILD)/obj/libcli.a
$(CLI_LIBRARY): $(call objects,$(filter-out $(OTHER_SOURCES),$(wildcard $(patsubst %,c/cli/%/*.c,system report common))))
	@mkdir -p $(@D)
	rm -f $@ && $(AR) rcs $@ $^

TOOLS_LIBRARIES := $(CLI_LIBRARY) $(BUILD)/lib/libsupcrtne.a
program_objects = $(call objects,$(wildcard c/cli/$(1)/*.c c/cli/$(1)/*/*.c))

PROGRAMS := $(BUILD)/bin/h2o95$(EXE) $(BUILD)/bin/supcrtne$(EXE)
.SECONDEXPANSION:
$(PROGRAMS): $(BUILD)/bin/%$(EXE): $$(call program_objects,$$*) $(PROGRAM_RESOURCES) $(TOOLS_LIBRARIES) $(BUILD)/lib/libh2o95.a
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $^ $(LDLIBS) -o $@

without-fortran: $(PROGRAMS)
