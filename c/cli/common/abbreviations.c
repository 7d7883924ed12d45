/* Which flag a long option stands for. Only the flags of release 1.0.0 may be abbreviated, and only they
 * count when an abbreviation is resolved. So no new flag can change what a user's script means. */
#include "cli/common/flags.h"
#include "text/sink.h"

#include <string.h>

#define STATES "temperature pressure "
#define MODELS "water eos dielectric scale unanchored dew-spreadsheet "
#define TABLE "format output help "
#define JOB "db rxn balance basis " STATES "rho isotherms pairs logk find con grid minerals energy "

/* Never add to this table. */
static const struct {
    const char *program, *subcommand, *names;
} released[] = {
    {"h2o95", "state", STATES MODELS TABLE "rho from phase props fluid threads plot "},
    {"h2o95", "sat", STATES MODELS TABLE "from phase props fluid threads plot "},
    {"h2o95", "props", TABLE},
    {"h2o95", "compare", STATES MODELS TABLE "rho from phase props old new threads plot "},
    {"h2o95", "run", "directory help "},
    {"h2o95", "roots", STATES MODELS TABLE "from fluid plot "},
    {"h2o95", "limits", STATES MODELS TABLE "from fluid plot "},
    {"h2o95", "isochore", STATES MODELS TABLE "th to from fluid plot "},
    {"h2o95", "ice", STATES TABLE "plot "},
    {"h2o95", "refit", STATES TABLE "from plot "},
    {"supcrtne", "table", JOB MODELS TABLE "xy kaleidagraph threads plot "},
    {"supcrtne", "compare", JOB MODELS TABLE "old new props threads plot "},
    {"supcrtne", "species", TABLE "db element within class energy "},
    {"supcrtne", "check", TABLE "db "},
    {"supcrtne", "convert", "db energy output help "},
    {"supcrtne", "export", STATES MODELS "db to elements no-organics basis minerals report output help "},
};

static const char *released_names(const char *program_name, const command *subcommand)
{
    for (size_t i = 0; i < sizeof released / sizeof released[0]; i++)
        if (strcmp(released[i].program, program_name) == 0 &&
            strcmp(released[i].subcommand, subcommand->name) == 0)
            return released[i].names;
    return "";
}

static const flag *flag_named(const command *subcommand, const char *name, size_t length)
{
    const flag *entry;
    for (size_t i = 0; (entry = flags_at(subcommand, i)); i++)
        if (strlen(entry->name) == length && strncmp(entry->name, name, length) == 0)
            break;
    return entry;
}

static void explain(const command *subcommand, const char *name, size_t length, failure *why)
{
    char candidates[512] = "";
    int n = 0, shown = length < 80 ? (int)length : 80;
    const flag *entry;
    for (size_t i = 0; length && (entry = flags_at(subcommand, i)); i++)
        if (strncmp(entry->name, name, length) == 0)
            supcrtne_append(candidates, sizeof candidates, n++ ? ", " : "", "--%s", entry->name);
    if (n > 1)
        supcrtne_failure_set(why, FAILURE_USUAL, NULL, 0, "--%.*s is ambiguous; write one of %s", shown, name,
                             candidates);
    else if (n == 1)
        supcrtne_failure_set(why, FAILURE_USUAL, NULL, 0, "unknown option \"--%.*s\"; write %s in full",
                             shown, name, candidates);
    else
        supcrtne_failure_set(why, FAILURE_USUAL, NULL, 0, "unknown option \"--%.*s\"", shown, name);
}

const flag *abbreviation_resolve(const char *program_name, const command *subcommand, const char *name,
                                 size_t length, failure *why)
{
    const char *match = NULL;
    int n_matches = 0;
    for (const char *word = released_names(program_name, subcommand); *word; word += strcspn(word, " ") + 1)
        if (length <= strcspn(word, " ") && strncmp(word, name, length) == 0) {
            match = word;
            n_matches++;
        }
    const flag *found = n_matches == 1 ? flag_named(subcommand, match, strcspn(match, " "))
                                       : flag_named(subcommand, name, length);
    if (!found)
        explain(subcommand, name, length, why);
    return found;
}
