#include "cli/report/table_back_end.h"
#include "cli/system/allocate.h"
#include "h2o95.h"
#include "text/text.h"

#include <stdlib.h>
#include <string.h>

void provenance_add(provenance *models, const char *key, const char *value)
{
    if (models->n == PROVENANCE_CAPACITY) {
        models->keys[models->n - 1] = "and";
        models->values[models->n - 1] = "more";
        return;
    }
    models->keys[models->n] = key;
    models->values[models->n++] = value;
}

char *provenance_line(const provenance *models)
{
    char *line = format_text("%s %s", models->program ? models->program : "h2o95", H2O95_VERSION);
    for (size_t i = 0; i < models->n; i++) {
        char *longer = format_text("%s%s %s %s", line, i ? "," : ":", models->keys[i], models->values[i]);
        free(line);
        line = longer;
    }
    return line;
}

char *table_room(table_writer *table, size_t size)
{
    if (table->n_pending + size >= table->capacity)
        table->pending = grow(table->pending, &table->capacity, table->n_pending + size + 1, 1);
    return table->pending + table->n_pending;
}

void table_put(table_writer *table, const char *text)
{
    size_t length = strlen(text);
    memcpy(table_room(table, length), text, length + 1);
    table->n_pending += length;
}

size_t table_put_character(table_writer *table, const char *text)
{
    uint32_t code = (unsigned char)*text;
    size_t length = code < 0x80 ? 1 : supcrtne_text_character(text, strnlen(text, 4), &code);
    if (length && code >= ' ' && (code < 0x7F || code >= 0xA0)) {
        char *to = table_room(table, length);
        for (size_t i = 0; i < length; i++)
            to[i] = text[i];
        table->n_pending += length;
    } else {
        table_put(table, length ? " " : "\xEF\xBF\xBD");
    }
    return length ? length : 1;
}

static void send(table_writer *table)
{
    if (table->n_pending)
        fwrite(table->pending, 1, table->n_pending, table->stream);
    table->n_pending = 0;
}

table_writer *table_begin(FILE *stream, table_format format, const table_column *columns, size_t n_columns,
                          const provenance *models)
{
    table_writer *table = allocate(1, sizeof *table);
    table->back_end = format == TABLE_CSV    ? &table_as_csv
                      : format == TABLE_JSON ? &table_as_json
                                             : &table_as_text;
    table->stream = stream;
    table->columns = columns;
    table->n_columns = n_columns;
    table->back_end->begin(table, models);
    send(table);
    return table;
}

static void next_cell(table_writer *table)
{
    if (++table->column < table->n_columns)
        return;
    table->back_end->end_row(table);
    table->column = 0;
    table->row++;
    send(table);
}

void table_number(table_writer *table, double value)
{
    table->back_end->number(table, value);
    next_cell(table);
}

void table_text(table_writer *table, const char *text)
{
    table->back_end->text(table, text ? text : "");
    next_cell(table);
}

void table_remark(table_writer *table, const char *text)
{
    if (table->back_end->remark && table->column == 0) {
        table->back_end->remark(table, text);
        send(table);
    }
}

void table_end(table_writer *table)
{
    if (!table)
        return;
    while (table->column)
        table_text(table, NULL);
    if (table->back_end->end)
        table->back_end->end(table);
    send(table);
    free(table->pending);
    free(table);
}
