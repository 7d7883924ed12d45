/* A formula fits by its composition, so that no polymorph or isomer is overlooked. */
#include "reaction/species/match_formula.h"

#include "reaction/species/formula.h"
#include "reaction/species/name.h"
#include "text/ascii.h"

#include <string.h>

enum {
    ELEMENT_HG = 80
};

bool supcrtne_name_denies_state(const species *s, unsigned kinds, unsigned state)
{
    unsigned own_state = s->row.name ? supcrtne_name_split(s->row.name).kinds : 0;
    return own_state && !(own_state & (state ? state : kinds));
}

static bool fits_state(const species *s, unsigned kinds, unsigned state)
{
    /* The databases list liquid mercury among the minerals. */
    bool is_mercury =
        s->kind == SPECIES_MINERAL && s->composition.n == 1 && s->composition.element[0] == ELEMENT_HG;
    if (s->row.polymorph > 1 || supcrtne_name_denies_state(s, kinds, state))
        return false;
    if (is_mercury && state)
        return state == KIND_BIT(SPECIES_WATER) && species_fits_state(s, kinds, 0);
    return species_fits_state(s, kinds, state);
}

void supcrtne_match_composition(const name_index *index, const composition *wanted, unsigned kinds,
                                unsigned state, fits *found)
{
    uint64_t key = supcrtne_name_key_of_composition(wanted);
    size_t cursor = 0;
    for (const species *s; (s = supcrtne_name_index_next(index, key, &cursor));)
        if (fits_state(s, kinds, state) && s->composition.charge == wanted->charge &&
            supcrtne_composition_same_elements(&s->composition, wanted))
            fits_add(found, s);
}

/* Whether it is an organic molecule written group by group, so that C or H comes twice: CH3COOH, not C2H4O2.
 * Isomers need two carbons. */
static bool spells_out_molecule(const char *formula, const composition *made_of)
{
    int carbons = 0, hydrogens = 0;
    for (const char *at = formula; *at; at++) {
        carbons += at[0] == 'C' && !ascii_is_lower((unsigned char)at[1]);
        hydrogens += at[0] == 'H' && !ascii_is_lower((unsigned char)at[1]);
    }
    return (carbons > 1 || hydrogens > 1 || strstr(formula, "(CH")) && hydrogens > 0 &&
           supcrtne_composition_count(made_of, ELEMENT_C) > 1 && !strstr(formula, "CO3");
}

/* C3H7OH leaves the shape of C3H7 open. */
static bool has_open_group(const char *formula)
{
    for (const char *at = strchr(formula, 'C'); at; at = strchr(at + 1, 'C'))
        if (ascii_is_digit((unsigned char)at[1]) && (at[1] > '2' || ascii_is_digit((unsigned char)at[2])))
            return true;
    return false;
}

static bool ends_with(const char *text, size_t length, const char *ending)
{
    size_t size = strlen(ending);
    return length >= size && ascii_compare_span(text + length - size, ending, size) == 0;
}

/* Its record has the same text; or it has two carbons, whose last group leaves one molecule of that name. */
static bool is_molecule(const species *s, const char *formula)
{
    static const char *const groups[][2] = {{"COOH", "acid"}, {"COO", "ate"}, {"OH", "anol"}};
    char typed[FORMULA_SIZE], recorded[FORMULA_SIZE];
    double charge;
    if (!supcrtne_formula_spell_out(formula, typed, &charge))
        return false;
    const char *const texts[] = {s->formula, s->name};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        if (supcrtne_formula_spell_out(texts[i], recorded, &charge) && strcmp(typed, recorded) == 0)
            return true;
    if (supcrtne_composition_count(&s->composition, ELEMENT_C) != 2)
        return false;
    for (size_t i = 0; i < sizeof groups / sizeof *groups; i++)
        if (ends_with(typed, strlen(typed), groups[i][0]))
            return ends_with(s->name, supcrtne_name_split(s->name).body, groups[i][1]);
    return false;
}

void supcrtne_match_formula(const name_index *index, const char *formula, unsigned kinds, unsigned state,
                            fits *found)
{
    composition wanted;
    if (!supcrtne_formula_read_plain(formula, &wanted))
        return;
    if (spells_out_molecule(formula, &wanted)) {
        fits all = {0};
        supcrtne_match_composition(index, &wanted, kinds, state, &all);
        if (all.n == 1 || (all.n <= MAX_LISTED && !has_open_group(formula))) {
            for (size_t i = 0; i < all.n; i++)
                if (is_molecule(all.listed[i], formula))
                    fits_add(found, all.listed[i]);
            return;
        }
    }
    supcrtne_match_composition(index, &wanted, kinds, state, found);
}
