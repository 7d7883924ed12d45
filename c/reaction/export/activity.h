/* What the programs' activity models need to know of a species, and SUPCRT's records do not hold. */
#ifndef REACTION_EXPORT_ACTIVITY_H
#define REACTION_EXPORT_ACTIVITY_H

#include "reaction/species/species.h"

/* The Debye-Hueckel size in Angstrom; and whether a neutral solute is salted out like CO2. */
double supcrtne_export_ion_size(const species *s);
bool supcrtne_export_follows_co2(const species *s);

/* ln gamma = (c[0] + c[1] T + c[2]/T) I - (c[3] + c[4] T) I/(1 + I), from Drummond (1981). */
extern const double supcrtne_export_co2_coefficients[5];

/* NULL unless the species is a gas whose constants are listed. */
typedef struct {
    double T, P;  /* K, bar */
    double omega; /* the acentric factor */
} export_critical_point;
const export_critical_point *supcrtne_export_critical_point_of(const species *s);

#endif
