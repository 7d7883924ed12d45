/* The potential of Levelt Sengers et al. (1983) and its derivatives, at a point (r, theta). */
#include "water/eos/iaps84/lvs.h"

#include "water/eos/iaps84/iaps84.h"

/* A function of theta and its derivative. */
typedef struct {
    double f, slope;
} angular;

/* A derivative by one of the scaling fields t = x + c m and h = m. It turns r^n f(theta) into
 * r^(n - lowers) (n u f + v f'), which has the same form, so it can be applied again. */
typedef struct {
    angular u, v;
    double lowers, factor; /* factor is r^-lowers */
} field;

static angular quotient(double f, double slope, angular q)
{
    return (angular){f / q.f, (slope - f * q.slope / q.f) / q.f};
}

static void scaling_fields(double r, double r_beta_delta, double theta, field *t, field *h)
{
    const double b2 = LVS_B2, bd = LVS_BETA_DELTA, a = LVS_A;
    const double q2 = 2 * bd * b2 - b2 - 3, q4 = 3 * b2 - 2 * bd * b2;
    double s = theta * theta;
    angular q = {1 + s * (q2 + s * q4), theta * (2 * q2 + 4 * q4 * s)}; /* the Jacobian, which is positive */
    *t = (field){quotient(1 - 3 * s, -6 * theta, q), quotient(-bd * theta * (1 - s), -bd * (1 - 3 * s), q), 1,
                 1 / r};
    *h = (field){quotient(2 * b2 * theta / a, 2 * b2 / a, q),
                 quotient((1 - b2 * s) / a, -2 * b2 * theta / a, q), bd, 1 / r_beta_delta};
}

/* r^n f(theta), with the power of r taken into f. */
typedef struct {
    double n, f, slope, curvature;
} scaled_term;

/* The result lacks its curvature, so it can be differentiated once more, for a value alone. */
static scaled_term differentiate(const field *by, scaled_term F)
{
    double f = F.n * by->u.f * F.f + by->v.f * F.slope;
    double slope =
        F.n * (by->u.slope * F.f + by->u.f * F.slope) + by->v.slope * F.slope + by->v.f * F.curvature;
    return (scaled_term){F.n - by->lowers, by->factor * f, by->factor * slope, 0};
}

/* Adds one of the two singular terms, k r^(2 - alpha) p(theta), whose exponents are raised by Delta. */
static void add_singular(double k, double Delta, const lvs_point *point, const field *t, const field *h,
                         lvs_derivatives *Pi)
{
    const double b2 = LVS_B2, c = LVS_C, bd = LVS_BETA_DELTA, beta = LVS_BETA + Delta;
    const double alpha = 2 - bd - beta, gamma = bd - beta, n = bd - 3 * beta;
    const double p0 = (n - b2 * alpha * gamma) / (2 * b2 * b2 * (2 - alpha) * (1 - alpha) * alpha);
    const double p2 = -(n - b2 * alpha * (2 * bd - 1)) / (2 * b2 * (1 - alpha) * alpha);
    const double p4 = (2 * bd - 3) / (2 * alpha);
    const double s0 = (2 - alpha) * p0, s2 = -n / (2 * b2 * alpha);

    double theta = point->theta, s = theta * theta;
    double order = k * pow(point->r, beta), size = LVS_A * order / h->factor, thermal = size * t->factor;
    scaled_term Psi_h = {beta, order * theta, order, 0};
    scaled_term Psi_t = {1 - alpha, thermal * (s0 + s2 * s), 2 * thermal * s2 * theta, 2 * thermal * s2};
    scaled_term hh = differentiate(h, Psi_h), th = differentiate(t, Psi_h), tt = differentiate(t, Psi_t);
    double hhh = differentiate(h, hh).f, thh = differentiate(t, hh).f;
    double tth = differentiate(t, th).f, ttt = differentiate(t, tt).f;

    Pi->excess += size * (p0 + s * (p2 + s * p4));
    Pi->excess_density += Psi_h.f + c * Psi_t.f;
    Pi->x += Psi_t.f;
    Pi->xx += tt.f;
    Pi->xm += th.f + c * tt.f;
    Pi->mm += hh.f + c * (2 * th.f + c * tt.f);
    Pi->xxx += ttt;
    Pi->xxm += tth + c * ttt;
    Pi->xmm += thh + c * (2 * tth + c * ttt);
    Pi->mmm += hhh + c * (3 * thh + c * (3 * tth + c * ttt));
}

