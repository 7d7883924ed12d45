/* The ideal gas of IAPS-84, for hosts that call H2O92D's routine for it. */
#include "h2o92.h"
#include "water/eos/iaps84/iaps84.h"

void h2o92_ideal_gas(double T_K, double phi[4])
{
    if (isgreaterequal(T_K, 1) && islessequal(T_K, 1e5))
        h2o95_woolley(T_K, phi);
    else
        phi[0] = phi[1] = phi[2] = phi[3] = NAN;
}
