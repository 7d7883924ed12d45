/* Memory that is released all at once. All zeros is an empty pool. */
#ifndef REACTION_EXPORT_POOL_H
#define REACTION_EXPORT_POOL_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    struct pool_block *blocks;
    char *spare; /* room for further texts */
    size_t n_spare;
    bool failed; /* memory has run out, and the pool gives no more; so one check at the end is enough */
} memory_pool;

/* count zeroed elements. NULL once the pool has failed, so of several in a row only the last needs a check.
 */
void *supcrtne_pool_array(memory_pool *pool, size_t count, size_t size);

/* As printf. Once the pool has failed it is "", never NULL. */
const char *supcrtne_pool_print(memory_pool *pool, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

void supcrtne_pool_free(memory_pool *pool);

#endif
