/* From a file's bytes to the reader of its form. */
#include "reaction/files/database_read.h"

#include "reaction/files/database_forms.h"
#include "reaction/files/obigt_link.h"
#include "reaction/files/obigt_read.h"
#include "text/memory.h"

#include <stdlib.h>
#include <string.h>

/* The direct-access form is one line too long to decode, so it is cut into records first. If an editor has
 * saved it in another encoding, that can be done only afterwards. */
static bool decode(const char *name, const char *bytes, size_t size, text_file *file, failure *why)
{
    sink lines = {0};
    if (size > TEXT_MAX_BYTES || !supcrtne_database_unfold_direct(bytes, size, &lines)) {
        if (!supcrtne_text_decode(name, bytes, size, file, why))
            return false;
        if (file->n_lines == 0 ||
            !supcrtne_database_unfold_direct(file->lines[0], strlen(file->lines[0]), &lines))
            return true;
        supcrtne_text_file_free(file);
    }
    bool done =
        lines.failed ? fail_no_memory(why) : supcrtne_text_decode(name, lines.bytes, lines.size, file, why);
    free(lines.bytes);
    return done;
}

static bool holds(const database_file *given, const char *text)
{
    const char *bytes = given->bytes;
    size_t length = strlen(text), size = given->size <= TEXT_MAX_BYTES ? given->size : 0;
    for (size_t i = 0; i + length <= size; i++)
        if (bytes[i] == text[0] && memcmp(bytes + i, text, length) == 0)
            return true;
    return false;
}

/* For a file that yields no species: false, with what it is, if it is another program's database. */
static bool check_not_foreign(const database_file *given, failure *why)
{
    bool yaml = (given->size > 8 && memcmp(given->bytes, "Species:", 8) == 0) || holds(given, "\nSpecies:");
    const char *program = holds(given, "\"substances\"")         ? "ThermoFun"
                          : yaml || holds(given, "\"Species\":") ? "Reaktoro"
                                                                 : NULL;
    return !program || fail_at(why, given->name, 0,
                               "it is a database of %s, which is not read. Most of those are conversions of "
                               "the databases slop98, slop07, slop16 and spronsbl; give one of these by name",
                               program);
}

static bool read_supcrt_form(database *db, const database_file *given, const text_file *file, failure *why)
{
    const char *name = supcrtne_database_begin_file(db, file->name);
    size_t records = supcrtne_database_record_count(db), findings = supcrtne_database_finding_count(db);
    if (supcrtne_database_is_direct(file))
        supcrtne_database_read_direct(db, name, file);
    else if (supcrtne_database_is_species_table(file))
        supcrtne_database_read_species_table(db, name, file);
    else
        supcrtne_database_read_sequential(db, name, file);
    if (supcrtne_database_record_count(db) > records)
        return true;
    bool explained = false;
    for (; findings < supcrtne_database_finding_count(db); findings++)
        explained |= supcrtne_database_finding(db, findings)->level == FINDING_ERROR;
    if (!explained)
        supcrtne_database_report(db, NULL, 0, "layout", FINDING_ERROR, "it holds no species");
    return check_not_foreign(given, why);
}

static bool open_file(database *db, const database_file *given, text_file *file, obigt_table *table,
                      failure *why)
{
    if (!decode(given->name, given->bytes, given->size, file, why)) {
        if (why->status != FAILURE_NO_MEMORY)
            check_not_foreign(given, why);
        return false;
    }
    *table = supcrtne_obigt_table_open(db, file);
    return !table->no_memory || fail_no_memory(why);
}

/* CSV tables that follow each other are read together. */
static bool read_files(database *db, size_t n, const database_file *given, text_file *files,
                       obigt_table *tables, failure *why)
{
    for (size_t i = 0; i < n; i++)
        if (!open_file(db, &given[i], &files[i], &tables[i], why))
            return false;
    for (size_t i = 0, end; i < n; i = end) {
        for (end = i; end < n && tables[end].form != OBIGT_NONE;)
            end++;
        if (end > i && !supcrtne_obigt_read(db, end - i, tables + i))
            return fail_no_memory(why);
        if (end == i && !read_supcrt_form(db, &given[end++], &files[i], why))
            return supcrtne_database_exhausted(db) && fail_no_memory(why);
    }
    return supcrtne_obigt_link(db) || fail_no_memory(why);
}

bool supcrtne_database_read_set(database *db, const char *name, size_t n, const database_file *given,
                                failure *why)
{
    const char *before = supcrtne_database_name(db);
    text_file *files = supcrtne_allocate(n, sizeof *files);
    obigt_table *tables = supcrtne_allocate(n, sizeof *tables);
    bool done = files && tables ? read_files(db, n, given, files, tables, why) : fail_no_memory(why);
    for (size_t i = 0; files && tables && i < n; i++) {
        supcrtne_obigt_table_close(&tables[i]);
        supcrtne_text_file_free(&files[i]);
    }
    free(files);
    free(tables);
    if (!done)
        return false;
    supcrtne_database_rename(db, before, name);
    supcrtne_database_end_file(db);
    return !supcrtne_database_exhausted(db) || fail_no_memory(why);
}

bool supcrtne_database_read(database *db, const char *name, const void *bytes, size_t size, failure *why)
{
    return supcrtne_database_read_set(db, name, 1, &(database_file){name, bytes, size}, why);
}

bool supcrtne_database_read_starter(database *db, failure *why)
{
    return supcrtne_database_read(db, DATABASE_STARTER_NAME, supcrtne_starter_table_text,
                                  supcrtne_starter_table_size, why);
}

bool supcrtne_database_is_usable(const database *db, failure *why)
{
    for (size_t i = 0; i < supcrtne_database_finding_count(db); i++) {
        const finding *fault = supcrtne_database_finding(db, i);
        if (fault->level == FINDING_ERROR)
            return fail_at(why, fault->file, (size_t)fault->line, "%s%s%s", fault->name,
                           *fault->name ? ": " : "", fault->text);
    }
    return true;
}
