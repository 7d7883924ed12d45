# make model-pictures    redraws the pictures of choosing-a-model.md and beyond-iapws.md; needs gnuplot

.PHONY: model-pictures

$(BUILD)/docs/model_ranges: $(call objects,docs/model_ranges.c) $(TOOLS_LIBRARY) $(BUILD)/lib/libh2o95.a
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $^ $(LDLIBS) -o $@

model-pictures: $(BUILD)/docs/model_ranges $(BUILD)/bin/h2o95
	$(BUILD)/docs/model_ranges $(BUILD)/docs/model-ranges.png
	$(BUILD)/bin/h2o95 limits -P 0:1000:50MPa -o /dev/null --plot $(BUILD)/docs/metastable-limits.png
	$(BUILD)/bin/h2o95 ice -P 0.6324,1:20:1GPa -o /dev/null --plot $(BUILD)/docs/melting-curve.png
	cp $(addprefix $(BUILD)/docs/,model-ranges.png metastable-limits.png melting-curve.png) docs/
