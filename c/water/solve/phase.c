/* A phase is a branch of its isotherm, but for the cold liquid, which is defined by cooling along an isobar.
 */
#include "water/solve/phase.h"

#include "water/solve/branch.h"
#include "water/solve/metastable.h"

static bool is_cold_liquid(const state_equation *eq, int phase, double T)
{
    return phase == H2O95_PHASE_LIQUID && eq->facts && T < eq->facts->limits.T_min;
}

bool h2o95_phase_at_pressure(const state_equation *eq, int phase, double T, double P, potential *found)
{
    return is_cold_liquid(eq, phase, T) ? h2o95_follow_liquid(eq, T, P, found)
                                        : h2o95_branch_root(eq, phase, T, P, found);
}

bool h2o95_phase_holds(const state_equation *eq, int phase, const potential *phi)
{
    if (!is_cold_liquid(eq, phase, phi->T))
        return h2o95_branch_holds(eq, phase, phi);
    potential cooled;
    return potential_stiffness(phi) > 0 &&
           h2o95_follow_liquid(eq, phi->T, potential_pressure(phi), &cooled) &&
           fabs(cooled.rho - phi->rho) < 1e-6 * phi->rho;
}
