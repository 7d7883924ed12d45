/* The flags that subcommands share. */
#include "cli/common/flags.h"

#include "cli/common/model_flags.h"
#include "cli/common/output_name.h"
#include "cli/report/plot.h"
#include "cli/system/output.h"
#include "cli/system/process.h"
#include "text/ascii.h"
#include "text/number.h"

#include <string.h>

enum {
    MAX_THREADS = 256
};

/* A flag is taken where the subcommand has the bit needs and lacks the bit unless. */
static const struct {
    unsigned needs, unless;
    flag entry;
} common_flags[] = {
    {COMMON_MODELS, 0, {"water", 0, "NAME", "a set of models: iapws (default), legacy or dew", false}},
    {COMMON_MODELS,
     0,
     {"eos", 0, "NAME",
      "equation of state: iapws95, iaps84, mao2011, zd2005, sw1989, ps1994 or gp1997; the last two are no "
      "solvents",
      false}},
    {COMMON_MODELS, 0, {"dielectric", 0, "NAME", "dielectric model: fernandez97, jn91, aw90 or dew", false}},
    {COMMON_MODELS, 0, {"scale", 0, "NAME", "the zero of G, H and S: supcrt (default) or codata", false}},
    {COMMON_FLUID, 0, {"fluid", 0, "NAME", "with --eos gp1997: H2O (default), CO2, CH4 or Ar", false}},
    {COMMON_MODELS, 0, {"unanchored", 0, NULL, "mao2011 as published, with its jump in G at 1 GPa", false}},
    {COMMON_MODELS,
     0,
     {"dew-spreadsheet", 0, NULL, "zd2005 with the two quirks of the DEW spreadsheet", false}},
    {COMMON_THREADS,
     0,
     {"threads", 0, "N", "threads to use (default 1), or auto for one a processor", false}},
    {COMMON_FORMAT,
     COMMON_TAB,
     {"format", 0, "NAME", "text, csv or json (default: the suffix of -o, or text)", false}},
    {COMMON_TAB,
     0,
     {"format", 0, "NAME", "text, csv, json or tab (default: the suffix of -o, or text)", false}},
    {COMMON_OUTPUT, 0, {"output", 'o', "FILE", "write to FILE instead of standard output", false}},
    {COMMON_PLOT, 0, {"plot", 0, "FILE", "draw the result with gnuplot, as .png, .svg or .pdf", false}},
    {COMMON_PLOT,
     0,
     {"title", 0, "TEXT", "the title of the plot, as in --title 'Vent fluids'; '' for none", false}},
};

const flag *flags_at(const command *subcommand, size_t index)
{
    static const flag help = {"help", 'h', NULL, "show this help", true};
    for (const flag *own = subcommand->flags; own && own->name; own++)
        if (index-- == 0)
            return own;
    for (size_t i = 0; i < sizeof common_flags / sizeof common_flags[0]; i++)
        if ((subcommand->common & common_flags[i].needs) && !(subcommand->common & common_flags[i].unless) &&
            index-- == 0)
            return &common_flags[i].entry;
    return index == 0 ? &help : NULL;
}

/* A comparison may use the variant on a side that --old or --new names. */
static bool apply_variant(arguments *args, const char *name, int variant, int eos, failure *why)
{
    if (!argument(args, name))
        return true;
    args->options.variants |= variant;
    if (args->options.eos == eos || argument(args, "old") || argument(args, "new"))
        return true;
    return fail(why, "--%s needs --eos %s", name, h2o95_option_name("eos", eos));
}

static bool apply_models(arguments *args, failure *why)
{
    /* --water comes first, so that the others override it. */
    static const char *const names[] = {"--water", "--eos", "--dielectric", "--scale", "--fluid"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        const char *key = names[i] + strlen("--"), *value = argument(args, key);
        if (value && !models_set(&args->options, key, value, names[i], why))
            return false;
    }
    if (args->options.fluid != H2O95_FLUID_H2O && args->options.eos != H2O95_EOS_GP1997)
        return fail(why, "--fluid %s needs --eos gp1997", argument(args, "fluid"));
    if (!apply_variant(args, "unanchored", H2O95_VARIANT_UNANCHORED, H2O95_EOS_MAO2011, why) ||
        !apply_variant(args, "dew-spreadsheet", H2O95_VARIANT_SPREADSHEET, H2O95_EOS_ZD2005, why))
        return false;
    return h2o95_options_check(&args->options) == H2O95_OK || fail(why, "these models do not go together");
}

static bool apply_threads(arguments *args, failure *why)
{
    const char *text = argument(args, "threads");
    long count = 1;
    if (text && ascii_compare(text, "auto") == 0)
        count = process_processor_count();
    else if (text && !supcrtne_number_parse_integer(text, 1, MAX_THREADS, &count))
        return fail_at(why, "--threads", 0, "\"%.80s\" is not auto or a whole number from 1 to %d", text,
                       MAX_THREADS);
    args->options.threads = count < 1 ? 1 : count > MAX_THREADS ? MAX_THREADS : (int)count;
    return true;
}

static bool apply_format(arguments *args, bool takes_tab, failure *why)
{
    static const char *const names[] = {
        [TABLE_TEXT] = "text", [TABLE_CSV] = "csv", [TABLE_JSON] = "json", [TABLE_TAB] = "tab"};
    const char *asked = argument(args, "format");
    const char *suffix = args->output_path ? strrchr(args->output_path, '.') : NULL;
    const char *name = asked ? asked : suffix ? suffix + 1 : "text";
    for (int i = TABLE_TEXT; i <= (takes_tab ? TABLE_TAB : TABLE_JSON); i++)
        if (ascii_compare(name, names[i]) == 0) {
            args->format = (table_format)i;
            return true;
        }
    return !asked || fail_at(why, "--format", 0, "unknown value \"%.80s\"; choose from text, csv, json%s",
                             asked, takes_tab ? ", tab" : "");
}

/* output_open would find a clash too, but only after the work is done. The plot's files stay reserved. */
static bool check_outputs(const arguments *args, unsigned common, failure *why)
{
    const char *path = args->output_path, *report_path = argument(args, "report");
    name_use use = (common & COMMON_OWN_CSV)   ? NAME_TEXT_OR_CSV
                   : !(common & COMMON_FORMAT) ? NAME_FIXED_TEXT
                   : argument(args, "format")  ? NAME_ANY_TEXT
                                               : NAME_TABLE;
    if (!output_check_name(path, use, why) || !output_check_name(report_path, NAME_FIXED_TEXT, why) ||
        (args->plot_path && !plot_reserve(args->plot_path, why)) || !output_reserve(path, why))
        return false;
    output_release(path);
    return true;
}

bool flags_apply_common(const command *subcommand, arguments *args, failure *why)
{
    unsigned common = subcommand->common;
    args->output_path = argument(args, "output");
    args->plot_path = argument(args, "plot");
    if ((common & COMMON_PLOT) && argument(args, "title") && !args->plot_path)
        return fail_at(why, "--title", 0, "it names a picture; add --plot FILE.png");
    if (!check_outputs(args, common, why))
        return false;
    return (!(common & (COMMON_MODELS | COMMON_FLUID)) || apply_models(args, why)) &&
           (!(common & COMMON_THREADS) || apply_threads(args, why)) &&
           (!(common & (COMMON_FORMAT | COMMON_TAB)) || apply_format(args, common & COMMON_TAB, why));
}
