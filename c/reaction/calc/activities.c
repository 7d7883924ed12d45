/* The activity product of a reaction, and the Nernst equation. */
#include "reaction/calc/activities.h"

#include "reaction/species/electron.h"
#include "supcrtne.h"

#include <stdlib.h>

void supcrtne_activity_clear(activity *a)
{
    free((void *)a->species);
    free(a->logs);
    *a = (activity){0};
}

void supcrtne_activities_free(activity_list *list)
{
    for (size_t k = 0; k < list->n; k++)
        supcrtne_activity_clear(&list->items[k]);
    free(list->items);
    *list = (activity_list){0};
}

const activity *supcrtne_activity_of(const activity_list *list, const species *s)
{
    for (size_t k = 0; k < list->n; k++)
        for (size_t i = 0; i < list->items[k].n_species; i++)
            if (list->items[k].species[i] == s)
                return &list->items[k];
    return NULL;
}

bool supcrtne_activity_is_lacking(const activity_list *list, const reaction_term *term)
{
    const species *s = term->species;
    return term->coefficient != 0 && (s->kind == SPECIES_AQUEOUS || s->kind == SPECIES_GAS) &&
           !species_is_electron(s) && !supcrtne_activity_of(list, s);
}

static double part_of_log_Q(const activity_list *list, const reaction_term *term, size_t state)
{
    const activity *a = supcrtne_activity_of(list, term->species);
    return a && term->coefficient != 0 ? term->coefficient * a->logs[a->n_logs > 1 ? state : 0] : 0;
}

double supcrtne_activities_value(const activity_list *list, const reaction_row *row, const row_rules *rules,
                                 int quantity)
{
    /* Eh is the couple's own, whatever activity the electron has been given. */
    const reaction *r = rules->reaction;
    double log_Q = 0;
    for (size_t k = 0; k < r->n_terms; k++)
        if (quantity != SUPCRTNE_EH || !species_is_electron(r->terms[k].species))
            log_Q += part_of_log_Q(list, &r->terms[k], row->index);
    if (quantity == SUPCRTNE_LOG_Q)
        return log_Q;
    double dG = supcrtne_row_value(row, PROPERTY_G) + G_per_log_K(row->T_K) * log_Q;
    return quantity == SUPCRTNE_EH ? supcrtne_potential_of(rules, dG) : 0 - dG;
}

void supcrtne_note_activities(const activity_list *list, const reaction *r, size_t state,
                              char note[NOTE_SIZE])
{
    for (size_t k = 0; k < r->n_terms; k++)
        if (isnan(part_of_log_Q(list, &r->terms[k], state)))
            supcrtne_append(note, NOTE_SIZE, "; ", "no activity for %s", r->terms[k].species->name);
}
