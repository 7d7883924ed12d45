/* Why a name found no species, and what the user may have meant. */
#include "reaction/species/formula.h"
#include "reaction/species/match.h"
#include "reaction/species/match_formula.h"
#include "reaction/species/name.h"
#include "text/ascii.h"
#include "text/sink.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_SUGGESTIONS = 4,
    MAX_WATERS = 4,
    FAR = 1000
};

static int least(int a, int b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, changes and swaps of neighbours; FAR for texts too long to be worth comparing. */
static int edit_distance(const char *a, const char *b)
{
    enum {
        LONGEST = 48
    };
    int n = (int)strlen(a), m = (int)strlen(b);
    if (n > LONGEST || m > LONGEST)
        return FAR;
    int d[LONGEST + 1][LONGEST + 1] = {{0}};
    for (int i = 0; i <= n; i++)
        for (int j = 0; j <= m; j++) {
            if (i == 0 || j == 0) {
                d[i][j] = i + j;
                continue;
            }
            d[i][j] = least(least(d[i - 1][j], d[i][j - 1]) + 1, d[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                d[i][j] = least(d[i][j], d[i - 2][j - 2] + 1);
        }
    return d[n][m];
}

/* Lower for a better suggestion; FAR for none. */
static int remoteness(const char *stem, unsigned state, const species *s)
{
    char other[NAME_STEM_SIZE], formula[NAME_STEM_SIZE];
    supcrtne_name_stem(s->name, other);
    supcrtne_name_stem(s->formula, formula);
    int wrong_state = state && !(state & KIND_BIT(s->kind)) ? 1 : 0;
    if (strcmp(stem, other) == 0 || strcmp(stem, formula) == 0)
        return wrong_state;
    size_t length = strlen(stem);
    int distance = edit_distance(stem, other);
    if (distance <= 1 + (int)length / 5)
        return 2 * distance + wrong_state;
    bool starts = strncmp(stem, other, length) == 0;
    if (ascii_compare(stem, s->abbreviation) == 0 || (starts && other[length] == '+'))
        return 2;
    return length >= 4 && strstr(other, stem) ? 6 - starts : FAR;
}

/* The nearest names, best first. Those much further off than the best are left out. */
static size_t suggest(const database *db, const char *name, unsigned kinds, const species **best)
{
    char stem[NAME_STEM_SIZE];
    supcrtne_name_stem(name, stem);
    unsigned state = supcrtne_name_split(name).kinds;
    int scores[MAX_SUGGESTIONS + 1];
    size_t n = 0;
    for (size_t i = 0; i <= supcrtne_database_size(db); i++) {
        const species *s =
            i < supcrtne_database_size(db) ? supcrtne_database_species(db, i) : supcrtne_species_water();
        int score = kinds & KIND_BIT(s->kind) ? remoteness(stem, state, s) : FAR;
        if (score >= FAR)
            continue;
        size_t at = n;
        for (; at > 0 && scores[at - 1] > score; at--) {
            scores[at] = scores[at - 1];
            best[at] = best[at - 1];
        }
        scores[at] = score;
        best[at] = s;
        n += n < MAX_SUGGESTIONS;
    }
    while (n > 1 && scores[n - 1] > scores[0] + 1)
        n--;
    return n;
}

static void write_choice(sink *out, const fits *choice)
{
    size_t n = choice->n < MAX_LISTED ? choice->n : MAX_LISTED;
    for (size_t i = 0; i < n; i++)
        supcrtne_sink_print(out, "%s\"%s\"",
                            i == 0              ? "; did you mean "
                            : i + 1 < choice->n ? ", "
                                                : " or ",
                            choice->listed[i]->name);
    if (choice->n > n)
        supcrtne_sink_print(out, " or one of %zu more", choice->n - n);
    supcrtne_sink_text(out, "?");
}

/* Databases write a solute with or without its water: Al(OH)4- or AlO2-, H4SiO4 or SiO2. Not so an organic
 * molecule, which is another substance when it has lost water. */
static bool write_other_hydration(sink *out, const database *db, const composition *typed, unsigned state)
{
    static const bool none[ELEMENT_END] = {false};
    if ((state && !(state & KIND_BIT(SPECIES_AQUEOUS))) || supcrtne_composition_is_within(typed, none) ||
        (supcrtne_composition_count(typed, ELEMENT_C) > 0 &&
         supcrtne_composition_count(typed, ELEMENT_O) < 2 * supcrtne_composition_count(typed, ELEMENT_C)))
        return false;
    for (int step = 0; step < 2 * MAX_WATERS; step++) {
        int waters = (step / 2 + 1) * (step % 2 ? 1 : -1);
        composition sum = *typed, wanted = {.charge = typed->charge};
        supcrtne_composition_add(&sum, ELEMENT_H, 2 * waters);
        supcrtne_composition_add(&sum, ELEMENT_O, waters);
        for (int i = 0; i < sum.n; i++)
            supcrtne_composition_add(&wanted, sum.element[i], sum.count[i]);
        fits found = {0};
        supcrtne_match_composition(supcrtne_database_index(db), &wanted, KIND_BIT(SPECIES_AQUEOUS), 0,
                                   &found);
        if (found.n == 1) {
            supcrtne_sink_print(out, "; \"%s\" is the same %s %d H2O: write that, and balance the water",
                                found.listed[0]->name, waters < 0 ? "less" : "plus", abs(waters));
            return true;
        }
    }
    return false;
}

/* Returns false if it has nothing to offer. */
static bool write_suggestions(sink *out, const database *db, const char *name, unsigned kinds)
{
    fits near = {0};
    composition typed;
    unsigned state = supcrtne_name_split(name).kinds;
    bool is_formula = supcrtne_formula_read_plain(name, &typed);
    if (is_formula)
        supcrtne_match_composition(supcrtne_database_index(db), &typed, kinds, state, &near);
    if (near.n == 0 && is_formula && write_other_hydration(out, db, &typed, state))
        return true;
    if (near.n == 0)
        near.n = suggest(db, name, kinds, near.listed);
    if (near.n > 0)
        write_choice(out, &near);
    return near.n > 0;
}

void supcrtne_database_explain_miss(const database *db, const char *name, unsigned kinds, char *message,
                                    size_t size)
{
    sink out = supcrtne_sink_fixed(message, size);
    const char *where = supcrtne_database_name(db);
    bool is_starter = strcmp(where, DATABASE_STARTER_NAME) == 0;
    const char *article = is_starter ? "the " : "";
    fits found = supcrtne_match_all(db, name, kinds);
    const species *other = supcrtne_database_match(db, name, ANY_KIND);
    if (found.n > 1) {
        supcrtne_sink_print(&out, "more than one species fits \"%.200s\" in %s%.400s", name, article, where);
        write_choice(&out, &found);
    } else if (found.n == 0 && other) {
        supcrtne_sink_print(&out,
                            "\"%.200s\" is of the class \"%s\" in %s%.400s, and is listed under another here",
                            other->name, supcrtne_species_kind_name(other->kind), article, where);
    } else {
        supcrtne_sink_print(&out, "no species \"%.200s\" in %s%.400s", name, article, where);
        if (!write_suggestions(&out, db, name, kinds))
            supcrtne_sink_text(&out, "; \"supcrtne species\" lists the names");
        if (is_starter)
            supcrtne_sink_print(&out,
                                "%s The starter table is small; --db slop16 has more, and \"supcrtne "
                                "databases\" lists the others",
                                out.size < size && message[out.size - 1] == '?' ? "" : ".");
    }
}
