/* Where a reaction has a given log K, along an isobar or an isotherm. The interval is scanned once for all
 * targets; the scan is refined at each extreme of log K and at each edge of its range. */
#ifndef REACTION_CALC_UNIVARIANT_H
#define REACTION_CALC_UNIVARIANT_H

#include "reaction/calc/probe.h"

typedef struct univariant univariant;

/* The conditions are univariant, and outlive the search. Returns NULL if memory runs out. */
univariant *supcrtne_univariant_new(const row_rules *rules, const conditions *c);
void supcrtne_univariant_free(univariant *search);

/* Does search number index of the conditions, and returns how many rows it gave: one for each root in rising
 * order, or else one ROW_NOT_FOUND. They last until the next call. Returns 0 if memory runs out. */
size_t supcrtne_univariant_rows(univariant *search, size_t index, const reaction_row **rows);

#endif
