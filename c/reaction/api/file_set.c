/* Reading whole files, within one limit of size for all those of a database. */
#include "reaction/api/file_set.h"

#include "reaction/api/open_file.h"
#include "supcrtne.h"
#include "text/memory.h"
#include "text/sink.h"
#include "text/text.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* strerror follows the locale, and is not safe among threads. */
static bool cannot(const char *verb, const char *path, int code, failure *why)
{
    if (code == ENOMEM)
        return fail_no_memory(why);
    const char *cause = code == ENOENT    ? "No such file or directory"
                        : code == EACCES  ? "Permission denied"
                        : code == EISDIR  ? "Is a directory"
                        : code == ENOTDIR ? "Not a directory"
                        : code == EMFILE  ? "Too many open files"
                                          : NULL;
    if (cause)
        return fail_as(why, SUPCRTNE_CANNOT_READ, path, 0, "cannot %s: %s", verb, cause);
    return fail_as(why, SUPCRTNE_CANNOT_READ, path, 0, "cannot %s: error %d of the system", verb, code);
}

static bool too_large(const char *path, failure *why)
{
    return fail_at(why, path, 0, "larger than the limit of %d MiB; split it", TEXT_MAX_BYTES >> 20);
}

/* So that a file past the limit need not be read. A pipe has no such place. */
static bool has_byte_at(FILE *stream, size_t offset)
{
    if (fseek(stream, (long)offset, SEEK_SET) != 0)
        return false;
    bool found = fgetc(stream) != EOF;
    rewind(stream);
    return found;
}

/* The caller frees *bytes, after a failure too. */
static bool read_stream(FILE *stream, const char *path, size_t limit, char **bytes, size_t *size,
                        failure *why)
{
    enum {
        LEAST_READ = 1 << 16
    };
    if (has_byte_at(stream, limit))
        return too_large(path, why);
    size_t capacity = 0;
    while (!feof(stream)) {
        if (!array_grow(bytes, &capacity, *size + LEAST_READ))
            return fail_no_memory(why);
        *size += fread(*bytes + *size, 1, capacity - *size, stream);
        if (ferror(stream))
            return cannot("read", path, errno, why);
        if (*size > limit)
            return too_large(path, why);
    }
    return true;
}

char *supcrtne_path_join(const char *folder, const char *path)
{
    size_t length = folder ? strlen(folder) : 0;
    bool parted = length == 0 || folder[length - 1] == '/';
    return supcrtne_print_new("%s%s%s", folder ? folder : "", parted ? "" : "/", path);
}

bool supcrtne_file_set_read(file_set *set, const char *folder, const char *path, failure *why)
{
    char *name =
        array_grow(&set->files, &set->capacity, set->n + 1) ? supcrtne_path_join(folder, path) : NULL;
    if (!name)
        return fail_no_memory(why);
    database_file *file = &set->files[set->n++];
    file->name = name;
    FILE *stream = supcrtne_open_to_read(name);
    if (!stream)
        return cannot("open", name, errno, why);
    char *bytes = NULL;
    bool done = read_stream(stream, name, TEXT_MAX_BYTES - set->total_size, &bytes, &file->size, why);
    fclose(stream);
    file->bytes = bytes;
    set->total_size += file->size;
    return done;
}

void supcrtne_file_set_free(file_set *set)
{
    for (size_t i = 0; i < set->n; i++) {
        free((void *)set->files[i].name);
        free((void *)set->files[i].bytes);
    }
    free(set->files);
}