void h2o95_lvs_derivatives(const lvs_point *point, lvs_derivatives *Pi)
{
    const double P1 = 6.8445, P2 = -25.4915, P3 = 5.238, P11 = 0.4917759376757177;
    double x = point->x, theta = point->theta, r_beta_delta = pow(point->r, LVS_BETA_DELTA);
    double m = LVS_A * r_beta_delta * theta * (1 - theta * theta);
    *Pi = (lvs_derivatives){.m = m,
                            .excess = x * (P1 + x * (P2 + x * P3)) + m * (1 + P11 * x),
                            .excess_density = P11 * x,
                            .x = P1 + x * (2 * P2 + 3 * P3 * x) + P11 * m,
                            .xx = 2 * P2 + 6 * P3 * x,
                            .xm = P11,
                            .xxx = 6 * P3};
    field t, h;
    scaling_fields(point->r, r_beta_delta, theta, &t, &h);
    add_singular(1.4403, 0, point, &t, &h, Pi);
    add_singular(0.2942, 0.5, point, &t, &h, Pi);
}

/* W[j][k] = d^(j+k) W / dD^j dx^k for W = D m - Pi, the reduced Helmholtz energy of a unit volume. */
static void legendre_transform(const lvs_derivatives *Pi, double W[4][4])
{
    double m_D = 1 / Pi->mm, m_x = -Pi->xm * m_D;
    W[0][0] = (1 + Pi->excess_density) * Pi->m - (1 + Pi->excess);
    W[0][1] = -Pi->x;
    W[0][2] = -(Pi->xx + Pi->xm * m_x);
    W[0][3] = -(Pi->xxx + m_x * (3 * Pi->xxm + m_x * (3 * Pi->xmm + m_x * Pi->mmm)));
    W[1][0] = Pi->m;
    W[1][1] = m_x;
    W[1][2] = -(Pi->xxm + m_x * (2 * Pi->xmm + m_x * Pi->mmm)) * m_D;
    W[2][0] = m_D;
    W[2][1] = -(Pi->xmm + m_x * Pi->mmm) * m_D * m_D;
    W[3][0] = -Pi->mmm * m_D * m_D * m_D;
}

void h2o95_lvs_potential(double T, const lvs_derivatives *Pi, potential *phi)
{
    /* The chemical potential along the coexistence curve. */
    const double mu_c = -11.2326, mu1 = -22.6547, mu2 = -17.8876, mu3 = -4.9332;
    double tau = LVS_TC / T, x = (T - LVS_TC) / T, D = 1 + Pi->excess_density;
    const double mu[4] = {mu_c + x * (mu1 + x * (mu2 + x * mu3)), mu1 + x * (2 * mu2 + 3 * mu3 * x),
                          2 * mu2 + 6 * mu3 * x, 6 * mu3};
    double W[4][4] = {{0}};
    legendre_transform(Pi, W);

    /* phi = Zc (mu + W/D), and a derivative by tau is minus one by x. */
    h2o95_iaps84_ideal(T, LVS_RHOC * D, phi);
    double scale = 1e3 * LVS_PC / (LVS_RHOC * IAPS84_R * LVS_TC);
    for (int k = 0; k < 4; k++) {
        double by_density = W[0][k] / D, power = 1;
        phi->A[0][k] = scale * (mu[k] + by_density) - phi->ideal[k];
        for (int j = 1; j < 4; j++) {
            by_density = power * W[j][k] - j * by_density;
            phi->A[j][k] = j + k < 4 ? scale * by_density : 0;
            power *= D;
        }
        scale *= -tau;
    }
    /* Less the derivatives of ln(rho). */
    phi->A[1][0] -= 1;
    phi->A[2][0] += 1;
    phi->A[3][0] -= 2;
}
