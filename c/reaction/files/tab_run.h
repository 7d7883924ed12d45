/* What SUPCRT92's and SUPCRTBL's table and plot files have in common: their head and their units. */
#ifndef REACTION_FILES_TAB_RUN_H
#define REACTION_FILES_TAB_RUN_H

#include "reaction/calc/sweep.h"
#include "text/sink.h"

typedef struct tab_run {
    const char *con_name, *rxn_name; /* NULL if there is no such file */
    const char *database_name, *tab_name;
    const char *plot_name; /* the first plot file, or NULL */
    const char *models;    /* takes the place of the empty first line; may be NULL */
    species_family family; /* whose layout is followed */
    bool joules;           /* otherwise calories */
    sweep_plan plan;
} tab_run;

void supcrtne_tab_head(sink *out, const tab_run *run, bool of_plot_file);

/* What a property in J and cm3 is multiplied by. */
double supcrtne_tab_unit_factor(const tab_run *run, reaction_property property);

/* Writes a heading that is in the layout's usual energy unit, changed to the run's. */
void supcrtne_tab_heading(sink *out, const tab_run *run, const char *text);

/* The variable of column 0, 1 or 2 as the files show it: 0 for none, and the listed pressures of EQ3/6. */
double supcrtne_tab_variable(const conditions *c, const reaction_row *row, int column);

#endif
