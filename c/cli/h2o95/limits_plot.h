/* The phase diagram, with the limits of the metastable states. */
#ifndef CLI_H2O95_LIMITS_PLOT_H
#define CLI_H2O95_LIMITS_PLOT_H

#include "cli/h2o95/states.h"
#include "cli/report/plot.h"

/* set gives the units, and the span of pressure if it holds several. */
plot *limits_plot(const h2o95_options *options, const void *states, const provenance *models);

#endif
