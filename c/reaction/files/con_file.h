/* SUPCRT92's conditions: the .con file, its five switches, and the three standard grids. */
#ifndef REACTION_FILES_CON_FILE_H
#define REACTION_FILES_CON_FILE_H

#include "reaction/calc/conditions.h"
#include "reaction/species/species.h"
#include "text/sink.h"
#include "text/text.h"

enum {
    CON_ISAT,
    CON_IOPT,
    CON_IPLOT,
    CON_UNIVAR,
    CON_NONINC,
    CON_SWITCHES,
#if defined(FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
    CON_MAX_VALUES = 1000
#else
    CON_MAX_VALUES = 10000000 /* in a range or a list */
#endif
};

/* After a failure *c is empty. After success *why is a warning about what was not read, or has an empty
 * cause. */
bool supcrtne_con_parse(const text_file *file, conditions *c, failure *why);
void supcrtne_con_write(sink *out, const conditions *c);

/* Conditions with no values yet. Returns false if the switches mean nothing. */
bool supcrtne_con_of_switches(const long switches[CON_SWITCHES], conditions *c);
void supcrtne_con_switches(const conditions *c, long switches[CON_SWITCHES]);

/* These give *c its values. Their failures have no place. which is one of c's axes. */
bool supcrtne_con_set_range(conditions *c, axis *which, const double min_max_step[3], failure *why);
bool supcrtne_con_set_interval(conditions *c, const double low_high[2], failure *why);
bool supcrtne_con_add_point(conditions *c, const double *values, failure *why);

/* In the order of the dialogue's menu. */
typedef enum standard_grid {
    GRID_ONE_PHASE,
    GRID_SATURATION,
    GRID_EQ36
} standard_grid;

/* Fails only if memory runs out, and leaves *c empty. */
bool supcrtne_con_standard_grid(standard_grid grid, species_family family, conditions *c, failure *why);

/* What a saturation range has in place of 0: 0.01 C, or the pressure there. */
double supcrtne_con_triple_point(variable given);

/* "TEMP(degC)", "PRES(bars)" or "DH2O(g/cc)". */
const char *supcrtne_con_label(variable which);

#endif
