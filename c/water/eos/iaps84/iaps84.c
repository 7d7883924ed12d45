/* The IAPS-84 Helmholtz function. Inside this file density is in g/cm3, as in its source, and z = T0/T serves
 * as tau. */
#include "water/eos/iaps84/iaps84.h"

#define T0 647.073

/* ---- The ideal gas ---- */

void h2o95_woolley(double T, double phi[4])
{
    static const double C1 = 19.730271018, C2 = 20.9662681977;
    /* C3 to C18, the factors of theta^-3 to theta^12. */
    /* clang-format off */
    static const double C[16] = {
        -0.483429455355,  6.05743189245,     22.56023885,        -9.87532442,
        -4.3135538513,    0.458155781,       -4.7754901883e-2,   4.1238460633e-3,
        -2.7929052852e-4, 1.4481695261e-5,   -5.6473658748e-7,   1.6200446e-8,
        -3.303822796e-10, 4.51916067368e-12, -3.70734122708e-14, 1.37546068238e-16};
    /* clang-format on */
    double theta = T / 100, inverse = 100 / T, logarithm = log(theta), first = C1 * inverse;
    double sum[4] = {1 + (first + C2) * logarithm, first * (logarithm - 1) - C2, C2 - first, first - 2 * C2};
    double power = inverse * inverse * inverse;
    LANE_UNROLL
    for (int i = 0; i < 16; i++) {
        LANE_UNROLL
        for (int k = 0; k < 4; k++)
            sum[k] += falling_power(3 - i, k) * C[i] * power;
        power *= theta;
    }
    for (int k = 0; k < 4; k++)
        phi[k] = -sum[k];
}

void h2o95_iaps84_ideal(double T, double rho, potential *phi)
{
    static const double U_ref = -4328.455039, S_ref = 7.6180802, P0 = 0.101325;
    phi->R = IAPS84_R;
    phi->T = T;
    phi->rho = rho;
    h2o95_woolley(T, phi->ideal);
    phi->ideal[0] += log(rho * T * (1e-3 * IAPS84_R / P0)) - U_ref / T + S_ref;
    phi->ideal[1] += -1 - U_ref / T;
    phi->ideal[2] += 1;
    phi->ideal[3] += -2;
}

/* ---- What depends on temperature alone ---- */

/* Terms 1-36: (g/k) z^l (1 - exp(-rho))^k, in J/g. */
/* clang-format off */
static const struct {
    int k, l;
    double g;
} terms[36] = {
    {1, 1, -530.62968529023}, {1, 2, 2274.4901424408},  {1, 4, 787.79333020687},  {1, 6, -69.830527374994},
    {2, 1, 17863.832875422},  {2, 2, -39514.731563338}, {2, 4, 33803.884280753},  {2, 6, -13855.050202703},
    {3, 1, -256374.36613260}, {3, 2, 482125.75981415},  {3, 4, -341830.16969660}, {3, 6, 122231.56417448},
    {4, 1, 1179743.3655832},  {4, 2, -2173481.0110373}, {4, 4, 1082995.2168620},  {4, 6, -254419.98064049},
    {5, 1, -3137777.4947767}, {5, 2, 5291191.0757704},  {5, 4, -1380257.7177877}, {5, 6, -251099.14369001},
    {6, 1, 4656182.6115608},  {6, 2, -7275277.3275387}, {6, 4, 417742.46148294},  {6, 6, 1401635.8244614},
    {7, 1, -3155523.1392127}, {7, 2, 4792966.6384584},  {7, 4, 409126.64781209},  {7, 6, -1362636.9388386},
    {9, 1, 696252.20862664},  {9, 2, -1083490.0096447}, {9, 4, -227228.27401688}, {9, 6, 383654.86000660},
    {3, 0, 6883.3257944332},  {3, 3, 21757.245522644},  {1, 3, -2662.7944829770}, {5, 3, -70730.418082074}};

/* Terms 37-40: g delta^l exp(-A delta^k - B (T/T_i - 1)^2), with delta = rho/rho_i - 1. */
static const struct {
    int k, l;
    double g, rho, T, A, B;
} bells[IAPS84_BELLS] = {
    {2, 0, -0.225, 0.319, 640,   34,   20000},
    {2, 2, -1.68,  0.319, 640,   40,   20000},
    {2, 0, 0.055,  0.319, 641.6, 30,   40000},
    {4, 0, -93,    1.55,  270,   1050, 25}};
