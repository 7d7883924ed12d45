#include "cli/supcrtne/job_conditions.h"

#include "cli/common/message.h"
#include "cli/common/values.h"
#include "cli/system/allocate.h"
#include "reaction/files/con_file.h"
#include "reaction/files/rxn_file.h"
#include "text/ascii.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name, *place;
    quantity kind;
    unit used;
} variables[N_VARIABLES] = {[VARIABLE_T] = {"temperature", "-T", QUANTITY_TEMPERATURE, UNIT_C},
                            [VARIABLE_P] = {"pressure", "-P", QUANTITY_PRESSURE, UNIT_BAR},
                            [VARIABLE_RHO] = {"rho", "--rho", QUANTITY_DENSITY, UNIT_G_CM3}};

static const char *text_of(const arguments *args, variable which)
{
    return argument(args, variables[which].name);
}

static bool is_sat(const char *text)
{
    return text && (ascii_compare(text, "sat") == 0 || ascii_compare(text, "psat") == 0);
}

static axis axis_of(value_list list)
{
    const double *values = list.values;
    double step = list.n > 1 ? supcrtne_number_step(values[1], values[0], -1) : 0;
    for (size_t k = 2; k < list.n && step != 0; k++)
        if (fabs(values[k] - values[k - 1] - step) > 1e-9 * fabs(step))
            step = 0;
    return (axis){list.n, list.n, list.values, values[0], values[list.n - 1], step};
}

static bool parse_axis(const char *text, variable which, axis *to, failure *why)
{
    value_list list;
    if (!values_parse(variables[which].kind, variables[which].place, text, &list, why))
        return false;
    for (size_t k = 0; k < list.n; k++)
        list.values[k] =
            unit_convert(list.values[k], unit_base(variables[which].kind), variables[which].used);
    *to = axis_of(list);
    for (size_t k = 0; k < list.n; k++) {
        if (which == VARIABLE_P && list.values[k] < 0)
            return fail_at(why, "-P", 0, "the pressure %g bar is negative", list.values[k]);
        if (!isfinite(list.values[k]))
            return fail_at(why, variables[which].place, 0, "\"%.80s\" is too large", text);
    }
    return true;
}

/* Pure numbers, in the same lists and ranges as the others: they go through as pressures in the base unit. */
static bool parse_targets(const char *text, axis *to, failure *why)
{
    value_list list;
    char *with_unit = format_text("%s%s", text, unit_name(unit_base(QUANTITY_PRESSURE)));
    bool done = text[strspn(text, "0123456789+-.,:eE ")] == '\0' &&
                values_parse(QUANTITY_PRESSURE, "--logk", with_unit, &list, why);
    free(with_unit);
    if (!done)
        return fail_at(why, "--logk", 0, "\"%.80s\" is not a number, a list a,b,c or a range start:stop:step",
                       text);
    *to = axis_of(list);
    return true;
}

static bool is_interval(const char *text)
{
    return strchr(text, ':') && strchr(text, ':') == strrchr(text, ':');
}

/* low:high, or low,high. */
static bool parse_interval(const char *text, conditions *c, failure *why)
{
    char *copy = copy_text(text);
    if (is_interval(copy))
        copy[strcspn(copy, ":")] = ',';
    axis ends = {0};
    bool done = parse_axis(copy, c->order[1], &ends, why);
    if (done && (ends.n != 2 || ends.min == ends.max))
        done = fail_at(
            why, variables[c->order[1]].place, 0,
            "--logk needs the two ends of the interval to search, as in %s; --find T|P says which is sought",
            c->order[1] == VARIABLE_T ? "300:900C" : "1:30kbar");
    c->second.min = fmin(ends.min, ends.max);
    c->second.max = fmax(ends.min, ends.max);
    free(ends.values);
    free(copy);
    return done;
}

static bool univariant_from_flags(const arguments *args, conditions *c, failure *why)
{
    const char *find = argument(args, "find");
    if (find && ascii_compare(find, "P") != 0 && ascii_compare(find, "T") != 0)
        return fail_at(why, "--find", 0, "give T or P, not \"%.80s\"", find);
    if (text_of(args, VARIABLE_RHO) || is_sat(text_of(args, VARIABLE_T)) ||
        is_sat(text_of(args, VARIABLE_P)) || argument(args, "pairs") || argument(args, "isotherms"))
        return fail(why,
                    "--logk goes with values of -T and -P, and not with sat, --rho, --pairs or --isotherms");
    bool find_P = find ? ascii_compare(find, "P") == 0 : is_interval(text_of(args, VARIABLE_P));
    *c = supcrtne_conditions_of(LAYOUT_UNIVARIANT, find_P ? VARIABLE_T : VARIABLE_P,
                                find_P ? VARIABLE_P : VARIABLE_T);
    return parse_targets(argument(args, "logk"), &c->log_K, why) &&
           parse_axis(text_of(args, c->order[0]), c->order[0], &c->first, why) &&
           parse_interval(text_of(args, c->order[1]), c, why);
}

