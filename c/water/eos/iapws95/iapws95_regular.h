/* Terms 1 to 51 of the residual part of IAPWS-95: n delta^d tau^t exp(-delta^c), with no exponential for c =
 * 0. Wagner & Pruss (2002), eq. 6.6 and Table 6.2.
 *
 * The loops unroll over the constant table, so every test on it is made by the compiler. */
#ifndef WATER_EOS_IAPWS95_IAPWS95_REGULAR_H
#define WATER_EOS_IAPWS95_IAPWS95_REGULAR_H

#include "numerics/scaled_derivatives.h"

enum {
    IAPWS95_REGULAR_TERMS = 51
};

static const struct {
    int c, d;
    double t;
    double n[4]; /* n, n t, n t (t - 1) and so on: the weights of the derivatives in tau */
} iapws95_term[IAPWS95_REGULAR_TERMS] = {
/* clang-format off */
/* Each weight is rounded once, since large terms cancel in the cold liquid. */
#define TERM(c, d, t, n) {c, d, t, {n, (double)(n##L * (t)), (double)(n##L * (t) * ((t) - 1)), \
                                    (double)(n##L * (t) * ((t) - 1) * ((t) - 2))}}
    TERM(0,  1,  -0.5,   1.2533547935523e-2),
    TERM(0,  1, 0.875,    7.8957634722828e0),
    TERM(0,  1,     1,   -8.7803203303561e0),
    TERM(0,  2,   0.5,   3.1802509345418e-1),
    TERM(0,  2,  0.75,  -2.6145533859358e-1),
    TERM(0,  3, 0.375,  -7.8199751687981e-3),
    TERM(0,  4,     1,   8.8089493102134e-3),
    TERM(1,  1,     4,  -6.6856572307965e-1),
    TERM(1,  1,     6,   2.0433810950965e-1),
    TERM(1,  1,    12,  -6.6212605039687e-5),
    TERM(1,  2,     1,  -1.9232721156002e-1),
    TERM(1,  2,     5,  -2.5709043003438e-1),
    TERM(1,  3,     4,   1.6074868486251e-1),
    TERM(1,  4,     2,  -4.0092828925807e-2),
    TERM(1,  4,    13,   3.9343422603254e-7),
    TERM(1,  5,     9,  -7.5941377088144e-6),
    TERM(1,  7,     3,   5.6250979351888e-4),
    TERM(1,  9,     4,  -1.5608652257135e-5),
    TERM(1, 10,    11,   1.1537996422951e-9),
    TERM(1, 11,     4,   3.6582165144204e-7),
    TERM(1, 13,    13, -1.3251180074668e-12),
    TERM(1, 15,     1, -6.2639586912454e-10),
    TERM(2,  1,     7,  -1.0793600908932e-1),
    TERM(2,  2,     1,   1.7611491008752e-2),
    TERM(2,  2,     9,   2.2132295167546e-1),
    TERM(2,  2,    10,  -4.0247669763528e-1),
    TERM(2,  3,    10,   5.8083399985759e-1),
    TERM(2,  4,     3,   4.9969146990806e-3),
    TERM(2,  4,     7,  -3.1358700712549e-2),
    TERM(2,  4,    10,  -7.4315929710341e-1),
    TERM(2,  5,    10,   4.7807329915480e-1),
    TERM(2,  6,     6,   2.0527940895948e-2),
    TERM(2,  6,    10,  -1.3636435110343e-1),
    TERM(2,  7,    10,   1.4180634400617e-2),
    TERM(2,  9,     1,   8.3326504880713e-3),
    TERM(2,  9,     2,  -2.9052336009585e-2),
    TERM(2,  9,     3,   3.8615085574206e-2),
    TERM(2,  9,     4,  -2.0393486513704e-2),
    TERM(2,  9,     8,  -1.6554050063734e-3),
    TERM(2, 10,     6,   1.9955571979541e-3),
    TERM(2, 10,     9,   1.5870308324157e-4),
    TERM(2, 12,     8,  -1.6388568342530e-5),
    TERM(3,  3,    16,   4.3613615723811e-2),
    TERM(3,  4,    22,   3.4994005463765e-2),
    TERM(3,  4,    23,  -7.6788197844621e-2),
    TERM(3,  5,    23,   2.2446277332006e-2),
    TERM(4, 14,    10,  -6.2689710414685e-5),
    TERM(6,  3,    50, -5.5711118565645e-10),
    TERM(6,  6,    44,  -1.9905718354408e-1),
    TERM(6,  6,    46,   3.1777497330738e-1),
    TERM(6,  6,    50,  -1.1841182425981e-1),
#undef TERM
    /* clang-format on */
};

/* The terms of one c form a group: delta^least_d exp(-delta^c) times a polynomial in delta, whose
 * coefficients depend on tau alone. They are kept, group after group, from index first. */
enum {
    IAPWS95_GROUPS = 6,
    IAPWS95_COEFFICIENTS = 39
};

static const struct {
    int c, least_d, degree, first;
} iapws95_group[IAPWS95_GROUPS] = {
    {0, 1, 3, 0}, {1, 1, 14, 4}, {2, 1, 11, 19}, {3, 3, 2, 31}, {4, 14, 0, 34}, {6, 3, 3, 35},
};

LANE_INLINE int iapws95_group_of(int i)
{
    return iapws95_term[i].c < 6 ? iapws95_term[i].c : 5;
}

LANE_INLINE int iapws95_coefficient_of(int i)
{
    int group = iapws95_group_of(i);
    return iapws95_group[group].first + iapws95_term[i].d - iapws95_group[group].least_d;
}

/* A bit for each coefficient that some term adds to. */
LANE_INLINE uint64_t iapws95_coefficients_used(void)
{
    uint64_t used = 0;
    LANE_UNROLL
    for (int i = 0; i < IAPWS95_REGULAR_TERMS; i++)
        used |= UINT64_C(1) << iapws95_coefficient_of(i);
    return used;
}

/* Sums n tau^t, with its derivatives, into the coefficients. */
LANE_INLINE void iapws95_regular_fold(lane tau, int last_k, tau_orders folded[IAPWS95_COEFFICIENTS][4])
{
    lane whole[51], eighths[8];
    lane_powers(tau, whole, 50);
    eighths[4] = lane_sqrt(tau);
    eighths[2] = lane_sqrt(eighths[4]);
    eighths[3] = eighths[2] * lane_sqrt(eighths[2]);
    eighths[6] = eighths[4] * eighths[2];
    eighths[7] = eighths[4] * eighths[3];
    tau_orders sum[4];
    LANE_UNROLL
    for (int i = IAPWS95_REGULAR_TERMS - 1; i >= 0; i--) {
        const double t = iapws95_term[i].t, *n = iapws95_term[i].n;
        const int index = iapws95_coefficient_of(i);
        const bool fresh = i == IAPWS95_REGULAR_TERMS - 1 || index != iapws95_coefficient_of(i + 1);
        lane power = t >= 1 ? whole[(int)t] : t > 0 ? eighths[(int)(8 * t)] : eighths[4] / tau;
        LANE_UNROLL
        for (int k = 0; k <= TAU_ROW(last_k); k++) {
            tau_orders weight = tau_row(k, lane_of(n[0]), lane_of(n[1]), lane_of(n[2]), lane_of(n[3]));
            folded[index][k] = sum[k] = (fresh ? TAU_EMPTY_SUM : sum[k]) + weight * power;
        }
    }
}

/* The sum of a group's terms without the exponential, and the scaled derivatives of its polynomial. This is
 * Horner's scheme at 1, on terms that already hold their powers of delta. The derivatives then take only
 * additions, for which many processors have units that would otherwise stand idle. */
LANE_INLINE void iapws95_polynomial(const tau_orders folded[IAPWS95_COEFFICIENTS][4], int group,
                                    const lane *power, int last_k, tau_orders S[4][4])
{
    const int first = iapws95_group[group].first, degree = iapws95_group[group].degree;
    const uint64_t used = iapws95_coefficients_used();
    power += iapws95_group[group].least_d;
    LANE_UNROLL
    for (int k = 0; k <= TAU_ROW(last_k); k++) {
        tau_orders taylor[4];
        taylor[0] = taylor[1] = taylor[2] = taylor[3] = folded[first + degree][k] * power[degree];
        LANE_UNROLL
        for (int d = degree - 1; d >= 0; d--) {
            LANE_UNROLL
            for (int j = 3; j > 0; j--)
                if (j < degree - d)
                    taylor[j] += taylor[j - 1];
            if (used >> (first + d) & 1)
                taylor[0] += folded[first + d][k] * power[d];
        }
        LANE_UNROLL
        for (int j = 0; j < 4; j++)
            S[j][k] = taylor[j];
    }
}

/* power[] holds those of delta, and decay[] the exponential of each group after the first. */
LANE_INLINE void iapws95_regular_add(const tau_orders folded[IAPWS95_COEFFICIENTS][4], const lane *power,
                                     const lane *decay, int last_k, tau_orders A[4][4])
{
    LANE_UNROLL
    for (int group = 0; group < IAPWS95_GROUPS; group++) {
        const int c = iapws95_group[group].c, d = iapws95_group[group].least_d;
        tau_orders S[4][4];
        lane m[4];
        iapws95_polynomial(folded, group, power, last_k, S);
        scaled_decay(c > 0 ? power[c] : lane_of(0), d, c, m);
        scaled_add_product(c > 0 ? decay[group - 1] : lane_of(1), m, S, iapws95_group[group].degree, last_k,
                           A);
    }
}

/* These terms' part of K = (dP/drho)/RT, on an isotherm that is a constant. Each group's is then a polynomial
 * in delta times its exponential, and the compiler works out the coefficients. */
LANE_INLINE lane iapws95_regular_stiffness(double tau, lane delta)
{
    enum {
        MOST_POWER = 22
    };
    double polynomial[IAPWS95_GROUPS][MOST_POWER + 1] = {{0}};
    LANE_UNROLL
    for (int i = 0; i < IAPWS95_REGULAR_TERMS; i++) {
        const int c = iapws95_term[i].c, d = iapws95_term[i].d, group = iapws95_group_of(i);
        const double n = iapws95_term[i].n[0] * pow(tau, iapws95_term[i].t);
        polynomial[group][d] += n * d * (d + 1);
        polynomial[group][d + c] -= n * c * (2 * d + c + 1);
        polynomial[group][d + 2 * c] += n * c * c;
    }
    lane power[MOST_POWER + 1], decay[IAPWS95_GROUPS], sum = LANE_EMPTY_SUM;
    lane_powers(delta, power, MOST_POWER);
    decay[0] = lane_of(1);
    LANE_UNROLL
    for (int group = 1; group < IAPWS95_GROUPS; group++)
        decay[group] = -power[iapws95_group[group].c];
    exp_each(decay + 1, IAPWS95_GROUPS - 1);
    LANE_UNROLL
    for (int group = 0; group < IAPWS95_GROUPS; group++) {
        lane part = LANE_EMPTY_SUM;
        LANE_UNROLL
        for (int d = 1; d <= MOST_POWER; d++)
            if (polynomial[group][d] != 0)
                part += polynomial[group][d] * power[d];
        sum += part * decay[group];
    }
    return sum;
}

#endif
