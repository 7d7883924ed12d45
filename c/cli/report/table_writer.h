/* A table written row by row, as text, CSV or JSON. Memory does not grow with the rows. */
#ifndef CLI_REPORT_TABLE_WRITER_H
#define CLI_REPORT_TABLE_WRITER_H

#include <stdbool.h>
#include <stdio.h>

typedef enum {
    TABLE_TEXT,
    TABLE_CSV,
    TABLE_JSON,
    TABLE_TAB /* SUPCRT92's layout: a choice of --format, but written elsewhere */
} table_format;

/* What made a result, as pairs such as ("eos", "iapws95"). The texts are borrowed. */
enum {
    PROVENANCE_CAPACITY = 24
};
typedef struct {
    const char *program; /* the version is added to it */
    size_t n;
    const char *keys[PROVENANCE_CAPACITY], *values[PROVENANCE_CAPACITY];
} provenance;

void provenance_add(provenance *models, const char *key, const char *value);

/* "h2o95 1.0.0: eos iapws95, dielectric fernandez97, scale supcrt". The caller frees it. */
char *provenance_line(const provenance *models);

/* How the text form shows a column. CSV and JSON always have every digit. */
typedef enum {
    COLUMN_GENERAL, /* digits significant digits; 0 means 7 */
    COLUMN_FIXED,   /* digits decimals */
    COLUMN_WORDS,   /* text, set to the left */
    COLUMN_HEADING  /* text, shown not as a column but as a heading above the rows, whenever it changes */
} column_style;

typedef struct {
    const char *header; /* "dG_J/mol" */
    column_style style;
    int digits;
    int width; /* in the text form; 0 leaves it to the writer */
    const char *label,
        *unit; /* the text form's two heading lines; if label is NULL, header cut at its last _ */
} table_column;

typedef struct table_writer table_writer;

/* The columns are borrowed until table_end. Text starts with the models' line and JSON holds the models; CSV
 * stays a plain table (cli/common/report.h sends its models to standard error). */
table_writer *table_begin(FILE *stream, table_format format, const table_column *columns, size_t n_columns,
                          const provenance *models);

/* The next cell; the row ends by itself after its last one. NaN, NULL and "" are an empty cell, which is null
 * in JSON. Infinity is inf, a string in JSON. Text that a spreadsheet would run gets a leading ' in CSV. */
void table_number(table_writer *table, double value);
void table_text(table_writer *table, const char *text);

/* A line between rows, in the text form only. */
void table_remark(table_writer *table, const char *text);

/* Ends the table and frees the writer. The stream stays open. */
void table_end(table_writer *table);

#endif
