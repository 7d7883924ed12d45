#include "reaction/calc/reaction.h"

#include "text/sink.h"

#include <stdlib.h>
#include <string.h>

bool supcrtne_reaction_set_title(reaction *r, const char *title)
{
    char *copy = strdup(title);
    if (!copy)
        return false;
    free(r->title);
    r->title = copy;
    return true;
}

/* The array with room for one more item, or NULL with the array as it was. */
static void *with_room(void *array, size_t n, size_t *capacity, size_t size)
{
    if (n < *capacity)
        return array;
    void *larger = realloc(array, (2 * n + 4) * size);
    if (larger)
        *capacity = 2 * n + 4;
    return larger;
}

bool supcrtne_reaction_add_term(reaction *r, const species *s, double coefficient)
{
    reaction_term *terms = with_room(r->terms, r->n_terms, &r->capacity, sizeof *terms);
    if (!terms)
        return false;
    r->terms = terms;
    terms[r->n_terms++] = (reaction_term){s, coefficient};
    return true;
}

reaction *supcrtne_reaction_list_add(reaction_list *list)
{
    reaction *items = with_room(list->items, list->n, &list->capacity, sizeof *items);
    if (!items)
        return NULL;
    list->items = items;
    items[list->n] = (reaction){0};
    return &items[list->n++];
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

char *supcrtne_reaction_equation(const reaction *r)
{
    bool reactants = false, products = false;
    for (size_t i = 0; i < r->n_terms; i++) {
        reactants |= r->terms[i].coefficient < 0;
        products |= r->terms[i].coefficient > 0;
    }
    sink out = {0};
    write_side(&out, r, -1, products ? -1 : 1);
    if (reactants && products)
        supcrtne_sink_text(&out, " = ");
    write_side(&out, r, 1, 1);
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
