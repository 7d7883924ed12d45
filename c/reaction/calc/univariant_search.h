/* Where a reaction has a given log K, along an isobar or an isotherm. The interval is scanned once for all
 * targets; the scan is refined at each extreme of log K and at each edge of its range. */
#ifndef REACTION_CALC_UNIVARIANT_SEARCH_H
#define REACTION_CALC_UNIVARIANT_SEARCH_H

#include "reaction/calc/row.h"

typedef struct univariant_search univariant_search;

/* sought is VARIABLE_T or _P, from low to high in C or bar. Returns NULL if memory runs out. */
univariant_search *supcrtne_search_new(const row_rules *rules, variable sought, double low, double high);
void supcrtne_search_free(univariant_search *search);

/* Searches with the other variable at fixed, and returns how many rows that gave: one for each root in rising
 * order, or else one ROW_NOT_FOUND. They last until the next call. */
size_t supcrtne_search_rows(univariant_search *search, double fixed, double target, reaction_row **rows);

#endif
