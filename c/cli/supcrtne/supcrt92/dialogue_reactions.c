/* The dialogue's questions for typed reactions: a title, then a coefficient and a name on each line. */
#include "cli/supcrtne/supcrt92/typed_input.h"

#include "cli/system/allocate.h"
#include "reaction/api/reaction.h"
#include "reaction/calc/balance.h"
#include "text/number.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define BLANKS " \t"

/* The name ends at the first blank, unless the whole rest of the line is a name, as "aspartic acid,cr" is. */
static const species *match(const database *db, char *name)
{
    const species *whole = supcrtne_database_find(db, name);
    name[strcspn(name, BLANKS)] = '\0';
    return whole ? whole : supcrtne_database_match(db, name, ANY_KIND);
}

/* Says what is wrong at once, and counts it in *n_unknown. Returns false if memory runs out. */
static bool add_species(const database *db, reaction *r, double coefficient, const char *text,
                        size_t *n_unknown)
{
    char *copy = copy_text(text), *name = supcrtne_text_trim(copy), miss[1024];
    const species *found = match(db, name);
    if (!found) {
        supcrtne_database_explain_miss(db, name, ANY_KIND, miss, sizeof miss);
        ask_print(" Left out: %s", miss);
        ++*n_unknown;
    }
    free(copy);
    return !found || supcrtne_reaction_add_term(r, found, coefficient);
}

/* A coefficient of 0 ends the species. After unknown names, entry goes on up to another 0. */
static bool ask_species(asker *ask, const database *db, reaction *r)
{
    ask_print(" Give \"coefficient name\" for each species, negative for reactants. End with: 0 done");
    size_t n_unknown = 0;
    for (const char *line; ask_line(ask, NULL, &line);) {
        double coefficient = 0;
        line += strspn(line, BLANKS);
        size_t length = strcspn(line, BLANKS);
        if (strspn(line, "+-.0123456789") != length ||
            !supcrtne_number_parse_span(line, length, &coefficient)) {
            ask_print(" Left out: a line starts with a plain number, as in: -1 CALCITE");
        } else if (coefficient != 0) {
            if (!add_species(db, r, coefficient, line + length, &n_unknown))
                return fail_no_memory(&ask->why);
        } else if (n_unknown > 0) {
            ask_print(" %zu of the names were not found. Give those species again, or none. End with: 0 done",
                      n_unknown);
            n_unknown = 0;
        } else {
            return true;
        }
    }
    return false;
}

static void show(const reaction *r)
{
    char *equation = supcrtne_reaction_equation(r), lack[1024];
    ask_print("   %s", equation ? equation : "");
    if (r->n_terms > 0 && supcrtne_balance_check(r, lack, sizeof lack) >= BALANCE_UNBALANCED)
        ask_print(" Warning: %s.", lack);
    free(equation);
}

static bool ask_title(asker *ask, size_t number, size_t count, reaction *r)
{
    const char *line;
    ask_print(" Title of reaction %zu of %zu:", number, count);
    if (!ask_line(ask, NULL, &line))
        return false;
    char *title = copy_text(line);
    bool done = supcrtne_reaction_set_title(r, supcrtne_text_trim(title));
    free(title);
    return done || fail_no_memory(&ask->why);
}

static bool ask_reaction(asker *ask, const database *db, reaction *r)
{
    for (bool correct = false; !correct;) {
        r->n_terms = 0;
        if (!ask_species(ask, db, r))
            return false;
        show(r);
        if (!ask_yes_no(ask, " Is that correct? (y/n)", &correct))
            return false;
        if (correct && r->n_terms == 0) {
            supcrtne_failure_set(&ask->why, FAILURE_USUAL, ask->source.name, ask->source.line,
                                 "the reaction has no species");
            if (!ask_may_retry(ask))
                return false;
            correct = false;
        }
    }
    return true;
}

bool dialogue_type_reactions(asker *ask, job *work)
{
    long count;
    if (!ask_menu(ask, " How many reactions?", INT_MAX, &count))
        return false;
    bool done = true;
    for (size_t number = 1; done && number <= (size_t)count; number++) {
        reaction typed = {0};
        supcrtne_reaction *handle;
        done = ask_title(ask, number, (size_t)count, &typed) &&
               ask_reaction(ask, work->db->contents, &typed) &&
               supcrtne_reaction_adopt(work->db, &typed, &handle, &ask->why);
        if (done)
            job_add_reaction(work, handle);
        supcrtne_reaction_clear(&typed);
    }
    return done;
}
