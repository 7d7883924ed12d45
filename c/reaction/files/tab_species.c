/* A reaction's stoichiometry, and its species' properties and coefficients, as a table file lists them. */
#include "reaction/files/tab_species.h"

#include "text/fields.h"
#include "text/sink.h"

#define NAME_HEADING "       NAME            "
#define NAME_RULE "  --------------------"
#define RULE_10 "  ----------"
#define RULE_12 "  ------------"
#define RULE_13 "  -------------"
#define RULE_14 "  --------------"

/* ---- Coefficients ---- */

/* A name in columns 3 to 22, and the rest of the line after it. */
static void put_named_line(sink *out, const char *name, const field_line *line)
{
    supcrtne_sink_text(out, "  ");
    supcrtne_field_text(out, name, 20);
    supcrtne_line_write(line, 23, out);
    supcrtne_sink_char(out, '\n');
}

/* In joules. */
static double energy_unit(const tab_run *run)
{
    return run->joules ? 1 : JOULES_PER_CALORIE;
}

static void put_transition(field_line *line, const species_transition *transition, double unit)
{
    supcrtne_line_fitted(line, 68, 7, 2, transition->T - ZERO_CELSIUS);
    if (transition->H_unknown)
        return;
    supcrtne_line_fitted(line, 82, 7, 0, supcrtne_species_as_written(transition->H, unit));
    if (transition->V_unknown)
        return;
    supcrtne_line_fitted(line, 98, 7, 3, transition->V);
    supcrtne_line_fitted(line, 114, 7, 3, transition->slope);
}

static void maier_kelley_lines(sink *out, const tab_run *run, const species *s)
{
    static const char *const phases[] = {"  post-transition 1", "  post-transition 2", "  post-transition 3"};
    double unit = energy_unit(run);
    for (int k = 0; k <= s->n_transitions; k++) {
        field_line line;
        supcrtne_line_clear(&line);
        supcrtne_line_fitted(&line, 32, 9, 3, supcrtne_species_as_written(s->heat_capacity[k].a, unit));
        supcrtne_line_fitted(&line, 44, 9, 3,
                             supcrtne_species_as_written(s->heat_capacity[k].b, 1e-3 * unit));
        supcrtne_line_fitted(&line, 56, 9, 3, supcrtne_species_as_written(s->heat_capacity[k].c, 1e5 * unit));
        if (k < s->n_transitions)
            put_transition(&line, &s->transition[k], unit);
        else
            supcrtne_line_fitted(&line, 68, 7, 2, s->T_max - ZERO_CELSIUS);
        put_named_line(out, k == 0 ? s->name : phases[k - 1], &line);
    }
}

static void four_term_line(sink *out, const tab_run *run, const species *s)
{
    const species_heat_capacity *cp = &s->heat_capacity[0];
    double unit = 1000 * energy_unit(run);
    field_line line;
    supcrtne_line_clear(&line);
    supcrtne_line_fitted(&line, 32, 9, 4, supcrtne_species_as_written(cp->a, unit));
    supcrtne_line_fitted(&line, 44, 10, 4, supcrtne_species_as_written(cp->b, 1e-5 * unit));
    supcrtne_line_fitted(&line, 58, 12, 3, supcrtne_species_as_written(cp->c, unit));
    supcrtne_line_fitted(&line, 70, 10, 4, supcrtne_species_as_written(cp->d, unit));
    supcrtne_line_fitted(&line, 82, 10, 0, s->T_max - ZERO_CELSIUS);
    put_named_line(out, s->name, &line);
}

static void tait_line(sink *out, const tab_run *run, const species *s)
{
    (void)run;
    field_line line;
    supcrtne_line_clear(&line);
    supcrtne_line_fitted(&line, 30, 7, 2, supcrtne_species_as_written(s->tait.alpha, 1e-5));
    supcrtne_line_fitted(&line, 44, 10, 1, supcrtne_species_as_written(s->tait.K0, 1000));
    supcrtne_line_fitted(&line, 54, 8, 2, s->tait.K1);
    supcrtne_line_fitted(&line, 69, 10, 4, supcrtne_species_as_written(s->tait.K2, 1e-3));
    supcrtne_line_fitted(&line, 80, 9, 3, s->tait.atoms);
    put_named_line(out, s->name, &line);
}

