#include "species/reaction.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool reaction_set_title(reaction *r, const char *title)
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

bool reaction_add_term(reaction *r, const species *s, double coefficient)
{
    reaction_term *terms = with_room(r->terms, r->n_terms, &r->capacity, sizeof *terms);
    if (!terms)
        return false;
    r->terms = terms;
    terms[r->n_terms++] = (reaction_term){s, coefficient};
    return true;
}

reaction *reaction_list_add(reaction_list *list)
{
    reaction *items = with_room(list->items, list->n, &list->capacity, sizeof *items);
    if (!items)
        return NULL;
    list->items = items;
    items[list->n] = (reaction){0};
    return &items[list->n++];
}

/* The terms whose coefficients have this sign, multiplied by factor. */
static void write_side(FILE *stream, const reaction *r, double sign, double factor)
{
    const char *separator = "";
    for (size_t i = 0; i < r->n_terms; i++) {
        if (r->terms[i].coefficient * sign <= 0)
            continue;
        double shown = r->terms[i].coefficient * factor;
        fputs(separator, stream);
        if (shown != 1)
            fprintf(stream, "%.10g ", shown);
        fputs(r->terms[i].species->name, stream);
        separator = " + ";
    }
}

char *reaction_equation(const reaction *r)
{
    bool reactants = false, products = false;
    for (size_t i = 0; i < r->n_terms; i++) {
        reactants |= r->terms[i].coefficient < 0;
        products |= r->terms[i].coefficient > 0;
    }
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (!stream)
        return NULL;
    write_side(stream, r, -1, products ? -1 : 1);
    if (reactants && products)
        fputs(" = ", stream);
    write_side(stream, r, 1, 1);
    if (fclose(stream) == 0)
        return text;
    free(text);
    return NULL;
}

void reaction_free(reaction *r)
{
    free(r->title);
    free(r->terms);
    *r = (reaction){0};
}

void reaction_list_free(reaction_list *list)
{
    for (size_t i = 0; i < list->n; i++)
        reaction_free(&list->items[i]);
    free(list->items);
    *list = (reaction_list){0};
}
