# make bench                      sections h2o92, batch, threads, sizes (1.2 GB), slowest, beyond and reactions
# make bench ONLY='h2o92 batch'   some sections
# make bench PEER=/path/to/lib.so beside a built library that exports h2o92_

.PHONY: bench

BENCH_OBJECTS := $(call objects,$(wildcard testcases/bench/*.c))
$(BENCH_OBJECTS): ALL_CFLAGS += -Itestcases

$(BUILD)/test/bench: $(BENCH_OBJECTS) $(BUILD)/lib/libsupcrtne.a $(BUILD)/lib/libh2o92.a
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $^ $(LDLIBS) -ldl -o $@

bench: $(BUILD)/test/bench
	$< $(if $(PEER),--peer '$(PEER)') $(ONLY)

test: $(BUILD)/test/bench
