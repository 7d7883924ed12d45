/* The units of H2O92, each table indexed by its spec less one. The factors are SUPCRT92's, rounded as they
 * are there, so that a unit never shows up as a difference between old and new water. With the exact calorie,
 * G of water would move by about 1 cal/mol. */
#ifndef H2O92_UNITS_H
#define H2O92_UNITS_H

#include "numerics/conversions.h"

/* T in K is (t + offset)/degrees; an entropy per degree is per_degree times the one per K. */
typedef struct {
    double offset, degrees, per_degree;
} temperature_unit;

/* The unit of density also sets those of speed and transport, whose factors here start from SI. */
typedef struct {
    double kg_m3;
    double viscosity, diffusivity, speed, tension, per_length;
} density_unit;

typedef struct {
    double per_J_g, per_J;
} energy_unit;

/* clang-format off */
static const temperature_unit temperature_units[] = {
    {0,      1,   1},            /* K */
    {ZERO_CELSIUS, 1,   1},            /* degC */
    {0,      1.8, 0.555555556},  /* degR */
    {459.67, 1.8, 0.555555556}}; /* degF */

static const density_unit density_units[] = {
    {1,       1,           1,           1,        1,          1},       /* kg/m3 */
    {1000,    10,          1e4,         100,      1000,       0.01},    /* g/cm3 */
    {18.0152, 0.555086816, 1e4,         100,      55.5086816, 0.01},    /* mol/l */
    {16.018,  0.671968969, 10.76391042, 3.280833, 2.205061,   0.3048}}; /* lb/ft3 */

/* How many make 1 MPa: MPa, bar, atm, psi, kgf/cm2. */
static const double pressure_units[] = {1, 10, 9.869232667, 145.038, 10.1971};

static const energy_unit energy_units[] = {
    {1,         0.001},        /* kJ/kg */
    {1,         1},            /* J/g */
    {18.0152,   1},            /* J/mol */
    {0.23901,   0.23901},      /* cal/g */
    {4.305816,  0.23901},      /* cal/mol */
    {0.4299226, 0.000947244}}; /* Btu/lb */
/* clang-format on */

#endif
