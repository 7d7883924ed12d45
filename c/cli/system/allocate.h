/* Allocation for the programs. None of these returns NULL: without memory they say so and exit with status 1,
 * which removes unfinished output files. Release everything with free(). */
#ifndef CLI_SYSTEM_ALLOCATE_H
#define CLI_SYSTEM_ALLOCATE_H

#include "text/memory.h"
#include "text/sink.h"

/* The result of an allocation, unless it is NULL. */
void *allocated(void *memory) __attribute__((returns_nonnull));

#define allocate(count, size) allocated(supcrtne_allocate(count, size))
#define copy_text(text) ((char *)allocated(supcrtne_copy_text(text)))
#define copy_span(text, length) ((char *)allocated(supcrtne_copy_span(text, length)))
#define format_text(...) ((char *)allocated(supcrtne_print_new(__VA_ARGS__)))

/* Makes room for at least needed elements, and zeroes the new ones:
 *     list = grow(list, &capacity, n + 1, sizeof *list); */
void *grow(void *array, size_t *capacity, size_t needed, size_t size) __attribute__((returns_nonnull));

#endif
