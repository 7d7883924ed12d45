# libh2o95.

# A *_kernel.c is compiled once for each instruction set, and chosen at run time.
TARGETS := baseline
ifneq ($(filter __x86_64__,$(MACROS)),)
TARGETS += avx2 avx512
endif
TARGET_FLAGS_avx2 := $(AVX_FLAGS) -mavx2 -mfma
TARGET_FLAGS_avx512 := $(AVX_FLAGS) -mavx512f -mavx512dq -mavx512vl -mfma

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
$(call shared_file,h2o95): $(WATER_OBJECTS) $(call exports,h2o95)

without-fortran: $(BUILD)/lib/libh2o95.a $(call shared,h2o95) $(BUILD)/include/h2o95.h
