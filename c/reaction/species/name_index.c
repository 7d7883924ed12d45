/* The keys of a species, and the table that leads from them back to it. */
#include "reaction/species/name_index.h"

#include "reaction/species/electron.h"
#include "reaction/species/key_table.h"
#include "reaction/species/name.h"
#include "text/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct name_index {
    species electron;
    bool hydrogen_is_h2;
    key_table keys; /* the members, counted from 1 */
    size_t n;
    const species *members[];
};

name_index *supcrtne_name_index_new(size_t n)
{
    name_index *index = supcrtne_allocate(1, sizeof *index + n * sizeof(const species *));
    if (!index || !supcrtne_key_table_reserve(&index->keys, KEYS_PER_SPECIES * n)) {
        free(index);
        return NULL;
    }
    index->electron = *supcrtne_electron_standard();
    return index;
}

void supcrtne_name_index_free(name_index *index)
{
    if (index)
        supcrtne_key_table_free(&index->keys);
    free(index);
}

uint64_t supcrtne_name_key_of_text(const char *text, size_t length)
{
    return supcrtne_key_of_span(0, text, length);
}

/* A sum, so that the order of the elements does not matter. The offset keeps decimal counts clear of the edge
 * at which rounding would change the key. */
uint64_t supcrtne_name_key_of_composition(const composition *made_of)
{
    uint64_t sum = 0;
    for (int i = 0; i < made_of->n; i++) {
        double scaled = fabs(made_of->count[i]) * 1000 + 0.4321;
        uint64_t count = (uint64_t)(int64_t)(scaled < 1e15 ? scaled : 1e15);
        uint64_t part = key_mix(key_mix(0, (uint64_t)made_of->element[i]), count);
        sum += key_mix(part, part >> 29);
    }
    return sum;
}

/* Of several hydrogen gases, the one that "H2(g)" names; or else the first, which is considered last. */
static void consider_hydrogen(name_index *index, const species *s)
{
    char stem[NAME_STEM_SIZE];
    supcrtne_name_stem(s->name, stem);
    bool is_h2 = strcmp(stem, "h2") == 0;
    if (index->hydrogen_is_h2 && !is_h2)
        return;
    index->electron = supcrtne_electron_of(s);
    index->hydrogen_is_h2 = is_h2;
}

/* Once only, so that no search meets a species twice. */
static void add_key(name_keys *keys, uint64_t key)
{
    for (int k = 0; k < keys->n; k++)
        if (keys->key[k] == key_fold(key))
            return;
    keys->key[keys->n++] = key_fold(key);
}

name_keys supcrtne_name_keys_of(const species *s)
{
    name_keys keys = {.is_hydrogen = supcrtne_electron_can_use(s)};
    add_key(&keys, supcrtne_name_key_of_composition(&s->composition));
    add_key(&keys, supcrtne_name_key_of_text(s->formula, strlen(s->formula)));
    add_key(&keys, supcrtne_name_key_of_text(s->abbreviation, strlen(s->abbreviation)));
    if (s->row.name)
        add_key(&keys, supcrtne_name_key_of_text(s->row.name, strlen(s->row.name)));
    if (strlen(s->name) >= OLD_NAME_WIDTH)
        add_key(&keys, supcrtne_name_key_of_text(s->name, OLD_NAME_WIDTH));
    return keys;
}

void supcrtne_name_index_prepend(name_index *index, const species *s, const name_keys *keys)
{
    index->members[index->n++] = s;
    for (int k = 0; k < keys->n; k++)
        supcrtne_key_table_add(&index->keys, keys->key[k], index->n); /* the room is reserved */
    if (keys->is_hydrogen)
        consider_hydrogen(index, s);
}

const species *supcrtne_name_index_next(const name_index *index, uint64_t key, size_t *cursor)
{
    size_t number = index ? supcrtne_key_table_next(&index->keys, key, cursor) : 0;
    return number ? index->members[number - 1] : NULL;
}

const species *supcrtne_name_index_electron(const name_index *index)
{
    return index ? &index->electron : supcrtne_electron_standard();
}
