/* Finding the species that a user means, and suggesting others where there is none. */
#include "reaction/species/database.h"
#include "reaction/species/name.h"
#include "text/ascii.h"
#include "text/sink.h"

#include <string.h>

enum {
    OLD_NAME_WIDTH = 20, /* SUPCRT92 cut names here, and its reaction files hold them so */
    MAX_SUGGESTIONS = 4,
    FAR = 1000
};

/* Reads the digit of Ca2+, SO42- or SO4^2- as the charge. In FeCl2+ it may as well be a count, so that is
 * left. */
static bool take_digit_as_charge(const char *name, name_parts *parts)
{
    if (!parts->has_charge || parts->stated != parts->body + 1 || parts->body < 2 ||
        !ascii_is_digit((unsigned char)name[parts->body - 1]))
        return false;
    size_t body = parts->body - 1;
    bool marked = body > 1 && strchr("^ ", name[body - 1]);
    bool one_element = body == 1 || (body == 2 && ascii_is_lower((unsigned char)name[1]));
    if (!marked && !one_element && !ascii_is_digit((unsigned char)name[body - 1]))
        return false;
    parts->charge *= name[body] - '0';
    parts->body = body - marked;
    return true;
}

/* 0 if s, whose stem is right, cannot be meant; otherwise more for a closer spelling. A bare SiO2 or NaCl
 * might be a solid, so it does not stand for the solute. */
static int closeness(const char *name, const name_parts *typed, unsigned kinds, const species *s)
{
    if (!(kinds & KIND_BIT(s->kind)) || (typed->kinds && !(typed->kinds & KIND_BIT(s->kind))))
        return 0;
    if (ascii_compare(name, s->name) == 0)
        return 3;
    bool state_is_evident = typed->kinds || kinds == KIND_BIT(s->kind) || s->composition.charge != 0 ||
                            !supcrtne_name_split(s->name).kinds;
    if (!state_is_evident)
        return 0;
    return strncmp(name, s->name, typed->body) == 0 ? 2 : 1;
}

static size_t best_with_stem(const database *db, const char *name, const name_parts *typed, unsigned kinds,
                             const species **found)
{
    char stem[NAME_STEM_SIZE];
    supcrtne_name_stem_of_parts(name, typed, stem);
    size_t cursor = 0, ties = 0;
    int best = 1;
    for (const species *s; (s = supcrtne_database_next_with_stem(db, stem, &cursor));) {
        int score = closeness(name, typed, kinds, s);
        if (score < best)
            continue;
        ties = score > best ? 1 : ties + 1;
        best = score;
        *found = s;
    }
    return ties;
}

static size_t best_by_old_name(const database *db, const char *name, unsigned kinds, const species **found)
{
    size_t ties = 0;
    for (size_t i = 0; i < supcrtne_database_size(db); i++) {
        const species *s = supcrtne_database_species(db, i);
        if ((kinds & KIND_BIT(s->kind)) && strncmp(s->name, name, OLD_NAME_WIDTH) == 0) {
            *found = s;
            ties++;
        }
    }
    return ties;
}

/* One character of a name as it is typeset, in ASCII. Returns how many bytes it takes. */
static size_t read_typeset(const char *text, char *plain, bool *raised)
{
    static const char *const superscripts[] = {"\u2070", "\u00b9", "\u00b2", "\u00b3", "\u2074", "\u2075",
                                               "\u2076", "\u2077", "\u2078", "\u2079", "\u207a", "\u207b"};
    static const char *const others[] = {"\u2080", "\u2081", "\u2082", "\u2083", "\u2084", "\u2085",
                                         "\u2086", "\u2087", "\u2088", "\u2089", "\u2013", "\u2212"};
    for (size_t k = 0; k < sizeof others / sizeof *others; k++) {
        *raised = strncmp(text, superscripts[k], strlen(superscripts[k])) == 0;
        if (*raised || strncmp(text, others[k], strlen(others[k])) == 0) {
            *plain = (*raised ? "0123456789+-" : "0123456789--")[k];
            return strlen(*raised ? superscripts[k] : others[k]);
        }
    }
    *plain = *text;
    return 1;
}

/* For a name pasted from a paper. A raised digit is a charge, and is marked so that it is not taken for a
 * count. */
static void spell_plainly(const char *name, char plain[NAME_MAX_BYTES + 1])
{
    bool raised = false;
    while (*name) {
        bool was_raised = raised;
        char letter;
        name += read_typeset(name, &letter, &raised);
        if (raised && !was_raised && ascii_is_digit((unsigned char)letter))
            *plain++ = '^';
        *plain++ = letter;
    }
    *plain = '\0';
}

/* How many species fit the name equally well. */
static size_t count_matches(const database *db, const char *given, unsigned kinds, const species **found)
{
    *found = supcrtne_database_find(db, given);
    if (*found && (kinds & KIND_BIT((*found)->kind)))
        return 1;
    if (strlen(given) > NAME_MAX_BYTES)
        return 0;
    char name[NAME_MAX_BYTES + 1] = "";
    spell_plainly(given, name);
    name_parts typed = supcrtne_name_split(name);
    size_t ties = best_with_stem(db, name, &typed, kinds, found);
    if (ties == 0 && take_digit_as_charge(name, &typed))
        ties = best_with_stem(db, name, &typed, kinds, found);
    if (ties == 0 && strlen(name) == OLD_NAME_WIDTH)
        ties = best_by_old_name(db, name, kinds, found);
    return ties;
}

const species *supcrtne_database_match(const database *db, const char *name, unsigned kinds)
{
    const species *found = NULL;
    return count_matches(db, name, kinds, &found) == 1 ? found : NULL;
}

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

void supcrtne_database_explain_miss(const database *db, const char *name, unsigned kinds, char *message,
                                    size_t size)
{
    const species *found = NULL, *near[MAX_SUGGESTIONS + 1];
    const char *where = supcrtne_database_name(db);
    const char *article = strcmp(where, DATABASE_STARTER_NAME) == 0 ? "the " : "";
    size_t ties = count_matches(db, name, kinds, &found);
    if (ties == 0 && (found = supcrtne_database_match(db, name, ANY_KIND))) {
        supcrtne_print(message, size,
                       "\"%.200s\" is of the class \"%s\" in %s%s, and is listed under another here",
                       found->name, supcrtne_species_kind_name(found->kind), article, where);
        return;
    }
    supcrtne_print(message, size,
                   ties > 1 ? "more than one species fits \"%.200s\" in %s%s"
                            : "no species \"%.200s\" in %s%s",
                   name, article, where);
    size_t n = suggest(db, name, kinds, near);
    for (size_t i = 0; i < n; i++) {
        size_t used = strlen(message);
        const char *before = i == 0 ? "; did you mean " : i + 1 < n ? ", " : " or ";
        supcrtne_print(message + used, size - used, "%s\"%s\"%s", before, near[i]->name,
                       i + 1 == n ? "?" : "");
    }
    size_t used = strlen(message);
    if (n == 0)
        supcrtne_print(message + used, size - used, "; \"supcrtne species\" lists the names%s",
                       *article ? ", and --db takes a full database" : "");
}
