# make fits    prints the fitted tables again. They are kept in the tree, so a build never needs this.

FITS := saturation ideal start iaps84
.PHONY: fits $(FITS:%=fit-%)

# The starts are solved for with the saturation curve, so they come after it.
fits: fit-saturation fit-ideal fit-iaps84
	$(MAKE) fit-start

$(BUILD)/fits/start: $(call objects,c/water/eos/iapws95/saturation_curve.c)
$(BUILD)/fits/iaps84: $(call objects,c/water/eos/iaps84/iaps84.c)
fit_source = $(wildcard c/water/eos/*/fits/$(1).c)
$(foreach fit,$(FITS),$(eval $(BUILD)/fits/$(fit): $(call objects,$(call fit_source,$(fit)))))
$(FITS:%=$(BUILD)/fits/%):
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $^ -lm -o $@

$(FITS:%=fit-%): fit-%: $(BUILD)/fits/%
	$< >$<.inc && mv $<.inc $(basename $(call fit_source,$*)).inc
