/* The inputs that CHNOSZ's copy of H2O92D accepts. It makes no test for ice Ih or for sublimation. */
#ifndef H2O92_CHNOSZ_H
#define H2O92_CHNOSZ_H

#include "h2o95.h"

#include <stdbool.h>

/* As h2o95_supcrt_accepts. */
bool h2o92_chnosz_accepts(const h2o95_options *options, int given, double T_K, double P_MPa,
                          double rho_kg_m3);

#endif
