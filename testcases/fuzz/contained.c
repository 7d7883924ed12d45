/* For the targets that run a whole program. The linker routes two calls through this file, so that no input
 * can name a file to be written, or ask for a table that takes long. */
#include "cli/system/output.h"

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
