/* Quotes and separators, after RFC 4180. */
#include "text/csv_split.h"

#include "text/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    char separator;
    size_t used;
    bool quoted, cell_started;
} scanner;

/* Copies a line into the storage, without its quotes and with a NUL after each finished cell. */
static bool scan_line(const char *line, scanner *scan, csv_record *record)
{
    if (!array_grow(&record->storage, &record->storage_capacity, scan->used + strlen(line) + 2))
        return false;
    const char separator = scan->separator;
    char *to = record->storage + scan->used;
    for (const char *at = line; *at; at++) {
        if (*at > '"' && *at != separator) {
            while (at[1] > '"' && at[1] != separator)
                *to++ = *at++;
            *to++ = *at;
            scan->cell_started = true;
            continue;
        }
        bool blank = *at == ' ' || *at == '\t';
        if (scan->quoted && *at == '"' && at[1] == '"') {
            *to++ = *at++;
        } else if (*at == '"' && (scan->quoted || !scan->cell_started)) {
            scan->quoted = !scan->quoted;
            scan->cell_started = true;
        } else if (*at == separator && !scan->quoted) {
            *to++ = '\0';
            record->n_cells++;
            scan->cell_started = false;
        } else {
            *to++ = *at;
            scan->cell_started |= !blank;
        }
    }
    *to++ = ' ';
    scan->used = (size_t)(to - record->storage);
    return true;
}

bool supcrtne_csv_split(const text_file *file, size_t first, size_t max_lines, char separator,
                        csv_record *record)
{
    scanner scan = {.separator = separator};
    record->n_cells = 1;
    record->n_lines = 0;
    do {
        if (!scan_line(file->lines[first + record->n_lines++], &scan, record))
            return false;
    } while (scan.quoted && record->n_lines < max_lines && first + record->n_lines < file->n_lines);
    record->storage[scan.used - 1] = '\0';
    record->unclosed = scan.quoted;
    if (!array_grow(&record->cells, &record->cell_capacity, record->n_cells))
        return false;
    char *at = record->storage;
    for (size_t i = 0; i < record->n_cells; i++) {
        size_t length = strlen(at);
        bool is_trim = length == 0 || (*at > ' ' && at[length - 1] > ' ');
        record->cells[i] = is_trim ? at : supcrtne_text_trim(at);
        at += length + 1;
    }
    return true;
}

void supcrtne_csv_record_free(csv_record *record)
{
    free(record->cells);
    free(record->storage);
    *record = (csv_record){0};
}

static size_t count_unquoted(const char *line, char separator)
{
    size_t n = 0;
    for (bool quoted = false; *line; line++) {
        quoted ^= *line == '"';
        n += !quoted && *line == separator;
    }
    return n;
}

char supcrtne_csv_separator(const char *header)
{
    /* A comma may stand unquoted in a heading only where it is not the separator, so it loses a tie. */
    char best = ',';
    for (const char *other = ";\t"; *other; other++)
        if (count_unquoted(header, *other) && count_unquoted(header, *other) >= count_unquoted(header, best))
            best = *other;
    return best;
}
