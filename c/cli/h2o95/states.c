/* Reading a set of states from flags or a CSV file, and the units to show them in. */
#include "cli/h2o95/states.h"

#include "cli/common/message.h"
#include "cli/system/allocate.h"
#include "text/ascii.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool means_saturation(const char *text)
{
    return text && (ascii_compare(text, "sat") == 0 || ascii_compare(text, "psat") == 0 ||
                    ascii_compare(text, "tsat") == 0);
}

static bool parse_phase(const arguments *args, asked_states *set, failure *why)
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

static void set_inputs(asked_states *set, int first_id, int second_id)
{
    set->first_id = first_id;
    set->second_id = second_id;
    if (second_id < 0)
        set->given = first_id == H2O95_T ? H2O95_GIVEN_SAT_T : H2O95_GIVEN_SAT_P;
    else if (first_id == H2O95_T)
        set->given = second_id == H2O95_P ? H2O95_GIVEN_T_P : H2O95_GIVEN_T_RHO;
    else
        set->given = GIVEN_ON_ISOBAR;
}

static quantity quantity_of(int id)
{
    switch (id) {
    case H2O95_T:
        return QUANTITY_TEMPERATURE;
    case H2O95_P:
        return QUANTITY_PRESSURE;
    case H2O95_RHO:
        return QUANTITY_DENSITY;
    case H2O95_ENTHALPY:
        return QUANTITY_ENTHALPY;
    case H2O95_ENTROPY:
        return QUANTITY_ENTROPY;
    default:
        return id == H2O95_H_APP || id == H2O95_H_CODATA ? QUANTITY_MOLAR_ENTHALPY : QUANTITY_MOLAR_ENTROPY;
    }
}

static bool is_molar(const char *text)
{
    for (; *text; text++)
        if (ascii_compare_span(text, "mol", strlen("mol")) == 0)
            return true;
    return false;
}

static bool parse_isobar(const arguments *args, asked_states *set, failure *why)
{
    const char *h = argument(args, "enthalpy"), *s = argument(args, "entropy"),
               *P = argument(args, "pressure");
    const char *name = h ? "--enthalpy" : "--entropy", *text = h ? h : s;
    if (h && s)
        return fail(why, "give --enthalpy or --entropy, not both");
    if (!P || means_saturation(P) || argument(args, "temperature") || argument(args, "rho"))
        return fail(why, "%s goes with a pressure alone, as in -P 5MPa %s %s", name, name,
                    h ? "507kJ/kg" : "1.5kJ/kg/K");
    if (is_molar(text))
        set_inputs(set, h ? H2O95_H_APP : H2O95_S_APP, H2O95_P);
    else
        set_inputs(set, h ? H2O95_ENTHALPY : H2O95_ENTROPY, H2O95_P);
    set->is_grid = true;
    return values_parse(quantity_of(set->first_id), name, text, &set->first, why) &&
           values_parse(QUANTITY_PRESSURE, "-P", P, &set->second, why) &&
           values_check_grid(set->first.n, set->second.n, why);
}

static bool parse_saturation(const char *T, const char *P, asked_states *set, failure *why)
{
    if (!T == !P)
        return fail(why, "saturation needs one of -T, -P and --from, as in -T 100C");
    set_inputs(set, T ? H2O95_T : H2O95_P, -1);
    return T ? values_parse(QUANTITY_TEMPERATURE, "-T", T, &set->first, why)
             : values_parse(QUANTITY_PRESSURE, "-P", P, &set->first, why);
}

