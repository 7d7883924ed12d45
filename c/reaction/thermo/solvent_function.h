/* The solvent function g of Shock et al. (1992), whose equations are numbered as CHNOSZ cites them. */
#ifndef REACTION_THERMO_SOLVENT_FUNCTION_H
#define REACTION_THERMO_SOLVENT_FUNCTION_H

#include "numerics/lane.h"

/* In Angstrom, with its derivatives. */
typedef struct solvent_function {
    lane g, T, TT, P;
} solvent_function;

/* Water in C, bar and g/cm3, with its expansivity, the slope of that, and its compressibility. */
typedef struct solvent_state {
    lane t, P, rho, alpha, alpha_T, beta;
} solvent_state;

/* g = A (1 - rho)^B: eqs. 24 to 26 and Table 3. u is 1 - rho. */
LANE_INLINE solvent_function g_of_density(const solvent_state *w)
{
    const double a[] = {-2.037662, 5.747e-3, -6.557892e-6};
    const double b[] = {6.107361, -1.074377e-2, 1.268348e-5};
    lane t = w->t, u = lane_select(w->rho < 1, 1 - w->rho, lane_of(1));
    lane A = a[0] + t * (a[1] + t * a[2]), A_T = a[1] + 2 * a[2] * t;
    lane B = b[0] + t * (b[1] + t * b[2]), B_T = b[1] + 2 * b[2] * t;
    lane ln_u = lane_log(u), power = lane_exp(B * ln_u), ratio = w->rho / u;
    lane u_T = ratio * w->alpha, u_TT = ratio * (w->alpha_T - w->alpha * w->alpha); /* both over u */
    lane h1 = B_T * ln_u + B * u_T;
    lane h2 = 2 * b[2] * ln_u + 2 * B_T * u_T + B * (u_TT - u_T * u_T);
    return (solvent_function){.g = A * power,
                              .T = power * (A_T + A * h1),
                              .TT = power * (2 * a[2] + 2 * A_T * h1 + A * (h2 + h1 * h1)),
                              .P = -A * power * B * ratio * w->beta};
}

/* Their correction f: eqs. 32 and 33 and Table 4, for region II of Fig. 6, from 155 to 355 C below 1000 bar.
 * It does not vanish at 355 C, so an ion's G has a step there. */
LANE_INLINE solvent_function g_correction(lane t, lane P)
{
    const double c[] = {36.66666, -1.504956e-10, 5.017997e-14};
    lane x = lane_select(t > 155, (t - 155) * (1.0 / 300), lane_of(1)), y = 1000 - P;
    lane x2 = x * x, x4 = x2 * x2;
    lane low = lane_pow(x, 2.8), high = c[0] * x4 * x4 * x4 * x2;
    lane of_t = (low + high) * x2, of_P = (c[1] + c[2] * y) * y * y * y;
    return (solvent_function){.g = of_t * of_P,
                              .T = (4.8 * low + 16 * high) * x * (1.0 / 300) * of_P,
                              .TT = (4.8 * 3.8 * low + 16 * 15 * high) * (1.0 / (300 * 300)) * of_P,
                              .P = -of_t * (3 * c[1] + 4 * c[2] * y) * y * y};
}

LANE_INLINE solvent_function g_only_where(lane_mask holds, solvent_function g)
{
    const lane zero = lane_of(0);
    return (solvent_function){lane_select(holds, g.g, zero), lane_select(holds, g.T, zero),
                              lane_select(holds, g.TT, zero), lane_select(holds, g.P, zero)};
}

/* It is zero outside in_range, and from a density of 1 up. */
LANE_INLINE solvent_function solvent_function_at(const solvent_state *w, lane_mask in_range)
{
    solvent_function g = {lane_of(0), lane_of(0), lane_of(0), lane_of(0)};
    lane_mask holds = in_range & (w->rho < 1);
    if (!lane_any(holds))
        return g;
    g = g_only_where(holds, g_of_density(w));
    lane_mask corrected = holds & (w->t > 155) & (w->t <= 355) & (w->P <= 1000);
    if (!lane_any(corrected))
        return g;
    solvent_function f = g_only_where(corrected, g_correction(w->t, w->P));
    return (solvent_function){g.g - f.g, g.T - f.T, g.TT - f.TT, g.P - f.P};
}

#endif
