/* Which species get room, and how they share it. */
#include "reaction/calc/species_store.h"

#include "text/memory.h"

#include <stdint.h>
#include <stdlib.h>

/* Room for one species across the whole list. Species whose uses do not overlap share it. */
typedef struct species_slot {
    const species *holder;
    size_t n_filled;
    thermo_arrays values;
} species_slot;

typedef struct species_use {
    const species *species;
    size_t first, last; /* indices of reactions */
    species_slot *slot; /* NULL if it is not kept */
} species_use;

struct species_store {
    species_use *uses; /* sorted by the species' address */
    species_slot *slots;
    size_t n_uses, n_slots, capacity;
};

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static int by_address(const void *a, const void *b)
{
    uintptr_t left = (uintptr_t)((const species_use *)a)->species;
    uintptr_t right = (uintptr_t)((const species_use *)b)->species;
    return (left > right) - (left < right);
}

static species_use *use_of(const species_store *store, const species *s)
{
    const species_use key = {.species = s};
    return store->n_uses > 0 ? bsearch(&key, store->uses, store->n_uses, sizeof key, by_address) : NULL;
}

static bool list_uses(species_store *store, const row_rules *rules, size_t n_reactions)
{
    size_t n = 0;
    for (size_t r = 0; r < n_reactions; r++)
        n += rules[r].reaction->n_terms;
    species_use *uses = store->uses = supcrtne_allocate(n, sizeof *uses);
    if (!uses)
        return false;
    n = 0;
    for (size_t r = 0; r < n_reactions; r++)
        for (size_t k = 0; k < rules[r].reaction->n_terms; k++) {
            const species *s = rules[r].reaction->terms[k].species;
            if (s->kind != SPECIES_WATER && !supcrtne_species_is_linear(s, rules->model->minerals))
                uses[n++] = (species_use){s, r, r, NULL};
        }
    qsort(uses, n, sizeof *uses, by_address);
    for (size_t k = 0; k < n; k++) {
        if (store->n_uses == 0 || uses[store->n_uses - 1].species != uses[k].species)
            uses[store->n_uses++] = uses[k];
        species_use *merged = &uses[store->n_uses - 1];
        merged->first = smaller(merged->first, uses[k].first);
        merged->last = merged->last > uses[k].last ? merged->last : uses[k].last;
    }
    return true;
}

/* Gives a species the first slot whose holder has no use from this reaction on, or else a new one. */
static bool assign_slot(species_store *store, species_use *use, size_t reaction_index, size_t max_slots)
{
    size_t k = 0;
    while (k < store->n_slots && use_of(store, store->slots[k].holder)->last >= reaction_index)
        k++;
    if (k == max_slots)
        return true;
    if (k == store->n_slots &&
        !supcrtne_thermo_arrays_new(&store->slots[store->n_slots++].values, store->capacity))
        return false;
    use->slot = &store->slots[k];
    use->slot->holder = use->species;
    return true;
}

static bool keep_species(species_store *store, const row_rules *rules, size_t n_reactions, size_t budget)
{
    if (!list_uses(store, rules, n_reactions))
        return false;
    size_t max_slots = smaller(budget / (THERMO_ARRAYS * sizeof(double)) / store->capacity, store->n_uses);
    store->slots = supcrtne_allocate(max_slots, sizeof *store->slots);
    if (!store->slots)
        return false;
    for (size_t r = 0; r < n_reactions; r++)
        for (size_t k = 0; k < rules[r].reaction->n_terms; k++) {
            species_use *use = use_of(store, rules[r].reaction->terms[k].species);
            if (use && use->first == r && use->last > r && !use->slot &&
                !assign_slot(store, use, r, max_slots))
                return false;
        }
    return true;
}

species_store *supcrtne_store_new(const row_rules *rules, size_t n_reactions, size_t capacity, size_t budget)
{
    species_store *store = supcrtne_allocate(1, sizeof *store);
    if (!store)
        return NULL;
    store->capacity = capacity;
    if (keep_species(store, rules, n_reactions, budget))
        return store;
    supcrtne_store_free(store);
    return NULL;
}

void supcrtne_store_free(species_store *store)
{
    if (!store)
        return;
    for (size_t k = 0; k < store->n_slots; k++)
        supcrtne_thermo_arrays_free(&store->slots[k].values);
    free(store->uses);
    free(store->slots);
    free(store);
}

void supcrtne_store_forget(species_store *store)
{
    for (size_t k = 0; store && k < store->n_slots; k++)
        store->slots[k].n_filled = 0;
}

thermo_arrays supcrtne_store_values(species_store *store, const species *s, const thermo_model *model,
                                    const state_set *set, size_t start, const thermo_arrays *spare)
{
    const species_use *use = store ? use_of(store, s) : NULL;
    species_slot *slot = use ? use->slot : NULL;
    if (slot && slot->holder != s)
        *slot = (species_slot){s, 0, slot->values};
    if (!slot || start > slot->n_filled) {
        supcrtne_species_thermo(s, model, set, spare);
        return *spare;
    }
    const thermo_arrays *all = &slot->values;
    thermo_arrays part = {all->G + start, all->H + start, all->S + start, all->V + start, all->Cp + start};
    if (start == slot->n_filled) {
        supcrtne_species_thermo(s, model, set, &part);
        slot->n_filled += set->n;
    }
    return part;
}
