/* Products and elementary functions of jets. */
#include "numerics/jet.h"

#include "numerics/lane.h"

jet h2o95_jet_multiply(jet a, jet b)
{
    jet product = {{{0}}};
    LANE_UNROLL
    for (int i = 0; i < 16; i++) {
        LANE_UNROLL
        for (int m = 0; m < 16; m++)
            if (i / 4 + i % 4 + m / 4 + m % 4 <= 3)
                product.c[i / 4 + m / 4][i % 4 + m % 4] += a.c[i / 4][i % 4] * b.c[m / 4][m % 4];
    }
    return product;
}

/* f0 + f1 h + f2 h^2 + f3 h^3, where h is the part of a that varies. */
static jet compose(jet h, double f0, double f1, double f2, double f3)
{
    h.c[0][0] = 0;
    jet inner = jet_affine(f1, 1, jet_multiply(h, jet_affine(f2, f3, h)));
    return jet_affine(f0, 1, jet_multiply(h, inner));
}

/* Powers and logarithms work on a over its value, so that a tiny value cannot overflow. */
static jet relative(jet a)
{
    return jet_scale(1 / a.c[0][0], a);
}

jet h2o95_jet_power(jet a, double exponent)
{
    double f = exponent == -1 ? 1 / a.c[0][0] : pow(a.c[0][0], exponent);
    return compose(relative(a), f, f * exponent, f * falling_power(exponent, 2) / 2,
                   f * falling_power(exponent, 3) / 6);
}

jet h2o95_jet_exp(jet a)
{
    double f = exp(a.c[0][0]);
    return compose(a, f, f, f / 2, f / 6);
}

jet h2o95_jet_expm1(jet a)
{
    jet result = jet_exp(a);
    result.c[0][0] = expm1(a.c[0][0]);
    return result;
}

jet h2o95_jet_log(jet a)
{
    return compose(relative(a), log(a.c[0][0]), 1, -1.0 / 2, 1.0 / 3);
}

jet h2o95_jet_terms(const power_term *terms, size_t n_terms, double delta, double tau)
{
    jet sum = {{{0}}};
    for (const power_term *term = terms; term < terms + n_terms; term++) {
        double value = term->n * pow(delta, term->d) * pow(tau, term->t);
        LANE_UNROLL
        for (int j = 0; j < 4; j++) {
            LANE_UNROLL
            for (int k = 0; k < 4 - j; k++)
                sum.c[j][k] += value * falling_power(term->d, j) * falling_power(term->t, k) *
                               (1 / (jet_factorial[j] * jet_factorial[k]));
        }
    }
    return sum;
}
