/* An EQ3/6 data0 file of version 8, with the B-dot activity model (Wolery & Jarek 2003). EQPT reads by
 * columns. */
#include "reaction/export/activity.h"
#include "reaction/export/printing.h"
#include "reaction/export/steps.h"
#include "text/number.h"
#include "text/sink.h"

#include <string.h>

#define RULE "+--------------------------------------------------------------------\n"

enum {
    INDENT = 5,
    WIDTH = 10, /* of a number in a table, or of a coefficient */
    COUNT_WIDTH = 8,
    ELEMENT_CL = 17
};

static const char *refuse(const export_entry *e)
{
    char text[NUMBER_SIZE];
    const composition *made_of = &e->species->composition;
    bool fits = strlen(supcrtne_export_number(text, made_of->charge, 1)) <= INDENT;
    for (int i = 0; i < made_of->n; i++)
        fits &= strlen(supcrtne_export_number(text, made_of->count[i], 1)) <= COUNT_WIDTH;
    for (int i = 0; i < e->n_terms; i++)
        fits &= strlen(supcrtne_export_number(text, e->terms[i].coefficient, 1)) <= WIDTH;
    return fits ? NULL : "its coefficients have more digits than EQPT reads";
}

/* With four decimals if there is room. */
static const char *fitted(char *text, double value, size_t width)
{
    for (int decimals = 4; strlen(supcrtne_export_number(text, value, decimals)) > width && decimals > 1;)
        decimals--;
    return text;
}

static void write_parameters(sink *out, const export_plan *plan)
{
    const export_path *path = plan->path;
    const double *c = supcrtne_export_co2_coefficients;
    double lowest = supcrtne_export_path_t(path, 0);
    supcrtne_sink_print(out,
                        "Miscellaneous parameters\n" RULE "Temperature limits (degC)\n     %10.4f%10.4f\n",
                        lowest > 0 && lowest < 0.011 ? 0 : lowest, supcrtne_export_path_t(path, path->n - 1));
    supcrtne_export_write_path_tables(out, plan, "", INDENT, WIDTH);
    supcrtne_sink_print(
        out, "cco2   (coefficients for the Drummond (1981) polynomial)\n%15g%23g\n%15g%23g\n%15g\n", c[0],
        c[1], c[2], c[3], c[4]);
    supcrtne_sink_text(out, "log k for eh reaction\n");
    supcrtne_export_write_grid(out, plan->electron_gas.log_K.grid, INDENT, WIDTH, 4);
    supcrtne_sink_text(out, RULE "bdot parameters\n" RULE);
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && (e->species->kind == SPECIES_AQUEOUS || e == plan->oxygen))
            supcrtne_sink_print(out, "%-31s%7.1f%6d\n", e->name, supcrtne_export_ion_size(e->species),
                                supcrtne_export_follows_co2(e->species) ? -1 : 0);
    supcrtne_sink_text(out, RULE);
}

static void write_term(sink *out, double coefficient, const char *name, int index, int n)
{
    char text[NUMBER_SIZE];
    bool ends_line = index % 2 == 1 || index + 1 == n;
    supcrtne_sink_print(out, " %10s  %-*s%s", fitted(text, coefficient, WIDTH), ends_line ? 0 : 24, name,
                        ends_line ? "\n" : "");
}

static void write_reaction(sink *out, const export_entry *e)
{
    supcrtne_sink_print(out, "%6d species in aqueous dissociation reaction:\n", e->n_terms + 1);
    write_term(out, -1, e->name, 0, e->n_terms + 1);
    for (int i = 0; i < e->n_terms; i++)
        write_term(out, e->terms[i].coefficient, e->terms[i].entry->name, i + 1, e->n_terms + 1);
    supcrtne_export_write_grid(out, e->log_K.grid, INDENT, WIDTH, 4);
}

