# What differs with the system and the processor that CC builds for. The compiler's own macros decide, as they do
# in the sources.

MACROS := $(filter __x86_64__ _WIN32 __APPLE__ __clang__,$(shell $(CC) $(CPPFLAGS) $(CFLAGS) -dM -E -x c /dev/null))
SYSTEM := $(if $(filter _WIN32,$(MACROS)),windows,$(if $(filter __APPLE__,$(MACROS)),macos,elf))

# $(call shared,NAME) is the shared library that a host links, and $(call shared_file,NAME) the file behind it.
# SHARED_FLAGS makes that file, with $* as NAME. libsupcrtne finds libh2o95 in its own directory, by BESIDE_FLAGS.
shared = $(BUILD)/lib/lib$(1)$(SHARED)
shared_file = $(BUILD)/lib/lib$(1)$(SHARED_FILE)
LDLIBS := -lm -pthread
OTHER_SOURCES := %_windows.c

ifeq ($(SYSTEM),elf)
SHARED := .so
SHARED_MAJOR := .so.$(MAJOR)
SHARED_FILE := .so.$(VERSION)
SHARED_FLAGS = -shared -Wl,-soname,lib$*$(SHARED_MAJOR)
# clang leaves a sanitizer's names undefined.
BESIDE_FLAGS = -Wl,-rpath,'$$ORIGIN' $(if $(findstring -fsanitize,$(CC) $(LDFLAGS)),,-Wl,--no-undefined)
endif

ifeq ($(SYSTEM),macos)
SHARED := .dylib
SHARED_MAJOR := .$(MAJOR).dylib
SHARED_FILE := .$(VERSION).dylib
SHARED_FLAGS = -dynamiclib -Wl,-install_name,@rpath/lib$*$(SHARED_MAJOR) -Wl,-current_version,$(VERSION)
BESIDE_FLAGS := -Wl,-rpath,@loader_path
SOURCE_FLAGS += -D_DARWIN_C_SOURCE
endif

ifeq ($(SYSTEM),windows)
EXE := .exe
NM ?= nm
WINDRES ?= windres
LDLIBS := -static-libgcc
OTHER_SOURCES := %_posix.c
shared = $(BUILD)/bin/lib$(1).dll
shared_file = $(shared)
SHARED_FLAGS = -shared -Wl,--out-implib,$(BUILD)/lib/lib$*.dll.a
exports = $(BUILD)/obj/$(1).def
PROGRAM_RESOURCES := $(BUILD)/obj/manifest.o
# The compiler would check formats against Microsoft's printf, which is not the one that is linked.
ALL_CFLAGS += -Wno-format
# gcc spills AVX registers with aligned moves, to a stack that it cannot align on Win64 (GCC bug 54412).
AVX_FLAGS := $(if $(filter __clang__,$(MACROS)),,-Wa,-muse-unaligned-vector-move)

# A DLL exports the routines of its header. A list, unlike dllexport, leaves the static library's objects plain.
$(BUILD)/obj/%.def: c/include/%.h $(BUILD)/lib/lib%.a
	grep -oE '[a-z0-9_]+\(' $< | tr -d '(' >$@.named
	{ echo EXPORTS; $(NM) $(filter %.a,$^) | sed -n 's/.* T //p' | grep -Fxf $@.named; } >$@

$(PROGRAM_RESOURCES): c/package/windows.manifest
	@mkdir -p $(@D)
	echo '1 24 "$<"' | $(WINDRES) -J rc -o $@
else
$(call shared,%): $(call shared_file,%)
	ln -sf $(<F) $(@D)/lib$*$(SHARED_MAJOR) && ln -sf $(<F) $@
endif

# A library's own rules name what goes into it.
$(call shared_file,%):
	@mkdir -p $(@D) $(BUILD)/lib
	$(CC) $(SHARED_FLAGS) $(if $(filter supcrtne,$*),$(BESIDE_FLAGS)) $(LDFLAGS) $^ $(LDLIBS) -o $@
