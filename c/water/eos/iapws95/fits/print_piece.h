/* For the generators: prints a fitted_piece that interpolates four functions at the Chebyshev nodes. */
#ifndef WATER_EOS_IAPWS95_FITS_PRINT_PIECE_H
#define WATER_EOS_IAPWS95_FITS_PRINT_PIECE_H

#include "water/eos/iapws95/fitted_piece.h"

#include <stdio.h>

enum {
    N = PIECE_COEFFICIENTS
};

/* Turns values at the nodes x into the coefficients of their polynomial, by way of divided differences. */
static void interpolate(const lane x[N], lane c[N][4])
{
    for (int f = 0; f < 4; f++) {
        for (int order = 1; order < N; order++)
            for (int i = N - 1; i >= order; i--)
                c[i][f] = (c[i][f] - c[i - 1][f]) / (x[i] - x[i - order]);
        for (int node = N - 2; node >= 0; node--)
            for (int i = node; i < N - 1; i++)
                c[i][f] -= x[node] * c[i + 1][f];
    }
}

/* The functions are called at rising x, and value[] keeps their last results. */
static void print_piece(void (*functions)(lane x, lane value[4]), double start, double end, lane value[4])
{
    double middle = (start + end) / 2, scale = 1 / (middle - start);
    lane x[N], c[N][4];
    for (int i = 0; i < N; i++) {
        x[i] = -cos(M_PI * (i + 0.5) / N);
        functions(middle + x[i] / scale, value);
        memcpy(c[i], value, sizeof c[i]);
    }
    interpolate(x, c);
    printf("{%.17g, %.17g, {\n", middle, scale);
    for (int i = 0; i < N; i++)
        printf("{%.17g, %.17g, %.17g, %.17g},\n", (double)c[i][0], (double)c[i][1], (double)c[i][2],
               (double)c[i][3]);
    puts("}},");
}

#endif
