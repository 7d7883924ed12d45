/* Reading whole files, and the list of those that were read. */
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
