/* Reading files, and the list of those that were read. */
#include "cli/system/input.h"

#include "cli/system/allocate.h"
#include "cli/system/file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct input {
    file_facts facts;
    char *name;
    struct input *next;
} input;

static input *inputs;

const char *input_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

static const input *find_input(const file_facts *facts)
{
    const input *known = inputs;
    while (known && !file_is_same(&known->facts, facts))
        known = known->next;
    return known;
}

static void remember(const file_facts *facts, const char *name)
{
    if (find_input(facts))
        return;
    input *added = allocate(1, sizeof *added);
    *added = (input){*facts, copy_text(name), inputs};
    inputs = added;
}

void input_remember(const char *path)
{
    file_facts facts = file_inspect(path);
    if (facts.kind == FILE_REGULAR)
        remember(&facts, path);
}

const char *input_was_read(const char *path)
{
    file_facts facts = file_inspect(path);
    const input *known = find_input(&facts);
    return known ? known->name : NULL;
}

static bool too_large(const char *name, failure *why)
{
    return fail_at(why, name, 0, "larger than the limit of %d MiB; split it", TEXT_MAX_BYTES >> 20);
}

static bool read_stream(FILE *stream, const char *name, char **bytes, size_t *size, failure *why)
{
    size_t expected = 1 << 16, capacity = 0;
    file_facts facts = file_inspect_stream(stream);
    if (facts.kind == FILE_REGULAR) {
        if (facts.size > TEXT_MAX_BYTES)
            return too_large(name, why);
        remember(&facts, name);
        expected = (size_t)facts.size;
    }
    do {
        *bytes = grow(*bytes, &capacity, (*size ? *size : expected) + 2, 1);
        *size += fread(*bytes + *size, 1, capacity - *size - 1, stream);
        if (ferror(stream))
            return fail_at(why, name, 0, "cannot read: %s", strerror(errno));
        if (*size > TEXT_MAX_BYTES)
            return too_large(name, why);
    } while (!feof(stream));
    return true;
}

bool input_read_bytes(const char *path, char **bytes, size_t *size, failure *why)
{
    *bytes = NULL;
    *size = 0;
    FILE *stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!stream)
        return fail_at(why, path, 0, "cannot open: %s", strerror(errno));
    bool done = read_stream(stream, input_name(path), bytes, size, why);
    if (stream != stdin)
        fclose(stream);
    if (!done) {
        free(*bytes);
        *bytes = NULL;
        *size = 0;
    }
    return done;
}

bool input_read_text(const char *path, text_file *file, failure *why)
{
    *file = (text_file){0};
    char *bytes;
    size_t size;
    bool done = input_read_bytes(path, &bytes, &size, why) &&
                supcrtne_text_decode(input_name(path), bytes, size, file, why);
    free(bytes);
    return done;
}

typedef struct {
    const char *name;
    FILE *stream;
    fpos_t start;
    bool is_pipe;
    FILE *copy; /* of what a pipe has given */
    uintmax_t n_copied;
    int copy_error; /* it matters only at a rewind, which a short text does not need */
} open_input;

static void close_stream(FILE *stream)
{
    if (stream && stream != stdin)
        fclose(stream);
}

static bool read_input(void *own, void *to, size_t size, size_t *n_read, failure *why)
{
    enum {
        MAX_PIPE_GIB = 4
    };
    open_input *in = own;
    *n_read = fread(to, 1, size, in->stream);
    if (ferror(in->stream))
        return fail_at(why, in->name, 0, "cannot read: %s", strerror(errno));
    if (!in->is_pipe)
        return true;
    in->n_copied += *n_read;
    if (in->n_copied > (uintmax_t)MAX_PIPE_GIB << 30)
        return fail_at(why, in->name, 0, "more than the limit of %d GiB through a pipe; name a file",
                       MAX_PIPE_GIB);
    if (!in->copy_error && (fwrite(to, 1, *n_read, in->copy) < *n_read || fflush(in->copy) != 0))
        in->copy_error = errno ? errno : EIO;
    return true;
}

static bool rewind_input(void *own, failure *why)
{
    open_input *in = own;
    if (in->copy_error)
        return fail_at(why, in->name, 0, "cannot keep a temporary copy: %s; name a file instead of a pipe",
                       strerror(in->copy_error));
    if (in->is_pipe) {
        close_stream(in->stream);
        in->stream = in->copy;
        in->copy = NULL;
        in->is_pipe = false;
    }
    return fsetpos(in->stream, &in->start) == 0 ||
           fail_at(why, in->name, 0, "cannot read again: %s", strerror(errno));
}

bool input_open(const char *path, byte_source *source, failure *why)
{
    open_input *in = allocate(1, sizeof *in);
    *source = (byte_source){input_name(path), in, read_input, rewind_input};
    in->name = source->name;
    in->stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!in->stream)
        return fail_at(why, path, 0, "cannot open: %s", strerror(errno));
    file_facts facts = file_inspect_stream(in->stream);
    if (facts.kind == FILE_REGULAR)
        remember(&facts, in->name);
    in->is_pipe = facts.kind != FILE_REGULAR || fgetpos(in->stream, &in->start) != 0;
    if (in->is_pipe) {
        in->copy = file_open_temporary();
        if (!in->copy || fgetpos(in->copy, &in->start) != 0)
            in->copy_error = errno ? errno : EIO;
    }
    return true;
}

void input_close(byte_source *source)
{
    open_input *in = source->own;
    if (in) {
        close_stream(in->stream);
        close_stream(in->copy);
    }
    free(in);
    *source = (byte_source){0};
}
