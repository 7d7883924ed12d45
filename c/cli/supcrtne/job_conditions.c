/* Turns -T, -P, --rho, --logk and the flags that arrange them into the library's conditions. */
#include "cli/supcrtne/job_conditions.h"

#include "cli/common/message.h"
#include "cli/common/values.h"
#include "cli/system/allocate.h"
#include "text/ascii.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const job_variable job_variables[SUPCRTNE_RHO + 1] = {
    [SUPCRTNE_T] = {"temperature", "-T", QUANTITY_TEMPERATURE, UNIT_C},
    [SUPCRTNE_P] = {"pressure", "-P", QUANTITY_PRESSURE, UNIT_BAR},
    [SUPCRTNE_RHO] = {"rho", "--rho", QUANTITY_DENSITY, UNIT_G_CM3}};

/* The flags, and the lists read from them so far: by SUPCRTNE_T, _P, _RHO and _LOG_K. */
typedef struct request {
    const arguments *args;
    value_list lists[SUPCRTNE_RHO + 1];
    supcrtne_conditions **made;
    failure *why;
} request;

static const char *text_of(const request *given, int variable)
{
    return argument(given->args, job_variables[variable].name);
}

bool job_is_sat(const char *text)
{
    return text && (ascii_compare(text, "sat") == 0 || ascii_compare(text, "psat") == 0);
}

int job_saturation_by_T(const arguments *args)
{
    return argument(args, "no-floor") ? SUPCRTNE_SATURATION : SUPCRTNE_SATURATION_1_BAR;
}

static bool parse_values(request *given, int variable, const char *text)
{
    value_list *list = &given->lists[variable];
    if (!values_parse(job_variables[variable].kind, job_variables[variable].place, text, list, given->why))
        return false;
    for (size_t k = 0; k < list->n; k++) {
        double value = unit_convert(list->values[k], unit_base(job_variables[variable].kind),
                                    job_variables[variable].used);
        if (variable == SUPCRTNE_P && value < 0)
            return fail_at(given->why, "-P", 0, "the pressure %g bar is negative", value);
        if (!isfinite(value))
            return fail_at(given->why, job_variables[variable].place, 0, "\"%.80s\" is too large", text);
        list->values[k] = value;
    }
    return true;
}

static bool parse_axis(request *given, int variable)
{
    return parse_values(given, variable, text_of(given, variable));
}

/* Pure numbers, in the same lists and ranges as the others: they go through as pressures in the base unit. */
static bool parse_log_K(request *given)
{
    const char *text = argument(given->args, "logk");
    char *with_unit = format_text("%s%s", text, unit_name(unit_base(QUANTITY_PRESSURE)));
    bool done =
        text[strspn(text, "0123456789+-.,:eE ")] == '\0' &&
        values_parse(QUANTITY_PRESSURE, "--logk", with_unit, &given->lists[SUPCRTNE_LOG_K], given->why);
    free(with_unit);
    return done || fail_at(given->why, "--logk", 0,
                           "\"%.80s\" is not a number, a list a,b,c or a range start:stop:step", text);
}

static bool is_interval(const char *text)
{
    return strchr(text, ':') && strchr(text, ':') == strrchr(text, ':');
}

/* low:high, or low,high. */
static bool parse_interval(request *given, int variable)
{
    char *copy = copy_text(text_of(given, variable));
    if (is_interval(copy))
        copy[strcspn(copy, ":")] = ',';
    bool done = parse_values(given, variable, copy);
    free(copy);
    const value_list *ends = &given->lists[variable];
    if (done && (ends->n != 2 || ends->values[0] == ends->values[1]))
        return fail_at(
            given->why, job_variables[variable].place, 0,
            "--logk needs the two ends of the interval to search, as in %s; --find T|P says which is sought",
            variable == SUPCRTNE_T ? "300:900C" : "1:30kbar");
    return done;
}

static bool make_search(request *given)
{
    const char *find = argument(given->args, "find");
    if (find && ascii_compare(find, "P") != 0 && ascii_compare(find, "T") != 0)
        return fail_at(given->why, "--find", 0, "give T or P, not \"%.80s\"", find);
    if (text_of(given, SUPCRTNE_RHO) || job_is_sat(text_of(given, SUPCRTNE_T)) ||
        job_is_sat(text_of(given, SUPCRTNE_P)) || argument(given->args, "pairs") ||
        argument(given->args, "isotherms"))
        return fail(given->why,
                    "--logk goes with values of -T and -P, and not with sat, --rho, --pairs or --isotherms");
    bool find_P = find ? ascii_compare(find, "P") == 0 : is_interval(text_of(given, SUPCRTNE_P));
    int sought = find_P ? SUPCRTNE_P : SUPCRTNE_T, other = find_P ? SUPCRTNE_T : SUPCRTNE_P;
    if (!parse_log_K(given) || !parse_axis(given, other) || !parse_interval(given, sought))
        return false;
    const value_list *log_K = &given->lists[SUPCRTNE_LOG_K], *fixed = &given->lists[other];
    const double *ends = given->lists[sought].values;
    supcrtne_error error;
    return supcrtne_conditions_search(log_K->n, log_K->values, sought, fmin(ends[0], ends[1]),
                                      fmax(ends[0], ends[1]), fixed->n, fixed->values, given->made,
                                      &error) == SUPCRTNE_OK ||
           fail_from_error(given->why, NULL, &error);
}

