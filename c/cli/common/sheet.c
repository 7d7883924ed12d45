/* Where the reading of tables meets files, messages and output. */
#include "cli/common/sheet.h"

#include "cli/common/message.h"
#include "cli/system/allocate.h"
#include "cli/system/input.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_TEXT_WIDTH = 40,
    MAX_NAMED_CLASHES = 5
};

static void print_remarks(const char *name, const csv_table *table)
{
    for (size_t i = 0; i < table->n_remarks; i++)
        message("%s: %s", name, table->remarks[i]);
}

bool sheet_open(const char *path, const csv_query *query, sheet *samples, failure *why)
{
    *samples = (sheet){.name = input_name(path)};
    if (!input_open(path, &samples->source, why) ||
        !csv_open(&samples->source, query, true, &samples->reader, &samples->block, why))
        return false;
    samples->n_rows = csv_count(samples->reader);
    print_remarks(samples->name, &samples->block);
    return true;
}

static void free_columns(sheet *samples)
{
    for (size_t i = 0; samples->headers && i < samples->block.n_carried; i++)
        free(samples->headers[i]);
    free(samples->headers);
    free(samples->columns);
}

void sheet_close(sheet *samples)
{
    free_columns(samples);
    csv_close(samples->reader);
    csv_free(&samples->block);
    input_close(&samples->source);
    *samples = (sheet){0};
}

bool sheet_next(sheet *samples, size_t max_rows, failure *why)
{
    return csv_next(samples->reader, max_rows, &samples->block, why);
}

bool sheet_rewind(sheet *samples, failure *why)
{
    return csv_rewind(samples->reader, why);
}

/* The headers that are in use, as a hash table, since a sheet may have 100,000 columns. */
typedef struct {
    const char *header;
    size_t uses;
} slot;

static slot *find_slot(slot *slots, size_t n_slots, const char *header)
{
    size_t hash = 0;
    for (const char *at = header; *at; at++)
        hash = hash * 1000003 + (unsigned char)*at;
    while (slots[hash % n_slots].header && strcmp(slots[hash % n_slots].header, header) != 0)
        hash++;
    return &slots[hash % n_slots];
}

static bool take_header(slot *slots, size_t n_slots, const char *header)
{
    slot *place = find_slot(slots, n_slots, header);
    if (place->header)
        return false;
    *place = (slot){header, 1};
    return true;
}

/* As a table will show it, so that two which differ only by a control character are seen to clash. */
static char *shown_heading(const csv_carried *column)
{
    char *heading =
        *column->heading ? copy_text(column->heading) : format_text("column_%zu", column->position + 1);
    for (char *at = heading; *at; at++)
        if ((unsigned char)*at < ' ' || *at == 0x7F)
            *at = ' ';
    return heading;
}

/* Every heading that is free is given out before any is made up. */
static void choose_headers(sheet *samples, const table_column *own, size_t n_own)
{
    size_t n = samples->block.n_carried, n_slots = 4 * (n_own + n) + 1, n_clashes = 0;
    slot *slots = allocate(n_slots, sizeof *slots);
    bool *clashes = allocate(n, sizeof *clashes);
    for (size_t i = 0; i < n_own; i++)
        take_header(slots, n_slots, own[i].header);
    for (size_t i = 0; i < n; i++) {
        samples->headers[i] = shown_heading(&samples->block.carried[i]);
        clashes[i] = !take_header(slots, n_slots, samples->headers[i]);
    }
    for (size_t i = 0; i < n; i++) {
        if (!clashes[i])
            continue;
        slot *taken = find_slot(slots, n_slots, samples->headers[i]);
        do {
            free(samples->headers[i]);
            samples->headers[i] = format_text("%s_%zu", taken->header, ++taken->uses);
        } while (!take_header(slots, n_slots, samples->headers[i]));
        if (n_clashes++ < MAX_NAMED_CLASHES)
            message("%s: the heading \"%.80s\" is taken, so column %zu is carried as \"%.90s\"",
                    samples->name, taken->header, samples->block.carried[i].position + 1,
                    samples->headers[i]);
    }
    if (n_clashes > MAX_NAMED_CLASHES)
        message("%s: %zu more columns are renamed likewise", samples->name, n_clashes - MAX_NAMED_CLASHES);
    free(clashes);
    free(slots);
}

const table_column *sheet_columns(sheet *samples, const table_column *own, size_t n_own, size_t *n_all)
{
    size_t n = samples->block.n_carried;
    free_columns(samples);
    samples->headers = allocate(n, sizeof *samples->headers);
    samples->columns = allocate(n_own + n, sizeof *samples->columns);
    choose_headers(samples, own, n_own);
    for (size_t i = 0; i < n_own; i++)
        samples->columns[i] = own[i];
    for (size_t i = 0; i < n; i++) {
        size_t width = samples->block.carried[i].width;
        samples->columns[n_own + i] = (table_column){.header = samples->headers[i],
                                                     .style = COLUMN_WORDS,
                                                     .width = width > MAX_TEXT_WIDTH ? MAX_TEXT_WIDTH
                                                              : width                ? (int)width
                                                                                     : 1,
                                                     .label = samples->headers[i]};
    }
    *n_all = n_own + n;
    return samples->columns;
}

void sheet_carry(const sheet *samples, size_t row, table_writer *table)
{
    const csv_table *block = &samples->block;
    const char *cell = block->n_carried ? block->texts + block->text_starts[row] : NULL;
    for (size_t i = 0; i < block->n_carried; i++, cell += strlen(cell) + 1)
        table_text(table, cell);
}
