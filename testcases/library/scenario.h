/* Scenarios use libsupcrtne through its header alone, rightly and wrongly. whole_library.c runs each of them
 * short of memory, in threads and in other locales. Every routine must be called in some *_scenario.c.
 *
 *     SCENARIO(options)
 *     {
 *         supcrtne_options *options = NULL;
 *         STEP(SUPCRTNE_OK, supcrtne_options_new(&options), HANDLE(options));
 *         REFUSED(SUPCRTNE_BAD_OPTIONS, supcrtne_options_set(options, "eos", "none", ERROR));
 *         supcrtne_options_free(options);
 *     }
 *
 * A scenario may run in any thread, so it uses these macros and not those of test.h. */
#ifndef TESTCASES_SCENARIO_H
#define TESTCASES_SCENARIO_H

#include "supcrtne.h"

#include <stdbool.h>
#include <stdio.h>

/* What all scenarios and threads share. */
typedef struct {
    const supcrtne_db *starter;
    const supcrtne_options *legacy;   /* water=legacy */
    const supcrtne_reaction *calcite; /* CALCITE + H+ = Ca+2 + HCO3- */
    const char *starter_path;
} scenario_inputs;

typedef struct {
    scenario_inputs shared;
    bool fails_allocations, omits_error;
    FILE *results, *faults;
    long allocations_failed;

    /* The call under way. */
    const char *file;
    int line;
    supcrtne_error error;
    long attempt, blocks_before;
    size_t size_despite_failure;
    unsigned char outputs_before[1 << 14];
    char text[1 << 12];
} scenario;

#define SCENARIO(name)                                                                                       \
    static void scenario_##name(scenario *s);                                                                \
    __attribute__((constructor)) static void register_scenario_##name(void)                                  \
    {                                                                                                        \
        scenario_register(#name, scenario_##name);                                                           \
    }                                                                                                        \
    static void scenario_##name(scenario *s)

#define STARTER (s->shared.starter)
#define ERROR (s->omits_error ? NULL : &s->error)

/* What a call writes: variables that have been given a value. OUTPUT is also compared from run to run. */
typedef struct {
    void *address;
    size_t size;
    bool is_compared;
} scenario_output;
#define OUTPUT(variable) ((scenario_output){&(variable), sizeof(variable), true})
#define HANDLE(variable) ((scenario_output){&(variable), sizeof(void *), false})

/* The call gives this status, raises no exception, and after a failure has a message, has left its outputs
 * alone and has leaked nothing. It is made again for each allocation that can fail. */
#define STEP(status, call, ...)                                                                              \
    do {                                                                                                     \
        const scenario_output outputs_[] = {__VA_ARGS__, {0}};                                               \
        scenario_begin(s, __FILE__, __LINE__, outputs_);                                                     \
        while (scenario_retry(s, status, call, outputs_))                                                    \
            continue;                                                                                        \
    } while (0)
#define DONE(call) STEP(SUPCRTNE_OK, call, {0})
#define REFUSED(status, call) STEP(status, call, {0})

/* For a routine whose last arguments are a capacity and a text; give those before them. The text holds part,
 * and is cut properly to any capacity. Short of memory it is the same, or says so. */
#define TEXT_STEP(part, routine, ...)                                                                        \
    do {                                                                                                     \
        size_t length_;                                                                                      \
        char cut_[8] = "#######";                                                                            \
        scenario_begin(s, __FILE__, __LINE__, NULL);                                                         \
        while (scenario_retry_text(s, length_ = routine(__VA_ARGS__, sizeof s->text, s->text), part))        \
            continue;                                                                                        \
        EXPECT(routine(__VA_ARGS__, 0, NULL) == length_ && routine(__VA_ARGS__, 4, cut_) == length_);        \
        EXPECT(cut_[4] == '#' && scenario_begins(s->text, cut_));                                            \
    } while (0)

#define EXPECT(condition) scenario_expect(s, condition, __FILE__, __LINE__, #condition)
/* The text holds part, and is compared from run to run. */
#define EXPECT_TEXT(text, part) scenario_expect_text(s, text, part, __FILE__, __LINE__)

/* ---- For the macros and the runner ---- */

void scenario_register(const char *name, void (*function)(scenario *));
void scenario_run_all(scenario *s);
/* How many blocks our own code holds. */
long scenario_blocks_in_use(void);
/* How many bytes it has ever asked for. */
size_t scenario_bytes_asked(void);

void scenario_begin(scenario *s, const char *file, int line, const scenario_output *outputs);
bool scenario_retry(scenario *s, int expected, int status, const scenario_output *outputs);
bool scenario_retry_text(scenario *s, size_t length, const char *part);
bool scenario_begins(const char *text, const char *start);
bool scenario_expect(scenario *s, bool holds, const char *file, int line, const char *what);
void scenario_expect_text(scenario *s, const char *text, const char *part, const char *file, int line);

#endif
