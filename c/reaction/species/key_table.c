/* A hash table with chains, in one allocation. */
#include "reaction/species/key_table.h"

#include "text/memory.h"

#include <stdlib.h>

/* Slot i is both entry i and bucket i. Links count from 1, and 0 ends a chain. */
typedef struct key_slot {
    uint32_t key, number, next;
    uint32_t first;
} key_slot;

uint64_t supcrtne_key_of_span(uint64_t seed, const char *text, size_t length)
{
    uint64_t key = key_mix(14695981039346656037u, seed);
    for (size_t i = 0; i < length && text[i]; i++)
        key = key_mix(key, (unsigned char)text[i]);
    return key;
}

uint64_t supcrtne_key_of_text(uint64_t seed, const char *text)
{
    return supcrtne_key_of_span(seed, text, SIZE_MAX);
}

static void link_entry(key_table *table, uint32_t key, uint32_t number)
{
    key_slot *entry = &table->slots[table->n++], *bucket = &table->slots[key & (table->capacity - 1)];
    entry->key = key;
    entry->number = number;
    entry->next = bucket->first;
    bucket->first = (uint32_t)table->n;
}

bool supcrtne_key_table_reserve(key_table *table, size_t n)
{
    if (n <= table->capacity)
        return true;
    size_t capacity = table->capacity ? 4 * table->capacity : 512;
    while (capacity < n)
        capacity *= 2;
    key_table larger = {supcrtne_allocate(capacity, sizeof(key_slot)), 0, capacity};
    if (!larger.slots)
        return false;
    for (size_t i = 0; i < table->n; i++)
        link_entry(&larger, table->slots[i].key, table->slots[i].number);
    free(table->slots);
    *table = larger;
    return true;
}

bool supcrtne_key_table_add(key_table *table, uint64_t key, size_t number)
{
    if (!supcrtne_key_table_reserve(table, table->n + 1))
        return false;
    link_entry(table, key_fold(key), (uint32_t)number);
    return true;
}

size_t supcrtne_key_table_next(const key_table *table, uint64_t key, size_t *cursor)
{
    if (table->n == 0)
        return 0;
    const key_slot *slots = table->slots;
    size_t link = *cursor ? slots[*cursor - 1].next : slots[key_fold(key) & (table->capacity - 1)].first;
    while (link && slots[link - 1].key != key_fold(key))
        link = slots[link - 1].next;
    if (!link)
        return 0;
    *cursor = link;
    return slots[link - 1].number;
}

void supcrtne_key_table_free(key_table *table)
{
    free(table->slots);
    *table = (key_table){0};
}
