/* A job from the command line and its files, and what is said about it. */
#include "cli/supcrtne/job.h"

#include "cli/common/message.h"
#include "cli/common/model_flags.h"
#include "cli/common/reaction_options.h"
#include "cli/supcrtne/job_conditions.h"
#include "cli/system/allocate.h"
#include "cli/system/input.h"
#include "text/ascii.h"

#include <stdlib.h>
#include <string.h>

/* What a reader of the library has said: its error as a failure, or its warning printed. */
static bool take_outcome(const supcrtne_error *error, failure *why)
{
    if (error->status != SUPCRTNE_OK)
        return fail_from_error(why, NULL, error);
    if (*error->message)
        message("%s", error->message);
    return true;
}

bool job_read_con(const char *path, job *work, failure *why)
{
    char *bytes;
    size_t size;
    if (!input_read_bytes(path, &bytes, &size, why))
        return false;
    supcrtne_error error;
    supcrtne_conditions_free(work->conditions);
    work->conditions = NULL;
    supcrtne_conditions_read(input_name(path), bytes, size, &work->conditions, &error);
    free(bytes);
    return take_outcome(&error, why);
}

static void make_room(job *work, size_t n_more)
{
    work->reactions =
        grow(work->reactions, &work->capacity, work->n_reactions + n_more, sizeof(supcrtne_reaction *));
}

void job_add_reaction(job *work, supcrtne_reaction *added)
{
    make_room(work, 1);
    work->reactions[work->n_reactions++] = added;
}

bool job_read_rxn(const char *path, job *work, failure *why)
{
    char *bytes;
    size_t size, count = 0;
    if (!input_read_bytes(path, &bytes, &size, why))
        return false;
    supcrtne_error error;
    int iwet = 0;
    /* Room for a reaction a line saves reading the file twice. */
    size_t room = 1;
    for (size_t k = 0; k < size; k++)
        room += bytes[k] == '\n' || bytes[k] == '\r';
    make_room(work, room);
    supcrtne_reactions_read(work->db, input_name(path), bytes, size, room,
                            work->reactions + work->n_reactions, &count, &iwet, &error);
    free(bytes);
    work->n_reactions += count;
    work->with_water |= iwet != 0;
    return take_outcome(&error, why);
}

/* An operand in Latin-1, which is no UTF-8, is decoded as a file would be. */
static bool read_operand(const char *operand, job *work, failure *why)
{
    supcrtne_reaction *parsed;
    supcrtne_error error;
    text_file decoded;
    if (supcrtne_reaction_parse(work->db, operand, &parsed, &error) == SUPCRTNE_BAD_INPUT &&
        supcrtne_text_decode("", operand, strlen(operand), &decoded, why)) {
        if (decoded.n_lines == 1)
            supcrtne_reaction_parse(work->db, decoded.lines[0], &parsed, &error);
        supcrtne_text_file_free(&decoded);
    }
    if (error.status != SUPCRTNE_OK)
        return fail_from_error(why, NULL, &error);
    job_add_reaction(work, parsed);
    return true;
}

static bool read_reactions(const arguments *args, job *work, failure *why)
{
    for (size_t k = 0; argument_at(args, "rxn", k); k++)
        if (!job_read_rxn(argument_at(args, "rxn", k), work, why))
            return false;
    for (size_t k = 0; k < args->n_operands; k++)
        if (!read_operand(args->operands[k], work, why))
            return false;
    return true;
}

/* The caller frees it. */
static char *equation_of(const supcrtne_reaction *r)
{
    size_t size = supcrtne_reaction_text(r, 0, NULL) + 1;
    char *equation = allocate(size, 1);
    supcrtne_reaction_text(r, size, equation);
    return equation;
}

/* element is NULL without --conserve. */
static bool balance_reaction(job *work, size_t index, const char *element, size_t n_basis, const int *basis,
                             failure *why)
{
    supcrtne_reaction *given = work->reactions[index], *scaled = NULL;
    supcrtne_error error;
    if (!element || supcrtne_reaction_conserve(given, element, &scaled, &error) == SUPCRTNE_OK)
        supcrtne_reaction_balance(scaled ? scaled : given, n_basis, basis, &work->reactions[index], &error);
    supcrtne_reaction_free(scaled);
    if (error.status != SUPCRTNE_OK)
        return fail(why, "reaction %zu, \"%.200s\": %s", index + 1, supcrtne_reaction_title(given),
                    error.message);
    supcrtne_reaction_free(given);

    /* CSV and JSON show only a reaction's title, if it has one. */
    const char *title = supcrtne_reaction_title(work->reactions[index]);
    char *equation = equation_of(work->reactions[index]);
    if (*title && strcmp(equation, title) != 0)
        message("reaction %zu, \"%.200s\", is computed as %s", index + 1, title, equation);
    free(equation);
    return true;
}

static bool balance_reactions(const arguments *args, job *work, failure *why)
{
    int *basis = NULL;
    size_t n_basis = 0, capacity = 0;
    bool done = true;
    const char *names;
    for (size_t k = 0; done && (names = argument_at(args, "basis", k)); k++) {
        size_t room = strlen(names) + 1, count = 0;
        supcrtne_error error;
        basis = grow(basis, &capacity, n_basis + room, sizeof *basis);
        done = supcrtne_species_find_list(work->db, names, room, basis + n_basis, &count, &error) ==
                   SUPCRTNE_OK ||
               fail_from_error(why, "--basis", &error);
        n_basis += count;
    }
    for (size_t k = 0; done && k < work->n_reactions; k++)
        done = balance_reaction(work, k, argument(args, "conserve"), n_basis, basis, why);
    free(basis);
    return done;
}

