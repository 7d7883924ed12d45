/* Reactions under old water and new, with the change split by its causes. */
#ifndef CLI_SUPCRTNE_COMPARISON_H
#define CLI_SUPCRTNE_COMPARISON_H

#include "cli/common/model_flags.h"
#include "cli/supcrtne/job.h"
#include "reaction/calc/probe.h"
#include "reaction/calc/univariant.h"

/* From old to new, one model changes at a time: the equation of state, the dielectric model, the scale. */
enum {
    STAGE_OLD,
    STAGE_EOS,
    STAGE_DIELECTRIC,
    STAGE_NEW,
    N_STAGES
};

typedef enum part {
    PART_OLD,
    PART_NEW,
    PART_CHANGE,
    PART_EOS,
    PART_DIELECTRIC,
    PART_SCALE,
    N_PARTS
} part;

/* A univariant run follows the new curve, and has the other stages at its states. */
typedef struct comparison {
    const job *work;
    thermo_model models[N_STAGES];
    bool repeats[N_STAGES]; /* a stage that is the same as the next one is not computed */
    sweep *sweeps[N_STAGES];
    probe probes[N_STAGES];
    univariant *old_curve;
    row_rules rules[N_STAGES];
    reaction_row rows[N_STAGES];
    double old_root;   /* the one nearest to the new, or NaN */
    bool new_is_named; /* by --new, which --dielectric does not override */
    bool failed;       /* memory has run out */
} comparison;

/* Returns an exit status, and has printed any error. comparison_free is needed either way. */
int comparison_init(comparison *sides, const job *work, const h2o95_options *old, const h2o95_options *new,
                    mineral_variant variant);
void comparison_free(comparison *sides);

void comparison_start(comparison *sides, size_t reaction_index);

/* Moves to the next row. Returns false after the last. */
bool comparison_next(comparison *sides);

/* Of the present row. */
void comparison_parts(const comparison *sides, int property, double parts[N_PARTS]);
void comparison_note(const comparison *sides, char note[NOTE_SIZE]);

#endif
