/* The --db flag, and the subcommands that work on whole databases. */
#ifndef CLI_SUPCRTNE_DATABASES_H
#define CLI_SUPCRTNE_DATABASES_H

#include "cli/common/command.h"
#include "supcrtne.h"

/* A row of a subcommand's flags. */
#define DATABASE_FLAG                                                                                        \
    {                                                                                                        \
        "db", 0, "FILE",                                                                                     \
            "a file, a folder, or a name such as slop16 or obigt; repeat it to lay one over another "        \
            "(default: starter)",                                                                            \
            true                                                                                             \
    }

/* Opens the files, folders and names given with --db, or the starter table, and prints any warning about a
 * file as a whole. flags are those of supcrtne_db_open. Returns NULL after printing an error. */
supcrtne_db *databases_load(const arguments *args, int flags);

/* The same for another flag, such as "old-db". */
supcrtne_db *databases_load_flag(const arguments *args, const char *flag_name, int flags);

/* Lays a name of the catalogue over base, which may be NULL, and first downloads it if need be. NULL after
 * printing an error. */
supcrtne_db *databases_open_named(const supcrtne_db *base, const char *name, int flags);

/* The caller frees the array. */
supcrtne_finding *databases_findings(const supcrtne_db *db, size_t *n);

/* --energy as the joules in its unit; *energy is left alone without the flag. Returns an exit status, and has
 * printed any error. */
int databases_energy(const arguments *args, double *energy);

#define DATABASE_REPORT_FLAG                                                                                 \
    {                                                                                                        \
        "report", 0, "FILE",                                                                                 \
            "where the report goes (default: standard output with -o, else standard error)", false           \
    }

/* Writes a whole database where -o says, and its report, which may be empty, where it does not mix with that.
 */
bool databases_write(const arguments *args, const char *text, const char *report, failure *why);

extern const command species_command, check_command, convert_command, export_command, databases_command;

#endif
