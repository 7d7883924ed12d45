/* The report of an export. What matters most comes last, where a terminal still shows it. */
#include "reaction/export/report.h"

#include "reaction/export/activity.h"
#include "reaction/export/printing.h"
#include "text/sink.h"

#include <stdlib.h>
#include <string.h>

enum {
    WORST_LISTED = 20,
    LIST_WIDTH = 100
};

static void write_masters(sink *out, const export_plan *plan)
{
    supcrtne_sink_text(out, "\nBasis species, then further oxidation states\n");
    int elements[ELEMENT_END], n = supcrtne_export_elements(plan, supcrtne_element_symbol, elements);
    for (int k = 0; k < n; k++) {
        supcrtne_sink_print(out, "  %-3s", supcrtne_element_symbol(elements[k]));
        for (size_t i = 0; i < plan->n_masters; i++)
            if (plan->masters[i]->element == elements[k] && plan->masters[i]->kind != MASTER_FAMILY)
                supcrtne_sink_print(out, " %s", plan->masters[i]->name);
        supcrtne_sink_char(out, '\n');
    }
    const export_request *request = plan->request;
    int forced = request->target->required_element;
    if (request->limited && forced && !request->elements[forced])
        supcrtne_sink_print(out, "  %s is added, since %s does not run without it.\n",
                            supcrtne_element_symbol(forced), request->target->title);
}

static void write_families(sink *out, const export_plan *plan)
{
    size_t column = 0;
    for (size_t i = 0; i < plan->n_masters; i++) {
        if (plan->masters[i]->kind != MASTER_FAMILY)
            continue;
        const char *name = plan->masters[i]->name;
        if (column == 0)
            supcrtne_sink_text(out, "\nCompounds that have totals of their own");
        if (column == 0 || column + strlen(name) >= LIST_WIDTH) {
            supcrtne_sink_text(out, "\n ");
            column = 1;
        }
        supcrtne_sink_print(out, " %s", name);
        column += 1 + strlen(name);
    }
    if (column > 0)
        supcrtne_sink_char(out, '\n');
}

static void write_renamed(sink *out, const export_plan *plan)
{
    const export_target *target = plan->request->target;
    supcrtne_sink_text(out, "\nRenamed\n");
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++) {
        if (e->left_out || strcmp(e->name, e->species->name) == 0)
            continue;
        bool formula = target->names_are_formulas && e->species->kind == SPECIES_AQUEOUS;
        const char *reason =
            e->clashed ? (formula ? "an isomer has the plain formula" : "another species has the usual name")
            : formula  ? "a solute's name must be its formula"
            : strlen(e->name) == target->longest_name ? "the usual spelling, cut to the length allowed"
                                                      : "the usual spelling";
        supcrtne_sink_print(out, "  %-22s -> %-24s %s\n", e->species->name, e->name, reason);
    }
}

static void write_extrapolated(sink *out, const export_plan *plan)
{
    supcrtne_sink_text(out, "\nExported beyond the limit of their heat capacity\n");
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->T_max > 0 &&
            e->species->T_max < plan->path->states->T[plan->path->n - 1])
            supcrtne_sink_print(out, "  %-22s above %g C\n", e->species->name,
                                e->species->T_max - ZERO_CELSIUS);
}

static void write_ideal_gases(sink *out, const export_plan *plan)
{
    supcrtne_sink_text(out, "\nGases with no critical constants, which are ideal at any pressure\n");
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->kind == SPECIES_GAS && !supcrtne_export_critical_point_of(e->species))
            supcrtne_sink_print(out, "  %s\n", e->species->name);
}

static void write_doubts(sink *out, const export_plan *plan)
{
    const database *db = plan->request->db;
    supcrtne_sink_text(out, "\nFormulas, charges and numbers that were mended or questioned\n");
    for (size_t i = 0; i < supcrtne_database_finding_count(db); i++) {
        const finding *f = supcrtne_database_finding(db, i);
        if (f->level == FINDING_NOTE && (strcmp(f->topic, "formula") == 0 ||
                                         strcmp(f->topic, "charge") == 0 || strcmp(f->topic, "number") == 0))
            supcrtne_sink_print(out, "  %-22s %s\n", f->name, f->text);
    }
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->replaced)
            supcrtne_sink_print(out, "  %-22s replaced by %s\n", e->species->name, e->replaced);
    supcrtne_sink_text(out, "\nExported, but suspect\n");
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->suspect)
            supcrtne_sink_print(out, "  %-22s %s\n", e->species->name, e->species->suspect);
    const char *title = "\nExported, but incomplete\n";
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->lack) {
            supcrtne_sink_print(out, "%s  %-22s it has %s\n", title, e->species->name, e->species->lack);
            title = "";
        }
}

