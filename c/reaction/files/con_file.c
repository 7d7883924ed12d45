/* Reading and writing SUPCRT92's .con files. */
#include "reaction/files/con_file.h"

#include "text/free_format.h"
#include "text/memory.h"
#include "text/number.h"
#include "text/sink.h"

#include <math.h>
#include <stdlib.h>

enum {
    HEADER_LINES = 4
};

const char *supcrtne_con_label(variable which)
{
    static const char *const labels[] = {"TEMP(degC)", "PRES(bars)", "DH2O(g/cc)"};
    return labels[which];
}

double supcrtne_con_triple_point(variable given)
{
    return given == VARIABLE_T ? 0.01 : 0.006117316772;
}

bool supcrtne_con_of_switches(const long switches[CON_SWITCHES], conditions *c)
{
    long isat = switches[CON_ISAT], iopt = switches[CON_IOPT], iplot = switches[CON_IPLOT];
    long univar = switches[CON_UNIVAR];
    bool listed = switches[CON_NONINC] > 0;
    if (iopt != 1 && iopt != 2)
        return false;
    if (isat == 1 && iplot == 3 && univar == 0) {
        *c = supcrtne_conditions_of(listed ? LAYOUT_SATURATION_LIST : LAYOUT_SATURATION_RANGE,
                                    iopt == 1 ? VARIABLE_T : VARIABLE_P, iopt == 1 ? VARIABLE_P : VARIABLE_T);
        return true;
    }
    if (isat != 0 || (iplot != 1 && iplot != 2) || (univar != 0 && (univar != 1 || iopt != 2 || listed)))
        return false;
    variable other = iopt == 1 ? VARIABLE_RHO : VARIABLE_P;
    *c = supcrtne_conditions_of(univar   ? LAYOUT_UNIVARIANT
                                : listed ? LAYOUT_PAIRS
                                         : LAYOUT_GRID,
                                iplot == 1 ? other : VARIABLE_T, iplot == 1 ? VARIABLE_T : other);
    return true;
}

void supcrtne_con_switches(const conditions *c, long switches[CON_SWITCHES])
{
    bool saturated = supcrtne_conditions_saturated(c), by_T = c->order[0] == VARIABLE_T;
    bool listed =
        c->layout == LAYOUT_PAIRS || c->layout == LAYOUT_EQ36 || c->layout == LAYOUT_SATURATION_LIST;
    switches[CON_ISAT] = saturated;
    switches[CON_IOPT] = (saturated ? by_T : c->order[2] == VARIABLE_P) ? 1 : 2;
    switches[CON_IPLOT] = saturated ? 3 : by_T ? 2 : 1;
    switches[CON_UNIVAR] = c->layout == LAYOUT_UNIVARIANT;
    switches[CON_NONINC] = listed ? (long)c->first.n : 0;
}

static bool check_value(variable which, double value, failure *why)
{
    if (which == VARIABLE_T && value <= -ZERO_CELSIUS)
        return fail(why, "%g C is not above absolute zero", value);
    if (which != VARIABLE_T && value < 0)
        return fail(why, "the %s %g is negative", which == VARIABLE_P ? "pressure" : "density", value);
    return true;
}

static bool count_range(double min, double max, double step, size_t *count, failure *why)
{
    double steps = min == max ? 0 : (max - min) / step;
    if (min != max && step == 0)
        return fail(why, "the step from %g to %g is 0; give min, max and a step that divides the range", min,
                    max);
    if (steps < 0)
        return fail(why, "the step %g leads away from %g; change its sign", step, max);
    if (!(steps < CON_MAX_VALUES))
        return fail(why, "%g to %g by %g has more than the limit of %d values", min, max, step,
                    CON_MAX_VALUES);
    if (fabs(steps - round(steps)) > 1e-6)
        return fail(why, "%g to %g is not a whole number of steps of %g; end it at %g, or change the step",
                    min, max, step, min + floor(steps) * step);
    *count = (size_t)round(steps) + 1;
    return true;
}

bool supcrtne_con_set_range(conditions *c, axis *which, const double min_max_step[3], failure *why)
{
    double min = min_max_step[0], max = min_max_step[1], step = min_max_step[2];
    variable of = c->order[which == &c->second];
    size_t count;
    if ((which != &c->log_K && !check_value(of, fmin(min, max), why)) ||
        !count_range(min, max, step, &count, why))
        return false;
    double *values = supcrtne_allocate(count, sizeof *values);
    if (!values)
        return fail_no_memory(why);
    free(which->values);
    *which = (axis){count, count, values, min, max, step};
    for (size_t k = 0; k < count; k++)
        which->values[k] = k > 0 ? supcrtne_number_step(min, step, (double)k) : min;
    if (c->layout == LAYOUT_SATURATION_RANGE) {
        c->at_least_1_bar = of == VARIABLE_T && min <= BOILING_POINT_C;
        if (min == 0)
            which->values[0] = supcrtne_con_triple_point(of);
    }
    return true;
}

