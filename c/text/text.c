/* Reading files, remembering which were read, and small helpers for decoded text. */
#include "text/text.h"

#include "cli/system/allocate.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char white_space[] = " \t\f\v\r\n";

typedef struct input {
    dev_t device;
    ino_t inode;
    char *name;
    struct input *next;
} input;

static input *inputs;

const char *text_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

static const input *find_input(const struct stat *facts)
{
    const input *known = inputs;
    while (known && (known->device != facts->st_dev || known->inode != facts->st_ino))
        known = known->next;
    return known;
}

static void remember(const struct stat *facts, const char *name)
{
    if (find_input(facts))
        return;
    input *added = allocate(1, sizeof *added);
    *added = (input){facts->st_dev, facts->st_ino, copy_text(name), inputs};
    inputs = added;
}

const char *text_was_read(const char *path)
{
    struct stat facts;
    const input *known = stat(path, &facts) == 0 ? find_input(&facts) : NULL;
    return known ? known->name : NULL;
}

static bool too_large(const char *name, failure *why)
{
    return fail_at(why, name, 0, "larger than the limit of %d MiB; split it", TEXT_MAX_BYTES >> 20);
}

static bool read_stream(FILE *stream, const char *name, char **bytes, size_t *size, failure *why)
{
    size_t expected = 1 << 16, capacity = 0;
    struct stat facts;
    if (fstat(fileno(stream), &facts) == 0 && S_ISREG(facts.st_mode)) {
        if (facts.st_size > TEXT_MAX_BYTES)
            return too_large(name, why);
        remember(&facts, name);
        expected = (size_t)facts.st_size;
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

bool text_read_bytes(const char *path, char **bytes, size_t *size, failure *why)
{
    *bytes = NULL;
    *size = 0;
    FILE *stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!stream)
        return fail_at(why, path, 0, "cannot open: %s", strerror(errno));
    bool done = read_stream(stream, text_name(path), bytes, size, why);
    if (stream != stdin)
        fclose(stream);
    if (!done) {
        free(*bytes);
        *bytes = NULL;
        *size = 0;
    }
    return done;
}

bool text_read(const char *path, text_file *file, failure *why)
{
    *file = (text_file){0};
    char *bytes;
    size_t size;
    bool done = text_read_bytes(path, &bytes, &size, why) &&
                supcrtne_text_decode(text_name(path), bytes, size, file, why);
    free(bytes);
    return done;
}

void supcrtne_text_file_free(text_file *file)
{
    free(file->name);
    free(file->lines);
    free(file->storage);
    *file = (text_file){0};
}

char *supcrtne_text_trim(char *text)
{
    text += strspn(text, white_space);
    size_t length = strlen(text);
    while (length && strchr(white_space, text[length - 1]))
        length--;
    text[length] = '\0';
    return text;
}

bool supcrtne_text_is_blank(const char *text)
{
    return text[strspn(text, white_space)] == '\0';
}
