/* A PHREEQC database with the LLNL activity model (Parkhurst & Appelo 2013). */
#include "reaction/export/activity.h"
#include "reaction/export/printing.h"
#include "reaction/species/formula.h"
#include "text/sink.h"

#include <math.h>
#include <string.h>

enum {
    /* PHREEQC joins the activity model's values by straight lines, so they are 5 K apart. */
    STATES_PER_ENTRY = 5,
    VALUES_PER_LINE = 8
};

static void write_list(sink *out, const export_path *path, const char *option,
                       double (*value)(const export_path *, size_t))
{
    supcrtne_sink_print(out, "-%s", option);
    int n = 0;
    /* PHREEQC stops outside the list, so one that starts at the triple point is taken on to 0 C. */
    if (supcrtne_export_path_t(path, 0) > 0 && supcrtne_export_path_t(path, 0) < 0.011) {
        supcrtne_sink_print(out, "\n    %10.6f", value == supcrtne_export_path_t ? 0 : value(path, 0));
        n++;
    }
    for (size_t i = 0; i < path->n; i++)
        if (i % STATES_PER_ENTRY == 0 || i + 1 == path->n)
            supcrtne_sink_print(out, "%s %10.6f", n++ % VALUES_PER_LINE ? "" : "\n   ", value(path, i));
    supcrtne_sink_char(out, '\n');
}

static void write_activity_model(sink *out, const export_path *path)
{
    supcrtne_sink_text(out, "\nLLNL_AQUEOUS_MODEL_PARAMETERS\n");
    write_list(out, path, "temperatures", supcrtne_export_path_t);
    write_list(out, path, "dh_a", supcrtne_export_path_A);
    write_list(out, path, "dh_b", supcrtne_export_path_B);
    write_list(out, path, "bdot", supcrtne_export_path_Bdot);
    const double *c = supcrtne_export_co2_coefficients;
    supcrtne_sink_print(out, "-co2_coefs\n    %g %g %g %g %g\n", c[0], c[1], c[2], c[3], c[4]);
}

/* What a concentration in mg/L is taken to be of, as in PHREEQC's own databases. */
static const char *mass_formula(const export_entry *master)
{
    static const struct {
        const char *symbol;
        int valence;
        const char *formula;
    } usual[] = {{"C", 4, "HCO3"}, {"C", -4, "CH4"}, {"S", 6, "SO4"}, {"Si", 4, "SiO2"}};
    const char *symbol = supcrtne_element_symbol(master->element);
    for (size_t i = 0; i < sizeof usual / sizeof *usual; i++)
        if (strcmp(symbol, usual[i].symbol) == 0 && master->valence == usual[i].valence)
            return usual[i].formula;
    return symbol;
}

/* llnl.dat names the states of these, so inputs do, even where our database has but one. */
static bool is_entered_with_valence(int element)
{
    char symbol[NUMBER_SIZE];
    supcrtne_print(symbol, sizeof symbol, " %s ", supcrtne_element_symbol(element));
    return strstr(" Ag Am As Au B Br C Ce Cl Co Cr Cu Dy Er Eu Fe Gd He Hg Ho I Kr La Mn N Nd Np P Pb Pm Pr "
                  "Pu Ru S Se "
                  "Sm Sn Tb Tc Tl Tm U V Xe Yb ",
                  symbol) != NULL;
}

static double shown_valence(const export_entry *master)
{
    return round(100 * master->valence) / 100 + 0.0;
}

/* S(-2), S(2.5), and for -1/3 llnl.dat's I(-03). States that round alike differ by trailing zeros. */
static const char *state_name(const export_plan *plan, size_t index)
{
    const export_entry *master = plan->masters[index];
    int earlier = 0;
    for (size_t i = 0; i < index; i++)
        earlier += plan->masters[i]->element == master->element &&
                   shown_valence(plan->masters[i]) == shown_valence(master);
    const char *symbol = supcrtne_element_symbol(master->element);
    if (earlier == 0 && master->valence == -1.0 / 3)
        return supcrtne_pool_print(plan->pool, "%s(-03)", symbol);
    char number[NUMBER_SIZE];
    supcrtne_formula_write_count(fabs(shown_valence(master)), number);
    const char *sign = shown_valence(master) < 0 ? "-" : "";
    if (earlier == 0)
        return supcrtne_pool_print(plan->pool, "%s(%s%s)", symbol, sign, number);
    return supcrtne_pool_print(plan->pool, "%s(%s%s%s%0*d)", symbol, sign, number,
                               strchr(number, '.') ? "" : ".", earlier, 0);
}

