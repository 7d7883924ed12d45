/* The fluid inclusions that the flags of `isochore` ask for, and the points wanted on their isochores. */
#ifndef CLI_H2O95_INCLUSIONS_H
#define CLI_H2O95_INCLUSIONS_H

#include "cli/common/command.h"
#include "cli/common/values.h"
#include "cli/h2o95/state_sheet.h"

typedef struct {
    const char *id; /* NULL if the inclusions have none */
    double Th;
    int phase;   /* H2O95_PHASE_LIQUID or _VAPOUR; H2O95_PHASE_STABLE if its cell is empty */
    double T, P; /* what is known of the point; NaN otherwise */
} inclusion_point;

typedef struct {
    value_list Th, T, P; /* from the flags */
    state_sheet *sheet;  /* of --from, or NULL */
    int phase, *phases;  /* from --to, and for each row of the file */
    size_t n_inclusions, points_each;
    unit T_unit, P_unit;
} inclusion_set;

/* Returns an exit status, and has printed any error; free the set either way. */
int inclusions_from_arguments(const arguments *args, inclusion_set *set);
void inclusions_free(inclusion_set *set);

/* The points run through one inclusion after another. An id lasts until a point of another is asked for. */
inclusion_point inclusions_point(const inclusion_set *set, size_t index);

/* With neither T nor P, it is the state at homogenisation. Returns an H2O95_ status. */
int inclusions_state(const h2o95_options *options, const inclusion_point *point, h2o95_state *state);

#endif