static void write_left_out(sink *out, const export_plan *plan)
{
    const database *db = plan->request->db;
    supcrtne_sink_text(out, "\nLeft out\n");
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (e->left_out)
            supcrtne_sink_print(out, "  %-22s %s\n", e->species->name, e->left_out);
    for (size_t i = 0; i < supcrtne_database_record_count(db); i++) {
        const species *s = supcrtne_database_record(db, i), *used = supcrtne_database_find(db, s->name);
        if (used != s)
            supcrtne_sink_print(out, "  %-22s the record at %s:%ld %s\n", s->name, s->file, s->line,
                                used && used->file == s->file ? "repeats a name"
                                                              : "is replaced by one of a later file");
    }
}

typedef struct {
    curve_error error;
    const export_entry *entry;
} ranked_error;

static int by_falling_error(const void *first, const void *second)
{
    const ranked_error *a = first, *b = second;
    return a->error.size != b->error.size ? (a->error.size < b->error.size) - (a->error.size > b->error.size)
                                          : (a->entry > b->entry) - (a->entry < b->entry);
}

static void write_residuals(sink *out, const export_plan *plan, int index)
{
    curve_form curve = plan->request->target->curve;
    ranked_error *list = supcrtne_pool_array(plan->pool, plan->n_entries, sizeof *list);
    if (!list) {
        out->failed = true;
        return;
    }
    size_t n = 0;
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->n_terms > 0)
            list[n++] = (ranked_error){e->log_K.errors[index], e};
    qsort(list, n, sizeof *list, by_falling_error);
    supcrtne_sink_print(out, "\nWorst residuals in log K of %s\n", supcrtne_curve_title(curve, index));
    for (size_t i = 0; i < n && i < WORST_LISTED; i++) {
        const curve_error *error = &list[i].error;
        supcrtne_sink_print(out, "  %-22s %.4f at %g C", list[i].entry->species->name, error->size,
                            supcrtne_export_path_t(plan->path, error->state));
        if (curve == CURVE_SURFACE)
            supcrtne_sink_print(out, " and %.4g bar", supcrtne_export_path_P(plan->path, error->state));
        supcrtne_sink_char(out, '\n');
    }
    if (n > 0)
        supcrtne_sink_print(out, "  The median over %zu reactions is %.4f.\n", n, list[n / 2].error.size);
}

/* Of the reaction that defines the electron, as the file has it. PFLOTRAN's have none. */
static double electron_residual(const export_plan *plan)
{
    curve_form curve = plan->request->target->curve;
    return curve == CURVE_FORMULA       ? plan->electron_solute.log_K.residual
           : curve == CURVE_POLYNOMIALS ? plan->electron_gas.log_K.residual
           : curve == CURVE_QUARTIC     ? plan->electron_gas.log_K.residual / 4
                                        : 0;
}

static void write_summary(sink *out, const export_plan *plan)
{
    size_t exported = 0, suspect = 0;
    double worst = electron_residual(plan);
    for (const export_entry *e = plan->entries + 1; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out) {
            exported++;
            suspect += e->species->suspect != NULL;
            worst = e->log_K.residual > worst ? e->log_K.residual : worst;
        }
    supcrtne_sink_print(out,
                        "\n%zu of %zu species exported for %s, %zu of them suspect; %zu left out; worst "
                        "residual in log K %.4f",
                        exported, plan->n_entries - 1, plan->request->target->title, suspect,
                        plan->n_entries - 1 - exported, worst);
    const export_entry *poorest = NULL;
    size_t n_poor = supcrtne_export_count_poor(plan, &poorest);
    if (n_poor > 0)
        supcrtne_sink_print(out, "; it is above %g for %zu species, and greatest for %s",
                            EXPORT_POOR_RESIDUAL, n_poor, poorest->species->name);
    supcrtne_sink_print(out, "%s\n", plan->path->caution);
}

void supcrtne_export_write_report(sink *out, const export_plan *plan)
{
    supcrtne_export_write_origin(out, plan, "");
    write_masters(out, plan);
    write_families(out, plan);
    write_renamed(out, plan);
    write_extrapolated(out, plan);
    if (plan->request->target->critical_points)
        write_ideal_gases(out, plan);
    write_doubts(out, plan);
    write_left_out(out, plan);
    for (int index = 0; supcrtne_curve_title(plan->request->target->curve, index); index++)
        write_residuals(out, plan, index);
    write_summary(out, plan);
}
