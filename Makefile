# make          the programs, the libraries, the header and the Fortran module, under build/
# make without-fortran    all but the drop-in and the modules, with a C compiler alone
# make test     the test suites
# make install  under PREFIX; c/install.mk has the rest
# Each folder's own rules are in its *.mk files.

BUILD ?= build
VERSION := $(shell sed -n 's/^\#define H2O95_VERSION "\(.*\)"/\1/p' c/include/h2o95.h)
MAJOR := $(firstword $(subst ., ,$(VERSION)))

ifeq ($(origin FC),default)
FC := gfortran
endif
CFLAGS ?= -O2
FFLAGS ?= -O2

# CI sets WERROR=-Werror. It is off otherwise, so that a newer compiler's warning cannot stop a user's build.
WARNINGS := -Wall -Wextra $(WERROR)
SOURCE_FLAGS := -std=c11 -D_XOPEN_SOURCE=700 -Ic -Ic/include
# clang would warn of each "omp simd" loop that it leaves as it is, as it must under a sanitizer.
ALL_CFLAGS = $(SOURCE_FLAGS) $(WARNINGS) -Wno-pass-failed -fPIC -fvisibility=hidden -fno-math-errno -MMD -MP \
	$(if $(findstring -fsanitize,$(CC) $(CFLAGS)),-DLANE_PLAIN) $(CPPFLAGS) $(CFLAGS)
ALL_FFLAGS = -std=f2008 $(WARNINGS) -fPIC -frecursive $(FFLAGS)

objects = $(patsubst %,$(BUILD)/obj/%.o,$(basename $(1)))

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.PHONY: all without-fortran clean

all: without-fortran

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(ALL_CFLAGS) -c $< -o $@

$(BUILD)/include/%.h: c/include/%.h
	@mkdir -p $(@D)
	cp $< $@

# A library's own rules name its objects.
$(BUILD)/lib/%.a:
	@mkdir -p $(@D)
	rm -f $@ && $(AR) rcs $@ $^

include c/platform.mk c/water.mk c/reaction.mk c/cli.mk c/fits.mk c/install.mk
include $(wildcard c/web.mk) c/package/packages.mk $(filter-out c/package/%,$(wildcard c/*/*.mk))
include $(wildcard fortran_shim/*.mk testcases/*.mk docs/*.mk)
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)

clean:
	rm -rf $(BUILD)
