#include "water/eos/iapws95/iapws95_density.h"

const float h2o95_start_fit[4][START_ROWS][START_COLUMNS] = {
#include "water/eos/iapws95/fits/start.inc"
};
