/* Finds a database's species by what is not their name, in constant time; and holds its electron. */
#ifndef REACTION_SPECIES_NAME_INDEX_H
#define REACTION_SPECIES_NAME_INDEX_H

#include "reaction/species/species.h"

#include <stdint.h>

enum {
    OLD_NAME_WIDTH = 20, /* SUPCRT92 cut names here, and its reaction files hold them so */
    KEYS_PER_SPECIES = 5
};

typedef struct name_index name_index;

/* What the index needs of a record. It is taken while the record is still in the processor's cache. */
typedef struct name_keys {
    uint32_t key[KEYS_PER_SPECIES];
    uint8_t n;
    bool is_hydrogen;
} name_keys;

name_keys supcrtne_name_keys_of(const species *s);

/* With room for n species, which are then put in from the last to the first. NULL if memory runs out. */
name_index *supcrtne_name_index_new(size_t n);
void supcrtne_name_index_free(name_index *index);
void supcrtne_name_index_prepend(name_index *index, const species *s, const name_keys *keys);

/* A species is filed under the keys of its composition, its abbreviation, its formula's text, the name in its
 * CSV row, and the first OLD_NAME_WIDTH bytes of a name that has so many. */
uint64_t supcrtne_name_key_of_text(const char *text, size_t length);
uint64_t supcrtne_name_key_of_composition(const composition *made_of);

/* Steps through the species under a key, from the first to the last, and perhaps a few others. Start with
 * *cursor at 0. Returns NULL after the last. A NULL index is empty. */
const species *supcrtne_name_index_next(const name_index *index, uint64_t key, size_t *cursor);

const species *supcrtne_name_index_electron(const name_index *index);

#endif