bool supcrtne_con_set_interval(conditions *c, const double low_high[2], failure *why)
{
    if (!(low_high[0] < low_high[1]))
        return fail(why, "the interval to search, %g to %g, must have its lower end first", low_high[0],
                    low_high[1]);
    c->second.min = low_high[0];
    c->second.max = low_high[1];
    return check_value(c->order[1], low_high[0], why);
}

bool supcrtne_con_add_point(conditions *c, const double *values, failure *why)
{
    bool paired = !supcrtne_conditions_saturated(c);
    if (c->first.n == CON_MAX_VALUES)
        return fail(why, "the list has more than the limit of %d points", CON_MAX_VALUES);
    if (!check_value(c->order[0], values[0], why) || (paired && !check_value(c->order[1], values[1], why)))
        return false;
    if (!array_grow(&c->first.values, &c->first.capacity, c->first.n + 1) ||
        (paired && !array_grow(&c->second.values, &c->second.capacity, c->second.n + 1)))
        return fail_no_memory(why);
    c->first.values[c->first.n++] = values[0];
    if (paired)
        c->second.values[c->second.n++] = values[1];
    return true;
}

bool supcrtne_con_standard_grid(standard_grid grid, species_family family, conditions *c, failure *why)
{
    /* The pressures of the EQ3/6 grid are those of saturation in SUPCRT92. */
    static const double eq36[][2] = {{0.01, 1.01322}, {25, 1.01322},   {60, 1.01322},   {100, 1.01322},
                                     {150, 4.75717},  {200, 15.53650}, {250, 39.73649}, {300, 85.83784}};
    bool done = true;
    if (grid == GRID_ONE_PHASE) {
        const double isobars[] = {500, family == FAMILY_SUPCRTBL ? 1000 : 5000, 500};
        *c = supcrtne_conditions_of(LAYOUT_GRID, VARIABLE_P, VARIABLE_T);
        done = supcrtne_con_set_range(c, &c->first, isobars, why) &&
               supcrtne_con_set_range(c, &c->second, (const double[]){0, 1000, 100}, why);
    } else if (grid == GRID_SATURATION) {
        *c = supcrtne_conditions_of(LAYOUT_SATURATION_RANGE, VARIABLE_T, VARIABLE_P);
        done = supcrtne_con_set_range(c, &c->first, (const double[]){0, 350, 25}, why);
    } else {
        *c = supcrtne_conditions_of(LAYOUT_EQ36, VARIABLE_T, VARIABLE_P);
        for (size_t k = 0; done && k < sizeof eq36 / sizeof eq36[0]; k++)
            done = supcrtne_con_add_point(c, eq36[k], why);
    }
    if (!done)
        supcrtne_conditions_clear(c);
    return done;
}

static bool fail_at_this_line(const line_source *source, failure *why)
{
    return fail_again(why, source->name, source->line, "%s", why->cause);
}

static bool read_range(line_source *source, conditions *c, axis *which, failure *why)
{
    char what[64];
    double numbers[3];
    supcrtne_print(what, sizeof what, "min, max and step of %s",
                   which == &c->log_K ? "log K" : supcrtne_con_label(c->order[which == &c->second]));
    return supcrtne_free_format_read(source, numbers, 3, what, why) &&
           (supcrtne_con_set_range(c, which, numbers, why) || fail_at_this_line(source, why));
}

static bool read_list(line_source *source, conditions *c, long count, failure *why)
{
    for (long k = 1; k <= count; k++) {
        char what[64];
        double values[2] = {0};
        supcrtne_print(what, sizeof what, "point %ld of the %ld that noninc announces", k, count);
        if (!supcrtne_free_format_read(source, values, supcrtne_conditions_saturated(c) ? 1 : 2, what, why))
            return false;
        if (!supcrtne_con_add_point(c, values, why))
            return fail_at_this_line(source, why);
    }
    return true;
}

static bool read_values(line_source *source, conditions *c, long count, failure *why)
{
    double interval[2];
    if (count > 0)
        return read_list(source, c, count, why);
    if (!read_range(source, c, &c->first, why))
        return false;
    if (c->layout == LAYOUT_GRID)
        return read_range(source, c, &c->second, why);
    if (c->layout != LAYOUT_UNIVARIANT)
        return true;
    return read_range(source, c, &c->log_K, why) &&
           supcrtne_free_format_read(source, interval, 2, "the low and high end of the search", why) &&
           (supcrtne_con_set_interval(c, interval, why) || fail_at_this_line(source, why));
}

