/* A lane of one state in 113-bit arithmetic, for the generator of the fits: near the critical point doubles
 * cannot resolve the saturation curve. Define LANE_QUADRUPLE and include numerics/lane.h, not this. */
#ifndef NUMERICS_LANE_QUADRUPLE_H
#define NUMERICS_LANE_QUADRUPLE_H

#if defined(__x86_64__)
typedef __float128 lane;
#else
typedef long double lane;
_Static_assert(sizeof(lane) == 16, "the generator needs quadruple precision");
#endif

static inline lane lane_abs(lane x)
{
    return x < 0 ? -x : x;
}

/* Two Newton steps take the double's 53 bits past 113. */
static inline lane lane_sqrt(lane x)
{
    lane y = sqrt((double)x);
    for (int i = 0; i < 2 && y > 0; i++)
        y = (y + x / y) / 2;
    return y;
}

/* The series for exp(x/2^k) - 1, squared k times. */
static inline lane lane_exp(lane x)
{
    int halvings = 0;
    for (; lane_abs(x) > 0.125; halvings++)
        x /= 2;
    lane sum = 0;
    for (int i = 20; i > 0; i--)
        sum = (1 + sum) * x / i;
    for (sum += 1; halvings > 0; halvings--)
        sum *= sum;
    return sum;
}

static inline lane lane_log(lane x)
{
    lane y = log((double)x);
    lane power = lane_exp(y);
    return y + 2 * (x - power) / (x + power);
}

#endif
