/* The errors of solutes in a new water, before and after a refit. */
#ifndef REACTION_FIT_REFIT_ERRORS_H
#define REACTION_FIT_REFIT_ERRORS_H

#include "reaction/fit/refit_grid.h"
#include "reaction/fit/results.h"

enum {
    BEFORE_REFIT,
    AFTER_REFIT
};

typedef struct {
    double *errors; /* their sizes, in log units */
    size_t n, capacity;
    double worst;
    const char *worst_name;
} error_sample;

/* Start with zeros. */
typedef struct {
    error_sample of[N_ZONES][2];
} refit_errors;

/* Adds the errors of a record in the new water, against grid->old_values. worst gets the greatest in each
 * zone. False if memory runs out. */
bool supcrtne_refit_errors_add(refit_errors *all, int when, const species *s, const thermo_model *new_model,
                               const refit_grid *grid, double worst[N_ZONES]);

/* The table "errors". It reorders the samples. */
void supcrtne_refit_errors_write(refit_errors *all, results *out);

void supcrtne_refit_errors_clear(refit_errors *all);

#endif
