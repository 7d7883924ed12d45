# make fuzz                              every libFuzzer target for a minute, under ASan and UBSan
# make fuzz ONLY='csv rxn' SECONDS=600   some targets, for longer
# The inputs that a target keeps, and any that break it, are under build/fuzz/runs/.

.PHONY: fuzz fuzz-build fuzz-objects fuzzers

FUZZ_PARSERS := $(patsubst testcases/fuzz/%_target.c,%,$(wildcard testcases/fuzz/*_target.c))
FUZZ_PROGRAMS := h2o95 supcrtne
FUZZ_CHOSEN = $(or $(ONLY),$(FUZZ_PARSERS) $(FUZZ_PROGRAMS))
FUZZ_CHECKS := address,undefined,float-cast-overflow
SECONDS := 60

fuzz: fuzz-build
	sh testcases/fuzz/run.sh $(BUILD)/fuzz $(SECONDS) $(FUZZ_CHOSEN)

# The long macro lowers the limit on a range's length, to keep each run short.
# Like gcc, clang must not raise an exception on a path that is not taken.
fuzz-build:
	$(MAKE) fuzzers BUILD=$(BUILD)/fuzz CC=clang LDFLAGS=-fsanitize=fuzzer,$(FUZZ_CHECKS) \
		CPPFLAGS=-DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION \
		CFLAGS='-O1 -gline-tables-only -fsanitize=fuzzer-no-link,$(FUZZ_CHECKS) -fno-sanitize-recover=all \
		-ftrapping-math'

# Any compiler can check that the targets still compile.
fuzz-objects: $(call objects,$(wildcard testcases/fuzz/*.c))

fuzzers: $(FUZZ_CHOSEN:%=$(BUILD)/fuzzers/%)

$(addprefix $(BUILD)/fuzzers/,$(FUZZ_PARSERS) $(FUZZ_PROGRAMS)): $(call objects,testcases/fuzz/harness.c) \
		$(TOOLS_LIBRARIES) $(BUILD)/lib/libh2o92.a
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $(FUZZ_WRAPS:%=-Wl,--wrap=%) $(filter %.o,$^) $(filter %.a,$^) $(LDLIBS) -o $@

$(FUZZ_PARSERS:%=$(BUILD)/fuzzers/%): $(BUILD)/fuzzers/%: $(call objects,testcases/fuzz/%_target.c)

# ---- The targets that run a whole program

subcommand_objects = $(filter-out %/main.o,$(call program_objects,$(1)))
$(BUILD)/fuzzers/h2o95 $(BUILD)/fuzzers/h2oi95: $(call subcommand_objects,h2o95)
$(BUILD)/fuzzers/supcrtne $(BUILD)/fuzzers/dialogue: $(call subcommand_objects,supcrtne)

FUZZ_CONTAINED := $(addprefix $(BUILD)/fuzzers/,dialogue $(FUZZ_PROGRAMS))
$(FUZZ_CONTAINED): $(call objects,testcases/fuzz/contained.c)
$(FUZZ_CONTAINED): FUZZ_WRAPS := values_check_grid supcrtne_conditions_new output_open

$(FUZZ_PROGRAMS:%=$(BUILD)/fuzzers/%): $(BUILD)/fuzzers/%: $(BUILD)/obj/fuzzed_%.o \
	$(call objects,testcases/fuzz/command_line.c)

$(FUZZ_PROGRAMS:%=$(BUILD)/obj/fuzzed_%.o): $(BUILD)/obj/fuzzed_%.o: c/cli/%/main.c
	@mkdir -p $(@D)
	$(CC) $(ALL_CFLAGS) -Dmain=fuzzed_main -c $< -o $@
