/* The report of an export. What matters most comes last, where a terminal still shows it. */
#include "formats/export/steps.h"
#include "formats/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    WORST_LISTED = 20
};

static void write_masters(FILE *stream, const export_plan *plan)
{
    fputs("\nBasis species, then further oxidation states\n", stream);
    int elements[ELEMENT_END], n = export_elements(plan, element_symbol, elements);
    for (int k = 0; k < n; k++) {
        fprintf(stream, "  %-3s", element_symbol(elements[k]));
        for (size_t i = 0; i < plan->n_masters; i++)
            if (plan->masters[i]->element == elements[k])
                fprintf(stream, " %s", plan->masters[i]->name);
        fputc('\n', stream);
    }
    const export_request *request = plan->request;
    int forced = request->target->required_element;
    if (request->limited && forced && !request->elements[forced])
        fprintf(stream, "  %s is added, since %s does not run without it.\n", element_symbol(forced),
                request->target->title);
}

static void write_renamed(FILE *stream, const export_plan *plan)
{
    const export_target *target = plan->request->target;
    fputs("\nRenamed\n", stream);
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++) {
        if (e->left_out || strcmp(e->name, e->species->name) == 0)
            continue;
        bool formula = target->names_are_formulas && e->species->kind == SPECIES_AQUEOUS;
        const char *reason =
            e->clashed ? (formula ? "an isomer has the plain formula" : "another species has the usual name")
            : formula  ? "a solute's name must be its formula"
            : strlen(e->name) == target->longest_name ? "the usual spelling, cut to the length allowed"
                                                      : "the usual spelling";
        fprintf(stream, "  %-22s -> %-24s %s\n", e->species->name, e->name, reason);
    }
}

static void write_extrapolated(FILE *stream, const export_plan *plan)
{
    fputs("\nExported beyond the limit of their heat capacity\n", stream);
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->T_max > 0 &&
            e->species->T_max < plan->path->states->T[plan->path->n - 1])
            fprintf(stream, "  %-22s above %g C\n", e->species->name, e->species->T_max - ZERO_CELSIUS);
}

static void write_doubts(FILE *stream, const export_plan *plan)
{
    const database *db = plan->request->db;
    fputs("\nFormulas, charges and numbers that were mended or questioned\n", stream);
    for (size_t i = 0; i < database_finding_count(db); i++) {
        const finding *f = database_finding(db, i);
        if (f->level == FINDING_NOTE && (strcmp(f->topic, "formula") == 0 ||
                                         strcmp(f->topic, "charge") == 0 || strcmp(f->topic, "number") == 0))
            fprintf(stream, "  %-22s %s\n", f->name, f->text);
    }
    fputs("\nExported, but suspect\n", stream);
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->suspect)
            fprintf(stream, "  %-22s %s\n", e->species->name, e->species->suspect);
}

static void write_left_out(FILE *stream, const export_plan *plan)
{
    const database *db = plan->request->db;
    fputs("\nLeft out\n", stream);
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (e->left_out)
            fprintf(stream, "  %-22s %s\n", e->species->name, e->left_out);
    for (size_t i = 0; i < database_record_count(db); i++) {
        const species *s = database_record(db, i), *used = database_find(db, s->name);
        if (used != s)
            fprintf(stream, "  %-22s the record at %s:%ld %s\n", s->name, s->file, s->line,
                    used && used->file == s->file ? "repeats a name" : "is replaced by one of a later file");
    }
}

static int by_falling_residual(const void *first, const void *second)
{
    const export_entry *a = *(const export_entry *const *)first, *b = *(const export_entry *const *)second;
    return a->residual != b->residual ? (a->residual < b->residual) - (a->residual > b->residual)
                                      : (a > b) - (a < b);
}

/* The entries that have a reaction, worst first. The caller frees the array. */
static const export_entry **rank_residuals(const export_plan *plan, size_t *n)
{
    const export_entry **list = allocate(plan->n_entries, sizeof(export_entry *));
    *n = 0;
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->n_terms > 0)
            list[(*n)++] = e;
    qsort(list, *n, sizeof(export_entry *), by_falling_residual);
    return list;
}

static void write_residuals(FILE *stream, const export_plan *plan)
{
    export_curve curve = plan->request->target->curve;
    if (curve == CURVE_TABLE) {
        fputs("\nlog K is tabulated and not fitted: the residual at the eight temperatures is 0.0001 at "
              "most.\n",
              stream);
        return;
    }
    fprintf(stream, "\nWorst residuals in log K of %s\n",
            curve == CURVE_FORMULA ? "the fits" : "EQPT's polynomials, between the eight temperatures");
    size_t n;
    const export_entry **list = rank_residuals(plan, &n);
    for (size_t i = 0; i < n && i < WORST_LISTED; i++)
        fprintf(stream, "  %-22s %.4f at %g C\n", list[i]->species->name, list[i]->residual,
                list[i]->residual_t);
    if (n > 0)
        fprintf(stream, "  The median over %zu reactions is %.4f.\n", n, list[n / 2]->residual);
    free(list);
}

char *export_summary(const export_plan *plan)
{
    size_t exported = 0, suspect = 0;
    double worst = plan->request->target->curve == CURVE_FORMULA ? plan->electron_solute.residual
                                                                 : plan->electron_gas.residual;
    for (const export_entry *e = plan->entries + 1; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out) {
            exported++;
            suspect += e->species->suspect != NULL;
            worst = e->residual > worst ? e->residual : worst;
        }
    return format_text("%zu of %zu species exported for %s, %zu of them suspect; %zu left out; worst "
                       "residual in log K %.4f%s",
                       exported, plan->n_entries - 1, plan->request->target->title, suspect,
                       plan->n_entries - 1 - exported, worst, plan->path->caution);
}

void export_write_report(FILE *stream, const export_plan *plan)
{
    export_write_origin(stream, plan, "");
    write_masters(stream, plan);
    write_renamed(stream, plan);
    write_extrapolated(stream, plan);
    write_doubts(stream, plan);
    write_left_out(stream, plan);
    write_residuals(stream, plan);
    char *summary = export_summary(plan);
    fprintf(stream, "\n%s\n", summary);
    free(summary);
}
