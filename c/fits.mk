# make fits    prints the fitted tables of IAPWS-95 again. They are kept in the tree, so a build never needs this.

.PHONY: fits fit-saturation fit-start
fits: fit-saturation
	$(MAKE) fit-start

$(BUILD)/fits/start: $(call objects,c/solve/saturation_curve.c)
$(BUILD)/fits/saturation $(BUILD)/fits/start: $(BUILD)/fits/%: $(BUILD)/obj/c/solve/fits/%.o
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $^ -lm -o $@

fit-saturation fit-start: fit-%: $(BUILD)/fits/%
	$< >$<.inc && mv $<.inc c/solve/fits/$*.inc
