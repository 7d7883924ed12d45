#!/usr/bin/env bash
# Layout and static analysis of all the code.
set -euo pipefail

mapfile -t sources < <(find c docs fortran_shim supcrt_patch testcases -name '*.[ch]' | sort)
mapfile -t scripts < <(find .ci c docs testcases -name '*.sh')
status=0
clang-format --dry-run -Werror "${sources[@]}" || status=1
shellcheck --severity warning .ci/run c/package/completion.bash "${scripts[@]}" || status=1
build/ci/python/bin/ruff check --no-cache .ci c docs testcases || status=1
build/ci/python/bin/ruff format --no-cache --check .ci c docs testcases || status=1
build/ci/python/bin/mypy --strict --cache-dir /dev/null .ci/*.py c/web/*.py testcases/examples/*.py || status=1

# The analyzer follows a function's paths for a twentieth of its default number of steps, and only in the product,
# to fit CI's time. The other checks cover the tests too.
flags=(-std=c11 -D_XOPEN_SOURCE=700 -Ic -Ic/include -Itestcases -fno-caret-diagnostics
    -Xclang -analyzer-config -Xclang max-nodes=10000)
tidy() {
    local file=$1 options=() target=()
    [[ $file != testcases/* ]] || options=('--checks=-clang-analyzer-*')
    [[ $file != *_windows.c && $file != testcases/windows/* ]] || target=(--target=x86_64-w64-mingw32)
    clang-tidy --quiet "${options[@]}" "$file" -- "${flags[@]}" "${target[@]}"
}
for source in "${sources[@]}"; do
    [[ $source != *.c ]] || tidy "$source" || status=1
done
exit $status
