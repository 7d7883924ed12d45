# make wheel            the Python package's wheel and sdist, under build/dist. It needs no Fortran compiler
# make wheel SYSROOT=DIR    the same against the older glibc in DIR, so that the wheel serves older systems
# make windows-wheel    the wheel for Windows, under build/windows; part of "make windows"

.PHONY: wheel windows-wheel

PYTHON ?= python3
PACK_PYTHON = $(PYTHON) -B c/python/backend/wheel_backend.py
WHEEL_BUILD = $(if $(SYSROOT),$(BUILD)/sysroot,$(BUILD))
# Debian's gcc would take the start files and the libraries from its own folders first.
SYSROOT_CC = $(CC) --sysroot=$(abspath $(SYSROOT)) -B$(abspath $(SYSROOT))/usr/lib64

wheel: $(if $(SYSROOT),,without-fortran)
	$(if $(SYSROOT),$(MAKE) without-fortran BUILD=$(WHEEL_BUILD) CC='$(SYSROOT_CC)')
	@rm -f $(BUILD)/dist/supcrtne-*.whl
	@$(PACK_PYTHON) $(WHEEL_BUILD) $(BUILD)/dist
	@$(PACK_PYTHON) --sdist $(BUILD)/dist

windows: windows-wheel

# Parts of mingw-w64's C library are linked in, and their licences ask for its notice.
windows-wheel: windows-build
	@$(PACK_PYTHON) $(WINDOWS_BUILD) $(WINDOWS_BUILD) $(wildcard $(or $(MINGW_NOTICE),/usr/share/doc/mingw-w64-common/copyright))
