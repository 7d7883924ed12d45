/* Numbers filed under hashed keys, in a table that grows. Keys may collide, so the caller checks what it
 * finds. */
#ifndef REACTION_SPECIES_KEY_TABLE_H
#define REACTION_SPECIES_KEY_TABLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* All zeros is an empty one. */
typedef struct key_table {
    struct key_slot *slots;
    size_t n, capacity;
} key_table;

/* A step of the hash FNV-1a. */
static inline uint64_t key_mix(uint64_t key, uint64_t value)
{
    return (key ^ value) * 1099511628211u;
}

/* The part of a key that a table keeps. It finds what the whole key finds. */
static inline uint32_t key_fold(uint64_t key)
{
    return (uint32_t)(key ^ key >> 32);
}

/* The seed tells kinds of key apart, or is the key of a text that comes before. A span is the text's first
 * length bytes at most. */
uint64_t supcrtne_key_of_text(uint64_t seed, const char *text);
uint64_t supcrtne_key_of_span(uint64_t seed, const char *text, size_t length);

/* Makes room for n numbers in all. False if memory runs out. */
bool supcrtne_key_table_reserve(key_table *table, size_t n);

/* number is from 1 to UINT32_MAX. False if memory runs out. */
bool supcrtne_key_table_add(key_table *table, uint64_t key, size_t number);

/* Steps through the numbers under a key, the latest first. Start with *cursor at 0. Returns 0 after the last.
 */
size_t supcrtne_key_table_next(const key_table *table, uint64_t key, size_t *cursor);

void supcrtne_key_table_free(key_table *table);

#endif
