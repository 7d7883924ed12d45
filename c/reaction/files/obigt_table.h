/* The tables of a CSV database, as rows of cells under known headings. */
#ifndef REACTION_FILES_OBIGT_TABLE_H
#define REACTION_FILES_OBIGT_TABLE_H

#include "reaction/species/database.h"
#include "text/csv_cell.h"

typedef enum obigt_form {
    OBIGT_NONE, /* no CSV database */
    OBIGT_SPECIES,
    OBIGT_PYDEW, /* the solutes of pyDEW */
    OBIGT_BERMAN,
    OBIGT_REFERENCES,
    OBIGT_ELEMENTS,
    OBIGT_REACTIONS /* WORM's tables of log K */
} obigt_form;

enum {
    OBIGT_MAX_ROWS = 100000, /* in a table, and in the tables of species of one set */
    OBIGT_MAX_COLUMNS = 32   /* that a reader asks for */
};

typedef struct obigt_table {
    database *db; /* gets the findings */
    const text_file *file;
    obigt_form form;
    size_t header, next; /* indices of lines */
    csv_marks marks;

    const char *const *headings;
    size_t n_cells, position[OBIGT_MAX_COLUMNS]; /* SIZE_MAX for a column that is absent */

    csv_record row;
    long line; /* of the present row */
    bool no_memory;
} obigt_table;

/* Finds the header, which may stand below a title, and tells the form from it. The file must outlast the
 * table. */
obigt_table supcrtne_obigt_table_open(database *db, const text_file *file);
void supcrtne_obigt_table_close(obigt_table *table);

/* Finds the columns, whose headings end with NULL. "a1.a|a1" is either, and "?date" may be absent. False,
 * with an error among the findings, if one is absent or stands twice, or if there are too many rows. */
bool supcrtne_obigt_table_start(obigt_table *table, const char *const *headings);
bool supcrtne_obigt_table_has(const obigt_table *table, int column);

/* Goes on to the next row that is whole. The others get an error. */
bool supcrtne_obigt_table_next(obigt_table *table);

/* The present row's text, which the database keeps; "" for NA or an absent column. */
const char *supcrtne_obigt_table_text(obigt_table *table, int column);

/* The numbers in n columns, NaN where one is missing. False, with an error about name, for any other text. */
bool supcrtne_obigt_table_numbers(obigt_table *table, const char *name, int first, int n, double *values);

#endif
