/* Taylor series in two variables, cut after third order. An equation of state is written once as a formula in
 * jets, and its derivatives come out exact.
 *
 * Unless a routine says otherwise the variables are the relative changes of density (x) and of tau = 1/T (y),
 * so that a coefficient is rho^j tau^k times a derivative, over j! k!.
 *
 * All is inline, and which coefficients a jet has is known when it is compiled. So a formula costs only the
 * products that are not zero, and that lead to a coefficient which is read. */
#ifndef NUMERICS_JET_H
#define NUMERICS_JET_H

#include "numerics/count.h"
#include "numerics/lane.h"

typedef struct {
    double c[4][4];   /* of x^j y^k */
    unsigned present; /* a JET_BIT for each coefficient that need not be zero */
} jet;

#define JET_BIT(j, k) (1U << (4 * (j) + (k)))

/* The coefficients up to third order. A loop would be unrolled too late to keep a jet in registers. */
#define JET_EACH(DO) DO(0, 0) DO(0, 1) DO(0, 2) DO(0, 3) DO(1, 0) DO(1, 1) DO(1, 2) DO(2, 0) DO(2, 1) DO(3, 0)

/* Adds to one coefficient. */
#define JET_ACCUMULATE(a, j, k, addend)                                                                      \
    ((a).c[j][k] = ((a).present & JET_BIT(j, k) ? (a).c[j][k] : -0.0) + (addend),                            \
     (a).present |= JET_BIT(j, k))

LANE_INLINE double jet_factorial(int n)
{
    return falling_power(n, n);
}

LANE_INLINE jet jet_constant(double value)
{
    return (jet){{{value}}, JET_BIT(0, 0)};
}

LANE_INLINE jet jet_in_x(double value, double per_x)
{
    return (jet){{{value}, {per_x}}, JET_BIT(0, 0) | JET_BIT(1, 0)};
}

LANE_INLINE jet jet_in_y(double value, double per_y)
{
    return (jet){{{value, per_y}}, JET_BIT(0, 0) | JET_BIT(0, 1)};
}

LANE_INLINE jet jet_linear(double value, double per_x, double per_y)
{
    return (jet){{{value, per_y}, {per_x}}, JET_BIT(0, 0) | JET_BIT(1, 0) | JET_BIT(0, 1)};
}

/* c0 + c1 y + c2 y^2 + c3 y^3 */
LANE_INLINE jet jet_series_in_y(double c0, double c1, double c2, double c3)
{
    return (jet){{{c0, c1, c2, c3}}, JET_BIT(0, 0) | JET_BIT(0, 1) | JET_BIT(0, 2) | JET_BIT(0, 3)};
}

/* T as a series in y. */
LANE_INLINE jet jet_temperature(double T)
{
    return jet_series_in_y(T, -T, T, -T);
}

#define JET_ZERO ((jet){{{0}}, 0})

/* a + weight b */
LANE_INLINE jet jet_add(jet a, double weight, jet b)
{
#define ADD(j, k)                                                                                            \
    if (b.present & JET_BIT(j, k))                                                                           \
        JET_ACCUMULATE(a, j, k, weight *b.c[j][k]);
    JET_EACH(ADD)
#undef ADD
    return a;
}

/* offset + weight a */
LANE_INLINE jet jet_affine(double offset, double weight, jet a)
{
    return jet_add(jet_constant(offset), weight, a);
}

LANE_INLINE jet jet_scale(double weight, jet a)
{
    return jet_add(JET_ZERO, weight, a);
}

/* a x^p y^q */
LANE_INLINE jet jet_shift(jet a, int p, int q)
{
    jet shifted = JET_ZERO;
#define SHIFT(j, k)                                                                                          \
    if ((j) >= p && (k) >= q && (a.present & JET_BIT(((j)-p) & 3, ((k)-q) & 3)))                             \
        JET_ACCUMULATE(shifted, j, k, a.c[((j)-p) & 3][((k)-q) & 3]);
    JET_EACH(SHIFT)
#undef SHIFT
    return shifted;
}

LANE_INLINE jet jet_multiply(jet a, jet b)
{
    jet product = JET_ZERO;
#define MULTIPLY(j, k)                                                                                       \
    if (a.present & JET_BIT(j, k))                                                                           \
        product = jet_add(product, a.c[j][k], jet_shift(b, j, k));
    JET_EACH(MULTIPLY)
#undef MULTIPLY
    return product;
}