static bool parse_flags(const arguments *args, bool saturated, asked_states *set, failure *why)
{
    const char *T = argument(args, "temperature"), *P = argument(args, "pressure"),
               *rho = argument(args, "rho");
    if (argument(args, "enthalpy") || argument(args, "entropy"))
        return parse_isobar(args, set, why);
    if (P && rho)
        return fail(why, "give -P or --rho, not both");
    if (!rho && (saturated || means_saturation(T) || means_saturation(P)))
        return parse_saturation(means_saturation(T) ? NULL : T, means_saturation(P) ? NULL : P, set, why);
    if (!T || (!P && !rho))
        return fail(why, "give -T with -P or --rho, as in -T 25C -P 1bar; or --from FILE");
    set_inputs(set, H2O95_T, P ? H2O95_P : H2O95_RHO);
    set->is_grid = true;
    return values_parse(QUANTITY_TEMPERATURE, "-T", T, &set->first, why) &&
           (P ? values_parse(QUANTITY_PRESSURE, "-P", P, &set->second, why)
              : values_parse(QUANTITY_DENSITY, "--rho", rho, &set->second, why)) &&
           values_check_grid(set->first.n, set->second.n, why);
}

static bool read_file(const char *path, state_inputs takes, asked_states *set, failure *why)
{
    state_sheet *from = set->sheet = allocate(1, sizeof *set->sheet);
    if (!state_sheet_open(path, takes, from, why))
        return false;
    set_inputs(set, from->ids[0], from->ids[1]);
    set->first = (value_list){.n = from->file.n_rows, .given_in = state_sheet_unit(from, 0)};
    if (!states_saturated(set))
        set->second = (value_list){.n = from->file.n_rows, .given_in = state_sheet_unit(from, 1)};
    return true;
}

unit states_pressure_unit(unit T_unit)
{
    return T_unit == UNIT_C ? UNIT_BAR : T_unit == UNIT_F ? UNIT_PSI : UNIT_MPA;
}

/* An input that was not given is shown in the unit that goes with the other: bar with C, psi with F, and
 * MPa with K. */
static void choose_units(asked_states *set)
{
    if (set->first_id != H2O95_T) {
        set->P_unit = (set->first_id == H2O95_P ? set->first : set->second).given_in;
        set->T_unit = set->P_unit == UNIT_BAR || set->P_unit == UNIT_BARG || set->P_unit == UNIT_ATM ? UNIT_C
                      : set->P_unit == UNIT_PSI || set->P_unit == UNIT_PSIG                          ? UNIT_F
                                                                                                     : UNIT_K;
        return;
    }
    set->T_unit = set->first.given_in;
    set->P_unit = set->given == H2O95_GIVEN_T_P ? set->second.given_in : states_pressure_unit(set->T_unit);
}

int states_from_arguments(const arguments *args, bool saturated, asked_states *set)
{
    return states_read(args, saturated ? TAKES_SATURATION : TAKES_T_PAIR, set);
}

int states_read(const arguments *args, state_inputs takes, asked_states *set)
{
    *set = (asked_states){0};
    failure why;
    const char *path = argument(args, "from"), *P = argument(args, "pressure");
    if (path && (argument(args, "temperature") || argument(args, "rho") || (P && !means_saturation(P))))
        return message_usage("--from gives the states, so leave out -T, -P and --rho");
    if (path && (argument(args, "enthalpy") || argument(args, "entropy")))
        return message_usage("--from gives the states, so leave out --enthalpy and --entropy");
    if (!parse_phase(args, set, &why) || (!path && !parse_flags(args, takes == TAKES_SATURATION, set, &why)))
        return message_bad_usage(&why);
    if (path && !read_file(path, P ? TAKES_SATURATION : takes, set, &why))
        return message_failure(&why);
    set->n = set->first.n * (set->is_grid ? set->second.n : 1);
    choose_units(set);
    return STATUS_DONE;
}

void states_free(asked_states *set)
{
    values_free(&set->first);
    values_free(&set->second);
    if (set->sheet)
        state_sheet_close(set->sheet);
    free(set->sheet);
    set->sheet = NULL;
}

bool states_saturated(const asked_states *set)
{
    return set->given == H2O95_GIVEN_SAT_T || set->given == H2O95_GIVEN_SAT_P;
}

