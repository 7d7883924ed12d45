/* The correlations of Shock & Helgeson (1988) among a solute's parameters: as estimates for a new solute, and
 * as rows that steady a fit. */
#ifndef REACTION_FIT_CORRELATIONS_H
#define REACTION_FIT_CORRELATIONS_H

#include "reaction/fit/parameters.h"

enum {
    N_CORRELATIONS = 4
};

/* Its residual over its uncertainty is constant + the sum of factor[k] times parameter k. */
typedef struct {
    const char *name;
    unsigned applies; /* if any of these parameters is free */
    double factor[N_PARAMETERS], constant;
} correlation;

correlation supcrtne_correlation(int index);

/* An ion's omega from its entropy, in J; NaN unless its charge is a whole number from 1 to 4 of either sign.
 */
double supcrtne_estimate_omega(double S, double z);

/* Sets a1 to c2 from omega, and from V (cm3/mol), Cp and the Born functions Q (1/bar) and X at 25 C. */
void supcrtne_estimate_hkf(species_hkf *k, double V, double Cp, double Q, double X);

#endif
