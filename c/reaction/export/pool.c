/* A pool is a list of blocks. An array has one to itself, and texts share theirs. */
#include "reaction/export/pool.h"

#include "text/memory.h"
#include "text/sink.h"

#include <stdint.h>
#include <stdlib.h>

enum {
    TEXT_BLOCK_SIZE = 16384
};

struct pool_block {
    struct pool_block *next;
    max_align_t contents[];
};

void *supcrtne_pool_array(memory_pool *pool, size_t count, size_t size)
{
    struct pool_block *block = NULL;
    if (!pool->failed && count <= (SIZE_MAX - sizeof *block) / size)
        block = supcrtne_allocate(1, sizeof *block + count * size);
    pool->failed = !block;
    if (!block)
        return NULL;
    block->next = pool->blocks;
    pool->blocks = block;
    return block->contents;
}

const char *supcrtne_pool_print(memory_pool *pool, const char *format, ...)
{
    while (!pool->failed) {
        sink out = supcrtne_sink_fixed(pool->spare, pool->n_spare);
        va_list values;
        va_start(values, format);
        supcrtne_sink_print_list(&out, format, values);
        va_end(values);
        if (out.size < pool->n_spare) {
            pool->spare += out.size + 1;
            pool->n_spare -= out.size + 1;
            return out.bytes;
        }
        pool->n_spare = out.size + TEXT_BLOCK_SIZE;
        pool->spare = supcrtne_pool_array(pool, pool->n_spare, 1);
    }
    return "";
}

void supcrtne_pool_free(memory_pool *pool)
{
    for (struct pool_block *block = pool->blocks, *next; block; block = next) {
        next = block->next;
        free(block);
    }
    *pool = (memory_pool){0};
}
