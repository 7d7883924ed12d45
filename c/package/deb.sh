#!/bin/sh
# deb.sh VERSION BUILD    builds Debian packages in BUILD/deb, from the tarball that make dist has put in BUILD.
set -eu
version=$1 folder=$2/deb
rm -rf "$folder"
mkdir -p "$folder"
tar -xzf "$2/h2o95-$version.tar.gz" -C "$folder"
cd "$folder/h2o95-$version"
cp -R c/package/debian debian

# The project has no address for mail. Whoever passes the packages on sets these two variables.
maintainer="${DEBFULLNAME:-The h2o95 authors} <${DEBEMAIL:-h2o95@packages.invalid}>"
awk -v who="$maintainer" '/^Maintainer:/ { $0 = "Maintainer: " who } 1' c/package/debian/control >debian/control
cat >debian/changelog <<END
h2o95 ($version) unstable; urgency=medium

  * Release $version.

 -- $maintainer  $(date -uR -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
END
{
    echo 'Format: https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/'
    printf '\nFiles: *\nCopyright: %s\nLicense: BSD-3-clause\n' "$(sed -n 's/^Copyright (c) //p' LICENSE)"
    sed '1,/^Copyright/d' LICENSE | sed '1d; s/^$/./; s/^/ /'
} >debian/copyright

# The caller's variables of make, such as BUILD, are not for this build. The tests run only if asked for.
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD
DEB_BUILD_OPTIONS=${DEB_BUILD_OPTIONS-nocheck noautodbgsym} dpkg-buildpackage --build=binary --no-sign --jobs=auto
cd ..
rm -r "h2o95-$version"
ls "$PWD"/*.deb
