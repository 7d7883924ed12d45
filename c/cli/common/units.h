/* The units in which users give temperatures, pressures, densities, enthalpies and entropies. */
#ifndef CLI_COMMON_UNITS_H
#define CLI_COMMON_UNITS_H

#include <stdbool.h>

#define ZERO_CELSIUS 273.15      /* K */
#define JOULES_PER_CALORIE 4.184 /* the thermochemical calorie */

typedef enum {
    QUANTITY_TEMPERATURE,
    QUANTITY_PRESSURE,
    QUANTITY_DENSITY,
    QUANTITY_ENTHALPY,
    QUANTITY_ENTROPY,
    QUANTITY_MOLAR_ENTHALPY,
    QUANTITY_MOLAR_ENTROPY
} quantity;

typedef enum {
    UNIT_NONE = -1,
    UNIT_K,
    UNIT_C,
    UNIT_MPA,
    UNIT_BAR,
    UNIT_KBAR,
    UNIT_ATM,
    UNIT_PA,
    UNIT_KPA,
    UNIT_GPA,
    UNIT_KG_M3,
    UNIT_G_CM3,
    UNIT_KJ_KG,
    UNIT_J_KG,
    UNIT_MJ_KG,
    UNIT_KJ_KG_K,
    UNIT_J_KG_K,
    UNIT_KJ_MOL,
    UNIT_J_MOL,
    UNIT_KCAL_MOL,
    UNIT_CAL_MOL,
    UNIT_J_MOL_K,
    UNIT_CAL_MOL_K,
    UNIT_F,
    UNIT_PSI,
    UNIT_PSIG,
    UNIT_BARG
} unit;

/* By its symbol or a usual spelling ("degC", "bars", "g/cc"), in any letter case; UNIT_NONE if unknown. */
unit unit_find(quantity kind, const char *name);

const char *unit_name(unit which);

/* Whether it is one of F, psi, psig and barg. */
bool unit_is_customary(unit which);

/* Whether it counts from the atmosphere. The user is to be told so, in these words, with its name. */
bool unit_is_gauge(unit which);
#define UNIT_GAUGE_REMARK "%s is a gauge pressure, and is counted from 1 atm (1.01325 bar)"

/* The library's unit: K, MPa, kg/m3, kJ/kg, kJ/(kg K), kJ/mol or J/(mol K). */
unit unit_base(quantity kind);

/* "temperature", and "K, C or F", for messages. */
const char *quantity_name(quantity kind);
const char *quantity_units(quantity kind);

/* Converts in decimal, so that 0.01 C is the very double 273.16 K, and 298.15 K is 25 C. */
double unit_convert(double value, unit from, unit to);

#endif
