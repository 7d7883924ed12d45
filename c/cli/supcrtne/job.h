/* What table, compare and the dialogue all start from: a database, reactions and conditions. */
#ifndef CLI_SUPCRTNE_JOB_H
#define CLI_SUPCRTNE_JOB_H

#include "cli/report/table_writer.h"
#include "cli/supcrtne/databases.h"
#include "reaction/calc/sweep.h"

typedef struct job {
    database *db;
    reaction_list reactions;
    conditions conditions;
    bool wet;                        /* a .rxn file asks for water throughout */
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

/* These return an exit status, and have printed any error. job_free is needed either way. */
int job_from_arguments(const arguments *args, job *work);
int job_minerals(const arguments *args, const h2o95_options *water, mineral_variant *variant);
void job_free(job *work);

/* The same. It refuses water that is no solvent, or cannot give the conditions, which may be NULL. */
int job_model(const conditions *c, const h2o95_options *water, mineral_variant variant, thermo_model *model);

provenance job_provenance(const database *db, const thermo_model *model);

/* Warns of reactions that do not balance, and of suspect or incomplete records. */
void job_warn(const job *work);

/* Whether SUPCRT92 would compute water, which it does for all reactions or for none. */
bool job_is_wet(const job *work);

/* The title, or else the equation; in full, both. The caller frees it. */
char *job_reaction_name(const job *work, size_t index, bool in_full);

/* Prints the error, and returns STATUS_FAILED. */
int job_out_of_memory(void);

extern const command table_command, compare_command;

#endif
