/* supcrtne's dialogue, from the answers to the finished table. */
#include "cli/supcrtne/supcrt92/dialogue.h"
#include "harness.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    /* Without a slash, an answer can name no file outside the working directory. */
    if (memchr(bytes, '/', size))
        return 0;
    HOLDS(freopen(fuzz_file(bytes, size), "rb", stdin));
    int status = dialogue_run();
    HOLDS(status == 0 || status == 1);
    return 0;
}