static void ordering_line(sink *out, const tab_run *run, const species *s)
{
    const species_bragg_williams *b = &s->bragg_williams;
    double unit = energy_unit(run);
    field_line line;
    supcrtne_line_clear(&line);
    if (s->ordering == ORDERING_LANDAU) {
        supcrtne_line_fitted(&line, 34, 10, 2, s->landau.T_c - ZERO_CELSIUS);
        supcrtne_line_fitted(&line, 50, 10, 3, supcrtne_species_as_written(s->landau.S, unit));
        supcrtne_line_fitted(&line, 66, 10, 4, s->landau.V);
    } else if (s->ordering == ORDERING_BRAGG_WILLIAMS) {
        supcrtne_line_fitted(&line, 80, 10, 2, supcrtne_species_as_written(b->H, 1000 * unit));
        supcrtne_line_fitted(&line, 97, 10, 3, b->V);
        supcrtne_line_fitted(&line, 113, 10, 2, supcrtne_species_as_written(b->W_H, 1000 * unit));
        supcrtne_line_fitted(&line, 129, 10, 3, b->W_V);
        supcrtne_line_fitted(&line, 145, 10, 2, b->n);
        supcrtne_line_fitted(&line, 161, 10, 2, b->factor);
    }
    if (line.length > 0)
        put_named_line(out, s->name, &line);
}

/* SUPCRTBL shows these in calories, whatever its other units. */
static void hkf_line(sink *out, const tab_run *run, const species *s)
{
    const double values[] = {s->hkf.a1, s->hkf.a2, s->hkf.a3, s->hkf.a4, s->hkf.c1, s->hkf.c2, s->hkf.omega};
    const double scales[] = {0.1, 100, 1, 1e4, 1, 1e4, 1e5};
    double unit = run->family == FAMILY_SUPCRTBL ? JOULES_PER_CALORIE : energy_unit(run);
    field_line line;
    supcrtne_line_clear(&line);
    for (size_t k = s->unknown & UNKNOWN_HKF_VOLUME ? 4 : 0; k < 7 && !(s->unknown & UNKNOWN_FILLER); k++)
        supcrtne_line_fitted(&line, 34 + 14 * k, 10, 4,
                             supcrtne_species_as_written(values[k], scales[k] * unit));
    put_named_line(out, s->name, &line);
}

enum {
    ANY_FAMILY = -1
};

static const struct {
    species_kind kind;
    int family;
    void (*write)(sink *out, const tab_run *run, const species *s);
    const char *heading;
} tables[] = {
    /* clang-format off */
    {SPECIES_MINERAL, FAMILY_SUPCRT92, maier_kelley_lines,
     "                             MAIER-KELLY COEFFICIENTS                                PHASE TRANSITION DATA\n"
     NAME_HEADING "  a(10**0)    b(10**3)    c(10**-5)  T limit (C)  Htr (cal/mol)   Vtr (cc/mol)   dPdTtr (bar/K)\n"
     NAME_RULE RULE_10 RULE_10 RULE_10 "  -----------  -------------" RULE_14 RULE_14 "\n"},
    {SPECIES_GAS, FAMILY_SUPCRT92, maier_kelley_lines,
     "                             MAIER-KELLY COEFFICIENTS\n"
     NAME_HEADING "  a(10**0)    b(10**3)    c(10**-5)  T limit (C)\n"
     NAME_RULE RULE_10 RULE_10 RULE_10 RULE_10 "\n"},
    {SPECIES_MINERAL, FAMILY_SUPCRTBL, four_term_line,
     "                        HOLLAND & POWELL COEFFICIENTS\n"
     NAME_HEADING "  a(10**0)    b(10**5)    c(10**0)    d(10**0)    T limit (C)\n"
     NAME_RULE RULE_10 RULE_10 RULE_10 RULE_10 "  -----------\n"},
    {SPECIES_MINERAL, FAMILY_SUPCRTBL, tait_line,
     "                        PRESSURE TERMS\n"
     NAME_HEADING "alpha(10**5)   kappa       kappa'      kappa''   # of Atoms \n"
     NAME_RULE RULE_10 RULE_10 RULE_10 RULE_10 RULE_10 "\n"},
    {SPECIES_MINERAL, FAMILY_SUPCRTBL, ordering_line,
     "                                PHASE TRANSITION PARAMETERS\n"
     "                        LANDAU PARAMETERS                                                  BRAGG-WILLIAMS PARAMETERS\n"
     NAME_HEADING "     Tc (C)     Smax (J/mol/K)   Vmax (J/bar)     dH (kJ/mol)      dV (J/bar)     W  (kJ/mol)"
     "     Wv (J/bar)           n               SF     \n"
     NAME_RULE " --------------" RULE_14 RULE_14 RULE_14 RULE_14 RULE_14 RULE_14 RULE_14 RULE_14 "\n"},
    {SPECIES_GAS, FAMILY_SUPCRTBL, four_term_line,
     "                             HOLLAND-POWELL COEFFICIENTS\n"
     NAME_HEADING "  a(10**0)    b(10**5)    c(10**0)   d(10**0)  T limit (C)\n"
     NAME_RULE RULE_10 RULE_10 RULE_10 RULE_10 RULE_10 "\n"},
    {SPECIES_AQUEOUS, ANY_FAMILY, hkf_line,
     "                                                  EQUATION-OF-STATE COEFFICIENTS\n"
     NAME_HEADING "  a1(10**1)     a2(10**-2)    a3(10**0)     a4(10**-4)    c1(10**0)     c2(10**-4)   omega(10**-5)\n"
     NAME_RULE RULE_12 RULE_12 RULE_12 RULE_12 RULE_12 RULE_12 "  -------------\n"},
    /* clang-format on */
};

