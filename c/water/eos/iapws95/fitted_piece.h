/* Four functions of one variable, fitted side by side over a short stretch of it. */
#ifndef WATER_EOS_IAPWS95_FITTED_PIECE_H
#define WATER_EOS_IAPWS95_FITTED_PIECE_H

#include "numerics/lane.h"

enum {
    PIECE_COEFFICIENTS = 16
};

/* Polynomials in (variable - middle) scale, which runs from -1 to 1. */
typedef struct {
    double middle, scale;
    _Alignas(32) double c[PIECE_COEFFICIENTS][4]; /* so that no row straddles two lines of cache */
} fitted_piece;

/* The four functions, or half of them: a vector wider than the registers would be passed through memory. */
#if defined(__AVX__)
#define PIECE_PART 4
#else
#define PIECE_PART 2
#endif
typedef double piece_part
    __attribute__((vector_size(PIECE_PART * sizeof(double)), aligned(sizeof(double)), may_alias));

LANE_INLINE void piece_evaluate(const fitted_piece *piece, double variable, double value[4])
{
    double x = (variable - piece->middle) * piece->scale, x2 = x * x, x4 = x2 * x2;
    LANE_UNROLL
    for (int first = 0; first < 4; first += PIECE_PART) {
#define C(i) (*(const piece_part *)&piece->c[i][first])
        piece_part sum = C(12) + C(13) * x + (C(14) + C(15) * x) * x2;
        LANE_UNROLL
        for (int i = 8; i >= 0; i -= 4)
            sum = sum * x4 + (C(i) + C(i + 1) * x + (C(i + 2) + C(i + 3) * x) * x2);
#undef C
        *(piece_part *)&value[first] = sum;
    }
}

#endif
