/* The species of a database, a hash table of their names, and its findings. */
#include "reaction/species/database.h"

#include "h2o95.h"
#include "reaction/species/formula.h"
#include "reaction/species/key_table.h"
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
    FINDING_BYTES = 1400,
    MAX_SPELLINGS = 100 /* among more names of one stem, a spelling singles out no substance */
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
    name_keys keys;
    bool own; /* the record is not shared with the base */
} place;

typedef struct {
    place *items;
    size_t n, capacity;
} place_list;

struct database {
    block *blocks;
    pointer_list records, findings;
    place_list places;
    key_table keys; /* the places, counted from 1, by stem, by name and by row. A name may be a former one */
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
    supcrtne_key_table_free(&db->keys);
    supcrtne_name_index_free(db->index);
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
    return &db->places.items[number - 1];
}

void supcrtne_database_end_file(database *db)
{
    supcrtne_name_index_free(db->index);
    db->index = supcrtne_name_index_new(db->places.n);
    db->exhausted |= !db->index;
    for (size_t number = db->places.n; db->index && number > 0; number--)
        supcrtne_name_index_prepend(db->index, place_at(db, number)->record, &place_at(db, number)->keys);
}

const name_index *supcrtne_database_index(const database *db)
{
    return db->index;
}

static uint64_t key_of_stem(const char *stem)
{
    return supcrtne_key_of_text(0, stem);
}

static uint64_t key_of_name(const char *name)
{
    return supcrtne_key_of_text(1, name);
}

static uint64_t key_of_row(const species_row *row)
{
    return supcrtne_key_of_text(key_of_name(row->name), row->state);
}

static bool is_same_row(const species_row *a, const species_row *b)
{
    return a->name && b->name && strcmp(a->name, b->name) == 0 && strcmp(a->state, b->state) == 0;
}

static void file_under(database *db, uint64_t key, size_t number)
{
    db->exhausted |= !supcrtne_key_table_add(&db->keys, key, number);
}

/* former is the record that had the place, or NULL. */
static void file_names(database *db, size_t number, const species *record, const species *former)
{
    if (!former || strcmp(former->name, record->name) != 0)
        file_under(db, key_of_name(record->name), number);
    if (record->row.name && !(former && is_same_row(&former->row, &record->row)))
        file_under(db, key_of_row(&record->row), number);
}

static void add_place(database *db, place fresh)
{
    if (!array_grow(&db->places.items, &db->places.capacity, db->places.n + 1)) {
        db->exhausted = true;
        return;
    }
    db->places.items[db->places.n++] = fresh;
    file_under(db, key_of_stem(fresh.stem), db->places.n);
    file_names(db, db->places.n, fresh.record, NULL);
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
    for (size_t number = 1; number <= base->places.n && !db->exhausted; number++) {
        place shared = *place_at(base, number);
        shared.own = false;
        add_place(db, shared);
    }
    if (!db->exhausted)
        return db;
    supcrtne_database_free(db);
    return NULL;
}

/* Steps through the places with this stem, the latest first; NULL after the last. */
static place *next_place(const database *db, const char *stem, uint64_t key, size_t *cursor)
{
    for (size_t number; (number = supcrtne_key_table_next(&db->keys, key, cursor));)
        if (strcmp(place_at(db, number)->stem, stem) == 0)
            return place_at(db, number);
    return NULL;
}

const species *supcrtne_database_next_with_stem(const database *db, const char *stem, size_t *cursor)
{
    if (*cursor == SIZE_MAX)
        return NULL;
    const place *next = next_place(db, stem, key_of_stem(stem), cursor);
    if (next)
        return next->record;
    *cursor = SIZE_MAX;
    return strcmp(stem, "h2o") == 0 ? supcrtne_species_water() : NULL;
}

/* The latest place of this name; 0 if there is none. */
static size_t number_of_name(const database *db, const char *name)
{
    uint64_t key = key_of_name(name);
    size_t latest = 0;
    for (size_t cursor = 0, number; (number = supcrtne_key_table_next(&db->keys, key, &cursor));)
        if (number > latest && strcmp(place_at(db, number)->record->name, name) == 0)
            latest = number;
    return latest;
}

const species *supcrtne_database_find(const database *db, const char *name)
{
    size_t number = number_of_name(db, name);
    if (number)
        return place_at(db, number)->record;
    return strcmp(name, supcrtne_species_water()->name) == 0 ? supcrtne_species_water() : NULL;
}

/* The first place of the same substance, spelt otherwise in an earlier file. */
static place *respelt_place(const database *db, const species *record, const char *stem)
{
    uint64_t key = key_of_stem(stem);
    size_t cursor = 0, n = 0;
    place *found = NULL;
    for (place *next; (next = next_place(db, stem, key, &cursor));) {
        const species *other = next->record;
        if (++n > MAX_SPELLINGS)
            return NULL;
        if (other->file != record->file && other->kind == record->kind &&
            other->row.liquid == record->row.liquid &&
            supcrtne_composition_same_elements(&other->composition, &record->composition))
            found = next;
    }
    return found;
}

/* The latest place of the same name or row, or else that of another spelling. */
static place *place_to_take(const database *db, const species *record, const char *stem)
{
    size_t latest = number_of_name(db, record->name), cursor = 0;
    uint64_t key = record->row.name ? key_of_row(&record->row) : 0;
    for (size_t number; record->row.name && (number = supcrtne_key_table_next(&db->keys, key, &cursor));) {
        const place *other = place_at(db, number);
        if (number > latest && is_same_row(&other->record->row, &record->row) &&
            strcmp(other->stem, stem) == 0)
            latest = number;
    }
    return latest ? place_at(db, latest) : respelt_place(db, record, stem);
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
    char stem[NAME_STEM_SIZE];
    supcrtne_name_stem(record->name, stem);
    copy->special = supcrtne_special_recognise(record, stem);
    copy->respelt =
        copy->special != SPECIAL_NONE && strcmp(record->name, supcrtne_special_name(copy->special)) != 0;
    place *taken = place_to_take(db, record, stem);
    if (taken && taken->record->file == record->file) {
        *earlier = taken->record;
    } else if (taken) {
        copy->id = taken->record->id;
        file_names(db, (size_t)copy->id, copy, taken->record);
        *taken = (place){copy, taken->stem, supcrtne_name_keys_of(record), true};
    } else {
        copy->id = (int)db->places.n + 1;
        add_place(db, (place){copy, supcrtne_database_keep(db, stem, strlen(stem)),
                              supcrtne_name_keys_of(record), true});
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
