/* Names as the users of each program expect them. */
#include "reaction/export/llnl_names.h"
#include "reaction/export/steps.h"
#include "reaction/species/formula.h"
#include "reaction/species/name.h"
#include "text/ascii.h"
#include "text/sink.h"

#include <math.h>
#include <string.h>

enum {
    MOST_BRACKETS = 40
};

/* Words that PHREEQC takes for a keyword or an option where a phase's name stands, data0's headings, and the
 * end of PFLOTRAN's sections. */
static bool is_reserved(const char *name)
{
    static const char *const words[] = {
        "advection",  "ae",          "analytic", "check",    "comment",     "copy",       "database",
        "debug",      "delete",      "deltah",   "dump",     "elements",    "end",        "eof",
        "equilibria", "equilibrium", "exchange", "gases",    "incremental", "isotopes",   "kinetics",
        "knobs",      "liquids",     "logk",     "mix",      "omega",       "phases",     "pitzer",
        "print",      "pure",        "rates",    "reaction", "reactions",   "references", "save",
        "sit",        "solids",      "solution", "stop.",    "surface",     "title",      "transport",
        "use",        "vm",          "null"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        size_t length = strlen(words[i]);
        /* The keywords of several words start with one of these and an underscore. */
        if (ascii_compare_span(name, words[i], length) == 0 && (!name[length] || name[length] == '_'))
            return true;
    }
    return false;
}

static bool is_named_by_formula(const species *s)
{
    composition named;
    return supcrtne_formula_read_plain(s->name, &named) &&
           supcrtne_composition_same_elements(&named, &s->composition);
}

/* Ca(HCO3) is CaHCO3 to these programs. Ca(OH)2 needs its brackets, and Ca(Ac) and Ca(CH3COO) read better so.
 */
static void drop_needless_brackets(char *body)
{
    static const char *const groups[] = {"(OH)", "(CO3)", "(HCO3)", "(SO4)", "(HSiO3)", "(ClO4)"};
    for (size_t i = 0; i < sizeof groups / sizeof *groups; i++) {
        char *open = strstr(body, groups[i]), *close = open ? open + strlen(groups[i]) - 1 : NULL;
        if (open && !close[1]) {
            *close = '\0';
            memmove(open, open + 1, strlen(open));
        }
    }
}

/* "+2" for PHREEQC, "++" for the others. */
static void append_charge(char *text, double charge, bool as_number)
{
    char count[NUMBER_SIZE];
    supcrtne_formula_write_count(fabs(charge), count);
    if (charge != 0 && fabs(charge) != 1 && (as_number || charge != round(charge)))
        supcrtne_append(text, SPELLING_SIZE, "", "%c%s", charge > 0 ? '+' : '-', count);
    else
        for (int i = 0; i < (int)fabs(charge); i++)
            supcrtne_append(text, SPELLING_SIZE, "", "%c", charge > 0 ? '+' : '-');
}

/* Isomers differ by the number of brackets round the whole. PHREEQC refuses a master species whose name
 * starts with one. */
static void spell_formula(const export_entry *e, size_t brackets, char *text)
{
    const species *s = e->species;
    char body[FORMULA_SIZE];
    double charge;
    if (!is_named_by_formula(s) || !supcrtne_formula_spell_out(s->name, body, &charge) ||
        strpbrk(body, "*:") || strstr(body, "(1)") || (e->role != ROLE_PLAIN && body[0] == '('))
        supcrtne_formula_write_plain(&s->composition, body);
    drop_needless_brackets(body);
    static const char *const fixed[] = {"H+", "O2", "H2", "OH-", "CH4"};
    text[0] = '\0';
    for (size_t i = 0; i < sizeof fixed / sizeof *fixed && brackets == 0; i++)
        if (supcrtne_export_is_solute(s, fixed[i]))
            supcrtne_append(text, SPELLING_SIZE, "", "%s", fixed[i]);
    if (*text)
        return;
    memset(text, '(', brackets);
    size_t length = brackets + strlen(body);
    memcpy(text + brackets, body, length - brackets);
    memset(text + length, ')', brackets);
    text[length + brackets] = '\0';
    append_charge(text, s->composition.charge, true);
}

static void replace_awkward_characters(char *text)
{
    for (char *c = text; *c; c++) {
        if (*c == ',' && ascii_is_digit((unsigned char)c[1]))
            *c = '-';
        if ((unsigned char)*c > 127 ||
            (!ascii_is_letter_or_digit((unsigned char)*c) && !strchr("()[]+-.", *c)) ||
            (c == text && *c == '-'))
            *c = '_';
    }
}

/* A row's name gains (cr) where a solute or a gas shares it. Sulfur and MgSO4 need none here, but benzene
 * does. */
static bool is_plainly_solid(const species *s)
{
    return s->row.name && !supcrtne_name_split(s->row.name).kinds &&
           (is_named_by_formula(s) || supcrtne_composition_count(&s->composition, ELEMENT_C) == 0);
}

