/* Errors, warnings and the progress meter, on standard error. */
#include "cli/common/message.h"

#include "cli/system/process.h"

#include <stdarg.h>

static const char *current_program = "h2o95", *current_subcommand;

static struct {
    double started, shown; /* seconds; 0 for not yet */
    bool visible;
} meter;

void message_set_names(const char *program_name, const char *subcommand)
{
    current_program = program_name;
    current_subcommand = subcommand;
    meter.started = process_seconds();
}

const char *message_program(void)
{
    return current_program;
}

/* A message quotes its input, whose control characters must not reach the terminal. */
static void print_message(const char *format, va_list values)
{
    char text[4096];
    vsnprintf(text, sizeof text, format, values);
    for (char *at = text; *at; at++)
        if (((unsigned char)*at < ' ' && *at != '\n' && *at != '\t') || *at == 0x7F)
            *at = '?';
    progress_end();
    fprintf(stderr, "%s: %s\n", current_program, text);
}

void message(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    print_message(format, values);
    va_end(values);
}

int message_failure(const failure *why)
{
    message("%s%s%s", why->place, *why->place ? ": " : "", why->cause);
    return STATUS_FAILED;
}

static int point_to_help(void)
{
    fprintf(stderr, "Try '%s%s%s --help'.\n", current_program, current_subcommand ? " " : "",
            current_subcommand ? current_subcommand : "");
    return STATUS_USAGE;
}

int message_bad_usage(const failure *why)
{
    message_failure(why);
    return point_to_help();
}

int message_usage(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    print_message(format, values);
    va_end(values);
    return point_to_help();
}

int message_error(const supcrtne_error *error)
{
    message("%s", error->message);
    return STATUS_FAILED;
}

int message_usage_error(const supcrtne_error *error)
{
    return message_usage("%s", error->message);
}

bool fail_from_error(failure *why, const char *place, const supcrtne_error *error)
{
    return fail_as(why, error->status, place, 0, "%s", error->message);
}

void progress(size_t done, size_t total)
{
    double time = process_seconds();
    if (meter.started == 0)
        meter.started = time;
    if (time - meter.started < 2 || time - meter.shown < 0.2 || total == 0)
        return;
    meter.shown = time;
    if (!process_is_terminal(stderr))
        return;
    /* The cursor goes back to the margin, so that rows sent to the same terminal write over the meter. */
    fprintf(stderr, "%s: %3.0f%% done\r", current_program, 100.0 * (double)done / (double)total);
    meter.visible = true;
}

void progress_end(void)
{
    if (meter.visible)
        fprintf(stderr, "%32s\r", "");
    meter.visible = false;
}
