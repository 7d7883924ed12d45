/* The densities at the nodes of the grid of starts, as fits/start.c prints them. */
#include "water/eos/iapws95/start_grid.h"

const float h2o95_start_fit[4][START_ROWS][START_COLUMNS] = {
#include "water/eos/iapws95/fits/start.inc"
};
