/* supcrtne check: audit a database. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/supcrtne/databases.h"

#include <stdlib.h>

static const char *const level_names[] = {"note", "suspect", "error"};

static void write_finding(table_writer *table, const supcrtne_finding *fault)
{
    table_text(table, fault->file);
    table_number(table, (double)fault->line);
    table_text(table, fault->name);
    table_text(table, level_names[fault->level]);
    table_text(table, fault->topic);
    table_text(table, fault->text);
}

/* In the text form a finding is a line that starts with file:line, which editors can follow. */
static void write_line(table_writer *table, FILE *stream, const supcrtne_finding *fault)
{
    if (table)
        write_finding(table, fault);
    else
        fprintf(stream, "%s:%d: %s: %s: %s%s%s\n", fault->file, fault->line, level_names[fault->level],
                fault->topic, fault->name, *fault->name ? ": " : "", fault->text);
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

static int list_findings(const arguments *args, const supcrtne_db *db, const supcrtne_finding *findings,
                         size_t n)
{
    provenance models = {.program = message_program()};
    provenance_add(&models, "database", supcrtne_db_name(db));
    report result;
    int status = begin(&result, args, &models);
    if (status != STATUS_DONE)
        return status;
    for (size_t i = 0; i < n; i++)
        write_line(result.table, output_stream(result.out), &findings[i]);
    char summary[512];
    supcrtne_db_summary(db, sizeof summary, summary);
    if (result.table) {
        status = report_end(&result);
        message("%s", summary);
        return status;
    }
    failure why;
    fprintf(output_stream(result.out), "%s\n", summary);
    return output_close(result.out, &why) ? STATUS_DONE : message_failure(&why);
}

static int report_error(const supcrtne_finding *fault)
{
    failure why;
    supcrtne_failure_set(&why, FAILURE_USUAL, fault->file, (size_t)fault->line, "%s%s%s", fault->name,
                         *fault->name ? ": " : "", fault->text);
    return message_failure(&why);
}

static int run(const arguments *args)
{
    supcrtne_db *db = databases_load(args, SUPCRTNE_FOR_AUDIT);
    if (!db)
        return STATUS_FAILED;
    size_t n;
    supcrtne_finding *findings = databases_findings(db, &n);
    int status = list_findings(args, db, findings, n);
    for (size_t i = 0; status == STATUS_DONE && i < n; i++)
        if (findings[i].level == SUPCRTNE_LEVEL_ERROR)
            status = report_error(&findings[i]);
    free(findings);
    supcrtne_db_free(db);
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
    .examples = "supcrtne check --db slop07\nsupcrtne check --db slop16 --db mine.dat -o findings.csv",
    .flags = flags,
    .common = COMMON_TABLE,
    .run = run};
