/* What a handle of conditions holds. */
#ifndef REACTION_API_CONDITIONS_H
#define REACTION_API_CONDITIONS_H

#include "reaction/calc/conditions.h"
#include "supcrtne.h"
#include "text/failure.h"

#include <stdatomic.h>

struct supcrtne_conditions {
    atomic_size_t references;
    conditions contents;
};

/* Moves *c into a new handle, unless it is beyond the limit on the size of a grid. *c is empty afterwards. */
bool supcrtne_conditions_adopt(conditions *c, supcrtne_conditions **handle, failure *why);

/* One more reference, which supcrtne_conditions_free gives back. */
static inline supcrtne_conditions *conditions_retain(const supcrtne_conditions *handle)
{
    supcrtne_conditions *shared = (supcrtne_conditions *)handle;
    atomic_fetch_add(&shared->references, 1);
    return shared;
}

/* Fails with SUPCRTNE_BAD_OPTIONS if the model's water cannot give the states. */
bool supcrtne_conditions_suit(const conditions *c, const thermo_model *model, failure *why);

#endif
