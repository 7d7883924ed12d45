/* An isotherm with its roots, as in the figures of Wolery (2018). */
#ifndef CLI_H2O95_ROOTS_PLOT_H
#define CLI_H2O95_ROOTS_PLOT_H

#include "cli/h2o95/states.h"
#include "cli/report/plot.h"

typedef struct {
    double T, P;
    int status;
    size_t n;
    h2o95_root at[H2O95_ROOTS_MAX];
} isotherm_roots;

/* set gives the units. */
plot *roots_plot(const h2o95_options *options, const isotherm_roots *found, const state_set *set,
                 const provenance *models);

#endif
