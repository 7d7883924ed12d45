/* What is withheld from a state of water, and its note. */
#include "h2o95.h"
#include "library/scenario.h"

#include <math.h>

SCENARIO(water_state)
{
    const int props[] = {H2O95_RHO, H2O95_VISCOSITY}, unknown = -1;
    const double P[] = {1500, 1501, NAN};
    double out[] = {1, 2, 3, 4, 5, 6};
    supcrtne_water_withhold(3, P, 2, props, out);
    supcrtne_water_withhold(3, NULL, 2, props, out);
    EXPECT(out[1] == 2 && out[3] == 4 && isnan(out[4]) && out[5] == 6);

    const h2o95_options water = {0};
    TEXT_STEP("no value for viscosity", supcrtne_water_state_note, &water, H2O95_T, H2O95_P, H2O95_OK, 0, 900,
              1501, 2, props, out + 3);
    TEXT_STEP("(647.096 K and 22.064 MPa)", supcrtne_water_state_note, NULL, H2O95_T, -1, H2O95_OUT_OF_RANGE,
              0, 700, NAN, 2, props, out);
    TEXT_STEP("the enthalpy or entropy is missing", supcrtne_water_state_note, NULL, H2O95_ENTHALPY, H2O95_P,
              H2O95_BAD_INPUT, 0, NAN, 1, 2, props, out);
    TEXT_STEP("unknown", supcrtne_water_state_note, NULL, H2O95_T, H2O95_P, H2O95_OK, 0, 300, 1, 1, &unknown,
              out + 4);
    TEXT_STEP("NULL", supcrtne_water_state_note, NULL, H2O95_T, H2O95_P, H2O95_OK, 0, 300, 1, 2, NULL, NULL);
}
