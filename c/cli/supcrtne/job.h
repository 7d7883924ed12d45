/* What table, compare and the dialogue all start from: models, a database, reactions and conditions. */
#ifndef CLI_SUPCRTNE_JOB_H
#define CLI_SUPCRTNE_JOB_H

#include "cli/report/table_writer.h"
#include "cli/supcrtne/databases.h"
#include "supcrtne.h"

/* It owns the handles. All zeros is an empty job. */
typedef struct job {
    supcrtne_options *options;
    supcrtne_db *db;
    supcrtne_reaction **reactions;
    size_t n_reactions, capacity;
    supcrtne_conditions *conditions;
    bool with_water;                 /* a .rxn file asks for water throughout */
    const char *con_name, *rxn_name; /* NULL if there is no such file */
    double energy;                   /* the joules in the unit that --energy names; 0 without it */
} job;

/* clang-format off */
#define MINERALS_FLAG \
    {"minerals", 0, "VARIANT", "consistent or original (default: consistent, but original with --water legacy)", false}

#define JOB_FLAGS \
    DATABASE_FLAG, \
    {"rxn", 0, "FILE", "reactions: a .rxn file, or one equation a line", true}, \
    {"balance", 0, NULL, "complete each reaction with H2O, H+ and O2", false}, \
    {"basis", 0, "SPECIES", "balance with these species first, such as Al+3,SiO2,aq", true}, \
    {"temperature", 'T', "VALUES", "such as 25C, 0:300:25C or 300,500K; or sat", false}, \
    {"pressure", 'P', "VALUES", "such as 1,500,1000bar; or sat, which is 1 bar below the boiling point", false}, \
    {"rho", 0, "VALUES", "densities of water in place of -P, such as 0.8g/cm3", false}, \
    {"isotherms", 0, NULL, "order the rows by temperature first", false}, \
    {"pairs", 0, NULL, "take the two lists side by side, not as a grid", false}, \
    {"logk", 0, "VALUES", "find where log K has these values, such as 0 or -1:3:1", false}, \
    {"find", 0, "T|P", "what --logk seeks (default: the one given as LOW:HIGH, as in -T 300:900C)", false}, \
    {"con", 0, "FILE", "conditions from a .con file", false}, \
    {"grid", 0, "NAME", "a standard grid: one-phase, saturation or eq36", false}, \
    MINERALS_FLAG, \
    {"energy", 0, "J|cal", "the unit of energy (default: J, but cal in SUPCRT92's tab)", false}
/* clang-format on */

/* Returns an exit status, and has printed any error. job_free is needed either way. */
int job_from_arguments(const arguments *args, job *work);
void job_free(job *work);

/* These read a file and print its warning, if it has one. Conditions are replaced, and reactions added. */
bool job_read_con(const char *path, job *work, failure *why);
bool job_read_rxn(const char *path, job *work, failure *why);

/* The job takes the handle over. */
void job_add_reaction(job *work, supcrtne_reaction *added);

/* As the library takes them. */
static inline const supcrtne_reaction *const *job_reactions(const job *work)
{
    return (const supcrtne_reaction *const *)work->reactions;
}

/* The number of states or searches for each reaction. */
size_t job_size(const job *work);

/* water is that of the job's options. */
provenance job_provenance(const job *work, const h2o95_options *water);

/* Warns of reactions that do not balance, and of suspect or incomplete records. */
void job_warn(const job *work);

/* The title, or else the equation; in full, both. The caller frees it. */
char *job_reaction_name(const job *work, size_t index, bool in_full);

extern const command table_command, compare_command;

#endif
