/* The four jobs that develop a database, and what they are given. A fault in a setting has the status
 * SUPCRTNE_BAD_OPTIONS, and the setting's name as its place. */
#ifndef REACTION_FIT_STUDY_H
#define REACTION_FIT_STUDY_H

#include "reaction/fit/results.h"
#include "reaction/species/database.h"
#include "reaction/thermo/thermo_model.h"
#include "supcrtne.h"
#include "text/text.h"

typedef enum {
    INPUT_LEAST_DENSITY,
    INPUT_SOLUTE,
    INPUT_FREE,
    INPUT_CORRELATIONS,
    INPUT_FORMULA,
    INPUT_G,
    INPUT_S,
    INPUT_V,
    INPUT_CP,
    INPUT_OMEGA,
    INPUT_REGION,
    INPUT_OLD_EOS,
    INPUT_BASIS,
    N_SETTINGS,
    INPUT_DATA = N_SETTINGS, /* this and the rest are files */
    INPUT_VALUES,
    INPUT_KEEP,
    N_INPUTS
} study_input;

static inline const char *study_input_name(study_input input)
{
    static const char *const names[N_INPUTS] = {
        "least-density", "solute", "free",    "correlations", "formula", "G",      "S",   "V", "Cp",
        "omega",         "region", "old-eos", "basis",        "data",    "values", "keep"};
    return names[input];
}

#define fail_setting(why, input, ...)                                                                        \
    fail_as(why, SUPCRTNE_BAD_OPTIONS, study_input_name(input), 0, __VA_ARGS__)

typedef struct {
    study_input role;
    text_file text;
} study_file;

typedef struct {
    char *setting[N_SETTINGS]; /* NULL where none is given */
    study_file *files;
    size_t n_files, capacity;
} study_inputs;

typedef struct {
    const study_inputs *given;
    const database *db;
    const thermo_model *model;
    results *out;
    failure *why;
} study_job;

bool supcrtne_job_score(const study_job *job);
bool supcrtne_job_fit(const study_job *job);
bool supcrtne_job_refit(const study_job *job);
bool supcrtne_job_revise(const study_job *job);

#endif