bool states_check_model(const asked_states *set, const h2o95_options *options, failure *why)
{
    h2o95_model_info info;
    bool molar = set->given == GIVEN_ON_ISOBAR && quantity_of(set->first_id) >= QUANTITY_MOLAR_ENTHALPY;
    if (molar && options->fluid != H2O95_FLUID_H2O)
        return fail(why, "only water has %s; give the value per kilogram",
                    h2o95_property_name(set->first_id));
    if (states_saturated(set) && h2o95_model(options, &info) == H2O95_OK && isnan(info.T_critical))
        return fail(why, "%s has no saturation curve; choose another equation of state",
                    h2o95_option_name("eos", options->eos));
    return true;
}

bool states_gives(const asked_states *set, int id)
{
    return id == set->first_id || id == set->second_id;
}

double states_input(const asked_states *set, size_t index, int id)
{
    if (!states_gives(set, id))
        return NAN;
    if (set->sheet)
        return state_sheet_value(set->sheet, index, id == set->second_id);
    return id == set->first_id ? set->first.values[index % set->first.n]
                               : set->second.values[index / set->first.n];
}

void states_extent(const asked_states *set, double *least, double *most)
{
    *least = *most = NAN;
    for (size_t i = 0; i < set->first.n; i++) {
        double value = states_input(set, i, set->first_id);
        *least = fmin(*least, value);
        *most = fmax(*most, value);
    }
}

size_t states_at_hand(const asked_states *set, size_t index)
{
    size_t held = set->sheet ? state_sheet_hold(set->sheet, index) : 0;
    return held ? held : set->n - index;
}

/* Whether all that a sheet could carry is a table's own columns, with its note. They are computed afresh. */
static bool is_own_output(const csv_table *block, const table_column *columns, size_t n_columns)
{
    for (size_t i = 0; i < block->n_carried; i++) {
        size_t k = 0;
        while (k < n_columns && strcmp(columns[k].header, block->carried[i].heading) != 0)
            k++;
        if (k == n_columns)
            return false;
    }
    return block->n_carried > 1 && strcmp(block->carried[block->n_carried - 1].heading, "note") == 0;
}

int states_report_begin(const asked_states *set, report *result, const arguments *args,
                        const table_column *columns, size_t n_columns, const provenance *models)
{
    if (set->sheet)
        set->sheet->carries = !is_own_output(&set->sheet->file.block, columns, n_columns);
    if (set->sheet && set->sheet->carries)
        columns = sheet_columns(&set->sheet->file, columns, n_columns, &n_columns);
    return report_begin(result, args, columns, n_columns, models);
}

void states_carry(const asked_states *set, size_t index, table_writer *table)
{
    if (!set->sheet || !set->sheet->carries)
        return;
    if (state_sheet_hold(set->sheet, index))
        sheet_carry(&set->sheet->file, index - set->sheet->start, table);
    else
        for (size_t i = 0; i < set->sheet->file.block.n_carried; i++)
            table_text(table, "");
}

void states_carry_as_remarks(const asked_states *set, table_writer *table)
{
    if (!set->sheet || !state_sheet_hold(set->sheet, 0))
        return;
    const csv_table *block = &set->sheet->file.block;
    const char *cell = block->texts;
    for (size_t i = 0; i < block->n_carried; i++, cell += strlen(cell) + 1) {
        char *line = format_text("%s: %s", block->carried[i].heading, cell);
        table_remark(table, line);
        free(line);
    }
}

int states_report_end(const asked_states *set, report *result)
{
    if (!set->sheet || !set->sheet->broken)
        return report_end(result);
    report_discard(result);
    return message_failure(&set->sheet->why);
}

unit states_unit(const asked_states *set, int id)
{
    if (id == H2O95_T || id == H2O95_P)
        return id == H2O95_T ? set->T_unit : set->P_unit;
    return (id == set->first_id ? set->first : set->second).given_in;
}

double states_shown(const asked_states *set, int id, double value)
{
    return unit_convert(value, unit_base(quantity_of(id)), states_unit(set, id));
}
