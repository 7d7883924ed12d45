/* Prints iaps84.inc, the knots of the guess for IAPS-84's saturation curve. It follows the curve down from
 * the hot end in steps so short that each pair of densities is a close guess for the next. */
#include "water/eos/iaps84/iaps84_curve.h"

#include <stdio.h>

int main(void)
{
    const int steps_between_knots = 200;
    const double first = iaps84_fit_variable(IAPS84_FIT_T_MAX), last = iaps84_fit_variable(IAPS84_T_MIN);
    const int steps = (IAPS84_FIT_KNOTS - 1) * steps_between_knots;
    iaps84_coexistence pair = {.liquid = 405, .vapour = 243};

    puts("/* Printed by iaps84.c in this folder: make fit-iaps84. */");
    for (int step = 0; step <= steps; step++) {
        double T = IAPS84_OWN_TC * (1 - pow(first + (last - first) * step / steps, 4));
        iaps84_isotherm isotherm;
        h2o95_iaps84_fold(T, &isotherm);
        pair = iaps84_refine_coexistence(&isotherm, pair);
        if (step % steps_between_knots == 0)
            printf("{%.7e, %.7e, %.7e},\n", T * log(pair.P), pair.liquid, pair.P / (pair.vapour * T));
    }
    return fflush(stdout) != 0;
}
