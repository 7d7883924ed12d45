/* Which columns of a sheet are its states and its activities. */
#include "cli/supcrtne/job_samples.h"

#include "cli/common/values.h"
#include "cli/supcrtne/job_conditions.h"
#include "cli/system/allocate.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define ACTIVITY_PREFIX "loga:"
#define NO_COLUMN SIZE_MAX

enum {
    PH_COLUMN = 0
};

static sample_axis request_column(job_samples *samples, int variable, csv_request request)
{
    samples->requests[samples->n_requests] = request;
    return (sample_axis){variable, samples->n_requests++, 0};
}

static double in_table_units(int variable, double value)
{
    return unit_convert(value, unit_base(job_variables[variable].kind), job_variables[variable].used);
}

/* A flag takes the place of its column, which is then carried like any other. */
static bool take_flag(const arguments *args, int variable, sample_axis *axis, failure *why)
{
    const job_variable *named = &job_variables[variable];
    double value;
    if (!value_parse(named->kind, named->place, argument(args, named->name), &value, why))
        return false;
    *axis = (sample_axis){variable, NO_COLUMN, in_table_units(variable, value)};
    return axis->fixed >= 0 || variable != SUPCRTNE_P ||
           fail_at(why, "-P", 0, "the pressure %g bar is negative", axis->fixed);
}

bool samples_plan(const arguments *args, job_samples *samples, failure *why)
{
    const char *T = argument(args, "temperature"), *P = argument(args, "pressure"),
               *rho = argument(args, "rho");
    if ((P && rho) || (job_is_sat(T) && (rho || job_is_sat(P))))
        return fail(why,
                    "with --from, two of -T, -P and --rho at most stand in for columns, and one may be sat");
    sample_axis *axes = samples->axes;
    samples->requests[PH_COLUMN] = (csv_request){.names = "pH", .kind = CSV_NUMBER, .lenient = true};
    samples->n_requests = 1;
    if (!T)
        axes[0] = request_column(samples, SUPCRTNE_T, (csv_request)CSV_REQUEST_T);
    else if (!job_is_sat(T) && !take_flag(args, SUPCRTNE_T, &axes[0], why))
        return false;
    if (!P && !rho)
        axes[1] = request_column(samples, SUPCRTNE_P, (csv_request)CSV_REQUEST_P);
    else if (!job_is_sat(P) && !take_flag(args, rho ? SUPCRTNE_RHO : SUPCRTNE_P, &axes[1], why))
        return false;

    samples->layout = job_is_sat(P)   ? job_saturation_by_T(args)
                      : job_is_sat(T) ? SUPCRTNE_SATURATION
                                      : SUPCRTNE_PAIRS;
    if (samples->layout != SUPCRTNE_PAIRS)
        axes[0] = axes[1] = axes[job_is_sat(P) ? 0 : 1];
    return true;
}

bool samples_open(const arguments *args, job_samples *samples, failure *why)
{
    const csv_query query = {
        .requests = samples->requests, .n = samples->n_requests, .number_prefix = ACTIVITY_PREFIX};
    if (!sheet_open(argument(args, "from"), &query, &samples->file, why))
        return false;
    const csv_table *block = &samples->file.block;
    for (const sample_axis *axis = samples->axes; axis < samples->axes + 2; axis++)
        if (axis->column != NO_COLUMN && !block->columns[axis->column].present)
            return fail_at(why, samples->file.name, 0, "%s",
                           axis->variable == SUPCRTNE_T
                               ? "no column of temperatures, such as T_C; add one, or give -T for all rows"
                               : "no column of pressures, such as P_bar; add one, or give -P sat or -P 1bar "
                                 "for all rows");
    bool asked = argument(args, "loga") || argument(args, "pH") || block->n_columns > samples->n_requests;
    samples->uses_pH = asked && block->columns[PH_COLUMN].present;
    return true;
}

unit samples_unit(const job_samples *samples, int variable)
{
    const sample_axis *axis = &samples->axes[variable == SUPCRTNE_T ? 0 : 1];
    return axis->variable == variable && axis->column != NO_COLUMN
               ? samples->file.block.columns[axis->column].given_in
               : UNIT_NONE;
}

/* Stores the block's rows. */
static void copy_axis(const job_samples *samples, int number, double *values)
{
    const sample_axis *axis = &samples->axes[number];
    const csv_table *block = &samples->file.block;
    for (size_t i = 0; i < block->n_rows; i++)
        values[i] = axis->column == NO_COLUMN
                        ? axis->fixed
                        : in_table_units(axis->variable, block->columns[axis->column].values[i]);
}

static bool make_conditions(const job_samples *samples, size_t n, const double *first, const double *second,
                            supcrtne_conditions **made, failure *why)
{
    supcrtne_error error;
    return supcrtne_conditions_new(samples->layout + SUPCRTNE_SAMPLES, samples->axes[0].variable, n, first,
                                   samples->axes[1].variable, n, second, made, &error) == SUPCRTNE_OK ||
           fail_from_error(why, samples->file.name, &error);
}

bool samples_conditions(const job_samples *samples, supcrtne_conditions **made, failure *why)
{
    size_t n = samples->file.block.n_rows;
    double *values = allocate(2 * n, sizeof *values);
    copy_axis(samples, 0, values);
    copy_axis(samples, 1, values + n);
    bool done = make_conditions(samples, n, values, values + n, made, why);
    free(values);
    return done;
}

bool samples_preview(job_samples *samples, size_t max_rows, supcrtne_conditions **made, failure *why)
{
    sheet *file = &samples->file;
    size_t room = file->n_rows < max_rows ? file->n_rows : max_rows, n = 0;
    double *values = allocate(2 * room, sizeof *values);
    bool done = true;
    for (; n < room && (done = sheet_next(file, room - n, why)) && file->block.n_rows > 0;
         n += file->block.n_rows) {
        copy_axis(samples, 0, values + n);
        copy_axis(samples, 1, values + room + n);
    }
    done = done && make_conditions(samples, n, values, values + room, made, why) && sheet_rewind(file, why);
    free(values);
    return done;
}

bool samples_set_activities(const job_samples *samples, bool is_preview, supcrtne_table *table, failure *why)
{
    static const double zero = 0;
    const csv_table *block = &samples->file.block;
    for (size_t k = 0; k < block->n_columns; k++) {
        if (k == PH_COLUMN ? !samples->uses_pH : k < samples->n_requests)
            continue;
        const csv_column *column = &block->columns[k];
        const char *name = k == PH_COLUMN ? "pH" : column->heading + strlen(ACTIVITY_PREFIX);
        supcrtne_error error;
        if (supcrtne_table_activity(table, name + strspn(name, " "), is_preview ? 1 : block->n_rows,
                                    is_preview ? &zero : column->values, &error) != SUPCRTNE_OK)
            return fail_at(why, samples->file.name, 0, "column \"%.80s\": %s", column->heading,
                           error.message);
    }
    return true;
}
