# The two programs.

# What they share. It is never installed.
CLI_LIBRARY := $(BUILD)/obj/libcli.a
$(CLI_LIBRARY): $(call objects,$(wildcard c/cli/system/*.c c/cli/report/*.c c/cli/common/*.c))
	@mkdir -p $(@D)
	rm -f $@ && $(AR) rcs $@ $^

TOOLS_LIBRARIES := $(CLI_LIBRARY) $(BUILD)/lib/libsupcrtne.a
program_objects = $(call objects,$(wildcard c/cli/$(1)/*.c c/cli/$(1)/*/*.c))

PROGRAMS := $(BUILD)/bin/h2o95 $(BUILD)/bin/supcrtne
.SECONDEXPANSION:
$(PROGRAMS): $(BUILD)/bin/%: $$(call program_objects,$$*) $(TOOLS_LIBRARIES) $(BUILD)/lib/libh2o95.a
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $^ $(LDLIBS) -o $@

all: $(PROGRAMS)