static void spell_ending(const export_target *target, const species *s, const name_parts *parts, char *body,
                         char *ending)
{
    double charge = s->composition.charge;
    if (s->kind == SPECIES_GAS) {
        bool steam = s->special == SPECIAL_STEAM || (s->row.name && strcmp(body, "H2O") == 0);
        if (steam)
            supcrtne_print(body, SPELLING_SIZE, "%s", target->steam);
        supcrtne_append(ending, SPELLING_SIZE, "", "%s", steam ? "" : "(g)");
    } else if (s->row.liquid) {
        supcrtne_append(ending, SPELLING_SIZE, "", "(l)");
    } else if (s->kind == SPECIES_MINERAL) {
        if ((parts->kinds && !is_plainly_solid(s)) || is_reserved(body))
            supcrtne_append(ending, SPELLING_SIZE, "", "%s",
                            strstr(s->name + parts->stated, "cr") ? "(cr)" : "(s)");
    } else if (charge == 0) {
        supcrtne_append(ending, SPELLING_SIZE, "", "(aq)");
    } else if ((!parts->has_charge || parts->charge == charge || is_named_by_formula(s)) &&
               !supcrtne_export_llnl_omits_charge(s, body)) {
        append_charge(ending, charge, false);
    }
}

/* A number tells apart the species that come to the same name. */
static void spell_word(const export_target *target, const species *s, size_t number, char *text)
{
    name_parts parts = supcrtne_name_split(s->name);
    bool formula = is_named_by_formula(s);
    bool charge_is_replaced =
        s->kind == SPECIES_AQUEOUS && (formula || parts.charge == s->composition.charge);
    char body[SPELLING_SIZE], ending[SPELLING_SIZE] = "";
    supcrtne_print(body, sizeof body, "%.*s", (int)(charge_is_replaced ? parts.body : parts.stated), s->name);
    if (supcrtne_export_is_solute(s, "CH4"))
        supcrtne_print(body, sizeof body, "%s", target->methane ? target->methane : "Methane");
    else if (formula)
        drop_needless_brackets(body);
    supcrtne_export_llnl_body(s, body);
    replace_awkward_characters(body);
    if (number > 0)
        supcrtne_append(ending, sizeof ending, "", "_%zu", number + 1);
    spell_ending(target, s, &parts, body, ending);
    size_t room = target->longest_name > strlen(ending) ? target->longest_name - strlen(ending) : 0;
    text[0] = '\0';
    supcrtne_append(text, target->longest_name + 1, "", "%.*s%s", (int)room, body, ending);
}

size_t supcrtne_export_usual_length(const export_target *target, const species *s)
{
    char text[SPELLING_SIZE] = "H2O";
    if (s->kind != SPECIES_WATER)
        spell_word(target, s, 0, text);
    return strlen(text);
}

static bool has_formula_name(const export_target *target, const species *s)
{
    return target->names_are_formulas && s->kind == SPECIES_AQUEOUS;
}

static void spell(const export_plan *plan, export_entry *e, size_t attempt)
{
    const export_target *target = plan->request->target;
    char text[SPELLING_SIZE] = "H2O";
    if (!has_formula_name(target, e->species) && e->species->kind != SPECIES_WATER)
        spell_word(target, e->species, attempt, text);
    else if (e->species->kind != SPECIES_WATER && attempt <= MOST_BRACKETS)
        spell_formula(e, attempt, text);
    if (has_formula_name(target, e->species) &&
        (attempt > MOST_BRACKETS || strlen(text) > target->longest_name))
        export_leave_out(plan->pool, e, "%s cannot tell so many isomers apart, or hold so long a formula",
                         target->title);
    e->name = supcrtne_pool_print(plan->pool, "%s", text);
    e->clashed = attempt > 0;
}

/* Phases' names are matched in any letter case. PHREEQC keeps them apart from those of solutes. */
static keyed_entry key_of(const export_plan *plan, export_entry *e, size_t attempt)
{
    bool phase = e->species->kind == SPECIES_MINERAL || e->species->kind == SPECIES_GAS;
    const char *key = e->name;
    if (phase && plan->request->target->names_are_formulas) {
        char lowered[SPELLING_SIZE] = "";
        for (size_t i = 0; e->name[i]; i++)
            lowered[i] = (char)ascii_lower((unsigned char)e->name[i]);
        key = supcrtne_pool_print(plan->pool, " %s", lowered);
    }
    int rank = e->role != ROLE_PLAIN ? 0 : attempt > 0 ? 3 : is_named_by_formula(e->species) ? 1 : 2;
    return (keyed_entry){key, rank, e};
}

void supcrtne_export_spell(export_plan *plan)
{
    size_t *attempt = supcrtne_pool_array(plan->pool, plan->n_entries, sizeof *attempt);
    keyed_entry *list = supcrtne_pool_array(plan->pool, plan->n_entries, sizeof *list);
    if (!attempt || !list)
        return;
    for (size_t i = 0; i < plan->n_entries; i++)
        if (!plan->entries[i].left_out)
            spell(plan, &plan->entries[i], 0);
    for (bool clash = true; clash && !plan->pool->failed;) {
        size_t n = 0;
        for (size_t i = 0; i < plan->n_entries; i++)
            if (!plan->entries[i].left_out)
                list[n++] = key_of(plan, &plan->entries[i], attempt[i]);
        supcrtne_export_sort(list, n);
        clash = false;
        for (size_t i = 1, first = 0; i < n; i++) {
            if (strcmp(list[i].key, list[first].key) != 0) {
                first = i;
                continue;
            }
            spell(plan, list[i].entry, attempt[list[i].entry - plan->entries] += i - first);
            clash = true;
        }
    }
}
