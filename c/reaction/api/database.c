/* The section "Databases" of supcrtne.h. */
#include "reaction/api/database.h"

#include "reaction/api/call.h"
#include "reaction/api/folder.h"
#include "reaction/api/folder_list.h"
#include "reaction/api/handles.h"
#include "reaction/files/dielectric_label.h"
#include "reaction/files/record_layout.h"
#include "text/memory.h"
#include "text/sink.h"

#include <stdlib.h>
#include <string.h>

_Static_assert((int)FINDING_NOTE == SUPCRTNE_LEVEL_NOTE && (int)FINDING_SUSPECT == SUPCRTNE_LEVEL_SUSPECT &&
                   (int)FINDING_ERROR == SUPCRTNE_LEVEL_ERROR,
               "a finding's level is that of the interface");

typedef struct {
    supcrtne_db handle; /* first, so that each can be had from the other */
    supcrtne_db *base;  /* whose records it shares; one of its references, or NULL */
    const char **paths; /* of its own files */
    size_t n_paths, n_earlier_paths;
} layer;

void supcrtne_db_free(supcrtne_db *db)
{
    while (db && atomic_fetch_sub(&db->references, 1) == 1) {
        supcrtne_db *base = ((layer *)db)->base;
        supcrtne_database_free(db->contents);
        free(((layer *)db)->paths);
        free(db);
        db = base;
    }
}

bool supcrtne_db_check_request(int flags, supcrtne_db **db, failure *why)
{
    if (!db)
        return fail_bad_input(why, "db is NULL; give the address of a handle");
    if (flags & ~SUPCRTNE_FOR_AUDIT)
        return fail_bad_input(why, "flags is %d; give 0 or SUPCRTNE_FOR_AUDIT", flags);
    return true;
}

static bool keep_paths(layer *made, size_t n, const database_file *files)
{
    made->paths = supcrtne_allocate(n, sizeof *made->paths);
    if (!made->paths)
        return false;
    for (size_t i = 0; i < n; i++)
        made->paths[i] = supcrtne_database_keep(made->handle.contents, files[i].name, strlen(files[i].name));
    made->n_paths = n;
    return !supcrtne_database_exhausted(made->handle.contents);
}

bool supcrtne_db_lay_over(const supcrtne_db *base, const char *name, size_t n, const database_file *files,
                          int flags, supcrtne_db **db, failure *why)
{
    layer *made = supcrtne_allocate(1, sizeof *made);
    if (!made)
        return fail_no_memory(why);
    atomic_init(&made->handle.references, 1);
    made->base = base ? db_retain(base) : NULL;
    made->n_earlier_paths =
        base ? ((const layer *)base)->n_earlier_paths + ((const layer *)base)->n_paths : 0;
    database *contents = made->handle.contents = supcrtne_database_new(base ? base->contents : NULL);
    bool done = ((contents && keep_paths(made, n, files)) || fail_no_memory(why)) &&
                supcrtne_options_model(NULL, &made->handle.usual, why) &&
                (n > 0 ? supcrtne_database_read_set(contents, name, n, files, why)
                       : supcrtne_database_read_starter(contents, why)) &&
                ((flags & SUPCRTNE_FOR_AUDIT) || supcrtne_database_is_usable(contents, why));
    if (done)
        *db = &made->handle;
    else
        supcrtne_db_free(&made->handle);
    return done;
}

static bool read_files(const supcrtne_db *base, const char *name, size_t n, const char *const *paths,
                       const void *const *bytes, const size_t *sizes, int flags, supcrtne_db **db,
                       failure *why)
{
    if (!name || !*name)
        return fail_bad_input(why, "the database needs a name, for messages");
    if (n == 0 || !paths || !bytes || !sizes)
        return fail_bad_input(why, "give one file or more, each with its path, bytes and size");
    for (size_t i = 0; i < n; i++)
        if (!paths[i] || !*paths[i])
            return fail_bad_input(why, "file %zu needs a path, for messages", i);
        else if (!bytes[i] && sizes[i] > 0)
            return fail_bad_input(why, "bytes is NULL, but size is %zu", sizes[i]);
    database_file *files = supcrtne_allocate(n, sizeof *files);
    if (!files)
        return fail_no_memory(why);
    for (size_t i = 0; i < n; i++)
        files[i] = (database_file){paths[i], bytes[i] ? bytes[i] : "", sizes[i]};
    bool done = supcrtne_db_lay_over(base, name, n, files, flags, db, why);
    free(files);
    return done;
}

