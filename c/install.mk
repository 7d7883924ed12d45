# make install, make uninstall    under PREFIX, staged under DESTDIR; docs/install.md has the other variables
# make dist                       the source as build/h2o95-VERSION.tar.gz

.PHONY: install uninstall dist

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man

install: all
install uninstall:
	@BUILD='$(BUILD)' VERSION='$(VERSION)' PROGRAMS='$(notdir $(PROGRAMS))' EMULATOR='$(EMULATOR)' \
	SYSTEM=$(SYSTEM) SHARED=$(SHARED) SHAREDMAJOR=$(SHARED_MAJOR) SHAREDFILE=$(SHARED_FILE) \
	DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' BINDIR='$(BINDIR)' LIBDIR='$(LIBDIR)' INCLUDEDIR='$(INCLUDEDIR)' \
	FMODDIR='$(FMODDIR)' DATADIR='$(DATADIR)' MANDIR='$(MANDIR)' RPATH='$(RPATH)' sh c/package/install.sh $@

dist:
	@sh c/package/dist.sh h2o95-$(VERSION) $(BUILD)
