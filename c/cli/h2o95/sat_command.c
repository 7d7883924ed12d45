/* h2o95 sat: liquid and vapour on the saturation curve. */
#include "cli/h2o95/commands.h"
#include "cli/h2o95/water_table.h"

static int run(const arguments *args)
{
    static const water_table_form form = {
        .saturated = true,
        .water =
            {"dPsat_dT,sigma,rho,V,h,s,cp,cv,w,alpha,kappa,viscosity,conductivity,eps,pKw,G_app,H_app,S_app",
             "rho,h,eps", "h,eps"},
        .other = {"dPsat_dT,rho,V,g,s,cp,fugacity,x_liq", "rho,s,x_liq", "s,x_liq"},
    };
    return water_table_run(args, &form);
}

static const flag flags[] = {
    FLAG_TEMPERATURE,
    {"pressure", 'P', "VALUES", "instead of -T, such as 1atm or 1:20:1MPa", false},
    {"from", 0, "FILE", "CSV with a column T_K or T_C, or else P_MPa or P_bar; - is standard input", false},
    {"phase", 0, "NAME", "show only the liquid or the vapour", false},
    FLAG_PROPS,
    {0},
};

const command sat_command = {
    .name = "sat",
    .summary = "Saturated liquid and vapour, up to the critical point",
    .usage = "-T VALUES [OPTIONS]\n-P VALUES [OPTIONS]\n--from FILE [OPTIONS]",
    .description =
        "The columns of the liquid start with liq_, and those of the vapour with vap_. A row off the "
        "curve gets a note, and the run goes on.",
    .examples = "h2o95 sat -T 100C\nh2o95 sat -P 1,10,100bar --props rho,h --format csv",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_FLUID | COMMON_THREADS | COMMON_TABLE | COMMON_PLOT,
    .run = run,
};
