/* Water models as users name them, and as results describe them. */
#ifndef CLI_COMMON_MODEL_FLAGS_H
#define CLI_COMMON_MODEL_FLAGS_H

#include "cli/common/arguments.h"
#include "text/failure.h"

/* h2o95_options_set, with a failure at place that lists the choices. */
bool models_set(h2o95_options *options, const char *key, const char *value, const char *place, failure *why);

/* The two sides of a comparison. --old starts from legacy, and --new from the common flags. A variant stays
 * only with its own equation of state. A failure is bad usage. */
bool models_pair(const arguments *args, h2o95_options *old, h2o95_options *new, failure *why);

/* The program, and eos, dielectric, scale, and the fluid and variants if they are not the default. */
provenance models_provenance(const h2o95_options *options);

/* "iapws95 + fernandez97", with any variant, and with the scale if it is not the default. */
enum {
    MODELS_NAME_SIZE = 96
};
void models_name(const h2o95_options *options, char name[MODELS_NAME_SIZE]);

/* Adds to the text in note, after "; ", a phrase for a failed status, or else for each of the H2O95_FLAG_
 * bits. Mask out the flags of properties that are not shown. */
enum {
    NOTE_SIZE = 1024
};
void models_note(const h2o95_options *options, int status, int flags, double P_MPa, char note[NOTE_SIZE]);

#endif
