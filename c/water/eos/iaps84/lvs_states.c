/* From a temperature and a pressure or density to the point (r, theta) of the critical-region equation. */
#include "water/eos/iaps84/lvs_states.h"

#include "numerics/root.h"

/* Nearer than this, dP/drho is lost in the rounding of the potential, and the state counts as critical. It is
 * about a nanokelvin. */
#define LEAST_R 2e-12

static double reduced_temperature(double T)
{
    return (T - LVS_TC) / T;
}

/* The point with m = 0: on the critical isochore above Tc, and on the given side (1 or -1) of the dome below.
 */
static lvs_point axis_point(double x, double side)
{
    return x > 0 ? (lvs_point){x, x, 0} : (lvs_point){x, x / (1 - LVS_B2), side};
}

static lvs_derivatives derivatives_at(lvs_point point)
{
    lvs_derivatives Pi;
    point.r = fmax(point.r, 1e-60);
    h2o95_lvs_derivatives(&point, &Pi);
    return Pi;
}

static double pressure(double T, const lvs_derivatives *Pi)
{
    return LVS_PC * (T / LVS_TC) * (1 + Pi->excess);
}

static void fill(double T, lvs_point point, solution *found)
{
    bool critical = point.r < LEAST_R;
    /* The critical point borrows the finite derivatives of a neighbour, whose energies are its own to 1e-10.
     */
    lvs_derivatives Pi = derivatives_at(critical ? (lvs_point){0, LEAST_R, 0} : point);
    if (critical)
        Pi.excess = Pi.excess_density = 0;
    h2o95_lvs_potential(T, &Pi, &found->phi);
    found->P = pressure(T, &Pi);
    found->flags = critical ? H2O95_FLAG_CRITICAL : 0;
}

/* ---- Saturation ---- */

lvs_coexistence h2o95_lvs_coexistence(double T)
{
    double x = fmin(0, reduced_temperature(T));
    lvs_derivatives liquid = derivatives_at(axis_point(x, 1)), vapour = derivatives_at(axis_point(x, -1));
    double P = pressure(T, &liquid);
    return (lvs_coexistence){P, (P + LVS_PC * liquid.x) / T, LVS_RHOC * (1 + liquid.excess_density),
                             LVS_RHOC * (1 + vapour.excess_density)};
}

static root_sample boiling_excess(void *P, double T)
{
    lvs_coexistence curve = h2o95_lvs_coexistence(T);
    return (root_sample){curve.P - *(double *)P, curve.slope, 0};
}

double h2o95_lvs_boiling_point(double P)
{
    double chord = LVS_TC - (LVS_TC - LVS_T_MIN) * (LVS_PC - P) / (LVS_PC - LVS_P_MIN);
    return root_find(boiling_excess, &P, (root_search){LVS_T_MIN, LVS_TC, chord, 1e-10, 0});
}

void h2o95_lvs_saturated(double T, solution *liquid, solution *vapour)
{
    double x = fmin(0, reduced_temperature(T));
    fill(T, axis_point(x, 1), liquid);
    fill(T, axis_point(x, -1), vapour);
}

bool h2o95_lvs_covers_pressure(double T, double P)
{
    if (T < LVS_T_MIN || T > LVS_T_MAX || P < LVS_P_MIN + 0.1757775170462678 * (T - LVS_T_MIN))
        return false;
    return P <= 21.58140578752641 + 0.3802936461262291 * (T - 645.3) ||
           (T <= 645.3 && P <= h2o95_lvs_coexistence(T).P);
}

/* ---- From x and m to r and theta ---- */

typedef struct {
    double t, h; /* the scaling fields; h is |m| */
} scaling_pair;

/* With theta^2 = s = (1 - t/r)/b2, r must make theta (1 - s) equal to eta = h/(a r^(beta delta)). Above the
 * critical temperature the equation is squared, since there s starts from zero. */
