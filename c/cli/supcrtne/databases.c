/* What the subcommands that take a database share. */
#include "cli/supcrtne/databases.h"

#include "cli/common/message.h"
#include "cli/system/allocate.h"
#include "cli/system/file.h"
#include "cli/system/input.h"
#include "text/ascii.h"

#include <stdlib.h>
#include <string.h>

/* The path "starter" stands for the starter table, unless there is such a file. NULL after printing an error.
 */
static supcrtne_db *lay_over(const supcrtne_db *base, const char *path, int flags)
{
    supcrtne_db *db = NULL;
    supcrtne_error error;
    int status;
    if (!path || (strcmp(path, "starter") == 0 && !file_exists(path))) {
        status = supcrtne_db_open(base, NULL, flags, &db, &error);
    } else {
        char *bytes;
        size_t size;
        failure why;
        if (!input_read_bytes(path, &bytes, &size, &why)) {
            message_failure(&why);
            return NULL;
        }
        status = supcrtne_db_read(base, path, bytes, size, flags, &db, &error);
        free(bytes);
    }
    if (status != SUPCRTNE_OK)
        message_error(&error);
    return db;
}

supcrtne_finding *databases_findings(const supcrtne_db *db, size_t *n)
{
    *n = supcrtne_db_audit(db, 0, NULL);
    supcrtne_finding *findings = allocate(*n, sizeof *findings);
    supcrtne_db_audit(db, *n, findings);
    return findings;
}

static void warn_of_whole_files(const supcrtne_db *db)
{
    size_t n;
    supcrtne_finding *findings = databases_findings(db, &n);
    for (const supcrtne_finding *fault = findings; fault < findings + n; fault++)
        if (fault->level == SUPCRTNE_LEVEL_SUSPECT && !*fault->name)
            message("%s:%d: warning: %s", fault->file, fault->line, fault->text);
    free(findings);
}

supcrtne_db *databases_load(const arguments *args, int flags)
{
    supcrtne_db *db = NULL;
    for (size_t i = 0;; i++) {
        /* The last file answers for all, so that a missing file is reported before a malformed record. */
        bool last = !argument_at(args, "db", i + 1);
        supcrtne_db *base = db;
        db = lay_over(base, argument_at(args, "db", i), last ? flags : SUPCRTNE_FOR_AUDIT);
        supcrtne_db_free(base);
        if (!db || last)
            break;
    }
    if (db && !(flags & SUPCRTNE_FOR_AUDIT))
        warn_of_whole_files(db);
    return db;
}

int databases_energy(const arguments *args, double *energy)
{
    const double joules_per_calorie = 4.184;
    const char *name = argument(args, "energy");
    if (name && ascii_compare(name, "J") != 0 && ascii_compare(name, "cal") != 0)
        return message_usage("--energy: \"%s\" is not a unit of energy here; give J or cal", name);
    if (name)
        *energy = ascii_compare(name, "J") == 0 ? 1 : joules_per_calorie;
    return STATUS_DONE;
}
