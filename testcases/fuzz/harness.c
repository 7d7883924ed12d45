#include "harness.h"

#include "formats/database_read.h"
#include "formats/memory.h"
#include "species/balance.h"

#include <math.h>
#include <unistd.h>

static FILE *temporary;

char *fuzz_string(const uint8_t *bytes, size_t size)
{
    return copy_span((const char *)bytes, size);
}

bool fuzz_text(const uint8_t *bytes, size_t size, text_file *file)
{
    failure why = {0};
    return fuzz_accepted(text_decode("input", bytes, size, file, &why), &why);
}

FILE *fuzz_file_begin(void)
{
    if (!temporary)
        temporary = tmpfile();
    HOLDS(temporary);
    rewind(temporary);
    return temporary;
}

const char *fuzz_file_end(void)
{
    static char path[32];
    HOLDS(fflush(temporary) == 0 && ftruncate(fileno(temporary), ftell(temporary)) == 0);
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(temporary));
    return path;
}

const char *fuzz_file(const uint8_t *bytes, size_t size)
{
    fwrite(bytes, 1, size, fuzz_file_begin());
    return fuzz_file_end();
}

FILE *fuzz_sink(void)
{
    static FILE *sink;
    if (!sink)
        sink = fopen("/dev/null", "w");
    HOLDS(sink);
    return sink;
}

const database *fuzz_starter(void)
{
    static const database *starter;
    failure why;
    if (!starter)
        starter = database_load(NULL, 0, &why);
    HOLDS(starter);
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
    free(reaction_equation(r));
    balance_check(r, message, sizeof message);
    balance_complete(r, fuzz_starter(), NULL, 0, message, sizeof message);
}
