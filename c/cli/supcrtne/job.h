/* What table, compare and the dialogue all start from: models, a database, reactions and conditions. */
#ifndef CLI_SUPCRTNE_JOB_H
#define CLI_SUPCRTNE_JOB_H

#include "cli/report/table_writer.h"
#include "cli/supcrtne/databases.h"
#include "cli/supcrtne/job_samples.h"
#include "supcrtne.h"

enum {
    JOB_MAX_DRAWN = 1000000 /* the points of a picture */
};

/* It owns the handles and the sheet, but not the old side. All zeros is an empty job. */
typedef struct job {
    supcrtne_options *options;
    supcrtne_db *db;
    supcrtne_reaction **reactions;
    size_t n_reactions, capacity;
    supcrtne_conditions *conditions; /* of a sheet: its first row, or those that a picture needs */
    job_samples *samples;            /* NULL without --from */
    bool with_water;                 /* a .rxn file asks for water throughout */
    const char *con_name, *rxn_name; /* NULL if there is no such file */
    bool names_energy;
    int energy_flag; /* SUPCRTNE_TABLE_CALORIES, _KILOJOULES or 0 */

    /* In a comparison, the old side: its options and, if it has a database of its own, its reactions. */
    struct job *old;
} job;

/* clang-format off */
#define MINERALS_FLAG \
    {"minerals", 0, "VARIANT", "consistent or original (default: consistent, but original with --water legacy)", false}

#define JOB_FLAGS \
    DATABASE_FLAG, \
    {"rxn", 0, "FILE", "reactions: a .rxn file, or one equation a line", true}, \
    {"balance", 0, NULL, "complete each reaction with H2O, H+ and O2", false}, \
    {"basis", 0, "SPECIES", "balance with these species first, such as Al+3,SiO2,aq", true}, \
    {"conserve", 0, "ELEMENT", "scale each reaction so that this element stays in its species, and balance it", false}, \
    {"from", 0, "FILE", "a CSV sheet with T and P for each row, and perhaps pH and loga:SPECIES; - is standard input", false}, \
    {"temperature", 'T', "VALUES", "such as 25C, 0:300:25C or 300,500K; or sat", false}, \
    {"pressure", 'P', "VALUES", "such as 1,500,1000bar; or sat, which is 1 bar below the boiling point", false}, \
    {"no-floor", 0, NULL, "with -P sat: the vapour pressure itself, below 1 bar too", false}, \
    {"phase", 0, "PHASE", "stable, or liquid for supercooled and superheated water (default: stable)", false}, \
    {"rho", 0, "VALUES", "densities of water in place of -P, such as 0.8g/cm3", false}, \
    {"isotherms", 0, NULL, "order the rows by temperature first", false}, \
    {"pairs", 0, NULL, "take the two lists side by side, not as a grid", false}, \
    {"logk", 0, "VALUES", "find where log K has these values, such as 0 or -1:3:1", false}, \
    {"find", 0, "T|P", "what --logk seeks (default: the one given as LOW:HIGH, as in -T 300:900C)", false}, \
    {"con", 0, "FILE", "conditions from a .con file", false}, \
    {"grid", 0, "NAME", "a standard grid: one-phase, saturation or eq36", false}, \
    {"loga", 0, "SPECIES=VALUE", "a log activity, or a gas's log fugacity; adds log Q, the affinity and Eh", true}, \
    {"pH", 0, "VALUE", "the same for H+, as a pH", false}, \
    MINERALS_FLAG, \
    {"energy", 0, "J|kJ|cal", "the unit of energy (default: J, but cal in SUPCRT92's tab)", false}
/* clang-format on */

/* Returns an exit status, and has printed any error. job_free is needed either way. */
int job_from_arguments(const arguments *args, job *work);

/* Of that, the database that a flag such as "db" names, and the reactions in it. */
int job_read_chemistry(const arguments *args, const char *db_flag, job *work);

/* Takes the dielectric model of a database's label, unless --water or --dielectric names one. */
void job_follow_label(const arguments *args, const supcrtne_db *db, h2o95_options *water);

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

/* Adds what the job's options have beside water. */
void job_add_models(const job *work, provenance *models);

/* Warns of reactions that do not balance, and of suspect or incomplete records. */
void job_warn(const job *work);

/* The title, or else the equation; in full, both. The caller frees it. */
char *job_reaction_name(const job *work, size_t index, bool in_full);

extern const command table_command, compare_command;

#endif
