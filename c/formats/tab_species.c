#include "formats/tab_species.h"

#include "formats/tab_parameters.h"

#define RULE_13 "  -------------"

static void put_term(FILE *stream, const reaction_term *term)
{
    const species *s = term->species;
    field_line line;
    line_clear(&line);
    line_fitted(&line, 15, 9, 3, term->coefficient);
    line_write(&line, 1, stream);
    if (s->kind == SPECIES_WATER) {
        fputs("   H2O                    H2O\n", stream);
        return;
    }
    /* A gas has its formula in the name's field, and the other way round. */
    size_t indent = s->formula_indent > 0 && s->formula_indent < 20 ? (size_t)s->formula_indent : 0;
    fprintf(stream, "   %*s", s->kind == SPECIES_GAS ? (int)indent : 0, "");
    if (s->kind == SPECIES_GAS) {
        field_text(stream, s->formula, 20 - indent);
        fputs("   ", stream);
        field_text(stream, s->name, 20);
    } else {
        field_text(stream, s->name, 20);
        fprintf(stream, "   %*s", (int)indent, "");
        field_text(stream, s->formula, 30 - indent);
    }
    fputc('\n', stream);
}

static void put_stoichiometry(FILE *stream, const reaction *r)
{
    fputs("\n\n REACTION STOICHIOMETRY: \n\n"
          "         COEFF.   NAME                   FORMULA\n"
          "        -------   --------------------   --------------------\n",
          stream);
    for (int sign = -1; sign <= 1; sign += 2)
        for (species_kind kind = SPECIES_MINERAL; kind <= SPECIES_WATER; kind++)
            for (size_t k = 0; k < r->n_terms; k++)
                if (r->terms[k].species->kind == kind && sign * r->terms[k].coefficient > 0)
                    put_term(stream, &r->terms[k]);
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

static void put_properties(FILE *stream, const tab_run *run, const section *form, const species *s,
                           const probe *at_25C)
{
    const thermo_arrays *now = &at_25C->term;
    species_thermo(s, at_25C->rules.model, at_25C->set, now);
    bool water = s->kind == SPECIES_WATER, bl = run->family == FAMILY_SUPCRTBL;
    const double values[] = {water ? *now->G : s->G, water ? *now->H : s->H, water ? *now->S : s->S,
                             water || s->kind == SPECIES_AQUEOUS ? *now->V : s->V, *now->Cp};
    const size_t last[] = {35, 50, 65, form->V_last, form->Cp_last};
    const int decimals[] = {bl ? 3 : 0, bl ? 3 : 0, 3, form->V_decimals, bl ? 3 : 1};
    unsigned shown =
        species_recorded(s, REFERENCE_T, REFERENCE_P) | (s->unknown & UNKNOWN_HKF_VOLUME ? HAS_V : 0);
    field_line line;
    line_clear(&line);
    for (int k = 0; k < 5; k++)
        if (shown & property_bit(PROPERTY_G + k))
            line_fitted(&line, last[k], 11, decimals[k],
                        species_as_written(values[k], 1 / tab_unit_factor(run, PROPERTY_G + k)));
    tab_named_line(stream, s->name, &line);
}

/* H2O comes last among the aqueous species. */
static void put_section(FILE *stream, const tab_run *run, const probe *at_25C, species_kind kind)
{
    const reaction *r = at_25C->rules.reaction;
    const section *form = &sections[run->family][kind];
    bool headed = false;
    for (species_kind of = kind; of <= (kind == SPECIES_AQUEOUS ? SPECIES_WATER : kind); of++) {
        for (size_t k = 0; k < r->n_terms; k++) {
            if (r->terms[k].species->kind != of)
                continue;
            if (!headed) {
                fputs(titles[kind], stream);
                fputs("\n\n                           DELTA G        DELTA H           S              V"
                      "              Cp     \n" TAB_NAME_HEADING,
                      stream);
                tab_heading(stream, run, form->units);
                fputs(TAB_NAME_RULE RULE_13 RULE_13 RULE_13 RULE_13 RULE_13 "\n", stream);
            }
            headed = true;
            put_properties(stream, run, form, r->terms[k].species, at_25C);
        }
    }
    tab_parameters(stream, run, r, kind);
}

void tab_species(FILE *stream, const tab_run *run, const probe *at_25C)
{
    put_stoichiometry(stream, at_25C->rules.reaction);
    fputs("\n\n STANDARD STATE PROPERTIES OF THE SPECIES AT 25 DEG C AND 1 BAR\n", stream);
    for (species_kind kind = SPECIES_MINERAL; kind <= SPECIES_AQUEOUS; kind++)
        put_section(stream, run, at_25C, kind);
}
