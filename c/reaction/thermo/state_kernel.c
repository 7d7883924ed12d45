/* From water's columns to the arrays of a set. This one source is compiled for every width. */
#define LANE_VECTOR
#include "reaction/thermo/state_kernel.h"

#include "reaction/thermo/celsius.h"
#include "reaction/thermo/solvent_function.h"
#include "reaction/thermo/state_lanes.h"

/* Where SUPCRT92 withholds solutes, after Shock et al. (1992). The least densities are in verdict.h, and
 * the highest T and P in the frame. Near the critical point the derivatives of g, and so an ion's H, S, V and
 * Cp, fail over a wider region than its G. */
#define ION_DERIVATIVES_T_MAX 350  /* C: above this, */
#define ION_DERIVATIVES_P_MIN 1000 /* bar: and below this, an ion has only its G */
#define ION_GAP_T_MAX 400          /* C: in that region below this, */
#define ION_GAP_P_MAX 500          /* bar: and below this, it has no value at all */

void KERNEL_NAME(supcrtne_states_begin)(const state_set *set, double *P_MPa)
{
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lanes_put(set->T, i, kelvin_of(lanes_get_within(set->t, i, n)));
        lanes_put(P_MPa, i, lanes_get_within(set->P, i, n) / 10);
    }
    kernel_leave();
}

LANE_INLINE lane column(const double *columns, size_t k, size_t i, size_t n)
{
    return lanes_get_within(columns + k * n, i, n);
}

LANE_INLINE lane_mask has_water(const state_set *set, size_t i)
{
    return lanes_get_ints(set->status, i) == H2O95_OK;
}

/* Returns where a state is extreme. */
static lane_mask finish_basics(const state_set *set)
{
    lane_mask extreme = lane_none();
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane T = lanes_get_within(set->T, i, n), P = lanes_get_within(set->P, i, n), inverse = 1 / T;
        lanes_put(set->t, i, lanes_get_within(set->t, i, n));
        lanes_put(set->T, i, T);
        lanes_put(set->P, i, P);
        lanes_put(set->ln_T, i, lanes_log(T / REFERENCE_T));
        lanes_put(set->sqrt_T, i, lane_sqrt(T));
        lanes_put(set->inverse_T, i, inverse);
        extreme |= (T + lane_abs(P) + inverse > EXTREME) | (T <= 0);
    }
    return extreme;
}

static lane_mask finish_water(const state_set *set, const thermo_model *model, const double *columns)
{
    const thermo_arrays to = set->water;
    lane_mask extreme = lane_none();
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane_mask found = has_water(set, i);
        lane given = lanes_get_within(set->rho, i, n), zero = lane_of(0);
        lanes_put(set->rho, i,
                  lane_select(lanes_finite(given), given, column(columns, COLUMN_RHO, i, n) / 1000));
        lanes_put_ints(set->phase, i, lane_select(found, column(columns, COLUMN_PHASE, i, n), zero));
        lanes_put_ints(set->flags, i, lane_select(found, column(columns, COLUMN_FLAGS, i, n), zero));
        if (set->needs & SPARES_WATER_THERMO)
            continue;
        lane H = 1000 * column(columns, COLUMN_H, i, n), S = column(columns, COLUMN_S, i, n);
        lane V = column(columns, COLUMN_V, i, n);
        lane Cp = model->info.scale_molar_mass * column(columns, COLUMN_CP, i, n);
        lanes_put(to.G, i, 1000 * column(columns, COLUMN_G, i, n));
        lanes_put(to.H, i, H);
        lanes_put(to.S, i, S);
        lanes_put(to.V, i, V);
        lanes_put(to.Cp, i, Cp);
        extreme |= found & lane_not(lane_abs(H) + lane_abs(S) + V + lane_abs(Cp) <= EXTREME);
    }
    return extreme;
}

/* A solute_frame for each state. */
typedef struct frame_lanes {
    lane Z_r, Y_r;
    lane_mask covers, has_g;
} frame_lanes;

