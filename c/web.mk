# make web          the browser page, as build/web/index.html. It needs emscripten, esbuild and Chart.js
# make web-check    tsc and eslint on its scripts

.PHONY: web web-check web-module

EMCC ?= emcc
EMAR ?= emar
NODE_MODULES ?= /usr/share/nodejs
CHART_JS ?= /usr/share/javascript/chart.js/chart.min.js
WEB_LICENCES ?= Chart.js=/usr/share/doc/libjs-chart.js/copyright Emscripten=/usr/share/doc/emscripten/copyright \
	musl=/usr/share/emscripten/system/lib/libc/musl/COPYRIGHT
# Starting emcc costs as much as compiling a file, so its clang is called directly. With another emscripten than
# Debian's, set WEB_CC=emcc.
WEB_CC ?= clang-$(shell em-config CLANG_ADD_VERSION) $(shell $(WEB_TOOL) $(EMCC) -msimd128 --cflags)

WEB := $(BUILD)/web
WEB_TOOL := NODE_PATH=$(NODE_MODULES)

# The module is built by the rules of the libraries and the programs, in a make of its own with another CC.
web-module:
	@$(WEB_TOOL) $(MAKE) --no-print-directory BUILD=$(WEB) CC='$(WEB_CC)' AR=$(EMAR) CFLAGS='-O2 -msimd128 -fno-PIC' \
		CPPFLAGS= LDFLAGS= $(WEB)/module.js

$(WEB)/main.js $(WEB)/worker.js: $(WEB)/%.js: $(wildcard c/web/*/*.ts c/web/*.ts)
	esbuild c/web/$*.ts --bundle --target=es2020 --charset=utf8 --log-level=warning --outfile=$@

web: web-module $(WEB)/main.js $(WEB)/worker.js
	python3 c/web/assemble.py $(WEB) $(CHART_JS) 'This project=LICENSE' $(WEB_LICENCES)

# Debian's eslint cannot parse TypeScript, so it reads what tsc makes of it.
web-check:
	rm -rf $(WEB)/checked
	tsc -p c/web --baseUrl $(NODE_MODULES) --outDir $(WEB)/checked
	$(WEB_TOOL) eslint --format unix --no-eslintrc -c c/web/eslint.json $(WEB)/checked

# ---- In that inner make ----

WEB_EXPORTS := malloc page_run supcrtne_version h2o95_option_name $(addprefix supcrtne_catalogue_,name text file size check)
empty :=
comma := ,

# Archives, so that only the subcommands which c/web/programs.c names are linked.
$(BUILD)/obj/supcrtne_commands.a: $(call objects,$(filter-out %/main.c,$(wildcard c/cli/supcrtne/*.c c/cli/supcrtne/*/*.c)))
$(BUILD)/obj/h2o95_commands.a: $(call objects,$(filter-out %/main.c,$(wildcard c/cli/h2o95/*.c)))
$(BUILD)/obj/%_commands.a:
	rm -f $@ && $(AR) rcs $@ $^

# Both programs have a subcommand of this name.
$(BUILD)/module.js: ALL_CFLAGS += $(if $(filter c/cli/h2o95/%,$<),-Dcompare_command=water_compare_command)
# WebAssembly has no guard below its stack, so the stack is as large as a native program's.
$(BUILD)/module.js: $(call objects,c/web/programs.c) $(BUILD)/obj/supcrtne_commands.a $(BUILD)/obj/h2o95_commands.a \
		$(TOOLS_LIBRARIES) $(BUILD)/lib/libh2o95.a c/web/imports.js
	$(EMCC) -O1 -msimd128 $(filter-out %.js,$^) --js-library c/web/imports.js --no-entry -Wl,--wrap=progress -Wl,--strip-debug \
		-sMODULARIZE -sEXPORT_NAME=createModule -sENVIRONMENT=worker \
		-sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=16MB -sTOTAL_STACK=8MB -sDYNAMIC_EXECUTION=0 -sASSERTIONS=0 -sWASM_BIGINT \
		-sEXPORTED_FUNCTIONS=$(subst $(empty) $(empty),$(comma),$(WEB_EXPORTS:%=_%)) \
		-sEXPORTED_RUNTIME_METHODS=FS,ccall,UTF8ToString -o $@
