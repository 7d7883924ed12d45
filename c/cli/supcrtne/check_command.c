/* supcrtne check: audit a database. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/supcrtne/databases.h"
#include "reaction/files/database_read.h"
#include "reaction/files/record_layout.h"

#include <stdlib.h>

static const char *const level_names[] = {"note", "suspect", "error"};

static void write_finding(table_writer *table, const finding *fault)
{
    table_text(table, fault->file);
    table_number(table, (double)fault->line);
    table_text(table, fault->name);
    table_text(table, level_names[fault->level]);
    table_text(table, fault->topic);
    table_text(table, fault->text);
}

/* In the text form a finding is a line that starts with file:line, which editors can follow. */
static void write_line(table_writer *table, FILE *stream, const finding *fault)
{
    if (table)
        write_finding(table, fault);
    else
        fprintf(stream, "%s:%ld: %s: %s: %s%s%s\n", fault->file, fault->line, level_names[fault->level],
                fault->topic, fault->name, *fault->name ? ": " : "", fault->text);
}

static void summarise(const database *db, const size_t levels[], char *text, size_t size)
{
    size_t count[N_SECTIONS] = {0};
    for (size_t i = 0; i < supcrtne_database_record_count(db); i++)
        count[supcrtne_record_section(supcrtne_database_record(db, i))]++;
    snprintf(
        text, size,
        "%zu records with %zu names: %zu minerals (%zu, %zu, %zu and %zu by section), %zu gases, %zu aqueous "
        "species. Errors %zu, suspect %zu, notes %zu.",
        supcrtne_database_record_count(db), supcrtne_database_size(db),
        count[0] + count[1] + count[2] + count[3], count[0], count[1], count[2], count[3], count[SECTION_GAS],
        count[SECTION_AQUEOUS], levels[FINDING_ERROR], levels[FINDING_SUSPECT], levels[FINDING_NOTE]);
}

static int begin(report *result, const arguments *args, const provenance *models)
{
    static const table_column columns[] = {
        {.header = "file", .style = COLUMN_WORDS},    {.header = "line"},
        {.header = "species", .style = COLUMN_WORDS}, {.header = "level", .style = COLUMN_WORDS},
        {.header = "topic", .style = COLUMN_WORDS},   {.header = "finding", .style = COLUMN_WORDS}};
    if (args->format != TABLE_TEXT)
        return report_begin(result, args, columns, sizeof columns / sizeof *columns, models);
    failure why;
    *result = (report){.out = output_open(args->output_path, &why)};
    if (!result->out)
        return message_failure(&why);
    char *line = provenance_line(models);
    fprintf(output_stream(result->out), "%s\n", line);
    free(line);
    return STATUS_DONE;
}

static int list_findings(const arguments *args, const database *db)
{
    provenance models = {.program = message_program()};
    provenance_add(&models, "database", supcrtne_database_name(db));
    report result;
    int status = begin(&result, args, &models);
    if (status != STATUS_DONE)
        return status;
    size_t levels[FINDING_ERROR + 1] = {0};
    for (size_t i = 0; i < supcrtne_database_finding_count(db); i++) {
        write_line(result.table, output_stream(result.out), supcrtne_database_finding(db, i));
        levels[supcrtne_database_finding(db, i)->level]++;
    }
    failure why;
    summarise(db, levels, why.cause, sizeof why.cause);
    if (result.table) {
        status = report_end(&result);
        message("%s", why.cause);
    } else {
        fprintf(output_stream(result.out), "%s\n", why.cause);
        status = output_close(result.out, &why) ? STATUS_DONE : message_failure(&why);
    }
    for (size_t i = 0; status == STATUS_DONE && i < supcrtne_database_finding_count(db); i++)
        if (supcrtne_database_finding(db, i)->level == FINDING_ERROR) {
            supcrtne_database_describe_error(supcrtne_database_finding(db, i), &why);
            status = message_failure(&why);
        }
    return status;
}

static int run(const arguments *args)
{
    size_t n_paths;
    const char **paths = databases_paths(args, &n_paths);
    failure why;
    database *db = supcrtne_database_load_for_audit(paths, n_paths, &why);
    free(paths);
    int status = db ? list_findings(args, db) : message_failure(&why);
    supcrtne_database_free(db);
    return status;
}

static const flag flags[] = {DATABASE_FLAG, {0}};

const command check_command = {
    .name = "check",
    .summary = "audit a database: damaged numbers, duplicates, charges, G against H and S, filler",
    .usage = "--db FILE",
    .description =
        "A note does not affect results. A suspect record is used, and tables that use it say so.\n"
        "An error makes the file unusable, and the exit status 1.",
    .examples =
        "supcrtne check --db slop07.dat\nsupcrtne check --db slop16.dat --db mine.dat -o findings.csv",
    .flags = flags,
    .common = COMMON_TABLE,
    .run = run};
