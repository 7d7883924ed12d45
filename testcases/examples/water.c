/* One state, then saturation, from C:
 *     cc water.c $(pkg-config --cflags --libs h2o95) */
#include <h2o95.h>
#include <stdio.h>

static int complain(int status)
{
    fprintf(stderr, "%s\n", h2o95_status_text(status));
    return 1;
}

int main(void)
{
    h2o95_state water, liquid, vapour;
    int status = h2o95_calpre(NULL, 298.15, 0.1, &water);
    if (status != H2O95_OK)
        return complain(status);
    printf("25 C, 1 bar: density %.2f kg/m3, dielectric constant %.1f\n", water.value[H2O95_RHO],
           water.value[H2O95_EPS]);

    status = h2o95_calsct(NULL, 450, &liquid, &vapour);
    if (status != H2O95_OK)
        return complain(status);
    printf("450 K: boils at %.6f MPa, liquid %.3f kg/m3, vapour %.5f kg/m3\n", liquid.value[H2O95_P],
           liquid.value[H2O95_RHO], vapour.value[H2O95_RHO]);
    return 0;
}
