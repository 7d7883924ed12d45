/* Building reactions and lists of them, and writing a reaction as an equation. */
#include "reaction/calc/reaction.h"

#include "text/memory.h"

#include <math.h>
#include <stdlib.h>

bool supcrtne_reaction_set_title(reaction *r, const char *title)
{
    char *copy = supcrtne_copy_text(title);
    if (!copy)
        return false;
    free(r->title);
    r->title = copy;
    return true;
}

bool supcrtne_reaction_add_term(reaction *r, const species *s, double coefficient)
{
    if (!array_grow(&r->terms, &r->capacity, r->n_terms + 1))
        return false;
    r->terms[r->n_terms++] = (reaction_term){s, coefficient};
    return true;
}

reaction *supcrtne_reaction_list_add(reaction_list *list)
{
    if (!array_grow(&list->items, &list->capacity, list->n + 1))
        return NULL;
    list->items[list->n] = (reaction){0};
    return &list->items[list->n++];
}

bool supcrtne_reaction_check_term(reaction_term term, failure *why)
{
    if (isnan(term.coefficient))
        return fail(why, "the coefficient of %s is not a number", term.species->name);
    return (term.coefficient != 0 && fabs(term.coefficient) <= 1e9) ||
           fail(why, "the coefficient of %s must not be 0, or above 1e9", term.species->name);
}

/* The terms whose coefficients have this sign, multiplied by factor. */
static void write_side(sink *out, const reaction *r, double sign, double factor)
{
    const char *separator = "";
    for (size_t i = 0; i < r->n_terms; i++) {
        if (r->terms[i].coefficient * sign <= 0)
            continue;
        double shown = r->terms[i].coefficient * factor;
        supcrtne_sink_text(out, separator);
        if (shown != 1)
            supcrtne_sink_print(out, "%.10g ", shown);
        supcrtne_sink_text(out, r->terms[i].species->name);
        separator = " + ";
    }
}

void supcrtne_reaction_write(sink *out, const reaction *r)
{
    bool reactants = false, products = false;
    for (size_t i = 0; i < r->n_terms; i++) {
        reactants |= r->terms[i].coefficient < 0;
        products |= r->terms[i].coefficient > 0;
    }
    write_side(out, r, -1, products ? -1 : 1);
    if (reactants && products)
        supcrtne_sink_text(out, " = ");
    write_side(out, r, 1, 1);
}

char *supcrtne_reaction_equation(const reaction *r)
{
    sink out = {0};
    supcrtne_reaction_write(&out, r);
    return supcrtne_sink_take(&out);
}

void supcrtne_reaction_clear(reaction *r)
{
    free(r->title);
    free(r->terms);
    *r = (reaction){0};
}

void supcrtne_reaction_list_free(reaction_list *list)
{
    for (size_t i = 0; i < list->n; i++)
        supcrtne_reaction_clear(&list->items[i]);
    free(list->items);
    *list = (reaction_list){0};
}