static void write_species(sink *out, const export_entry *e, bool as_phase)
{
    const composition *made_of = &e->species->composition;
    char text[NUMBER_SIZE];
    supcrtne_sink_print(out, "%s\n", e->name);
    if (as_phase)
        supcrtne_sink_print(out, "     V0PrTr  = %9.3f cm**3/mol\n",
                            e->species->kind == SPECIES_GAS ? 0 : e->species->V);
    else
        supcrtne_sink_print(out, "     charge  = %5s\n",
                            supcrtne_export_number(text, made_of->charge + 0.0, 1));
    supcrtne_sink_print(out, "%6d element(s):\n", made_of->n);
    for (int i = 0; i < made_of->n; i++) {
        bool ends_line = i % 3 == 2 || i + 1 == made_of->n;
        supcrtne_sink_print(out, "%s%8s %-*s%s", i % 3 ? "" : "    ",
                            fitted(text, made_of->count[i], COUNT_WIDTH), ends_line ? 0 : 13,
                            supcrtne_element_symbol(made_of->element[i]), ends_line ? "\n" : "");
    }
    if (e->n_terms > 0)
        write_reaction(out, e);
    supcrtne_export_write_source(out, e, "* ");
    supcrtne_sink_text(out, RULE);
}

/* The n-th basis species holds the n-th element. O and H come first, and O2(g) last. */
static void write_basis(sink *out, const export_plan *plan)
{
    int sorted[ELEMENT_END], n_sorted = supcrtne_export_elements(plan, supcrtne_element_symbol, sorted);
    int elements[ELEMENT_END] = {ELEMENT_O, ELEMENT_H}, n = 2;
    for (int i = 0; i < n_sorted; i++)
        if (sorted[i] != ELEMENT_O && sorted[i] != ELEMENT_H)
            elements[n++] = sorted[i];
    supcrtne_sink_text(out, "elements\n" RULE);
    for (int i = 0; i < n; i++)
        supcrtne_sink_print(out, "%-8s%10.5f\n", supcrtne_element_symbol(elements[i]),
                            supcrtne_element_mass(elements[i]));
    supcrtne_sink_text(out, RULE "basis species\n" RULE);
    for (int i = 0; i < n; i++)
        write_species(out, plan->basis[elements[i]], false);
    write_species(out, plan->oxygen, false);
}

/* A reaction may hold only those auxiliary species that come before it. */
static void write_auxiliaries(sink *out, const export_plan *plan)
{
    supcrtne_sink_text(out, "auxiliary basis species\n" RULE);
    for (int depth = 0, written = 1; written > 0; depth++) {
        written = 0;
        for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
            if (!e->left_out && e->role == ROLE_AUXILIARY && supcrtne_export_chain_depth(e) == depth) {
                write_species(out, e, false);
                written++;
            }
    }
}

static void write_section(sink *out, const export_plan *plan, const char *heading, species_kind kind)
{
    supcrtne_sink_print(out, "%s\n" RULE, heading);
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->kind == kind && e->role == ROLE_PLAIN)
            write_species(out, e, kind != SPECIES_AQUEOUS);
}

static void write_eq36(sink *out, const export_plan *plan)
{
    supcrtne_sink_text(out, "data0.sup\n");
    supcrtne_export_write_origin(out, plan, " ");
    supcrtne_sink_text(out, RULE);
    write_parameters(out, plan);
    write_basis(out, plan);
    write_auxiliaries(out, plan);
    write_section(out, plan, "aqueous species", SPECIES_AQUEOUS);
    write_section(out, plan, "solids", SPECIES_MINERAL);
    supcrtne_sink_text(out, "liquids\n" RULE);
    write_section(out, plan, "gases", SPECIES_GAS);
    /* O2(g) is a gas as well as a basis species, and the one turns into the other. */
    export_entry gas = *plan->oxygen;
    gas.terms[gas.n_terms++] = (export_term){plan->oxygen, 1};
    write_species(out, &gas, true);
    supcrtne_sink_text(out, "solid solutions\n" RULE "references\n" RULE "stop.\n");
}

const export_target supcrtne_export_eq36 = {.name = "eq36",
                                            .title = "EQ3/6",
                                            .curve = CURVE_POLYNOMIALS,
                                            .redox_by_gas = true,
                                            .longest_name = 24,
                                            .steam = "H2O(g)",
                                            .ammonia = "NH3",
                                            .required = {"O2(g)", "OH-", "Cl-"},
                                            .required_element = ELEMENT_CL,
                                            .refuse = refuse,
                                            .adjust = supcrtne_export_chain,
                                            .write = write_eq36};
