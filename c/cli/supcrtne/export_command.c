/* supcrtne export: a whole database for a speciation code. */
#include "cli/common/message.h"
#include "cli/common/values.h"
#include "cli/supcrtne/databases.h"
#include "cli/supcrtne/job.h"
#include "cli/system/output.h"
#include "reaction/calc/equation.h"
#include "reaction/export/export.h"
#include "reaction/species/formula.h"
#include "text/ascii.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_TEMPERATURES = 2000
};

static const double lowest_P = 1; /* bar, of a range of which only the top is given */

/* In C and bar. */
typedef struct {
    value_list t, P;
} given_path;

static int read_target(const arguments *args, export_request *request)
{
    static const export_target *const targets[] = {&supcrtne_export_phreeqc, &supcrtne_export_eq36,
                                                   &supcrtne_export_gwb, &supcrtne_export_pflotran,
                                                   &supcrtne_export_pflotran_hpt};
    const char *name = argument(args, "to");
    for (size_t i = 0; name && i < sizeof targets / sizeof(export_target *); i++)
        if (ascii_compare(name, targets[i]->name) == 0)
            request->target = targets[i];
    if (!request->target) {
        message_usage("--to must name the program: phreeqc, eq36 or gwb, or else pflotran or pflotran-hpt");
        return STATUS_USAGE;
    }
    failure why;
    const char *list;
    for (size_t i = 0; (list = argument_at(args, "elements", i)); i++) {
        if (!supcrtne_formula_read_elements(list, "--elements", request->elements, &why))
            return message_bad_usage(&why);
        request->limited = true;
    }
    request->no_organics = argument(args, "no-organics") != NULL;
    return STATUS_DONE;
}

static bool read_values(quantity kind, const char *flag, const char *text, unit wanted, value_list *list,
                        failure *why)
{
    if (!values_parse(kind, flag, text, list, why))
        return false;
    for (size_t i = 0; i < list->n; i++)
        list->values[i] = unit_convert(list->values[i], unit_base(kind), wanted);
    return true;
}

static bool read_pressure_range(const char *P, value_list *list, failure *why)
{
    if (P && ascii_compare(P, "sat") == 0)
        return fail_at(why, "-P", 0,
                       "pflotran-hpt needs a range of pressure, such as 1,1000bar; for the saturation curve "
                       "use --to pflotran");
    if (!read_values(QUANTITY_PRESSURE, "-P", P ? P : "1000bar", UNIT_BAR, list, why))
        return false;
    bool rising = list->values[0] > (list->n == 1 ? lowest_P : 0);
    for (size_t i = 1; i < list->n; i++)
        rising &= list->values[i] > list->values[i - 1];
    return rising || fail_at(why, "-P", 0,
                             "give the highest pressure, above 1 bar, or a rising range such as 100,1000bar");
}

static bool read_path(const arguments *args, const export_target *target, given_path *given, failure *why)
{
    const char *T = argument(args, "temperature"), *P = argument(args, "pressure");
    if (T && target->fixed_temperatures)
        return fail_at(
            why, "-T", 0,
            "%s takes only 0, 25, 60, 100, 150, 200, 250 and 300 C; leave -T out, or use --to pflotran-hpt",
            target->title);
    if (!read_values(QUANTITY_TEMPERATURE, "-T", T ? T : "0.01,25,60,100,150,200,250,300C", UNIT_C, &given->t,
                     why))
        return false;
    size_t n = given->t.n;
    if (target->curve != CURVE_FORMULA && target->curve != CURVE_SURFACE && n != EXPORT_GRID)
        return fail_at(why, "-T", 0,
                       "%s takes exactly eight temperatures, such as 20:300:40C, and these are %zu",
                       target->title, n);
    if (n < 2 || n > MOST_TEMPERATURES)
        return fail_at(why, "-T", 0, "give from 2 to %d temperatures; 0,300C is the range from 0 to 300 C",
                       MOST_TEMPERATURES);
    for (size_t i = 1; i < n; i++)
        if (!(given->t.values[i] - given->t.values[i - 1] > 0.0999))
            return fail_at(why, "-T", 0, "the temperatures must rise, by 0.1 K at least");
    if (target->curve == CURVE_SURFACE)
        return read_pressure_range(P, &given->P, why);
    if (!P || ascii_compare(P, "sat") == 0)
        return true;
    if (!read_values(QUANTITY_PRESSURE, "-P", P, UNIT_BAR, &given->P, why))
        return false;
    return given->P.n == 1 || given->P.n == n ||
           fail_at(why, "-P", 0, "give sat, one pressure, or one for each of the %zu temperatures", n);
}

