/* supcrtne score, fit, refit and revise: their flags and their help. */
#include "cli/supcrtne/study_commands.h"

#include "cli/supcrtne/databases.h"
#include "cli/supcrtne/job.h"
#include "cli/supcrtne/study.h"

/* clang-format off */
#define DATA_FLAGS \
    {"data", 0, "FILE", "CSV with reaction, T_C, P_bar, property, value, uncertainty, source; may be repeated", true}, \
    {"least-density", 0, "G/CM3", "leave out rows of solutes in thinner water (default and least: 0.35)", false}
#define REPORT_FLAGS(tables) \
    {"table", 0, "NAME", "report only one of " tables, false}, \
    {"format", 0, "NAME", "of the report: text (default), or csv or json, which hold one table", false}
/* clang-format on */

#define WHERE_RESULTS_GO "The report goes to standard output with -o, and else to standard error."

static int score(const supcrtne_options *options, const supcrtne_db *db, supcrtne_study *study,
                 supcrtne_db **made, supcrtne_error *error)
{
    (void)made;
    return supcrtne_score(options, db, study, error);
}

static int run_score(const arguments *args)
{
    return study_run(args, &(study_command){score, "curves", "The database against measurements"});
}

static const flag score_flags[] = {
    DATABASE_FLAG,
    DATA_FLAGS,
    {"table", 0, "NAME", "only scores, residuals or curves (default: scores, but in text the residuals too)",
     false},
    MINERALS_FLAG,
    {0}};

const command score_command = {
    .name = "score",
    .summary = "hold a database against measurements: RMS and bias by source and region, and each residual",
    .usage = "--db FILE --data FILE",
    .description = "A property is logK, V_cm3/mol or Cp_J/mol/K, and P_bar may be sat.\n"
                   "A residual is the model less the measurement.",
    .examples = "supcrtne score --db slop16 --data measured.csv --plot score.png\n"
                "supcrtne score --db slop16 --data measured.csv --dielectric jn91 --table residuals -o "
                "residuals.csv",
    .flags = score_flags,
    .common = COMMON_MODELS | COMMON_TABLE | COMMON_PLOT,
    .run = run_score};

static int run_fit(const arguments *args)
{
    if (args->n_operands == 0)
        return message_usage("name the solute to fit, such as NaCl,AQ");
    if (args->plot_path && !argument(args, "data"))
        return message_usage("--plot: there is nothing to draw without --data");
    return study_run(args, &(study_command){supcrtne_fit, "curves", "The fit against measurements"});
}

static const flag fit_flags[] = {
    DATABASE_FLAG,
    DATA_FLAGS,
    {"free", 0, "LIST", "among G, S, a1, a2, a3, a4, c1, c2, omega; or all (default: a1 to omega)", false},
    {"correlations", 0, NULL, "add the correlations of Shock and Helgeson (1988) as rows", false},
    {"formula", 0, "TEXT", "of a new solute, with its charge, such as NaSO4-", false},
    {"G", 0, "VALUE", "its Gibbs energy of formation at 25 C, in J, kJ, cal or kcal: -1010.3kJ", false},
    {"S", 0, "VALUE", "its entropy, such as 96J", false},
    {"V", 0, "VALUE", "its volume, such as 18.6cm3", false},
    {"Cp", 0, "VALUE", "its heat capacity, such as -60J", false},
    {"omega", 0, "VALUE", "its Born coefficient; or if it is neutral, complex, volatile or nonvolatile",
     false},
    REPORT_FLAGS("parameters, statistics, correlation, scores, residuals, curves"),
    MINERALS_FLAG,
    {0}};

const command fit_command = {
    .name = "fit",
    .summary = "regress one solute from log K, V and Cp, and write a record to lay over the database",
    .usage = "SOLUTE --db FILE --data FILE [--free LIST] [--correlations] [-o FILE]\n"
             "SOLUTE --formula TEXT --G VALUE --S VALUE --V VALUE --Cp VALUE [--data FILE] [-o FILE]",
    .description =
        "Unless you name a dielectric model, it is the one that the database was fitted with: that of "
        "its label, or else jn91. " WHERE_RESULTS_GO,
    .examples = "supcrtne fit OH- --db slop16 --data measured.csv --free c1,c2,omega -o hydroxide.dat "
                "--plot fit.png\n"
                "supcrtne fit NaSO4- --formula NaSO4- --G -1010.3kJ --S 96J --V 18.6cm3 --Cp -60J -o new.dat",
    .flags = fit_flags,
    .common = COMMON_MODELS | COMMON_OUTPUT | COMMON_PLOT,
    .max_operands = 1,
    .run = run_fit};

static int run_refit(const arguments *args)
{
    return study_run(args, &(study_command){supcrtne_refit, "solutes", NULL});
}

static const flag refit_flags[] = {
    DATABASE_FLAG,
    {"region", 0, "350|600", "hold G up to this temperature in C (default: 350)", false},
    {"old-eos", 0, "NAME", "the equation of state of the old water (default: that of the new)", false},
    REPORT_FLAGS("errors, copied, solutes"),
    MINERALS_FLAG,
    {0}};

const command refit_command = {
    .name = "refit",
    .summary = "move a whole database to another dielectric model, and report the error that is left",
    .usage = "--db FILE [--dielectric NAME] [--region 350|600] [-o FILE]",
    .description = "It keeps each solute's G, H, S, V and Cp at 25 C. It does not make supercritical work "
                   "safe.\n" WHERE_RESULTS_GO,
    .examples = "supcrtne refit --db slop16 -o slop16-iapws.dat",
    .flags = refit_flags,
    .common = COMMON_MODELS | COMMON_OUTPUT,
    .run = run_refit};

static int run_revise(const arguments *args)
{
    return study_run(args, &(study_command){supcrtne_revise, "", NULL});
}

static const flag revise_flags[] = {
    DATABASE_FLAG,
    {"values", 0, "FILE", "CSV with species and any of G_J/mol, H_J/mol and S_J/mol/K; may be repeated",
     true},
    {"keep", 0, "FILE", "one equation a line, whose first species follows the others; may be repeated", true},
    {"basis", 0, "LIST", "all other species follow their formation from these, which corrects nothing",
     false},
    REPORT_FLAGS("moved, unmoved"),
    {0}};

const command revise_command = {
    .name = "revise",
    .summary = "give key species new values, and move what depends on them so that log K is kept",
    .usage = "--db FILE --values FILE [--keep FILE] [--basis LIST] [-o FILE]",
    .description =
        "G and S follow, unless the line starts with those that do: \"G: CALCITE = Ca+2 + CO3-2\".\n"
        "With --scale codata, water is a key species too.\n" WHERE_RESULTS_GO,
    .examples = "supcrtne revise --db slop16 --values key.csv --keep defining.rxn -o revised.dat",
    .flags = revise_flags,
    .common = COMMON_MODELS | COMMON_OUTPUT,
    .run = run_revise};
