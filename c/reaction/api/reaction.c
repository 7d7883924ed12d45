/* Reactions: making them from text, ids or a file, balancing them, and reading them back. */
#include "reaction/api/reaction.h"

#include "reaction/api/call.h"
#include "reaction/calc/balance.h"
#include "reaction/calc/equation.h"
#include "reaction/calc/row_flags.h"
#include "reaction/files/rxn_file.h"
#include "text/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_SPECIES_GIVEN = 1000000 /* a larger count is a negative one from Fortran, or was never set */
};

/* ---- Checks of arguments ---- */

static bool is_given(const void *pointer, const char *name, failure *why)
{
    return pointer || fail_bad_input(why, "%s is NULL", name);
}

static bool check_text(const char *text, const char *name, failure *why)
{
    if (!is_given(text, name, why))
        return false;
    size_t size = strlen(text);
    if (size > TEXT_MAX_LINE_BYTES)
        return fail_bad_input(why, "the %s is longer than the limit of %d bytes", name, TEXT_MAX_LINE_BYTES);
    for (size_t at = 0, length; at < size; at += length) {
        uint32_t code;
        length = supcrtne_text_character(text + at, size - at, &code);
        if (length == 0)
            return fail_bad_input(why, "byte %zu of the %s is not valid UTF-8", at + 1, name);
    }
    return true;
}

static bool species_of_id(const supcrtne_db *db, int id, const species **s, failure *why)
{
    *s = supcrtne_species_of(db, id);
    return *s ||
           fail_as(why, SUPCRTNE_NO_SUCH_SPECIES, NULL, 0, "no species has the id %d; ids run from 0 to %d",
                   id, supcrtne_species_count(db) - 1);
}

/* ---- Making reactions ---- */

bool supcrtne_reaction_adopt(const supcrtne_db *db, reaction *contents, supcrtne_reaction **handle,
                             failure *why)
{
    supcrtne_reaction *made = supcrtne_allocate(1, sizeof *made);
    if (!made)
        return fail_no_memory(why);
    *made = (supcrtne_reaction){.db = db_retain(db), .contents = *contents};
    for (mineral_variant variant = MINERALS_CONSISTENT; variant <= MINERALS_ORIGINAL; variant++) {
        made->rules[variant] = supcrtne_row_rules_prepare(&made->contents, variant);
        made->flags[variant] = supcrtne_reaction_flags(&made->contents, variant);
    }
    *contents = (reaction){0};
    *handle = made;
    return true;
}

int supcrtne_reaction_parse(const supcrtne_db *db, const char *equation, supcrtne_reaction **handle,
                            supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    failure *why = &call.why;
    reaction parsed = {0};
    bool done = is_given(db, "db", why) && is_given(handle, "reaction", why) &&
                check_text(equation, "equation", why) &&
                supcrtne_equation_parse(equation, db->contents, &parsed, why) &&
                supcrtne_reaction_adopt(db, &parsed, handle, why);
    supcrtne_reaction_clear(&parsed);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_EQUATION, error);
}

static bool build_from_ids(const supcrtne_db *db, size_t n, const int *ids, const double *coefficients,
                           reaction *r, failure *why)
{
    if (n == 0 || n > MAX_SPECIES_GIVEN)
        return fail_bad_input(why, "n is %zu; a reaction has 1 to %d terms", n, MAX_SPECIES_GIVEN);
    if (!is_given(ids, "species", why) || !is_given(coefficients, "coefficients", why))
        return false;
    for (size_t i = 0; i < n; i++) {
        reaction_term term = {.coefficient = coefficients[i]};
        if (!species_of_id(db, ids[i], &term.species, why) || !supcrtne_reaction_check_term(term, why))
            return false;
        if (!supcrtne_reaction_add_term(r, term.species, term.coefficient))
            return fail_no_memory(why);
    }
    r->title = supcrtne_reaction_equation(r);
    return r->title || fail_no_memory(why);
}

int supcrtne_reaction_new(const supcrtne_db *db, size_t n, const int *ids, const double *coefficients,
                          supcrtne_reaction **handle, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    failure *why = &call.why;
    reaction built = {0};
    bool done = is_given(db, "db", why) && is_given(handle, "reaction", why) &&
                build_from_ids(db, n, ids, coefficients, &built, why) &&
                supcrtne_reaction_adopt(db, &built, handle, why);
    supcrtne_reaction_clear(&built);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_INPUT, error);
}

void supcrtne_reaction_free(supcrtne_reaction *handle)
{
    if (!handle)
        return;
    supcrtne_reaction_clear(&handle->contents);
    supcrtne_db_free(handle->db);
    free(handle);
}

/* ---- Files of reactions, and lists of species ---- */

/* Stores all n handles, or none. */
static bool make_handles(const supcrtne_db *db, reaction *contents, size_t n, supcrtne_reaction **handles,
                         failure *why)
{
    supcrtne_reaction **made = supcrtne_allocate(n, sizeof(supcrtne_reaction *));
    if (!made)
        return fail_no_memory(why);
    bool done = true;
    for (size_t i = 0; done && i < n; i++)
        done = supcrtne_reaction_adopt(db, &contents[i], &made[i], why);
    for (size_t i = 0; i < n; i++)
        if (done)
            handles[i] = made[i];
        else
            supcrtne_reaction_free(made[i]);
    free(made);
    return done;
}

