#include "formats/failure.h"

#include <stdarg.h>
#include <stdio.h>

void failure_set(failure *why, const char *place, size_t line, const char *format, ...)
{
    failure made = {{0}, {0}};
    if (place && line)
        snprintf(made.place, sizeof made.place, "%.480s:%zu", place, line);
    else if (place)
        snprintf(made.place, sizeof made.place, "%.480s", place);
    va_list values;
    va_start(values, format);
    vsnprintf(made.cause, sizeof made.cause, format, values);
    va_end(values);
    *why = made;
}
