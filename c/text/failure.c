/* Putting a failure into words. */
#include "text/failure.h"

#include "text/sink.h"

void supcrtne_failure_set(failure *why, int status, const char *place, size_t line, const char *format, ...)
{
    failure made = {.status = status, .line = line};
    if (place && line)
        supcrtne_print(made.place, sizeof made.place, "%.480s:%zu", place, line);
    else if (place)
        supcrtne_print(made.place, sizeof made.place, "%.480s", place);
    sink cause = supcrtne_sink_fixed(made.cause, sizeof made.cause);
    va_list values;
    va_start(values, format);
    supcrtne_sink_print_list(&cause, format, values);
    va_end(values);
    *why = made;
}
