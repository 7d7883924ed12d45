/* The parts of a species' name: "Fe(Ox)+,AQ" has the body "Fe(Ox)", the charge +1 and the state aqueous. */
#ifndef REACTION_SPECIES_NAME_H
#define REACTION_SPECIES_NAME_H

#include "reaction/species/species.h"

enum {
    NAME_MAX_BYTES = 1000, /* the readers refuse more */
    NAME_STEM_SIZE = NAME_MAX_BYTES + 16
};

typedef struct name_parts {
    size_t body;     /* the length of the name without charge and state */
    size_t stated;   /* the length without the state alone */
    bool has_charge; /* it ends in +, -2, ++ or the like */
    int charge;
    unsigned kinds; /* KIND_BITs that its state, such as ",aq" or "(g)", allows; 0 if it has none */
} name_parts;

name_parts supcrtne_name_split(const char *name);

/* What all spellings of a name share: the body in lower case, and the charge as a sign and digits. */
void supcrtne_name_stem(const char *name, char stem[NAME_STEM_SIZE]);
void supcrtne_name_stem_of_parts(const char *name, const name_parts *parts, char stem[NAME_STEM_SIZE]);

#endif
