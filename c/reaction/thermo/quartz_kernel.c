/* Quartz and coesite, with the constants of Helgeson et al. (1978). Beta quartz has a fixed volume. That of
 * alpha quartz is linear in T, from v = V_alpha + C (P - Pr) at Tr to V_transition on the transition line
 * P = Pr + m (T - Tq). Along an isotherm that is beta quartz up to P*, its integral is
 *
 *     W = V_beta (P* - Pr) + (P - P*) [V_alpha + C ((P + P*)/2 - Pr)] + (T - Tr) sigma,
 *     sigma = m [(B + A C m) ln((A + P/m)/(A + P* / m)) - C (P - P*)].
 *
 * Coesite is the same less a fixed volume. The wedge is where T is above Tq, but pressure restores alpha;
 * there SUPCRT92 leaves out the latent heat, so that its G has a step on the line.
 *
 * This one source is compiled for every width. */
#define LANE_VECTOR
#include "reaction/thermo/minerals.h"
#include "reaction/thermo/state_lanes.h"

/* In cm3, bar and K. */
#define V_ALPHA 22.688
#define V_TRANSITION 23.348 /* of alpha quartz on the line */
#define V_BETA 23.72
#define COESITE_SHRINKAGE 2.047
#define SLOPE 38.5 /* m */
#define A 549.824
#define B 0.65995
#define C (-4.973e-5)
#define LATENT_HEAT (290 * JOULES_PER_CALORIE)
#define LATENT_ENTROPY (0.342 * JOULES_PER_CALORIE)

LANE_INLINE lane alpha_volume(lane T, lane P, double T_q)
{
    lane v = V_ALPHA + C * (P - REFERENCE_P);
    return v + (V_TRANSITION - v) * (T - REFERENCE_T) / (T_q + (P - REFERENCE_P) * (1 / SLOPE) - REFERENCE_T);
}

/* What the consistent variant adds in the wedge. Alpha's volume on the line is V_TRANSITION but for the
 * rounding of A and B, which G has too. */
LANE_INLINE void add_in_wedge(lane_mask wedge, lane T, lane P_alpha, size_t i, const thermo_arrays *out)
{
    const double to_joules = joules_per_volume(MINERALS_CONSISTENT);
    lane expansion = (B + A * C * SLOPE) / (A + P_alpha * (1 / SLOPE)) - C * SLOPE;
    lane V_on_line = V_ALPHA + C * (P_alpha - REFERENCE_P) + (T - REFERENCE_T) * expansion;
    lanes_add_if(wedge, out->S, i, to_joules * SLOPE * (V_on_line - V_BETA));
    lanes_add_if(wedge, out->Cp, i, to_joules * T * SLOPE * expansion);
}

void KERNEL_NAME(supcrtne_quartz_add)(const species *s, mineral_variant variant, const state_set *set,
                                      const thermo_arrays *out)
{
    const double shrinkage = s->special == SPECIAL_COESITE ? COESITE_SHRINKAGE : 0;
    const double to_joules = joules_per_volume(variant), T_q = s->transition[0].T;
    const bool original = variant == MINERALS_ORIGINAL;

    /* Coesite borrows quartz's step in volume, so the consistent variant lends it the latent heat too. */
    const double latent_entropy = (original ? s->transition[0].H : LATENT_HEAT) / T_q;
    const lane zero = lane_of(0);
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane T = lanes_get(set->T, i), P = lanes_get(set->P, i);
        lane P_line = REFERENCE_P + lanes_rounded(SLOPE * (T - T_q));
        lane_mask hot = T > T_q, beta = hot & (P < P_line), wedge = hot & lane_not(beta);

        /* The isotherm is beta quartz up to P_alpha, and alpha quartz from there. */
        lane P_alpha = lane_select(beta, P, lane_select(wedge, P_line, lane_of(REFERENCE_P)));
        lane ln = lanes_log((A * SLOPE + P) / (A * SLOPE + P_alpha));
        lane sigma = SLOPE * ((B + A * C * SLOPE) * ln - C * (P - P_alpha));
        lane work = V_BETA * (P_alpha - REFERENCE_P) +
                    (P - P_alpha) * (V_ALPHA + C * ((P + P_alpha) / 2 - REFERENCE_P)) +
                    (T - REFERENCE_T) * sigma - shrinkage * (P - REFERENCE_P);
        lane latent = lane_select(original ? beta : hot, lane_of(latent_entropy), zero);
        lanes_add(out->G, i, latent * (T_q - T) + to_joules * work);
        lanes_add(out->S, i, latent - to_joules * sigma);
        lanes_put(out->V, i, lane_select(beta, lane_of(V_BETA), alpha_volume(T, P, T_q)) - shrinkage);
        if (original)
            lanes_add_if(wedge, out->S, i, lane_of(-LATENT_ENTROPY));
        else if (lane_any(wedge))
            add_in_wedge(wedge, T, P_alpha, i, out);
    }
    kernel_leave();
}
