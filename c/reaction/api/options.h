/* What the other routines of supcrtne.h ask of the models, beside supcrtne_options_model. */
#ifndef REACTION_API_OPTIONS_H
#define REACTION_API_OPTIONS_H

#include "reaction/thermo/thermo_model.h"
#include "supcrtne.h"
#include "text/failure.h"

/* Whether they name a water or a dielectric model, which then overrides a database's label. */
bool supcrtne_options_name_dielectric(const supcrtne_options *options);

/* As supcrtne_options_model, but with the dielectric model of a database's label, unless the options name
 * one. db may be NULL. */
bool supcrtne_options_model_for(const supcrtne_options *options, const supcrtne_db *db, thermo_model *model,
                                failure *why);

/* The same for reactions, whose databases must agree, and whose species must suit the water. */
bool supcrtne_options_model_for_all(const supcrtne_options *options, size_t n_reactions,
                                    const supcrtne_reaction *const *reactions, thermo_model *model,
                                    failure *why);

/* The same with no copy, where the options or the database hold that very model; otherwise it is made in
 * *made. NULL after a failure. */
const thermo_model *supcrtne_options_model_at_hand(const supcrtne_options *options, size_t n_reactions,
                                                   const supcrtne_reaction *const *reactions,
                                                   thermo_model *made, failure *why);

/* Fails with SUPCRTNE_BAD_OPTIONS if the equation of state has no saturation curve. */
bool supcrtne_model_has_saturation(const thermo_model *model, failure *why);

#endif
