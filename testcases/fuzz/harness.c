/* The fuzzer's bytes as a string, a text or a file, and the checks that the targets share. */
#include "harness.h"

#include "cli/system/allocate.h"
#include "reaction/calc/balance.h"
#include "reaction/files/database_read.h"

#include <math.h>
#include <unistd.h>

char *fuzz_string(const uint8_t *bytes, size_t size)
{
    return copy_span((const char *)bytes, size);
}

bool fuzz_text(const uint8_t *bytes, size_t size, text_file *file)
{
    failure why = {0};
    return fuzz_accepted(supcrtne_text_decode("input", bytes, size, file, &why), &why);
}

const char *fuzz_file(const uint8_t *bytes, size_t size)
{
    static FILE *temporary;
    static char path[32];
    if (!temporary)
        temporary = tmpfile();
    HOLDS(temporary);
    rewind(temporary);
    fwrite(bytes, 1, size, temporary);
    HOLDS(fflush(temporary) == 0 && ftruncate(fileno(temporary), ftell(temporary)) == 0);
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(temporary));
    return path;
}

sink *fuzz_sink(void)
{
    static sink nowhere = {.fixed = true};
    return &nowhere;
}

const database *fuzz_starter(void)
{
    static database *starter;
    failure why;
    if (!starter) {
        starter = supcrtne_database_new(NULL);
        HOLDS(starter && supcrtne_database_read_starter(starter, &why));
    }
    return starter;
}

bool fuzz_accepted(bool done, const failure *why)
{
    HOLDS(done || why->cause[0]);
    return done;
}

void fuzz_use_reaction(reaction *r)
{
    char message[256];
    HOLDS(r->title);
    for (size_t i = 0; i < r->n_terms; i++)
        HOLDS(r->terms[i].species && isfinite(r->terms[i].coefficient));
    free(supcrtne_reaction_equation(r));
    supcrtne_balance_check(r, message, sizeof message);
    reaction balanced = {0};
    failure why;
    supcrtne_balance(r, fuzz_starter(), NULL, 0, &balanced, &why);
    supcrtne_reaction_clear(&balanced);
}
