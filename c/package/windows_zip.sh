#!/bin/sh
# windows_zip.sh BUILD NAME    packs a build for Windows as BUILD/NAME.zip.
set -eu
folder=$1/$2
rm -rf "$folder" "$folder.zip"
mkdir "$folder"
cp -R "$1/bin" "$1/lib" "$1/include" "$folder"
cp fortran_shim/h2o95.f90 "$folder/include"
cp LICENSE README.md "$folder"
mkdir "$folder/docs"
cp -R docs/*.md docs/examples docs/figures "$folder/docs"

# Parts of mingw-w64's C library are linked in, and their licences ask for this notice.
notice=${MINGW_NOTICE:-/usr/share/doc/mingw-w64-common/copyright}
cp "$notice" "$folder/LICENSE-mingw-w64" || echo "set MINGW_NOTICE to mingw-w64's licence before you pass the zip file on" >&2

(cd "$1" && zip -qrX "$2.zip" "$2")
rm -r "$folder"
echo "$folder.zip"