static root_sample radius_excess(void *context, double r)
{
    const scaling_pair *fields = context;
    double s = (1 - fields->t / r) / LVS_B2, s_r = fields->t / (LVS_B2 * r * r);
    double eta = fields->h / (LVS_A * pow(r, LVS_BETA_DELTA)), eta_r = -LVS_BETA_DELTA * eta / r;
    if (fields->t > 0)
        return (root_sample){s * (1 - s) * (1 - s) - eta * eta, (1 - s) * (1 - 3 * s) * s_r - 2 * eta * eta_r,
                             0};
    double theta = sqrt(s);
    return (root_sample){theta * (1 - s) - eta, (1 - 3 * s) / (2 * theta) * s_r - eta_r, 0};
}

static lvs_point point_at(double x, double m, double side)
{
    if (m == 0)
        return axis_point(x, side);
    scaling_pair fields = {x + LVS_C * m, fabs(m)};
    /* theta (1 - s) never exceeds 0.385, and it exceeds 0.125 once r is twice its value at m = 0. */
    double on_axis = axis_point(fields.t, side).r, scale = pow(fields.h / LVS_A, 1 / LVS_BETA_DELTA);
    double low = fmax(on_axis, 1.8 * scale), high = fmax(2 * on_axis, 3.8 * scale);
    double r = root_find(radius_excess, &fields, (root_search){low, high, low, 1e-9, 0});
    double s = (1 - fields.t / r) / LVS_B2;
    double theta = s > 0.5 ? sqrt(fmin(s, 1)) : fields.h / (LVS_A * pow(r, LVS_BETA_DELTA) * (1 - s));
    return (lvs_point){x, r, side * theta};
}

/* ---- One phase ----
 *
 * On an isotherm both the pressure and the density rise with m, so |m| is the one unknown. */

typedef struct {
    double x, side;
    bool by_density;
    double target; /* the excess of Pi, or of the reduced density */
} isotherm_goal;

static root_sample sample_goal(const isotherm_goal *goal, lvs_point point)
{
    lvs_derivatives Pi = derivatives_at(point);
    if (goal->by_density)
        return (root_sample){goal->side * (Pi.excess_density - goal->target), Pi.mm, 0};
    return (root_sample){goal->side * (Pi.excess - goal->target), 1 + Pi.excess_density, 0};
}

static root_sample goal_excess(void *context, double size)
{
    const isotherm_goal *goal = context;
    return sample_goal(goal, point_at(goal->x, goal->side * size, goal->side));
}

static lvs_point solve(isotherm_goal goal)
{
    lvs_point axis = axis_point(goal.x, goal.side);
    root_sample first = sample_goal(&goal, axis);
    if (first.value >= 0)
        return axis;
    /* On the critical isotherm the density's first slope is infinite, and its power law gives the start. */
    double start = -first.value / first.slope;
    if (goal.by_density)
        start = fmax(start, pow(-first.value, LVS_DELTA));
    double rounding = 1e-14 * LVS_A * pow(axis.r, LVS_BETA_DELTA) + 1e-30;
    double size = root_find(goal_excess, &goal, (root_search){0, 1, start, 1e-9, rounding});
    return point_at(goal.x, goal.side * size, goal.side);
}

void h2o95_lvs_at_pressure(double T, double P, solution *found)
{
    double x = reduced_temperature(T);
    lvs_derivatives axis = derivatives_at(axis_point(x, 1));
    double axis_P = pressure(T, &axis);
    double target = axis.excess + (P - axis_P) * LVS_TC / (LVS_PC * T);
    fill(T, solve((isotherm_goal){x, P >= axis_P ? 1 : -1, false, target}), found);
    found->P = P;
}

void h2o95_lvs_at_density(double T, double rho, solution *found)
{
    double x = reduced_temperature(T), target = (rho - LVS_RHOC) / LVS_RHOC;
    /* Below Tc the dome holds the critical density. */
    double middle = x > 0 ? derivatives_at(axis_point(x, 1)).excess_density : 0;
    fill(T, solve((isotherm_goal){x, target >= middle ? 1 : -1, true, target}), found);
    found->phi.rho = rho;
}
