/* The length of an array, and whether an index lies within a length. */
#ifndef NUMERICS_COUNT_H
#define NUMERICS_COUNT_H

#include <stdbool.h>
#include <stddef.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

static inline bool is_index(int index, size_t count)
{
    return index >= 0 && (size_t)index < count;
}

#endif
