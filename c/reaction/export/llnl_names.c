/* From the name of a record to that of LLNL's databases (data0.cmp, llnl.dat), which users' inputs
 * hold. Only the body of the name is dealt with here, without its charge and state. */
#include "reaction/export/llnl_names.h"

#include "reaction/species/formula.h"
#include "text/ascii.h"
#include "text/sink.h"

#include <string.h>

static const char capitals[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ", small_letters[] = "abcdefghijklmnopqrstuvwxyz";

static void lower(char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        text[i] = (char)ascii_lower(text[i]);
}

/* Whether these characters are the formula of the species, as in a-GaOOH. */
static bool is_own_formula(const species *s, const char *text, size_t length)
{
    char word[SPELLING_SIZE] = "";
    supcrtne_append(word, sizeof word, "", "%.*s", (int)length, text);
    composition named;
    return supcrtne_formula_read_plain(word, &named) &&
           supcrtne_composition_same_elements(&named, &s->composition);
}

/* Whether these two capitals are the symbol of one of its elements, as in CA-AL-PYROXENE. */
static bool is_own_element(const species *s, const char *text)
{
    char symbol[] = {text[0], text[1]};
    lower(symbol + 1, 1);
    int element = supcrtne_element_find(symbol, sizeof symbol);
    return element && supcrtne_composition_count(&s->composition, element) > 0;
}

/* K-FELDSPAR becomes K-Feldspar, and ACETIC-ACID Acetic-acid. Short runs of capitals, as in HAMP-, are
 * abbreviations, unless the species is a mineral. */
static void lower_words(const species *s, char *text)
{
    size_t longest = 0;
    for (const char *c = text; *c; c++)
        longest = strspn(c, capitals) > longest ? strspn(c, capitals) : longest;
    if (longest < (s->kind == SPECIES_MINERAL ? 3 : 6) && strcmp(text, "UREA") != 0 && !strstr(text, "-ACID"))
        return;
    bool first = true;
    for (char *word = text, *end; *word; word = end + (*end != '\0')) {
        end = word + strcspn(word, "-_,");
        if (is_own_formula(s, word, (size_t)(end - word)))
            continue;
        if (end == word + 2 && is_own_element(s, word))
            lower(word + 1, 1);
        for (char *c = word; c < end; c++) {
            size_t run = strspn(c, capitals);
            if (run >= 3) {
                lower(c + first, run - first);
                first = false;
            }
        }
    }
}

/* A CSV database names most gases in words, and LLNL those that have no isomer by their formulas. */
static bool name_gas_by_formula(const species *s, char *text)
{
    const composition *made_of = &s->composition;
    double C = supcrtne_composition_count(made_of, ELEMENT_C);
    if (s->kind != SPECIES_GAS || (C > 0 && (C > 1 || made_of->n > 2)))
        return false;
    if (!is_own_formula(s, text, strlen(text)))
        supcrtne_print(text, SPELLING_SIZE, "%s", s->plain);
    return true;
}

/* The other way, for the names of a CSV database: K-feldspar becomes K-Feldspar, and acetic acid Acetic-acid.
 */
static void raise_first_word(const species *s, char *text)
{
    char *kept = text;
    for (const char *c = text; *c; c++) {
        /* The letters beyond ASCII in OBIGT: an a with a diaeresis, and beta. */
        if (strncmp(c, "\xC3\xA4", 2) == 0)
            *kept++ = 'a', c++;
        else if (strncmp(c, "\xCE\xB2", 2) == 0)
            *kept++ = 'b', c++;
        else if (*c != ' ' || c[1] != '(')
            *kept++ = (char)(*c == ' ' ? '-' : *c);
    }
    *kept = '\0';
    if (is_own_formula(s, text, strlen(text)))
        return;
    for (char *word = text; *word; word += strcspn(word, "-"), word += *word == '-') {
        size_t first = ascii_is_letter((unsigned char)*word), rest = strspn(word + first, small_letters);
        if (first && rest >= 2) {
            if (strchr(small_letters, *word))
                *word = capitals[*word - 'a'];
            return;
        }
    }
}

/* LLNL writes n-Butane, but Butanoic_acid and Butanoate. */
static void drop_chain_prefix(char *text)
{
    if (strncmp(text, "n-", 2) == 0 && (strstr(text, "oic-acid") || strstr(text, "oate")))
        memmove(text, text + 2, strlen(text + 1));
}

/* A pattern that starts with ^ must be at the start of the name, and one that ends with $ at its end. */
typedef struct {
    const char *pattern, *replacement;
} name_rule;

static const name_rule mineral_rules[] = {{",native$", ""},
                                          {",alpha$", "(alpha)"},
                                          {",beta$", "(beta)"},
                                          {",ordered$", "-ord"},
                                          {"(ordered)$", "-ord"},
                                          {",disordered$", "-dis"},
                                          {",hydrous$", "_hydr"},
                                          {",dehydrated$", "-dehy"},
                                          {"^Albite(high)$", "Albite_high"},
                                          {"^Amorphous-silica$", "SiO2(am)"},
                                          {"^Analcite$", "Analcime"},
                                          {"^Cordierite$", "Cordierite_anhyd"},
                                          {"^Hydrous-cordierite$", "Cordierite_hydr"},
                                          {"^Ferrous-oxide$", "FeO"},
                                          {"^Hydroxyapatite$", "Hydroxylapatite"},
                                          {"^Microcline,maximum$", "Maximum_Microcline"},
                                          {"^Phasea$", "PhaseA"},
                                          {"^Potassium-oxide$", "K2O"},
                                          {"^Sodium-oxide$", "Na2O"},
                                          {"^Sulphur$", "Sulfur"},
                                          {0}};

static const name_rule gas_rules[] = {{"^Ethylene$", "C2H4"}, {0}};

static const name_rule solute_rules[] = {
    {"-acid$", "_acid"},        {"^HAcetate$", "Acetic_acid"}, {"^A-Aminobutyric$", "a-Aminobutyric_acid"},
    {"^Butane$", "n-Butane"},   {"^Pentane$", "n-Pentane"},    {"^Hexane$", "n-Hexane"},
    {"^Heptane$", "n-Heptane"}, {"^Octane$", "n-Octane"},      {"(Ac)$", "CH3COO"},
    {"(Ac)", "(CH3COO)"},       {"(Alan)", "(Ala)"},           {0}};

static void apply(const name_rule *rule, char *text)
{
    const char *wanted = rule->pattern + (rule->pattern[0] == '^');
    size_t length = strcspn(wanted, "$");
    for (char *c = text; *c && (c == text || wanted == rule->pattern); c++)
        if (strncmp(c, wanted, length) == 0 && !(wanted[length] && c[length])) {
            char tail[SPELLING_SIZE] = "";
            supcrtne_append(tail, sizeof tail, "", "%s%s", rule->replacement, c + length);
            *c = '\0';
            supcrtne_append(text, SPELLING_SIZE, "", "%s", tail);
            return;
        }
}

void supcrtne_export_llnl_body(const species *s, char body[SPELLING_SIZE])
{
    if (!s->row.name) {
        lower_words(s, body);
    } else if (!name_gas_by_formula(s, body)) {
        raise_first_word(s, body);
        drop_chain_prefix(body);
    }
    const name_rule *rule = s->kind == SPECIES_MINERAL ? mineral_rules
                            : s->kind == SPECIES_GAS   ? gas_rules
                                                       : solute_rules;
    for (; rule->pattern; rule++)
        apply(rule, body);
    /* With no nitrogen to stand for, it means a straight chain. */
    if (strncmp(body, "N-", 2) == 0 && supcrtne_composition_count(&s->composition, ELEMENT_C) > 0 &&
        supcrtne_composition_count(&s->composition, supcrtne_element_find("N", 1)) == 0)
        lower(body, 1);
}

bool supcrtne_export_llnl_omits_charge(const species *s, const char *body)
{
    const composition *made_of = &s->composition;
    size_t length = strlen(body);
    return made_of->charge < 0 && length > 3 && strcmp(body + length - 3, "ate") == 0 &&
           supcrtne_composition_count(made_of, ELEMENT_C) > 0 &&
           supcrtne_composition_count(made_of, ELEMENT_O) > 0 &&
           made_of->n == 2 + (supcrtne_composition_count(made_of, ELEMENT_H) > 0);
}
