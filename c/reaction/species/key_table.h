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

/* The seed tells kinds of key apart, or is the key of a text that comes before. */
uint64_t supcrtne_key_of_text(uint64_t seed, const char *text);

/* number is from 1 to UINT32_MAX. False if memory runs out. */
bool supcrtne_key_table_add(key_table *table, uint64_t key, size_t number);

/* Steps through the numbers under a key, the latest first. Start with *cursor at 0. Returns 0 after the last.
 */
size_t supcrtne_key_table_next(const key_table *table, uint64_t key, size_t *cursor);

void supcrtne_key_table_free(key_table *table);

#endif
