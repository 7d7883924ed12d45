/* Where a reaction has a given log K, along an isobar or an isotherm. The interval is scanned once for all
 * targets; the scan is refined at each extreme of log K and at each edge of its range. */
#ifndef SPECIES_UNIVARIANT_H
#define SPECIES_UNIVARIANT_H

#include "species/probe.h"

typedef struct univariant univariant;

/* The conditions are univariant, and outlive the search. Returns NULL if memory runs out. */
univariant *univariant_new(const row_rules *rules, const conditions *c);
void univariant_free(univariant *search);

/* Does search number index of the conditions, and returns how many rows it gave: one for each root in rising
 * order, or else one ROW_NOT_FOUND. They last until the next call. Returns 0 if memory runs out. */
size_t univariant_rows(univariant *search, size_t index, const reaction_row **rows);

#endif