LANE_INLINE frame_lanes frame_for_all(const solute_frame *frame, lane t, lane P)
{
    return (frame_lanes){lane_of(frame->Z_r), lane_of(frame->Y_r),
                         lane_not((P > frame->P_max + FRAME_SLACK) | (t > frame->t_max + FRAME_SLACK)),
                         (t <= frame->g_t_max) & (P <= frame->g_P_max)};
}

LANE_INLINE frame_lanes frame_of(const thermo_model *model, int dielectric, lane t, lane P)
{
    frame_lanes usual = frame_for_all(&model->frames[dielectric], t, P);
    if (dielectric != H2O95_DIELECTRIC_DEW)
        return usual;
    frame_lanes dew = frame_for_all(supcrtne_solute_frame_of_dew(), t, P);
    lane_mask deep = (t + ZERO_CELSIUS >= DEW_FRAME_T) & (P >= DEW_FRAME_P), shallow = lane_not(deep);
    return (frame_lanes){lane_select(deep, dew.Z_r, usual.Z_r), lane_select(deep, dew.Y_r, usual.Y_r),
                         (deep & dew.covers) | (shallow & usual.covers),
                         (deep & dew.has_g) | (shallow & usual.has_g)};
}

LANE_INLINE lane_bits beyond_if(lane_mask mask, solute_limit limit, lane_bits otherwise)
{
    return bits_select(mask, VERDICT_BEYOND_HKF | (uint64_t)limit << VERDICT_LIMIT, otherwise);
}

/* The bounds of 350 C and 500 bar for SOLVENT_NEAR_CRITICAL are those at which SUPCRT92 withholds ions. The
 * others follow the ridge of compressibility, which has faded by 450 C, and at half the critical density. */
LANE_INLINE void judge_solutes(const state_set *set, size_t i, const solvent_state *w, lane_mask covered)
{
    lane t = w->t, P = w->P, rho = w->rho;
    lane_mask vapour = lanes_get_ints(set->phase, i) == H2O95_PHASE_VAPOUR, thin = rho < SOLUTE_LEAST_RHO;
    lane_bits cautions = bits_if(thin & vapour, SOLVENT_STEAM) |
                         bits_if(thin & lane_not(vapour), SOLVENT_THIN) |
                         bits_if((t > 350) & (t < 450) & (P < 500) & (rho > 0.16), SOLVENT_NEAR_CRITICAL);
    lane_bits all = (lane_bits){0} | verdict_shown(HAS_ALL);
    lane_bits neutral = beyond_if(rho < NEUTRAL_LEAST_RHO, SOLUTE_THIN, all | cautions);

    lane_mask G_only = (t > ION_DERIVATIVES_T_MAX) & (P < ION_DERIVATIVES_P_MIN);
    lane_bits ion =
        bits_select(G_only, verdict_shown(HAS_G) | SOLUTE_G_ONLY << VERDICT_LIMIT, all) | cautions;
    ion = beyond_if(G_only & (P < ION_GAP_P_MAX) & (t < ION_GAP_T_MAX), SOLUTE_NEAR_CRITICAL, ion);
    ion = beyond_if(thin, SOLUTE_THIN, ion);

    neutral = verdict_with_water(set, i, beyond_if(lane_not(covered), SOLUTE_T_OR_P, neutral));
    ion = verdict_with_water(set, i, beyond_if(lane_not(covered), SOLUTE_T_OR_P, ion));
    lanes_put_bits(set->verdict_of[0], i, neutral);
    lanes_put_bits(set->verdict_of[1], i, ion);
}

/* What the HKF equations need of T and P alone. Each function is exactly 0 at 25 C and 1 bar. */
static lane_mask finish_nonsolvation(const state_set *set)
{
    const solvent_arrays to = set->solvent;
    lane_mask extreme = lane_none();
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane T = lanes_get(set->T, i), P = lanes_get(set->P, i), inverse_theta = 1 / (T - HKF_THETA);
        lane D = inverse_theta - 1 / (REFERENCE_T - HKF_THETA);
        lane L = lanes_log(1 + (T - REFERENCE_T) * lanes_get(set->inverse_T, i) *
                                   (HKF_THETA / (REFERENCE_T - HKF_THETA)));
        lanes_put(to.inverse_theta, i, inverse_theta);
        lanes_put(to.inverse_psi, i, 1 / (HKF_PSI + P));
        lanes_put(to.ln_psi, i, lanes_log(1 + (P - REFERENCE_P) * (1 / (HKF_PSI + REFERENCE_P))));
        lanes_put(to.c2_G, i, (D * (T - HKF_THETA) + T * L * (1 / HKF_THETA)) * (1 / HKF_THETA));
        lanes_put(to.c2_S, i, (D + L * (1 / HKF_THETA)) * (-1 / HKF_THETA));
        extreme |= has_water(set, i) & (T < HKF_THETA + 1);
    }
    return extreme;
}

