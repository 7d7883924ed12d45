# make fuzz                              every libFuzzer target for a minute, under ASan and UBSan
# make fuzz ONLY='csv rxn' SECONDS=600   some targets, for longer
# The inputs that a target keeps, and any that break it, are under build/fuzz/work/.

.PHONY: fuzz fuzz-build fuzz-objects fuzzers

FUZZ_NAMES := $(patsubst testcases/fuzz/%_target.c,%,$(wildcard testcases/fuzz/*_target.c))
FUZZ_CHOSEN = $(or $(ONLY),$(FUZZ_NAMES))
FUZZ_CHECKS := address,undefined,float-cast-overflow
SECONDS := 60

fuzz: fuzz-build
	sh testcases/fuzz/run.sh $(BUILD)/fuzz $(SECONDS) $(FUZZ_CHOSEN)

# clang may raise an exception on a path that is not taken, unless it is told that exceptions matter.
# Instrumented kernels take minutes to compile unless their forced inlining is switched off.
fuzz-build:
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CPPFLAGS=-Dalways_inline=unused LDFLAGS=-fsanitize=fuzzer,$(FUZZ_CHECKS) \
		CFLAGS='-O1 -gline-tables-only -fsanitize=fuzzer-no-link,$(FUZZ_CHECKS) -fno-sanitize-recover=all -ftrapping-math' \
		fuzzers

# Any compiler can check that the targets still compile.
fuzz-objects: $(call objects,$(wildcard testcases/fuzz/*.c))

FUZZERS := $(FUZZ_NAMES:%=$(BUILD)/fuzzers/%)
fuzzers: $(FUZZ_CHOSEN:%=$(BUILD)/fuzzers/%)

$(FUZZERS): $(BUILD)/fuzzers/%: $(call objects,testcases/fuzz/%_target.c testcases/fuzz/harness.c) \
		$(TOOLS_LIBRARY) $(BUILD)/lib/libh2o92.a
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $(FUZZ_WRAPS:%=-Wl,--wrap=%) $(filter %.o,$^) $(filter %.a,$^) $(LDLIBS) -o $@

$(BUILD)/fuzzers/dialogue: $(call objects,$(filter-out %/main.c,$(wildcard c/cli/supcrtne/*.c)))
$(BUILD)/fuzzers/dialogue: private FUZZ_WRAPS := values_check_grid output_open
