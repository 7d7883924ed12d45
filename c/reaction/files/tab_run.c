/* The head of a table or plot file, and the units of its columns. */
#include "reaction/files/tab_run.h"

#include "reaction/files/con_file.h"
#include "text/fields.h"
#include "text/sink.h"

#include <math.h>
#include <string.h>

#define INDENT "            "

static void put_name(sink *out, const char *label, const char *name, const char *ending)
{
    supcrtne_sink_text(out, label);
    supcrtne_field_text(out, name ? name : "file not saved", 20);
    supcrtne_sink_print(out, "%s\n\n", ending);
}

static void put_range(sink *out, const axis *range)
{
    field_line line;
    supcrtne_line_clear(&line);
    supcrtne_line_fitted(&line, 12, 10, 4, range->min);
    supcrtne_line_fitted(&line, 24, 10, 4, range->max);
    supcrtne_line_fitted(&line, 36, 10, 4, range->step);
    supcrtne_sink_text(out, " min, max, increment:");
    supcrtne_line_write(&line, 1, out);
    supcrtne_sink_char(out, '\n');
}

static void put_conditions(sink *out, const conditions *c)
{
    static const char *const isopleths[] = {"ISOTHERMS(degC)", "ISOBARS(bars)  ", "ISOCHORES(g/cc)"};
    const char *first = supcrtne_con_label(c->order[0]), *second = supcrtne_con_label(c->order[1]);
    if (c->layout == LAYOUT_GRID || c->layout == LAYOUT_UNIVARIANT) {
        supcrtne_sink_print(out, INDENT "%s: ", isopleths[c->order[0]]);
        put_range(out, &c->first);
        supcrtne_sink_print(out, INDENT "%s range:", second);
        put_range(out, &c->second);
    } else if (c->layout == LAYOUT_SATURATION_RANGE) {
        supcrtne_sink_print(out, INDENT "saturation %s range:", first);
        put_range(out, &c->first);
    } else if (c->layout == LAYOUT_SATURATION_LIST) {
        supcrtne_sink_print(out, INDENT "nonincremental saturation %s: %2zu points\n", first, c->first.n);
    } else {
        supcrtne_sink_print(out, INDENT "nonincremental %s, %s coordinates: %2zu pair\n", first, second,
                            c->first.n);
    }
}

void supcrtne_tab_head(sink *out, const tab_run *run, bool of_plot_file)
{
    bool supcrtbl = run->family == FAMILY_SUPCRTBL;
    const char *stars = !supcrtbl ? " *****" : of_plot_file ? "***********" : "**********";
    supcrtne_sink_print(out, "%s%s\n%s %s: input/output specifications for this run\n\n",
                        run->models ? " " : "", run->models ? run->models : "",
                        of_plot_file ? " *****" : stars, supcrtbl ? "SUPCRTBL" : "SUPCRT92");
    put_name(out, INDENT "USER-SPECIFIED  CON FILE  containing \n" INDENT "T-P-D grid & option switches: ",
             run->con_name, "");
    put_name(out,
             INDENT "USER-SPECIFIED  RXN FILE  containing \n" INDENT "chemical reactions: ", run->rxn_name,
             "");
    put_name(out, INDENT "THERMODYNAMIC DATABASE: ", run->database_name, "");
    supcrtne_sink_text(out, INDENT "SUPCRT-GENERATED  TAB FILE  containing \n" INDENT
                                   "tabulated reaction properties");
    put_name(out, of_plot_file ? ": " : " (this file): ", run->tab_name, "");
    if (run->plot_name && !of_plot_file)
        put_name(out,
                 INDENT "SUPCRT-GENERATED  PLT FILES  containing \n" INDENT
                        "reaction properties for x-y plots: ",
                 run->plot_name, " etc.");
    long switches[CON_SWITCHES];
    supcrtne_con_switches(run->plan.conditions, switches);
    supcrtne_sink_print(
        out, "%s summary of option switches \n\n" INDENT "isat, iopt, iplot, univar, noninc: ", stars);
    for (int k = 0; k < CON_SWITCHES; k++)
        supcrtne_sink_print(out, " %2ld", switches[k]);
    supcrtne_sink_print(out, "\n\n%s summary of state conditions \n\n", stars);
    put_conditions(out, run->plan.conditions);
}

double supcrtne_tab_unit_factor(const tab_run *run, reaction_property property)
{
    bool supcrtbl = run->family == FAMILY_SUPCRTBL;
    double energy = run->joules ? 1 : 1 / JOULES_PER_CALORIE;
    switch (property) {
    case PROPERTY_LOG_K:
        return 1;
    case PROPERTY_V:
        return supcrtbl ? 0.1 : 1;
    case PROPERTY_G:
    case PROPERTY_H:
        return supcrtbl ? energy / 1000 : energy;
    default:
        return energy;
    }
}

void supcrtne_tab_heading(sink *out, const tab_run *run, const char *text)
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
        supcrtne_sink_text(out, text);
        return;
    }
    while (*text) {
        const char *const(*change)[2] = run->joules ? to_joules : to_calories;
        while ((*change)[0] && strncmp(text, (*change)[0], strlen((*change)[0])) != 0)
            change++;
        if ((*change)[0]) {
            supcrtne_sink_text(out, (*change)[1]);
            text += strlen((*change)[0]);
        } else {
            supcrtne_sink_char(out, *text++);
        }
    }
}

double supcrtne_tab_variable(const conditions *c, const reaction_row *row, int column)
{
    if (column == 1 && c->layout == LAYOUT_EQ36)
        return c->second.values[row->index];
    double value = row->at[c->order[column]];
    return isnan(value) || (column > 0 && supcrtne_conditions_saturated(c) && row->kind == ROW_NO_WATER)
               ? 0
               : value;
}
