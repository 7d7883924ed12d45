/* The species of a database, a hash table of their names, and its findings. */
#include "reaction/species/database.h"

#include "h2o95.h"
#include "reaction/species/formula.h"
#include "reaction/species/name.h"
#include "reaction/species/name_index.h"
#include "reaction/species/special.h"
#include "text/memory.h"
#include "text/sink.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    BLOCK_BYTES = 1 << 18,
    FINDING_BYTES = 1400
};

/* Records and texts are cut from blocks, so that they never move and are freed together. */
typedef struct block {
    struct block *previous;
    size_t used, size;
    max_align_t bytes[];
} block;

typedef struct {
    void **items;
    size_t n, capacity;
} pointer_list;

/* A place in the list of species in use. */
typedef struct {
    species *record;
    const char *stem;
    bool own;    /* the record is not shared with the base */
    size_t next; /* the next place in its bucket, counted from 1; 0 ends the chain */
} place;

struct database {
    block *blocks;
    pointer_list records, places, findings;
    size_t *buckets, n_buckets;
    const char *name, *file;
    name_index *index;
    const struct keyed_table *keyed;
    int label, fitted_with; /* the last label of any file, and that of the present file */
    bool exhausted;
};

void *supcrtne_database_reserve(database *db, size_t size)
{
    size = (size + sizeof(max_align_t) - 1) / sizeof(max_align_t) * sizeof(max_align_t);
    if (!db->blocks || db->blocks->used + size > db->blocks->size) {
        size_t room = size > BLOCK_BYTES ? size : BLOCK_BYTES;
        block *fresh = malloc(sizeof *fresh + room);
        if (!fresh) {
            db->exhausted = true;
            return NULL;
        }
        *fresh = (block){.previous = db->blocks, .size = room};
        db->blocks = fresh;
    }
    db->blocks->used += size;
    return (char *)db->blocks->bytes + db->blocks->used - size;
}

static bool append_pointer(database *db, pointer_list *list, void *item)
{
    if (!item || !array_grow(&list->items, &list->capacity, list->n + 1)) {
        db->exhausted = true;
        return false;
    }
    list->items[list->n++] = item;
    return true;
}

/* Appends a copy of the item, and returns the copy. */
static void *append(database *db, pointer_list *list, const void *item, size_t size)
{
    void *copy = supcrtne_database_reserve(db, size);
    return append_pointer(db, list, copy) ? memcpy(copy, item, size) : NULL;
}

void supcrtne_database_free(database *db)
{
    if (!db)
        return;
    while (db->blocks) {
        block *previous = db->blocks->previous;
        free(db->blocks);
        db->blocks = previous;
    }
    free(db->records.items);
    free(db->places.items);
    free(db->findings.items);
    free(db->buckets);
    free(db->index);
    free(db);
}

bool supcrtne_database_exhausted(const database *db)
{
    return db->exhausted;
}