int job_read_chemistry(const arguments *args, const char *db_flag, job *work)
{
    work->db = databases_load_flag(args, db_flag, 0);
    if (!work->db)
        return STATUS_FAILED;
    failure why;
    if (!job_standard_conditions(args, work->db, &work->conditions, &why))
        return message_bad_usage(&why);
    bool balance = argument(args, "balance") || argument(args, "basis") || argument(args, "conserve");
    if (!read_reactions(args, work, &why) || (balance && !balance_reactions(args, work, &why)))
        return message_failure(&why);
    return STATUS_DONE;
}

static bool read_energy(const char *name, job *work, failure *why)
{
    work->names_energy = name != NULL;
    if (!name || ascii_compare(name, "J") == 0)
        return true;
    work->energy_flag = ascii_compare(name, "kJ") == 0 ? SUPCRTNE_TABLE_KILOJOULES : SUPCRTNE_TABLE_CALORIES;
    return ascii_compare(name, "kJ") == 0 || ascii_compare(name, "cal") == 0 ||
           fail_at(why, "--energy", 0, "\"%.80s\" is not a unit of energy here; give J, kJ or cal", name);
}

/* One row more than a picture takes is enough for it to refuse. */
static bool read_sheet(const arguments *args, job *work, failure *why)
{
    return samples_open(args, work->samples, why) &&
           samples_preview(work->samples, args->plot_path ? JOB_MAX_DRAWN + 1 : 1, &work->conditions, why);
}

int job_from_arguments(const arguments *args, job *work)
{
    failure why;
    *work = (job){.options = reaction_options_new(args, &why),
                  .con_name = argument(args, "con"),
                  .rxn_name = argument(args, "rxn")};
    if (!work->options)
        return message_bad_usage(&why);
    if (args->n_operands == 0 && !work->rxn_name)
        return message_usage("give a reaction, such as \"CALCITE + H+ = Ca+2 + HCO3-\", or --rxn FILE");
    if (argument(args, "from"))
        work->samples = allocate(1, sizeof *work->samples);
    if (!read_energy(argument(args, "energy"), work, &why) ||
        !job_conditions(args, &work->conditions, &why) ||
        (work->samples && !samples_plan(args, work->samples, &why)))
        return message_bad_usage(&why);
    if (work->con_name && !job_read_con(work->con_name, work, &why))
        return message_failure(&why);
    int status = job_read_chemistry(args, argument(args, "new-db") ? "new-db" : "db", work);
    if (status == STATUS_DONE && work->samples && !read_sheet(args, work, &why))
        return message_failure(&why);
    return status;
}

void job_follow_label(const arguments *args, const supcrtne_db *db, h2o95_options *water)
{
    if (!argument(args, "water") && !argument(args, "dielectric") && *supcrtne_db_dielectric(db))
        h2o95_options_set(water, "dielectric", supcrtne_db_dielectric(db));
}

void job_free(job *work)
{
    for (size_t k = 0; k < work->n_reactions; k++)
        supcrtne_reaction_free(work->reactions[k]);
    free(work->reactions);
    if (work->samples)
        sheet_close(&work->samples->file);
    free(work->samples);
    supcrtne_conditions_free(work->conditions);
    supcrtne_db_free(work->db);
    supcrtne_options_free(work->options);
    *work = (job){0};
}

size_t job_size(const job *work)
{
    int shape = supcrtne_conditions_layout(work->conditions);
    size_t size = supcrtne_conditions_axis(work->conditions, 0, NULL, 0, NULL);
    if (shape == SUPCRTNE_GRID || shape == SUPCRTNE_SEARCH)
        size *= supcrtne_conditions_axis(work->conditions, 1, NULL, 0, NULL);
    return size;
}

void job_add_models(const job *work, provenance *models)
{
    const char *phase = supcrtne_options_get(work->options, "phase");
    bool two_databases = work->old && work->old->db;
    if (strcmp(phase, "stable") != 0)
        provenance_add(models, "phase", phase);
    provenance_add(models, "minerals", supcrtne_options_get(work->options, "minerals"));
    if (two_databases)
        provenance_add(models, "old database", supcrtne_db_name(work->old->db));
    provenance_add(models, two_databases ? "new database" : "database", supcrtne_db_name(work->db));
}

provenance job_provenance(const job *work, const h2o95_options *water)
{
    provenance models = models_provenance(water);
    job_add_models(work, &models);
    return models;
}

char *job_reaction_name(const job *work, size_t index, bool in_full)
{
    const char *title = supcrtne_reaction_title(work->reactions[index]);
    char *equation = equation_of(work->reactions[index]);
    if (!*title || strcmp(title, equation) == 0)
        return equation;
    char *name = in_full ? format_text("%s: %s", title, equation) : copy_text(title);
    free(equation);
    return name;
}

void job_warn(const job *work)
{
    size_t size = supcrtne_warnings(work->n_reactions, job_reactions(work), 0, NULL);
    if (size == 0)
        return;
    char *lines = allocate(size + 1, 1);
    supcrtne_warnings(work->n_reactions, job_reactions(work), size + 1, lines);
    for (const char *line = lines, *end; (end = strchr(line, '\n')); line = end + 1)
        message("%.*s", (int)(end - line), line);
    free(lines);
}
