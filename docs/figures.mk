# make figures    the tables and pictures of docs/what-changes.md, from the built programs and gnuplot

.PHONY: figures what-changes
figures: what-changes

what-changes: $(BUILD)/bin/h2o95 $(BUILD)/bin/supcrtne
	PATH="$(abspath $(BUILD))/bin:$$PATH" sh docs/what-changes.sh docs
