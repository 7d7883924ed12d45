#include "reaction/files/tab_parameters.h"
#include "text/sink.h"

#define RULE_10 "  ----------"
#define RULE_12 "  ------------"
#define RULE_14 "  --------------"

void supcrtne_tab_named_line(sink *out, const char *name, const field_line *line)
{
    supcrtne_sink_text(out, "  ");
    supcrtne_field_text(out, name, 20);
    supcrtne_line_write(line, 23, out);
    supcrtne_sink_char(out, '\n');
}

/* In joules. */
static double energy_unit(const tab_run *run)
{
    return run->joules ? 1 : SPECIES_CALORIE;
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
        supcrtne_tab_named_line(out, k == 0 ? s->name : phases[k - 1], &line);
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
    supcrtne_tab_named_line(out, s->name, &line);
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
    supcrtne_tab_named_line(out, s->name, &line);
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
        supcrtne_tab_named_line(out, s->name, &line);
}

/* SUPCRTBL shows these in calories, whatever its other units. */
static void hkf_line(sink *out, const tab_run *run, const species *s)
{
    const double values[] = {s->hkf.a1, s->hkf.a2, s->hkf.a3, s->hkf.a4, s->hkf.c1, s->hkf.c2, s->hkf.omega};
    const double scales[] = {0.1, 100, 1, 1e4, 1, 1e4, 1e5};
    double unit = run->family == FAMILY_SUPCRTBL ? SPECIES_CALORIE : energy_unit(run);
    field_line line;
    supcrtne_line_clear(&line);
    for (size_t k = s->unknown & UNKNOWN_HKF_VOLUME ? 4 : 0; k < 7 && !(s->unknown & UNKNOWN_FILLER); k++)
        supcrtne_line_fitted(&line, 34 + 14 * k, 10, 4,
                             supcrtne_species_as_written(values[k], scales[k] * unit));
    supcrtne_tab_named_line(out, s->name, &line);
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
     TAB_NAME_HEADING "  a(10**0)    b(10**3)    c(10**-5)  T limit (C)  Htr (cal/mol)   Vtr (cc/mol)   dPdTtr (bar/K)\n"
     TAB_NAME_RULE RULE_10 RULE_10 RULE_10 "  -----------  -------------" RULE_14 RULE_14 "\n"},
    {SPECIES_GAS, FAMILY_SUPCRT92, maier_kelley_lines,
     "                             MAIER-KELLY COEFFICIENTS\n"
     TAB_NAME_HEADING "  a(10**0)    b(10**3)    c(10**-5)  T limit (C)\n"
     TAB_NAME_RULE RULE_10 RULE_10 RULE_10 RULE_10 "\n"},
    {SPECIES_MINERAL, FAMILY_SUPCRTBL, four_term_line,
     "                        HOLLAND & POWELL COEFFICIENTS\n"
     TAB_NAME_HEADING "  a(10**0)    b(10**5)    c(10**0)    d(10**0)    T limit (C)\n"
     TAB_NAME_RULE RULE_10 RULE_10 RULE_10 RULE_10 "  -----------\n"},
    {SPECIES_MINERAL, FAMILY_SUPCRTBL, tait_line,
     "                        PRESSURE TERMS\n"
     TAB_NAME_HEADING "alpha(10**5)   kappa       kappa'      kappa''   # of Atoms \n"
     TAB_NAME_RULE RULE_10 RULE_10 RULE_10 RULE_10 RULE_10 "\n"},
    {SPECIES_MINERAL, FAMILY_SUPCRTBL, ordering_line,
     "                                PHASE TRANSITION PARAMETERS\n"
     "                        LANDAU PARAMETERS                                                  BRAGG-WILLIAMS PARAMETERS\n"
     TAB_NAME_HEADING "     Tc (C)     Smax (J/mol/K)   Vmax (J/bar)     dH (kJ/mol)      dV (J/bar)     W  (kJ/mol)"
     "     Wv (J/bar)           n               SF     \n"
     TAB_NAME_RULE " --------------" RULE_14 RULE_14 RULE_14 RULE_14 RULE_14 RULE_14 RULE_14 RULE_14 "\n"},
    {SPECIES_GAS, FAMILY_SUPCRTBL, four_term_line,
     "                             HOLLAND-POWELL COEFFICIENTS\n"
     TAB_NAME_HEADING "  a(10**0)    b(10**5)    c(10**0)   d(10**0)  T limit (C)\n"
     TAB_NAME_RULE RULE_10 RULE_10 RULE_10 RULE_10 RULE_10 "\n"},
    {SPECIES_AQUEOUS, ANY_FAMILY, hkf_line,
     "                                                  EQUATION-OF-STATE COEFFICIENTS\n"
     TAB_NAME_HEADING "  a1(10**1)     a2(10**-2)    a3(10**0)     a4(10**-4)    c1(10**0)     c2(10**-4)   omega(10**-5)\n"
     TAB_NAME_RULE RULE_12 RULE_12 RULE_12 RULE_12 RULE_12 RULE_12 "  -------------\n"},
    /* clang-format on */
};

void supcrtne_tab_parameters(sink *out, const tab_run *run, const reaction *r, species_kind kind)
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
