# make test                    every suite
# make test ONLY='iapws95 cli' the suites whose names start so
# make test-water              the library's own suites, which need neither the programs nor Fortran
# make test-phreeqc            the exports in the real PHREEQC, if PYTHON has the package "phreeqc"
# EMULATOR, such as qemu-aarch64, runs what a cross compiler has built.

.PHONY: test test-water test-phreeqc

PYTHON ?= python3

CUNIT_DIR := $(BUILD)/cunit
CUNIT_FLAGS = $(shell cat $(CUNIT_DIR)/cflags)
CUNIT_LIBS = $(shell cat $(CUNIT_DIR)/libs)
$(CUNIT_DIR)/libs:
	CC='$(CC)' sh testcases/support/get-cunit.sh $(CUNIT_DIR)

TEST_OBJECTS := $(call objects,$(wildcard $(patsubst %,testcases/%/*.c,support unit library cli)))
$(TEST_OBJECTS): $(CUNIT_DIR)/libs
$(TEST_OBJECTS): ALL_CFLAGS += -Itestcases $(CUNIT_FLAGS)

WATER_SUITES := $(foreach name,water beyond,$(wildcard testcases/unit/$(name)*.c))
$(BUILD)/test/water_suites: $(call objects,$(filter-out testcases/support/database%,$(wildcard testcases/support/*.c)) $(WATER_SUITES)) $(BUILD)/lib/libh2o95.a

# libh2o92 holds all of libh2o95.
$(BUILD)/test/suites: $(TEST_OBJECTS) $(TOOLS_LIBRARIES) $(BUILD)/lib/libh2o92.a
# testcases/library/scenario.c makes allocations fail.
$(BUILD)/test/suites: WRAPPED := malloc calloc realloc aligned_alloc free

$(BUILD)/test/suites $(BUILD)/test/water_suites:
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $(WRAPPED:%=-Wl,--wrap=%) $(filter %.o,$^) $(filter %.a,$^) $(CUNIT_LIBS) $(LDLIBS) -o $@

test-water: $(BUILD)/test/water_suites
	$(EMULATOR) $< $(BUILD) $(ONLY)

test-phreeqc: $(BUILD)/bin/supcrtne
	@if $(PYTHON) -c 'import phreeqc' 2>/dev/null; then $(PYTHON) testcases/phreeqc/run.py $(BUILD); \
	else echo 'skipped the tests in PHREEQC: $(PYTHON) lacks the package "phreeqc"'; fi

# A program that a test runs is added as a further prerequisite of this target.
test: all $(BUILD)/test/suites $(if $(ONLY),,test-phreeqc)
	$(BUILD)/test/suites $(BUILD) $(ONLY)
