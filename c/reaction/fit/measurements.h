/* Tables of measured log K, V and Cp. All zeros is an empty set. */
#ifndef REACTION_FIT_MEASUREMENTS_H
#define REACTION_FIT_MEASUREMENTS_H

#include "reaction/calc/row.h"
#include "reaction/fit/study.h"

typedef struct {
    const char *file;
    size_t line;
    size_t reaction; /* in the set's list */
    int property;    /* PROPERTY_LOG_K, _V or _CP */
    bool saturated;
    double t, P; /* C and bar. P is 0 on saturation */
    double value, sigma;
    char *source;
} measurement;

typedef struct {
    measurement *rows;
    size_t n, capacity;
    reaction_list reactions; /* each once. A sum of species has no reactants */
} measurement_set;

/* Reads the job's files of data, of which there may be none. Clear the set after a failure too. */
bool supcrtne_measurements_read(const study_job *job, measurement_set *data);
void supcrtne_measurements_clear(measurement_set *data);

/* Puts another record in the place of one, in every reaction. */
void supcrtne_measurements_replace(measurement_set *data, const species *old, const species *replacement);

state_request supcrtne_measurement_state(const measurement *row);

/* "logK", "V_cm3/mol" or "Cp_J/mol/K". */
const char *supcrtne_measured_property_name(int property);

/* The sum of a species' coefficients. */
double supcrtne_net_coefficient(const reaction *r, const species *s);

bool supcrtne_reaction_is_sum(const reaction *r);

#endif
