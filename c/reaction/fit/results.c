/* Tables that grow a cell at a time, with their texts in one block. */
#include "reaction/fit/results.h"

#include "text/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void add_cell(results *out, result_cell cell)
{
    result_table *table = &out->tables[out->n_tables - 1];
    out->failed = out->failed || !array_grow(&table->cells, &table->capacity, table->n_cells + 1);
    if (!out->failed)
        table->cells[table->n_cells++] = cell;
}

static void add_span(results *out, const char *text, size_t length)
{
    add_cell(out, (result_cell){NAN, out->texts.size + 1});
    supcrtne_sink_bytes(&out->texts, text, length);
    supcrtne_sink_bytes(&out->texts, "", 1);
}

void supcrtne_results_table(results *out, const char *name, const char *headings)
{
    result_table *table = &out->tables[out->n_tables++];
    table->name = name;
    for (; *headings; table->n_columns++) {
        size_t length = strcspn(headings, ",");
        add_span(out, headings, length);
        headings += length + (headings[length] == ',');
    }
}

void supcrtne_results_number(results *out, double number)
{
    add_cell(out, (result_cell){number, 0});
}

void supcrtne_results_text(results *out, const char *text)
{
    add_span(out, text, strlen(text));
}

void supcrtne_results_warn(results *out, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    supcrtne_sink_print_list(&out->warnings, format, values);
    va_end(values);
    supcrtne_sink_char(&out->warnings, '\n');
}

bool supcrtne_results_are_whole(const results *out)
{
    return !out->failed && !out->texts.failed && !out->warnings.failed && !out->file.failed;
}

void supcrtne_results_clear(results *out)
{
    for (int k = 0; k < out->n_tables; k++)
        free(out->tables[k].cells);
    free(out->texts.bytes);
    free(out->warnings.bytes);
    free(out->file.bytes);
    *out = (results){0};
}

const char *supcrtne_results_text_of(const results *out, result_cell cell)
{
    return cell.text ? out->texts.bytes + cell.text - 1 : NULL;
}
