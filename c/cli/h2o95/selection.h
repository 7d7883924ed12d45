/* The properties that a run shows. */
#ifndef CLI_H2O95_SELECTION_H
#define CLI_H2O95_SELECTION_H

#include "cli/h2o95/states.h"

typedef struct {
    int ids[H2O95_STATE_CAPACITY];
    size_t n;
} selection;

/* Adds those that a list of names, or "all", stands for. Each is held once. A failure is bad usage. */
bool selection_parse(selection *chosen, const char *names, const asked_states *set,
                     const h2o95_options *options, failure *why);

void selection_add(selection *chosen, int id);
bool selection_has(const selection *chosen, int id);
bool selection_has_transport(const selection *chosen);

/* The model, beside the equation of state, on which a property depends. */
typedef enum {
    COMPANION_NONE,
    COMPANION_DIELECTRIC,
    COMPANION_TRANSPORT,
    COMPANION_SCALE
} companion;

companion property_companion(int id);

/* Whether it belongs to the saturation curve, and so is the same in both phases. */
bool property_of_curve(int id);

/* Whether the id is that of a number, and not of the phase or the flags. */
bool property_is_number(int id);

#endif
