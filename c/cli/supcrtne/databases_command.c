/* supcrtne databases: the catalogue, and which of its databases are here. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/supcrtne/databases.h"
#include "cli/supcrtne/download.h"
#include "cli/system/allocate.h"
#include "cli/system/file.h"
#include "cli/system/input.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    size_t n_files, size;
    const char *here; /* yes, no, partly or changed */
} listed_database;

static bool is_published(const char *place, const char *name, int file)
{
    char *bytes;
    size_t size;
    failure why;
    bool same = input_read_bytes(place, &bytes, &size, &why) &&
                supcrtne_catalogue_check(name, file, bytes, size, NULL) == SUPCRTNE_OK;
    free(bytes);
    return same;
}

static listed_database look_for(const char *folder, const char *name)
{
    listed_database found = {.name = name};
    size_t present = 0, changed = 0;
    for (int file = 0; supcrtne_catalogue_size(name, file) > 0; file++) {
        char *place = download_place(folder, name, file);
        found.n_files++;
        found.size += supcrtne_catalogue_size(name, file);
        if (file_exists(place)) {
            present++;
            changed += !is_published(place, name, file);
        }
        free(place);
    }
    found.here = changed ? "changed" : present == found.n_files ? "yes" : present ? "partly" : "no";
    return found;
}

static const char *const text_keys[] = {"contents", "source", "licence", "citation"};

static int write_table(const arguments *args, const listed_database *list, size_t n)
{
    static const table_column columns[] = {{.header = "name", .style = COLUMN_WORDS},
                                           {.header = "here", .style = COLUMN_WORDS},
                                           {.header = "files"},
                                           {.header = "bytes"},
                                           {.header = "contents", .style = COLUMN_WORDS},
                                           {.header = "source", .style = COLUMN_WORDS},
                                           {.header = "licence", .style = COLUMN_WORDS},
                                           {.header = "citation", .style = COLUMN_WORDS}};
    report result;
    int status = report_begin(&result, args, columns, sizeof columns / sizeof *columns, NULL);
    if (status != STATUS_DONE)
        return status;
    for (const listed_database *each = list; each < list + n; each++) {
        table_text(result.table, each->name);
        table_text(result.table, each->here);
        table_number(result.table, (double)each->n_files);
        table_number(result.table, (double)each->size);
        for (size_t k = 0; k < sizeof text_keys / sizeof *text_keys; k++)
            table_text(result.table, supcrtne_catalogue_text(each->name, text_keys[k]));
    }
    return report_end(&result);
}

/* As a table, the citations would make its lines too wide to read. */
static int write_paragraphs(const arguments *args, const char *folder, const listed_database *list, size_t n)
{
    failure why;
    output *out = output_open(args->output_path, &why);
    if (!out)
        return message_failure(&why);
    FILE *stream = output_stream(out);
    for (const listed_database *each = list; each < list + n; each++) {
        fprintf(stream, "%-9s %s", each->name, supcrtne_catalogue_text(each->name, "contents"));
        if (each->n_files > 0)
            fprintf(stream, " (%zu kB)", (each->size + 500) / 1000);
        fprintf(stream, "\n%10s%-9s %s\n", "", "here", each->here);
        for (size_t k = 1; k < sizeof text_keys / sizeof *text_keys; k++)
            fprintf(stream, "%10s%-9s %s\n", "", text_keys[k],
                    supcrtne_catalogue_text(each->name, text_keys[k]));
        fputc('\n', stream);
    }
    fprintf(stream, "Give a name to --db. It is downloaded at first use, and kept in %s\n", folder);
    return output_close(out, &why) ? STATUS_DONE : message_failure(&why);
}

static bool is_asked_for(const arguments *args, const char *name)
{
    for (size_t i = 0; argument_at(args, "fetch", i); i++)
        if (strcmp(supcrtne_catalogue_text(argument_at(args, "fetch", i), "name"), name) == 0)
            return true;
    return !argument(args, "fetch");
}

static int list_databases(const arguments *args, const char *folder)
{
    size_t n = 0, capacity = 0;
    listed_database *list = NULL;
    for (int i = 0; supcrtne_catalogue_name(i); i++)
        if (is_asked_for(args, supcrtne_catalogue_name(i))) {
            list = grow(list, &capacity, n + 1, sizeof *list);
            list[n++] = look_for(folder, supcrtne_catalogue_name(i));
        }
    int status =
        args->format == TABLE_TEXT ? write_paragraphs(args, folder, list, n) : write_table(args, list, n);
    free(list);
    return status;
}

static int run(const arguments *args)
{
    supcrtne_error error;
    for (size_t i = 0; argument_at(args, "fetch", i); i++)
        if (!supcrtne_catalogue_text(argument_at(args, "fetch", i), "name")) {
            /* The library's refusal lists the names. */
            supcrtne_catalogue_check(argument_at(args, "fetch", i), 0, NULL, 0, &error);
            return message_usage("--fetch: %s", error.message);
        }
    for (size_t i = 0; argument_at(args, "fetch", i); i++) {
        supcrtne_db *db = databases_open_named(NULL, argument_at(args, "fetch", i), 0);
        if (!db)
            return STATUS_FAILED;
        supcrtne_db_free(db);
    }
    char *folder = download_folder();
    int status = folder ? list_databases(args, folder) : STATUS_FAILED;
    free(folder);
    return status;
}

static const flag flags[] = {
    {"fetch", 0, "NAME", "download this one now, and list it alone; may be repeated", true}, {0}};

const command databases_command = {
    .name = "databases",
    .summary = "list the published databases that --db knows by name, or download one",
    .usage = "[--fetch NAME]",
    .description = "Each is downloaded once with curl, checked by SHA-256, and kept in the folder "
                   "SUPCRTNE_DATA (default: "
                   "supcrtne in your cache folder). SUPCRTNE_MIRROR is an address that serves the same paths "
                   "as that folder "
                   "holds; with it, no other host is contacted.",
    .examples = "supcrtne databases\nsupcrtne databases --fetch slop16 --fetch slop98",
    .flags = flags,
    .common = COMMON_TABLE,
    .run = run};
