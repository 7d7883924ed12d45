/* The fitted saturation curve of IAPWS-95, as fits/saturation.c prints it, and its inverse. */
#include "water/eos/iapws95/saturation_curve.h"

#include "h2o95.h"
#include "numerics/range.h"

const fitted_piece h2o95_saturation_fit[SATURATION_PIECES] = {
#include "water/eos/iapws95/fits/saturation.inc"
};

int h2o95_iapws95_boiling_point(double P, double *T)
{
    double curve[4];
    if (P < WATER_TRIPLE_P) {
        saturation_curve(SATURATION_T_MIN, curve);
        if (!at_most(curve[SATURATED_P], P))
            return H2O95_OUT_OF_RANGE;
    }
    if (!at_most(P, IAPWS95_PC))
        return H2O95_OUT_OF_RANGE;
    if (P >= IAPWS95_PC) {
        *T = IAPWS95_TC;
        return H2O95_OK;
    }
    double guess = boiling_start(P);
    for (int i = 0; i < 20; i++) {
        saturation_curve(guess, curve);
        double step = boiling_step(P, guess, curve);
        guess /= 1 - step;
        if (fabs(step) < BOILING_LAST_STEP) {
            *T = guess;
            return H2O95_OK;
        }
    }
    return H2O95_NO_CONVERGENCE;
}
