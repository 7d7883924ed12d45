# make fit-iaps84    prints the table behind the guess for IAPS-84's saturation curve again.

.PHONY: fit-iaps84
fits: fit-iaps84

$(BUILD)/fits/iaps84: $(call objects,c/solve/fits/iaps84.c c/eos/iaps84.c)
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $^ -lm -o $@

fit-iaps84: $(BUILD)/fits/iaps84
	$< >$<.inc && mv $<.inc c/solve/fits/iaps84.inc
