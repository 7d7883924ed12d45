/* Why something could not be done. A function that can fail returns false (or NULL) and fills one of these;
 * only the command line prints it. */
#ifndef FORMATS_FAILURE_H
#define FORMATS_FAILURE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char place[512];  /* "skarn.rxn:21", "skarn.rxn", "-T", or "" */
    char cause[1536]; /* what is wrong, and the way out */
} failure;

/* place may be NULL, and line 0 means none. The arguments may point into *why itself. */
void failure_set(failure *why, const char *place, size_t line, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

static inline bool failure_result(void)
{
    return false;
}

/* Both are false, for: return fail_at(why, file->name, line, "no species \"%s\"", name);
 * They are macros so that static analysis sees that. */
#define fail_at(why, place, line, ...) (failure_set(why, place, line, __VA_ARGS__), failure_result())
#define fail(why, ...) fail_at(why, NULL, 0, __VA_ARGS__)

#endif
