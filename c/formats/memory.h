/* Allocation for the programs. None of these returns NULL: without memory they say so and exit with status 1,
 * which removes unfinished output files. Release everything with free(). */
#ifndef FORMATS_MEMORY_H
#define FORMATS_MEMORY_H

#include <stddef.h>

/* count zeroed elements. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));

/* Makes room for at least needed elements, and zeroes the new ones:
 *     list = grow(list, &capacity, n + 1, sizeof *list); */
void *grow(void *array, size_t *capacity, size_t needed, size_t size) __attribute__((returns_nonnull));

char *copy_text(const char *text) __attribute__((returns_nonnull));
char *copy_span(const char *text, size_t length) __attribute__((returns_nonnull));
char *format_text(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));

/* Adds to the text in a fixed buffer, after the separator unless the buffer is empty. What does not fit is
 * cut. */
void append_text(char *buffer, size_t size, const char *separator, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

#endif
