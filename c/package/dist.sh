#!/bin/sh
# dist.sh NAME BUILD    packs the source as BUILD/NAME.tar.gz. The same files give the same bytes.
set -eu
archive=$2/$1.tar.gz
mkdir -p "$2"
trap 'rm -f "$archive.list" "$archive.new"' EXIT

if [ -e .git ]; then
    git ls-files
else
    find .ci .clang-format .clang-tidy .gitignore .ruff.toml LICENSE Makefile README.md c docs fortran_shim \
        reference_tables supcrt_patch testcases -type f
fi >"$archive.list"
LC_ALL=C sort -o "$archive.list" "$archive.list"

tar --create --file "$archive.new" --use-compress-program 'gzip -n' --transform "s,^,$1/," --format ustar \
    --owner 0 --group 0 --numeric-owner --mode a=rX,u+w --mtime "@${SOURCE_DATE_EPOCH:-946684800}" \
    --files-from "$archive.list"
mv "$archive.new" "$archive"
echo "$archive"
