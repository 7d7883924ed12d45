/* The few substances that have a model of their own, and which records stand for them. */
#ifndef REACTION_SPECIES_SPECIAL_H
#define REACTION_SPECIES_SPECIAL_H

#include "h2o95.h"
#include "reaction/species/species.h"

/* What a record stands for, in whatever case and with whatever mark of state its name is written. stem is
 * that of its name. */
species_special supcrtne_special_recognise(const species *s, const char *stem);

/* The one spelling by which SUPCRT92 knows it. */
const char *supcrtne_special_name(species_special special);

/* SUPCRT's record of steam, as a row of a CSV database. It stays an ideal gas there, as in CHNOSZ, and its
 * vapour pressure is 18 % low at 25 C. */
bool supcrtne_special_is_plain_steam(const species *s);

#endif
