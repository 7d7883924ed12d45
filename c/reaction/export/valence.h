/* Reading a composition as oxidation states, each of which has a master species. */
#ifndef REACTION_EXPORT_VALENCE_H
#define REACTION_EXPORT_VALENCE_H

#include "reaction/export/plan.h"

/* Master species and their moles, which together hold all of a composition but H, O and charge. */
typedef struct {
    int n;
    export_term terms[COMPOSITION_CAPACITY + 1];
    double cost; /* the lower, the likelier; infinite if there is no reading */
} valence_reading;

typedef enum {
    READ_EXACTLY,    /* one state for each element */
    READ_AS_SOLUTE,  /* or carbon in two states, which are not both measured */
    READ_AS_MINERAL, /* no spare state but carbon's, and any one element in two states */
    READ_WITH_OXYGEN /* the nearest measured states; there always is such a reading */
} valence_rule;

bool supcrtne_valence_is_water_element(int element);

/* Whether the element is none of those that make up ligands. */
bool supcrtne_valence_is_metal(int element);

/* The one element beside H and O; H or O if there is no other; 0 if there are several. */
int supcrtne_valence_own_element(const composition *made_of);

/* The mean oxidation state of the one element beside H (+1) and O (-2). */
double supcrtne_valence_of(const composition *made_of, int element);

/* The master species of the state that the element is taken to have when nothing says otherwise. */
const export_entry *supcrtne_valence_ordinary(const export_plan *plan, int element, bool beside_carbon);

/* The likeliest reading of made_of, which is the species or a part of it. Every element of it must have a
 * basis species. The name of an organic complex, such as Fe(Ox)+, settles the state of its metal. */
valence_reading supcrtne_valence_read(const export_plan *plan, const species *s, const composition *made_of,
                                      valence_rule rule);

#endif
