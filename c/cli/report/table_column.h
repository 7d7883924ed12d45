/* The description of one column of a table. */
#ifndef CLI_REPORT_TABLE_COLUMN_H
#define CLI_REPORT_TABLE_COLUMN_H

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

#endif
