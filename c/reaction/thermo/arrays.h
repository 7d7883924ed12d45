/* Arrays across states, cut from one piece of memory. Each is padded, so that kernels take whole lanes. */
#ifndef REACTION_THERMO_ARRAYS_H
#define REACTION_THERMO_ARRAYS_H

#include <stddef.h>
#include <stdint.h>

enum {
    STATE_PADDING = 8, /* the widest lane */
    ARRAY_ALIGNMENT = STATE_PADDING * sizeof(double)
};

/* An odd number of the widest lanes. Arrays a power of two apart would compete for a few lines of the cache.
 */
#define ARRAY_STRIDE(capacity)                                                                               \
    ((size_t)STATE_PADDING * (((capacity) + STATE_PADDING - 1) / STATE_PADDING | 1))

/* The memory for so many arrays, wherever it starts. */
#define ARRAYS_BYTES(arrays, capacity) ((arrays)*ARRAY_STRIDE(capacity) * sizeof(double) + ARRAY_ALIGNMENT)

typedef struct array_memory {
    char *next;
    size_t stride;
} array_memory;

static inline array_memory array_memory_in(void *memory, size_t capacity)
{
    return (array_memory){(char *)memory + -(uintptr_t)memory % ARRAY_ALIGNMENT, ARRAY_STRIDE(capacity)};
}

/* For elements of up to eight bytes. */
static inline void *array_take(array_memory *m)
{
    char *array = m->next;
    m->next += m->stride * sizeof(double);
    return array;
}

typedef struct thermo_arrays {
    double *G, *H, *S, *V, *Cp;
} thermo_arrays;

enum {
    THERMO_ARRAYS = 5
};

static inline thermo_arrays thermo_arrays_take(array_memory *m)
{
    thermo_arrays a;
    a.G = array_take(m);
    a.H = array_take(m);
    a.S = array_take(m);
    a.V = array_take(m);
    a.Cp = array_take(m);
    return a;
}

#endif
