/* Arrays of states, notes and univariant curves. */
#include "library/scenario.h"
#include "support/test.h"

#include <math.h>
#include <stdint.h>

/* Sound states, then ice, steam, the critical point, a mineral's transition, and nonsense. */
static const double T_K[] = {298.15, 700, 273.15, 700, 647.096, 860, 3000, 0, -1, 1e308, NAN, INFINITY, 300};
static const double second[] = {0.1, 500, 0.1, 1, 22.064, 50, 1000, 0, -1, 1e308, 1, 1, NAN};
static const int props[] = {SUPCRTNE_LOG_K, SUPCRTNE_H, SUPCRTNE_V, SUPCRTNE_CP, SUPCRTNE_P, SUPCRTNE_RHO};
enum {
    N = COUNT(T_K),
    N_PROPS = COUNT(props)
};

SCENARIO(compute)
{
    supcrtne_reaction *skarn = NULL;
    STEP(SUPCRTNE_OK,
         supcrtne_reaction_parse(STARTER, "CALCITE + QUARTZ = WOLLASTONITE + CO2,g", &skarn, ERROR),
         HANDLE(skarn));
    const supcrtne_reaction *both[] = {s->shared.calcite, skarn};
    double out[2 * N_PROPS * N] = {0};
    int flags[2 * N] = {0};
    for (int given = SUPCRTNE_SAT_T_1_BAR; given >= SUPCRTNE_T_P; given--) {
        STEP(SUPCRTNE_OK,
             supcrtne_compute(s->shared.legacy, 2, both, given + SUPCRTNE_C_BAR, N, T_K, second, N_PROPS,
                              props, out, NULL, ERROR),
             OUTPUT(out));
        STEP(SUPCRTNE_OK,
             supcrtne_compute(NULL, 2, both, given, N, T_K, second, N_PROPS, props, out, flags, ERROR),
             OUTPUT(out), OUTPUT(flags));
    }
    /* Plummer & Busenberg (1982). */
    EXPECT(fabs(out[0] - 1.849) < 0.0005 && flags[0] == 0);
    EXPECT(isnan(out[N - 1]) && flags[N - 1] != 0);
    for (size_t i = 0; i < N; i++) {
        TEXT_STEP("", supcrtne_note, NULL, both[0], SUPCRTNE_T_P, T_K[i], second[i]);
        EXPECT((s->text[0] != '\0') == (flags[i] != 0));
        TEXT_STEP("", supcrtne_note, s->shared.legacy, skarn, SUPCRTNE_T_P, T_K[i], second[i]);
    }
    supcrtne_reaction_free(skarn);
}

/* Enough states for two threads, and quartz in two reactions, so that it is kept. */
SCENARIO(compute_in_threads)
{
    enum {
        MANY = 1030
    };
    supcrtne_options *options = NULL;
    supcrtne_reaction *r = NULL;
    STEP(SUPCRTNE_OK, supcrtne_options_new(&options), HANDLE(options));
    DONE(supcrtne_options_set(options, "threads", "2", ERROR));
    STEP(SUPCRTNE_OK, supcrtne_reaction_parse(STARTER, "QUARTZ = SiO2,aq", &r, ERROR), HANDLE(r));
    const supcrtne_reaction *twice[] = {r, r};
    double T[MANY], P[MANY];
    int flags[2 * MANY] = {0};
    for (size_t i = 0; i < MANY; i++) {
        T[i] = T_K[i % N];
        P[i] = second[i % N];
    }
    STEP(SUPCRTNE_OK,
         supcrtne_compute(options, 2, twice, SUPCRTNE_T_P, MANY, T, P, 0, NULL, NULL, flags, ERROR),
         OUTPUT(flags));
    for (size_t i = N; i < MANY; i++)
        EXPECT(flags[i] == flags[i % N] && flags[MANY + i] == flags[i]);
    EXPECT(flags[0] == 0 && flags[N - 1] == SUPCRTNE_FLAG_NO_WATER);
    supcrtne_reaction_free(r);
    supcrtne_options_free(options);
}

