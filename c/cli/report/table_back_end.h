/* What the text, CSV and JSON forms of a table each provide. */
#ifndef CLI_REPORT_TABLE_BACK_END_H
#define CLI_REPORT_TABLE_BACK_END_H

#include "cli/report/provenance.h"
#include "cli/report/table_column.h"
#include "cli/system/allocate.h"
#include "text/number_list.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

typedef struct table_writer table_writer;

/* remark and end may be NULL. */
typedef struct {
    void (*begin)(table_writer *table, const provenance *models);
    void (*number)(table_writer *table, double value);
    void (*text)(table_writer *table, const char *text);
    void (*end_row)(table_writer *table);
    void (*remark)(table_writer *table, const char *text);
    void (*end)(table_writer *table);
} table_back_end;

extern const table_back_end table_as_text, table_as_csv, table_as_json;

struct table_writer {
    const table_back_end *back_end;
    FILE *stream; /* NULL in a part */
    const table_column *columns;
    size_t n_columns;
    size_t column, row; /* of the next cell */
    char *pending;      /* text that has not reached the stream yet */
    size_t n_pending, capacity;
    double waiting[NUMBER_LIST_MOST]; /* the last cells of a CSV row, if numbers, which are spelt together */
    size_t n_waiting;
    void *own; /* the back end's */
};

/* Room for size more bytes at the end of the pending text; add what was used to n_pending. */
static inline char *table_room(table_writer *table, size_t size)
{
    if (table->n_pending + size >= table->capacity)
        table->pending = grow(table->pending, &table->capacity, table->n_pending + size + 1, 1);
    return table->pending + table->n_pending;
}

static inline void table_put(table_writer *table, const char *text)
{
    size_t length = strlen(text);
    memcpy(table_room(table, length), text, length + 1);
    table->n_pending += length;
}

/* Adds the first character of text, with any printable ASCII after it up to a quote or a backslash, and
 * returns the bytes taken. One that is not UTF-8 becomes U+FFFD, and a control character a space. */
size_t table_put_character(table_writer *table, const char *text);

#endif
