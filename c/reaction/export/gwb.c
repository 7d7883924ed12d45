/* A Geochemist's Workbench dataset in the format "jan19". It follows real datasets, but no GWB program has
 * loaded it. */
#include "reaction/export/activity.h"
#include "reaction/export/printing.h"
#include "reaction/species/formula.h"
#include "text/sink.h"

#include <math.h>

enum {
    INDENT = 3,
    WIDTH = 12,
    N_POWERS = 4
};

static void write_table(sink *out, const char *label, int number, const double values[EXPORT_GRID])
{
    supcrtne_sink_print(out, "* %s %d\n", label, number + 1);
    supcrtne_export_write_grid(out, values, INDENT, WIDTH, 6);
}

/* Drummond's formula as powers of I, with I/(1 + I) fitted up to I = 3. */
static void write_co2_tables(sink *out, const export_path *path)
{
    static const double fraction[N_POWERS] = {0.78763, -0.33051, 0.05121, 0};
    const double *c = supcrtne_export_co2_coefficients;
    for (int power = 0; power < N_POWERS; power++) {
        double values[EXPORT_GRID];
        for (int i = 0; i < EXPORT_GRID; i++) {
            double T = path->states->T[path->nodes[i]];
            double linear = power == 0 ? c[0] + c[1] * T + c[2] / T : 0;
            values[i] = (linear - (c[3] + c[4] * T) * fraction[power]) / log(10.0);
        }
        write_table(out, "c co2", power, values);
    }
}

/* The osmotic coefficient's parameters, from Cleverley & Bastrakov (2005). */
static void write_water_tables(sink *out, const export_path *path)
{
    static const double line[N_POWERS][2] = {{1.420267, 1.348253e-3},
                                             {1.765034e-2, 1.882726e-4},
                                             {1.034523e-2, -3.889674e-5},
                                             {-4.772e-4, -2.36e-6}};
    for (int k = 0; k < N_POWERS; k++) {
        double values[EXPORT_GRID];
        for (int i = 0; i < EXPORT_GRID; i++)
            values[i] = line[k][0] + line[k][1] * supcrtne_export_path_t(path, path->nodes[i]);
        write_table(out, "c h2o", k, values);
    }
}

static void write_item(sink *out, double amount, const char *name, int index, int n)
{
    char text[NUMBER_SIZE];
    bool ends_line = index % 3 == 2 || index + 1 == n;
    supcrtne_sink_print(out, "%s %8s %-*s%s", index % 3 ? "" : "    ",
                        supcrtne_export_number(text, amount, 3), ends_line ? 0 : 10, name,
                        ends_line ? "\n" : "");
}

static void write_reaction(sink *out, const export_entry *e)
{
    supcrtne_sink_print(out, "%6d species in reaction\n", e->n_terms);
    for (int i = 0; i < e->n_terms; i++)
        write_item(out, e->terms[i].coefficient, e->terms[i].entry->name, i, e->n_terms);
    supcrtne_export_write_grid(out, e->log_K.grid, INDENT, WIDTH, 4);
}

/* For a neutral species the size is a switch: -0.5 gives it the activity coefficient of CO2. */
static double size_of(const species *s)
{
    return s->composition.charge != 0       ? supcrtne_export_ion_size(s)
           : supcrtne_export_follows_co2(s) ? -0.5
                                            : 0;
}

static void write_species(sink *out, const export_entry *e)
{
    const species *s = e->species;
    const composition *made_of = &s->composition;
    char formula[FORMULA_SIZE];
    supcrtne_formula_write_plain(made_of, formula);
    if (s->kind == SPECIES_MINERAL)
        supcrtne_sink_print(out, "%-34s type=\n     formula= %s\n     mole vol.= %9.4f cc ", e->name, formula,
                            s->V);
    else if (s->kind == SPECIES_GAS)
        supcrtne_sink_print(out, "%s\n", e->name);
    else
        supcrtne_sink_print(out, "%s\n     charge= %2g      ion size= %4.1f A ", e->name,
                            made_of->charge + 0.0, size_of(s));
    supcrtne_sink_print(out, "     mole wt.= %9.4f g\n", supcrtne_composition_mass(made_of));
    const export_critical_point *critical = supcrtne_export_critical_point_of(s);
    if (critical)
        supcrtne_sink_print(out, "     Pcrit= %7.2f bar     Tcrit= %7.2f K     omega= %7.4f\n", critical->P,
                            critical->T, critical->omega);
    if (e->role == ROLE_BASIS) {
        supcrtne_sink_print(out, "%6d elements in species\n", made_of->n);
        for (int i = 0; i < made_of->n; i++)
            write_item(out, made_of->count[i], supcrtne_element_symbol(made_of->element[i]), i, made_of->n);
    } else {
        write_reaction(out, e);
    }
    supcrtne_sink_char(out, '\n');
}

