/* The interface of libsupcrtne. The input is lines: an equation, an option's key and its value; the bytes
 * after them are a call's numbers. */
#include "harness.h"
#include "supcrtne.h"

#include <fenv.h>
#include <math.h>
#include <string.h>

enum {
    N = 2,
    N_PROPS = 2
};

typedef struct {
    double first[N], second[N], log_K;
    uint8_t given, in_C_bar, props[N_PROPS];
} call_numbers;

static supcrtne_error error;

static bool succeeds(int status)
{
    HOLDS(status == error.status && (status == SUPCRTNE_OK || error.message[0]));
    return status == SUPCRTNE_OK;
}

static void use_reaction(const supcrtne_options *options, const supcrtne_reaction *r,
                         const call_numbers *call)
{
    int given = call->given % 8 + (call->in_C_bar % 2 ? SUPCRTNE_C_BAR : 0), flags[N], counts[1];
    const int props[N_PROPS] = {call->props[0] % 16, call->props[1] % 16};
    double out[N_PROPS * N], roots[2];
    char text[40];
    HOLDS(supcrtne_reaction_text(r, sizeof text, text) >= strlen(text));
    if (succeeds(supcrtne_compute(options, 1, &r, given, N, call->first, call->second, N_PROPS, props, out,
                                  flags, &error)))
        for (int i = 0; i < N; i++) {
            HOLDS(props[0] != SUPCRTNE_LOG_K || isfinite(out[i]) || flags[i]);
            HOLDS(supcrtne_note(options, r, given, call->first[i], call->second[i], sizeof text, text) ||
                  !flags[i]);
        }
    if (succeeds(supcrtne_univariant(options, r, call->log_K, props[1], call->first[0], call->first[1], 1,
                                     call->second, 2, roots, counts, &error)))
        for (int i = 0; i < counts[0] && i < 2; i++)
            HOLDS(roots[i] >= call->first[0] && roots[i] <= call->first[1]);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static supcrtne_db *db;
    HOLDS(db || succeeds(supcrtne_db_open(NULL, NULL, 0, &db, &error)));
    char *lines[3];
    for (int i = 0; i < 3; i++) {
        const uint8_t *end = size ? memchr(bytes, '\n', size) : NULL;
        size_t length = end ? (size_t)(end - bytes) : size;
        lines[i] = fuzz_string(bytes, length);
        bytes += length + (end != NULL);
        size -= length + (end != NULL);
    }
    call_numbers call = {.first = {300, 900}, .second = {100, 0.5}, .props = {SUPCRTNE_LOG_K, SUPCRTNE_T}};
    if (size)
        memcpy(&call, bytes, size < sizeof call ? size : sizeof call);

    supcrtne_options *options;
    supcrtne_reaction *r = NULL, *balanced = NULL;
    HOLDS(supcrtne_options_new(&options) == SUPCRTNE_OK);
    feclearexcept(FE_ALL_EXCEPT);
    succeeds(supcrtne_options_set(options, lines[1], lines[2], &error));
    if (succeeds(supcrtne_reaction_parse(db, lines[0], &r, &error)))
        succeeds(supcrtne_reaction_balance(r, 0, NULL, &balanced, &error));
    HOLDS(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    if (r)
        use_reaction(options, balanced ? balanced : r, &call);
    supcrtne_reaction_free(r);
    supcrtne_reaction_free(balanced);
    supcrtne_options_free(options);
    for (int i = 0; i < 3; i++)
        free(lines[i]);
    return 0;
}
