/* supcrtne.h: whole databases as text. This checks what is asked for, and reaction/export does the work. */
#include "reaction/api/call.h"
#include "reaction/api/handles.h"
#include "reaction/api/options.h"
#include "reaction/calc/equation.h"
#include "reaction/export/convert.h"
#include "reaction/export/planner.h"
#include "reaction/export/report.h"
#include "reaction/files/database_read.h"
#include "reaction/species/formula.h"
#include "text/ascii.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_VALUES = 2000 /* of T, or of P */
};

static const double usual_t[EXPORT_GRID] = {0.01, 25, 60, 100, 150, 200, 250, 300}; /* C */
static const double usual_P_range[2] = {1, 1000};                                   /* bar */
static const double highest_t = 1e5; /* C: past every model, yet low enough to step through */

/* ---- The temperatures and pressures ---- */

typedef struct {
    size_t n;
    const double *values;
} number_list;

/* The messages name the program's flags, as the keys of the options do. */
#define fail_T(why, ...) fail_as(why, SUPCRTNE_BAD_INPUT, "-T", 0, __VA_ARGS__)
#define fail_P(why, ...) fail_as(why, SUPCRTNE_BAD_INPUT, "-P", 0, __VA_ARGS__)

/* To C or bar, and to 1e-9 of it, so that 273.16 K is 0.01 C and no neighbour of that. A list that is too
 * long is left for the checks to refuse. */
static bool convert(memory_pool *pool, number_list *list, double factor, double offset, failure *why)
{
    if (list->n > MOST_VALUES)
        return true;
    double *converted = supcrtne_pool_array(pool, list->n, sizeof *converted);
    if (!converted)
        return fail_no_memory(why);
    for (size_t i = 0; i < list->n; i++)
        converted[i] = round((factor * list->values[i] + offset) * 1e9) / 1e9;
    list->values = converted;
    return true;
}

/* An empty list becomes the usual one. */
static bool check_temperatures(const export_target *target, number_list *t, failure *why)
{
    if (t->n == 0) {
        *t = (number_list){EXPORT_GRID, usual_t};
        return true;
    }
    if (target->fixed_temperatures)
        return fail_T(
            why,
            "%s takes only 0, 25, 60, 100, 150, 200, 250 and 300 C; leave -T out, or use --to pflotran-hpt",
            target->title);
    if (target->curve != CURVE_FORMULA && target->curve != CURVE_SURFACE && t->n != EXPORT_GRID)
        return fail_T(why, "%s takes exactly eight temperatures, such as 20:300:40C, and these are %zu",
                      target->title, t->n);
    if (t->n < 2 || t->n > MOST_VALUES)
        return fail_T(why, "give from 2 to %d temperatures; 0,300C is the range from 0 to 300 C",
                      MOST_VALUES);
    for (size_t i = 0; i < t->n; i++) {
        if (!(t->values[i] > -ZERO_CELSIUS && t->values[i] <= highest_t))
            return fail_T(why, "%g C is not between absolute zero and %g C", t->values[i], highest_t);
        if (i > 0 && t->values[i] - t->values[i - 1] <= 0.0999)
            return fail_T(why, "the temperatures must rise, by 0.1 K at least");
    }
    return true;
}

static bool check_pressures(const export_target *target, size_t n_t, number_list P, failure *why)
{
    bool is_range = target->curve == CURVE_SURFACE;
    if (is_range && P.n > MOST_VALUES)
        return fail_P(why, "give only the two ends of the range, such as 100,1000bar");
    if (!is_range && P.n > 1 && P.n != n_t)
        return fail_P(why, "give sat, one pressure, or one for each of the %zu temperatures", n_t);
    for (size_t i = 0; i < P.n; i++) {
        double below = i > 0 ? P.values[i - 1] : P.n == 1 ? usual_P_range[0] : 0;
        if (is_range && !(P.values[i] > below))
            return fail_P(why,
                          "give the highest pressure, above 1 bar, or a rising range such as 100,1000bar");
        if (!isfinite(P.values[i]))
            return fail_P(why, "%g bar is not a pressure", P.values[i]);
    }
    return true;
}

static bool make_path(export_path *path, memory_pool *pool, const export_target *target,
                      const thermo_model *model, number_list t, number_list P, failure *why)
{
    if (target->curve != CURVE_SURFACE)
        return supcrtne_export_path_make(path, pool, model, t.values, t.n, P.values, P.n, why);
    const double t_range[2] = {t.values[0], t.values[t.n - 1]};
    const double P_range[2] = {P.n > 1 ? P.values[0] : usual_P_range[0],
                               P.n > 0 ? P.values[P.n - 1] : usual_P_range[1]};
    return supcrtne_export_path_make_region(path, pool, model, t_range, P_range, why);
}

/* ---- The options ---- */

/* NULL for one that is not set. */
static const char *option(const supcrtne_options *options, const char *key)
{
    const char *value = supcrtne_options_get(options, key);
    return value && *value ? value : NULL;
}

static bool read_options(const supcrtne_options *options, export_request *request, failure *why)
{
    const char *elements = option(options, "elements"), *basis = option(options, "basis"),
               *no_organics = option(options, "no-organics");
    request->no_organics = no_organics && strcmp(no_organics, "yes") == 0;
    request->limited = elements != NULL;
    if (elements && !supcrtne_formula_read_elements(elements, "--elements", request->elements, why))
        return false;
    if (basis && !supcrtne_equation_parse_names(basis, request->db, &request->basis, why))
        return fail_as(why, why->status == FAILURE_NO_MEMORY ? SUPCRTNE_NO_MEMORY : SUPCRTNE_NO_SUCH_SPECIES,
                       "--basis", 0, "%s", why->cause);
    return true;
}

