/* The nine-term equation of Mao, Duan, Hu, Zhang & Shi (2011), for water from 1 to 20 GPa. */
#ifndef WATER_EOS_MAO2011_H
#define WATER_EOS_MAO2011_H

#include "water/props/potential.h"

/* As published: IAPWS-95's ideal part, with its whole residual part replaced. */
void h2o95_mao2011_potential(double T, double rho, potential *phi);

#endif
