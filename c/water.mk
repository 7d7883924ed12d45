# libh2o95.

# A *_kernel.c is compiled once for each instruction set, and chosen at run time.
TARGETS := baseline
ifneq ($(filter x86_64%,$(shell $(CC) -dumpmachine)),)
TARGETS += avx2 avx512
endif
TARGET_FLAGS_avx2 := -mavx2 -mfma
TARGET_FLAGS_avx512 := -mavx512f -mavx512dq -mavx512vl -mfma

define kernel_rule
$(BUILD)/obj/%_kernel.$(1).o: %_kernel.c
	@mkdir -p $$(@D)
	$$(CC) $$(ALL_CFLAGS) -ffp-contract=fast $$(TARGET_FLAGS_$(1)) -DKERNEL_TARGET=$(1) -c $$< -o $$@
endef
$(foreach target,$(TARGETS),$(eval $(call kernel_rule,$(target))))

WATER_SOURCES := $(wildcard c/numerics/*.c c/water/*/*.c c/water/eos/*/*.c)
KERNELS := $(filter %_kernel.c,$(WATER_SOURCES))
WATER_OBJECTS := $(call objects,$(filter-out $(KERNELS),$(WATER_SOURCES))) \
	$(foreach target,$(TARGETS),$(KERNELS:%.c=$(BUILD)/obj/%.$(target).o))

$(BUILD)/lib/libh2o95.a: $(WATER_OBJECTS)
$(BUILD)/lib/libh2o95.so.$(VERSION): $(WATER_OBJECTS)
	@mkdir -p $(@D)
	$(CC) -shared -Wl,-soname,libh2o95.so.$(MAJOR) $(LDFLAGS) $^ $(LDLIBS) -o $@

all: $(BUILD)/lib/libh2o95.a $(BUILD)/lib/libh2o95.so $(BUILD)/include/h2o95.h
