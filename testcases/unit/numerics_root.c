/* The root finder, on functions whose roots are known in closed form. */
#include "numerics/root.h"
#include "support/test.h"

static root_sample cube_excess(void *last_x, double x)
{
    *(double *)last_x = x;
    return (root_sample){x * x * x - 2, 3 * x * x, 6 * x};
}

/* Newton's method alone diverges on it from beyond 1.4. */
static root_sample arctangent(void *context, double x)
{
    (void)context;
    return (root_sample){atan(x - 1), 1 / (1 + (x - 1) * (x - 1)), 0};
}

static root_sample sign_alone(void *context, double x)
{
    (void)context;
    return (root_sample){x < 0.3 ? -1 : 1, 0, 0};
}

TEST(numerics_root, converges_with_any_derivatives)
{
    double last_x = NAN, x = root_find_and_evaluate(cube_excess, &last_x, (root_search){0, 9, 0, 1e-6, 0});
    CHECK_RELATIVE(x, cbrt(2), 1e-15);
    CHECK(last_x == x);
    CHECK_NEAR(root_find(arctangent, NULL, (root_search){-50, 90, 80, 1e-9, 0}), 1, 1e-15);
    CHECK_NEAR(root_find(sign_alone, NULL, (root_search){0, 1, 1, 0, 1e-9}), 0.3, 1e-9);
}

static double decay(void *calls, double x)
{
    ++*(int *)calls;
    return exp(-x) - 0.125;
}

static double jump(void *beyond, double x)
{
    return x < 0.3 ? -1 : *(double *)beyond;
}

TEST(numerics_root, needs_no_slope_and_no_order)
{
    int calls = 0;
    double at_0 = decay(&calls, 0), at_9 = decay(&calls, 9);
    CHECK_RELATIVE(root_between(decay, &calls, 0, at_0, 9, at_9), log(8), 1e-15);
    CHECK_RELATIVE(root_between(decay, &calls, 9, at_9, 0, at_0), log(8), 1e-15);
    CHECK(calls < 50); /* bisection takes that many for each */
    CHECK(root_between(decay, &calls, 0, at_0, 9, 0) == 9);
}

TEST(numerics_root, closes_on_a_jump_and_stops_at_a_gap)
{
    double beyond = 1;
    CHECK_NEAR(root_between(jump, &beyond, 0, -1, 1, 1), 0.3, 1e-14);
    beyond = INFINITY;
    CHECK_NEAR(root_between(jump, &beyond, 0, -1, 1, beyond), 0.3, 1e-14);
    beyond = NAN;
    CHECK(isnan(root_between(jump, &beyond, 0, -1, 1, 1)));
}
