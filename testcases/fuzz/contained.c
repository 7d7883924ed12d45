/* For the targets that run a whole program. The linker routes three calls through this file, so that no input
 * can name a file to be written, or ask for a table that takes long. */
#include "cli/system/output.h"
#include "supcrtne.h"

enum {
    MOST_STATES = 128
};

output *real_open(const char *path, failure *why) __asm__("__real_output_open");
output *open_nothing(const char *path, failure *why) __asm__("__wrap_output_open");
bool check_small_grid(size_t n_first, size_t n_second, failure *why) __asm__("__wrap_values_check_grid");
__typeof__(supcrtne_conditions_new) real_conditions __asm__("__real_supcrtne_conditions_new");
__typeof__(supcrtne_conditions_new) few_conditions __asm__("__wrap_supcrtne_conditions_new");

output *open_nothing(const char *path, failure *why)
{
    (void)path;
    return real_open("/dev/null", why);
}

bool check_small_grid(size_t n_first, size_t n_second, failure *why)
{
    return (double)n_first * (double)n_second <= MOST_STATES || fail(why, "too many states");
}

int few_conditions(int layout, int first, size_t n_first, const double *first_values, int second,
                   size_t n_second, const double *second_values, supcrtne_conditions **conditions,
                   supcrtne_error *error)
{
    enum {
        MOST_VALUES = 11
    };
    return real_conditions(layout, first, n_first < MOST_VALUES ? n_first : MOST_VALUES, first_values, second,
                           n_second < MOST_VALUES ? n_second : MOST_VALUES, second_values, conditions, error);
}
