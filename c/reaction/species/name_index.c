/* A hash table with chains, in one allocation. */
#include "reaction/species/name_index.h"

#include "reaction/species/electron.h"
#include "reaction/species/name.h"
#include "text/memory.h"

#include <math.h>
#include <string.h>

/* Slot i is both entry i and bucket i. Links count from 1, and 0 ends a chain. */
typedef struct {
    const species *species;
    uint32_t key, next;
    uint32_t first, last;
} slot;

struct name_index {
    species electron;
    bool hydrogen_found, hydrogen_is_h2;
    size_t n, capacity;
    slot slots[];
};

name_index *supcrtne_name_index_new(size_t n)
{
    size_t capacity = KEYS_PER_SPECIES * n + 1;
    name_index *index = supcrtne_allocate(1, sizeof *index + capacity * sizeof(slot));
    if (index) {
        index->electron = *supcrtne_electron_standard();
        index->capacity = capacity;
    }
    return index;
}

/* A step of FNV-1a. */
static uint64_t mix(uint64_t hash, uint64_t value)
{
    return (hash ^ value) * 1099511628211u;
}

uint64_t supcrtne_name_key_of_text(const char *text, size_t length)
{
    uint64_t hash = 14695981039346656037u;
    for (size_t i = 0; i < length; i++)
        hash = mix(hash, (unsigned char)text[i]);
    return hash;
}

/* A sum, so that the order of the elements does not matter. The offset keeps decimal counts clear of the edge
 * at which rounding would change the key. */
uint64_t supcrtne_name_key_of_composition(const composition *made_of)
{
    uint64_t sum = 0;
    for (int i = 0; i < made_of->n; i++) {
        double scaled = fabs(made_of->count[i]) * 1000 + 0.4321;
        uint64_t count = (uint64_t)(int64_t)(scaled < 1e15 ? scaled : 1e15);
        uint64_t part = mix(mix(0, (uint64_t)made_of->element[i]), count);
        sum += mix(part, part >> 29);
    }
    return sum;
}

static uint32_t fold(uint64_t key)
{
    return (uint32_t)(key ^ key >> 32);
}

static void file_under(name_index *index, uint32_t key, const species *s)
{
    slot *entry = &index->slots[index->n++], *bucket = &index->slots[key % (uint32_t)index->capacity];
    entry->species = s;
    entry->key = key;
    *(bucket->last ? &index->slots[bucket->last - 1].next : &bucket->first) = (uint32_t)index->n;
    bucket->last = (uint32_t)index->n;
}

/* Of several hydrogen gases, the one that "H2(g)" names; or else the first. */
static void consider_hydrogen(name_index *index, const species *s)
{
    char stem[NAME_STEM_SIZE];
    supcrtne_name_stem(s->name, stem);
    bool is_h2 = strcmp(stem, "h2") == 0;
    if (index->hydrogen_found && (index->hydrogen_is_h2 || !is_h2))
        return;
    index->electron = supcrtne_electron_of(s);
    index->hydrogen_found = true;
    index->hydrogen_is_h2 = is_h2;
}

name_keys supcrtne_name_keys_of(const species *s)
{
    name_keys keys = {.is_hydrogen = supcrtne_electron_can_use(s)};
    keys.key[keys.n++] = fold(supcrtne_name_key_of_composition(&s->composition));
    keys.key[keys.n++] = fold(supcrtne_name_key_of_text(s->formula, strlen(s->formula)));
    if (strcmp(s->abbreviation, s->formula) != 0)
        keys.key[keys.n++] = fold(supcrtne_name_key_of_text(s->abbreviation, strlen(s->abbreviation)));
    if (s->row.name)
        keys.key[keys.n++] = fold(supcrtne_name_key_of_text(s->row.name, strlen(s->row.name)));
    if (strlen(s->name) >= OLD_NAME_WIDTH)
        keys.key[keys.n++] = fold(supcrtne_name_key_of_text(s->name, OLD_NAME_WIDTH));
    return keys;
}

void supcrtne_name_index_add(name_index *index, const species *s, const name_keys *keys)
{
    for (int k = 0; k < keys->n; k++)
        file_under(index, keys->key[k], s);
    if (keys->is_hydrogen)
        consider_hydrogen(index, s);
}

const species *supcrtne_name_index_next(const name_index *index, uint64_t key, size_t *cursor)
{
    if (!index)
        return NULL;
    const slot *slots = index->slots;
    size_t link = *cursor ? slots[*cursor - 1].next : slots[fold(key) % (uint32_t)index->capacity].first;
    const species *previous = *cursor ? slots[*cursor - 1].species : NULL;
    while (link && (slots[link - 1].key != fold(key) || slots[link - 1].species == previous))
        link = slots[link - 1].next;
    if (!link)
        return NULL;
    *cursor = link;
    return slots[link - 1].species;
}

const species *supcrtne_name_index_electron(const name_index *index)
{
    return index ? &index->electron : supcrtne_electron_standard();
}
