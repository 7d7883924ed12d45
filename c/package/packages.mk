# make windows    cross-builds with mingw-w64, and packs build/windows/h2o95-VERSION-windows-x86_64.zip
# make deb        Debian packages, under build/deb

.PHONY: windows windows-build deb

MINGW ?= x86_64-w64-mingw32-
WINDOWS_BUILD := $(BUILD)/windows
WINDOWS_TOOLS = BUILD=$(WINDOWS_BUILD) CC='$(strip $(CCACHE) $(MINGW)gcc)' FC=$(MINGW)gfortran AR=$(MINGW)ar \
	NM=$(MINGW)nm WINDRES=$(MINGW)windres LDFLAGS=-s

windows-build:
	$(MAKE) all $(WINDOWS_TOOLS)

windows: windows-build
	@sh c/package/windows_zip.sh $(WINDOWS_BUILD) h2o95-$(VERSION)-windows-x86_64

deb: dist
	@sh c/package/deb.sh $(VERSION) $(BUILD)
