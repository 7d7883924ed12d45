/* supcrtne export: a whole database for a speciation code. */
#include "cli/common/message.h"
#include "cli/common/reaction_options.h"
#include "cli/common/values.h"
#include "cli/supcrtne/databases.h"
#include "cli/supcrtne/job.h"
#include "cli/system/allocate.h"
#include "supcrtne.h"
#include "text/ascii.h"

#include <stdlib.h>

/* In C and bar. A list is empty if its flag leaves it to the library. */
typedef struct {
    value_list t, P;
} given_path;

static bool check_format(const char *name, failure *why)
{
    static const char *const programs[] = {"phreeqc", "eq36", "gwb", "pflotran", "pflotran-hpt"};
    for (size_t i = 0; name && i < sizeof programs / sizeof *programs; i++)
        if (ascii_compare(name, programs[i]) == 0)
            return true;
    return fail(why, "--to must name the program: phreeqc, eq36 or gwb, or else pflotran or pflotran-hpt");
}

/* Sets a key to the lists of a flag that may be repeated. */
static bool take_lists(supcrtne_options *options, const arguments *args, const char *key, failure *why)
{
    sink joined = {0};
    for (size_t i = 0; argument_at(args, key, i); i++)
        supcrtne_sink_print(&joined, "%s;", argument_at(args, key, i));
    char *lists = allocated(supcrtne_sink_take(&joined));
    supcrtne_error error;
    int status = supcrtne_options_set(options, key, lists, &error);
    free(lists);
    return status == SUPCRTNE_OK || fail(why, "--%s", error.message);
}

static bool take_options(supcrtne_options *options, const arguments *args, failure *why)
{
    if (!take_lists(options, args, "elements", why) || !take_lists(options, args, "basis", why))
        return false;
    supcrtne_error error;
    const char *no_organics = argument(args, "no-organics") ? "yes" : "no";
    return (supcrtne_options_set(options, "no-organics", no_organics, &error) == SUPCRTNE_OK &&
            supcrtne_options_check(options, &error) == SUPCRTNE_OK) ||
           fail_from_error(why, NULL, &error);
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

static bool read_path(const arguments *args, given_path *given, failure *why)
{
    const char *T = argument(args, "temperature"), *P = argument(args, "pressure");
    if (T && !read_values(QUANTITY_TEMPERATURE, "-T", T, UNIT_C, &given->t, why))
        return false;
    if (P && ascii_compare(P, "sat") != 0)
        return read_values(QUANTITY_PRESSURE, "-P", P, UNIT_BAR, &given->P, why);
    if (P && ascii_compare(argument(args, "to"), "pflotran-hpt") == 0)
        return fail_at(why, "-P", 0,
                       "pflotran-hpt needs a range of pressure, such as 1,1000bar; for the saturation curve "
                       "use --to pflotran");
    return true;
}

static int export_database(const arguments *args, const supcrtne_options *options, const given_path *given)
{
    supcrtne_db *db = databases_load(args, 0);
    if (!db)
        return STATUS_FAILED;
    char *text, *report;
    supcrtne_error error;
    int status = supcrtne_export(options, db, argument(args, "to"), SUPCRTNE_C_BAR, given->t.n,
                                 given->t.values, given->P.n, given->P.values, &text, &report, &error);
    supcrtne_db_free(db);
    if (status != SUPCRTNE_OK)
        return status == SUPCRTNE_BAD_INPUT ? message_usage_error(&error) : message_error(&error);
    failure why;
    bool written = databases_write(args, text, report, &why);
    supcrtne_text_free(text);
    supcrtne_text_free(report);
    return written ? STATUS_DONE : message_failure(&why);
}

static int run(const arguments *args)
{
    failure why;
    given_path given = {0};
    supcrtne_options *options =
        check_format(argument(args, "to"), &why) ? reaction_options_new(args, &why) : NULL;
    int status = options && take_options(options, args, &why) && read_path(args, &given, &why)
                     ? export_database(args, options, &given)
                     : message_bad_usage(&why);
    supcrtne_options_free(options);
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
    DATABASE_REPORT_FLAG,
    {0}};

const command export_command = {
    .name = "export",
    .summary = "write a whole database for PHREEQC, EQ3/6, Geochemist's Workbench or PFLOTRAN",
    .usage = "--db FILE --to phreeqc|eq36|gwb|pflotran|pflotran-hpt [-o FILE]",
    .description =
        "A report lists each species that was renamed or left out, and the worst residuals of log K.",
    .examples = "supcrtne export --db slop98 --to phreeqc -o slop98.phreeqc.dat\n"
                "supcrtne export --db slop16 --to eq36 --no-organics -T 20:300:40C -P 500bar -o data0.500\n"
                "supcrtne export --db slop16 --to pflotran-hpt -T 25,250C -P 100,600bar -o reservoir.dat",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_OUTPUT,
    .run = run};
