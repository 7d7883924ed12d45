/* The section "Developing a database" of supcrtne.h: a study's inputs, its four jobs, and its results. */
#include "reaction/fit/study.h"

#include "reaction/api/call.h"
#include "reaction/api/handles.h"
#include "reaction/api/options.h"
#include "text/memory.h"

#include <stdlib.h>
#include <string.h>

struct supcrtne_study {
    study_inputs given;
    results found;
    const char *dielectric; /* NULL before a job */
};

int supcrtne_study_new(supcrtne_study **study)
{
    if (!study)
        return SUPCRTNE_BAD_INPUT;
    supcrtne_study *made = supcrtne_allocate(1, sizeof *made);
    if (!made)
        return SUPCRTNE_NO_MEMORY;
    *study = made;
    return SUPCRTNE_OK;
}

void supcrtne_study_free(supcrtne_study *study)
{
    if (!study)
        return;
    for (int k = 0; k < N_SETTINGS; k++)
        free(study->given.setting[k]);
    for (size_t k = 0; k < study->given.n_files; k++)
        supcrtne_text_file_free(&study->given.files[k].text);
    free(study->given.files);
    supcrtne_results_clear(&study->found);
    free(study);
}

/* ---- Inputs ---- */

/* Among the inputs from first to before end. */
static bool find_input(const char *key, study_input first, study_input end, study_input *input, failure *why)
{
    char names[256] = "";
    for (*input = first; *input < end; ++*input) {
        if (strcmp(key, study_input_name(*input)) == 0)
            return true;
        supcrtne_append(names, sizeof names, ", ", "%s", study_input_name(*input));
    }
    return fail_as(why, SUPCRTNE_BAD_OPTIONS, NULL, 0, "unknown key \"%.80s\"; choose from %s", key, names);
}

static bool set(supcrtne_study *study, const char *key, const char *value, failure *why)
{
    if (!study || !key || !value)
        return fail_bad_input(why, "%s is NULL", !study ? "study" : !key ? "key" : "value");
    study_input input;
    text_file decoded;
    if (!find_input(key, 0, N_SETTINGS, &input, why) ||
        !supcrtne_text_decode(key, value, strlen(value), &decoded, why))
        return false;
    bool one_line = decoded.n_lines <= 1;
    char *copy = supcrtne_copy_text(decoded.n_lines ? supcrtne_text_trim(decoded.lines[0]) : "");
    supcrtne_text_file_free(&decoded);
    if (!copy || !one_line) {
        free(copy);
        return one_line ? fail_no_memory(why) : fail_setting(why, input, "the value has more than one line");
    }
    free(study->given.setting[input]);
    study->given.setting[input] = copy;
    return true;
}

int supcrtne_study_set(supcrtne_study *study, const char *key, const char *value, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool done = set(study, key, value, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_OPTIONS, error);
}

static bool add(supcrtne_study *study, const char *key, const char *name, const void *bytes, size_t size,
                failure *why)
{
    if (!study || !key || !name || (!bytes && size > 0))
        return fail_bad_input(why, "%s is NULL", !study ? "study" : !key ? "key" : !name ? "name" : "bytes");
    study_inputs *given = &study->given;
    study_file file;
    if (!find_input(key, N_SETTINGS, N_INPUTS, &file.role, why))
        return false;
    if (!array_grow(&given->files, &given->capacity, given->n_files + 1))
        return fail_no_memory(why);
    if (!supcrtne_text_decode(name, bytes ? bytes : "", size, &file.text, why))
        return false;
    given->files[given->n_files++] = file;
    return true;
}

int supcrtne_study_add(supcrtne_study *study, const char *key, const char *name, const void *bytes,
                       size_t size, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool done = add(study, key, name, bytes, size, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_INPUT, error);
}

/* ---- Jobs ---- */

#define INPUTS(first, last) ((2U << (last)) - (1U << (first)))

typedef enum {
    WATER_OF_LABEL,   /* as any other calculation */
    WATER_OF_SOLUTES, /* the label's, or else the one that a database without a label has */
    WATER_OF_OPTIONS
} job_water;

typedef struct {
    const char *name;
    bool (*run)(const study_job *job);
    unsigned inputs; /* as bits */
    job_water water;
} job_kind;

static bool check_inputs(const job_kind *kind, const study_inputs *given, failure *why)
{
    unsigned present = 0;
    for (int k = 0; k < N_SETTINGS; k++)
        present |= (unsigned)(given->setting[k] != NULL) << k;
    for (size_t k = 0; k < given->n_files; k++)
        present |= 1U << given->files[k].role;
    for (study_input input = 0; input < N_INPUTS; input++)
        if ((present & ~kind->inputs) >> input & 1)
            return fail_setting(why, input, "%s does not take it", kind->name);
    return true;
}

static bool choose_model(job_water water, const supcrtne_options *options, const supcrtne_db *db,
                         thermo_model *model, failure *why)
{
    if (!supcrtne_options_model_for(options, water == WATER_OF_OPTIONS ? NULL : db, model, why))
        return false;
    if (water != WATER_OF_SOLUTES || supcrtne_options_name_dielectric(options) || *supcrtne_db_dielectric(db))
        return true;
    h2o95_options fitted = model->water;
    fitted.dielectric = H2O95_DIELECTRIC_JN91;
    return supcrtne_thermo_model_init(model, &fitted, model->minerals) ||
           fail_as(why, SUPCRTNE_BAD_OPTIONS, NULL, 0,
                   "jn91 does not go with these options; name a dielectric model");
}

