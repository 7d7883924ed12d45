/* supcrtne convert: write a database in joules or calories. */
#include "cli/common/message.h"
#include "cli/supcrtne/databases.h"
#include "cli/system/output.h"
#include "reaction/files/database_write.h"
#include "reaction/files/record_layout.h"

static bool convert(const database *db, double energy, const char *path, failure *why)
{
    output *out = supcrtne_database_can_write(db, why) ? output_open(path, why) : NULL;
    if (!out)
        return false;
    supcrtne_database_write(output_sink(out), db,
                            energy > 0 ? energy
                                       : supcrtne_record_native_energy(supcrtne_database_family(db)));
    return output_close(out, why);
}

static int run(const arguments *args)
{
    double energy = 0;
    int status = databases_energy(args, &energy);
    if (status != STATUS_DONE)
        return status;
    database *db = databases_open(args);
    if (!db)
        return STATUS_FAILED;
    failure why;
    status = convert(db, energy, args->output_path, &why) ? STATUS_DONE : message_failure(&why);
    supcrtne_database_free(db);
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
