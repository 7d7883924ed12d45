/* From a row of an OBIGT table to a record. */
#ifndef REACTION_FILES_OBIGT_RECORD_H
#define REACTION_FILES_OBIGT_RECORD_H

#include "reaction/species/database.h"

/* The columns of numbers, in the order of the file. The last eight are a1 to a4, c1, c2, omega and z of a
 * solute, and a to f, lambda and T_max of other species. */
enum {
    OBIGT_G,
    OBIGT_H,
    OBIGT_S,
    OBIGT_CP,
    OBIGT_V,
    OBIGT_A1,
    OBIGT_C1 = OBIGT_A1 + 4,
    OBIGT_C2,
    OBIGT_OMEGA,
    OBIGT_Z,
    OBIGT_NUMBERS
};

/* As the file has it. The texts belong to the database, and are "" where they are missing. */
typedef struct obigt_row {
    const char *name, *abbreviation, *formula, *state, *ref1, *ref2, *date, *model, *unit, *file;
    long line;
    double x[OBIGT_NUMBERS]; /* NaN where one is missing */
    bool has_models;         /* the file has the column "model"; older ones scale Cp otherwise */
    bool shares_name;        /* with a row of another state */
} obigt_row;

/* Adds its record, and its findings. What comes from other rows is left to supcrtne_obigt_link. */
void supcrtne_obigt_add_row(database *db, const obigt_row *row);

/* The name of the record of a mineral's row in the state cr2 and so on. */
#define OBIGT_POLYMORPH_NAME "%s(cr%d)"

#endif
