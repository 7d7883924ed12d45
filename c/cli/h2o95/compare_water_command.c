/* h2o95 compare: how the properties of water change from one set of models to another. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/h2o95/commands.h"
#include "cli/h2o95/compare_sides.h"
#include "cli/h2o95/water_plot.h"

static bool choose_models(const arguments *args, water_comparison *sides, failure *why)
{
    h2o95_options *old = &sides->options[MODEL_OLD], *new = &sides->options[MODEL_NEW];
    if (!models_pair(args, old, new, why))
        return false;
    h2o95_options *between = &sides->options[MODEL_BETWEEN];
    *between = *old;
    between->eos = new->eos;
    between->variants = new->variants;
    models_name(old, sides->old_name);
    models_name(new, sides->new_name);
    sides->models = (provenance){.program = message_program()};
    provenance_add(&sides->models, "old", sides->old_name);
    provenance_add(&sides->models, "new", sides->new_name);
    if (old->scale != new->scale)
        provenance_add(&sides->models, "old scale", h2o95_option_name("scale", old->scale));
    provenance_add(&sides->models, old->scale == new->scale ? "scale" : "new scale",
                   h2o95_option_name("scale", new->scale));
    return true;
}

/* Without --props, whichever of T and P is no input comes first, since it differs between the models too. */
static bool choose_properties(const arguments *args, const water_comparison *sides, const char *usual,
                              selection *chosen, failure *why)
{
    const char *asked = argument(args, "props");
    int given = sides->set.given;
    if (!asked && given != H2O95_GIVEN_T_P)
        selection_add(chosen, given == H2O95_GIVEN_SAT_P ? H2O95_T : H2O95_P);
    if (!asked && given != H2O95_GIVEN_T_RHO)
        selection_add(chosen, H2O95_RHO);
    return selection_parse(chosen, asked ? asked : usual, &sides->set, &sides->options[MODEL_NEW], why);
}

static int compare(const arguments *args, water_comparison *sides)
{
    static const char few[] = "G_app,cp,eps",
                      many[] = "G_app,H_app,S_app,cp,alpha,kappa,eps,Q,Y,X,Aphi,viscosity,conductivity";
    failure why;
    selection shown = {0}, drawn = {0};
    if (!choose_models(args, sides, &why) ||
        !choose_properties(args, sides, args->format == TABLE_TEXT ? few : many, &shown, &why) ||
        !choose_properties(args, sides, states_saturated(&sides->set) ? "cp,eps" : few, &drawn, &why) ||
        (args->plot_path && !water_plot_check(&sides->set, drawn.n, &why)))
        return message_bad_usage(&why);
    if (!states_check_model(&sides->set, &sides->options[MODEL_OLD], &why) ||
        !states_check_model(&sides->set, &sides->options[MODEL_NEW], &why))
        return message_failure(&why);
    if (selection_has_transport(&shown)) {
        provenance_add(&sides->models, "old transport",
                       h2o95_option_name("transport", sides->options[MODEL_OLD].transport));
        provenance_add(&sides->models, "new transport",
                       h2o95_option_name("transport", sides->options[MODEL_NEW].transport));
    }
    int status = compare_write_table(args, sides, &shown);
    return status == STATUS_DONE && args->plot_path ? report_plot(args, compare_plot(sides, &drawn)) : status;
}

static int run(const arguments *args)
{
    water_comparison sides;
    int status = states_from_arguments(args, false, &sides.set);
    if (status == STATUS_DONE)
        status = compare(args, &sides);
    states_free(&sides.set);
    return status;
}

static const flag flags[] = {
    STATE_FLAGS,
    {"old", 0, "MODELS", "such as iapws95+jn91 (default: legacy)", false},
    {"new", 0, "MODELS", "the same (default: iapws, or what --water, --eos and so on say)", false},
    {0},
};

const command compare_command = {
    .name = "compare",
    .summary = "SUPCRT92's water beside the new, and the change",
    .usage = "-T VALUES -P VALUES [OPTIONS]\n-T VALUES -P sat [OPTIONS]\n--from FILE [OPTIONS]",
    .description =
        "The change is new less old. It is split into the part of the equation of state and that of the "
        "dielectric model, the transport model or the scale. A note marks different phases, "
        "extrapolation, and states where SUPCRT92 itself was wrong.",
    .examples = "h2o95 compare -T 0:1000:100C -P 1:5:1kbar\n"
                "h2o95 compare -T 25:350:25C -P sat --props eps,Q,Y,X --plot born.png\n"
                "h2o95 compare --old iapws95+jn91 -T 500C -P 2kbar --props eps",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_THREADS | COMMON_TABLE | COMMON_PLOT,
    .run = run,
};