static void write_element(sink *out, const export_plan *plan, int element)
{
    const export_entry *basis = plan->basis[element];
    supcrtne_sink_print(out, "%-11s %-10s %2g  %-6s %.8g\n", supcrtne_element_symbol(element), basis->name,
                        basis->alkalinity, mass_formula(basis), supcrtne_element_mass(element));
    size_t states = 0;
    for (size_t i = 0; i < plan->n_masters; i++)
        states += plan->masters[i]->element == element;
    for (size_t i = 0; i < plan->n_masters && (states > 1 || is_entered_with_valence(element)); i++) {
        const export_entry *master = plan->masters[i];
        if (master->element != element)
            continue;
        supcrtne_sink_print(out, "%-11s %-10s %2g  %s\n", state_name(plan, i), master->name,
                            master->alkalinity, mass_formula(master));
        if (element == ELEMENT_C && master->kind == MASTER_ORDINARY)
            supcrtne_sink_print(out, "%-11s %-10s %2g  %s 50.05\n", "Alkalinity", master->name,
                                master->alkalinity,
                                plan->basis[supcrtne_element_find("Ca", 2)] ? "Ca0.5(CO3)0.5" : "50.05");
    }
}

static void write_masters(sink *out, const export_plan *plan)
{
    supcrtne_sink_print(out,
                        "\nSOLUTION_MASTER_SPECIES\n"
                        "E           e-          0  0      0\n"
                        "H           H+         -1  H      %g\n"
                        "H(0)        H2          0  H\n"
                        "H(1)        H+         -1  0\n"
                        "O           H2O         0  O      %g\n"
                        "O(0)        O2          0  O\n"
                        "O(-2)       H2O         0  0\n",
                        supcrtne_element_mass(ELEMENT_H), supcrtne_element_mass(ELEMENT_O));
    int elements[ELEMENT_END], n = supcrtne_export_elements(plan, supcrtne_element_symbol, elements);
    for (int i = 0; i < n; i++)
        if (elements[i] != ELEMENT_H && elements[i] != ELEMENT_O)
            write_element(out, plan, elements[i]);
}

/* The terms whose coefficients have this sign, after first if that is not empty. */
static void write_side(sink *out, const char *first, const export_entry *e, double sign)
{
    supcrtne_sink_text(out, first);
    const char *separator = *first ? " + " : "";
    for (const export_term *term = e->terms; term < e->terms + e->n_terms; term++) {
        if (term->coefficient * sign < 0)
            continue;
        char count[NUMBER_SIZE] = "";
        if (fabs(term->coefficient) != 1)
            supcrtne_formula_write_count(fabs(term->coefficient), count);
        supcrtne_sink_print(out, "%s%s%s%s", separator, count, *count ? " " : "", term->entry->name);
        separator = " + ";
    }
}

/* sign is -1 for the reverse of the entry's reaction. No -Vm is written, since PHREEQC would add a pressure
 * correction to a log K that has one. */
static void write_log_K(sink *out, const export_entry *e, double sign)
{
    if (isfinite(e->log_K.at_25 + e->log_K.enthalpy_25))
        supcrtne_sink_print(out, "    -log_k %.4f\n    -delta_h %.3f kJ/mol\n", sign * e->log_K.at_25 + 0.0,
                            sign * e->log_K.enthalpy_25 / 1000 + 0.0);
    supcrtne_sink_text(out, "    -analytic");
    for (int k = 0; k < EXPORT_FIT_TERMS; k++)
        supcrtne_sink_print(out, " %.*e", CURVE_DECIMALS, sign * e->log_K.fit[k] + 0.0);
    supcrtne_sink_print(out, "\n    # worst residual of the fit: %.4f\n", e->log_K.residual);
}

