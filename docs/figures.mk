# make figures    the pictures in docs/figures and the tables of choosing-a-model.md, from the built programs and gnuplot

.PHONY: figures what-changes model-figures page-figures
figures: what-changes model-figures page-figures

what-changes: $(BUILD)/bin/h2o95 $(BUILD)/bin/supcrtne
	PATH="$(abspath $(BUILD))/bin:$$PATH" sh docs/what-changes.sh docs

$(BUILD)/docs/model_ranges: $(call objects,docs/model_ranges.c) $(TOOLS_LIBRARIES) $(BUILD)/lib/libh2o95.a
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) $^ $(LDLIBS) -o $@

# Each is drawn under build/, since its data and script appear beside it.
model-figures: $(BUILD)/docs/model_ranges $(BUILD)/bin/h2o95
	$(BUILD)/docs/model_ranges $(BUILD)/docs/model-ranges.png
	$(BUILD)/bin/h2o95 limits -P 0:1000:50MPa -o /dev/null --plot $(BUILD)/docs/metastable-limits.png
	$(BUILD)/bin/h2o95 ice -P 0.6324,1:20:1GPa -o /dev/null --plot $(BUILD)/docs/melting-curve.png
	sh docs/figures.sh $(addprefix $(BUILD)/docs/,model-ranges.png metastable-limits.png melting-curve.png)

# Drawn by the pages' own commands. That of supcrtne.md needs the reference data, and stays as it is without.
page-figures: all
	rm -rf $(BUILD)/docs/pages
	python3 .ci/manual.py $(BUILD) docs/tutorial.md docs/supcrtne.md --keep $(BUILD)/docs/pages
	sh docs/figures.sh $(BUILD)/docs/pages/tutorial/*.png $$(find $(BUILD)/docs/pages -name dehydration.png)
