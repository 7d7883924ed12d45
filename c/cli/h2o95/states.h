/* The states that the flags -T, -P, --rho and --from ask for. */
#ifndef CLI_H2O95_STATES_H
#define CLI_H2O95_STATES_H

#include "cli/common/command.h"
#include "cli/common/model_flags.h"
#include "cli/common/values.h"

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

/* On a grid the first input varies fastest, so the rows run along isobars or isochores. */
typedef struct {
    int given;         /* H2O95_GIVEN_ */
    value_list first;  /* T, or P for H2O95_GIVEN_SAT_P */
    value_list second; /* P or density; empty at saturation */
    bool is_grid;      /* otherwise the two lists are pairs */
    size_t n;
    int phase;           /* H2O95_PHASE_: what --phase asks for */
    unit T_unit, P_unit; /* in which to show them */
} state_set;

/* saturated: the input is one of T and P. Returns an exit status, and has printed any error; free the set
 * either way. */
int states_from_arguments(const arguments *args, bool saturated, state_set *set);
void states_free(state_set *set);

bool states_saturated(const state_set *set);

/* Refuses saturation on a model that has none. */
bool states_check_model(const state_set *set, const h2o95_options *options, failure *why);

/* What state number index gives for H2O95_T, H2O95_P or H2O95_RHO; NaN if that is no input. */
double states_input(const state_set *set, size_t index, int id);

/* The unit of pressure that goes with one of temperature. */
unit states_pressure_unit(unit T_unit);

/* The unit in which to show H2O95_T, H2O95_P or an input density, and a value in it. */
unit states_unit(const state_set *set, int id);
double states_shown(const state_set *set, int id, double value);

#endif
