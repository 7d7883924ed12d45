/* The names of LLNL's databases. */
#ifndef REACTION_EXPORT_LLNL_NAMES_H
#define REACTION_EXPORT_LLNL_NAMES_H

#include "reaction/species/formula.h"
#include "reaction/species/name.h"

enum {
    SPELLING_SIZE = NAME_MAX_BYTES + FORMULA_SIZE
};

/* Respells a name that comes without its charge and state. */
void supcrtne_export_llnl_body(const species *s, char body[SPELLING_SIZE]);

/* The anions of organic acids are written without their charge. */
bool supcrtne_export_llnl_omits_charge(const species *s, const char *body);

#endif
