# make fits    prints the fitted tables again. They are kept in the tree, so a build never needs this.

FITS := saturation start iaps84
.PHONY: fits $(FITS:%=fit-%)

# The starts are solved for with the saturation curve, so they come after it.
fits: fit-saturation fit-iaps84
	$(MAKE) fit-start

$(BUILD)/fits/start: $(call objects,c/solve/saturation_curve.c)
$(BUILD)/fits/iaps84: $(call objects,c/eos/iaps84.c)
$(FITS:%=$(BUILD)/fits/%): $(BUILD)/fits/%: $(BUILD)/obj/c/solve/fits/%.o
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $^ -lm -o $@

$(FITS:%=fit-%): fit-%: $(BUILD)/fits/%
	$< >$<.inc && mv $<.inc c/solve/fits/$*.inc