static bool belongs(const export_entry *e, unsigned kinds, export_role role)
{
    return !e->left_out && (kinds & KIND_BIT(e->species->kind)) && e->role == role;
}

static void write_section(sink *out, const export_plan *plan, const char *title, unsigned kinds,
                          export_role role)
{
    size_t n = 0;
    for (size_t i = 0; i < plan->n_entries; i++)
        n += belongs(&plan->entries[i], kinds, role);
    supcrtne_sink_print(out, "\n%4zu %s\n\n", n, title);
    for (size_t i = 0; i < plan->n_entries; i++)
        if (belongs(&plan->entries[i], kinds, role))
            write_species(out, &plan->entries[i]);
    supcrtne_sink_text(out, "-end-\n");
}

static void write_elements(sink *out, const export_plan *plan)
{
    int elements[ELEMENT_END], n = supcrtne_export_elements(plan, supcrtne_element_name, elements);
    supcrtne_sink_print(out, "\n%4d elements\n\n", n);
    for (int i = 0; i < n; i++)
        supcrtne_sink_print(out, "%-15s (%-2s)          mole wt.= %9.4f g\n",
                            supcrtne_element_name(elements[i]), supcrtne_element_symbol(elements[i]),
                            supcrtne_element_mass(elements[i]));
    supcrtne_sink_text(out, "\n-end-\n");
}

/* A quarter of 2 H2O = O2(g) + 4 H+ + 4 e-, reversed. */
static void write_electron(sink *out, const export_plan *plan)
{
    export_entry electron = plan->electron_gas;
    for (int i = 0; i < electron.n_terms; i++)
        electron.terms[i].coefficient /= -4;
    for (int i = 0; i < EXPORT_GRID; i++)
        electron.log_K.grid[i] /= -4;
    supcrtne_sink_text(
        out,
        "\n   1 free electron\n\ne-\n     charge= -1      ion size=  0.0 A      mole wt.=    0.0000 g\n");
    write_reaction(out, &electron);
    supcrtne_sink_text(out, "\n-end-\n");
}

static void write_gwb(sink *out, const export_plan *plan)
{
    supcrtne_sink_text(
        out, "dataset of thermodynamic data for gwb programs\ndataset format: jan19\nactivity model: "
             "debye-huckel\nfugacity model: tsonopoulos\n");
    supcrtne_export_write_origin(out, plan, "* ");
    supcrtne_sink_char(out, '\n');
    supcrtne_export_write_path_tables(out, plan, "* ", INDENT, WIDTH);
    write_co2_tables(out, plan->path);
    write_water_tables(out, plan->path);
    write_elements(out, plan);
    write_section(out, plan, "basis species", ANY_KIND, ROLE_BASIS);
    write_section(out, plan, "redox couples", ANY_KIND, ROLE_AUXILIARY);
    write_section(out, plan, "aqueous species", KIND_BIT(SPECIES_AQUEOUS), ROLE_PLAIN);
    write_electron(out, plan);
    write_section(out, plan, "minerals", KIND_BIT(SPECIES_MINERAL), ROLE_PLAIN);
    write_section(out, plan, "gases", KIND_BIT(SPECIES_GAS), ROLE_PLAIN);
    supcrtne_sink_text(out, "\n   0 oxides\n\n-end-\n");
}

const export_target supcrtne_export_gwb = {.name = "gwb",
                                           .title = "Geochemist's Workbench",
                                           .curve = CURVE_QUARTIC,
                                           .critical_points = true,
                                           .longest_name = 30,
                                           .steam = "Steam",
                                           .methane = "CH4",
                                           .ammonia = "NH4+",
                                           .required = {"O2(aq)", "O2(g)"},
                                           .write = write_gwb};
