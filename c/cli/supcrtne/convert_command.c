/* supcrtne convert: write a database in joules or calories. */
#include "cli/common/message.h"
#include "cli/common/reaction_options.h"
#include "cli/supcrtne/databases.h"
#include "cli/system/output.h"

static int write_text(const char *path, const char *text)
{
    failure why;
    output *out = output_open(path, &why);
    if (!out)
        return message_failure(&why);
    supcrtne_sink_text(output_sink(out), text);
    return output_close(out, &why) ? STATUS_DONE : message_failure(&why);
}

static int convert(const arguments *args, const supcrtne_options *options)
{
    supcrtne_db *db = databases_load(args, 0);
    if (!db)
        return STATUS_FAILED;
    char *text = NULL;
    supcrtne_error error;
    bool done = supcrtne_export(options, db, "slop", 0, 0, NULL, 0, NULL, &text, NULL, &error) == SUPCRTNE_OK;
    int status = done ? write_text(args->output_path, text) : message_error(&error);
    supcrtne_text_free(text);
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
    DATABASE_FLAG, {"energy", 0, "UNIT", "J or cal (default: that of the original program)", false}, {0}};

const command convert_command = {
    .name = "convert",
    .summary = "write a database in joules or calories",
    .usage = "--db FILE --energy J|cal [-o FILE]",
    .description =
        "The result is a sequential file, marked with its unit, that reads back to the same numbers.\n"
        "Several databases are merged into one.",
    .examples = "supcrtne convert --db slop98.dat --energy J -o slop98-joule.dat\n"
                "supcrtne convert --db slop16.dat --db mine.dat -o merged.dat",
    .flags = flags,
    .common = COMMON_OUTPUT,
    .run = run};
