/* Activities by name, for the reactions of a table. */
#include "reaction/api/table_activities.h"

#include "reaction/api/call.h"
#include "reaction/api/handles.h"
#include "text/memory.h"

#include <string.h>

static bool has_term(const reaction *r, const species *s)
{
    for (size_t k = 0; k < r->n_terms; k++)
        if (r->terms[k].species == s)
            return true;
    return false;
}

/* Those of the old database follow the others. */
static size_t count_reactions(const supcrtne_table *table)
{
    return table->reactions.list.n + table->old_reactions.list.n;
}

static const reaction *reaction_at(const supcrtne_table *table, size_t k, const supcrtne_db **db)
{
    bool is_old = k >= table->reactions.list.n;
    const held_reactions *side = is_old ? &table->old_reactions : &table->reactions;
    k -= is_old ? table->reactions.list.n : 0;
    *db = side->dbs[k];
    return &side->list.items[k];
}

static bool add_species(const supcrtne_table *table, const species *s, activity *a, failure *why)
{
    if (supcrtne_activity_of(&table->activities, s))
        return fail(why, "the activity of %s is given twice%s", s->name,
                    s->special == SPECIAL_PROTON ? ", and pH is one way to give it" : "");
    if (!supcrtne_array_grow((void *)&a->species, &a->capacity, a->n_species + 1, sizeof(species *)))
        return fail_no_memory(why);
    a->species[a->n_species++] = s;
    return true;
}

/* Of two databases, one that knows the name is enough: what the other then lacks is listed later. */
static bool find_species(const supcrtne_table *table, const char *name, activity *a, bool *is_used,
                         failure *why)
{
    const supcrtne_db *db, *last = NULL;
    const species *s = NULL;
    for (size_t k = 0; k < count_reactions(table); k++) {
        const reaction *r = reaction_at(table, k, &db);
        if (db != last) {
            supcrtne_error error;
            int id, status = supcrtne_species_find(db, name, &id, &error);
            s = status == SUPCRTNE_OK ? supcrtne_species_of(db, id) : NULL;
            if (!s)
                supcrtne_failure_set(why, status, NULL, 0, "%s", error.message);
            if (status == SUPCRTNE_NO_MEMORY || (s && !add_species(table, s, a, why)))
                return false;
            last = db;
        }
        *is_used |= has_term(r, s);
    }
    return a->n_species > 0 || !last;
}

static bool copy_values(const supcrtne_table *table, const char *name, size_t n, const double *values,
                        double sign, activity *a, failure *why)
{
    size_t n_states = supcrtne_conditions_size(&table->conditions->contents);
    if (n != 1 && n != n_states)
        return fail(why, "%.80s has %zu values; give 1, or one for each of the %zu states", name, n,
                    n_states);
    a->logs = supcrtne_allocate(n, sizeof *a->logs);
    if (!a->logs)
        return fail_no_memory(why);
    for (a->n_logs = 0; a->n_logs < n; a->n_logs++) {
        if (isinf(values[a->n_logs]))
            return fail(why, "values[%zu] of %.80s is infinite", a->n_logs, name);
        a->logs[a->n_logs] = sign * values[a->n_logs];
    }
    return true;
}

static bool add_activity(supcrtne_table *table, const char *name, size_t n, const double *values,
                         bool *is_used, failure *why)
{
    if (!table || !name || !values)
        return fail(why, "%s is NULL", !table ? "table" : !name ? "name" : "values");
    if (table->has_started)
        return fail(why, "the table has given out rows; set its activities before the first");
    activity_list *list = &table->activities;
    activity a = {0};
    bool is_pH = strcmp(name, "pH") == 0;
    bool done = copy_values(table, name, n, values, is_pH ? -1 : 1, &a, why) &&
                find_species(table, is_pH ? "H+" : name, &a, is_used, why) &&
                (array_grow(&list->items, &list->capacity, list->n + 1) || fail_no_memory(why));
    if (done)
        list->items[list->n++] = a;
    else
        supcrtne_activity_clear(&a);
    return done;
}

int supcrtne_table_activity(supcrtne_table *table, const char *name, size_t n, const double *values,
                            supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool is_used = false, done = add_activity(table, name, n, values, &is_used, &call.why);
    int status = supcrtne_call_end(&call, done, SUPCRTNE_BAD_INPUT, error);
    if (done && !is_used && error)
        supcrtne_print(error->message, sizeof error->message,
                       "warning: no reaction has %.200s, so its activity is not used",
                       strcmp(name, "pH") == 0 ? "H+" : name);
    return status;
}

/* Names hold no blanks, so the list is searched as text. */
static void list_once(const char *name, char *names, size_t capacity)
{
    size_t length = strlen(name);
    for (const char *at = names; (at = strstr(at, name)) && *at; at++)
        if ((at == names || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return;
    supcrtne_append(names, capacity, "  ", "%s", name);
}

bool supcrtne_table_has_activities(const supcrtne_table *table, failure *why)
{
    char names[1024] = "";
    const supcrtne_db *db;
    for (size_t k = 0; table->activities.n > 0 && k < count_reactions(table); k++) {
        const reaction *r = reaction_at(table, k, &db);
        for (size_t term = 0; term < r->n_terms; term++)
            if (supcrtne_activity_is_lacking(&table->activities, &r->terms[term]))
                list_once(r->terms[term].species->name, names, sizeof names);
    }
    return !*names || fail(why, "each solute and gas needs a log activity, and these have none: %s", names);
}

int supcrtne_table_check(const supcrtne_table *table, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool done = table ? supcrtne_table_has_activities(table, &call.why) : fail(&call.why, "table is NULL");
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_INPUT, error);
}
