/* The one way to build text: a sink takes pieces, and keeps them in memory that grows, keeps what fits in a
 * fixed buffer, or hands them on. Numbers have a point in every locale. */
#ifndef TEXT_SINK_H
#define TEXT_SINK_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

typedef void sink_receiver(void *context, const char *bytes, size_t size);

/* All zeros is an empty sink that grows. */
typedef struct sink {
    char *bytes; /* what is kept, with a NUL after it */
    size_t size; /* of all that was written, whether or not it was kept */
    size_t capacity;
    bool fixed;
    bool failed; /* memory has run out; later writes do nothing, so one check at the end is enough */
    sink_receiver *receiver;
    void *context;
} sink;

/* capacity may be 0, and then buffer NULL. */
sink supcrtne_sink_fixed(char *buffer, size_t capacity);
sink supcrtne_sink_to(sink_receiver *receiver, void *context);

void supcrtne_sink_bytes(sink *out, const char *bytes, size_t size);
void supcrtne_sink_text(sink *out, const char *text);
void supcrtne_sink_char(sink *out, int byte);

/* As printf, with the conversions d, u, x, c, s, e, E, f and g, and the sizes l, ll and z. */
void supcrtne_sink_print(sink *out, const char *format, ...) __attribute__((format(printf, 2, 3)));
void supcrtne_sink_print_list(sink *out, const char *format, va_list values)
    __attribute__((format(printf, 2, 0)));

/* Empties a sink that grows, and returns its text, which the caller frees. NULL if memory ran out. */
char *supcrtne_sink_take(sink *out);

/* ---- One text, with no sink to set up ---- */

/* As snprintf. */
size_t supcrtne_print(char *buffer, size_t capacity, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Adds to the text in a buffer, after the separator unless the buffer is empty. What does not fit is cut. */
void supcrtne_append(char *buffer, size_t capacity, const char *separator, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* The caller frees it. NULL if memory runs out. */
char *supcrtne_print_new(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
