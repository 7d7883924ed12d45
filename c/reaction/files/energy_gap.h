/* G, H and S as a witness to a record's composition and unit. An atom or a charge more or less opens a gap
 * between G and H - TS of 10 kJ or so. */
#ifndef REACTION_FILES_ENERGY_GAP_H
#define REACTION_FILES_ENERGY_GAP_H

#include "reaction/species/species.h"

#include <math.h>

/* J/mol. Rounding, and the differences among tables of the elements' entropies, stay below the first. The
 * second is about one unit of log K at 25 C. */
#define NOTABLE_GAP 2000.0
#define SUSPECT_GAP 5000.0

/* The size of the gap; infinite if it cannot be worked out. */
static inline double energy_gap(const species *s, const composition *made_of)
{
    double gap = fabs(supcrtne_species_formation_gap(s, made_of));
    return isnan(gap) || (s->unknown & (UNKNOWN_G | UNKNOWN_H | UNKNOWN_S | UNKNOWN_FILLER)) ? INFINITY : gap;
}

#endif
