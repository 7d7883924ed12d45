/* child.h on Windows. */
#include "cli/system/allocate.h"
#include "cli/system/child.h"
#include "cli/system/file_parts.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

/* Windows' own search starts in the current folder, where anybody's download may lie. */
char *child_find_program(const char *name)
{
    for (const char *folder = getenv("PATH"); folder && *folder; folder += strspn(folder, ";\"")) {
        int length = (int)strcspn(folder, ";\"");
        char *program = format_text("%.*s\\%s.exe", length, folder, name);
        char *full =
            length > 0 && file_inspect(program).kind == FILE_REGULAR ? _fullpath(NULL, program, 0) : NULL;
        free(program);
        if (full)
            return full;
        folder += length;
    }
    return NULL;
}

/* The child's C library undoes this. To it a backslash is special only in a run that ends at a quote. */
static char *command_line(const char *const *words)
{
    sink line = {0};
    for (; *words; words++) {
        supcrtne_sink_text(&line, line.size > 0 ? " \"" : "\"");
        for (const char *at = *words; *at; at++) {
            char after_run = at[strspn(at, "\\")];
            if (after_run == '"' || after_run == '\0')
                supcrtne_sink_char(&line, '\\');
            supcrtne_sink_char(&line, *at);
        }
        supcrtne_sink_char(&line, '"');
    }
    return allocated(supcrtne_sink_take(&line));
}

static HANDLE inheritable(HANDLE handle)
{
    HANDLE copy = NULL, self = GetCurrentProcess();
    if (handle != INVALID_HANDLE_VALUE)
        DuplicateHandle(self, handle, self, &copy, 0, TRUE, DUPLICATE_SAME_ACCESS);
    return copy;
}

static HANDLE start(const char *program, const char *const *words, const char *folder, HANDLE out,
                    HANDLE errors)
{
    HANDLE nothing = CreateFileA("NUL", GENERIC_READ, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL);
    STARTUPINFOA streams = {.cb = sizeof streams,
                            .dwFlags = STARTF_USESTDHANDLES,
                            .hStdInput = inheritable(nothing),
                            .hStdOutput = inheritable(out),
                            .hStdError = inheritable(errors)};
    PROCESS_INFORMATION child = {0};
    char *line = command_line(words), *full_folder = _fullpath(NULL, folder, 0);
    bool started = (full_folder && CreateProcessA(program, line, NULL, NULL, TRUE, 0, NULL, full_folder,
                                                  &streams, &child)) ||
                   windows_failed();
    free(line);
    free(full_folder);
    HANDLE spent[] = {nothing, streams.hStdInput, streams.hStdOutput, streams.hStdError, child.hThread};
    for (size_t i = 0; i < sizeof spent / sizeof spent[0]; i++)
        if (spent[i])
            CloseHandle(spent[i]);
    return started ? child.hProcess : NULL;
}

child_result child_run_limited(const char *program, const char *const *words, const char *folder, FILE *out,
                               FILE *errors, size_t most)
{
    HANDLE from, to;
    if (!CreatePipe(&from, &to, NULL, 0)) {
        windows_failed();
        return (child_result){.error = errno};
    }
    HANDLE child = start(program, words, folder, to, handle_of_stream(errors));
    child_result result = {.error = child ? 0 : errno};
    CloseHandle(to);
    char chunk[4096];
    for (DWORD got; result.n_bytes <= most && ReadFile(from, chunk, sizeof chunk, &got, NULL);
         result.n_bytes += got)
        fwrite(chunk, 1, got, out);
    CloseHandle(from);
    if (child) {
        DWORD status;
        WaitForSingleObject(child, INFINITE);
        result.succeeded = GetExitCodeProcess(child, &status) && status == 0 && result.n_bytes <= most;
        CloseHandle(child);
    }
    return result;
}
