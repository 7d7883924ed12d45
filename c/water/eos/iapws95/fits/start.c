/* Prints start.inc: the stable density of IAPWS-95 at each node of the grid of starts. */
#include "water/eos/iapws95/iapws95_density.h"

#include <stdio.h>

/* The grid's mappings are monotonic, and are inverted by bisection from the cut outward. */
static double temperature_of(double row, bool supercritical)
{
    double near = IAPWS95_TC * (supercritical ? 1 : 1 - 1e-12),
           far = supercritical ? 4 * IAPWS95_T_MAX : IAPWS95_T_MIN;
    for (int i = 0; i < 60; i++) {
        double T = (near + far) / 2;
        *(start_row(T, IAPWS95_TC / T) < row ? &near : &far) = T;
    }
    return near;
}

static double pressure_of(double column, double P_dividing, bool dense)
{
    double near = P_dividing * (dense ? 1 : 1 - 1e-12),
           far = dense ? P_dividing + START_MOST_EXCESS : 1e-9 * P_dividing;
    for (int i = 0; i < 80; i++) {
        double P = (near + far) / 2;
        *(start_column(P, P_dividing, dense) < column ? &near : &far) = P;
    }
    return near;
}

static void print_row(double T, bool dense)
{
    double curve[4];
    iapws95_isotherm isotherm;
    saturation_curve(T, curve);
    iapws95_fold(IAPWS95_TC / T, 0, &isotherm);
    printf("{");
    for (int column = 0; column < START_COLUMNS; column++) {
        double P = pressure_of(column / (START_COLUMNS - 1.0), start_dividing_pressure(T, curve[SATURATED_P]),
                               dense);
        double delta = iapws95_refine(&isotherm, P, iapws95_stable_limits(T, P, curve));
        printf("%#.7gF,", dense ? delta : delta / iapws95_reduced_pressure(isotherm.tau, P));
    }
    puts("},");
}

int main(void)
{
    puts("/* Printed by start.c: make fits */");
    for (int supercritical = 0; supercritical < 2; supercritical++)
        for (int dense = 0; dense < 2; dense++) {
            printf("[%d] = {\n", start_quadrant(supercritical, dense));
            for (int row = 0; row < START_ROWS; row++)
                print_row(temperature_of(row / (START_ROWS - 1.0), supercritical), dense);
            puts("},");
        }
    return 0;
}