static void write_association(sink *out, const export_entry *e)
{
    write_side(out, "", e, 1);
    supcrtne_sink_text(out, " = ");
    write_side(out, e->name, e, -1);
    supcrtne_sink_char(out, '\n');
}

static void write_placeholder(sink *out, const export_entry *e)
{
    char log_K[NUMBER_SIZE];
    supcrtne_formula_write_count(e->log_K.at_25, log_K);
    write_association(out, e);
    supcrtne_sink_print(
        out,
        "    -log_k -%s\n    # no real species: it stands for a state that the database has only in "
        "complexes\n",
        log_K);
}

static void write_solute(sink *out, const export_plan *plan, const export_entry *e)
{
    if (e == plan->oxygen) {
        supcrtne_sink_text(out, "2 H2O = O2 + 4 H+ + 4 e-\n");
        write_log_K(out, &plan->electron_solute, 1);
    } else if (e->role == ROLE_BASIS) {
        supcrtne_sink_print(out, "%s = %s\n    -log_k 0\n", e->name, e->name);
    } else {
        write_association(out, e);
        write_log_K(out, e, -1);
    }
    if (supcrtne_export_follows_co2(e->species))
        supcrtne_sink_text(out, "    -CO2_llnl_gamma\n");
    else if (e->species->kind == SPECIES_AQUEOUS)
        supcrtne_sink_print(out, "    -llnl_gamma %.1f\n", supcrtne_export_ion_size(e->species));
    supcrtne_export_write_source(out, e, "    # ");
}

static void write_phase(sink *out, const export_entry *e)
{
    char formula[FORMULA_SIZE];
    supcrtne_formula_write_plain(&e->species->composition, formula);
    supcrtne_sink_print(out, "%s\n    ", e->name);
    write_side(out, formula, e, -1);
    supcrtne_sink_text(out, " = ");
    write_side(out, "", e, 1);
    supcrtne_sink_char(out, '\n');
    write_log_K(out, e, 1);
    const export_critical_point *critical = supcrtne_export_critical_point_of(e->species);
    if (critical) {
        char T[NUMBER_SIZE], P[NUMBER_SIZE], omega[NUMBER_SIZE];
        supcrtne_number_shortest(T, critical->T);
        supcrtne_number_fixed(P, critical->P / 1.01325, 2); /* atm */
        supcrtne_number_shortest(omega, critical->omega);
        supcrtne_sink_print(out, "    -T_c %s\n    -P_c %s\n    -Omega %s\n", T, P, omega);
    }
    supcrtne_export_write_source(out, e, "    # ");
}

static void write_phreeqc(sink *out, const export_plan *plan)
{
    const export_entry *end = plan->entries + plan->n_entries;
    supcrtne_export_write_origin(out, plan, "# ");
    write_activity_model(out, plan->path);
    write_masters(out, plan);
    supcrtne_sink_text(out, "\nSOLUTION_SPECIES\ne- = e-\n    -log_k 0\n");
    static const export_role order[] = {ROLE_BASIS, ROLE_AUXILIARY, ROLE_PLAIN};
    for (size_t k = 0; k < sizeof order / sizeof *order; k++)
        for (const export_entry *e = plan->entries; e < end; e++)
            if (!e->left_out && e->role == order[k] &&
                (e->species->kind == SPECIES_AQUEOUS || e->species->kind == SPECIES_WATER))
                write_solute(out, plan, e);
    for (const export_placeholder *p = plan->placeholders; p; p = p->next)
        write_placeholder(out, &p->entry);
    supcrtne_sink_text(out, "\nPHASES\n");
    for (const export_entry *e = plan->entries; e < end; e++)
        if (!e->left_out && (e->species->kind == SPECIES_MINERAL || e->species->kind == SPECIES_GAS))
            write_phase(out, e);
    supcrtne_sink_text(out, "END\n");
}

const export_target supcrtne_export_phreeqc = {.name = "phreeqc",
                                               .title = "PHREEQC",
                                               .curve = CURVE_FORMULA,
                                               .names_are_formulas = true,
                                               .critical_points = true,
                                               .longest_name = 120,
                                               .steam = "H2O(g)",
                                               .ammonia = "NH4+",
                                               .required = {"O2(aq)", "H2(aq)"},
                                               .write = write_phreeqc};
