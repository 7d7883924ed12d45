/* What every routine of supcrtne.h does on its way in and out:
 *
 *     api_call call;
 *     supcrtne_call_begin(&call);
 *     bool done = work(..., &call.why);
 *     return supcrtne_call_end(&call, done, SUPCRTNE_BAD_EQUATION, error);
 */
#ifndef REACTION_API_CALL_H
#define REACTION_API_CALL_H

#include "supcrtne.h"
#include "text/failure.h"

#include <fenv.h>

typedef struct {
    fenv_t host;       /* its traps, flags and rounding, which are set aside during the call */
    unsigned host_sse; /* the same for the doubles of x86-64, which mingw-w64's fenv routines leave out */
    failure why;
} api_call;

void supcrtne_call_begin(api_call *call);

/* Returns the status: SUPCRTNE_OK if done, or else the failure's own, or usual if it has none. error may be
 * NULL. */
int supcrtne_call_end(api_call *call, bool done, int usual, supcrtne_error *error);

/* The same for a routine that only calculates, and may be called for one state at a time. */
void supcrtne_quick_call_begin(api_call *call);
int supcrtne_quick_call_end(api_call *call, bool done, int usual, supcrtne_error *error);

#define fail_bad_input(why, ...) fail_as(why, SUPCRTNE_BAD_INPUT, NULL, 0, __VA_ARGS__)

#endif
