/* IAPS-84: Haar, Gallagher & Kell (1984), NBS/NRC Steam Tables, with the constants that SUPCRT92 uses. */
#ifndef WATER_EOS_IAPS84_IAPS84_H
#define WATER_EOS_IAPS84_IAPS84_H

#include "water/props/potential.h"

#define IAPS84_R 0.461522         /* kJ/(kg K) */
#define IAPS84_MOLAR_MASS 18.0152 /* g/mol */

enum {
    IAPS84_POWERS = 10,
    IAPS84_BELLS = 4
};

/* All that depends on temperature alone. An index k stands for tau^k d^k/d tau^k. */
typedef struct {
    double T;                           /* K */
    double b[4], B[4];                  /* excluded volume and second virial coefficient, cm3/g */
    double power[4][IAPS84_POWERS];     /* [k][n]: the factor of (1 - exp(-rho))^n in phi */
    double bell_exponent[IAPS84_BELLS]; /* the temperature's part of the exponents of terms 37-40 */
} iaps84_isotherm;

/* A point of an isotherm. Derivatives are by rho, in kg/m3. */
typedef struct {
    double P, slope, curvature; /* MPa */
} iaps84_pressure;

void h2o95_iaps84_fold(double T, iaps84_isotherm *isotherm);

/* The three below take rho in kg/m3, up to 2500. */
iaps84_pressure h2o95_iaps84_pressure(const iaps84_isotherm *isotherm, double rho);

/* g in kJ/kg, less a function of temperature. Fills *pressure too. */
double h2o95_iaps84_gibbs(const iaps84_isotherm *isotherm, double rho, iaps84_pressure *pressure);

void h2o95_iaps84_potential(const iaps84_isotherm *isotherm, double rho, potential *phi);

/* Woolley's (1979) ideal gas at 0.101325 MPa: tau^k d^k (a/RT)/d tau^k, before any shift of zero. */
void h2o95_woolley(double T, double phi[4]);

/* Sets R, T, rho and the ideal part of a potential. */
void h2o95_iaps84_ideal(double T, double rho, potential *phi);

#endif