static bool open_result(const job_kind *kind, const supcrtne_db *db, const results *found, supcrtne_db **made,
                        failure *why)
{
    supcrtne_error error;
    char *name = found->file_is_overlay ? supcrtne_copy_text(kind->name)
                                        : supcrtne_print_new("%s of %s", kind->name, supcrtne_db_name(db));
    if (!name)
        return fail_no_memory(why);
    int status = supcrtne_db_read(found->file_is_overlay ? db : NULL, name, found->file.bytes,
                                  found->file.size, 0, made, &error);
    free(name);
    return status == SUPCRTNE_OK || fail_as(why, status, NULL, 0, "%.1500s", error.message);
}

static bool run_job(const job_kind *kind, const supcrtne_options *options, const supcrtne_db *db,
                    supcrtne_study *study, supcrtne_db **made, failure *why)
{
    if (!db || !study)
        return fail_bad_input(why, "%s is NULL", db ? "study" : "db");
    thermo_model model;
    results found = {0};
    bool done = check_inputs(kind, &study->given, why) &&
                choose_model(kind->water, options, db, &model, why) &&
                kind->run(&(study_job){&study->given, db->contents, &model, &found, why}) &&
                (supcrtne_results_are_whole(&found) || fail_no_memory(why)) &&
                (!made || open_result(kind, db, &found, made, why));
    supcrtne_results_clear(done ? &study->found : &found);
    if (done) {
        study->found = found;
        study->dielectric = h2o95_option_name("dielectric", model.water.dielectric);
    }
    return done;
}

static int call_job(job_kind kind, const supcrtne_options *options, const supcrtne_db *db,
                    supcrtne_study *study, supcrtne_db **made, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool done = run_job(&kind, options, db, study, made, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_INPUT, error);
}

int supcrtne_score(const supcrtne_options *options, const supcrtne_db *db, supcrtne_study *study,
                   supcrtne_error *error)
{
    const job_kind kind = {"score", supcrtne_job_score, 1U << INPUT_LEAST_DENSITY | 1U << INPUT_DATA,
                           WATER_OF_LABEL};
    return call_job(kind, options, db, study, NULL, error);
}

int supcrtne_fit(const supcrtne_options *options, const supcrtne_db *db, supcrtne_study *study,
                 supcrtne_db **made, supcrtne_error *error)
{
    const job_kind kind = {"fit", supcrtne_job_fit,
                           INPUTS(INPUT_LEAST_DENSITY, INPUT_OMEGA) | 1U << INPUT_DATA, WATER_OF_SOLUTES};
    return call_job(kind, options, db, study, made, error);
}

int supcrtne_refit(const supcrtne_options *options, const supcrtne_db *db, supcrtne_study *study,
                   supcrtne_db **made, supcrtne_error *error)
{
    const job_kind kind = {"refit", supcrtne_job_refit, INPUTS(INPUT_REGION, INPUT_OLD_EOS),
                           WATER_OF_OPTIONS};
    return call_job(kind, options, db, study, made, error);
}

int supcrtne_revise(const supcrtne_options *options, const supcrtne_db *db, supcrtne_study *study,
                    supcrtne_db **made, supcrtne_error *error)
{
    const job_kind kind = {"revise", supcrtne_job_revise,
                           1U << INPUT_BASIS | INPUTS(INPUT_VALUES, INPUT_KEEP), WATER_OF_LABEL};
    return call_job(kind, options, db, study, made, error);
}

/* ---- Results ---- */

const char *supcrtne_study_text(const supcrtne_study *study, const char *key)
{
    if (!study || !study->dielectric || !key)
        return NULL;
    if (strcmp(key, "dielectric") == 0)
        return study->dielectric;
    const sink *text = strcmp(key, "database") == 0   ? &study->found.file
                       : strcmp(key, "warnings") == 0 ? &study->found.warnings
                                                      : NULL;
    return !text ? NULL : text->bytes ? text->bytes : "";
}

const char *supcrtne_study_table(const supcrtne_study *study, int index)
{
    return study && index >= 0 && index < study->found.n_tables ? study->found.tables[index].name : NULL;
}

static const result_table *table_named(const supcrtne_study *study, const char *name)
{
    for (int k = 0; study && name && k < study->found.n_tables; k++)
        if (strcmp(name, study->found.tables[k].name) == 0)
            return &study->found.tables[k];
    return NULL;
}

const char *supcrtne_study_column(const supcrtne_study *study, const char *table, int index)
{
    const result_table *t = table_named(study, table);
    return t && index >= 0 && (size_t)index < t->n_columns
               ? supcrtne_results_text_of(&study->found, t->cells[index])
               : NULL;
}

/* The number of rows; 0 if there is no such column. Its cell in row i is (*first)[i * *step]. */
static size_t find_column(const supcrtne_study *study, const char *table, const char *column,
                          const result_cell **first, size_t *step)
{
    const result_table *t = table_named(study, table);
    for (size_t k = 0; t && column && k < t->n_columns; k++)
        if (strcmp(column, supcrtne_results_text_of(&study->found, t->cells[k])) == 0 &&
            t->n_cells > t->n_columns) {
            *first = t->cells + t->n_columns + k;
            *step = t->n_columns;
            return t->n_cells / t->n_columns - 1;
        }
    return 0;
}

size_t supcrtne_study_numbers(const supcrtne_study *study, const char *table, const char *column,
                              size_t capacity, double *values)
{
    const result_cell *first = NULL;
    size_t step = 0, n = find_column(study, table, column, &first, &step);
    for (size_t i = 0; values && i < n && i < capacity; i++)
        values[i] = first[i * step].number;
    return n;
}

const char *supcrtne_study_cell(const supcrtne_study *study, const char *table, const char *column,
                                size_t row)
{
    const result_cell *first = NULL;
    size_t step = 0, n = find_column(study, table, column, &first, &step);
    return row < n ? supcrtne_results_text_of(&study->found, first[row * step]) : NULL;
}
