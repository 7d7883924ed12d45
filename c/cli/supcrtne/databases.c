#include "cli/supcrtne/databases.h"

#include "cli/common/message.h"
#include "cli/system/allocate.h"
#include "reaction/files/database_read.h"
#include "text/ascii.h"

#include <stdlib.h>

const char **databases_paths(const arguments *args, size_t *n_paths)
{
    const char **paths = allocate(args->n_given + 1, sizeof *paths);
    for (*n_paths = 0; (paths[*n_paths] = argument_at(args, "db", *n_paths));)
        ++*n_paths;
    return paths;
}

database *databases_open(const arguments *args)
{
    size_t n_paths;
    const char **paths = databases_paths(args, &n_paths);
    failure why;
    database *db = supcrtne_database_load(paths, n_paths, &why);
    free(paths);
    if (!db)
        message_failure(&why);
    for (size_t i = 0; db && i < supcrtne_database_finding_count(db); i++) {
        const finding *fault = supcrtne_database_finding(db, i);
        if (fault->level == FINDING_SUSPECT && !*fault->name)
            message("%s:%ld: warning: %s", fault->file, fault->line, fault->text);
    }
    return db;
}

int databases_energy(const arguments *args, double *energy)
{
    const char *name = argument(args, "energy");
    if (name && ascii_compare(name, "J") != 0 && ascii_compare(name, "cal") != 0)
        return message_usage("--energy: \"%s\" is not a unit of energy here; give J or cal", name);
    if (name)
        *energy = ascii_compare(name, "J") == 0 ? 1 : SPECIES_CALORIE;
    return STATUS_DONE;
}
