/* Constants of water that the equations of state and the property models share. */
#ifndef WATER_PROPS_CONSTANTS_H
#define WATER_PROPS_CONSTANTS_H

#include "numerics/conversions.h"

/* The reference constants of IAPWS-95 (IAPWS R6-95), and the triple point. */
#define IAPWS95_TC 647.096           /* K */
#define IAPWS95_PC 22.064            /* MPa */
#define IAPWS95_RHOC 322.0           /* kg/m3 */
#define IAPWS95_R 0.46151805         /* kJ/(kg K): part of the fit, never to be replaced by a newer value */
#define IAPWS95_MOLAR_MASS 18.015268 /* g/mol */
#define WATER_TRIPLE_T 273.16        /* K */
#define WATER_TRIPLE_P 611.657e-6    /* MPa, as measured; the equation gives 611.654771 Pa */

/* The range of the Deep Earth Water model, for its density and its dielectric constant. */
#define DEW_LEAST_T 373.15 /* K */
#define DEW_MOST_T 1473.15
#define DEW_LEAST_P 100.0 /* MPa */
#define DEW_MOST_P 6000.0

#endif
