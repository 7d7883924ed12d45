/* Prints ideal.inc: the ideal part of IAPWS-95 and its derivatives in tau, from quadruple precision. */
#define LANE_QUADRUPLE
#include "water/eos/iapws95/fits/print_piece.h"
#include "water/eos/iapws95/iapws95.h"
#include "water/eos/iapws95/ideal_fit.h"

static void ideal_part(lane tau, lane ideal[4])
{
    iapws95_ideal(tau, ideal);
}

static double start_of(int piece)
{
    return ldexp(IDEAL_LEAST_TAU, piece / 4) * (1 + 0.25 * (piece % 4));
}

int main(void)
{
    lane ideal[4];
    puts("/* Printed by ideal.c: make fits */");
    for (int piece = 0; piece < IDEAL_PIECES; piece++)
        print_piece(ideal_part, start_of(piece), start_of(piece + 1), ideal);
    return 0;
}
