/* Values on the command line: 25C, a list 1,500,1000bar, a range 0:300:25C, or a mixture 0.01,25:100:25C. */
#ifndef CLI_COMMON_VALUES_H
#define CLI_COMMON_VALUES_H

#include "cli/common/units.h"
#include "text/failure.h"

enum {
#if defined(FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
    VALUES_MAX = 1000,
#else
    VALUES_MAX = 10000000, /* in one list */
#endif
    GRID_MAX_STATES = 100000000 /* in the product of two */
};

typedef struct {
    size_t n;
    double *values; /* K, MPa or kg/m3; unit_convert gives back what was typed */
    unit given_in;  /* the last unit in the text */
} value_list;

/* flag, such as "-T", is the place in a failure, which is bad usage. Temperatures and densities must be
 * positive; a pressure need not be. After a failure *list is empty. */
bool values_parse(quantity kind, const char *flag, const char *text, value_list *list, failure *why);
void values_free(value_list *list);

/* Exactly one value. */
bool value_parse(quantity kind, const char *flag, const char *text, double *value, failure *why);

/* Refuses a grid of more than GRID_MAX_STATES. */
bool values_check_grid(size_t n_first, size_t n_second, failure *why);

#endif
