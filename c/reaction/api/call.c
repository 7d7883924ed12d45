/* The host's floating-point environment, and failures as errors. */
#include "reaction/api/call.h"

#include "h2o95.h"
#include "text/sink.h"

#if defined(_WIN32) && defined(__x86_64__)
#define HOLD_SSE(call) ((call)->host_sse = __builtin_ia32_stmxcsr(), __builtin_ia32_ldmxcsr(SSE_DEFAULT))
#define RESTORE_SSE(call) __builtin_ia32_ldmxcsr((call)->host_sse)
enum {
    SSE_DEFAULT = 0x1F80 /* no traps, no flags, and rounding to the nearest */
};
#else
#define HOLD_SSE(call) (void)0
#define RESTORE_SSE(call) (void)0
#endif

_Static_assert((int)FAILURE_NO_MEMORY == SUPCRTNE_NO_MEMORY &&
                   (int)FAILURE_CANNOT_READ == SUPCRTNE_CANNOT_READ,
               "a failure's status is one of the interface");

const char *supcrtne_version(void)
{
    return H2O95_VERSION;
}

static void clear_failure(api_call *call)
{
    call->why.status = FAILURE_USUAL;
    call->why.line = 0;
    call->why.place[0] = call->why.cause[0] = '\0';
}

static int report(const api_call *call, bool done, int usual, supcrtne_error *error)
{
    const failure *why = &call->why;
    int status = done ? SUPCRTNE_OK : why->status == FAILURE_USUAL ? usual : why->status;
    if (error) {
        error->status = status;
        error->line = done ? 0 : (int)why->line;
        error->message[0] = '\0';
    }
    if (error && !done)
        supcrtne_print(error->message, sizeof error->message, "%s%s%s", why->place, *why->place ? ": " : "",
                       why->cause);
    return status;
}

void supcrtne_call_begin(api_call *call)
{
    HOLD_SSE(call);
    feholdexcept(&call->host);
    fesetround(FE_TONEAREST);
    clear_failure(call);
}

int supcrtne_call_end(api_call *call, bool done, int usual, supcrtne_error *error)
{
    int status = report(call, done, usual, error);
    fesetenv(&call->host);
    RESTORE_SSE(call);
    return status;
}

/* Saving the x87's environment takes a third as long as a state of water. Arithmetic in doubles does not use
 * it, nor do glibc's exponentials, logarithms and powers. */
#if defined(__x86_64__) && defined(__GLIBC__)
enum {
    SSE_NO_TRAPS = 0x1F80,
    SSE_ROUNDING = 0x6000
};

void supcrtne_quick_call_begin(api_call *call)
{
    call->host_sse = __builtin_ia32_stmxcsr();
    unsigned ours = (call->host_sse | SSE_NO_TRAPS) & ~(unsigned)SSE_ROUNDING;
    if (ours != call->host_sse)
        __builtin_ia32_ldmxcsr(ours);
    clear_failure(call);
}

int supcrtne_quick_call_end(api_call *call, bool done, int usual, supcrtne_error *error)
{
    int status = report(call, done, usual, error);
    if (__builtin_ia32_stmxcsr() != call->host_sse)
        __builtin_ia32_ldmxcsr(call->host_sse);
    return status;
}
#else
void supcrtne_quick_call_begin(api_call *call)
{
    supcrtne_call_begin(call);
}

int supcrtne_quick_call_end(api_call *call, bool done, int usual, supcrtne_error *error)
{
    return supcrtne_call_end(call, done, usual, error);
}
#endif
