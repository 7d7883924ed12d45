/* A job as the writers of SUPCRT92's files take it. */
#include "cli/supcrtne/supcrt92/job_contents.h"

#include "cli/system/allocate.h"
#include "reaction/calc/row.h"

reaction_list job_borrow_reactions(const job *work)
{
    size_t n = work->n_reactions;
    reaction_list list = {allocate(n, sizeof(reaction)), n, n};
    for (size_t k = 0; k < n; k++)
        list.items[k] = work->reactions[k]->contents;
    return list;
}

bool job_needs_water(const job *work)
{
    for (size_t k = 0; k < work->n_reactions; k++)
        if (supcrtne_reaction_needs(&work->reactions[k]->contents) & NEEDS_WATER)
            return true;
    const conditions *c = &work->conditions->contents;
    return work->with_water || (supcrtne_conditions_need_water(c) && c->layout != LAYOUT_EQ36);
}