static bool make_from_axes(const request *given, int layout, int first, int second)
{
    const value_list *a = &given->lists[first], *b = &given->lists[second];
    supcrtne_error error;
    return supcrtne_conditions_new(layout, first, a->n, a->values, second, b->n, b->values, given->made,
                                   &error) == SUPCRTNE_OK ||
           fail_from_error(given->why, NULL, &error);
}

static bool make_saturation(request *given)
{
    bool by_T = job_is_sat(text_of(given, SUPCRTNE_P));
    if (text_of(given, SUPCRTNE_RHO) || (by_T && job_is_sat(text_of(given, SUPCRTNE_T))) ||
        argument(given->args, "pairs"))
        return fail(given->why, "saturation is -T VALUES -P sat, or -P VALUES -T sat");
    int variable = by_T ? SUPCRTNE_T : SUPCRTNE_P;
    return parse_axis(given, variable) &&
           make_from_axes(given, by_T ? job_saturation_by_T(given->args) : SUPCRTNE_SATURATION, variable,
                          variable);
}

static bool make_one_phase(request *given)
{
    int other = text_of(given, SUPCRTNE_RHO) ? SUPCRTNE_RHO : SUPCRTNE_P;
    bool pairs = argument(given->args, "pairs");
    if (!parse_axis(given, SUPCRTNE_T) || !parse_axis(given, other))
        return false;
    size_t n_T = given->lists[SUPCRTNE_T].n, n_other = given->lists[other].n;
    if (pairs && n_T != n_other)
        return fail(given->why, "--pairs needs lists of one length, but -T has %zu values and %s has %zu",
                    n_T, job_variables[other].place, n_other);
    if (pairs || argument(given->args, "isotherms") || (n_T == 1 && n_other > 1))
        return make_from_axes(given, pairs ? SUPCRTNE_PAIRS : SUPCRTNE_GRID, SUPCRTNE_T, other);
    return make_from_axes(given, SUPCRTNE_GRID, other, SUPCRTNE_T);
}

static bool make_from_flags(request *given)
{
    if (!text_of(given, SUPCRTNE_T) || !text_of(given, SUPCRTNE_P) == !text_of(given, SUPCRTNE_RHO))
        return fail(
            given->why,
            "give the conditions: -T with one of -P and --rho (such as -T 25:300:25C -P sat), or --con "
            "FILE, or --grid NAME, or --from FILE");
    if (argument(given->args, "logk"))
        return make_search(given);
    if (argument(given->args, "find"))
        return fail(given->why, "--find goes with --logk");
    if (job_is_sat(text_of(given, SUPCRTNE_T)) || job_is_sat(text_of(given, SUPCRTNE_P)))
        return make_saturation(given);
    return make_one_phase(given);
}

bool job_conditions(const arguments *args, supcrtne_conditions **made, failure *why)
{
    static const char *const others[] = {"grid", "temperature", "pressure", "rho",
                                         "logk", "find",        "pairs",    "isotherms"};
    const char *con = argument(args, "con"), *grid = argument(args, "grid");
    for (size_t k = con ? 0 : 1; (con || grid) && k < sizeof others / sizeof others[0]; k++)
        if (argument(args, others[k]))
            return fail(why, "--%s gives all the conditions, so --%s cannot go with it", con ? "con" : "grid",
                        others[k]);
    static const char *const not_with_sheet[] = {"con", "grid", "logk", "find", "pairs", "isotherms"};
    const char *from = argument(args, "from");
    for (size_t k = 0; from && k < sizeof not_with_sheet / sizeof not_with_sheet[0]; k++)
        if (argument(args, not_with_sheet[k]))
            return fail(why, "--from gives a state for each row, so --%s cannot go with it",
                        not_with_sheet[k]);
    if (argument(args, "no-floor") && !job_is_sat(argument(args, "pressure")))
        return fail(why, "--no-floor goes with -P sat");
    request given = {.args = args, .made = made, .why = why};
    bool done = con || grid || from || make_from_flags(&given);
    for (size_t k = 0; k < sizeof given.lists / sizeof given.lists[0]; k++)
        values_free(&given.lists[k]);
    return done;
}

bool job_standard_conditions(const arguments *args, const supcrtne_db *db, supcrtne_conditions **made,
                             failure *why)
{
    const char *grid = argument(args, "grid");
    supcrtne_error error;
    return !grid || supcrtne_conditions_standard(db, grid, made, &error) == SUPCRTNE_OK ||
           fail_from_error(why, "--grid", &error);
}
