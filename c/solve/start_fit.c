#include "solve/iapws95_density.h"

const float h2o95_start_fit[4][START_ROWS][START_COLUMNS] = {
#include "solve/fits/start.inc"
};
