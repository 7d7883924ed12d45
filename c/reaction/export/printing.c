/* Comments, numbers and tables that several formats write alike. */
#include "reaction/export/printing.h"

#include "reaction/species/formula.h"
#include "text/path.h"
#include "text/sink.h"

#include <stdlib.h>
#include <string.h>

enum {
    LINE_WIDTH = 78
};

/* Only plain ASCII gets through, and no semicolon or backslash, with which PHREEQC would end or join lines.
 */
__attribute__((format(printf, 3, 4))) static void write_wrapped(sink *out, const char *prefix,
                                                                const char *format, ...)
{
    sink whole = {0};
    va_list values;
    va_start(values, format);
    supcrtne_sink_print_list(&whole, format, values);
    va_end(values);
    char *text = supcrtne_sink_take(&whole);
    if (!text) {
        out->failed = true;
        return;
    }
    for (char *c = text; *c; c++)
        if (*c < ' ' || *c > '~' || *c == ';' || *c == '\\')
            *c = *c == ';' ? ',' : '?';
    size_t room = LINE_WIDTH - strlen(prefix);
    for (const char *rest = text; *rest; rest += strspn(rest, " ")) {
        size_t length = strlen(rest);
        if (length > room) {
            for (length = room; length > 0 && rest[length] != ' ';)
                length--;
            length = length ? length : room;
        }
        supcrtne_sink_print(out, "%s%.*s\n", prefix, (int)length, rest);
        rest += length;
    }
    free(text);
}

size_t supcrtne_export_count_poor(const export_plan *plan, const export_entry **worst)
{
    size_t n = 0;
    for (const export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->log_K.residual > EXPORT_POOR_RESIDUAL &&
            (n++ == 0 || e->log_K.residual > (*worst)->log_K.residual))
            *worst = e;
    return n;
}

void supcrtne_export_write_origin(sink *out, const export_plan *plan, const char *prefix)
{
    write_wrapped(out, prefix, "Written by %s", plan->request->origin);
    write_wrapped(out, prefix, "log K holds from %s%s.", plan->path->description, plan->path->caution);
    const export_entry *worst = NULL;
    size_t n_poor = supcrtne_export_count_poor(plan, &worst);
    if (n_poor > 0)
        write_wrapped(out, prefix,
                      "Caution: for %zu species the curve of log K that %s draws is off by more than %g in "
                      "places, and for %s by %.2f.",
                      n_poor, plan->request->target->title, EXPORT_POOR_RESIDUAL, worst->name,
                      worst->log_K.residual);
    const char *remark = plan->request->target->remark;
    write_wrapped(out, prefix, "%s",
                  remark ? remark
                         : "Activity model: B-dot, with A and B from the same water as log K. G of the "
                           "electron is 0 at every temperature.");
}

void supcrtne_export_write_source(sink *out, const export_entry *entry, const char *prefix)
{
    const species *s = entry->species;
    if (s->kind == SPECIES_WATER)
        return;
    write_wrapped(out, prefix, "%s from %s:%ld", s->name, supcrtne_base_name(s->file), s->line);
    if (s->suspect)
        write_wrapped(out, prefix, "suspect: %s", s->suspect);
    if (entry->replaced)
        write_wrapped(out, prefix, "replaced by %s", entry->replaced);
    if (s->lack)
        write_wrapped(out, prefix, "incomplete: it has %s", s->lack);
    if (entry->log_K.residual > EXPORT_POOR_RESIDUAL)
        write_wrapped(out, prefix, "caution: the curve of its log K is off by up to %.2f",
                      entry->log_K.residual);
}

const char *supcrtne_export_number(char *text, double value, int decimals)
{
    supcrtne_formula_write_count(value, text);
    const char *point = strchr(text, '.');
    if (!point || (int)strlen(point + 1) < decimals)
        supcrtne_number_fixed(text, value, decimals);
    return text;
}

/* A number too wide gives up decimals, and keeps a blank before it. */
void supcrtne_export_write_grid(sink *out, const double values[EXPORT_GRID], int indent, int width,
                                int decimals)
{
    for (int i = 0; i < EXPORT_GRID; i++) {
        char text[NUMBER_SIZE];
        for (int kept = decimals;
             (int)supcrtne_number_fixed(text, values[i] + 0.0, kept) >= width && kept > 1;)
            kept--;
        supcrtne_sink_print(out, "%*s%*s%s", i % 4 == 0 ? indent : 0, "", width, text,
                            i % 4 == 3 ? "\n" : "");
    }
}

void supcrtne_export_write_path_tables(sink *out, const export_plan *plan, const char *prefix, int indent,
                                       int width)
{
    static const struct {
        const char *label;
        double (*value)(const export_path *path, size_t i);
    } tables[] = {{"temperatures", supcrtne_export_path_t},
                  {"pressures", supcrtne_export_path_P},
                  {"debye huckel a (adh)", supcrtne_export_path_A},
                  {"debye huckel b (bdh)", supcrtne_export_path_B},
                  {"bdot", supcrtne_export_path_Bdot}};
    for (size_t k = 0; k < sizeof tables / sizeof *tables; k++) {
        double values[EXPORT_GRID];
        for (int i = 0; i < EXPORT_GRID; i++)
            values[i] = tables[k].value(plan->path, plan->path->nodes[i]);
        supcrtne_sink_print(out, "%s%s\n", prefix, tables[k].label);
        supcrtne_export_write_grid(out, values, indent, width, 4);
    }
}

int supcrtne_export_elements(const export_plan *plan, const char *(*text_of)(int element),
                             int elements[ELEMENT_END])
{
    int n = 0;
    for (int element = 1; element < ELEMENT_END; element++) {
        if (!plan->basis[element])
            continue;
        int at = n++;
        for (; at > 0 && strcmp(text_of(elements[at - 1]), text_of(element)) > 0; at--)
            elements[at] = elements[at - 1];
        elements[at] = element;
    }
    return n;
}
