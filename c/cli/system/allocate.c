/* What a program does when memory runs out. */
#include "cli/system/allocate.h"

#include <stdio.h>
#include <stdlib.h>

void *allocated(void *memory)
{
    if (!memory) {
        fputs("out of memory; try a smaller input or grid\n", stderr);
        exit(1);
    }
    return memory;
}

void *grow(void *array, size_t *capacity, size_t needed, size_t size)
{
    return allocated(supcrtne_array_grow(&array, capacity, needed, size) ? array : NULL);
}
