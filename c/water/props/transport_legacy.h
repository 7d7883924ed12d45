/* The transport equations in SUPCRT92: viscosity (Watson, Basu & Sengers 1980, as given by Sengers &
 * Kamgar-Parsi 1984), thermal conductivity (Sengers et al. 1984) and surface tension (Vargaftik, Volkov &
 * Voljak 1983). They are forerunners of the IAPWS ones, and share their form. */
#ifndef WATER_PROPS_TRANSPORT_LEGACY_H
#define WATER_PROPS_TRANSPORT_LEGACY_H

#include "water/props/transport_iapws.h"

#define LEGACY_TRANSPORT_T 647.27    /* K */
#define LEGACY_TRANSPORT_RHO 317.763 /* kg/m3 */
#define LEGACY_TRANSPORT_P 22.115    /* MPa */

/* The limits are SUPCRT92's, which lie 0.01 bar and 0.01 K beyond the published ones. */
LANE_INLINE lane_flags legacy_transport_flags(lane T, lane P)
{
    static const double viscosity[][2] = {{300.001, 1173.16}, {350.001, 873.16}, {500.001, 423.16}};
    static const double conductivity[][2] = {{150.001, 1073.16}, {200.001, 673.16}, {400.001, 398.16}};
    return iapws_flag_beyond(T, P, viscosity, 3, H2O95_FLAG_VISCOSITY_RANGE) |
           iapws_flag_beyond(T, P, conductivity, 3, H2O95_FLAG_CONDUCTIVITY_RANGE);
}

/* mN/m */
static inline double legacy_surface_tension(double T)
{
    /* The later equation differs only in its critical temperature. */
    return iapws_surface_tension(T * (IAPWS95_TC / (LEGACY_TRANSPORT_T * 0.999686)));
}

LANE_INLINE void legacy_transport(lane *value)
{
    /* clang-format off */
    static const double dilute_viscosity[4] = {0.0181583, 0.0177624, 0.0105287, -0.0036744};
    static const double V[6][7] = {
        { 0.5132047, 0.2151778, -0.2818107,  0.1778064, -0.0417661,  0,           0},
        { 0.3205656, 0.7317883, -1.070786,   0.460504,   0,         -0.01578386,  0},
        { 0,         1.241044,  -1.263184,   0.2340379,  0,          0,           0},
        { 0,         1.476783,   0,         -0.4924179,  0.1600435,  0,          -0.003629481},
        {-0.7782567},
        { 0.1885447}};
    static const double dilute_conductivity[4] = {2.02223, 14.11166, 5.25597, -2.0187};
    static const double L[6][7] = {
        { 1.3293046,  -0.40452437, 0.2440949,  0.018660751, -0.12961068,  0.044809953},
        { 1.7018363,  -2.2156845,  1.6511057, -0.76736002,   0.37283344, -0.1120316},
        { 5.2246158, -10.124111,   4.9874687, -0.27297694,  -0.43083393,  0.13333849},
        { 8.7127675,  -9.5000611,  4.3786606, -0.91783782},
        {-1.8525999,   0.9340469}};
    /* The conductivity's critical term was fitted with this older viscosity table. */
    static const double W[6][7] = {
        { 0.501938,  0.235622,  -0.274637,  0.145831, -0.0270448},
        { 0.162888,  0.789393,  -0.743539,  0.263129, -0.0253093},
        {-0.130356,  0.673665,  -0.959456,  0.347247, -0.0267758},
        { 0.907919,  1.207552,  -0.687343,  0.213486, -0.0822904},
        {-0.551119,  0.0670665, -0.497089,  0.100754,  0.0602253},
        { 0.146543, -0.084337,   0.195286, -0.032932, -0.0202595}};
    /* clang-format on */
    lane t = value[H2O95_T] / LEGACY_TRANSPORT_T, tau = 1 / t, root_t = lane_sqrt(t);
    lane delta = value[H2O95_RHO] / LEGACY_TRANSPORT_RHO;
    lane chi = delta * delta * LEGACY_TRANSPORT_P * value[H2O95_KAPPA];
    lane ln_chi = lane_log(lane_max(lane_of(1e-300), chi));

    lane factor[3] = {iapws_density_exponent(delta, tau, V), iapws_density_exponent(delta, tau, W),
                      iapws_density_exponent(delta, tau, L)};
    exp_each_within(TRANSPORT_MOST_EXPONENT, factor, 3);
    lane dilute = 1e-6 * root_t / lane_polynomial(tau, dilute_viscosity, 4);
    lane viscosity = dilute * factor[0];
    lane_mask enhanced = (t >= 0.997) & (t <= 1.0082) & (delta >= 0.755) & (delta <= 1.29) & (chi >= 22);
    if (lane_any(enhanced))
        viscosity *= lane_select(enhanced, 0.922 * lane_exp(0.0263 * ln_chi), lane_of(1));
    value[H2O95_VISCOSITY] = viscosity;

    lane slope = t / delta * (LEGACY_TRANSPORT_T / LEGACY_TRANSPORT_P) * value[H2O95_DP_DT];
    lane spread = (delta - 1) * (delta - 1);
    lane exponent = lane_max(lane_of(-300), 0.4678 * ln_chi - 18.66 * (t - 1) * (t - 1) - spread * spread);
    lane critical = 3.7711e-8 / (dilute * factor[1]) * slope * slope * lane_sqrt(delta) * lane_exp(exponent);
    value[H2O95_CONDUCTIVITY] = root_t / lane_polynomial(tau, dilute_conductivity, 4) * factor[2] + critical;
}

#endif
