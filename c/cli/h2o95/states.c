/* Reading a set of states from flags or a CSV file, and the units to show them in. */
#include "cli/h2o95/states.h"

#include "cli/common/csv.h"
#include "cli/common/message.h"
#include "cli/system/input.h"
#include "text/ascii.h"

#include <math.h>

static bool means_saturation(const char *text)
{
    return text && (ascii_compare(text, "sat") == 0 || ascii_compare(text, "psat") == 0 ||
                    ascii_compare(text, "tsat") == 0);
}

static bool parse_phase(const arguments *args, state_set *set, failure *why)
{
    const char *name = argument(args, "phase");
    h2o95_options options = {0};
    if (name &&
        (h2o95_options_set(&options, "phase", name) != H2O95_OK || options.phase > H2O95_PHASE_VAPOUR))
        return fail_at(why, "--phase", 0, "unknown value \"%.80s\"; choose from stable, liquid, vapour",
                       name);
    set->phase = options.phase;
    return true;
}

static bool parse_saturation(const char *T, const char *P, state_set *set, failure *why)
{
    if (!T == !P)
        return fail(why, "saturation needs one of -T, -P and --from, as in -T 100C");
    set->given = T ? H2O95_GIVEN_SAT_T : H2O95_GIVEN_SAT_P;
    return T ? values_parse(QUANTITY_TEMPERATURE, "-T", T, &set->first, why)
             : values_parse(QUANTITY_PRESSURE, "-P", P, &set->first, why);
}

static bool parse_flags(const arguments *args, bool saturated, state_set *set, failure *why)
{
    const char *T = argument(args, "temperature"), *P = argument(args, "pressure"),
               *rho = argument(args, "rho");
    if (P && rho)
        return fail(why, "give -P or --rho, not both");
    if (!rho && (saturated || means_saturation(T) || means_saturation(P)))
        return parse_saturation(means_saturation(T) ? NULL : T, means_saturation(P) ? NULL : P, set, why);
    if (!T || (!P && !rho))
        return fail(why, "give -T with -P or --rho, as in -T 25C -P 1bar; or --from FILE");
    set->given = P ? H2O95_GIVEN_T_P : H2O95_GIVEN_T_RHO;
    set->is_grid = true;
    return values_parse(QUANTITY_TEMPERATURE, "-T", T, &set->first, why) &&
           (P ? values_parse(QUANTITY_PRESSURE, "-P", P, &set->second, why)
              : values_parse(QUANTITY_DENSITY, "--rho", rho, &set->second, why)) &&
           values_check_grid(set->first.n, set->second.n, why);
}

static value_list take_column(csv_table *table, size_t index)
{
    value_list list = {table->n_rows, table->columns[index].values, table->columns[index].given_in};
    table->columns[index].values = NULL;
    return list;
}

static bool take_columns(const char *name, csv_table *table, bool saturated, state_set *set, failure *why)
{
    bool has_T = table->columns[0].present, has_P = table->columns[1].present;
    if (saturated && (has_T || has_P)) {
        set->given = has_T ? H2O95_GIVEN_SAT_T : H2O95_GIVEN_SAT_P;
        set->first = take_column(table, has_T ? 0 : 1);
        return true;
    }
    if (!has_T)
        return fail_at(why, name, 0, "no temperature column; head one T_K or T_C");
    if (!has_P && !table->columns[2].present)
        return fail_at(why, name, 0, "no pressure or density column; head one P_MPa, P_bar or rho_kg/m3");
    set->given = has_P ? H2O95_GIVEN_T_P : H2O95_GIVEN_T_RHO;
    set->first = take_column(table, 0);
    set->second = take_column(table, has_P ? 1 : 2);
    return true;
}

static bool read_file(const char *path, bool saturated, state_set *set, failure *why)
{
    static const csv_request requests[] = {
        CSV_REQUEST_T,
        CSV_REQUEST_P,
        {.names = "rho|density|\u03C1|dens", .kind = CSV_DENSITY, .described = true}};
    const csv_query query = {.requests = requests, .n = saturated ? 2 : 3, .n_alternatives = 2};
    csv_table table;
    bool done =
        csv_read(path, &query, &table, why) && take_columns(input_name(path), &table, saturated, set, why);
    csv_free(&table);
    return done;
}

unit states_pressure_unit(unit T_unit)
{
    return T_unit == UNIT_C ? UNIT_BAR : T_unit == UNIT_F ? UNIT_PSI : UNIT_MPA;
}

/* An input that was not given is shown in the unit that goes with the other: bar with C, psi with F, and
 * MPa with K. */
static void choose_units(state_set *set)
{
    if (set->given == H2O95_GIVEN_SAT_P) {
        set->P_unit = set->first.given_in;
        set->T_unit = set->P_unit == UNIT_BAR || set->P_unit == UNIT_BARG || set->P_unit == UNIT_ATM ? UNIT_C
                      : set->P_unit == UNIT_PSI || set->P_unit == UNIT_PSIG                          ? UNIT_F
                                                                                                     : UNIT_K;
        return;
    }
    set->T_unit = set->first.given_in;
    set->P_unit = set->given == H2O95_GIVEN_T_P ? set->second.given_in : states_pressure_unit(set->T_unit);
}

int states_from_arguments(const arguments *args, bool saturated, state_set *set)
{
    *set = (state_set){0};
    failure why;
    const char *path = argument(args, "from"), *P = argument(args, "pressure");
    if (path && (argument(args, "temperature") || argument(args, "rho") || (P && !means_saturation(P))))
        return message_usage("--from gives the states, so leave out -T, -P and --rho");
    if (!parse_phase(args, set, &why) || (!path && !parse_flags(args, saturated, set, &why)))
        return message_bad_usage(&why);
    if (path && !read_file(path, saturated || P, set, &why))
        return message_failure(&why);
    set->n = set->first.n * (set->is_grid ? set->second.n : 1);
    choose_units(set);
    return STATUS_DONE;
}

void states_free(state_set *set)
{
    values_free(&set->first);
    values_free(&set->second);
}

bool states_saturated(const state_set *set)
{
    return set->given == H2O95_GIVEN_SAT_T || set->given == H2O95_GIVEN_SAT_P;
}

bool states_check_model(const state_set *set, const h2o95_options *options, failure *why)
{
    h2o95_model_info info;
    if (states_saturated(set) && h2o95_model(options, &info) == H2O95_OK && isnan(info.T_critical))
        return fail(why, "%s has no saturation curve; choose another equation of state",
                    h2o95_option_name("eos", options->eos));
    return true;
}

double states_input(const state_set *set, size_t index, int id)
{
    if (id == (set->given == H2O95_GIVEN_SAT_P ? H2O95_P : H2O95_T))
        return set->first.values[index % set->first.n];
    if (states_saturated(set) || id != (set->given == H2O95_GIVEN_T_P ? H2O95_P : H2O95_RHO))
        return NAN;
    return set->second.values[set->is_grid ? index / set->first.n : index];
}

unit states_unit(const state_set *set, int id)
{
    return id == H2O95_T ? set->T_unit : id == H2O95_P ? set->P_unit : set->second.given_in;
}

double states_shown(const state_set *set, int id, double value)
{
    return unit_convert(value,
                        id == H2O95_T   ? UNIT_K
                        : id == H2O95_P ? UNIT_MPA
                                        : UNIT_KG_M3,
                        states_unit(set, id));
}
