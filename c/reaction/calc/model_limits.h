/* The limits that come with the models of CSV databases, beyond those of SUPCRT's records. */
#ifndef REACTION_CALC_MODEL_LIMITS_H
#define REACTION_CALC_MODEL_LIMITS_H

#include "reaction/calc/reaction.h"
#include "reaction/thermo/thermo_model.h"

/* Bits of a row's remarks. */
enum {
    REMARK_BREAKS_DOWN = 1 << 28, /* above where a phase melts, boils or decomposes */
    REMARK_LOW_FORM = 1 << 29     /* a Berman mineral is its low form, above its transition */
};

/* The species of a reaction that reach each limit first; NULL for none. */
typedef struct model_limits {
    const species *breaks_down, *low_form;
} model_limits;

model_limits supcrtne_model_limits_of(const reaction *r);

/* Adds the words for those remarks to a note. */
void supcrtne_model_limits_note(const model_limits *limits, unsigned remarks, char *note, size_t size);

/* Refuses a reaction with a row of the model DEW in any other water, as SUPCRTNE_BAD_OPTIONS. */
bool supcrtne_model_limits_check_water(const reaction *r, const thermo_model *model, failure *why);

#endif