static bool saturation_from_flags(const arguments *args, conditions *c, failure *why)
{
    bool by_T = is_sat(text_of(args, VARIABLE_P));
    if (text_of(args, VARIABLE_RHO) || (by_T && is_sat(text_of(args, VARIABLE_T))) || argument(args, "pairs"))
        return fail(why, "saturation is -T VALUES -P sat, or -P VALUES -T sat");
    *c = supcrtne_conditions_of(LAYOUT_SATURATION_RANGE, by_T ? VARIABLE_T : VARIABLE_P,
                                by_T ? VARIABLE_P : VARIABLE_T);
    c->at_least_1_bar = by_T;
    if (!parse_axis(text_of(args, c->order[0]), c->order[0], &c->first, why))
        return false;
    for (size_t k = 0; k < c->first.n; k++)
        if (c->first.values[k] == 0)
            c->first.values[k] = supcrtne_con_triple_point(c->order[0]);
    return true;
}

static bool one_phase_from_flags(const arguments *args, conditions *c, failure *why)
{
    variable other = text_of(args, VARIABLE_RHO) ? VARIABLE_RHO : VARIABLE_P;
    bool pairs = argument(args, "pairs");
    *c = supcrtne_conditions_of(LAYOUT_GRID, other, VARIABLE_T);
    if (!parse_axis(text_of(args, VARIABLE_T), VARIABLE_T, &c->second, why) ||
        !parse_axis(text_of(args, other), other, &c->first, why))
        return false;
    if (pairs && c->first.n != c->second.n)
        return fail(why, "--pairs needs lists of one length, but -T has %zu values and %s has %zu",
                    c->second.n, variables[other].place, c->first.n);
    if (pairs || argument(args, "isotherms") || (c->second.n == 1 && c->first.n > 1)) {
        conditions by_T = supcrtne_conditions_of(pairs ? LAYOUT_PAIRS : LAYOUT_GRID, VARIABLE_T, other);
        by_T.first = c->second;
        by_T.second = c->first;
        *c = by_T;
    }
    return true;
}

static bool from_flags(const arguments *args, conditions *c, failure *why)
{
    if (!text_of(args, VARIABLE_T) || !text_of(args, VARIABLE_P) == !text_of(args, VARIABLE_RHO))
        return fail(
            why, "give the conditions: -T with one of -P and --rho (such as -T 25:300:25C -P sat), or --con "
                 "FILE, or --grid NAME");
    if (argument(args, "logk"))
        return univariant_from_flags(args, c, why);
    if (argument(args, "find"))
        return fail(why, "--find goes with --logk");
    if (is_sat(text_of(args, VARIABLE_T)) || is_sat(text_of(args, VARIABLE_P)))
        return saturation_from_flags(args, c, why);
    return one_phase_from_flags(args, c, why);
}

static int grid_named(const char *name)
{
    static const char *const names[] = {
        [GRID_ONE_PHASE] = "one-phase", [GRID_SATURATION] = "saturation", [GRID_EQ36] = "eq36"};
    for (int grid = GRID_ONE_PHASE; grid <= GRID_EQ36; grid++)
        if (ascii_compare(name, names[grid]) == 0)
            return grid;
    return -1;
}

bool job_check_size(const conditions *c, failure *why)
{
    return values_check_grid(supcrtne_conditions_size(c) / supcrtne_conditions_block_size(c),
                             supcrtne_conditions_block_size(c), why);
}

static bool show_warning(const failure *warning)
{
    if (*warning->cause)
        message("%s: warning: %s", warning->place, warning->cause);
    return true;
}

bool job_read_con(const char *path, conditions *c, failure *why)
{
    return supcrtne_con_read(path, c, why) && show_warning(why);
}

bool job_read_rxn(const char *path, job *work, failure *why)
{
    return supcrtne_rxn_read(path, work->db, &work->reactions, &work->wet, why) && show_warning(why);
}

int job_conditions(const arguments *args, conditions *c)
{
    static const char *const others[] = {"grid", "temperature", "pressure", "rho",
                                         "logk", "find",        "pairs",    "isotherms"};
    const char *con = argument(args, "con"), *grid = argument(args, "grid");
    failure why;
    for (size_t k = con ? 0 : 1; (con || grid) && k < sizeof others / sizeof others[0]; k++)
        if (argument(args, others[k]))
            return message_usage("--%s gives all the conditions, so --%s cannot go with it",
                                 con ? "con" : "grid", others[k]);
    if (con) {
        bool done =
            job_read_con(con, c, &why) && (job_check_size(c, &why) || fail_at(&why, con, 0, "%s", why.cause));
        return done ? STATUS_DONE : message_failure(&why);
    }
    if (grid && grid_named(grid) < 0)
        return message_usage("--grid: unknown value \"%.80s\"; choose one-phase, saturation or eq36", grid);
    return grid || (from_flags(args, c, &why) && job_check_size(c, &why)) ? STATUS_DONE
                                                                          : message_bad_usage(&why);
}

void job_standard_conditions(const arguments *args, species_family family, conditions *c)
{
    const char *grid = argument(args, "grid");
    if (grid)
        *c = supcrtne_con_standard((standard_grid)grid_named(grid), family);
}
