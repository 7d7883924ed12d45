/* The dielectric constant alone, for states whose densities are known. */
#define LANE_VECTOR
#include "water/batch/input.h"
#include "water/batch/job.h"
#include "water/props/dielectric.h"

size_t KERNEL_NAME(h2o95_dielectric_lanes)(int model, size_t n, const double *T_K, const double *rho_kg_m3,
                                           const double *P_MPa, double *eps)
{
    size_t failed = 0;
    for (size_t i = 0; i < n; i += LANES) {
        const int left = n - i < LANES ? (int)(n - i) : LANES;
        lane T = block_finite(block_read(T_K + i, left)), rho = block_finite(block_read(rho_kg_m3 + i, left));
        lane given_P = block_read(P_MPa + i, left), P = block_finite(given_P);
        lane_mask taken = (T >= 130) & (T <= 5000) & (rho >= 1e-30) & (rho <= 6440) &
                          block_is_finite(given_P) & (lane_abs(P) <= 1e5);
        lane found =
            dielectric_constant(model, lane_select(taken, T, lane_of(BLOCK_IDLE_T)),
                                lane_select(taken, rho, lane_of(1)), lane_select(taken, P, lane_of(1)))
                .f;
        taken &= found > 0;
        block_write(lane_select(taken, found, lane_of(NAN)), left, eps + i);
        for (int l = 0; lane_any(lane_not(taken)) && l < left; l++)
            failed += !taken[l];
    }
    kernel_leave();
    return failed;
}
