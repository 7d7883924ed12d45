/* Minerals of SUPCRT92's form (Helgeson et al. 1978): each phase has a fixed volume, and each transition a
 * latent heat H_i and a straight line P = Pr + m_i (T - T_i). To G from the heat capacity this adds
 * H_i (1 - T/T_i) for each transition passed at 1 bar, and the integral of V dP along the isotherm. */
#include "reaction/thermo/minerals.h"

#include <math.h>

double supcrtne_transition_temperature(const species_transition *transition, double P)
{
    return transition->slope == 0 ? transition->T : transition->T + (P - REFERENCE_P) / transition->slope;
}

double supcrtne_transition_pressure(const species_transition *transition, double T)
{
    return REFERENCE_P + transition->slope * (T - transition->T);
}

int supcrtne_mineral_phase(const species *s, double T, double P)
{
    int k = 0;
    while (k < s->n_transitions && T > supcrtne_transition_temperature(&s->transition[k], P))
        k++;
    return k;
}

/* The line at which an isotherm from 1 bar changes the volume by that of transition last. Transitions come in
 * order, so one is undone at the nearest line of those up to it, and is passed at the farthest. */
static const species_transition *deciding_line(const species *s, int first, int last, double T, double P,
                                               bool undoing)
{
    const species_transition *best = &s->transition[first];
    for (int i = first + 1; i <= last; i++) {
        const species_transition *line = &s->transition[i];
        if (line->slope == 0 || (T > supcrtne_transition_temperature(line, P)) == undoing)
            continue;
        bool nearer = fabs(line->slope * (T - line->T)) < fabs(best->slope * (T - best->T));
        if (nearer == undoing)
            best = line;
    }
    return best;
}

void supcrtne_maier_kelley_add_at(const species *s, mineral_variant variant, const state_set *set, size_t i,
                                  const thermo_arrays *out)
{
    double T = set->T[i], P = set->P[i], to_joules = joules_per_volume(variant);
    int at_1_bar = supcrtne_mineral_phase(s, T, REFERENCE_P), at_P = supcrtne_mineral_phase(s, T, P);
    bool undoing = at_P < at_1_bar;
    int first = undoing ? at_P : at_1_bar, end = undoing ? at_1_bar : at_P;

    /* Where pressure restores a low phase, the original leaves out the latent heat on the way there. */
    bool as_original = undoing && variant == MINERALS_ORIGINAL;
    for (int k = 0; k < (as_original ? at_P : at_1_bar); k++) {
        const species_transition *line = &s->transition[k];
        out->G[i] += line->H * (1 - T / line->T);
        out->S[i] += line->H / line->T;
    }
    for (int k = 0; k < at_P; k++)
        out->V[i] += s->transition[k].V;
    out->G[i] += to_joules * out->V[i] * (P - REFERENCE_P);
    if (as_original && s->transition[0].slope == 0)
        return;
    for (int k = first; k < end; k++) {
        const species_transition *line = deciding_line(s, first, k, T, P, undoing);
        double step = to_joules * (undoing ? s->transition[k].V : -s->transition[k].V);
        out->G[i] += step * (supcrtne_transition_pressure(line, T) - REFERENCE_P);
        if (!as_original)
            out->S[i] -= step * line->slope;
    }
}
