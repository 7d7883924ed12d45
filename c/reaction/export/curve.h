/* log K of a reaction in the form that a program takes, and how far that program's curve strays from the
 * direct values. */
#ifndef REACTION_EXPORT_CURVE_H
#define REACTION_EXPORT_CURVE_H

#include "reaction/export/least_squares.h"
#include "reaction/export/path.h"

typedef enum {
    CURVE_QUARTIC,      /* eight values, to which the program fits a quartic */
    CURVE_POLYNOMIALS,  /* eight values, through which it passes a cubic and a quartic */
    CURVE_LINES_OR_FIT, /* eight values, which it joins by straight lines or fits with five terms */
    CURVE_FORMULA,      /* six coefficients */
    CURVE_SURFACE       /* 17 coefficients, in T and P; the path is a region */
} curve_form;

enum {
    EXPORT_GRID = 8,           /* temperatures in a table of log K */
    EXPORT_FIT_TERMS = 6,      /* in PHREEQC's formula */
    EXPORT_SURFACE_TERMS = 17, /* in PFLOTRAN's formula in T and P */
    EXPORT_MOST_CURVES = 2     /* ways in which one program gets log K from the file */
};

/* Of the coefficients, in scientific form. */
enum {
    CURVE_DECIMALS = 12,
    SURFACE_DECIMALS = 11
};

/* The worst error in log K of one such curve, and the state of the path at which it occurs. */
typedef struct {
    double size;
    size_t state;
} curve_error;

typedef struct {
    double grid[EXPORT_GRID];               /* for a target with tables */
    double fit[EXPORT_SURFACE_TERMS];       /* of the target's formula, rounded as they are printed */
    double at_25, enthalpy_25;              /* J/mol; NaN if the water model has no such state */
    curve_error errors[EXPORT_MOST_CURVES]; /* of each curve that the program draws */
    double residual;                        /* the largest of those */
} log_K_curve;

/* What all reactions share. */
typedef struct {
    const export_path *path;
    curve_form form;
    least_squares_row *factors[EXPORT_MOST_CURVES]; /* by state */
    least_squares fit;                              /* of a formula */
    double *log_K;                                  /* room for one reaction's, by state */
} curve_maker;

/* False if the pool fails. */
bool supcrtne_curve_maker_init(curve_maker *maker, memory_pool *pool, const export_path *path,
                               curve_form form);

/* From a reaction's dG at each state of the path, and its dS at the reference state. */
log_K_curve supcrtne_curve_make(const curve_maker *maker, const double *dG, double dS_25);

/* What the program's curves are called, from index 0 on; NULL after the last. */
const char *supcrtne_curve_title(curve_form form, int index);

#endif