static void put_coefficients(sink *out, const tab_run *run, const reaction *r, species_kind kind)
{
    for (size_t t = 0; t < sizeof tables / sizeof tables[0]; t++) {
        bool headed = false;
        for (size_t k = 0; k < r->n_terms && tables[t].kind == kind; k++) {
            const species *s = r->terms[k].species;
            if (s->kind != kind || (tables[t].family != ANY_FAMILY && tables[t].family != (int)s->family))
                continue;
            if (!headed) {
                /* A record laid over a database of the other family keeps its own table, in the run's units.
                 */
                tab_run own = *run;
                own.family = s->family;
                supcrtne_sink_text(out, "\n\n");
                supcrtne_tab_heading(out, &own, tables[t].heading);
            }
            headed = true;
            tables[t].write(out, run, s);
        }
    }
}

/* ---- Stoichiometry and properties ---- */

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
                           evaluator *at_25C)
{
    const thermo_arrays now = supcrtne_evaluator_species(at_25C, s);
    bool water = s->kind == SPECIES_WATER, supcrtbl = run->family == FAMILY_SUPCRTBL;
    const double values[] = {water ? *now.G : s->G, water ? *now.H : s->H, water ? *now.S : s->S,
                             water || s->kind == SPECIES_AQUEOUS ? *now.V : s->V, *now.Cp};
    const size_t last[] = {35, 50, 65, form->V_last, form->Cp_last};
    const int decimals[] = {supcrtbl ? 3 : 0, supcrtbl ? 3 : 0, 3, form->V_decimals, supcrtbl ? 3 : 1};
    unsigned shown = supcrtne_species_recorded(s, REFERENCE_T, REFERENCE_P) |
                     (s->unknown & UNKNOWN_HKF_VOLUME ? HAS_V : 0);
    field_line line;
    supcrtne_line_clear(&line);
    for (int k = 0; k < 5; k++)
        if (shown & property_bit(PROPERTY_G + k))
            supcrtne_line_fitted(
                &line, last[k], 11, decimals[k],
                supcrtne_species_as_written(values[k], 1 / supcrtne_tab_unit_factor(run, PROPERTY_G + k)));
    put_named_line(out, s->name, &line);
}

/* H2O comes last among the aqueous species. */
static void put_section(sink *out, const tab_run *run, const reaction *r, evaluator *at_25C,
                        species_kind kind)
{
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
                         "              Cp     \n" NAME_HEADING);
                supcrtne_tab_heading(out, run, form->units);
                supcrtne_sink_text(out, NAME_RULE RULE_13 RULE_13 RULE_13 RULE_13 RULE_13 "\n");
            }
            headed = true;
            put_properties(out, run, form, r->terms[k].species, at_25C);
        }
    }
    put_coefficients(out, run, r, kind);
}

void supcrtne_tab_species(sink *out, const tab_run *run, const reaction *r, evaluator *at_25C)
{
    put_stoichiometry(out, r);
    supcrtne_sink_text(out, "\n\n STANDARD STATE PROPERTIES OF THE SPECIES AT 25 DEG C AND 1 BAR\n");
    for (species_kind kind = SPECIES_MINERAL; kind <= SPECIES_AQUEOUS; kind++)
        put_section(out, run, r, at_25C, kind);
}
