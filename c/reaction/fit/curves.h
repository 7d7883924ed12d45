/* The model along the isobars on which measurements lie, for a plot. */
#ifndef REACTION_FIT_CURVES_H
#define REACTION_FIT_CURVES_H

#include "reaction/fit/prediction.h"

enum {
    MOST_CURVES = 100
};

typedef struct {
    measurement first; /* with the curve's lowest temperature, and its middle pressure */
    double t_last;
} isobar;

typedef struct {
    isobar items[MOST_CURVES];
    int n;
} curve_list;

/* Sorts used, which points into rows. For each row on a curve, curve_of gets that curve's number, from 1. */
curve_list supcrtne_curves_find(const measurement *rows, const measurement **used, size_t n, int *curve_of);

/* The table "curves". False if memory runs out. */
bool supcrtne_curves_write(const curve_list *curves, const predictor *p, results *out);

#endif
