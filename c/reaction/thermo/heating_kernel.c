/* The integrals of the heat capacity at 1 bar, piecewise across transitions; and what the transitions of a
 * Maier-Kelley mineral add. This one source is compiled for every width. */
#define LANE_VECTOR
#include "reaction/thermo/minerals.h"
#include "reaction/thermo/state_lanes.h"

/* One phase, with H - H(Tr) and S - S(Tr) where it starts. */
typedef struct piece {
    temperature start;
    lane H, S;
    species_heat_capacity cp;
} piece;

static void list_pieces(const species *s, piece *pieces)
{
    pieces[0] = (piece){temperature_of(REFERENCE_T), lane_of(0), lane_of(0), s->heat_capacity[0]};
    pieces[0].cp.e = 0;
    for (int k = 0; k < s->n_transitions; k++) {
        const piece *p = &pieces[k];
        temperature at = temperature_of(s->transition[k].T);
        pieces[k + 1] = (piece){at, p->H + heat_enthalpy(&p->cp, p->start, at),
                                p->S + heat_entropy(&p->cp, p->start, at), s->heat_capacity[k + 1]};
        pieces[k + 1].cp.e = 0;
    }
}

void KERNEL_NAME(supcrtne_heating_thermo)(const species *s, const state_set *set, const thermo_arrays *out)
{
    piece pieces[SPECIES_MAX_TRANSITIONS + 1];
    list_pieces(s, pieces);
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        temperature at = temperature_at(set, i);
        lane H = lane_of(0), S = H, Cp = H;
        lane_mask reached = H == 0;
        for (int k = 0; lane_any(reached); k++) {
            const piece *p = &pieces[k];
            H = lane_select(reached, p->H + heat_enthalpy(&p->cp, p->start, at), H);
            S = lane_select(reached, p->S + heat_entropy(&p->cp, p->start, at), S);
            Cp = lane_select(reached, heat_capacity_at(&p->cp, at), Cp);
            reached &= at.T > (k < s->n_transitions ? s->transition[k].T : INFINITY);
        }
        lanes_put(out->G, i, s->G + (H - at.T * S - (at.T - REFERENCE_T) * s->S));
        lanes_put(out->S, i, s->S + S);
        lanes_put(out->V, i, lane_of(s->V));
        lanes_put(out->Cp, i, Cp);
    }
    kernel_leave();
}

/* Most isotherms keep their phase from 1 bar up. The others are left to the general case. */
void KERNEL_NAME(supcrtne_maier_kelley_add)(const species *s, mineral_variant variant, const state_set *set,
                                            const thermo_arrays *out)
{
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane T = lanes_get(set->T, i), dP = lanes_get(set->P, i) - REFERENCE_P;
        lane G = lane_of(0), S = G, V = G;
        lane_mask crosses = lane_none(), at_1_bar = lane_not(crosses), at_P = at_1_bar;
        for (const species_transition *line = s->transition; line < s->transition + s->n_transitions;
             line++) {
            at_1_bar &= T > line->T;
            at_P &= T > (line->slope == 0 ? lane_of(line->T) : line->T + dP / line->slope);
            crosses |= at_1_bar ^ at_P;
            G += lane_select(at_1_bar, line->H / line->T * (line->T - T), lane_of(0));
            S += lane_select(at_1_bar, lane_of(line->H / line->T), lane_of(0));
            V += lane_select(at_1_bar, lane_of(line->V), lane_of(0));
        }
        lanes_add_if(lane_not(crosses), out->G, i, G + joules_per_volume(variant) * (s->V + V) * dP);
        lanes_add_if(lane_not(crosses), out->S, i, S);
        lanes_add_if(lane_not(crosses), out->V, i, V);
        for (size_t l = 0; lane_any(crosses) && l < LANES && i + l < n; l++)
            if (crosses[l])
                supcrtne_maier_kelley_add_at(s, variant, set, i + l, out);
    }
    kernel_leave();
}
