/* The section "Databases" of supcrtne.h. This is the only file of the library that opens a file. */
#include "reaction/api/call.h"
#include "reaction/api/handles.h"
#include "reaction/files/database_read.h"
#include "reaction/files/record_layout.h"
#include "text/memory.h"
#include "text/sink.h"
#include "text/text.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

_Static_assert((int)FINDING_NOTE == SUPCRTNE_LEVEL_NOTE && (int)FINDING_SUSPECT == SUPCRTNE_LEVEL_SUSPECT &&
                   (int)FINDING_ERROR == SUPCRTNE_LEVEL_ERROR,
               "a finding's level is that of the interface");

typedef struct {
    supcrtne_db handle; /* first, so that each can be had from the other */
    supcrtne_db *base;  /* whose records it shares; one of its references, or NULL */
} layer;

void supcrtne_db_free(supcrtne_db *db)
{
    while (db && atomic_fetch_sub(&db->references, 1) == 1) {
        supcrtne_db *base = ((layer *)db)->base;
        supcrtne_database_free(db->contents);
        free(db);
        db = base;
    }
}

static bool check_request(int flags, supcrtne_db **db, failure *why)
{
    if (!db)
        return fail_bad_input(why, "db is NULL; give the address of a handle");
    if (flags & ~SUPCRTNE_FOR_AUDIT)
        return fail_bad_input(why, "flags is %d; give 0 or SUPCRTNE_FOR_AUDIT", flags);
    return true;
}

/* With no name, it is the starter table. */
static bool lay_over(const supcrtne_db *base, const char *name, const void *bytes, size_t size, int flags,
                     supcrtne_db **db, failure *why)
{
    layer *made = supcrtne_allocate(1, sizeof *made);
    if (!made)
        return fail_no_memory(why);
    atomic_init(&made->handle.references, 1);
    made->base = base ? db_retain(base) : NULL;
    database *contents = made->handle.contents = supcrtne_database_new(base ? base->contents : NULL);
    bool done = (contents || fail_no_memory(why)) &&
                (name ? supcrtne_database_read(contents, name, bytes, size, why)
                      : supcrtne_database_read_starter(contents, why)) &&
                ((flags & SUPCRTNE_FOR_AUDIT) || supcrtne_database_is_usable(contents, why));
    if (done)
        *db = &made->handle;
    else
        supcrtne_db_free(&made->handle);
    return done;
}

int supcrtne_db_read(const supcrtne_db *base, const char *name, const void *bytes, size_t size, int flags,
                     supcrtne_db **db, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool done = check_request(flags, db, &call.why) &&
                ((name && *name) || fail_bad_input(&call.why, "the database needs a name, for messages")) &&
                (bytes || size == 0 || fail_bad_input(&call.why, "bytes is NULL, but size is %zu", size)) &&
                lay_over(base, name, bytes ? bytes : "", size, flags, db, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_DATABASE, error);
}

/* strerror follows the locale, and is not safe among threads. */
static bool cannot(const char *verb, const char *path, int code, failure *why)
{
    if (code == ENOMEM)
        return fail_no_memory(why);
    const char *cause = code == ENOENT    ? "No such file or directory"
                        : code == EACCES  ? "Permission denied"
                        : code == EISDIR  ? "Is a directory"
                        : code == ENOTDIR ? "Not a directory"
                        : code == EMFILE  ? "Too many open files"
                                          : NULL;
    if (cause)
        return fail_as(why, SUPCRTNE_CANNOT_READ, path, 0, "cannot %s: %s", verb, cause);
    return fail_as(why, SUPCRTNE_CANNOT_READ, path, 0, "cannot %s: error %d of the system", verb, code);
}

/* The caller frees *bytes, after a failure too. */
static bool read_stream(FILE *stream, const char *path, char **bytes, size_t *size, failure *why)
{
    enum {
        LEAST_READ = 1 << 16
    };
    size_t capacity = 0;
    while (!feof(stream)) {
        if (!array_grow(bytes, &capacity, *size + LEAST_READ))
            return fail_no_memory(why);
        *size += fread(*bytes + *size, 1, capacity - *size, stream);
        if (ferror(stream))
            return cannot("read", path, errno, why);
        if (*size > TEXT_MAX_BYTES)
            return fail_at(why, path, 0, "larger than the limit of %d MiB; split it", TEXT_MAX_BYTES >> 20);
    }
    return true;
}

static bool open_over(const supcrtne_db *base, const char *path, int flags, supcrtne_db **db, failure *why)
{
    if (!path)
        return lay_over(base, NULL, NULL, 0, flags, db, why);
    if (!*path)
        return fail_as(why, SUPCRTNE_CANNOT_READ, NULL, 0, "the path of the database is empty");
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return cannot("open", path, errno, why);
    char *bytes = NULL;
    size_t size = 0;
    bool done = read_stream(stream, path, &bytes, &size, why);
    fclose(stream);
    done = done && lay_over(base, path, bytes, size, flags, db, why);
    free(bytes);
    return done;
}

int supcrtne_db_open(const supcrtne_db *base, const char *path, int flags, supcrtne_db **db,
                     supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool done = check_request(flags, db, &call.why) && open_over(base, path, flags, db, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_DATABASE, error);
}

const char *supcrtne_db_name(const supcrtne_db *db)
{
    return db ? supcrtne_database_name(db->contents) : NULL;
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
