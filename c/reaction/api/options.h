/* What the other routines of supcrtne.h ask of the models, beside supcrtne_options_model. */
#ifndef REACTION_API_OPTIONS_H
#define REACTION_API_OPTIONS_H

#include "reaction/thermo/thermo_model.h"
#include "text/failure.h"

/* Fails with SUPCRTNE_BAD_OPTIONS if the equation of state has no saturation curve. */
bool supcrtne_model_has_saturation(const thermo_model *model, failure *why);

#endif
