/* The melting and sublimation curves of IAPWS R14-08 (2011): Wagner, Riethmann, Feistel & Harvey (2011),
 * J. Phys. Chem. Ref. Data 40, 043103. */
#include "numerics/range.h"
#include "water/props/constants.h"
#include "water/props/state.h"

enum {
    SUBLIMATION = H2O95_ICE_VII + 1
};

/* With theta = T/T0 and the sum over a (1 - theta^b): P/P0 is 1 plus the sum, or for ice VII its exponential.
 * For sublimation, theta ln(P/P0) is the sum over a theta^b. Each curve runs from T0 to T_end. */
static const struct {
    double T0, T_end, P0;
    double a[3], b[3];
} curve[] = {
    /* clang-format off */
    [H2O95_ICE_IH]  = {WATER_TRIPLE_T, 251.165, WATER_TRIPLE_P, {1195393.37, 80818.3159, 3338.26860},
                       {3, 25.75, 103.75}},
    [H2O95_ICE_III] = {251.165, 256.164, 208.566, {-0.299948}, {60}},
    [H2O95_ICE_V]   = {256.164, 273.31,  350.1,   {-1.18721},  {8}},
    [H2O95_ICE_VI]  = {273.31,  355,     632.4,   {-1.07476},  {4.6}},
    [H2O95_ICE_VII] = {355,     715,     2216,    {1.73683, -0.0544606, 0.806106e-7}, {-1, 5, 22}},
    [SUBLIMATION]   = {WATER_TRIPLE_T, 50, WATER_TRIPLE_P, {-21.2144006, 27.3203819, -6.10598130},
                       {0.00333333333, 1.20666667, 1.70333333}},
    /* clang-format on */
};

static double pressure_on(int which, double T)
{
    double theta = T / curve[which].T0, sum = 0;
    for (int i = 0; i < 3 && curve[which].a[i] != 0; i++) {
        double power = pow(theta, curve[which].b[i]);
        sum += curve[which].a[i] * (which == SUBLIMATION ? power / theta : 1 - power);
    }
    return curve[which].P0 * (which >= H2O95_ICE_VII ? exp(sum) : 1 + sum);
}

/* Each curve is monotonic. The pieces miss each other by up to 2 kPa, so the search runs a little past the
 * end. */
static double temperature_on(int which, double P)
{
    double near = curve[which].T0, far = curve[which].T_end + copysign(0.01, curve[which].T_end - near);
    bool rises = which != SUBLIMATION;
    for (int i = 0; i < 56; i++) {
        double middle = (near + far) / 2;
        *((pressure_on(which, middle) <= P) == rises ? &near : &far) = middle;
    }
    return near;
}

static int checked_pressure_on(int which, double T, double *P)
{
    if (!P || !isfinite(T) || T <= 0)
        return H2O95_BAD_INPUT;
    if (!within(T, fmin(curve[which].T0, curve[which].T_end), fmax(curve[which].T0, curve[which].T_end)))
        return H2O95_OUT_OF_RANGE;
    *P = pressure_on(which, T);
    return H2O95_OK;
}

int h2o95_melting_pressure(int ice, double T_K, double *P_MPa)
{
    return ice < H2O95_ICE_IH || ice > H2O95_ICE_VII ? H2O95_BAD_INPUT : checked_pressure_on(ice, T_K, P_MPa);
}

int h2o95_sublimation_pressure(double T_K, double *P_MPa)
{
    return checked_pressure_on(SUBLIMATION, T_K, P_MPa);
}

int h2o95_melting_temperature(double P_MPa, double *T_K, int *ice)
{
    if (!T_K || !isfinite(P_MPa))
        return H2O95_BAD_INPUT;
    if (!within(P_MPa, WATER_TRIPLE_P, pressure_on(H2O95_ICE_VII, curve[H2O95_ICE_VII].T_end)))
        return H2O95_OUT_OF_RANGE;
    int which = H2O95_ICE_VII;
    while (which > H2O95_ICE_IH && P_MPa < curve[which].P0)
        which--;
    *T_K = temperature_on(which, P_MPa);
    if (ice)
        *ice = which;
    return H2O95_OK;
}

int h2o95_sublimation_temperature(double P_MPa, double *T_K)
{
    if (!T_K || !isfinite(P_MPa))
        return H2O95_BAD_INPUT;
    if (!within(P_MPa, pressure_on(SUBLIMATION, curve[SUBLIMATION].T_end), WATER_TRIPLE_P))
        return H2O95_OUT_OF_RANGE;
    *T_K = temperature_on(SUBLIMATION, P_MPa);
    return H2O95_OK;
}

/* A state on a curve, to within rounding, counts as fluid. Above the end of ice VII's curve nothing is known.
 */
bool h2o95_is_ice(double T, double P)
{
    const double slack = 1e-9; /* K */
    T += slack;
    if (T > curve[H2O95_ICE_VII].T_end || (T >= WATER_TRIPLE_T && P < curve[H2O95_ICE_V].P0))
        return false;
    if (P < WATER_TRIPLE_P || T < curve[H2O95_ICE_III].T0)
        return P > pressure_on(SUBLIMATION, T);
    if (P < curve[H2O95_ICE_III].P0)
        return P < pressure_on(H2O95_ICE_IH, T);
    int which = H2O95_ICE_III;
    while (T > curve[which].T_end)
        which++;
    return P > curve[which].P0 && P > pressure_on(which, T);
}
