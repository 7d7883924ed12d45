/* The picture of a comparison. A panel a property: a map of the change over a plane, or else curves of the
 * change and its parts. */
#include "cli/common/report.h"
#include "cli/h2o95/compare_sides.h"
#include "cli/h2o95/water_plot.h"

#include <math.h>
#include <stdlib.h>

/* Overwrites the three models' values with the whole change, the equation of state's part, and the rest. */
static void turn_into_changes(int id, double *values[MODEL_COUNT], size_t n)
{
    for (size_t i = 0; i < n; i++) {
        double value[MODEL_COUNT] = {values[0][i], values[1][i], values[2][i]}, parts[PART_COUNT];
        compare_parts(id, value, parts);
        double factor = compare_has_percent(id) ? 100 / fabs(parts[PART_OLD]) : 1;
        values[0][i] = factor * parts[PART_CHANGE];
        values[1][i] = factor * parts[PART_EOS];
        values[2][i] = factor * parts[compare_other_part(id)];
    }
}

static void add_property(plot *picture, const water_comparison *sides, int id)
{
    const asked_states *set = &sides->set;
    double *values[MODEL_COUNT];
    for (int model = 0; model < MODEL_COUNT; model++)
        values[model] = water_plot_values(set, &sides->options[model], SIDE_ASKED, id);
    turn_into_changes(id, values, set->n);
    char label[PLOT_LABEL_SIZE];
    water_plot_label("change in ", id, label);
    if (compare_has_percent(id))
        supcrtne_print(label, sizeof label, "change in %s (%%)", h2o95_property_name(id));
    companion other = property_companion(id);
    if (water_plot_is_plane(set)) {
        water_plot_map(picture, set, &sides->options[MODEL_NEW], h2o95_property_meaning(id), label, true,
                       values[0]);
    } else {
        bool split =
            other == COMPANION_DIELECTRIC || other == COMPANION_TRANSPORT ||
            (other == COMPANION_SCALE && sides->options[MODEL_OLD].scale != sides->options[MODEL_NEW].scale);
        water_plot_panel(picture, set, h2o95_property_meaning(id), label, false);
        water_plot_curves(picture, set, split ? "whole" : NULL, PLOT_LINE, values[0]);
        if (split) {
            water_plot_curves(picture, set, "eos", PLOT_DASHED, values[1]);
            water_plot_curves(picture, set,
                              other == COMPANION_DIELECTRIC ? "dielectric"
                              : other == COMPANION_SCALE    ? "scale"
                                                            : "transport",
                              PLOT_DASHED, values[2]);
        }
    }
    for (int model = 0; model < MODEL_COUNT; model++)
        free(values[model]);
}

plot *compare_plot(const water_comparison *sides, const selection *drawn)
{
    const asked_states *set = &sides->set;
    const char *title = !states_saturated(set)             ? "Water: new less old"
                        : set->phase == H2O95_PHASE_VAPOUR ? "Saturated vapour: new less old"
                                                           : "Saturated liquid: new less old";
    plot *picture = report_new_plot(title, &sides->models);
    for (size_t i = 0; i < drawn->n; i++)
        add_property(picture, sides, drawn->ids[i]);
    return picture;
}