int supcrtne_db_read_files(const supcrtne_db *base, const char *name, size_t n, const char *const *paths,
                           const void *const *bytes, const size_t *sizes, int flags, supcrtne_db **db,
                           supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool done = supcrtne_db_check_request(flags, db, &call.why) &&
                read_files(base, name, n, paths, bytes, sizes, flags, db, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_DATABASE, error);
}

int supcrtne_db_read(const supcrtne_db *base, const char *name, const void *bytes, size_t size, int flags,
                     supcrtne_db **db, supcrtne_error *error)
{
    return supcrtne_db_read_files(base, name, 1, &name, &bytes, &size, flags, db, error);
}

static bool read_path(file_set *set, const char *path, failure *why)
{
    if (!*path)
        return fail_as(why, SUPCRTNE_CANNOT_READ, NULL, 0, "the path of the database is empty");
    return supcrtne_is_folder(path) ? supcrtne_folder_read(set, path, why)
                                    : supcrtne_file_set_read(set, NULL, path, why);
}

int supcrtne_db_open(const supcrtne_db *base, const char *path, int flags, supcrtne_db **db,
                     supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    file_set set = {0};
    bool done = supcrtne_db_check_request(flags, db, &call.why) &&
                (!path || read_path(&set, path, &call.why)) &&
                supcrtne_db_lay_over(base, path, set.n, set.files, flags, db, &call.why);
    supcrtne_file_set_free(&set);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_DATABASE, error);
}

const char *supcrtne_db_file(const supcrtne_db *db, int index)
{
    if (!db || index < 0)
        return NULL;
    const layer *in = (const layer *)db;
    while ((size_t)index < in->n_earlier_paths)
        in = (const layer *)in->base;
    size_t own = (size_t)index - in->n_earlier_paths;
    return own < in->n_paths ? in->paths[own] : NULL;
}

const char *supcrtne_db_name(const supcrtne_db *db)
{
    return db ? supcrtne_database_name(db->contents) : NULL;
}

const char *supcrtne_db_dielectric(const supcrtne_db *db)
{
    int label = db ? supcrtne_database_label(db->contents) : NO_LABEL;
    return label == NO_LABEL ? "" : h2o95_option_name("dielectric", label);
}

size_t supcrtne_db_summary(const supcrtne_db *db, size_t capacity, char *text)
{
    sink out = supcrtne_sink_fixed(text, capacity);
    if (!db)
        return 0;
    const database *contents = db->contents;
    size_t records = supcrtne_database_record_count(contents);
    size_t sections[N_SECTIONS] = {0}, levels[FINDING_ERROR + 1] = {0};
    for (size_t i = 0; i < records; i++)
        sections[supcrtne_record_section(supcrtne_database_record(contents, i))]++;
    for (size_t i = 0; i < supcrtne_database_finding_count(contents); i++)
        levels[supcrtne_database_finding(contents, i)->level]++;
    supcrtne_sink_print(&out, "%zu records with %zu names: ", records, supcrtne_database_size(contents));
    supcrtne_sink_print(&out, "%zu minerals (%zu, %zu, %zu and %zu by section), ",
                        records - sections[SECTION_GAS] - sections[SECTION_AQUEOUS], sections[0], sections[1],
                        sections[2], sections[3]);
    supcrtne_sink_print(&out, "%zu gases, %zu aqueous species. ", sections[SECTION_GAS],
                        sections[SECTION_AQUEOUS]);
    supcrtne_sink_print(&out, "Errors %zu, suspect %zu, notes %zu.", levels[FINDING_ERROR],
                        levels[FINDING_SUSPECT], levels[FINDING_NOTE]);
    return out.size;
}

/* A finding shares the very text of its record's name, which tells it from another record of that name. */
static int species_of_finding(const database *db, const finding *fault)
{
    const species *s = supcrtne_database_find(db, fault->name);
    return s && s->name == fault->name ? s->id : -1;
}

size_t supcrtne_db_audit(const supcrtne_db *db, size_t capacity, supcrtne_finding *findings)
{
    size_t n = db ? supcrtne_database_finding_count(db->contents) : 0;
    for (size_t i = 0; findings && i < n && i < capacity; i++) {
        const finding *fault = supcrtne_database_finding(db->contents, i);
        findings[i] = (supcrtne_finding){.level = (int)fault->level,
                                         .species = species_of_finding(db->contents, fault),
                                         .line = (int)fault->line,
                                         .file = fault->file,
                                         .name = fault->name,
                                         .topic = fault->topic,
                                         .text = fault->text};
    }
    return n;
}
