/* IAPWS-95 over the lane type: IAPWS R6-95 (2018); Wagner & Pruss (2002), J. Phys. Chem. Ref. Data 31, 387.
 *
 * What depends on T alone is folded once into an isotherm, which then serves every density. last_k is the
 * highest derivative in tau that is wanted, and must be a constant: 0 finds a density, and 2 gives every
 * property. */
#ifndef WATER_EOS_IAPWS95_IAPWS95_H
#define WATER_EOS_IAPWS95_IAPWS95_H

#include "water/eos/iapws95/iapws95_critical.h"
#include "water/eos/iapws95/iapws95_regular.h"
#include "water/props/constants.h"
#include "water/props/potential.h"

typedef struct {
    lane tau;
    tau_orders gaussian[4];
    tau_orders regular[IAPWS95_COEFFICIENTS][4];
} iapws95_isotherm;

LANE_INLINE void iapws95_fold(lane tau, int last_k, iapws95_isotherm *isotherm)
{
    isotherm->tau = tau;
    iapws95_gaussian_fold(tau, last_k, isotherm->gaussian);
    iapws95_regular_fold(tau, last_k, isotherm->regular);
}

/* Sets A[j][k] for k <= last_k and j + k <= 3. */
LANE_INLINE void iapws95_residual(const iapws95_isotherm *isotherm, lane delta, int last_k, lane A[4][4])
{
    lane power[16], decay[IAPWS95_GROUPS];
    lane_powers(delta, power, 15);
    LANE_UNROLL
    for (int group = 1; group < IAPWS95_GROUPS; group++)
        decay[group - 1] = -power[iapws95_group[group].c];
    decay[IAPWS95_GROUPS - 1] = -IAPWS95_GAUSSIAN_ALPHA * (delta - 1) * (delta - 1);
    exp_each(decay, IAPWS95_GROUPS);

    tau_orders sum[4][4];
    scaled_clear(sum);
    iapws95_regular_add(isotherm->regular, power, decay, last_k, sum);
    iapws95_gaussian_add(isotherm->gaussian, power, decay[IAPWS95_GROUPS - 1], last_k, sum);
    iapws95_singular_add(delta, isotherm->tau, last_k, sum);
    LANE_UNROLL
    for (int k = 0; k <= last_k; k++) {
        LANE_UNROLL
        for (int j = 0; j <= 3 - k; j++)
            A[j][k] = TAU_ORDER(sum[j][TAU_ROW(k)] * falling_power(j, j), k);
    }
}

/* The ideal part and its scaled derivatives in tau, all but its term ln(delta). Eq. 6.5, with the n1 and n2
 * of the 2018 release. */
LANE_INLINE void iapws95_ideal(lane tau, lane ideal[4])
{
    const double n1 = -8.3204464837497, n2 = 6.6832105275932, n3 = 3.00632;
    static const struct {
        double n, gamma;
    } mode[5] = {
        {0.012436, 1.28728967}, {0.97315, 3.53734222}, {1.27950, 7.74073708},
        {0.96956, 9.24437796},  {0.24873, 27.5075105},
    };
    lane decay[5], logarithm[6];
    LANE_UNROLL
    for (int i = 0; i < 5; i++)
        decay[i] = -mode[i].gamma * tau;
    exp_each(decay, 5);
    LANE_UNROLL
    for (int i = 0; i < 5; i++)
        logarithm[i] = 1 - decay[i];
    logarithm[5] = tau;
    log_each(logarithm, 6);
    lane I0 = n1 + n2 * tau + n3 * logarithm[5];
    LANE_UNROLL
    for (int i = 0; i < 5; i++)
        I0 += mode[i].n * logarithm[i];
    lane I1 = n2 * tau + n3, I2 = lane_of(-n3), I3 = lane_of(2 * n3);
    LANE_UNROLL
    for (int i = 0; i < 5; i++) {
        lane y = mode[i].gamma * tau;
        lane yq = y * decay[i] / (1 - decay[i]);
        lane second = mode[i].n * yq * (y + yq);
        I1 += mode[i].n * yq;
        I2 -= second;
        I3 += second * (y + 2 * yq);
    }
    ideal[0] = I0;
    ideal[1] = I1;
    ideal[2] = I2;
    ideal[3] = I3;
}

/* Fills in all of a potential but its residual part, from the result of iapws95_ideal. */
LANE_INLINE void iapws95_set_ideal(lane T, lane rho, const lane ideal[4], potential *phi)
{
    phi->R = IAPWS95_R;
    phi->T = T;
    phi->rho = rho;
    phi->ideal[0] = ideal[0] + lane_log(rho * (1 / IAPWS95_RHOC));
    phi->ideal[1] = ideal[1];
    phi->ideal[2] = ideal[2];
    phi->ideal[3] = ideal[3];
}

#endif
