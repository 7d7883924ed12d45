/* An EQ3/6 data0 file of version 8, with the B-dot activity model (Wolery & Jarek 2003). EQPT reads by
 * columns. */
#include "formats/export/steps.h"
#include "formats/number.h"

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
    bool fits = strlen(export_number(text, made_of->charge, 1)) <= INDENT;
    for (int i = 0; i < made_of->n; i++)
        fits &= strlen(export_number(text, made_of->count[i], 1)) <= COUNT_WIDTH;
    for (int i = 0; i < e->n_terms; i++)
        fits &= strlen(export_number(text, e->terms[i].coefficient, 1)) <= WIDTH;
    return fits ? NULL : "its coefficients have more digits than EQPT reads";
}

/* With four decimals if there is room. */
static const char *fitted(char *text, double value, size_t width)
{
    for (int decimals = 4; strlen(export_number(text, value, decimals)) > width && decimals > 1;)
        decimals--;
    return text;
}

static void write_parameters(FILE *stream, const export_plan *plan)
{
    const export_path *path = plan->path;
    const double *c = export_co2_coefficients;
    double lowest = export_path_t(path, 0);
    fprintf(stream, "Miscellaneous parameters\n" RULE "Temperature limits (degC)\n     %10.4f%10.4f\n",
            lowest > 0 && lowest < 0.011 ? 0 : lowest, export_path_t(path, path->n - 1));
    export_write_path_tables(stream, plan, "", INDENT, WIDTH);
    fprintf(stream, "cco2   (coefficients for the Drummond (1981) polynomial)\n%15g%23g\n%15g%23g\n%15g\n",
            c[0], c[1], c[2], c[3], c[4]);
    fputs("log k for eh reaction\n", stream);
    export_write_grid(stream, plan->electron_gas.log_K, INDENT, WIDTH, 4);
    fputs(RULE "bdot parameters\n" RULE, stream);
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && (e->species->kind == SPECIES_AQUEOUS || e == plan->oxygen))
            fprintf(stream, "%-31s%7.1f%6d\n", e->name, export_ion_size(e->species),
                    export_follows_co2(e->species) ? -1 : 0);
    fputs(RULE, stream);
}

static void write_term(FILE *stream, double coefficient, const char *name, int index, int n)
{
    char text[NUMBER_SIZE];
    bool ends_line = index % 2 == 1 || index + 1 == n;
    fprintf(stream, " %10s  %-*s%s", fitted(text, coefficient, WIDTH), ends_line ? 0 : 24, name,
            ends_line ? "\n" : "");
}

static void write_reaction(FILE *stream, const export_entry *e)
{
    fprintf(stream, "%6d species in aqueous dissociation reaction:\n", e->n_terms + 1);
    write_term(stream, -1, e->name, 0, e->n_terms + 1);
    for (int i = 0; i < e->n_terms; i++)
        write_term(stream, e->terms[i].coefficient, e->terms[i].entry->name, i + 1, e->n_terms + 1);
    export_write_grid(stream, e->log_K, INDENT, WIDTH, 4);
}

static void write_species(FILE *stream, const export_entry *e, bool as_phase)
{
    const composition *made_of = &e->species->composition;
    char text[NUMBER_SIZE];
    fprintf(stream, "%s\n", e->name);
    if (as_phase)
        fprintf(stream, "     V0PrTr  = %9.3f cm**3/mol\n",
                e->species->kind == SPECIES_GAS ? 0 : e->species->V);
    else
        fprintf(stream, "     charge  = %5s\n", export_number(text, made_of->charge + 0.0, 1));
    fprintf(stream, "%6d element(s):\n", made_of->n);
    for (int i = 0; i < made_of->n; i++) {
        bool ends_line = i % 3 == 2 || i + 1 == made_of->n;
        fprintf(stream, "%s%8s %-*s%s", i % 3 ? "" : "    ", fitted(text, made_of->count[i], COUNT_WIDTH),
                ends_line ? 0 : 13, element_symbol(made_of->element[i]), ends_line ? "\n" : "");
    }
    if (e->n_terms > 0)
        write_reaction(stream, e);
    export_write_source(stream, e, "* ");
    fputs(RULE, stream);
}

/* The n-th basis species holds the n-th element. O and H come first, and O2(g) last. */
static void write_basis(FILE *stream, const export_plan *plan)
{
    int sorted[ELEMENT_END], n_sorted = export_elements(plan, element_symbol, sorted);
    int elements[ELEMENT_END] = {ELEMENT_O, ELEMENT_H}, n = 2;
    for (int i = 0; i < n_sorted; i++)
        if (sorted[i] != ELEMENT_O && sorted[i] != ELEMENT_H)
            elements[n++] = sorted[i];
    fputs("elements\n" RULE, stream);
    for (int i = 0; i < n; i++)
        fprintf(stream, "%-8s%10.5f\n", element_symbol(elements[i]), element_mass(elements[i]));
    fputs(RULE "basis species\n" RULE, stream);
    for (int i = 0; i < n; i++)
        write_species(stream, plan->basis[elements[i]], false);
    write_species(stream, plan->oxygen, false);
}

/* A reaction may hold only those auxiliary species that come before it. */
static void write_auxiliaries(FILE *stream, const export_plan *plan)
{
    fputs("auxiliary basis species\n" RULE, stream);
    for (int depth = 0, written = 1; written > 0; depth++) {
        written = 0;
        for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
            if (!e->left_out && e->role == ROLE_AUXILIARY && export_chain_depth(e) == depth) {
                write_species(stream, e, false);
                written++;
            }
    }
}

static void write_section(FILE *stream, const export_plan *plan, const char *heading, species_kind kind)
{
    fprintf(stream, "%s\n" RULE, heading);
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->kind == kind && e->role == ROLE_PLAIN)
            write_species(stream, e, kind != SPECIES_AQUEOUS);
}

static void write_eq36(FILE *stream, const export_plan *plan)
{
    fputs("data0.sup\n", stream);
    export_write_origin(stream, plan, " ");
    fputs(RULE, stream);
    write_parameters(stream, plan);
    write_basis(stream, plan);
    write_auxiliaries(stream, plan);
    write_section(stream, plan, "aqueous species", SPECIES_AQUEOUS);
    write_section(stream, plan, "solids", SPECIES_MINERAL);
    fputs("liquids\n" RULE, stream);
    write_section(stream, plan, "gases", SPECIES_GAS);
    /* O2(g) is a gas as well as a basis species, and the one turns into the other. */
    export_entry gas = *plan->oxygen;
    gas.terms[gas.n_terms++] = (export_term){plan->oxygen, 1};
    write_species(stream, &gas, true);
    fputs("solid solutions\n" RULE "references\n" RULE "stop.\n", stream);
}

const export_target export_eq36 = {.name = "eq36",
                                   .title = "EQ3/6",
                                   .curve = CURVE_POLYNOMIALS,
                                   .redox_by_gas = true,
                                   .longest_name = 24,
                                   .steam = "H2O(g)",
                                   .ammonia = "NH3",
                                   .required = {"O2(g)", "OH-", "Cl-"},
                                   .required_element = ELEMENT_CL,
                                   .refuse = refuse,
                                   .adjust = export_chain,
                                   .write = write_eq36};