const char *supcrtne_database_keep(database *db, const char *text, size_t length)
{
    char *copy = supcrtne_database_reserve(db, length + 1);
    if (!copy)
        return "";
    memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

static const char *keep_joined(database *db, const char *first, const char *separator, const char *second)
{
    size_t size = strlen(first) + strlen(separator) + strlen(second) + 1;
    char *text = supcrtne_database_reserve(db, size);
    if (!text)
        return "";
    supcrtne_print(text, size, "%s%s%s", first, *first ? separator : "", second);
    return text;
}

const char *supcrtne_database_begin_file(database *db, const char *name)
{
    db->file = supcrtne_database_keep(db, name, strlen(name));
    db->fitted_with = H2O95_DIELECTRIC_JN91;
    db->name = keep_joined(db, db->name, " + ", name);
    return db->file;
}

void supcrtne_database_resume_file(database *db, const char *file)
{
    db->file = file;
}

void supcrtne_database_rename(database *db, const char *before, const char *name)
{
    db->name = keep_joined(db, before, " + ", name);
}

const struct keyed_table *supcrtne_database_keyed(const database *db)
{
    return db->keyed;
}

void supcrtne_database_set_keyed(database *db, const struct keyed_table *tables)
{
    db->keyed = tables;
}

static place *place_at(const database *db, size_t number)
{
    return db->places.items[number - 1];
}

void supcrtne_database_end_file(database *db)
{
    free(db->index);
    db->index = supcrtne_name_index_new(db->places.n);
    db->exhausted |= !db->index;
    for (size_t number = 1; db->index && number <= db->places.n; number++)
        supcrtne_name_index_add(db->index, place_at(db, number)->record);
}

const name_index *supcrtne_database_index(const database *db)
{
    return db->index;
}

/* FNV-1a. */
static size_t *bucket_of(const database *db, const char *stem)
{
    uint64_t hash = 14695981039346656037u;
    for (; *stem; stem++)
        hash = (hash ^ (unsigned char)*stem) * 1099511628211u;
    return &db->buckets[(hash ^ hash >> 32) & (db->n_buckets - 1)];
}

static void link_place(database *db, size_t number)
{
    size_t *bucket = bucket_of(db, place_at(db, number)->stem);
    place_at(db, number)->next = *bucket;
    *bucket = number;
}

static bool make_room(database *db)
{
    if (db->places.n < db->n_buckets)
        return true;
    size_t n_buckets = db->n_buckets ? 4 * db->n_buckets : 1024;
    size_t *buckets = supcrtne_allocate(n_buckets, sizeof *buckets);
    if (!buckets) {
        db->exhausted = true;
        return false;
    }
    free(db->buckets);
    db->buckets = buckets;
    db->n_buckets = n_buckets;
    for (size_t number = 1; number <= db->places.n; number++)
        link_place(db, number);
    return true;
}

static bool add_place(database *db, species *record, const char *stem, bool own)
{
    place fresh = {.record = record, .stem = stem, .own = own};
    if (!make_room(db) || !append(db, &db->places, &fresh, sizeof fresh))
        return false;
    link_place(db, db->places.n);
    return true;
}

/* A record changes only while its own file is read, so those of the base can be shared. */
database *supcrtne_database_new(const database *base)
{
    database *db = supcrtne_allocate(1, sizeof *db);
    if (!db)
        return NULL;
    db->name = base ? base->name : "";
    db->file = "";
    db->label = base ? base->label : -1;
    if (!base)
        return db;
    db->keyed = base->keyed;
    for (size_t i = 0; i < base->records.n && !db->exhausted; i++)
        append_pointer(db, &db->records, base->records.items[i]);
    for (size_t i = 0; i < base->findings.n && !db->exhausted; i++)
        append_pointer(db, &db->findings, base->findings.items[i]);
    for (size_t number = 1; number <= base->places.n && !db->exhausted; number++)
        add_place(db, place_at(base, number)->record, place_at(base, number)->stem, false);
    if (!db->exhausted)
        return db;
    supcrtne_database_free(db);
    return NULL;
}

/* The next place with this stem after the given one, or the first after 0; 0 if there is none. */
static size_t next_place(const database *db, const char *stem, size_t after)
{
    if (db->n_buckets == 0)
        return 0;
    size_t number = after ? place_at(db, after)->next : *bucket_of(db, stem);
    while (number && strcmp(place_at(db, number)->stem, stem) != 0)
        number = place_at(db, number)->next;
    return number;
}

const species *supcrtne_database_next_with_stem(const database *db, const char *stem, size_t *cursor)
{
    if (*cursor == SIZE_MAX)
        return NULL;
    *cursor = next_place(db, stem, *cursor);
    if (*cursor)
        return place_at(db, *cursor)->record;
    *cursor = SIZE_MAX;
    return strcmp(stem, "h2o") == 0 ? supcrtne_species_water() : NULL;
}

const species *supcrtne_database_find(const database *db, const char *name)
{
    char stem[NAME_STEM_SIZE];
    supcrtne_name_stem(name, stem);
    size_t cursor = 0;
    const species *s = supcrtne_database_next_with_stem(db, stem, &cursor);
    while (s && strcmp(s->name, name) != 0)
        s = supcrtne_database_next_with_stem(db, stem, &cursor);
    return s;
}

static bool is_same_row(const species_row *a, const species_row *b)
{
    return a->name && b->name && strcmp(a->name, b->name) == 0 && strcmp(a->state, b->state) == 0;
}

/* The place of the same name, or else of the same substance spelt otherwise in an earlier file. */
static place *place_to_take(const database *db, const species *record, const char *stem)
{
    place *respelt = NULL;
    for (size_t number = next_place(db, stem, 0); number; number = next_place(db, stem, number)) {
        const species *other = place_at(db, number)->record;
        if (strcmp(other->name, record->name) == 0 || is_same_row(&other->row, &record->row))
            return place_at(db, number);
        if (other->file != record->file && other->kind == record->kind &&
            other->row.liquid == record->row.liquid &&
            supcrtne_composition_same_elements(&other->composition, &record->composition))
            respelt = place_at(db, number);
    }
    return respelt;
}

species *supcrtne_database_add(database *db, const species *record, species **earlier)
{
    *earlier = NULL;
    species *copy = append(db, &db->records, record, sizeof *record);
    if (!copy)
        return NULL;
    char plain[FORMULA_SIZE];
    supcrtne_formula_write_plain(&record->composition, plain);
    copy->plain = supcrtne_database_keep(db, plain, strlen(plain));
    copy->fitted_with = record->row.dew_only ? H2O95_DIELECTRIC_DEW : db->fitted_with;
    copy->special = supcrtne_special_recognise(record);
    copy->respelt =
        copy->special != SPECIAL_NONE && strcmp(record->name, supcrtne_special_name(copy->special)) != 0;
    char stem[NAME_STEM_SIZE];
    supcrtne_name_stem(record->name, stem);
    place *taken = place_to_take(db, record, stem);
    if (taken && taken->record->file == record->file) {
        *earlier = taken->record;
    } else if (taken) {
        copy->id = taken->record->id;
        taken->record = copy;
        taken->own = true;
    } else {
        copy->id = (int)db->places.n + 1;
        add_place(db, copy, supcrtne_database_keep(db, stem, strlen(stem)), true);
    }
    return copy;
}

species *supcrtne_database_amend(database *db, const species *in_use)
{
    place *at = place_at(db, (size_t)in_use->id);
    if (!at->own) {
        species *copy = supcrtne_database_reserve(db, sizeof *copy);
        if (!copy)
            return NULL;
        at->record = memcpy(copy, in_use, sizeof *copy);
        at->own = true;
    }
    db->file = in_use->file;
    return at->record;
}

void supcrtne_database_report(database *db, species *s, long line, const char *topic, finding_level level,
                              const char *format, ...)
{
    char text[FINDING_BYTES];
    va_list values;
    va_start(values, format);
    sink out = supcrtne_sink_fixed(text, sizeof text);
    supcrtne_sink_print_list(&out, format, values);
    va_end(values);
    finding fresh = {db->file, line,  s ? s->name : "",
                     topic,    level, supcrtne_database_keep(db, text, strlen(text))};
    append(db, &db->findings, &fresh, sizeof fresh);
    if (s && level == FINDING_SUSPECT && (!s->suspect || strlen(s->suspect) < FINDING_BYTES))
        s->suspect = keep_joined(db, s->suspect ? s->suspect : "", ", and ", text);
}

size_t supcrtne_database_size(const database *db)
{
    return db->places.n;
}

const species *supcrtne_database_species(const database *db, size_t index)
{
    return place_at(db, index + 1)->record;
}

size_t supcrtne_database_record_count(const database *db)
{
    return db->records.n;
}

const species *supcrtne_database_record(const database *db, size_t index)
{
    return db->records.items[index];
}

size_t supcrtne_database_finding_count(const database *db)
{
    return db->findings.n;
}

const finding *supcrtne_database_finding(const database *db, size_t index)
{
    return db->findings.items[index];
}

const char *supcrtne_database_name(const database *db)
{
    return db->name;
}

int supcrtne_database_label(const database *db)
{
    return db->label;
}

void supcrtne_database_set_label(database *db, int dielectric)
{
    db->label = db->fitted_with = dielectric;
}

species_family supcrtne_database_family(const database *db)
{
    return db->records.n ? supcrtne_database_record(db, 0)->family : FAMILY_SUPCRT92;
}
