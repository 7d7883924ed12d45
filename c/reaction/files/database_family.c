/* Each record has one vote at most, however large its numbers, so that a bad one cannot decide for the rest.
 */
#include "reaction/files/database_family.h"

#include "reaction/files/energy_gap.h"
#include "reaction/files/placeholder.h"
#include "reaction/files/record_read.h"
#include "reaction/species/formula.h"
#include "text/sink.h"

#include <string.h>

/* The last word of a line, if that is an elemental formula. */
static bool read_last_word(const char *line, composition *made_of)
{
    const char *end = line + strlen(line);
    while (end > line && strchr(" \t", end[-1]))
        end--;
    const char *start = end;
    while (start > line && !strchr(" \t", start[-1]))
        start--;
    char word[FORMULA_SIZE];
    supcrtne_print(word, sizeof word, "%.*s", (int)(end - start), start);
    return supcrtne_formula_read_elemental(word, made_of);
}

/* Solutes differ only in their units. A G of some size must be in calories. Otherwise G, H and S must roughly
 * agree in one unit, and far better than in the other. */
static void vote_by_unit(family_votes *votes, const double state[3], const composition *made_of,
                         double energy)
{
    const double beyond_any_kJ = 20000, rough_gap = 4 * SUSPECT_GAP, clear_ratio = 3;
    if (state[0] == 0 || supcrtne_placeholder_energy(state[0]))
        return;
    votes->solutes++;
    if (fabs(state[0]) > beyond_any_kJ) {
        votes->by_unit[FAMILY_SUPCRT92]++;
        return;
    }
    if (state[1] == 0 || supcrtne_placeholder_energy(state[1]))
        return;
    double gap[2];
    for (int family = 0; family < 2; family++) {
        double unit = energy != 0 ? energy : supcrtne_record_native_energy(family);
        double kilo = family == FAMILY_SUPCRT92 ? 1 : 1e3;
        species s = {.G = state[0] * unit * kilo, .H = state[1] * unit * kilo, .S = state[2] * unit};
        gap[family] = energy_gap(&s, made_of);
    }
    for (int family = 0; family < 2; family++)
        votes->by_unit[family] += gap[family] < rough_gap && clear_ratio * gap[family] < gap[!family];
}

void supcrtne_family_count_votes(family_votes *votes, const text_file *file, size_t at, size_t end,
                                 int section, double energy)
{
    composition made_of = {0};
    for (int numeric_lines = 0; at < end && at < file->n_lines; at++) {
        const char *line = file->lines[at];
        if (supcrtne_record_line_is_empty(line))
            continue;
        double state[3];
        size_t numbers = supcrtne_record_leading_numbers(line, state, 3);
        numeric_lines = numbers >= 3 ? numeric_lines + 1 : 0;
        if (section != SECTION_AQUEOUS) {
            /* The second line has four heat-capacity coefficients, or three and perhaps a transition. */
            if (numeric_lines == 2)
                votes->by_layout[numbers == 4 ? FAMILY_SUPCRTBL : FAMILY_SUPCRT92]++;
        } else if (numeric_lines == 1 && numbers == 3) {
            vote_by_unit(votes, state, &made_of, energy);
            made_of.n = 0;
        } else if (numeric_lines == 0) {
            composition found;
            if (read_last_word(line, &found))
                made_of = found;
        }
    }
}

bool supcrtne_family_decide(const family_votes *votes, species_family *family)
{
    bool by_layout = votes->by_layout[0] + votes->by_layout[1] > 0;
    const size_t *count = by_layout ? votes->by_layout : votes->by_unit;
    *family = count[FAMILY_SUPCRTBL] > count[FAMILY_SUPCRT92] ? FAMILY_SUPCRTBL : FAMILY_SUPCRT92;
    /* A record of the other layout is refused when it is read, but one in the other unit is only suspect. */
    if (by_layout)
        return true;
    size_t won = count[*family], lost = count[!*family];
    return won > lost && (lost <= 1 || won >= 4 * lost) && (won > 1 || votes->solutes <= 2);
}
