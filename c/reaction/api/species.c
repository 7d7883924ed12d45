/* The section "Species" of supcrtne.h: ids, and finding them. */
#include "reaction/api/call.h"
#include "reaction/api/handles.h"
#include "reaction/species/electron.h"
#include "reaction/species/filter.h"
#include "reaction/species/name_index.h"

int supcrtne_species_count(const supcrtne_db *db)
{
    return db ? (int)supcrtne_database_size(db->contents) + 1 : 0;
}

const species *supcrtne_species_of(const supcrtne_db *db, int id)
{
    if (db && id == ELECTRON_ID)
        return supcrtne_name_index_electron(supcrtne_database_index(db->contents));
    if (id < 0 || id >= supcrtne_species_count(db))
        return NULL;
    return id == 0 ? supcrtne_species_water() : supcrtne_database_species(db->contents, (size_t)id - 1);
}

int supcrtne_species_id(const supcrtne_db *db, const species *s)
{
    return s && supcrtne_species_of(db, s->id) == s ? s->id : -1;
}

static bool find(const supcrtne_db *db, const char *name, int *id, failure *why)
{
    if (!db || !name || !id)
        return fail_bad_input(why, "%s is NULL", !db ? "db" : !name ? "name" : "species");
    const species *s = supcrtne_database_match(db->contents, name, ANY_KIND);
    if (s)
        *id = s->id;
    else
        supcrtne_database_explain_miss(db->contents, name, ANY_KIND, why->cause, sizeof why->cause);
    return s != NULL;
}

int supcrtne_species_find(const supcrtne_db *db, const char *name, int *species, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool done = find(db, name, species, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_NO_SUCH_SPECIES, error);
}

static bool select_ids(const supcrtne_db *db, const char *key, const char *value, size_t *n, int *ids,
                       failure *why)
{
    if (!key || !value || !n)
        return fail_bad_input(why, "%s is NULL", !key ? "key" : !value ? "value" : "n");
    if (*n > 0 && (!db || !ids))
        return fail_bad_input(why, "%s is NULL", !db ? "db" : "species");
    for (size_t i = 0; i < *n; i++)
        if (!supcrtne_species_of(db, ids[i]))
            return fail_as(why, SUPCRTNE_NO_SUCH_SPECIES, NULL, 0,
                           "no species has the id %d; ids run from 0 to %d", ids[i],
                           supcrtne_species_count(db) - 1);
    species_filter filter;
    if (!supcrtne_filter_read(db ? db->contents : NULL, key, value, &filter, why))
        return false;
    size_t kept = 0;
    for (size_t i = 0; i < *n; i++)
        if (supcrtne_filter_keeps(&filter, supcrtne_species_of(db, ids[i])))
            ids[kept++] = ids[i];
    *n = kept;
    return true;
}

int supcrtne_species_select(const supcrtne_db *db, const char *key, const char *value, size_t *n,
                            int *species, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool done = select_ids(db, key, value, n, species, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_INPUT, error);
}
