/* From a file's bytes to the reader of its form. */
#include "reaction/files/database_read.h"

#include "reaction/files/database_forms.h"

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

bool supcrtne_database_read(database *db, const char *given_name, const void *bytes, size_t size,
                            failure *why)
{
    text_file file;
    if (!decode(given_name, bytes, size, &file, why))
        return false;
    const char *name = supcrtne_database_begin_file(db, file.name);
    size_t records = supcrtne_database_record_count(db), findings = supcrtne_database_finding_count(db);
    if (supcrtne_database_is_direct(&file))
        supcrtne_database_read_direct(db, name, &file);
    else if (supcrtne_database_is_species_table(&file))
        supcrtne_database_read_species_table(db, name, &file);
    else
        supcrtne_database_read_sequential(db, name, &file);
    bool explained = false;
    for (; findings < supcrtne_database_finding_count(db); findings++)
        explained |= supcrtne_database_finding(db, findings)->level == FINDING_ERROR;
    if (supcrtne_database_record_count(db) == records && !explained)
        supcrtne_database_report(db, NULL, 0, "layout", FINDING_ERROR, "it holds no species");
    supcrtne_text_file_free(&file);
    supcrtne_database_end_file(db);
    return !supcrtne_database_exhausted(db) || fail_no_memory(why);
}

bool supcrtne_database_read_set(database *db, const char *name, size_t n, const database_file *files,
                                failure *why)
{
    (void)name;
    for (size_t i = 0; i < n; i++)
        if (!supcrtne_database_read(db, files[i].name, files[i].bytes, files[i].size, why))
            return false;
    return true;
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