static bool set_origin(const supcrtne_options *options, const supcrtne_db *db, memory_pool *pool,
                       export_request *request, failure *why)
{
    size_t size = supcrtne_provenance(options, db, 0, NULL) + 1;
    char *origin = supcrtne_pool_array(pool, size, 1);
    if (!origin)
        return fail_no_memory(why);
    supcrtne_provenance(options, db, size, origin);
    request->origin = origin;
    return true;
}

/* ---- The formats ---- */

/* The arguments of a call. */
typedef struct {
    const supcrtne_options *options;
    const supcrtne_db *db;
    int units;
    number_list T, P;
    sink *text, *report; /* report may be NULL */
} export_arguments;

static bool write_parameters(const export_arguments *asked, const convert_target *target, failure *why)
{
    if (asked->T.n > 0 || asked->P.n > 0)
        return fail_bad_input(why, "%s holds parameters, not log K, and takes no temperatures or pressures",
                              target->name);
    const char *unit = option(asked->options, "energy");
    double energy = !unit ? 0 : ascii_compare(unit, "cal") == 0 ? JOULES_PER_CALORIE : 1;
    return supcrtne_convert(target, asked->db->contents, energy, asked->text, asked->report, why);
}

static bool write_target(const export_arguments *asked, const export_target *target, failure *why)
{
    memory_pool pool = {0};
    export_request request = {.target = target, .db = asked->db->contents};
    number_list t = asked->T, P = asked->P;
    thermo_model model;
    export_path path = {0};
    export_plan plan;
    bool done = supcrtne_options_model_for(asked->options, asked->db, &model, why) &&
                (asked->units == SUPCRTNE_C_BAR ||
                 (convert(&pool, &t, 1, -ZERO_CELSIUS, why) && convert(&pool, &P, 10, 0, why))) &&
                check_temperatures(target, &t, why) && check_pressures(target, t.n, P, why) &&
                read_options(asked->options, &request, why) &&
                set_origin(asked->options, asked->db, &pool, &request, why) &&
                make_path(&path, &pool, target, &model, t, P, why) &&
                supcrtne_export_plan_make(&plan, &pool, &request, &path, why);
    if (done) {
        target->write(asked->text, &plan);
        if (asked->report)
            supcrtne_export_write_report(asked->report, &plan);
        done = !pool.failed || fail_no_memory(why);
    }
    supcrtne_reaction_clear(&request.basis);
    supcrtne_export_path_free(&path);
    supcrtne_pool_free(&pool);
    return done;
}

static bool write_format(const export_arguments *asked, const char *format, failure *why)
{
    static const export_target *const targets[] = {&supcrtne_export_phreeqc,      &supcrtne_export_eq36,
                                                   &supcrtne_export_gwb,          &supcrtne_export_pflotran,
                                                   &supcrtne_export_pflotran_hpt, NULL};
    if (asked->units != 0 && asked->units != SUPCRTNE_C_BAR)
        return fail_bad_input(why, "units is %d; give 0 or SUPCRTNE_C_BAR", asked->units);
    if ((asked->T.n > 0 && !asked->T.values) || (asked->P.n > 0 && !asked->P.values))
        return fail_bad_input(why, "T or P is NULL, but its count is not 0");
    /* One that was opened for an audit may have lost records. */
    if (!supcrtne_database_is_usable(asked->db->contents, why))
        return false;
    static const convert_target *const conversions[] = {&supcrtne_convert_slop, &supcrtne_convert_obigt,
                                                        NULL};
    for (size_t i = 0; conversions[i]; i++)
        if (ascii_compare(format, conversions[i]->name) == 0)
            return write_parameters(asked, conversions[i], why);
    for (size_t i = 0; targets[i]; i++)
        if (ascii_compare(format, targets[i]->name) == 0)
            return write_target(asked, targets[i], why);
    return fail_bad_input(
        why, "no format \"%.40s\"; give phreeqc, eq36, gwb, pflotran, pflotran-hpt, slop or obigt", format);
}

int supcrtne_export(const supcrtne_options *options, const supcrtne_db *db, const char *format, int units,
                    size_t n_T, const double *T, size_t n_P, const double *P, char **text, char **report,
                    supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    sink text_sink = {0}, report_sink = {0};
    const export_arguments asked = {
        options, db, units, {n_T, T}, {n_P, P}, &text_sink, report ? &report_sink : NULL};
    bool done = db && format && text ? write_format(&asked, format, &call.why)
                                     : fail_bad_input(&call.why, "db, format and text must not be NULL");
    char *new_text = supcrtne_sink_take(&text_sink),
         *new_report = report ? supcrtne_sink_take(&report_sink) : NULL;
    if (done && (!new_text || (report && !new_report)))
        done = fail_no_memory(&call.why);
    if (done) {
        *text = new_text;
        if (report)
            *report = new_report;
    } else {
        free(new_text);
        free(new_report);
    }
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_DATABASE, error);
}

void supcrtne_text_free(char *text)
{
    free(text);
}
