/* supcrtne's dialogue, from the answers to the finished table. The linker routes two calls through this file,
 * so that no answer can name a file to be written, or ask for a table that takes long. */
#include "cli/supcrtne/dialogue.h"
#include "formats/output.h"
#include "harness.h"

#include <string.h>

enum {
    MOST_STATES = 128
};

output *real_open(const char *path, failure *why) __asm__("__real_output_open");
output *open_nothing(const char *path, failure *why) __asm__("__wrap_output_open");
bool check_small_grid(size_t n_first, size_t n_second, failure *why) __asm__("__wrap_values_check_grid");

output *open_nothing(const char *path, failure *why)
{
    (void)path;
    return real_open("/dev/null", why);
}

bool check_small_grid(size_t n_first, size_t n_second, failure *why)
{
    return (double)n_first * (double)n_second <= MOST_STATES || fail(why, "too many states");
}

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