/* clang-format on */

void h2o95_iaps84_fold(double T, iaps84_isotherm *isotherm)
{
    double z[8];
    lane_powers(T0 / T, z, 7);
    const double log_z[4] = {log(z[1]), 1, -1, 2};

    isotherm->T = T;
    LANE_UNROLL
    for (int k = 0; k < 4; k++) {
        isotherm->b[k] = falling_power(0, k) * 0.7478629 + 0.3540782 * log_z[k] +
                         falling_power(3, k) * 0.007159876 * z[3] - falling_power(5, k) * 0.003528426 * z[5];
        isotherm->B[k] = falling_power(0, k) * 1.1278334 - falling_power(1, k) * 0.5944001 * z[1] -
                         falling_power(2, k) * 5.010996 * z[2] + falling_power(4, k) * 0.63684256 * z[4];
        double power[IAPS84_POWERS] = {0};
        LANE_UNROLL
        for (int i = 0; i < 36; i++) {
            int n = terms[i].l + 1; /* dividing by RT adds a power of z */
            power[terms[i].k] += falling_power(n, k) * terms[i].g / (terms[i].k * IAPS84_R * T0) * z[n];
        }
        memcpy(isotherm->power[k], power, sizeof power);
    }
    LANE_UNROLL
    for (int i = 0; i < IAPS84_BELLS; i++) {
        double distance = T * (1 / bells[i].T) - 1;
        isotherm->bell_exponent[i] = bells[i].B * distance * distance;
    }
}

/* ---- The residual potential ----
 *
 * Each part adds to A[j][k] for k < orders, which is a constant once the part is inlined. */

/* The hard-body part, a function of y = b rho/4, and the virial term. */
LANE_INLINE void add_base(const iaps84_isotherm *isotherm, double rho, int orders, double A[4][4])
{
    /* With q = y/(1-y) the source's form is ln(1+q) + c1 q + c2 q^2 - 14 y, which is exact as y nears 0. */
    const double c1 = 13, c2 = 169.0 / 6;
    double y = 0.25 * isotherm->b[0] * rho, w = 1 / (1 - y), q = y * w;
    double F1 = q * (1 + w * (c1 + 2 * c2 * q)) - 14 * y; /* Fn is y^n times the nth derivative */
    double F2 = q * q * (1 + w * (2 * c1 + c2 * (2 + 6 * q)));
    double F3 = q * q * q * (2 + w * (6 * c1 + c2 * (12 + 24 * q)));
    A[0][0] += log(w) + q * (c1 + c2 * q) - 14 * y;
    A[1][0] += F1;
    A[2][0] += F2;
    A[3][0] += F3;
    LANE_UNROLL
    for (int k = 0; k < orders; k++) {
        A[0][k] += rho * isotherm->B[k];
        if (k < 3)
            A[1][k] += rho * isotherm->B[k];
    }
    if (orders == 1)
        return;
    double inverse = 1 / isotherm->b[0];
    double b1 = isotherm->b[1] * inverse, b2 = isotherm->b[2] * inverse, b3 = isotherm->b[3] * inverse;
    A[0][1] += b1 * F1;
    A[0][2] += b1 * b1 * F2 + b2 * F1;
    A[0][3] += b1 * (b1 * b1 * F3 + 3 * b2 * F2) + b3 * F1;
    A[1][1] += b1 * (F1 + F2);
    A[1][2] += b1 * b1 * (2 * F2 + F3) + b2 * (F1 + F2);
    A[2][1] += b1 * (2 * F2 + F3);
}

LANE_INLINE void add_powers(const iaps84_isotherm *isotherm, double rho, int orders, double A[4][4])
{
    double decay = exp(-rho), e = 1 - decay, v = rho * decay;
    LANE_UNROLL
    for (int k = 0; k < orders; k++) {
        /* Horner's rule for the polynomial in e, and for its nth derivative over n!. */
        double p[4] = {isotherm->power[k][IAPS84_POWERS - 1], 0, 0, 0};
        LANE_UNROLL
        for (int n = IAPS84_POWERS - 2; n >= 0; n--) {
            p[3] = p[3] * e + p[2];
            p[2] = p[2] * e + p[1];
            p[1] = p[1] * e + p[0];
            p[0] = p[0] * e + isotherm->power[k][n];
        }
        const double by_rho[4] = {p[0], v * p[1], v * (2 * v * p[2] - rho * p[1]),
                                  v * (6 * v * (v * p[3] - rho * p[2]) + rho * rho * p[1])};
        LANE_UNROLL
        for (int j = 0; j + k < 4; j++)
            A[j][k] += by_rho[j];
    }
}

