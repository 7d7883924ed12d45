/* A study's tables, column for column. */
#include "cli/supcrtne/study_report.h"

#include "cli/system/allocate.h"
#include "text/utf8.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_COLUMNS = 24,
    WIDEST_TEXT = 40
};

double *study_numbers(const supcrtne_study *study, const char *table, const char *column, size_t *n)
{
    *n = supcrtne_study_numbers(study, table, column, 0, NULL);
    double *values = allocate(*n, sizeof *values);
    supcrtne_study_numbers(study, table, column, *n, values);
    return values;
}

/* Whether the word is in a list that has a blank on each side of every word. */
static bool is_among(const char *word, const char *list)
{
    char padded[64];
    supcrtne_print(padded, sizeof padded, " %s ", word);
    return strstr(list, padded);
}

/* How the text form shows a column of numbers. */
static void choose_digits(table_column *column, const char *table, const double *values, size_t n)
{
    if (is_among(table, " parameters correlation errors solutes moved ")) {
        column->style = COLUMN_FIXED;
        column->digits = is_among(table, " parameters ") ? 5 : is_among(table, " errors solutes ") ? 4 : 3;
    } else if (is_among(column->header, " rms bias rms_before bias_before residual model_error sigmas ")) {
        column->style = COLUMN_FIXED;
        column->digits = is_among(column->header, " sigmas ") ? 1 : 4;
    } else {
        column->digits = is_among(column->header, " rho_g/cm3 uncertainty ") ? 3 : 6;
    }
    for (size_t i = 0; i < n; i++) {
        char text[1];
        size_t width = supcrtne_print(text, sizeof text, column->style == COLUMN_FIXED ? "%.*f" : "%.*g",
                                      column->digits, values[i]);
        column->width = (int)width > column->width ? (int)width : column->width;
    }
}

static table_column describe(const supcrtne_study *study, const char *table, const char *name,
                             const double *values, size_t n)
{
    /* Only a heading that ends in a unit is cut there. */
    bool has_unit = strchr(name, '/') || is_among(name, " T_C P_bar ");
    table_column column = {.header = name, .label = has_unit ? NULL : name, .width = 1};
    if (!supcrtne_study_cell(study, table, name, 0)) {
        choose_digits(&column, table, values, n);
        return column;
    }
    column.style = strcmp(name, "reaction") == 0 ? COLUMN_HEADING : COLUMN_WORDS;
    for (size_t i = 0; i < n; i++) {
        size_t width = supcrtne_text_width(supcrtne_study_cell(study, table, name, i));
        column.width = (int)width > column.width && width <= WIDEST_TEXT ? (int)width : column.width;
    }
    return column;
}

static void write_table(FILE *stream, table_format format, const supcrtne_study *study, const char *table,
                        const provenance *models)
{
    table_column columns[MOST_COLUMNS];
    double *values[MOST_COLUMNS];
    size_t n_columns = 0, n = 0;
    const char *name;
    for (int k = 0; k < MOST_COLUMNS && (name = supcrtne_study_column(study, table, k)); k++) {
        if (format == TABLE_TEXT && is_among(table, " residuals ") && is_among(name, " file line curve "))
            continue;
        values[n_columns] = study_numbers(study, table, name, &n);
        columns[n_columns] = describe(study, table, name, values[n_columns], n);
        n_columns++;
    }
    table_writer *out = table_begin(stream, format, columns, n_columns, models);
    for (size_t i = 0; i < n; i++)
        for (size_t k = 0; k < n_columns; k++) {
            const char *text = supcrtne_study_cell(study, table, columns[k].header, i);
            if (text)
                table_text(out, text);
            else
                table_number(out, values[k][i]);
        }
    table_end(out);
    for (size_t k = 0; k < n_columns; k++)
        free(values[k]);
}

void study_report(FILE *stream, table_format format, const supcrtne_study *study, const char *table,
                  const char *hidden, const provenance *models)
{
    if (table || format != TABLE_TEXT) {
        write_table(stream, format, study, table ? table : supcrtne_study_table(study, 0), models);
        return;
    }
    char *line = provenance_line(models);
    for (char *c = line; *c; c++)
        if ((unsigned char)*c < ' ')
            *c = '?';
    fprintf(stream, "%s\n", line);
    free(line);
    for (int k = 0; (table = supcrtne_study_table(study, k)); k++) {
        if (strcmp(table, hidden) == 0 ||
            supcrtne_study_numbers(study, table, supcrtne_study_column(study, table, 0), 0, NULL) == 0)
            continue;
        fprintf(stream, "\n== %s%s ==\n", table, is_among(table, " errors ") ? ", in log K" : "");
        write_table(stream, format, study, table, NULL);
    }
}
