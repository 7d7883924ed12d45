/* The saturation curve of the IAPS-84 function up to 646 K: a fitted guess, and the solution from it. */
#ifndef WATER_EOS_IAPS84_IAPS84_CURVE_H
#define WATER_EOS_IAPS84_IAPS84_CURVE_H

#include "water/eos/iaps84/iaps84.h"

#define IAPS84_T_MIN 250.0
#define IAPS84_FIT_T_MAX 646.0

/* The function's own critical point, where its dP/drho first touches zero. SUPCRT92 never reports it. */
#define IAPS84_OWN_TC 647.126445
#define IAPS84_OWN_PC 22.054
#define IAPS84_OWN_RHOC 296.82

typedef struct {
    double P;              /* MPa */
    double liquid, vapour; /* kg/m3 */
} iaps84_coexistence;

/* The fit has evenly spaced knots in this variable, which draws out the approach to the critical point. */
static inline double iaps84_fit_variable(double T)
{
    return sqrt(sqrt(1 - T * (1 / IAPS84_OWN_TC)));
}

enum {
    IAPS84_FIT_KNOTS = 96
};

/* The relative error of the guess, in P and in both densities, is below this. */
#define IAPS84_FIT_ERROR 3e-4

/* For T from IAPS84_T_MIN to IAPS84_FIT_T_MAX. */
iaps84_coexistence h2o95_iaps84_guess_coexistence(double T);

/* Newton's method for equal P and g in the two phases, from a close guess. */
static inline iaps84_coexistence iaps84_refine_coexistence(const iaps84_isotherm *isotherm,
                                                           iaps84_coexistence pair)
{
    for (int i = 0; i < 20; i++) {
        iaps84_pressure l, v;
        double gap = 1e-3 * (h2o95_iaps84_gibbs(isotherm, pair.liquid, &l) -
                             h2o95_iaps84_gibbs(isotherm, pair.vapour, &v));
        /* The pressure at which the two phases' g meet, each being followed along its tangent. */
        pair.P = v.P + (gap + (v.P - l.P) / pair.liquid) / (1 / pair.vapour - 1 / pair.liquid);
        double liquid_step = (pair.P - l.P) / l.slope, vapour_step = (pair.P - v.P) / v.slope;
        pair.liquid += liquid_step;
        pair.vapour += vapour_step;
        if (fabs(liquid_step) < 1e-8 * pair.liquid && fabs(vapour_step) < 1e-8 * pair.vapour)
            break;
    }
    return pair;
}

#endif
