/* Measurements against the model, as the tables "scores", "residuals" and "curves". */
#ifndef REACTION_FIT_SCORES_H
#define REACTION_FIT_SCORES_H

#include "reaction/fit/prediction.h"

typedef struct {
    const predictor *predictor; /* of now */
    const measurement_set *data;
    const prediction *now;
    const prediction *before; /* a fit's start, or NULL */
    const double *errors;     /* with before: the standard error of each of now */
} scoring;

/* False if memory runs out. */
bool supcrtne_scores_write(const scoring *s, results *out);

#endif
