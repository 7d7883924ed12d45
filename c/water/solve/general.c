/* One phase at a pressure or a density, from a potential alone: both branches are tried, and compared by
 * Gibbs energy. */
#include "water/solve/general.h"

#include "numerics/range.h"
#include "water/props/constants.h"
#include "water/solve/branch.h"
#include "water/solve/phase.h"
#include "water/solve/relations.h"

/* A pressure this close to saturation, relatively, counts as on it. */
#define SATURATION_BLUR 1e-10

/* The same for a density: it covers the noise of the saturation solver near the critical point. */
#define SATURATED_DENSITY_BLUR 1e-9

static int describe(const state_equation *eq, int phase, int flags, double P, solution *found)
{
    const fluid_facts *facts = eq->facts;
    if (!equation_has_loop(eq, found->phi.T)) {
        phase = P >= facts->P_critical ? H2O95_PHASE_SUPERCRITICAL : H2O95_PHASE_VAPOUR;
        if (found->phi.T <= facts->T_critical * (1 + CRITICAL_BLUR) &&
            fabs(P - facts->P_critical) <= CRITICAL_BLUR * facts->P_critical)
            flags |= H2O95_FLAG_CRITICAL;
    }
    found->P = P;
    found->phase = phase;
    found->flags = flags;
    bool too_thin =
        phase == H2O95_PHASE_VAPOUR && !(flags & H2O95_FLAG_UNSTABLE) && P < facts->limits.P_min * (1 - 1e-9);
    return too_thin ? H2O95_OUT_OF_RANGE : H2O95_OK;
}

/* The phases that exist at a pressure. One is stable if it exists and the other has no lower Gibbs energy. */
typedef struct {
    potential phi[2];
    bool exists[2], stable[2];
} phase_pair;

enum {
    LIQUID,
    VAPOUR
};

static phase_pair find_phase_pair(const state_equation *eq, double T, double P)
{
    phase_pair pair;
    pair.exists[LIQUID] = h2o95_phase_at_pressure(eq, H2O95_PHASE_LIQUID, T, P, &pair.phi[LIQUID]);
    pair.exists[VAPOUR] =
        P < eq->facts->P_critical && h2o95_phase_at_pressure(eq, H2O95_PHASE_VAPOUR, T, P, &pair.phi[VAPOUR]);
    double excess = P > 0 ? 0 : -1;
    if (pair.exists[LIQUID] && pair.exists[VAPOUR])
        excess = supersaturation(&pair.phi[LIQUID], &pair.phi[VAPOUR], P);
    pair.stable[LIQUID] = pair.exists[LIQUID] && excess >= -SATURATION_BLUR;
    pair.stable[VAPOUR] = pair.exists[VAPOUR] && excess <= SATURATION_BLUR;
    return pair;
}

int h2o95_general_at_pressure(const state_equation *eq, const h2o95_options *options, double T, double P,
                              solution *found)
{
    if (!at_most(eq->T_coldest, T) || (P > 0 && !at_most(eq->facts->limits.P_min, P)))
        return H2O95_OUT_OF_RANGE;
    if (!equation_has_loop(eq, T)) {
        if (!h2o95_phase_at_pressure(eq, H2O95_PHASE_VAPOUR, T, P, &found->phi))
            return P <= 0 ? H2O95_NO_SUCH_PHASE : H2O95_OUT_OF_RANGE;
        return describe(eq, H2O95_PHASE_VAPOUR, 0, P, found);
    }
    phase_pair pair = find_phase_pair(eq, T, P);
    bool asked = names_a_phase(options->phase);
    int which = (asked ? options->phase == H2O95_PHASE_LIQUID : pair.stable[LIQUID]) ? LIQUID : VAPOUR;
    if (!pair.exists[which])
        return asked ? H2O95_NO_SUCH_PHASE : H2O95_OUT_OF_RANGE;
    found->phi = pair.phi[which];
    return describe(eq, which == LIQUID ? H2O95_PHASE_LIQUID : H2O95_PHASE_VAPOUR,
                    pair.stable[which] ? 0 : H2O95_FLAG_METASTABLE, P, found);
}

/* For a state on the branch of that phase. The liquid's own pressure is noisy, so densities decide. */
static bool is_stable(const state_equation *eq, int phase, const potential *phi)
{
    double P = potential_pressure(phi);
    int which = phase == H2O95_PHASE_LIQUID ? LIQUID : VAPOUR;
    double margin = SATURATED_DENSITY_BLUR * phi->rho * isotherm_slope(phi);
    return find_phase_pair(eq, phi->T, which == LIQUID ? P + margin : P - margin).stable[which];
}

int h2o95_general_at_density(const state_equation *eq, const h2o95_options *options, double T, double rho,
                             solution *found)
{
    if (!at_most(eq->T_coldest, T) || rho > eq->rho_max || rho < LEAST_DENSITY)
        return H2O95_OUT_OF_RANGE;
    eq->evaluate(T, rho, &found->phi);
    double P = potential_pressure(&found->phi);
    if (!equation_has_loop(eq, T))
        return describe(eq, H2O95_PHASE_VAPOUR, 0, P, found);

    bool liquid = h2o95_phase_holds(eq, H2O95_PHASE_LIQUID, &found->phi);
    bool on_branch = liquid || h2o95_phase_holds(eq, H2O95_PHASE_VAPOUR, &found->phi);
    int phase =
        (on_branch ? liquid : rho >= eq->facts->rho_critical) ? H2O95_PHASE_LIQUID : H2O95_PHASE_VAPOUR;
    int flags = !on_branch                          ? H2O95_FLAG_UNSTABLE
                : is_stable(eq, phase, &found->phi) ? 0
                                                    : H2O95_FLAG_METASTABLE;
    if (names_a_phase(options->phase) && (!on_branch || phase != options->phase))
        return H2O95_NO_SUCH_PHASE;
    if (options->phase == H2O95_PHASE_STABLE && flags != 0)
        return !on_branch && rho > eq->rho_liquid ? H2O95_OUT_OF_RANGE : H2O95_TWO_PHASE;
    return describe(eq, phase, flags, P, found);
}

int h2o95_dense_describe(const h2o95_options *options, double P, solution *found)
{
    bool liquid = found->phi.T < IAPWS95_TC;
    found->P = P;
    found->phase = liquid ? H2O95_PHASE_LIQUID : H2O95_PHASE_SUPERCRITICAL;
    found->flags = 0;
    return liquid && options->phase == H2O95_PHASE_VAPOUR ? H2O95_NO_SUCH_PHASE : H2O95_OK;
}

int h2o95_dense_at_pressure(const state_equation *eq, const h2o95_options *options, double T, double P,
                            double guess, solution *found)
{
    if (!at_most(eq->T_coldest, T) || !h2o95_sole_root(eq, T, P, guess, &found->phi))
        return H2O95_OUT_OF_RANGE;
    return h2o95_dense_describe(options, P, found);
}