int supcrtne_reactions_read(const supcrtne_db *db, const char *name, const void *bytes, size_t size,
                            size_t capacity, supcrtne_reaction **reactions, size_t *count, int *iwet,
                            supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    failure *why = &call.why;
    text_file file = {0};
    reaction_list list = {0};
    bool asks_for_water = false;
    bool done = is_given(db, "db", why) && is_given(count, "count", why) &&
                (size == 0 || is_given(bytes, "bytes", why)) &&
                (capacity == 0 || is_given(reactions, "reactions", why)) &&
                supcrtne_text_decode(name ? name : "reactions", size ? bytes : "", size, &file, why) &&
                supcrtne_rxn_parse(&file, db->contents, &list, &asks_for_water, why) &&
                make_handles(db, list.items, list.n < capacity ? list.n : capacity, reactions, why);
    if (done)
        *count = list.n;
    if (done && iwet)
        *iwet = asks_for_water;
    supcrtne_reaction_list_free(&list);
    supcrtne_text_file_free(&file);
    int status = supcrtne_call_end(&call, done, SUPCRTNE_BAD_EQUATION, error);
    if (done && error && *why->cause) {
        error->line = (int)why->line;
        supcrtne_print(error->message, sizeof error->message, "%s: warning: %s", why->place, why->cause);
    }
    return status;
}

int supcrtne_species_find_list(const supcrtne_db *db, const char *names, size_t capacity, int *ids,
                               size_t *count, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    failure *why = &call.why;
    reaction found = {0};
    bool done = is_given(db, "db", why) && is_given(count, "count", why) &&
                (capacity == 0 || is_given(ids, "species", why)) &&
                check_text(names, "list of species", why) &&
                supcrtne_equation_parse_names(names, db->contents, &found, why);
    for (size_t i = 0; done && i < found.n_terms && i < capacity; i++)
        ids[i] = supcrtne_species_id(db, found.terms[i].species);
    if (done)
        *count = found.n_terms;
    supcrtne_reaction_clear(&found);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_INPUT, error);
}

/* ---- Balance ---- */

int supcrtne_reaction_check(const supcrtne_reaction *handle, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    failure *why = &call.why;
    bool done = is_given(handle, "reaction", why) &&
                supcrtne_balance_check(&handle->contents, why->cause, sizeof why->cause) < BALANCE_UNBALANCED;
    return supcrtne_call_end(&call, done, SUPCRTNE_UNBALANCED, error);
}

static bool balance_with_ids(const supcrtne_reaction *handle, size_t n, const int *ids, reaction *balanced,
                             failure *why)
{
    if (n > MAX_SPECIES_GIVEN)
        return fail_bad_input(why, "n_basis is %zu, above the limit of %d", n, MAX_SPECIES_GIVEN);
    const species **basis = supcrtne_allocate(n, sizeof(const species *));
    bool done = basis || fail_no_memory(why);
    for (size_t i = 0; done && i < n; i++)
        done = species_of_id(handle->db, ids[i], &basis[i], why);
    done = done && supcrtne_balance(&handle->contents, handle->db->contents, basis, n, balanced, why);
    free(basis);
    return done;
}

int supcrtne_reaction_balance(const supcrtne_reaction *handle, size_t n_basis, const int *basis,
                              supcrtne_reaction **balanced, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    failure *why = &call.why;
    reaction completed = {0};
    bool done = is_given(handle, "reaction", why) && is_given(balanced, "balanced", why) &&
                (n_basis == 0 || is_given(basis, "basis", why)) &&
                balance_with_ids(handle, n_basis, basis, &completed, why) &&
                supcrtne_reaction_adopt(handle->db, &completed, balanced, why);
    supcrtne_reaction_clear(&completed);
    return supcrtne_call_end(&call, done, SUPCRTNE_UNBALANCED, error);
}

int supcrtne_reaction_conserve(const supcrtne_reaction *handle, const char *element,
                               supcrtne_reaction **scaled, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    failure *why = &call.why;
    reaction made = {0};
    bool done = is_given(handle, "reaction", why) && is_given(scaled, "scaled", why) &&
                check_text(element, "element", why) &&
                supcrtne_balance_conserve(&handle->contents, element, &made, why) &&
                supcrtne_reaction_adopt(handle->db, &made, scaled, why);
    supcrtne_reaction_clear(&made);
    return supcrtne_call_end(&call, done, SUPCRTNE_UNBALANCED, error);
}

/* ---- Reading a reaction back. NULL has no terms and no text ---- */

size_t supcrtne_reaction_terms(const supcrtne_reaction *handle, size_t capacity, int *ids,
                               double *coefficients)
{
    size_t n = handle ? handle->contents.n_terms : 0;
    for (size_t i = 0; i < n && i < capacity; i++) {
        const reaction_term *term = &handle->contents.terms[i];
        if (ids)
            ids[i] = supcrtne_species_id(handle->db, term->species);
        if (coefficients)
            coefficients[i] = term->coefficient;
    }
    return n;
}

size_t supcrtne_reaction_text(const supcrtne_reaction *handle, size_t capacity, char *text)
{
    api_call call;
    supcrtne_call_begin(&call);
    sink out = supcrtne_sink_fixed(text, text ? capacity : 0);
    if (handle)
        supcrtne_reaction_write(&out, &handle->contents);
    supcrtne_call_end(&call, true, SUPCRTNE_OK, NULL);
    return out.size;
}

const char *supcrtne_reaction_title(const supcrtne_reaction *handle)
{
    return handle ? handle->contents.title : NULL;
}
