/* The study's keys are the flags, so each value is handed on as it was typed. */
#include "cli/supcrtne/study.h"

#include "cli/common/model_flags.h"
#include "cli/common/reaction_options.h"
#include "cli/common/report.h"
#include "cli/supcrtne/databases.h"
#include "cli/supcrtne/study_report.h"
#include "cli/system/allocate.h"
#include "cli/system/input.h"
#include "text/ascii.h"

#include <stdlib.h>
#include <string.h>

static const char *const settings[] = {"least-density", "free",   "formula", "G",    "S", "V", "Cp",
                                       "omega",         "region", "old-eos", "basis"};
static const char *const files[] = {"data", "values", "keep"};

/* The library names a setting as the place of its fault, and the user is shown the flag. */
static int explain(const supcrtne_error *error)
{
    if (error->status != SUPCRTNE_BAD_OPTIONS)
        return message_error(error);
    size_t length = strcspn(error->message, " :");
    bool is_flag = error->message[length] == ':' && strncmp(error->message, "solute:", length + 1) != 0;
    return message_usage("%s%s", is_flag ? "--" : "", error->message);
}

static int add_file(supcrtne_study *study, const char *key, const char *path)
{
    char *bytes;
    size_t size;
    failure why;
    if (!input_read_bytes(path, &bytes, &size, &why))
        return message_failure(&why);
    supcrtne_error error;
    int status = supcrtne_study_add(study, key, input_name(path), bytes, size, &error);
    free(bytes);
    return status == SUPCRTNE_OK ? STATUS_DONE : message_error(&error);
}

static int set(supcrtne_study *study, const char *key, const char *value)
{
    supcrtne_error error;
    return !value || supcrtne_study_set(study, key, value, &error) == SUPCRTNE_OK ? STATUS_DONE
                                                                                  : explain(&error);
}

static int give_inputs(const arguments *args, supcrtne_study *study)
{
    int status = set(study, "solute", args->n_operands ? args->operands[0] : NULL);
    if (status == STATUS_DONE && argument(args, "correlations"))
        status = set(study, "correlations", "yes");
    for (size_t k = 0; status == STATUS_DONE && k < sizeof settings / sizeof *settings; k++)
        status = set(study, settings[k], argument(args, settings[k]));
    for (size_t k = 0; k < sizeof files / sizeof *files; k++)
        for (size_t i = 0; status == STATUS_DONE && argument_at(args, files[k], i); i++)
            status = add_file(study, files[k], argument_at(args, files[k], i));
    return status;
}

/* Where -o is a database, its suffix says nothing of the report, so --format is read here. */
static int read_format(const arguments *args, table_format *format)
{
    static const char *const names[] = {[TABLE_TEXT] = "text", [TABLE_CSV] = "csv", [TABLE_JSON] = "json"};
    const char *asked = argument(args, "format");
    *format = args->format;
    for (size_t k = 0; asked && k < sizeof names / sizeof *names; k++)
        if (ascii_compare(asked, names[k]) == 0) {
            *format = (table_format)k;
            return STATUS_DONE;
        }
    return asked ? message_usage("--format: unknown value \"%.80s\"; choose from text, csv, json", asked)
                 : STATUS_DONE;
}

static int check_table(const supcrtne_study *study, const char *asked)
{
    char names[256] = "";
    for (int k = 0; supcrtne_study_table(study, k); k++) {
        if (!asked || strcmp(asked, supcrtne_study_table(study, k)) == 0)
            return STATUS_DONE;
        supcrtne_append(names, sizeof names, ", ", "%s", supcrtne_study_table(study, k));
    }
    return message_usage("--table: unknown value \"%.80s\"; choose from %s", asked, names);
}

/* The report goes where it does not mix with the database. */
static int write_results(const arguments *args, const study_command *job, const supcrtne_study *study,
                         table_format format, const provenance *models)
{
    const char *database = supcrtne_study_text(study, "database");
    failure why;
    output *outs[2] = {output_open(args->output_path, &why), NULL};
    bool beside = *database && !output_is_standard(args->output_path);
    if (!outs[0] || (beside && !(outs[1] = output_open(NULL, &why)))) {
        output_discard(outs[0]);
        return message_failure(&why);
    }
    fputs(database, output_stream(outs[0]));
    if (format == TABLE_CSV) {
        char *line = provenance_line(models);
        fprintf(stderr, "%s\n", line);
        free(line);
    }
    FILE *stream = beside ? output_stream(outs[1]) : *database ? stderr : output_stream(outs[0]);
    study_report(stream, format, study, argument(args, "table"), job->hidden, models);
    if (!output_close_all(outs, 2, &why))
        return message_failure(&why);
    for (const char *line = supcrtne_study_text(study, "warnings"), *end; (end = strchr(line, '\n'));
         line = end + 1)
        message("%.*s", (int)(end - line), line);
    return STATUS_DONE;
}

static int run_and_report(const arguments *args, const study_command *job, const supcrtne_options *options,
                          const supcrtne_db *db, supcrtne_study *study, table_format format)
{
    supcrtne_error error;
    if (job->run(options, db, study, NULL, &error) != SUPCRTNE_OK)
        return explain(&error);
    h2o95_options water = args->options;
    h2o95_options_set(&water, "dielectric", supcrtne_study_text(study, "dielectric"));
    provenance models = models_provenance(&water);
    provenance_add(&models, "minerals", supcrtne_options_get(options, "minerals"));
    provenance_add(&models, "database", supcrtne_db_name(db));
    int status = check_table(study, argument(args, "table"));
    if (status == STATUS_DONE)
        status = write_results(args, job, study, format, &models);
    if (status != STATUS_DONE || !args->plot_path)
        return status;
    plot *picture = report_new_plot(job->title, &models);
    study_plot(picture, study);
    return report_plot(args, picture);
}

int study_run(const arguments *args, const study_command *job)
{
    failure why;
    table_format format;
    int status = read_format(args, &format);
    if (status != STATUS_DONE)
        return status;
    supcrtne_options *options = reaction_options_new(args, &why);
    if (!options)
        return message_bad_usage(&why);
    supcrtne_study *study = NULL;
    supcrtne_study_new(&study);
    status = give_inputs(args, allocated(study));
    supcrtne_db *db = status == STATUS_DONE ? databases_load(args, 0) : NULL;
    if (status == STATUS_DONE)
        status = db ? run_and_report(args, job, options, db, study, format) : STATUS_FAILED;
    supcrtne_db_free(db);
    supcrtne_study_free(study);
    supcrtne_options_free(options);
    return status;
}
