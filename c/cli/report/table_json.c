/* A table as one JSON object: the program, its models, and an object for each row. */
#include "cli/report/table_back_end.h"
#include "h2o95.h"

#include <math.h>
#include <string.h>

static void put_inside_string(table_writer *table, const char *text)
{
    while (*text) {
        if (*text == '"' || *text == '\\')
            table_put(table, "\\");
        text += table_put_character(table, text);
    }
}

static void put_string(table_writer *table, const char *before, const char *text)
{
    table_put(table, before);
    table_put(table, "\"");
    put_inside_string(table, text);
    table_put(table, "\"");
}

static bool key_came_before(const provenance *models, size_t index)
{
    for (size_t i = 0; i < index; i++)
        if (strcmp(models->keys[i], models->keys[index]) == 0)
            return true;
    return false;
}

/* The values of a repeated key are joined, since a JSON reader would keep only one. */
static void put_models(table_writer *table, const provenance *models)
{
    for (size_t i = 0; i < models->n; i++) {
        if (key_came_before(models, i))
            continue;
        put_string(table, i ? ", " : "", models->keys[i]);
        table_put(table, ": \"");
        for (size_t j = i; j < models->n; j++)
            if (strcmp(models->keys[j], models->keys[i]) == 0) {
                table_put(table, j > i ? " + " : "");
                put_inside_string(table, models->values[j]);
            }
        table_put(table, "\"");
    }
}

static void begin(table_writer *table, const provenance *models)
{
    table_put(table, "{\n  \"format_version\": 1");
    put_string(table, ",\n  \"program\": ", models && models->program ? models->program : "h2o95");
    put_string(table, ",\n  \"version\": ", H2O95_VERSION);
    table_put(table, ",\n  \"models\": {");
    if (models)
        put_models(table, models);
    table_put(table, "},\n  \"rows\": [");
}

static void put_key(table_writer *table)
{
    const char *before = table->column ? ", " : table->row ? ",\n    {" : "\n    {";
    put_string(table, before, table->columns[table->column].header);
    table_put(table, ": ");
}

static void put_text(table_writer *table, const char *text)
{
    put_key(table);
    if (*text)
        put_string(table, "", text);
    else
        table_put(table, "null");
}

static void put_number(table_writer *table, double value)
{
    if (!isfinite(value)) {
        put_text(table, isnan(value) ? "" : value < 0 ? "-inf" : "inf");
        return;
    }
    put_key(table);
    size_t length = supcrtne_number_list(table_room(table, NUMBER_LIST_SIZE), 1, &(double){value + 0.0});
    table->n_pending += length;
}

static void end_row(table_writer *table)
{
    table_put(table, "}");
}

static void end(table_writer *table)
{
    table_put(table, "\n  ]\n}\n");
}

const table_back_end table_as_json = {begin, put_number, put_text, end_row, NULL, end};
