/* Thermodynamic properties from a potential. Wagner & Pruss (2002), Table 6.3, taken one order further.
 * Each routine fills its own entries of value[], and may read those of the routines above it. */
#ifndef WATER_PROPS_THERMODYNAMIC_H
#define WATER_PROPS_THERMODYNAMIC_H

#include "h2o95.h"
#include "water/props/potential.h"

/* What several groups of properties share. */
typedef struct {
    lane over_T, over_rho;
    lane E;         /* (dP/dT)/(rho R) */
    lane K, over_K; /* (dP/drho)/(RT) */
    lane rho_T, rho_P;
} mechanics;

/* A divisor that is zero only on a spinodal or the like, where a huge quotient serves as well as a trap. */
LANE_INLINE lane off_zero(lane x)
{
    return lane_select(lane_abs(x) < 1e-30, lane_of(1e-30), x);
}

/* The derivatives of density in T and P. */
LANE_INLINE mechanics mechanical_properties(const potential *phi, lane *value)
{
    const lane(*A)[4] = phi->A;
    const double R = 1e-3 * phi->R; /* MPa m3/(kg K) */
    mechanics m;
    m.over_T = 1 / phi->T;
    m.over_rho = 1 / phi->rho;
    m.E = 1 + A[1][0] - A[1][1];
    m.K = off_zero(potential_stiffness(phi));
    m.over_K = 1 / m.K;

    lane p_T = R * phi->rho * m.E;
    lane p_rr = R * phi->T * m.over_rho * (2 * A[1][0] + 4 * A[2][0] + A[3][0]);
    lane p_rT = R * (m.K - 2 * A[1][1] - A[2][1]);
    lane p_TT = R * phi->rho * m.over_T * A[1][2];
    m.rho_P = (1 / R) * m.over_T * m.over_K;
    m.rho_T = -p_T * m.rho_P;

    lane alpha = m.E * m.over_T * m.over_K;
    lane rho_TT = -(p_TT + (2 * p_rT + p_rr * m.rho_T) * m.rho_T) * m.rho_P;
    value[H2O95_DP_DT] = p_T;
    value[H2O95_ALPHA] = alpha;
    value[H2O95_KAPPA] = m.rho_P * m.over_rho;
    value[H2O95_DALPHA_DT] = alpha * alpha - rho_TT * m.over_rho;
    value[H2O95_D2RHO_DT2] = rho_TT;
    value[H2O95_D2RHO_DTDP] = -(p_rT + p_rr * m.rho_T) * m.rho_P * m.rho_P;
    value[H2O95_D2RHO_DP2] = -p_rr * m.rho_P * m.rho_P * m.rho_P;
    return m;
}

LANE_INLINE void caloric_properties(const potential *phi, const mechanics *m, lane *value)
{
    lane RT = phi->R * phi->T, PV = 1e3 * value[H2O95_P] * m->over_rho;
    lane a = phi->ideal[0] + phi->A[0][0], u = phi->ideal[1] + phi->A[0][1];
    lane C = -(phi->ideal[2] + phi->A[0][2]);
    value[H2O95_ENERGY] = RT * u;
    value[H2O95_ENTHALPY] = RT * u + PV;
    value[H2O95_ENTROPY] = phi->R * (u - a);
    value[H2O95_HELMHOLTZ] = RT * a;
    value[H2O95_GIBBS] = RT * a + PV;
    value[H2O95_CV] = phi->R * C;
    value[H2O95_CP] = phi->R * (C + m->E * m->E * m->over_K);
}

LANE_INLINE void adiabatic_properties(const potential *phi, const mechanics *m, lane *value)
{
    lane cv = off_zero(value[H2O95_CV]), cp = off_zero(value[H2O95_CP]);
    lane w2 = 1e3 * phi->R * phi->T * m->K * cp / cv;
    value[H2O95_SOUND] = lane_select(w2 < 0, lane_of(NAN), lane_sqrt(lane_abs(w2)));

    /* K - E is formed from the residual part, so that it keeps its digits in a thin gas. */
    lane per_K = 1e3 * m->over_rho * m->over_K, over_cp = 1 / cp;
    lane throttling = (phi->A[1][0] + phi->A[1][1] + phi->A[2][0]) * per_K;
    value[H2O95_DELTA_T] = throttling;
    value[H2O95_MU_JT] = -throttling * over_cp;
    value[H2O95_BETA_S] = m->E * per_K * over_cp;
}

/* In the liquid at low pressure z = 1 + A10 is a small difference of large terms, so it is taken from P. In a
 * thin gas it is the other way round, and ln z is mended for the rounding of 1 + A10. */
LANE_INLINE void fugacity_properties(const potential *phi, const mechanics *m, lane *value)
{
    lane A10 = phi->A[1][0], ideal_P = 1e-3 * phi->R * phi->T * phi->rho;
    lane_mask thin = lane_abs(A10) < 0.25;
    lane z = lane_select(thin, 1 + A10, value[H2O95_P] * m->over_rho * m->over_T * (1e3 / phi->R));
    lane ln_z =
        lane_log(lane_max(lane_of(1e-300), z)) + lane_select(thin, (A10 - (z - 1)) * (2 - z), lane_of(0));
    value[H2O95_LN_FUGACITY_COEFF] = lane_select(z > 0, phi->A[0][0] + A10 - ln_z, lane_of(NAN));
    lane_mask finite = phi->A[0][0] + A10 < 600;
    lane exponent = lane_select(finite, phi->A[0][0] + A10, lane_of(0));
    value[H2O95_FUGACITY] = lane_select(finite, ideal_P * lane_exp(exponent), lane_of(NAN));
}

#endif
