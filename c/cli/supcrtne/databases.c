/* What the subcommands that take a database share. */
#include "cli/supcrtne/databases.h"

#include "cli/common/message.h"
#include "cli/common/units.h"
#include "cli/supcrtne/download.h"
#include "cli/system/allocate.h"
#include "cli/system/file.h"
#include "cli/system/input.h"
#include "cli/system/output.h"
#include "cli/system/process.h"
#include "text/ascii.h"

#include <stdlib.h>
#include <string.h>

/* Of a database that the library has read from the disk, so that no output replaces one of its files. */
static supcrtne_db *opened(int status, supcrtne_db *db, const supcrtne_error *error)
{
    if (status != SUPCRTNE_OK)
        message_error(error);
    for (int i = 0; supcrtne_db_file(db, i); i++)
        input_remember(supcrtne_db_file(db, i));
    return db;
}

supcrtne_db *databases_open_named(const supcrtne_db *base, const char *name, int flags)
{
    name = supcrtne_catalogue_text(name, "name");
    char *folder = NULL;
    supcrtne_db *db = NULL;
    bool built_in = supcrtne_catalogue_size(name, 0) == 0;
    if (built_in || ((folder = download_folder()) && download_missing(folder, name))) {
        supcrtne_error error;
        int status = supcrtne_catalogue_open(base, name, folder, flags, &db, &error);
        db = opened(status, db, &error);
    }
    free(folder);
    return db;
}

static supcrtne_db *open_folder(const supcrtne_db *base, const char *path, int flags)
{
    supcrtne_db *db = NULL;
    supcrtne_error error;
    int status = supcrtne_db_open(base, path, flags, &db, &error);
    return opened(status, db, &error);
}

/* For an absent file that looks like a name, as slop16.dat and slop17 do. */
static void point_to_names(const char *path)
{
    char *stem = copy_span(path, strcspn(path, "."));
    const char *name = supcrtne_catalogue_text(stem, "name");
    if (name)
        message("the name %s, with no suffix, stands for the published database", name);
    else if (*stem && strcmp(stem, file_base_name(path)) == 0)
        message("nor is it a name that \"supcrtne databases\" lists");
    free(stem);
}

static supcrtne_db *open_file(const supcrtne_db *base, const char *path, int flags)
{
    char *bytes;
    size_t size;
    failure why;
    if (!input_read_bytes(path, &bytes, &size, &why)) {
        message_failure(&why);
        if (!file_exists(path))
            point_to_names(path);
        return NULL;
    }
    supcrtne_db *db = NULL;
    supcrtne_error error;
    if (supcrtne_db_read(base, path, bytes, size, flags, &db, &error) != SUPCRTNE_OK)
        message_error(&error);
    free(bytes);
    return db;
}

/* A file or a folder wins over a name. NULL after printing an error. */
static supcrtne_db *lay_over(const supcrtne_db *base, const char *given, int flags)
{
    if (!given)
        return databases_open_named(base, "starter", flags);
    process_expect_megabytes();
    if (supcrtne_catalogue_text(given, "name") && !file_exists(given))
        return databases_open_named(base, given, flags);
    return file_is_folder(given) ? open_folder(base, given, flags) : open_file(base, given, flags);
}

supcrtne_finding *databases_findings(const supcrtne_db *db, size_t *n)
{
    *n = supcrtne_db_audit(db, 0, NULL);
    supcrtne_finding *findings = allocate(*n, sizeof *findings);
    supcrtne_db_audit(db, *n, findings);
    return findings;
}

static void warn_of_whole_files(const supcrtne_db *db)
{
    size_t n;
    supcrtne_finding *findings = databases_findings(db, &n);
    for (const supcrtne_finding *fault = findings; fault < findings + n; fault++)
        if (fault->level == SUPCRTNE_LEVEL_SUSPECT && !*fault->name)
            message("%s:%d: warning: %s", fault->file, fault->line, fault->text);
    free(findings);
}

supcrtne_db *databases_load_flag(const arguments *args, const char *flag_name, int flags)
{
    supcrtne_db *db = NULL;
    for (size_t i = 0;; i++) {
        /* The last file answers for all, so that a missing file is reported before a malformed record. */
        bool last = !argument_at(args, flag_name, i + 1);
        supcrtne_db *base = db;
        db = lay_over(base, argument_at(args, flag_name, i), last ? flags : SUPCRTNE_FOR_AUDIT);
        supcrtne_db_free(base);
        if (!db || last)
            break;
    }
    if (db && !(flags & SUPCRTNE_FOR_AUDIT))
        warn_of_whole_files(db);
    return db;
}

supcrtne_db *databases_load(const arguments *args, int flags)
{
    return databases_load_flag(args, "db", flags);
}

int databases_energy(const arguments *args, double *energy)
{
    const char *name = argument(args, "energy");
    if (name && ascii_compare(name, "J") != 0 && ascii_compare(name, "cal") != 0)
        return message_usage("--energy: \"%s\" is not a unit of energy here; give J or cal", name);
    if (name)
        *energy = ascii_compare(name, "J") == 0 ? 1 : JOULES_PER_CALORIE;
    return STATUS_DONE;
}

/* The report's last line. */
static void print_summary(const char *report)
{
    const char *end = strrchr(report, '\n'), *start = end;
    while (start > report && start[-1] != '\n')
        start--;
    message("%.*s", (int)(end - start), start);
}

bool databases_write(const arguments *args, const char *text, const char *report, failure *why)
{
    const char *report_path = argument(args, "report");
    bool database_on_stdout = output_is_standard(args->output_path);
    bool report_on_stderr = database_on_stdout && (!report_path || strcmp(report_path, "-") == 0);
    bool has_report_file = !report_on_stderr && (*report || report_path);
    output *outs[2] = {output_open(args->output_path, why), NULL};
    if (!outs[0] || (has_report_file && !(outs[1] = output_open(report_path, why)))) {
        output_discard(outs[0]);
        return false;
    }
    fputs(text, output_stream(outs[0]));
    fputs(report, outs[1] ? output_stream(outs[1]) : stderr);
    if (!output_close_all(outs, 2, why))
        return false;
    if (*report && report_path && !report_on_stderr)
        print_summary(report);
    return true;
}
