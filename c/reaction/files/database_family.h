/* Whether a file's records are SUPCRT92's, in calories, or SUPCRTBL's, in kilojoules, where no title tells.
 */
#ifndef REACTION_FILES_DATABASE_FAMILY_H
#define REACTION_FILES_DATABASE_FAMILY_H

#include "reaction/species/species.h"
#include "text/text.h"

#define FAMILY_UNDECIDED                                                                                     \
    "nothing tells whether the records are in SUPCRT92's calories or SUPCRTBL's kilojoules"

/* How many records speak for each family. Start with zeros. */
typedef struct {
    size_t by_layout[2]; /* minerals and gases */
    size_t by_unit[2];   /* solutes */
    size_t solutes;      /* those that have a G */
} family_votes;

/* Adds the records of one section, from line index at up to end. energy is the joules in the section's unit,
 * or 0 if the file does not state it. */
void supcrtne_family_count_votes(family_votes *votes, const text_file *file, size_t at, size_t end,
                                 int section, double energy);

/* False if the votes leave a doubt. */
bool supcrtne_family_decide(const family_votes *votes, species_family *family);

#endif
