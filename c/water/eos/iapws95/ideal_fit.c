/* The fitted ideal part of IAPWS-95, as fits/ideal.c prints it. */
#include "water/eos/iapws95/ideal_fit.h"

const fitted_piece h2o95_ideal_fit[IDEAL_PIECES] = {
#include "water/eos/iapws95/fits/ideal.inc"
};
