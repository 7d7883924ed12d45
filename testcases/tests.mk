# make test                    every suite
# make test ONLY='iapws95 cli' the suites whose names start so

.PHONY: test

CUNIT_DIR := $(BUILD)/cunit
CUNIT_FLAGS = $(shell cat $(CUNIT_DIR)/cflags)
CUNIT_LIBS = $(shell cat $(CUNIT_DIR)/libs)
$(CUNIT_DIR)/libs:
	CC='$(CC)' sh testcases/support/get-cunit.sh $(CUNIT_DIR)

TEST_OBJECTS := $(call objects,$(wildcard testcases/support/*.c testcases/unit/*.c testcases/cli/*.c))
$(TEST_OBJECTS): $(CUNIT_DIR)/libs
$(TEST_OBJECTS): private ALL_CFLAGS += -Itestcases $(CUNIT_FLAGS)

# libh2o92 holds all of libh2o95.
TEST_WATER := $(BUILD)/lib/$(if $(wildcard fortran_shim/*.mk),libh2o92.a,libh2o95.a)
$(BUILD)/test/suites: $(TEST_OBJECTS) $(TOOLS_LIBRARY) $(TEST_WATER)
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $^ $(CUNIT_LIBS) $(LDLIBS) -o $@

# A program that a test runs is added as a further prerequisite of this target.
test: all $(BUILD)/test/suites
	$(BUILD)/test/suites $(BUILD) $(ONLY)
