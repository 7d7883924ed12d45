/* Quartz and coesite, with the constants of Helgeson et al. (1978). Beta quartz has a fixed volume. That of
 * alpha quartz is linear in T, from v = V_alpha + C (P - Pr) at Tr to V_transition on the transition line
 * P = Pr + m (T - Tq). Along an isotherm that is beta quartz up to P*, its integral is
 *
 *     W = V_beta (P* - Pr) + (P - P*) [V_alpha + C ((P + P*)/2 - Pr)] + (T - Tr) sigma,
 *     sigma = m [(B + A C m) ln((A + P/m)/(A + P* / m)) - C (P - P*)].
 *
 * Coesite is the same less a fixed volume. The wedge is where T is above Tq, but pressure restores alpha;
 * there SUPCRT92 leaves out the latent heat, so that its G has a step on the line. */
#include "reaction/thermo/minerals.h"

#include <math.h>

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

static double alpha_volume(double T, double P, double T_q)
{
    double v = V_ALPHA + C * (P - REFERENCE_P);
    return v + (V_TRANSITION - v) * (T - REFERENCE_T) / (T_q + (P - REFERENCE_P) / SLOPE - REFERENCE_T);
}

static void add_at_state(const species_transition *line, double shrinkage, mineral_variant variant, double T,
                         double P, size_t i, const thermo_arrays *out)
{
    double to_joules = joules_per_volume(variant), P_line = REFERENCE_P + SLOPE * (T - line->T);
    bool hot = T > line->T, beta = hot && P < P_line, wedge = hot && !beta;

    /* The isotherm is beta quartz up to P_alpha, and alpha quartz from there. */
    double P_alpha = beta ? P : wedge ? P_line : REFERENCE_P;
    double sigma = beta ? 0
                        : SLOPE * ((B + A * C * SLOPE) * log((A + P / SLOPE) / (A + P_alpha / SLOPE)) -
                                   C * (P - P_alpha));
    double work = V_BETA * (P_alpha - REFERENCE_P) +
                  (P - P_alpha) * (V_ALPHA + C * ((P + P_alpha) / 2 - REFERENCE_P)) +
                  (T - REFERENCE_T) * sigma - shrinkage * (P - REFERENCE_P);

    /* Coesite borrows quartz's step in volume, so the consistent variant lends it the latent heat too. */
    double latent = variant == MINERALS_ORIGINAL ? (beta ? line->H : 0) : (hot ? LATENT_HEAT : 0);
    out->G[i] += latent * (1 - T / line->T) + to_joules * work;
    out->S[i] += latent / line->T - to_joules * sigma;
    out->V[i] = (beta ? V_BETA : alpha_volume(T, P, line->T)) - shrinkage;
    if (wedge && variant == MINERALS_ORIGINAL) {
        out->S[i] -= LATENT_ENTROPY;
    } else if (wedge) {
        /* Alpha's volume on the line is V_TRANSITION but for the rounding of A and B, which G has too. */
        double expansion = (B + A * C * SLOPE) / (A + P_alpha / SLOPE) - C * SLOPE;
        double V_on_line = V_ALPHA + C * (P_alpha - REFERENCE_P) + (T - REFERENCE_T) * expansion;
        out->S[i] -= to_joules * SLOPE * (V_BETA - V_on_line);
        out->Cp[i] += to_joules * T * SLOPE * expansion;
    }
}

void supcrtne_quartz_add(const species *s, mineral_variant variant, const state_set *set,
                         const thermo_arrays *out)
{
    double shrinkage = s->special == SPECIAL_COESITE ? COESITE_SHRINKAGE : 0;
    for (size_t i = 0; i < set->n; i++)
        add_at_state(&s->transition[0], shrinkage, variant, set->T[i], set->P[i], i, out);
}
