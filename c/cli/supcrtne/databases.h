/* The --db flag, and the subcommands that work on whole databases. */
#ifndef CLI_SUPCRTNE_DATABASES_H
#define CLI_SUPCRTNE_DATABASES_H

#include "cli/common/command.h"
#include "supcrtne.h"

/* A row of a subcommand's flags. */
#define DATABASE_FLAG                                                                                        \
    {                                                                                                        \
        "db", 0, "FILE",                                                                                     \
            "a database; repeat it to lay your own species over it (default: the starter table)", true       \
    }

/* Opens the files given with --db, or the starter table, and prints any warning about a file as a whole.
 * flags are those of supcrtne_db_open. Returns NULL after printing an error. */
supcrtne_db *databases_load(const arguments *args, int flags);

/* The caller frees the array. */
supcrtne_finding *databases_findings(const supcrtne_db *db, size_t *n);

/* --energy as the joules in its unit; *energy is left alone without the flag. Returns an exit status, and has
 * printed any error. */
int databases_energy(const arguments *args, double *energy);

extern const command species_command, check_command, convert_command, export_command;

#endif
