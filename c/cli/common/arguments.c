/* Looking up the flags that were given. */
#include "cli/common/arguments.h"

#include <string.h>

const char *argument_at(const arguments *args, const char *name, size_t index)
{
    for (size_t i = 0; i < args->n_given; i++)
        if (strcmp(args->given[i].name, name) == 0 && index-- == 0)
            return args->given[i].value;
    return NULL;
}

const char *argument(const arguments *args, const char *name)
{
    return argument_at(args, name, 0);
}