/* f0 + f1 h + f2 h^2 + f3 h^3, where h is the part of a that varies. */
LANE_INLINE jet jet_compose(jet h, double f0, double f1, double f2, double f3)
{
    h.present &= ~JET_BIT(0, 0);
    jet inner = jet_affine(f1, 1, jet_multiply(h, jet_affine(f2, f3, h)));
    return jet_affine(f0, 1, jet_multiply(h, inner));
}

/* Powers and logarithms work on a over its value, so that a tiny value cannot overflow. */
LANE_INLINE jet jet_relative(jet a)
{
    return jet_scale(1 / a.c[0][0], a);
}

/* For a > 0, or the exponent -1. */
LANE_INLINE jet jet_power(jet a, double exponent)
{
    double f = exponent == -1 ? 1 / a.c[0][0] : pow(a.c[0][0], exponent);
    return jet_compose(jet_relative(a), f, f * exponent, f * (falling_power(exponent, 2) / 2),
                       f * (falling_power(exponent, 3) / 6));
}

LANE_INLINE jet jet_divide(jet a, jet b)
{
    return jet_multiply(a, jet_power(b, -1));
}

LANE_INLINE jet jet_exp(jet a)
{
    double f = exp(a.c[0][0]);
    return jet_compose(a, f, f, f / 2, f * (1.0 / 6));
}

/* Where the subtraction loses at most a bit, it spares a second call of libm. */
LANE_INLINE jet jet_expm1(jet a)
{
    jet result = jet_exp(a);
    result.c[0][0] = fabs(a.c[0][0]) > 0.5 ? result.c[0][0] - 1 : expm1(a.c[0][0]);
    return result;
}

LANE_INLINE jet jet_log(jet a)
{
    return jet_compose(jet_relative(a), log(a.c[0][0]), 1, -1.0 / 2, 1.0 / 3);
}

/* x^exponent for a constant multiple of 1/8 between -64 and 64, by products and square roots that all the
 * terms of a table share. Any other exponent goes to pow. */
LANE_INLINE double constant_power(double x, double exponent)
{
    const double size = fabs(exponent);
    const int eighths = (int)(8 * size);
    if (eighths != 8 * size || size >= 64)
        return pow(x, exponent);
    x = exponent < 0 ? 1 / x : x;
    double x2 = x * x, x4 = x2 * x2, x8 = x4 * x4, x16 = x8 * x8;
    return (eighths & 1 ? sqrt(sqrt(sqrt(x))) : 1) * (eighths & 2 ? sqrt(sqrt(x)) : 1) *
           (eighths & 4 ? sqrt(x) : 1) * (eighths & 8 ? x : 1) * (eighths & 16 ? x2 : 1) *
           (eighths & 32 ? x4 : 1) * (eighths & 64 ? x8 : 1) * (eighths & 128 ? x16 : 1) *
           (eighths & 256 ? x16 * x16 : 1);
}

/* n delta^d tau^t for constant d and t, where delta is any multiple of density and tau any multiple of 1/T.
 */
LANE_INLINE jet jet_term(double n, double delta, double d, double tau, double t)
{
    double value = n * constant_power(tau, t) * constant_power(delta, d);
    jet term = JET_ZERO;
#define TERM(j, k)                                                                                           \
    if (falling_power(d, j) * falling_power(t, k) != 0)                                                      \
        JET_ACCUMULATE(                                                                                      \
            term, j, k,                                                                                      \
            value *(falling_power(d, j) * falling_power(t, k) / (jet_factorial(j) * jet_factorial(k))));
    JET_EACH(TERM)
#undef TERM
    return term;
}

typedef struct {
    double d, t, n;
} power_term;

/* The sum of a constant table of such terms. */
LANE_INLINE jet jet_terms(const power_term *terms, int n_terms, double delta, double tau)
{
    jet sum = JET_ZERO;
    LANE_UNROLL
    for (int i = 0; i < n_terms; i++)
        sum = jet_add(sum, 1, jet_term(terms[i].n, delta, terms[i].d, tau, terms[i].t));
    return sum;
}

#define JET_TERMS(table, delta, tau) jet_terms(table, COUNT(table), delta, tau)

#endif
