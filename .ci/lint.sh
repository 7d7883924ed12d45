# Layout and static analysis of all the code.

mapfile -t sources < <(find c docs fortran_shim supcrt_patch testcases -name '*.[ch]' | sort)
mapfile -t scripts < <(find c docs testcases -name '*.sh')
status=0
clang-format --dry-run -Werror "${sources[@]}" || status=1
shellcheck "${scripts[@]}" || status=1
shellcheck --shell bash .ci/run .ci/*.sh c/package/completion.bash || status=1
mypy --strict --cache-dir /dev/null testcases/examples/*.py || status=1
printf '%s\n' "${sources[@]}" | grep '\.c$' | xargs -P 2 -n 16 sh -c \
    'clang-tidy --quiet "$@" -- -std=c11 -D_XOPEN_SOURCE=700 -Ic -Ic/include -Itestcases -fno-caret-diagnostics' tidy ||
    status=1
exit $status
