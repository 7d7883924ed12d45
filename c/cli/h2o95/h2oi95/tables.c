/* mtab.csv, ctab.csv and xtab.csv. */
#include "cli/h2o95/h2oi95/files.h"
#include "cli/h2o95/h2oi95/quantities.h"
#include "text/number.h"
#include "text/sink.h"

#include <math.h>
#include <string.h>

static const struct {
    int first, last;
} contents[H2OI95_TABLE_COUNT] = {[H2OI95_MTAB] = {MASS_U, MASS_BS},
                                  [H2OI95_CTAB] = {MOLAR_U, MOLAR_BS},
                                  [H2OI95_XTAB] = {EXTRA_AV, EXTRA_TMELT}};

void h2oi95_table_begin(sink *out, h2oi95_table table)
{
    supcrtne_sink_text(out, "h2o95,Version " H2O95_VERSION "," H2OI95_MODELS
                            "\n\nSubstance,Type,Temp(K),Press(MPa),rho(kg/m3)");
    for (int which = contents[table].first; which <= contents[table].last; which++)
        supcrtne_sink_print(out, ",%s", h2oi95_heading((h2oi95_quantity)which));
    supcrtne_sink_text(out, table == H2OI95_MTAB ? ",iter,betamx,btxtol,rhog(kg/m3)\n\n" : "\n\n");
}

static void put_real(sink *out, double value, int decimals)
{
    char text[NUMBER_SIZE];
    if (!isfinite(value)) {
        supcrtne_sink_print(out, ",%s", h2oi95_not_finite(value));
        return;
    }
    supcrtne_number_scientific(text, value + 0.0, decimals);
    *strchr(text, 'e') = 'E';
    supcrtne_sink_text(out, value < 0 ? "," : ", ");
    supcrtne_sink_text(out, text);
}

static void put_temperature(sink *out, double T)
{
    char text[NUMBER_SIZE];
    supcrtne_number_fixed(text, T, 6);
    supcrtne_sink_print(out, ",%11s", text);
}

/* FAILED stands in the first column that has no value. */
static void put_failed(sink *out, h2oi95_table table, const h2oi95_problem *problem, const double *value)
{
    if (problem->form == H2OI95_P_TSAT)
        supcrtne_sink_text(out, ",FAILED");
    else
        put_temperature(out, value[H2O95_T]);
    if (!isnan(value[H2O95_P]))
        put_real(out, value[H2O95_P], 9);
    if (problem->form != H2OI95_P_TSAT)
        supcrtne_sink_text(out, ",FAILED");
    if (table == H2OI95_MTAB && problem->form == H2OI95_T_P_RHOG && !isnan(value[H2O95_P])) {
        supcrtne_sink_text(out, ",,,,,,,,,,,,,,,");
        put_real(out, problem->number[2], 9);
    }
    supcrtne_sink_text(out, ",\n");
}

void h2oi95_table_row(sink *out, h2oi95_table table, const h2oi95_answer *answer, const h2oi95_row *row)
{
    const double *value = row->state.value;
    supcrtne_sink_print(out, "H2O,%s", row->short_form);
    if (row->failure) {
        put_failed(out, table, &answer->problem, value);
        return;
    }
    put_temperature(out, value[H2O95_T]);
    put_real(out, value[H2O95_P], 9);
    put_real(out, value[H2O95_RHO], 9);
    for (int which = contents[table].first; which <= contents[table].last; which++)
        put_real(out, h2oi95_value((h2oi95_quantity)which, answer, row), 9);
    if (table == H2OI95_MTAB) {
        supcrtne_sink_print(out, ",%3zu", answer->n_points ? answer->n_points - 1 : 0);
        put_real(out, row->residual, 3);
        put_real(out, answer->tolerance, 3);
    }
    if (table == H2OI95_MTAB && answer->problem.form == H2OI95_T_P_RHOG)
        put_real(out, answer->problem.number[2], 9);
    supcrtne_sink_text(out, table == H2OI95_CTAB ? ",\n" : "\n");
}
