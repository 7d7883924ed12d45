/* How the fitted saturation curve of IAPWS-95 is cut into pieces, in gap = Tc - T.
 *
 * The densities go as the square root of the gap, so up to 16 K each piece is one octave. From there each is
 * 16 K wide, and the last runs on to the coldest stable state. */
#ifndef WATER_EOS_IAPWS95_SATURATION_PIECES_H
#define WATER_EOS_IAPWS95_SATURATION_PIECES_H

#include <stdint.h>
#include <string.h>

/* Nearer than this is the critical point: the equation's own lies 1e-11 K from the nominal one. */
#define SATURATION_LEAST_GAP 0x1p-33
#define SATURATION_COLDEST 235.0

enum {
    SATURATION_OCTAVES = 37,
    SATURATION_PIECES = SATURATION_OCTAVES + 25
};

/* The four functions of T that are fitted side by side. */
enum {
    SATURATED_P,      /* MPa */
    SATURATED_SLOPE,  /* dP/dT, MPa/K */
    SATURATED_LIQUID, /* delta */
    SATURATED_VAPOUR  /* delta */
};

/* For SATURATION_LEAST_GAP <= gap < 416. */
static inline int saturation_piece_of(double gap)
{
    uint64_t bits;
    memcpy(&bits, &gap, sizeof bits);
    int octave = (int)(bits >> 52) - (1023 - 33), wide = (int)(gap * (1.0 / 16));
    return (octave < SATURATION_OCTAVES - 1 ? octave : SATURATION_OCTAVES - 1) + wide;
}

#endif
