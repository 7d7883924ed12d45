/* Prints saturation.inc: the saturation curve of IAPWS-95, solved in quadruple precision at the Chebyshev
 * nodes of each piece and interpolated there. */
#define LANE_QUADRUPLE
#include "water/eos/iapws95/fits/print_piece.h"
#include "water/eos/iapws95/iapws95.h"
#include "water/eos/iapws95/saturation_pieces.h"

#include <stdlib.h>

/* J and G are the reduced pressure and Gibbs energy, less what is the same in both phases; so is s. */
typedef struct {
    lane J, G, K, s;
} side;

static side side_at(const iapws95_isotherm *isotherm, lane delta)
{
    lane A[4][4], ln_delta = lane_log(delta);
    iapws95_residual(isotherm, delta, 1, A);
    return (side){delta * (1 + A[1][0]), A[0][0] + A[1][0] + ln_delta, 1 + 2 * A[1][0] + A[2][0],
                  A[0][1] - A[0][0] - ln_delta};
}

/* Newton's method on equal J and equal G, from the densities in curve[]. */
static void solve(lane gap, lane curve[4])
{
    lane T = IAPWS95_TC - gap, *liquid = &curve[SATURATED_LIQUID], *vapour = &curve[SATURATED_VAPOUR];
    iapws95_isotherm isotherm;
    iapws95_fold(IAPWS95_TC / T, 1, &isotherm);
    for (int i = 0; i < 100; i++) {
        side l = side_at(&isotherm, *liquid), v = side_at(&isotherm, *vapour);
        lane width = 1 / *vapour - 1 / *liquid, pressure_unit = (lane)IAPWS95_R * IAPWS95_RHOC / 1000;
        curve[SATURATED_P] = pressure_unit * T * v.J;
        curve[SATURATED_SLOPE] = pressure_unit * (v.s - l.s) / width;
        lane liquid_step = ((v.J - l.J) / *vapour - (v.G - l.G)) / (l.K * width);
        lane vapour_step = ((v.J - l.J) / *liquid - (v.G - l.G)) / (v.K * width);
        *liquid += liquid_step;
        *vapour += vapour_step;
        if (lane_abs(liquid_step) + lane_abs(vapour_step / *vapour) <
                1e-20 + 1e-30 / (width * width * width) &&
            width > 0)
            return;
    }
    fprintf(stderr, "no convergence %g K below the critical point\n", (double)gap);
    exit(1);
}

static double start_of(int piece)
{
    if (piece == SATURATION_PIECES)
        return IAPWS95_TC - SATURATION_COLDEST;
    return piece < SATURATION_OCTAVES ? ldexp(SATURATION_LEAST_GAP, piece)
                                      : 16.0 * (piece - SATURATION_OCTAVES + 1);
}

int main(void)
{
    /* Each solution starts the next. The first comes from the classical limit. */
    double half_width = 0.53 * sqrt(SATURATION_LEAST_GAP);
    lane curve[4] = {[SATURATED_LIQUID] = 1 + half_width, [SATURATED_VAPOUR] = 1 - half_width};
    puts("/* Printed by saturation.c: make fits */");
    for (int piece = 0; piece < SATURATION_PIECES; piece++)
        print_piece(solve, start_of(piece), start_of(piece + 1), curve);
    return 0;
}
