/* SUPCRT92's water: IAPS-84, and the equation of Levelt Sengers et al. in a box round the critical point. */
#ifndef WATER_EOS_IAPS84_IAPS84_MODEL_H
#define WATER_EOS_IAPS84_IAPS84_MODEL_H

#include "water/solve/model.h"

/* The saturated liquid at the triple point, as SUPCRT92 holds them. */
#define IAPS84_TRIPLE_T 273.16
#define IAPS84_TRIPLE_P 6.117316771935632e-4
#define IAPS84_TRIPLE_RHO 999.7782110309366

extern const model h2o95_iaps84_model;

#endif
