#include "formats/csv_split.h"

#include "formats/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    char separator;
    size_t used;
    bool quoted, cell_started;
} scanner;

/* Copies a line into the storage, without its quotes and with a NUL after each finished cell. */
static void scan_line(const char *line, scanner *scan, csv_record *record)
{
    record->storage = grow(record->storage, &record->storage_capacity, scan->used + strlen(line) + 2, 1);
    for (const char *at = line; *at; at++) {
        bool blank = *at == ' ' || *at == '\t';
        bool separates = scan->separator == ' ' ? blank && scan->cell_started : *at == scan->separator;
        if (scan->quoted && *at == '"' && at[1] == '"') {
            record->storage[scan->used++] = *at++;
        } else if (*at == '"' && (scan->quoted || !scan->cell_started)) {
            scan->quoted = !scan->quoted;
            scan->cell_started = true;
        } else if (separates && !scan->quoted) {
            record->storage[scan->used++] = '\0';
            record->n_cells++;
            scan->cell_started = false;
        } else {
            record->storage[scan->used++] = *at;
            scan->cell_started |= !blank;
        }
    }
    record->storage[scan->used++] = ' ';
}

void csv_split(const text_file *file, size_t first, size_t max_lines, char separator, csv_record *record)
{
    scanner scan = {.separator = separator};
    record->n_cells = 1;
    record->n_lines = 0;
    do
        scan_line(file->lines[first + record->n_lines++], &scan, record);
    while (scan.quoted && record->n_lines < max_lines && first + record->n_lines < file->n_lines);
    record->storage[scan.used - 1] = '\0';
    record->unclosed = scan.quoted;
    record->cells = grow(record->cells, &record->cell_capacity, record->n_cells, sizeof *record->cells);
    char *at = record->storage;
    for (size_t i = 0; i < record->n_cells; i++) {
        size_t length = strlen(at);
        record->cells[i] = text_trim(at);
        at += length + 1;
    }
}

void csv_record_free(csv_record *record)
{
    free(record->cells);
    free(record->storage);
    *record = (csv_record){0};
}
