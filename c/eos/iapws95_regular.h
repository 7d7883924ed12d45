/* Terms 1 to 51 of the residual part of IAPWS-95: n delta^d tau^t exp(-delta^c), with no exponential for c =
 * 0. Wagner & Pruss (2002), eq. 6.6 and Table 6.2.
 *
 * The loops unroll over the constant table, so every test on it is made by the compiler. */
#ifndef H2O95_EOS_IAPWS95_REGULAR_H
#define H2O95_EOS_IAPWS95_REGULAR_H

#include "eos/scaled_derivatives.h"

enum {
    IAPWS95_REGULAR_TERMS = 51
};

static const struct {
    int c, d;
    double t, n;
} iapws95_term[IAPWS95_REGULAR_TERMS] = {
    /* clang-format off */
    {0,  1,  -0.5,   1.2533547935523e-2},
    {0,  1, 0.875,    7.8957634722828e0},
    {0,  1,     1,   -8.7803203303561e0},
    {0,  2,   0.5,   3.1802509345418e-1},
    {0,  2,  0.75,  -2.6145533859358e-1},
    {0,  3, 0.375,  -7.8199751687981e-3},
    {0,  4,     1,   8.8089493102134e-3},
    {1,  1,     4,  -6.6856572307965e-1},
    {1,  1,     6,   2.0433810950965e-1},
    {1,  1,    12,  -6.6212605039687e-5},
    {1,  2,     1,  -1.9232721156002e-1},
    {1,  2,     5,  -2.5709043003438e-1},
    {1,  3,     4,   1.6074868486251e-1},
    {1,  4,     2,  -4.0092828925807e-2},
    {1,  4,    13,   3.9343422603254e-7},
    {1,  5,     9,  -7.5941377088144e-6},
    {1,  7,     3,   5.6250979351888e-4},
    {1,  9,     4,  -1.5608652257135e-5},
    {1, 10,    11,   1.1537996422951e-9},
    {1, 11,     4,   3.6582165144204e-7},
    {1, 13,    13, -1.3251180074668e-12},
    {1, 15,     1, -6.2639586912454e-10},
    {2,  1,     7,  -1.0793600908932e-1},
    {2,  2,     1,   1.7611491008752e-2},
    {2,  2,     9,   2.2132295167546e-1},
    {2,  2,    10,  -4.0247669763528e-1},
    {2,  3,    10,   5.8083399985759e-1},
    {2,  4,     3,   4.9969146990806e-3},
    {2,  4,     7,  -3.1358700712549e-2},
    {2,  4,    10,  -7.4315929710341e-1},
    {2,  5,    10,   4.7807329915480e-1},
    {2,  6,     6,   2.0527940895948e-2},
    {2,  6,    10,  -1.3636435110343e-1},
    {2,  7,    10,   1.4180634400617e-2},
    {2,  9,     1,   8.3326504880713e-3},
    {2,  9,     2,  -2.9052336009585e-2},
    {2,  9,     3,   3.8615085574206e-2},
    {2,  9,     4,  -2.0393486513704e-2},
    {2,  9,     8,  -1.6554050063734e-3},
    {2, 10,     6,   1.9955571979541e-3},
    {2, 10,     9,   1.5870308324157e-4},
    {2, 12,     8,  -1.6388568342530e-5},
    {3,  3,    16,   4.3613615723811e-2},
    {3,  4,    22,   3.4994005463765e-2},
    {3,  4,    23,  -7.6788197844621e-2},
    {3,  5,    23,   2.2446277332006e-2},
    {4, 14,    10,  -6.2689710414685e-5},
    {6,  3,    50, -5.5711118565645e-10},
    {6,  6,    44,  -1.9905718354408e-1},
    {6,  6,    46,   3.1777497330738e-1},
    {6,  6,    50,  -1.1841182425981e-1},
    /* clang-format on */
};

/* Neighbours with the same c and d differ only in tau, and are summed once for the isotherm. */
LANE_INLINE bool iapws95_ends_run(int i)
{
    return i == IAPWS95_REGULAR_TERMS - 1 || iapws95_term[i].c != iapws95_term[i + 1].c ||
           iapws95_term[i].d != iapws95_term[i + 1].d;
}

/* Sets folded[k][i], for the last term i of each run, to the run's sum of n tau^t differentiated k times. */
LANE_INLINE void iapws95_regular_fold(lane tau, int last_k, lane folded[][IAPWS95_REGULAR_TERMS])
{
    lane whole[51], eighths[8];
    lane_powers(tau, whole, 50);
    eighths[4] = lane_sqrt(tau);
    eighths[2] = lane_sqrt(eighths[4]);
    eighths[3] = eighths[2] * lane_sqrt(eighths[2]);
    eighths[6] = eighths[4] * eighths[2];
    eighths[7] = eighths[4] * eighths[3];
    LANE_UNROLL
    for (int k = 0; k <= last_k; k++) {
        lane sum = LANE_EMPTY_SUM;
        LANE_UNROLL
        for (int i = 0; i < IAPWS95_REGULAR_TERMS; i++) {
            const double t = iapws95_term[i].t;
            lane power = t >= 1 ? whole[(int)t] : t > 0 ? eighths[(int)(8 * t)] : eighths[4] / tau;
            sum += iapws95_term[i].n * falling_power(t, k) * power;
            if (iapws95_ends_run(i)) {
                folded[k][i] = sum;
                sum = LANE_EMPTY_SUM;
            }
        }
    }
}

/* Adds the terms of one c to A. They are a polynomial in delta times one exponential. */
LANE_INLINE void iapws95_add_group(const lane folded[][IAPWS95_REGULAR_TERMS], const lane *power, int c,
                                   lane exponential, int last_k, lane A[4][4])
{
    lane sum[4][4];
    scaled_clear(sum);
    LANE_UNROLL
    for (int i = 0; i < IAPWS95_REGULAR_TERMS; i++)
        if (iapws95_term[i].c == c && iapws95_ends_run(i)) {
            const int d = iapws95_term[i].d;
            LANE_UNROLL
            for (int k = 0; k <= last_k; k++) {
                lane term = folded[k][i] * power[d];
                LANE_UNROLL
                for (int j = 0; j <= 3 - k; j++)
                    if (j <= d)
                        (c == 0 ? A : sum)[j][k] += falling_power(d, j) * term;
            }
        }
    if (c > 0) {
        lane m[4], x = c * power[c];
        m[1] = -x;
        m[2] = x * (x - (c - 1));
        m[3] = x * ((3 * (c - 1) - x) * x - (c - 1) * (c - 2));
        scaled_add_product(exponential, m, sum, last_k, A);
    }
}

/* exp(x) for a factor that dies away. The floor is far below rounding, and keeps products from underflowing,
 * which is slow. */
LANE_INLINE lane iapws95_decay(lane x)
{
    return lane_exp(lane_max(lane_of(-200), x));
}

LANE_INLINE void iapws95_regular_add(const lane folded[][IAPWS95_REGULAR_TERMS], lane delta, int last_k,
                                     lane A[4][4])
{
    static const int exponent[] = {1, 2, 3, 4, 6};
    lane power[16], exponential[5];
    lane_powers(delta, power, 15);
    LANE_UNROLL
    for (int i = 0; i < 5; i++)
        exponential[i] = iapws95_decay(-power[exponent[i]]);
    iapws95_add_group(folded, power, 0, lane_of(1), last_k, A);
    LANE_UNROLL
    for (int i = 0; i < 5; i++)
        iapws95_add_group(folded, power, exponent[i], exponential[i], last_k, A);
}

#endif
