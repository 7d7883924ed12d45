#include "reaction/files/tab_species.h"

#include "reaction/files/tab_parameters.h"
#include "text/sink.h"

#define RULE_13 "  -------------"

static void put_term(sink *out, const reaction_term *term)
{
    const species *s = term->species;
    field_line line;
    supcrtne_line_clear(&line);
    supcrtne_line_fitted(&line, 15, 9, 3, term->coefficient);
    supcrtne_line_write(&line, 1, out);
    if (s->kind == SPECIES_WATER) {
        supcrtne_sink_text(out, "   H2O                    H2O\n");
        return;
    }
    /* A gas has its formula in the name's field, and the other way round. */
    size_t indent = s->formula_indent > 0 && s->formula_indent < 20 ? (size_t)s->formula_indent : 0;
    supcrtne_sink_print(out, "   %*s", s->kind == SPECIES_GAS ? (int)indent : 0, "");
    if (s->kind == SPECIES_GAS) {
        supcrtne_field_text(out, s->formula, 20 - indent);
        supcrtne_sink_text(out, "   ");
        supcrtne_field_text(out, s->name, 20);
    } else {
        supcrtne_field_text(out, s->name, 20);
        supcrtne_sink_print(out, "   %*s", (int)indent, "");
        supcrtne_field_text(out, s->formula, 30 - indent);
    }
    supcrtne_sink_char(out, '\n');
}

static void put_stoichiometry(sink *out, const reaction *r)
{
    supcrtne_sink_text(out, "\n\n REACTION STOICHIOMETRY: \n\n"
                            "         COEFF.   NAME                   FORMULA\n"
                            "        -------   --------------------   --------------------\n");
    for (int sign = -1; sign <= 1; sign += 2)
        for (species_kind kind = SPECIES_MINERAL; kind <= SPECIES_WATER; kind++)
            for (size_t k = 0; k < r->n_terms; k++)
                if (r->terms[k].species->kind == kind && sign * r->terms[k].coefficient > 0)
                    put_term(out, &r->terms[k]);
}

/* The table of properties for one kind of species. */
typedef struct section {
    const char *units;
    size_t V_last, Cp_last;
    int V_decimals;
} section;

static const char *const titles[] = {
    "\n\n                                           ...... MINERALS ...... \n",
    "\n\n\n                                           ...... GASES ...... \n",
    "\n\n\n                                     ...... AQUEOUS SPECIES ...... \n"};

static const section sections[2][3] = {
    [FAMILY_SUPCRT92] =
        {{"   (cal/mol)      (cal/mol)     (cal/mol/K)     (cc/mol)      (cal/mol/K) \n", 80, 94, 3},
         {"   (cal/mol)      (cal/mol)     (cal/mol/K)      (cc/mol)     (cal/mol/K) \n", 77, 94, 0},
         {"   (cal/mol)      (cal/mol)     (cal/mol/K)      (cc/mol)     (cal/mol/K) \n", 79, 94, 1}},
    [FAMILY_SUPCRTBL] = {
        {"    (kJ/mol)       (kJ/mol)      (J/mol/K)       (J/bar)       (J/mol/K)  \n", 80, 96, 3},
        {"   (kJ/mol)       (kJ/mol)       (J/mol/K)        (J/bar)      (J/mol/K)  \n", 78, 94, 1},
        {"    (kJ/mol)       (kJ/mol)       (J/mol/K)       (J/bar)       (J/mol/K) \n", 79, 97, 3}}};

static void put_properties(sink *out, const tab_run *run, const section *form, const species *s,
                           const probe *at_25C)
{
    const thermo_arrays *now = &at_25C->term;
    supcrtne_species_thermo(s, at_25C->rules.model, at_25C->set, now);
    bool water = s->kind == SPECIES_WATER, bl = run->family == FAMILY_SUPCRTBL;
    const double values[] = {water ? *now->G : s->G, water ? *now->H : s->H, water ? *now->S : s->S,
                             water || s->kind == SPECIES_AQUEOUS ? *now->V : s->V, *now->Cp};
    const size_t last[] = {35, 50, 65, form->V_last, form->Cp_last};
    const int decimals[] = {bl ? 3 : 0, bl ? 3 : 0, 3, form->V_decimals, bl ? 3 : 1};
    unsigned shown = supcrtne_species_recorded(s, REFERENCE_T, REFERENCE_P) |
                     (s->unknown & UNKNOWN_HKF_VOLUME ? HAS_V : 0);
    field_line line;
    supcrtne_line_clear(&line);
    for (int k = 0; k < 5; k++)
        if (shown & property_bit(PROPERTY_G + k))
            supcrtne_line_fitted(
                &line, last[k], 11, decimals[k],
                supcrtne_species_as_written(values[k], 1 / supcrtne_tab_unit_factor(run, PROPERTY_G + k)));
    supcrtne_tab_named_line(out, s->name, &line);
}

/* H2O comes last among the aqueous species. */
static void put_section(sink *out, const tab_run *run, const probe *at_25C, species_kind kind)
{
    const reaction *r = at_25C->rules.reaction;
    const section *form = &sections[run->family][kind];
    bool headed = false;
    for (species_kind of = kind; of <= (kind == SPECIES_AQUEOUS ? SPECIES_WATER : kind); of++) {
        for (size_t k = 0; k < r->n_terms; k++) {
            if (r->terms[k].species->kind != of)
                continue;
            if (!headed) {
                supcrtne_sink_text(out, titles[kind]);
                supcrtne_sink_text(
                    out, "\n\n                           DELTA G        DELTA H           S              V"
                         "              Cp     \n" TAB_NAME_HEADING);
                supcrtne_tab_heading(out, run, form->units);
                supcrtne_sink_text(out, TAB_NAME_RULE RULE_13 RULE_13 RULE_13 RULE_13 RULE_13 "\n");
            }
            headed = true;
            put_properties(out, run, form, r->terms[k].species, at_25C);
        }
    }
    supcrtne_tab_parameters(out, run, r, kind);
}

void supcrtne_tab_species(sink *out, const tab_run *run, const probe *at_25C)
{
    put_stoichiometry(out, at_25C->rules.reaction);
    supcrtne_sink_text(out, "\n\n STANDARD STATE PROPERTIES OF THE SPECIES AT 25 DEG C AND 1 BAR\n");
    for (species_kind kind = SPECIES_MINERAL; kind <= SPECIES_AQUEOUS; kind++)
        put_section(out, run, at_25C, kind);
}
