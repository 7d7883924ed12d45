/* The scratch directory, and shell commands with their streams captured in files. */
#include "support/command.h"

#include "support/test.h"

#include <ftw.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>

/* Holds the captured streams, and the scratch directory beside them so that they never show in it. */
static char *root;

const char *scratch_path(const char *name)
{
    if (!root) {
        const char *temporary = getenv("TMPDIR");
        root = mkdtemp(test_format("%s/h2o95-test-XXXXXX", temporary ? temporary : "/tmp"));
        if (!root || mkdir(test_format("%s/scratch", root), 0700) != 0)
            abort();
    }
    return test_format("%s/scratch/%s", root, name);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *position)
{
    (void)status, (void)kind, (void)position;
    return remove(path);
}

void scratch_remove(void)
{
    if (root)
        nftw(root, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    root = NULL;
}

const char *scratch_write_bytes(const char *name, const void *bytes, size_t size)
{
    const char *path = scratch_path(name);
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(bytes, 1, size, file) != size || fclose(file) != 0)
        abort();
    return path;
}

const char *scratch_write(const char *name, const char *text)
{
    return scratch_write_bytes(name, text, strlen(text));
}

char *read_whole(const char *path)
{
    struct stat status;
    FILE *file = stat(path, &status) == 0 ? fopen(path, "rb") : NULL;
    if (!file)
        return NULL;
    char *text = test_keep(malloc((size_t)status.st_size + 1));
    text[fread(text, 1, (size_t)status.st_size, file)] = '\0';
    fclose(file);
    return text;
}

const char *scratch_text(const char *name)
{
    const char *text = read_whole(scratch_path(name));
    return text ? text : "";
}

command_result run(const char *format, ...)
{
    char command[16384];
    va_list arguments;
    va_start(arguments, format);
    if (vsnprintf(command, sizeof command, format, arguments) >= (int)sizeof command)
        abort();
    va_end(arguments);
    int status =
        system(test_format("cd '%s' && (%s\n) </dev/null >../out 2>../err", scratch_path(""), command));
    return (command_result){WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_whole(scratch_path("../out")),
                            read_whole(scratch_path("../err"))};
}
