/* Two sets of models at the same states, and the change between them. */
#ifndef CLI_H2O95_COMPARE_SIDES_H
#define CLI_H2O95_COMPARE_SIDES_H

#include "cli/h2o95/water_block.h"
#include "cli/report/plot.h"

/* MODEL_BETWEEN is the old models with the new equation of state. A property depends on at most one other
 * model, so that splits its change in two. */
enum {
    MODEL_OLD,
    MODEL_BETWEEN,
    MODEL_NEW,
    MODEL_COUNT
};

typedef struct {
    asked_states set;
    h2o95_options options[MODEL_COUNT];
    char old_name[MODELS_NAME_SIZE], new_name[MODELS_NAME_SIZE];
    provenance models;
} water_comparison;

typedef enum {
    PART_OLD,
    PART_NEW,
    PART_CHANGE,
    PART_PERCENT,
    PART_EOS,
    PART_DIELECTRIC,
    PART_TRANSPORT,
    PART_SCALE,
    PART_COUNT
} part;

/* From a property's value under each of the models. */
void compare_parts(int id, const double value[MODEL_COUNT], double parts[PART_COUNT]);

/* The part that is not the equation of state's: PART_DIELECTRIC, PART_TRANSPORT or PART_SCALE. */
part compare_other_part(int id);

/* A property that is counted from an arbitrary zero, or passes through it, has no telling percentage. */
bool compare_has_percent(int id);

/* Why the two may differ at a state, or why one is missing. water holds a block for each of the models. */
void compare_note(const water_block water[MODEL_COUNT], size_t index, const selection *shown,
                  char note[NOTE_SIZE]);

/* The comparison as a table, and as a picture. The first returns an exit status, and has printed any error.
 */
int compare_write_table(const arguments *args, const water_comparison *sides, const selection *shown);
plot *compare_plot(const water_comparison *sides, const selection *drawn);

#endif
