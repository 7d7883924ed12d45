/* A rough temperature of water from its pressure and its enthalpy or entropy, over the lane type. The forms
 * are those of a liquid and of a gas with a second virial coefficient. It only decides how many steps a
 * search takes. */
#ifndef WATER_SOLVE_ISOBAR_START_H
#define WATER_SOLVE_ISOBAR_START_H

#include "numerics/lane.h"

/* P in MPa, and the value in kJ/kg or kJ/(kg K). Returns K. */
LANE_INLINE lane isobar_start(bool is_entropy, lane P, lane value)
{
    lane liquid, gas;
    lane_mask dense;
    P = lane_clamp(P, 1e-20, 1e5);
    if (is_entropy) {
        lane s = lane_clamp(value + 4e-4 * P / (1 + 5e-4 * P), -1, 5), eighth = s * (1.0 / 8);
        liquid = 273.15 * lane_exp(s * (1 / 4.2) * (1 - eighth * eighth * eighth * (60 / (38 + P))));
        lane rise = lane_clamp(value - 9.155 + 0.4615 * lane_log(P * (1 / 611.7e-6)), -2, 10);
        gas = 273.15 * lane_exp(rise / (1.85 + 0.06 * rise));
        dense = value < 4.4;
    } else {
        lane h = lane_clamp(value - 0.85 * P, -200, 2100), part = h * (1.0 / 3300);
        liquid = 273.15 + h * (1 / 4.15) * (1 - part * part * part * (100 / (78 + P)));
        lane rise = lane_clamp(value - 2500, -400, 2e4);
        gas = 273.15 + rise / (1.85 + 1.7e-4 * rise / (1 + 1e-4 * rise));
        dense = value < 2100;
    }
    /* Newton's method on T = gas + departure / T^3. */
    lane departure = 2.3e9 * P / (1 + P * (1.0 / 300)), T = lane_max(gas, lane_sqrt(lane_sqrt(departure)));
    for (int i = 0; i < 2; i++) {
        lane shift = departure / (T * T * T);
        T += (gas + shift - T) * T / (T + 3 * shift);
    }
    return lane_select(dense, liquid, T);
}

#endif
