/* supcrtne convert: write a database in SUPCRT's form or as OBIGT's CSV, in joules or calories. */
#include "cli/common/message.h"
#include "cli/common/reaction_options.h"
#include "cli/supcrtne/databases.h"
#include "text/ascii.h"

#include <string.h>

/* NULL for a wrong --to. */
static const char *chosen_format(const arguments *args)
{
    const char *asked = argument(args, "to"),
               *suffix = args->output_path ? strrchr(args->output_path, '.') : NULL;
    bool named_csv = suffix && ascii_compare(suffix, ".csv") == 0;
    if (!asked)
        return named_csv ? "obigt" : "slop";
    if (ascii_compare(asked, "slop") != 0)
        return ascii_compare(asked, "obigt") == 0 ? "obigt" : NULL;
    if (named_csv)
        message("%s: warning: .csv is the name of a table, which is not what would be written",
                args->output_path);
    return "slop";
}

static int convert(const arguments *args, const supcrtne_options *options)
{
    const char *format = chosen_format(args);
    if (!format)
        return message_usage("--to: unknown value \"%.80s\"; choose from slop, obigt", argument(args, "to"));
    supcrtne_db *db = databases_load(args, 0);
    if (!db)
        return STATUS_FAILED;
    char *text = NULL, *report = NULL;
    supcrtne_error error;
    failure why;
    int status = STATUS_DONE;
    if (supcrtne_export(options, db, format, 0, 0, NULL, 0, NULL, &text, &report, &error) != SUPCRTNE_OK)
        status = message_error(&error);
    else if (!databases_write(args, text, report, &why))
        status = message_failure(&why);
    supcrtne_text_free(text);
    supcrtne_text_free(report);
    supcrtne_db_free(db);
    return status;
}

static int run(const arguments *args)
{
    double energy;
    int status = databases_energy(args, &energy);
    if (status != STATUS_DONE)
        return status;
    failure why;
    supcrtne_options *options = reaction_options_new(args, &why);
    status = options && reaction_options_take(options, args, "energy", &why) ? convert(args, options)
                                                                             : message_bad_usage(&why);
    supcrtne_options_free(options);
    return status;
}

static const flag flags[] = {
    DATABASE_FLAG,
    {"to", 0, "FORMAT", "slop, or obigt for the CSV that CHNOSZ loads (default: obigt if -o ends in .csv)",
     false},
    {"energy", 0, "UNIT", "J or cal (default: that of the original program)", false},
    DATABASE_REPORT_FLAG,
    {0}};

const command convert_command = {
    .name = "convert",
    .summary = "write a database in SUPCRT's form or as CHNOSZ's CSV, in joules or calories",
    .usage = "--db FILE [--to slop|obigt] [--energy J|cal] [-o FILE]",
    .description =
        "Several databases are merged into one. A record that the format cannot hold is left out, and a "
        "report lists it. A slop file is marked with its unit, and reads back to the same numbers.",
    .examples = "supcrtne convert --db slop98 --energy J -o slop98-joule.dat\n"
                "supcrtne convert --db slop16 --db mine.dat -o merged.dat\n"
                "supcrtne convert --db slop98 --to obigt -o for-chnosz.csv",
    .flags = flags,
    .common = COMMON_OUTPUT | COMMON_OWN_CSV,
    .run = run};
