/* What a database gives for measurements, each with the note that it has in a table. */
#ifndef REACTION_FIT_PREDICTION_H
#define REACTION_FIT_PREDICTION_H

#include "reaction/fit/measurements.h"

typedef struct {
    double model;  /* NaN if the row is left out */
    double P, rho; /* bar and g/cm3 */
    char *note;    /* NULL for none */
} prediction;

typedef struct {
    const thermo_model *model;
    const reaction_list *reactions;
    double least_rho;      /* rows with a solute in thinner water are left out */
    const species *fitted; /* unless NULL, so are rows that lack it, but not those that a table withholds */
} predictor;

/* With the job's setting of the least density. */
bool supcrtne_predictor_of(const study_job *job, const measurement_set *data, predictor *made);

/* One for each row. NULL if memory runs out. */
prediction *supcrtne_predict(const predictor *p, const measurement *rows, size_t n);
void supcrtne_predictions_free(prediction *all, size_t n);

/* Fails if every row is left out. Otherwise it warns of those that are, and of records in doubt. */
bool supcrtne_predictions_check(const study_job *job, const measurement_set *data, const prediction *all);

#endif
