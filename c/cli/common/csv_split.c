/* Lines and cells of a table with a separator. */
#include "cli/common/csv_split.h"

#include "cli/system/allocate.h"
#include "text/number.h"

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
        if (scan->quoted && *at == '"' && at[1] == '"') {
            record->storage[scan->used++] = *at++;
        } else if (*at == '"' && (scan->quoted || !scan->cell_started)) {
            scan->quoted = !scan->quoted;
            scan->cell_started = true;
        } else if (*at == scan->separator && !scan->quoted) {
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
        record->cells[i] = supcrtne_text_trim(at);
        at += length + 1;
    }
}

size_t csv_comment_mark(const char *line)
{
    size_t blanks = strspn(line, " "), marks = strspn(line + blanks, "#%!/");
    return marks ? blanks + marks : 0;
}

bool csv_is_rule(const char *line)
{
    if (strncmp(line, "```", strlen("```")) == 0)
        return true;
    return !line[strspn(line, "-=_+:| \t")] &&
           (strstr(line, "---") || strstr(line, "===") || strstr(line, "___"));
}

size_t csv_next_filled(const text_file *file, size_t line)
{
    for (; line < file->n_lines; line++) {
        const char *text = file->lines[line];
        size_t mark = csv_comment_mark(text);
        if (!supcrtne_text_is_blank(text) && !csv_is_rule(text) &&
            !(mark && (!text[mark] || text[mark] == ' ')))
            break;
    }
    return line;
}

bool csv_rows_are_numbered(const text_file *file, size_t line)
{
    enum {
        ROWS_TO_JUDGE = 3
    };
    double last = 0, number;
    int n = 0;
    for (; n < ROWS_TO_JUDGE && (line = csv_next_filled(file, line)) < file->n_lines; n++, line++) {
        const char *text = file->lines[line] + strspn(file->lines[line], " ");
        size_t length = strcspn(text, " \t");
        if (strspn(text, "0123456789") != length || !supcrtne_number_parse_span(text, length, &number) ||
            (n > 0 && number != last + 1))
            return false;
        last = number;
    }
    return n > 1 || (n == 1 && last <= 1);
}

void csv_record_free(csv_record *record)
{
    free(record->cells);
    free(record->storage);
    *record = (csv_record){0};
}
