/* h2o95 state: the properties of one phase at given states. */
#include "cli/h2o95/commands.h"
#include "cli/h2o95/water_table.h"

static int run(const arguments *args)
{
    static const water_table_form form = {
        .water =
            {"rho,V,h,s,cp,cv,w,alpha,kappa,viscosity,conductivity,eps,Aphi,pKw,fugacity,G_app,H_app,S_app",
             "rho,h,s,cp,viscosity,eps", "cp,viscosity,eps"},
        .other = {"rho,V,g,s,cp,fugacity,ln_fugacity_coeff,x_liq", "rho,V,cp,fugacity,x_liq",
                  "cp,fugacity,x_liq"},
    };
    return water_table_run(args, &form);
}

static const flag flags[] = {
    STATE_FLAGS,
    {"enthalpy", 0, "VALUES", "with -P, instead of -T: h such as 507kJ/kg, or H_app such as -280kJ/mol",
     false},
    {"entropy", 0, "VALUES", "likewise: s such as 1.5kJ/kg/K, or S_app such as 90J/mol/K", false},
    {0},
};

const command state_command = {
    .name = "state",
    .summary = "Properties at given T with P or density, or at P with enthalpy or entropy",
    .usage = "-T VALUES -P VALUES [OPTIONS]\n-T VALUES --rho VALUES [OPTIONS]\n-P VALUES --enthalpy VALUES "
             "[OPTIONS]\n"
             "-P VALUES --entropy VALUES [OPTIONS]\n--from FILE [OPTIONS]",
    .description =
        "Each temperature is paired with each pressure or density. The text form has the common "
        "properties; CSV and JSON have all, at full precision. A state that cannot be computed gets a "
        "note, and the run goes on. From an enthalpy or an entropy the state may be boiling, and x_vap is "
        "its vapour fraction. A file of --from may have h_kJ/kg or s_kJ/kg/K instead of T, and its other "
        "columns are carried through.",
    .examples = "h2o95 state -T 25C -P 1bar\n"
                "h2o95 state -T 0:300:25C -P 1,500,1000bar --props rho,eps,X -o water.csv\n"
                "h2o95 state -T 110C -P 1atm --phase liquid\n"
                "h2o95 state -P 5MPa --enthalpy 507,2000kJ/kg --props rho,v,s\n"
                "h2o95 state -P 0.1:1:0.1MPa --entropy 6.5kJ/kg/K --props h\n"
                "printf 'well,P_bar,h_kJ/kg\\nW1,10,1300\\n' | h2o95 state --from - --props s",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_FLUID | COMMON_THREADS | COMMON_TABLE | COMMON_PLOT,
    .run = run,
};
