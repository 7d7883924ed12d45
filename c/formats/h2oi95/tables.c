/* mtab.csv, ctab.csv and xtab.csv. */
#include "formats/h2oi95/files.h"
#include "formats/h2oi95/quantities.h"
#include "formats/number.h"

#include <math.h>
#include <string.h>

static const struct {
    int first, last;
} contents[H2OI95_TABLE_COUNT] = {[H2OI95_MTAB] = {MASS_U, MASS_BS},
                                  [H2OI95_CTAB] = {MOLAR_U, MOLAR_BS},
                                  [H2OI95_XTAB] = {EXTRA_AV, EXTRA_TMELT}};

void h2oi95_table_begin(FILE *stream, h2oi95_table table)
{
    fputs("h2o95,Version " H2O95_VERSION "," H2OI95_MODELS "\n\nSubstance,Type,Temp(K),Press(MPa),rho(kg/m3)",
          stream);
    for (int which = contents[table].first; which <= contents[table].last; which++)
        fprintf(stream, ",%s", h2oi95_heading((h2oi95_quantity)which));
    fputs(table == H2OI95_MTAB ? ",iter,betamx,btxtol,rhog(kg/m3)\n\n" : "\n\n", stream);
}

static void put_real(FILE *stream, double value, int decimals)
{
    char text[NUMBER_SIZE];
    if (!isfinite(value)) {
        fprintf(stream, ",%s", h2oi95_not_finite(value));
        return;
    }
    number_scientific(text, value + 0.0, decimals);
    *strchr(text, 'e') = 'E';
    fputs(value < 0 ? "," : ", ", stream);
    fputs(text, stream);
}

static void put_temperature(FILE *stream, double T)
{
    char text[NUMBER_SIZE];
    number_fixed(text, T, 6);
    fprintf(stream, ",%11s", text);
}

/* FAILED stands in the first column that has no value. */
static void put_failed(FILE *stream, h2oi95_table table, const h2oi95_problem *problem, const double *value)
{
    if (problem->form == H2OI95_P_TSAT)
        fputs(",FAILED", stream);
    else
        put_temperature(stream, value[H2O95_T]);
    if (!isnan(value[H2O95_P]))
        put_real(stream, value[H2O95_P], 9);
    if (problem->form != H2OI95_P_TSAT)
        fputs(",FAILED", stream);
    if (table == H2OI95_MTAB && problem->form == H2OI95_T_P_RHOG && !isnan(value[H2O95_P])) {
        fputs(",,,,,,,,,,,,,,,", stream);
        put_real(stream, problem->number[2], 9);
    }
    fputs(",\n", stream);
}

void h2oi95_table_row(FILE *stream, h2oi95_table table, const h2oi95_answer *answer, const h2oi95_row *row)
{
    const double *value = row->state.value;
    fprintf(stream, "H2O,%s", row->short_form);
    if (row->failure) {
        put_failed(stream, table, &answer->problem, value);
        return;
    }
    put_temperature(stream, value[H2O95_T]);
    put_real(stream, value[H2O95_P], 9);
    put_real(stream, value[H2O95_RHO], 9);
    for (int which = contents[table].first; which <= contents[table].last; which++)
        put_real(stream, h2oi95_value((h2oi95_quantity)which, answer, row), 9);
    if (table == H2OI95_MTAB) {
        fprintf(stream, ",%3zu", answer->n_points ? answer->n_points - 1 : 0);
        put_real(stream, row->residual, 3);
        put_real(stream, answer->tolerance, 3);
    }
    if (table == H2OI95_MTAB && answer->problem.form == H2OI95_T_P_RHOG)
        put_real(stream, answer->problem.number[2], 9);
    fputs(table == H2OI95_CTAB ? ",\n" : "\n", stream);
}