/* The first three derivatives of exp(u), over exp(u), from those of u. */
LANE_INLINE void exponential_derivatives(double u1, double u2, double u3, double out[4])
{
    out[0] = 1;
    out[1] = u1;
    out[2] = u2 + u1 * u1;
    out[3] = u3 + u1 * (3 * u2 + u1 * u1);
}

LANE_INLINE void add_bell(const iaps84_isotherm *isotherm, int i, double rho, int orders, double A[4][4])
{
    /* Beyond this exponent a term and its derivatives are below the rounding of the rest. */
    const double negligible = 55;
    double ratio = rho * (1 / bells[i].rho), d = ratio - 1, d2 = d * d, a = bells[i].A;
    double exponent = isotherm->bell_exponent[i] + a * (bells[i].k == 2 ? d2 : d2 * d2);
    if (exponent > negligible)
        return;

    double f[4]; /* by delta */
    if (bells[i].k == 2)
        exponential_derivatives(-2 * a * d, -2 * a, 0, f);
    else
        exponential_derivatives(-4 * a * d * d2, -12 * a * d2, -24 * a * d, f);
    if (bells[i].l == 2) {
        f[3] = d2 * f[3] + 6 * d * f[2] + 6 * f[1];
        f[2] = d2 * f[2] + 4 * d * f[1] + 2;
        f[1] = d2 * f[1] + 2 * d;
        f[0] = d2;
    }

    double t = isotherm->T * (1 / bells[i].T), Bt = bells[i].B * t, by_tau[4];
    /* The constants 1, -1 and 2 come from the division by RT. */
    exponential_derivatives(2 * Bt * (t - 1) + 1, Bt * (4 - 6 * t) - 1, Bt * (24 * t - 12) + 2, by_tau);

    double size = bells[i].g / IAPS84_R / isotherm->T * exp(-exponent);
    LANE_UNROLL
    for (int j = 0; j < 4; j++) {
        LANE_UNROLL
        for (int k = 0; k < orders; k++)
            if (j + k < 4)
                A[j][k] += size * f[j] * by_tau[k];
        size *= ratio;
    }
}

LANE_INLINE void residual(const iaps84_isotherm *isotherm, double rho_kg_m3, int orders, double A[4][4])
{
    double rho = 1e-3 * rho_kg_m3;
    add_base(isotherm, rho, orders, A);
    add_powers(isotherm, rho, orders, A);
    LANE_UNROLL
    for (int i = 0; i < IAPS84_BELLS; i++)
        add_bell(isotherm, i, rho, orders, A);
}

LANE_INLINE iaps84_pressure pressure_of(double T, double rho, double A[4][4])
{
    double RT = 1e-3 * IAPS84_R * T;
    return (iaps84_pressure){RT * rho * (1 + A[1][0]), RT * (1 + 2 * A[1][0] + A[2][0]),
                             RT * (2 * A[1][0] + 4 * A[2][0] + A[3][0]) / rho};
}

iaps84_pressure h2o95_iaps84_pressure(const iaps84_isotherm *isotherm, double rho)
{
    double A[4][4] = {{0}};
    residual(isotherm, rho, 1, A);
    return pressure_of(isotherm->T, rho, A);
}

double h2o95_iaps84_gibbs(const iaps84_isotherm *isotherm, double rho, iaps84_pressure *pressure)
{
    double A[4][4] = {{0}};
    residual(isotherm, rho, 1, A);
    *pressure = pressure_of(isotherm->T, rho, A);
    return IAPS84_R * isotherm->T * (log(rho) + A[0][0] + A[1][0]);
}

void h2o95_iaps84_potential(const iaps84_isotherm *isotherm, double rho, potential *phi)
{
    double A[4][4] = {{0}};
    residual(isotherm, rho, 4, A);
    memcpy(phi->A, A, sizeof A);
    h2o95_iaps84_ideal(isotherm->T, rho, phi);
}