static lane_mask finish_solvation(const state_set *set, const thermo_model *model, const double *columns)
{
    const solvent_arrays to = set->solvent;
    lane_mask extreme = lane_none();
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        const solvent_state w = {.t = lanes_get(set->t, i),
                                 .P = lanes_get(set->P, i),
                                 .rho = lanes_get(set->rho, i),
                                 .alpha = column(columns, COLUMN_ALPHA, i, n),
                                 .alpha_T = column(columns, COLUMN_DALPHA_DT, i, n),
                                 .beta = 0.1 * column(columns, COLUMN_KAPPA, i, n)};
        lane Z = column(columns, COLUMN_Z, i, n), Y = column(columns, COLUMN_Y, i, n);
        lane Q = 0.1 * column(columns, COLUMN_Q, i, n), X = column(columns, COLUMN_X, i, n);
        frame_lanes frame = frame_of(model, model->water.dielectric, w.t, w.P);
        lanes_put(to.Z, i, Z);
        lanes_put(to.Y, i, Y);
        lanes_put(to.Q, i, Q);
        lanes_put(to.X, i, X);
        lanes_put(to.omega_G, i, frame.Z_r - Z + frame.Y_r * (lanes_get(set->T, i) - REFERENCE_T));
        lanes_put(to.omega_S, i, Y - frame.Y_r);
        judge_solutes(set, i, &w, frame.covers);

        solvent_function g = solvent_function_at(&w, frame.has_g);
        lanes_put(to.g, i, g.g);
        lanes_put(to.g_T, i, g.T);
        lanes_put(to.g_TT, i, g.TT);
        lanes_put(to.g_P, i, g.P);
        lanes_put(to.inverse_r_H, i, 1 / (HKF_R_H + g.g));
        lane size = lane_abs(Y) + lane_abs(Q) + lane_abs(X) + lane_abs(g.T) + lane_abs(g.TT) + lane_abs(g.P);
        extreme |= has_water(set, i) & lane_not(size <= EXTREME);
    }
    return extreme;
}

static void finish_other_born(const state_set *set, const thermo_model *model, int dielectric)
{
    const born_change to = set->born_of[dielectric];
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane t = lanes_get(set->t, i), T = lanes_get(set->T, i), P = lanes_get(set->P, i), zero = lane_of(0);
        lane eps = lanes_get_within(to.Z, i, n);
        frame_lanes other = frame_of(model, dielectric, t, P);
        lane Z = -1 / eps, omega_G = other.Z_r - Z + other.Y_r * (T - REFERENCE_T);
        lane_mask holds = other.covers & (eps > 0);
        lanes_put(to.Z, i, lane_select(holds, Z - lanes_get(set->solvent.Z, i), zero));
        lanes_put(to.omega_G, i, lane_select(holds, omega_G - lanes_get(set->solvent.omega_G, i), zero));
    }
}

void KERNEL_NAME(supcrtne_states_finish)(state_set *set, const thermo_model *model, const double *columns)
{
    lane_mask extreme = finish_basics(set);
    if (set->needs & NEEDS_WATER)
        extreme |= finish_water(set, model, columns);
    if (set->needs & NEEDS_SOLVENT) {
        extreme |= finish_solvation(set, model, columns);
        extreme |= finish_nonsolvation(set);
    }
    for (int dielectric = 0; dielectric < N_DIELECTRICS; dielectric++)
        if (set->needs & needs_born_of(dielectric))
            finish_other_born(set, model, dielectric);
    set->extreme = lane_any(extreme);
    kernel_leave();
}
