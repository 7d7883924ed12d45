/* Taylor series in two variables, cut after third order. An equation of state is written once as a formula in
 * jets, and its derivatives come out exact.
 *
 * Unless a routine says otherwise the variables are the relative changes of density (x) and of tau = 1/T (y),
 * so that a coefficient is rho^j tau^k times a derivative, over j! k!. */
#ifndef NUMERICS_JET_H
#define NUMERICS_JET_H

#include <stddef.h>

typedef struct {
    double c[4][4]; /* of x^j y^k; zero where j + k > 3 */
} jet;

static const double jet_factorial[4] = {1, 1, 2, 6};

static inline jet jet_linear(double value, double per_x, double per_y)
{
    return (jet){{{value, per_y}, {per_x}}};
}

static inline jet jet_constant(double value)
{
    return jet_linear(value, 0, 0);
}

/* a + weight b */
static inline jet jet_add(jet a, double weight, jet b)
{
    for (int j = 0; j < 4; j++)
        for (int k = 0; k < 4; k++)
            a.c[j][k] += weight * b.c[j][k];
    return a;
}

/* offset + weight a */
static inline jet jet_affine(double offset, double weight, jet a)
{
    return jet_add(jet_constant(offset), weight, a);
}

static inline jet jet_scale(double weight, jet a)
{
    return jet_affine(0, weight, a);
}

jet h2o95_jet_multiply(jet a, jet b);
jet h2o95_jet_power(jet a, double exponent); /* a > 0, unless the exponent is whole */
jet h2o95_jet_expm1(jet a);
jet h2o95_jet_exp(jet a);
jet h2o95_jet_log(jet a);

#define jet_multiply h2o95_jet_multiply
#define jet_power h2o95_jet_power
#define jet_expm1 h2o95_jet_expm1
#define jet_exp h2o95_jet_exp
#define jet_log h2o95_jet_log

static inline jet jet_divide(jet a, jet b)
{
    return jet_multiply(a, jet_power(b, -1));
}

/* T as a series in y. */
static inline jet jet_temperature(double T)
{
    return (jet){{{T, -T, T, -T}}};
}

/* n delta^d tau^t */
typedef struct {
    double d, t, n;
} power_term;

/* The sum of the terms, where delta is any multiple of density and tau any multiple of 1/T. */
jet h2o95_jet_terms(const power_term *terms, size_t n_terms, double delta, double tau);
#define JET_TERMS(table, delta, tau) h2o95_jet_terms(table, sizeof(table) / sizeof((table)[0]), delta, tau)

#endif