/* The report goes where it does not mix with the database. */
static bool write_files(const arguments *args, const export_plan *plan, failure *why)
{
    const char *report_path = argument(args, "report");
    bool database_on_stdout = output_is_standard(args->output_path);
    bool report_on_stderr = database_on_stdout && (!report_path || strcmp(report_path, "-") == 0);
    output *outs[2] = {output_open(args->output_path, why), NULL};
    if (!outs[0] || (!report_on_stderr && !(outs[1] = output_open(report_path, why)))) {
        output_discard(outs[0]);
        return false;
    }
    plan->request->target->write(output_sink(outs[0]), plan);
    sink standard_error = stream_sink(stderr);
    supcrtne_export_write_report(outs[1] ? output_sink(outs[1]) : &standard_error, plan);
    if (!output_close_all(outs, 2, why))
        return false;
    if (report_path && !report_on_stderr) {
        char *summary = supcrtne_export_summary(plan);
        message("%s", summary);
        free(summary);
    }
    return true;
}

static bool make_path(export_path *path, const export_target *target, const given_path *given,
                      const thermo_model *model, failure *why)
{
    const value_list *t = &given->t, *P = &given->P;
    if (target->curve != CURVE_SURFACE)
        return supcrtne_export_path_make(path, model, t->values, t->n, P->values, P->n, why);
    const double t_range[2] = {t->values[0], t->values[t->n - 1]};
    const double P_range[2] = {P->n > 1 ? P->values[0] : lowest_P, P->values[P->n - 1]};
    return supcrtne_export_path_make_region(path, model, t_range, P_range, why);
}

static bool export_database(const arguments *args, export_request *request, const given_path *given,
                            const thermo_model *model, failure *why)
{
    const char *list;
    for (size_t i = 0; (list = argument_at(args, "basis", i)); i++)
        if (!supcrtne_equation_parse_names(list, request->db, &request->basis, why))
            return fail_at(why, "--basis", 0, "%s", why->cause);
    provenance models = job_provenance(request->db, model);
    char *origin = provenance_line(&models);
    request->origin = origin;
    export_path path;
    export_plan plan = {0};
    bool done = make_path(&path, request->target, given, model, why) &&
                supcrtne_export_plan_make(&plan, request, &path, why) && write_files(args, &plan, why);
    supcrtne_export_plan_free(&plan);
    supcrtne_export_path_free(&path);
    free(origin);
    return done;
}

static int run(const arguments *args)
{
    export_request request = {0};
    thermo_model model;
    mineral_variant minerals;
    int status = read_target(args, &request);
    if (status == STATUS_DONE)
        status = job_minerals(args, &args->options, &minerals);
    if (status == STATUS_DONE)
        status = job_model(NULL, &args->options, minerals, &model);
    if (status != STATUS_DONE)
        return status;
    given_path given = {0};
    failure why;
    database *db = NULL;
    if (!read_path(args, request.target, &given, &why))
        status = message_bad_usage(&why);
    else if (!(request.db = db = databases_open(args)))
        status = STATUS_FAILED;
    else if (!export_database(args, &request, &given, &model, &why))
        status = message_failure(&why);
    supcrtne_reaction_clear(&request.basis);
    supcrtne_database_free(db);
    values_free(&given.t);
    values_free(&given.P);
    return status;
}

static const flag flags[] = {
    DATABASE_FLAG,
    {"to", 0, "PROGRAM", "phreeqc, eq36, gwb, pflotran or pflotran-hpt", false},
    {"elements", 0, "LIST", "only species made of these elements, H and O, such as Na,Ca,C,Cl", true},
    {"no-organics", 0, NULL, "leave out organic species", false},
    {"basis", 0, "LIST", "other basis species, such as CO3-2,Fe+3", true},
    {"temperature", 'T', "VALUES",
     "eight for eq36 and gwb, a range for phreeqc and pflotran-hpt (default: 0.01 to 300C)", false},
    {"pressure", 'P', "VALUES",
     "sat (default), one pressure, or one for each temperature; a range for pflotran-hpt", false},
    MINERALS_FLAG,
    {"report", 0, "FILE", "where the report goes (default: standard output with -o, else standard error)",
     false},
    {0}};

const command export_command = {
    .name = "export",
    .summary = "write a whole database for PHREEQC, EQ3/6, Geochemist's Workbench or PFLOTRAN",
    .usage = "--db FILE --to phreeqc|eq36|gwb|pflotran|pflotran-hpt [-o FILE]",
    .description =
        "A report lists each species that was renamed or left out, and the worst residuals of log K.",
    .examples =
        "supcrtne export --db slop98.dat --to phreeqc -o slop98.phreeqc.dat\n"
        "supcrtne export --db slop16.dat --to eq36 --no-organics -T 20:300:40C -P 500bar -o data0.500\n"
        "supcrtne export --db slop16.dat --to pflotran-hpt -T 25,250C -P 100,600bar -o reservoir.dat",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_OUTPUT,
    .run = run};
