#include "eos/iaps84.h"
#include "h2o92.h"

void ideal2_(const double *T_K, double *a, double *g, double *s, double *u, double *h, double *cv, double *cp)
{
    double phi[4] = {NAN, NAN, NAN, NAN};
    if (isgreaterequal(*T_K, 1) && islessequal(*T_K, 1e5))
        h2o95_woolley(*T_K, phi);
    *a = phi[0];
    *g = phi[0] + 1;
    *s = phi[1] - 1 - phi[0];
    *u = phi[1] - 1;
    *h = phi[1];
    *cv = -phi[2] - 1;
    *cp = -phi[2];
}
