/* Allocation that reports failure. Release everything with free(). */
#ifndef TEXT_MEMORY_H
#define TEXT_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

/* count zeroed elements; count may be 0. NULL if memory runs out. */
void *supcrtne_allocate(size_t count, size_t size);

/* Makes room for at least needed elements, and zeroes the new ones. Without memory it is false, and leaves
 * the array as it was: if (!array_grow(&list, &capacity, n + 1)) */
#define array_grow(array, capacity, needed)                                                                  \
    supcrtne_array_grow(array, capacity, needed, sizeof((*(array))[0]))
bool supcrtne_array_grow(void *address_of_array, size_t *capacity, size_t needed, size_t size);

/* NULL if memory runs out. */
char *supcrtne_copy_text(const char *text);
char *supcrtne_copy_span(const char *text, size_t length);

#endif
