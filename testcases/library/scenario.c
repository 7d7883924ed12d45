/* The checks around each call of a scenario, and an allocator that fails on demand. The linker's --wrap sends
 * our own calls of malloc here, and leaves those within the C library alone. */
#include "library/scenario.h"

#include "support/test.h"

#include <fenv.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

/* ---- The allocator. Its counters are relaxed, so that they hide no race from ThreadSanitizer ---- */

static atomic_long blocks_in_use;
static atomic_size_t bytes_asked;
static atomic_long countdown; /* the allocation that brings it to 0 fails */
static atomic_bool has_failed;

static bool is_refused(size_t size)
{
    atomic_fetch_add_explicit(&bytes_asked, size, memory_order_relaxed);
    if (atomic_load_explicit(&countdown, memory_order_relaxed) <= 0 || atomic_fetch_sub(&countdown, 1) != 1)
        return false;
    has_failed = true;
    return true;
}

static void *counted(void *block)
{
    atomic_fetch_add_explicit(&blocks_in_use, block != NULL, memory_order_relaxed);
    return block;
}

/* NOLINTBEGIN(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp) */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void *__real_aligned_alloc(size_t alignment, size_t size);
void __real_free(void *block);

void *__wrap_malloc(size_t size)
{
    return is_refused(size) ? NULL : counted(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size)
{
    return is_refused(count * size) ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_aligned_alloc(size_t alignment, size_t size)
{
    return is_refused(size) ? NULL : counted(__real_aligned_alloc(alignment, size));
}

void *__wrap_realloc(void *block, size_t size)
{
    if (!block)
        return __wrap_malloc(size);
    return is_refused(size) ? NULL : __real_realloc(block, size);
}

void __wrap_free(void *block)
{
    atomic_fetch_sub_explicit(&blocks_in_use, block != NULL, memory_order_relaxed);
    __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp) */

long scenario_blocks_in_use(void)
{
    return blocks_in_use;
}

size_t scenario_bytes_asked(void)
{
    return bytes_asked;
}

/* ---- The scenarios ---- */

static struct {
    const char *name;
    void (*function)(scenario *);
} scenarios[256];
static size_t n_scenarios;

void scenario_register(const char *name, void (*function)(scenario *))
{
    if (n_scenarios == COUNT(scenarios))
        abort();
    scenarios[n_scenarios].name = name;
    scenarios[n_scenarios++].function = function;
}

void scenario_run_all(scenario *s)
{
    for (size_t i = 0; i < n_scenarios; i++) {
        long before = s->fails_allocations ? blocks_in_use : 0;
        scenarios[i].function(s);
        if (s->fails_allocations && blocks_in_use != before)
            fprintf(s->faults, "the scenario %s leaks %ld blocks\n", scenarios[i].name,
                    blocks_in_use - before);
    }
}

bool scenario_expect(scenario *s, bool holds, const char *file, int line, const char *what)
{
    if (!holds)
        fprintf(s->faults, "%s:%d: %s\n", file, line, what);
    return holds;
}

void scenario_expect_text(scenario *s, const char *text, const char *part, const char *file, int line)
{
    if (!text || !strstr(text, part))
        fprintf(s->faults, "%s:%d: no \"%s\" in \"%.200s\"\n", file, line, part, text ? text : "(NULL)");
    fprintf(s->results, "%s:%d: %s\n", file, line, text ? text : "");
}

bool scenario_begins(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* ---- One call ---- */

#define NO_SIZE SIZE_MAX

enum {
    UNSET = -1,
    NEVER_THINNED = 40 /* a call's first allocations, which are failed even where sweeps are thinned */
};

static void prepare_attempt(scenario *s, long attempt)
{
    s->attempt = attempt;
    s->error.status = UNSET;
    s->error.message[0] = '\0';
    feclearexcept(FE_ALL_EXCEPT);
    if (s->fails_allocations)
        countdown = attempt;
}

/* Always true, for the caller to return. */
static bool prepare_next_attempt(scenario *s)
{
    s->allocations_failed++;
    prepare_attempt(s, s->attempt + (s->attempt < NEVER_THINNED ? 1 : 1000 / (long)sweep_size(1000)));
    return true;
}

void scenario_begin(scenario *s, const char *file, int line, const scenario_output *outputs)
{
    s->file = file;
    s->line = line;
    s->size_despite_failure = NO_SIZE;
    s->blocks_before = s->fails_allocations ? blocks_in_use : 0;
    for (size_t used = 0; outputs && outputs->address; used += outputs++->size) {
        if (used + outputs->size > sizeof s->outputs_before)
            abort();
        memcpy(s->outputs_before + used, outputs->address, outputs->size);
    }
    prepare_attempt(s, 1);
}

static bool holds(scenario *s, bool condition, const char *otherwise)
{
    if (!condition)
        fprintf(s->faults, "%s:%d: %s (attempt %ld, status %d, \"%.200s\")\n", s->file, s->line, otherwise,
                s->attempt, s->error.status, s->error.message);
    return condition;
}

/* True if an allocation was failed in it. */
static bool end_attempt(scenario *s)
{
    holds(s, !fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW), "raises a floating-point exception");
    if (!s->fails_allocations)
        return false;
    countdown = 0;
    return atomic_exchange(&has_failed, false);
}

static bool leaks_nothing(scenario *s)
{
    return holds(s, !s->fails_allocations || blocks_in_use == s->blocks_before, "leaks");
}

static bool fails_cleanly(scenario *s, const scenario_output *outputs)
{
    bool untouched = true;
    for (size_t used = 0; outputs->address; used += outputs++->size)
        untouched = untouched && memcmp(s->outputs_before + used, outputs->address, outputs->size) == 0;
    return holds(s, untouched, "fails, and changes an output") && leaks_nothing(s) &&
           holds(s, s->error.status == UNSET || s->error.message[0], "fails with no message");
}

bool scenario_retry(scenario *s, int expected, int status, const scenario_output *outputs)
{
    bool lacked_memory = end_attempt(s);
    holds(s, s->error.status == UNSET || s->error.status == status, "the error has another status");
    bool is_clean = status == SUPCRTNE_OK || fails_cleanly(s, outputs);
    if (!lacked_memory) {
        holds(s, status == expected, "the status is not the one expected");
    } else if (holds(s, status == SUPCRTNE_NO_MEMORY || (status == expected && status != SUPCRTNE_OK),
                     "an allocation failed, and the status is not SUPCRTNE_NO_MEMORY") &&
               is_clean) {
        return prepare_next_attempt(s);
    }
    fprintf(s->results, "%s:%d: %d %s ", s->file, s->line, status, s->error.message);
    for (; outputs->address; outputs++)
        for (size_t i = 0; outputs->is_compared && i < outputs->size; i++)
            fprintf(s->results, "%02x", ((const unsigned char *)outputs->address)[i]);
    fputc('\n', s->results);
    return false;
}

bool scenario_retry_text(scenario *s, size_t length, const char *part)
{
    bool lacked_memory = end_attempt(s);
    if (lacked_memory && strstr(s->text, "memory"))
        return leaks_nothing(s) && prepare_next_attempt(s);
    if (s->size_despite_failure != NO_SIZE)
        holds(s, length == s->size_despite_failure, "gives another text when an allocation fails");
    if (leaks_nothing(s) && lacked_memory) {
        s->size_despite_failure = length;
        return prepare_next_attempt(s);
    }
    holds(s, length >= sizeof s->text || strlen(s->text) == length, "returns another length than the text's");
    scenario_expect_text(s, s->text, part, s->file, s->line);
    return false;
}
