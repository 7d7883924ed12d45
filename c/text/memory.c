/* Zeroed blocks, growing arrays and copies of text. */
#include "text/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void *supcrtne_allocate(size_t count, size_t size)
{
    return calloc(count ? count : 1, size ? size : 1);
}

bool supcrtne_array_grow(void *address_of_array, size_t *capacity, size_t needed, size_t size)
{
    char *array;
    memcpy(&array, address_of_array, sizeof array);
    if (array && needed <= *capacity)
        return true;
    size_t had = array ? *capacity : 0;
    size_t wanted = had + had / 2 + 8;
    if (wanted < needed)
        wanted = needed;
    char *larger = size && wanted <= SIZE_MAX / size ? realloc(array, wanted * size) : NULL;
    if (!larger)
        return false;
    memset(larger + had * size, 0, (wanted - had) * size);
    memcpy(address_of_array, &larger, sizeof larger);
    *capacity = wanted;
    return true;
}

char *supcrtne_copy_span(const char *text, size_t length)
{
    char *copy = supcrtne_allocate(length + 1, 1);
    if (copy && length)
        memcpy(copy, text, length);
    return copy;
}

char *supcrtne_copy_text(const char *text)
{
    return supcrtne_copy_span(text, strlen(text));
}