SCENARIO(bad_compute)
{
    const supcrtne_reaction *one[] = {s->shared.calcite}, *none[] = {NULL};
    const int unknown[] = {-1, 1000};
    double out[1] = {0};
    int flags[1] = {0};
#define REFUSED_COMPUTE(...)                                                                                 \
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_compute(NULL, __VA_ARGS__, flags, ERROR), OUTPUT(out), OUTPUT(flags))
    DONE(supcrtne_compute(NULL, 1, one, SUPCRTNE_T_P, 0, NULL, NULL, 1, props, NULL, NULL, ERROR));
    REFUSED_COMPUTE(1, NULL, SUPCRTNE_T_P, 1, T_K, second, 1, props, out);
    REFUSED_COMPUTE(1, none, SUPCRTNE_T_P, 1, T_K, second, 1, props, out);
    REFUSED_COMPUTE(1, one, SUPCRTNE_T_P, 1, NULL, second, 1, props, out);
    REFUSED_COMPUTE(1, one, SUPCRTNE_T_P, 1, T_K, NULL, 1, props, out);
    REFUSED_COMPUTE(1, one, SUPCRTNE_T_P, 1, T_K, second, 1, NULL, out);
    REFUSED_COMPUTE(1, one, SUPCRTNE_T_P, 1, T_K, second, 1, props, NULL);
    REFUSED_COMPUTE(1, one, SUPCRTNE_T_P, SIZE_MAX, T_K, second, 2, props, out);
    for (size_t i = 0; i < COUNT(unknown); i++) {
        REFUSED_COMPUTE(1, one, unknown[i], 1, T_K, second, 1, props, out);
        REFUSED_COMPUTE(1, one, SUPCRTNE_T_P, 1, T_K, second, 1, &unknown[i], out);
        TEXT_STEP("", supcrtne_note, NULL, one[0], unknown[i], 300, 1);
    }
    TEXT_STEP("", supcrtne_note, NULL, NULL, SUPCRTNE_T_P, 300, 1);
}

SCENARIO(univariant)
{
    supcrtne_reaction *r = NULL;
    STEP(SUPCRTNE_OK, supcrtne_reaction_parse(STARTER, "CALCITE = ARAGONITE", &r, ERROR), HANDLE(r));
    const double fixed[] = {373.15, 473.15};
    double roots[4] = {0};
    int counts[2] = {0};
#define SEARCH(status, ...)                                                                                  \
    STEP(status, supcrtne_univariant(NULL, __VA_ARGS__, ERROR), OUTPUT(roots), OUTPUT(counts))
    SEARCH(SUPCRTNE_OK, r, 0, SUPCRTNE_P, 0.1, 2000, 2, fixed, 2, roots, counts);
    EXPECT(counts[0] == 1 && counts[1] == 1 && roots[0] < roots[2]);
    SEARCH(SUPCRTNE_OK, s->shared.calcite, 0, SUPCRTNE_T, 280, 600, 1, fixed, 0, NULL, counts);
    EXPECT(counts[0] == 1);

    SEARCH(SUPCRTNE_BAD_INPUT, NULL, 0, SUPCRTNE_P, 0.1, 2000, 2, fixed, 2, roots, counts);
    SEARCH(SUPCRTNE_BAD_INPUT, r, NAN, SUPCRTNE_P, 0.1, 2000, 2, fixed, 2, roots, counts);
    SEARCH(SUPCRTNE_BAD_INPUT, r, 0, SUPCRTNE_G, 0.1, 2000, 2, fixed, 2, roots, counts);
    SEARCH(SUPCRTNE_BAD_INPUT, r, 0, SUPCRTNE_P, NAN, 2000, 2, fixed, 2, roots, counts);
    SEARCH(SUPCRTNE_BAD_INPUT, r, 0, SUPCRTNE_P, 0.1, INFINITY, 2, fixed, 2, roots, counts);
    SEARCH(SUPCRTNE_BAD_INPUT, r, 0, SUPCRTNE_P, 2000, 0.1, 2, fixed, 2, roots, counts);
    SEARCH(SUPCRTNE_BAD_INPUT, r, 0, SUPCRTNE_P, 0.1, 2000, 2, NULL, 2, roots, counts);
    SEARCH(SUPCRTNE_BAD_INPUT, r, 0, SUPCRTNE_P, 0.1, 2000, 2, fixed, 2, NULL, counts);
    SEARCH(SUPCRTNE_BAD_INPUT, r, 0, SUPCRTNE_P, 0.1, 2000, 2, fixed, 2, roots, NULL);
    supcrtne_reaction_free(r);
}
