/* Finding the species that a user means. */
#include "reaction/species/match.h"

#include "reaction/species/match_formula.h"
#include "reaction/species/name.h"
#include "text/ascii.h"

#include <string.h>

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
    if (!species_fits_state(s, kinds, typed->kinds))
        return 0;
    if (ascii_compare(name, s->name) == 0)
        return 3;
    if (supcrtne_name_denies_state(s, kinds, typed->kinds))
        return 0;
    unsigned own_state = supcrtne_name_split(s->name).kinds;
    bool state_is_evident =
        typed->kinds || kinds == KIND_BIT(s->kind) || s->composition.charge != 0 || !own_state;
    if (!state_is_evident)
        return 0;
    return strncmp(name, s->name, typed->body) == 0 ? 2 : 1;
}

static fits by_stem(const database *db, const char *name, const name_parts *typed, unsigned kinds)
{
    char stem[NAME_STEM_SIZE];
    supcrtne_name_stem_of_parts(name, typed, stem);
    fits found = {0};
    size_t cursor = 0;
    int best = 1;
    for (const species *s; (s = supcrtne_database_next_with_stem(db, stem, &cursor));) {
        int score = closeness(name, typed, kinds, s);
        if (score > best)
            found.n = 0;
        if (score >= best) {
            best = score;
            fits_add(&found, s);
        }
    }
    return found;
}

static fits by_old_name(const name_index *index, const char *name, unsigned kinds)
{
    fits found = {0};
    uint64_t key = supcrtne_name_key_of_text(name, OLD_NAME_WIDTH);
    size_t cursor = 0;
    for (const species *s; (s = supcrtne_name_index_next(index, key, &cursor));)
        if (species_fits_state(s, kinds, 0) && strncmp(s->name, name, OLD_NAME_WIDTH) == 0)
            fits_add(&found, s);
    return found;
}

/* A later polymorph, such as iron(cr2), is reached through the first, unless the word is its alone. */
static bool shadows(const fits *found, const species *s)
{
    for (size_t i = 0; s->row.polymorph > 1 && i < found->n && i < MAX_LISTED; i++)
        if (found->listed[i]->row.name && strcmp(found->listed[i]->row.name, s->row.name) == 0)
            return true;
    return false;
}

/* A row of a CSV database answers to its name, abbreviation and formula, case included. With a state, the
 * name comes first. */
static fits by_csv_word(const name_index *index, const char *word, unsigned kinds, unsigned state)
{
    fits named = {0}, found = {0};
    bool is_formula = false;
    uint64_t key = supcrtne_name_key_of_text(word, strlen(word));
    size_t cursor = 0;
    for (const species *s; *word && (s = supcrtne_name_index_next(index, key, &cursor));) {
        if (!s->row.name || !species_fits_state(s, kinds, state) || shadows(&found, s))
            continue;
        bool by_name = s->row.polymorph <= 1 && strcmp(s->row.name, word) == 0;
        bool by_formula = s->row.polymorph <= 1 && strcmp(s->formula, word) == 0 &&
                          !supcrtne_name_denies_state(s, kinds, state);
        is_formula |= by_formula;
        if (by_name)
            fits_add(&named, s);
        if (by_name || by_formula || strcmp(s->abbreviation, word) == 0)
            fits_add(&found, s);
    }
    if (state && named.n > 0)
        return named;
    if (is_formula && found.n < MAX_LISTED)
        supcrtne_match_formula(index, word, kinds, state, &found);
    return found;
}

/* The two species that are no records. A .rxn file may count e- among its solutes. */
static fits built_in(const name_index *index, const char *word, unsigned kinds, unsigned state)
{
    fits found = {0};
    const unsigned solute = KIND_BIT(SPECIES_AQUEOUS);
    if (strcmp(word, "e-") == 0 && (kinds & (solute | KIND_BIT(SPECIES_GAS))) && (!state || (state & solute)))
        fits_add(&found, supcrtne_name_index_electron(index));
    if (ascii_compare(word, "water") == 0 && species_fits_state(supcrtne_species_water(), kinds, state))
        fits_add(&found, supcrtne_species_water());
    return found;
}

/* One character of a name as it is typeset, in ASCII. Returns how many bytes it takes. */
static size_t read_typeset(const char *text, char *plain, bool *raised)
{
    static const char *const superscripts[] = {"\u2070", "\u00b9", "\u00b2", "\u00b3", "\u2074", "\u2075",
                                               "\u2076", "\u2077", "\u2078", "\u2079", "\u207a", "\u207b"};
    static const char *const others[] = {"\u2080", "\u2081", "\u2082", "\u2083", "\u2084", "\u2085",
                                         "\u2086", "\u2087", "\u2088", "\u2089", "\u2013", "\u2212"};
    *raised = false;
    for (size_t k = 0; (unsigned char)*text > 127 && k < sizeof others / sizeof *others; k++) {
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

/* Names come before formulas, so that a formula never takes a name from its record. */
static fits by_spelling(const database *db, const char *name, unsigned kinds)
{
    const name_index *index = supcrtne_database_index(db);
    const name_parts typed = supcrtne_name_split(name);
    fits found = by_stem(db, name, &typed, kinds);
    if (found.n == 1 && strncmp(name, found.listed[0]->name, typed.body) == 0)
        return found;

    char word[NAME_STEM_SIZE];
    memcpy(word, name, typed.stated);
    word[typed.stated] = '\0';
    fits rows = by_csv_word(index, word, kinds, typed.kinds);
    if (rows.n == 0 && typed.kinds)
        rows = by_csv_word(index, name, kinds, 0);
    if (rows.n > 0)
        return rows;

    name_parts recharged = typed;
    bool digit_is_charge = take_digit_as_charge(name, &recharged);
    if (found.n == 0 && digit_is_charge)
        found = by_stem(db, name, &recharged, kinds);
    if (found.n == 0 && strlen(name) == OLD_NAME_WIDTH)
        found = by_old_name(index, name, kinds);
    if (found.n == 0)
        found = built_in(index, word, kinds, typed.kinds);
    if (found.n == 0 && (typed.kinds || (typed.has_charge && !digit_is_charge)))
        supcrtne_match_formula(index, word, kinds, typed.kinds, &found);
    return found;
}

fits supcrtne_match_all(const database *db, const char *given, unsigned kinds)
{
    if (strlen(given) > NAME_MAX_BYTES)
        return (fits){0};
    const species *exact = supcrtne_database_find(db, given);
    if (exact && (kinds & KIND_BIT(exact->kind)))
        return (fits){1, {exact}};
    char name[NAME_STEM_SIZE] = "";
    spell_plainly(given, name);
    fits found = by_spelling(db, name, kinds);

    /* ThermoFun marks a neutral solute so: SiO2@. */
    size_t length = strlen(name);
    if (found.n > 0 || length < 2 || name[length - 1] != '@')
        return found;
    memcpy(name + length - 1, "(aq)", sizeof "(aq)");
    return supcrtne_name_split(name).has_charge ? found : by_spelling(db, name, kinds);
}

const species *supcrtne_database_match(const database *db, const char *name, unsigned kinds)
{
    fits found = supcrtne_match_all(db, name, kinds);
    return found.n == 1 ? found.listed[0] : NULL;
}
