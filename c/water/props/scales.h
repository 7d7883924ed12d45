/* The energy scales: apparent properties of formation, for which the elements stay at 298.15 K and 0.1 MPa.
 * So G is not H - TS. */
#ifndef WATER_PROPS_SCALES_H
#define WATER_PROPS_SCALES_H

#include "h2o95.h"
#include "numerics/conversions.h"
#include "numerics/lane.h"

/* With the offsets in kJ/kg and kJ/(kg K), and M in g/mol:
 *     S = M (s + k_s)    H = M (h + k_h)    U = M (u + k_u)    G = M (h - T (s + k_s) + k_g)    A likewise */
typedef struct {
    const char *name;
    double M, k_s, k_h, k_u, k_g, k_a;
} energy_scale;

/* U - H, and A - G, gain the pV of the 1.5 mol of gaseous elements: 1.5 RT at 298.15 K. */
#define CODATA_M 18.01528
#define CODATA_K_H (-15970.89538 - 0.000611782)
#define CODATA_K_G (-12110.54592)
#define CODATA_ELEMENTS (1.5 * 8.31451 * 298.15 / CODATA_M)

static const energy_scale energy_scales[] = {
    /* Helgeson & Kirkham (1974). M is SUPCRT92's rounded factor from J/g to cal/mol, in joules: the slop
     * databases were fitted with it, and the exact one would move G by 1 cal/mol. */
    [H2O95_SCALE_SUPCRT] = {"supcrt", 4.305816 * JOULES_PER_CALORIE, 3.5144, -15971, -15766,
                            273.16 * 3.5144 - 13073, 273.16 * 3.5144 - 12870},
    /* Cox, Wagman & Medvedev (1989), through the offsets of H2OI95 1.1 (Wolery 2020). */
    [H2O95_SCALE_CODATA] = {"codata", CODATA_M, 3.5156150, CODATA_K_H, CODATA_K_H + CODATA_ELEMENTS,
                            CODATA_K_G, CODATA_K_G + CODATA_ELEMENTS},
};

enum {
    SCALE_COUNT = sizeof energy_scales / sizeof energy_scales[0]
};

/* Sets G, H and S, which follow each other from the id given. */
LANE_INLINE void formation_on_scale(const energy_scale *scale, int G_id, lane *value)
{
    lane s = value[H2O95_ENTROPY] + scale->k_s;
    value[G_id] = 1e-3 * scale->M * (value[H2O95_ENTHALPY] - value[H2O95_T] * s + scale->k_g);
    value[G_id + 1] = 1e-3 * scale->M * (value[H2O95_ENTHALPY] + scale->k_h);
    value[G_id + 2] = scale->M * s;
}

LANE_INLINE void formation_properties(const energy_scale *scale, lane *value)
{
    formation_on_scale(&energy_scales[H2O95_SCALE_CODATA], H2O95_G_CODATA, value);
    formation_on_scale(scale, H2O95_G_APP, value);
    lane Ts = value[H2O95_T] * (value[H2O95_ENTROPY] + scale->k_s);
    value[H2O95_U_APP] = 1e-3 * scale->M * (value[H2O95_ENERGY] + scale->k_u);
    value[H2O95_A_APP] = 1e-3 * scale->M * (value[H2O95_ENERGY] - Ts + scale->k_a);
}

#endif
