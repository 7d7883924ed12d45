/* The states that the flags -T, -P, --rho, --enthalpy, --entropy and --from ask for. */
#ifndef CLI_H2O95_STATES_H
#define CLI_H2O95_STATES_H

#include "cli/common/command.h"
#include "cli/common/model_flags.h"
#include "cli/common/report.h"
#include "cli/common/values.h"
#include "cli/h2o95/state_sheet.h"

/* clang-format off */
#define FLAG_TEMPERATURE {"temperature", 'T', "VALUES", "such as 25C, 300,400K or 0:300:25C", false}
#define FLAG_PROPS {"props", 0, "NAMES", "the properties, such as rho,eps,X, or all; see 'h2o95 props'", false}
#define STATE_FLAGS                                                                                          \
    FLAG_TEMPERATURE,                                                                                        \
    {"pressure", 'P', "VALUES", "such as 1bar, 25MPa or 1:5:1kbar; or sat, for saturation", false},          \
    {"rho", 0, "VALUES", "densities instead of pressures, such as 0.8g/cm3", false},                         \
    {"from", 0, "FILE", "CSV with columns T_K or T_C, and P_MPa, P_bar or rho_kg/m3; - is standard input",   \
     false},                                                                                                 \
    {"phase", 0, "NAME", "liquid or vapour, even if metastable (default: the stable one)", false},           \
    FLAG_PROPS
/* clang-format on */

/* Beside the H2O95_GIVEN_ values: a pressure with an enthalpy or an entropy. */
enum {
    GIVEN_ON_ISOBAR = -1
};

/* On a grid the first input varies fastest, so the rows run along isobars or isochores. */
typedef struct {
    int given;               /* H2O95_GIVEN_, or GIVEN_ON_ISOBAR */
    int first_id, second_id; /* the properties that the inputs are */
    value_list first;        /* T; P for H2O95_GIVEN_SAT_P; the enthalpy or entropy for GIVEN_ON_ISOBAR */
    value_list second;       /* P or density; empty at saturation, where its id is -1 */
    bool is_grid;            /* otherwise the two lists are pairs */
    state_sheet *sheet;      /* with --from it holds the values, and the lists only their counts and units */
    size_t n;
    int phase;           /* H2O95_PHASE_: what --phase asks for */
    unit T_unit, P_unit; /* in which to show them */
} asked_states;

/* saturated: the input is one of T and P. Returns an exit status, and has printed any error; free the set
 * either way. */
int states_from_arguments(const arguments *args, bool saturated, asked_states *set);

/* The same, for a subcommand that says which inputs it takes. */
int states_read(const arguments *args, state_inputs takes, asked_states *set);
void states_free(asked_states *set);

bool states_saturated(const asked_states *set);

/* Refuses saturation, or a scale of formation, on a model that has none. */
bool states_check_model(const asked_states *set, const h2o95_options *options, failure *why);

bool states_gives(const asked_states *set, int id);

/* What state number index gives for a property; NaN if that is no input. Go in rising order. */
double states_input(const asked_states *set, size_t index, int id);

/* The least and the greatest first input that is not NaN. */
void states_extent(const asked_states *set, double *least, double *most);

/* How many states from index on are at hand together, which is at least 1. */
size_t states_at_hand(const asked_states *set, size_t index);

/* report_begin and report_end for a table whose rows each end with states_carry, which writes the other
 * columns of a sheet. */
int states_report_begin(const asked_states *set, report *result, const arguments *args,
                        const table_column *columns, size_t n_columns, const provenance *models);
void states_carry(const asked_states *set, size_t index, table_writer *table);
int states_report_end(const asked_states *set, report *result);

/* The other columns of a sheet's only row, as lines of the text form. */
void states_carry_as_remarks(const asked_states *set, table_writer *table);

/* The unit of pressure that goes with one of temperature. */
unit states_pressure_unit(unit T_unit);

/* The unit in which to show H2O95_T, H2O95_P or another input, and a value in it. */
unit states_unit(const asked_states *set, int id);
double states_shown(const asked_states *set, int id, double value);

#endif
