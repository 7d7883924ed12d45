/* The library's keys are the program's flags, so each value is handed on as it was typed. */
#include "cli/common/reaction_options.h"

#include "cli/system/allocate.h"

#include <string.h>

static bool set_key(supcrtne_options *options, const char *key, const char *value, failure *why)
{
    supcrtne_error error;
    if (supcrtne_options_set(options, key, value, &error) == SUPCRTNE_OK)
        return true;
    /* Where the library names the key as the place, the user is shown the flag. */
    bool names_key = strncmp(error.message, key, strlen(key)) == 0;
    return fail_as(why, error.status, NULL, 0, "%s%s", names_key ? "--" : "", error.message);
}

bool reaction_options_take(supcrtne_options *options, const arguments *args, const char *name, failure *why)
{
    const char *value = argument(args, name);
    return !value || set_key(options, name, value, why);
}

/* With IAPWS-95, laying out CSV or JSON takes longer than computing it. That keeps a
 * thread busy, and one more would only take turns with it. */
static int library_threads(const arguments *args)
{
    bool is_quick = args->options.eos == H2O95_EOS_IAPWS95;
    bool is_shared = args->format == TABLE_CSV || args->format == TABLE_JSON;
    return args->options.threads - (is_quick && is_shared && args->options.threads > 1);
}

supcrtne_options *reaction_options_new(const arguments *args, failure *why)
{
    /* --water comes first, so that the others override it. */
    static const char *const values[] = {"water", "eos", "dielectric", "scale", "minerals", "phase"};
    static const char *const switches[] = {"unanchored", "dew-spreadsheet"};
    supcrtne_options *options = NULL;
    supcrtne_options_new(&options);
    allocated(options);
    char threads[16];
    supcrtne_print(threads, sizeof threads, "%d", library_threads(args));
    bool done = !argument(args, "threads") || set_key(options, "threads", threads, why);
    for (size_t i = 0; i < sizeof values / sizeof values[0]; i++)
        done = done && reaction_options_take(options, args, values[i], why);
    for (size_t i = 0; i < sizeof switches / sizeof switches[0]; i++)
        done = done && (!argument(args, switches[i]) || set_key(options, switches[i], "yes", why));
    if (done)
        return options;
    supcrtne_options_free(options);
    return NULL;
}
