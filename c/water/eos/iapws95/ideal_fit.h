/* The ideal part of IAPWS-95, fitted to its formula within rounding. For one state the fit takes a tenth of
 * the work of five exponentials and six logarithms. Each piece is a quarter of an octave in tau. */
#ifndef WATER_EOS_IAPWS95_IDEAL_FIT_H
#define WATER_EOS_IAPWS95_IDEAL_FIT_H

#include "water/eos/iapws95/fitted_piece.h"

#define IDEAL_LEAST_TAU 0.125

enum {
    IDEAL_PIECES = 21 /* up to tau = 5 */
};

extern const fitted_piece h2o95_ideal_fit[IDEAL_PIECES];

/* As iapws95_ideal, from 130 to 5170 K. */
LANE_INLINE void iapws95_fitted_ideal(double tau, double ideal[4])
{
    uint64_t bits;
    memcpy(&bits, &tau, sizeof bits);
    int piece = (int)(bits >> 50) - 4 * (1023 - 3);
    piece_evaluate(&h2o95_ideal_fit[piece < 0              ? 0
                                    : piece < IDEAL_PIECES ? piece
                                                           : IDEAL_PIECES - 1],
                   tau, ideal);
}

#endif
