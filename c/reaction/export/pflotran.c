/* PFLOTRAN's two forms of database: tables of log K, as in hanford.dat, and the 17 coefficients in T and P
 * that its keyword GEOTHERMAL_HPT reads. A record is one line. */
#include "reaction/export/activity.h"
#include "reaction/export/printing.h"
#include "reaction/export/steps.h"
#include "reaction/species/formula.h"
#include "text/sink.h"

#include <string.h>

enum {
    LONGEST_LINE = 512,
    LONGEST_NAME = 30,
    QUOTES = 3,        /* two, and a blank */
    CLASH_MARK = 3,    /* such as _12 */
    PLAIN_FIELDS = 40, /* the count of terms, the mass, and the volume or the size and charge */
    LOG_K_WIDTH = 14,  /* with its blank */
    COEFFICIENT_WIDTH = SURFACE_DECIMALS + 8
};

static size_t name_width(const export_target *target, const species *s)
{
    size_t length = supcrtne_export_usual_length(target, s) + CLASH_MARK;
    return (length < LONGEST_NAME ? length : LONGEST_NAME) + QUOTES;
}

static const char *refuse(const export_target *target, const export_entry *e, size_t log_K_width)
{
    size_t width = name_width(target, e->species) + PLAIN_FIELDS + log_K_width;
    for (const export_term *term = e->terms; term < e->terms + e->n_terms; term++) {
        char count[NUMBER_SIZE];
        supcrtne_formula_write_count(term->coefficient, count);
        width += 1 + strlen(count) + name_width(target, term->entry->species);
    }
    return width <= LONGEST_LINE ? NULL
                                 : "its reaction is too long for the 512 characters of PFLOTRAN's lines";
}

static const char *refuse_for_table(const export_entry *e)
{
    return refuse(&supcrtne_export_pflotran, e, (size_t)EXPORT_GRID * LOG_K_WIDTH);
}

static const char *refuse_for_surface(const export_entry *e)
{
    return refuse(&supcrtne_export_pflotran_hpt, e, (size_t)EXPORT_SURFACE_TERMS * COEFFICIENT_WIDTH);
}

static void write_fixed(sink *out, double value, int decimals)
{
    char text[NUMBER_SIZE];
    supcrtne_number_fixed(text, value + 0.0, decimals);
    supcrtne_sink_print(out, " %s", text);
}

static void write_reaction(sink *out, const export_entry *e, curve_form curve)
{
    char text[NUMBER_SIZE];
    supcrtne_sink_print(out, " %d", e->n_terms);
    for (const export_term *term = e->terms; term < e->terms + e->n_terms; term++) {
        supcrtne_formula_write_count(term->coefficient, text);
        supcrtne_sink_print(out, " %s '%s'", text, term->entry->name);
    }
    for (int k = 0; curve != CURVE_SURFACE && k < EXPORT_GRID; k++)
        write_fixed(out, e->log_K.grid[k], 4);
    for (int k = 0; curve == CURVE_SURFACE && k < EXPORT_SURFACE_TERMS; k++) {
        supcrtne_number_scientific(text, e->log_K.fit[k] + 0.0, SURFACE_DECIMALS);
        supcrtne_sink_print(out, " %s", text);
    }
}

static void write_record(sink *out, const export_entry *e, curve_form curve)
{
    const species *s = e->species;
    bool is_phase = s->kind == SPECIES_MINERAL || s->kind == SPECIES_GAS;
    supcrtne_export_write_source(out, e, "# ");
    supcrtne_sink_print(out, "'%s'", e->name);
    if (is_phase)
        write_fixed(out, s->kind == SPECIES_GAS ? 0 : s->V, 4);
    if (e->role != ROLE_BASIS)
        write_reaction(out, e, curve);
    if (!is_phase) {
        char charge[NUMBER_SIZE];
        write_fixed(out, supcrtne_export_ion_size(s), 1);
        supcrtne_sink_print(out, " %s", supcrtne_export_number(charge, s->composition.charge + 0.0, 1));
    }
    write_fixed(out, supcrtne_composition_mass(&s->composition), 4);
    supcrtne_sink_char(out, '\n');
}

static void write_records(sink *out, const export_plan *plan, unsigned kinds, export_role role)
{
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && (kinds & KIND_BIT(e->species->kind)) && e->role == role)
            write_record(out, e, plan->request->target->curve);
}

static void write_sections(sink *out, const export_plan *plan)
{
    static const char end[] = "'null'\n";
    supcrtne_export_write_origin(out, plan, "# ");
    write_records(out, plan, ANY_KIND, ROLE_BASIS);
    supcrtne_sink_text(out, end);
    write_records(out, plan, ANY_KIND, ROLE_AUXILIARY);
    write_records(out, plan, KIND_BIT(SPECIES_AQUEOUS), ROLE_PLAIN);
    supcrtne_sink_text(out, end);
    write_records(out, plan, KIND_BIT(SPECIES_GAS), ROLE_PLAIN);
    supcrtne_sink_text(out, end);
    write_records(out, plan, KIND_BIT(SPECIES_MINERAL), ROLE_PLAIN);
    supcrtne_sink_text(out, end);
}

/* PFLOTRAN takes no other temperatures, not even the 0.01 C at which the first value is computed. The fifth
 * section, of surface complexes, is empty but must be closed. */
static void write_table(sink *out, const export_plan *plan)
{
    supcrtne_sink_text(out, "'temperature points' 8 0. 25. 60. 100. 150. 200. 250. 300.\n");
    write_sections(out, plan);
    supcrtne_sink_text(out, "'null'\n");
}

static void write_surface(sink *out, const export_plan *plan)
{
    supcrtne_sink_print(out, "'Number of Parameters' %d\n", EXPORT_SURFACE_TERMS);
    write_sections(out, plan);
}

#define OWN_ACTIVITY_MODEL                                                                                   \
    "The file holds no A, B or B-dot. PFLOTRAN uses its own, which are those of the saturation curve up to " \
    "300 C, whatever the pressure. "

const export_target supcrtne_export_pflotran = {
    .name = "pflotran",
    .title = "PFLOTRAN",
    .curve = CURVE_LINES_OR_FIT,
    .fixed_temperatures = true,
    .remark = OWN_ACTIVITY_MODEL "Above 300 C an isothermal run takes log K at 300 C, with no warning.",
    .longest_name = LONGEST_NAME,
    .steam = "H2O(g)",
    .ammonia = "NH3",
    .required = {"O2(aq)"},
    .refuse = refuse_for_table,
    .write = write_table};

const export_target supcrtne_export_pflotran_hpt = {
    .name = "pflotran-hpt",
    .title = "PFLOTRAN",
    .curve = CURVE_SURFACE,
    .remark = OWN_ACTIVITY_MODEL "The input needs the keyword GEOTHERMAL_HPT. Outside the range above, and "
                                 "most of all at lower pressures, log K runs away with no warning.",
    .longest_name = LONGEST_NAME,
    .steam = "H2O(g)",
    .ammonia = "NH3",
    .required = {"O2(aq)"},
    .refuse = refuse_for_surface,
    .write = write_surface};
