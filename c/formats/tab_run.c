#include "formats/tab_run.h"

#include "formats/con_file.h"
#include "formats/fields.h"

#include <math.h>
#include <string.h>

#define INDENT "            "

static void put_name(FILE *stream, const char *label, const char *name, const char *ending)
{
    fputs(label, stream);
    field_text(stream, name ? name : "file not saved", 20);
    fprintf(stream, "%s\n\n", ending);
}

static void put_range(FILE *stream, const axis *range)
{
    field_line line;
    line_clear(&line);
    line_fitted(&line, 12, 10, 4, range->min);
    line_fitted(&line, 24, 10, 4, range->max);
    line_fitted(&line, 36, 10, 4, range->step);
    fputs(" min, max, increment:", stream);
    line_write(&line, 1, stream);
    fputc('\n', stream);
}

static void put_conditions(FILE *stream, const conditions *c)
{
    static const char *const isopleths[] = {"ISOTHERMS(degC)", "ISOBARS(bars)  ", "ISOCHORES(g/cc)"};
    const char *first = con_label(c->order[0]), *second = con_label(c->order[1]);
    if (c->layout == LAYOUT_GRID || c->layout == LAYOUT_UNIVARIANT) {
        fprintf(stream, INDENT "%s: ", isopleths[c->order[0]]);
        put_range(stream, &c->first);
        fprintf(stream, INDENT "%s range:", second);
        put_range(stream, &c->second);
    } else if (c->layout == LAYOUT_SATURATION_RANGE) {
        fprintf(stream, INDENT "saturation %s range:", first);
        put_range(stream, &c->first);
    } else if (c->layout == LAYOUT_SATURATION_LIST) {
        fprintf(stream, INDENT "nonincremental saturation %s: %2zu points\n", first, c->first.n);
    } else {
        fprintf(stream, INDENT "nonincremental %s, %s coordinates: %2zu pair\n", first, second, c->first.n);
    }
}

void tab_head(FILE *stream, const tab_run *run, bool of_plot_file)
{
    bool bl = run->family == FAMILY_SUPCRTBL;
    const char *stars = !bl ? " *****" : of_plot_file ? "***********" : "**********";
    fprintf(stream, "%s%s\n%s %s: input/output specifications for this run\n\n", run->models ? " " : "",
            run->models ? run->models : "", of_plot_file ? " *****" : stars, bl ? "SUPCRTBL" : "SUPCRT92");
    put_name(stream, INDENT "USER-SPECIFIED  CON FILE  containing \n" INDENT "T-P-D grid & option switches: ",
             run->con_name, "");
    put_name(stream,
             INDENT "USER-SPECIFIED  RXN FILE  containing \n" INDENT "chemical reactions: ", run->rxn_name,
             "");
    put_name(stream, INDENT "THERMODYNAMIC DATABASE: ", run->database_name, "");
    fputs(INDENT "SUPCRT-GENERATED  TAB FILE  containing \n" INDENT "tabulated reaction properties", stream);
    put_name(stream, of_plot_file ? ": " : " (this file): ", run->tab_name, "");
    if (run->plot_name && !of_plot_file)
        put_name(stream,
                 INDENT "SUPCRT-GENERATED  PLT FILES  containing \n" INDENT
                        "reaction properties for x-y plots: ",
                 run->plot_name, " etc.");
    long switches[CON_SWITCHES];
    con_switches(run->plan.conditions, switches);
    fprintf(stream, "%s summary of option switches \n\n" INDENT "isat, iopt, iplot, univar, noninc: ", stars);
    for (int k = 0; k < CON_SWITCHES; k++)
        fprintf(stream, " %2ld", switches[k]);
    fprintf(stream, "\n\n%s summary of state conditions \n\n", stars);
    put_conditions(stream, run->plan.conditions);
}

double tab_unit_factor(const tab_run *run, reaction_property property)
{
    bool bl = run->family == FAMILY_SUPCRTBL;
    double energy = run->joules ? 1 : 1 / SPECIES_CALORIE;
    switch (property) {
    case PROPERTY_LOG_K:
        return 1;
    case PROPERTY_V:
        return bl ? 0.1 : 1;
    case PROPERTY_G:
    case PROPERTY_H:
        return bl ? energy / 1000 : energy;
    default:
        return energy;
    }
}

void tab_heading(FILE *stream, const tab_run *run, const char *text)
{
    /* Blanks are added or taken, so that the columns stay in place. */
    static const char *const to_joules[][2] = {{"(cal/mol/K)", " (J/mol/K) "},
                                               {"(cal/mol)", " (J/mol) "},
                                               {"(cal/K)", " (J/K) "},
                                               {"(cal)", " (J) "},
                                               {NULL}};
    static const char *const to_calories[][2] = {
        {" (kJ/mol) ", "(kcal/mol)"}, {" (J/mol/K) ", "(cal/mol/K)"}, {" (J/mol/K)", "(cal/mol/K)"},
        {"(kJ/mol)", "(kcal/mol)"},   {"(J/mol/", "(cal/mol/"},       {NULL}};
    if (run->joules == (run->family == FAMILY_SUPCRTBL)) {
        fputs(text, stream);
        return;
    }
    while (*text) {
        const char *const(*change)[2] = run->joules ? to_joules : to_calories;
        while ((*change)[0] && strncmp(text, (*change)[0], strlen((*change)[0])) != 0)
            change++;
        if ((*change)[0]) {
            fputs((*change)[1], stream);
            text += strlen((*change)[0]);
        } else {
            fputc(*text++, stream);
        }
    }
}

double tab_variable(const conditions *c, const reaction_row *row, int column)
{
    if (column == 1 && c->layout == LAYOUT_EQ36)
        return c->second.values[row->index];
    double value = row->at[c->order[column]];
    return isnan(value) || (column > 0 && conditions_saturated(c) && row->kind == ROW_NO_WATER) ? 0 : value;
}
