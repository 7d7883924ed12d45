/* What the writers share. */
#include "formats/export/steps.h"
#include "formats/formula.h"
#include "formats/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    LINE_WIDTH = 78
};

const double export_co2_coefficients[5] = {-1.0312, 0.0012806, 255.9, 0.4445, -0.001606};

/* Only plain ASCII gets through, and no semicolon or backslash, with which PHREEQC would end or join lines.
 * Frees the text. */
static void write_wrapped(FILE *stream, const char *prefix, char *text)
{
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
        fprintf(stream, "%s%.*s\n", prefix, (int)length, rest);
        rest += length;
    }
    free(text);
}

void export_write_origin(FILE *stream, const export_plan *plan, const char *prefix)
{
    write_wrapped(stream, prefix, format_text("Written by %s", plan->request->origin));
    write_wrapped(stream, prefix,
                  format_text("log K holds from %s%s.", plan->path->description, plan->path->caution));
    const char *remark = plan->request->target->remark;
    write_wrapped(
        stream, prefix,
        copy_text(remark ? remark
                         : "Activity model: B-dot, with A and B from the same water as log K. G of the "
                           "electron is 0 at every temperature."));
}

void export_write_source(FILE *stream, const export_entry *entry, const char *prefix)
{
    const species *s = entry->species;
    if (s->kind == SPECIES_WATER)
        return;
    const char *slash = strrchr(s->file, '/');
    write_wrapped(stream, prefix,
                  format_text("%s from %s:%ld", s->name, slash ? slash + 1 : s->file, s->line));
    if (s->suspect)
        write_wrapped(stream, prefix, format_text("suspect: %s", s->suspect));
}

const char *export_number(char *text, double value, int decimals)
{
    formula_write_count(value, text);
    const char *point = strchr(text, '.');
    if (!point || (int)strlen(point + 1) < decimals)
        number_fixed(text, value, decimals);
    return text;
}

/* A number too wide gives up decimals, and keeps a blank before it. */
void export_write_grid(FILE *stream, const double values[EXPORT_GRID], int indent, int width, int decimals)
{
    for (int i = 0; i < EXPORT_GRID; i++) {
        char text[NUMBER_SIZE];
        for (int kept = decimals; (int)number_fixed(text, values[i] + 0.0, kept) >= width && kept > 1;)
            kept--;
        fprintf(stream, "%*s%*s%s", i % 4 == 0 ? indent : 0, "", width, text, i % 4 == 3 ? "\n" : "");
    }
}

void export_write_path_tables(FILE *stream, const export_plan *plan, const char *prefix, int indent,
                              int width)
{
    static const struct {
        const char *label;
        double (*value)(const export_path *path, size_t i);
    } tables[] = {{"temperatures", export_path_t},
                  {"pressures", export_path_P},
                  {"debye huckel a (adh)", export_path_A},
                  {"debye huckel b (bdh)", export_path_B},
                  {"bdot", export_path_Bdot}};
    for (size_t k = 0; k < sizeof tables / sizeof *tables; k++) {
        double values[EXPORT_GRID];
        for (int i = 0; i < EXPORT_GRID; i++)
            values[i] = tables[k].value(plan->path, plan->path->nodes[i]);
        fprintf(stream, "%s%s\n", prefix, tables[k].label);
        export_write_grid(stream, values, indent, width, 4);
    }
}

int export_elements(const export_plan *plan, const char *(*text_of)(int element), int elements[ELEMENT_END])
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

/* Kielland's (1937) sizes and the defaults by charge, as in LLNL's databases. */
double export_ion_size(const species *s)
{
    static const struct {
        double size;
        const char *ions[7];
    } sizes[] = {{9, {"H+", "Al+3", "Fe+3"}},
                 {8, {"Mg+2"}},
                 {6, {"Li+", "Ca+2", "Fe+2", "Mn+2", "Cu+2", "Zn+2"}},
                 {5, {"Sr+2", "Ba+2"}},
                 {4.5, {"CO3-2"}},
                 {3.5, {"OH-", "F-", "HS-"}},
                 {3, {"K+", "Cl-", "Br-", "NO3-"}},
                 {2.5, {"NH4+"}}};
    double charge = s->composition.charge;
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes && charge != 0 && s->composition.n <= 2; i++)
        for (const char *const *ion = sizes[i].ions; *ion; ion++)
            if (export_is_solute(s, *ion))
                return sizes[i].size;
    return charge == 0 ? 3 : charge <= 1 ? 4 : 3.5 + fmin(charge, 5) / 2;
}

bool export_follows_co2(const species *s)
{
    return export_is_solute(s, "CO2") || export_is_solute(s, "O2") || export_is_solute(s, "H2");
}
