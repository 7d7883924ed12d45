/* Why something could not be done. A function that can fail returns false (or NULL) and fills one of these.
 */
#ifndef TEXT_FAILURE_H
#define TEXT_FAILURE_H

#include <stdbool.h>
#include <stddef.h>

/* The statuses that this folder gives. They are those of supcrtne.h, whose others a failure may hold too. */
enum {
    FAILURE_USUAL = 0, /* whatever the routine of the interface usually fails with */
    FAILURE_NO_MEMORY = 3,
    FAILURE_CANNOT_READ = 4
};

typedef struct {
    int status;
    size_t line;      /* 0 for none */
    char place[512];  /* "skarn.rxn:21", "skarn.rxn", "-T", or "" */
    char cause[1536]; /* what is wrong, and the way out */
} failure;

/* place may be NULL, and line 0 means none. The arguments may point into *why itself. */
void supcrtne_failure_set(failure *why, int status, const char *place, size_t line, const char *format, ...)
    __attribute__((format(printf, 5, 6)));

static inline bool failure_result(void)
{
    return false;
}

/* All are false, for: return fail_at(why, file->name, line, "no species \"%s\"", name);
 * They are macros so that static analysis sees that. */
#define fail_as(why, status, place, line, ...)                                                               \
    (supcrtne_failure_set(why, status, place, line, __VA_ARGS__), failure_result())
#define fail_at(why, place, line, ...) fail_as(why, FAILURE_USUAL, place, line, __VA_ARGS__)
#define fail(why, ...) fail_at(why, NULL, 0, __VA_ARGS__)
#define fail_no_memory(why) fail_as(why, FAILURE_NO_MEMORY, NULL, 0, "out of memory")

/* Gives a failure that has just happened another place or more words, and keeps its status. */
#define fail_again(why, place, line, ...) fail_as(why, (why)->status, place, line, __VA_ARGS__)

#endif