static bool switches_after_header(line_source *source, long switches[CON_SWITCHES], conditions *c,
                                  failure *why)
{
    double numbers[CON_SWITCHES];
    source->line = source->file->n_lines < HEADER_LINES ? source->file->n_lines : HEADER_LINES;
    if (!supcrtne_free_format_read(source, numbers, CON_SWITCHES,
                                   "the switches isat, iopt, iplot, univar and noninc", why))
        return false;
    bool whole = true;
    for (int k = 0; k < CON_SWITCHES; k++) {
        whole = whole && numbers[k] >= 0 && numbers[k] <= 1e9 && numbers[k] == floor(numbers[k]);
        switches[k] = whole ? (long)numbers[k] : 0;
    }
    if (whole && supcrtne_con_of_switches(switches, c))
        return true;
    return fail_at(
        why, source->name, source->line,
        "the switches %g %g %g %g %g mean nothing; isat, iopt, iplot, univar and noninc are "
        "0 1|2 1|2 0 n for one phase, 1 1|2 3 0 n for saturation, or 0 2 1|2 1 0 for a univariant curve",
        numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
}

/* Under a header of another length, the switches are the one line that can be them. */
static bool find_switches(line_source *source, long switches[CON_SWITCHES], conditions *c, failure *why)
{
    if (switches_after_header(source, switches, c, why))
        return true;
    size_t found = 0;
    for (size_t k = 0; k < source->file->n_lines; k++) {
        long trial[CON_SWITCHES];
        if (!supcrtne_free_format_counts(source->file->lines[k], trial, CON_SWITCHES) ||
            !supcrtne_con_of_switches(trial, c))
            continue;
        if (found)
            return fail_at(
                why, source->name, k + 1,
                "both this and line %zu could be the switches; put four lines of comment before them", found);
        found = k + 1;
    }
    source->line = found;
    return found && supcrtne_free_format_counts(source->file->lines[found - 1], switches, CON_SWITCHES);
}

/* SUPCRT92 reads no further than the switches ask. Zeros, which end a typed list, are no loss. */
static void warn_of_rest(line_source *source, long count, failure *why)
{
    size_t first = 0, n = 0;
    for (const char *text, *rest; (text = supcrtne_line_next(source));) {
        double values[2] = {0};
        if (supcrtne_free_format_scan(text, values, 2, &rest) && (values[0] != 0 || values[1] != 0) &&
            n++ == 0)
            first = source->line;
    }
    const char *lines = n > 1 ? "lines of numbers are" : "line of numbers is";
    *why = (failure){0};
    if (n && count)
        supcrtne_failure_set(why, FAILURE_USUAL, source->name, first,
                             "noninc is %ld, so %zu more %s not read; raise it to %zu", count, n, lines,
                             (size_t)count + n);
    else if (n)
        supcrtne_failure_set(why, FAILURE_USUAL, source->name, first,
                             "%zu more %s not read, since the switches ask for no more", n, lines);
}

bool supcrtne_con_parse(const text_file *file, conditions *c, failure *why)
{
    *c = (conditions){0};
    line_source source = {.name = file->name, .file = file};
    long switches[CON_SWITCHES];
    bool done =
        find_switches(&source, switches, c, why) && read_values(&source, c, switches[CON_NONINC], why);
    if (done)
        warn_of_rest(&source, switches[CON_NONINC], why);
    if (!done)
        supcrtne_conditions_clear(c);
    return done;
}

static void write_numbers(sink *out, const double *values, size_t n)
{
    for (size_t k = 0; k < n; k++) {
        char text[NUMBER_SIZE];
        supcrtne_number_shortest(text, values[k]);
        supcrtne_sink_print(out, "   %s", text);
    }
    supcrtne_sink_char(out, '\n');
}

static void write_range(sink *out, const axis *range)
{
    write_numbers(out, (const double[]){range->min, range->max, range->step}, 3);
}

void supcrtne_con_write(sink *out, const conditions *c)
{
    long switches[CON_SWITCHES];
    bool paired = !supcrtne_conditions_saturated(c);
    supcrtne_con_switches(c, switches);
    supcrtne_sink_text(out, " Line 1 (free format): isat, iopt, iplot, univar, noninc\n");
    if (switches[CON_NONINC] > 0)
        supcrtne_sink_print(out, " Lines i=2..noninc+1 (free format): %s%s%s\n\n",
                            supcrtne_con_label(c->order[0]), paired ? ", " : "",
                            paired ? supcrtne_con_label(c->order[1]) : "");
    else if (c->layout == LAYOUT_UNIVARIANT)
        supcrtne_sink_text(out, " Line 2 (free format): isomin, isomax, isoinc\n"
                                " Lines 3, 4 (free format): Kmin, Kmax, Kinc; v2min, v2max\n");
    else if (paired)
        supcrtne_sink_text(
            out,
            " Line 2 (free format): isomin, isomax, isoinc\n Line 3 (free format): v2min, v2max, v2inc\n");
    else
        supcrtne_sink_text(out, " Line 2 (free format): v2min, v2max, v2inc\n\n");
    supcrtne_sink_text(out, "******************************************************************\n");
    for (int k = 0; k < CON_SWITCHES; k++)
        supcrtne_sink_print(out, " %3ld", switches[k]);
    supcrtne_sink_char(out, '\n');
    for (long k = 0; k < switches[CON_NONINC]; k++)
        write_numbers(out, (const double[]){c->first.values[k], paired ? c->second.values[k] : 0},
                      paired ? 2 : 1);
    if (switches[CON_NONINC] == 0)
        write_range(out, &c->first);
    if (c->layout == LAYOUT_GRID)
        write_range(out, &c->second);
    if (c->layout == LAYOUT_UNIVARIANT) {
        write_range(out, &c->log_K);
        write_numbers(out, (const double[]){c->second.min, c->second.max}, 2);
    }
}
