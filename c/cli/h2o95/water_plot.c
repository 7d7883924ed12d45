/* Choosing the axes of a picture over a set of states, and drawing its curves or map. */
#include "cli/h2o95/water_plot.h"

#include "cli/common/report.h"
#include "cli/system/allocate.h"

#include <math.h>
#include <stdlib.h>

enum {
    MAX_FAMILY = 8 /* curves in a panel; beyond that a map is clearer */
};

/* One of the two inputs, and the distance in the set between its successive values. */
typedef struct {
    int id;
    size_t n, stride;
} axis;

bool water_plot_check(const asked_states *set, size_t n_panels, failure *why)
{
    if (set->n > PLOT_MAX_STATES)
        return fail_at(why, "--plot", 0,
                       "%zu states are more than the limit of %d for a picture; take larger steps", set->n,
                       PLOT_MAX_STATES);
    if (n_panels == 0 || n_panels > PLOT_MAX_PANELS)
        return fail_at(why, "--plot", 0, "a picture holds 1 to %d properties; choose them with --props",
                       PLOT_MAX_PANELS);
    return true;
}

double *water_plot_values(const asked_states *set, const h2o95_options *options, side which, int id)
{
    double *values = allocate(set->n, sizeof *values);
    water_block water;
    water_open(&water, set, options, &(selection){{id}, 1});
    for (size_t i = 0; i < set->n; i++) {
        water_seek(&water, i);
        values[i] = water_value(&water, i, which, id);
    }
    water_close(&water);
    return values;
}

void water_plot_label(const char *prefix, int id, char label[PLOT_LABEL_SIZE])
{
    const char *unit_text = h2o95_property_unit(id);
    supcrtne_print(label, PLOT_LABEL_SIZE, *unit_text ? "%s%s (%s)" : "%s%s%s", prefix,
                   h2o95_property_name(id), unit_text);
}

bool water_plot_is_plane(const asked_states *set)
{
    return set->is_grid && set->first.n > 1 && set->second.n > 1;
}

static axis first_axis(const asked_states *set)
{
    return (axis){set->first_id, set->first.n, 1};
}

static axis second_axis(const asked_states *set)
{
    return (axis){set->second_id, set->is_grid ? set->second.n : 1, set->first.n};
}

/* Samples, which lie on no line. */
static bool is_scattered(const asked_states *set)
{
    return !set->is_grid && !states_saturated(set);
}

/* Whether the first input goes one way throughout, so that a line may join the states. */
static bool is_in_order(const asked_states *set)
{
    bool rises = false, falls = false;
    double last = NAN;
    for (size_t i = 0; i < set->first.n; i++) {
        double value = states_input(set, i, first_axis(set).id);
        rises |= value > last;
        falls |= value < last;
        last = isnan(value) ? last : value;
    }
    return !(rises && falls);
}

static bool runs_along_second(const asked_states *set)
{
    return second_axis(set).n > first_axis(set).n;
}

static double coordinate(const asked_states *set, axis along, size_t k)
{
    return states_shown(set, along.id, states_input(set, k * along.stride, along.id));
}

static const char *symbol(const asked_states *set, int id)
{
    return report_unit(states_unit(set, id));
}

static void axis_label(const asked_states *set, axis along, char label[PLOT_LABEL_SIZE])
{
    supcrtne_print(label, PLOT_LABEL_SIZE, "%s (%s)%s", h2o95_property_name(along.id), symbol(set, along.id),
                   states_saturated(set) ? ", at saturation" : "");
}

/* An axis is logarithmic if its values are spread that way, as 0.1,1,10,100bar are. */
static bool is_logarithmic(const asked_states *set, axis along)
{
    double low = coordinate(set, along, 0), middle = coordinate(set, along, along.n / 2);
    double high = coordinate(set, along, along.n - 1);
    return (along.id == H2O95_P || along.id == H2O95_RHO) && low > 0 && high > 100 * low &&
           middle < 0.25 * high;
}

static void name_value(const asked_states *set, axis along, size_t k, char label[PLOT_LABEL_SIZE])
{
    supcrtne_print(label, PLOT_LABEL_SIZE, "%.7g %s", coordinate(set, along, k), symbol(set, along.id));
}

void water_plot_panel(plot *picture, const asked_states *set, const char *title, const char *y_label,
                      bool log_y)
{
    axis along = runs_along_second(set) ? second_axis(set) : first_axis(set);
    axis across = runs_along_second(set) ? first_axis(set) : second_axis(set);
    char x_label[2 * PLOT_LABEL_SIZE], fixed[PLOT_LABEL_SIZE];
    axis_label(set, along, x_label);
    if (set->is_grid && across.n == 1) {
        name_value(set, across, 0, fixed);
        supcrtne_append(x_label, sizeof x_label, ", ", "at %s", fixed);
    }
    plot_panel(picture, title, x_label, y_label,
               (is_logarithmic(set, along) ? PLOT_LOG_X : 0) | (log_y ? PLOT_LOG_Y : 0));
}

void water_plot_curves(plot *picture, const asked_states *set, const char *name, plot_style style,
                       const double *values)
{
    axis along = runs_along_second(set) ? second_axis(set) : first_axis(set);
    axis across = runs_along_second(set) ? first_axis(set) : second_axis(set);
    bool scattered = is_scattered(set) || (!set->is_grid && !is_in_order(set));
    for (size_t j = 0; j < across.n; j++) {
        char member[PLOT_LABEL_SIZE];
        if (across.n > 1)
            name_value(set, across, j, member);
        plot_series(picture, across.n > 1 ? member : name, scattered ? PLOT_POINTS : style);
        for (size_t k = 0; k < along.n; k++)
            plot_point(picture, coordinate(set, along, k), values[k * along.stride + j * across.stride]);
    }
}

/* Samples against the first input, coloured by the second. */
static void add_samples(plot *picture, const asked_states *set, const double *values)
{
    axis along = first_axis(set), colour = {second_axis(set).id, set->n, 1};
    char label[PLOT_LABEL_SIZE];
    axis_label(set, colour, label);
    plot_coloured_series(picture, label);
    for (size_t k = 0; k < set->n; k++)
        plot_coloured_point(picture, coordinate(set, along, k), values[k], coordinate(set, colour, k));
}

void water_plot_map(plot *picture, const asked_states *set, const h2o95_options *options, const char *title,
                    const char *z_label, bool is_change, const double *values)
{
    axis across = first_axis(set), up = second_axis(set);
    double *x = allocate(across.n + up.n + set->n, sizeof *x), *y = x + across.n, *z = y + up.n;
    for (size_t i = 0; i < across.n; i++)
        x[i] = coordinate(set, across, i);
    for (size_t j = 0; j < up.n; j++)
        y[j] = coordinate(set, up, j);
    for (size_t k = 0; k < set->n; k++)
        z[k % across.n * up.n + k / across.n] = values[k];
    char x_label[PLOT_LABEL_SIZE], y_label[PLOT_LABEL_SIZE];
    axis_label(set, across, x_label);
    axis_label(set, up, y_label);
    plot_panel(picture, title, x_label, y_label, is_logarithmic(set, up) ? PLOT_LOG_Y : 0);
    plot_map(picture, z_label, is_change, x, across.n, y, up.n, z);
    if (across.id == H2O95_T && up.id == H2O95_P)
        report_saturation_curve(picture, options, set->T_unit, set->P_unit);
    free(x);
}

static bool spans_decades(const double *values, size_t n)
{
    double low = INFINITY, high = 0;
    for (size_t i = 0; i < n; i++)
        if (isfinite(values[i])) {
            low = fmin(low, values[i]);
            high = fmax(high, values[i]);
        }
    return low > 0 && high > 30 * low;
}

/* These diverge at the critical point or span decades, and their other values would vanish on a linear axis.
 */
static bool suits_logarithm(int id)
{
    return id == H2O95_CP || id == H2O95_KAPPA || id == H2O95_VISCOSITY || id == H2O95_VOLUME ||
           id == H2O95_P || id == H2O95_FUGACITY || id == H2O95_BORN_Q;
}

static void add_property(plot *picture, const asked_states *set, const h2o95_options *options, int id,
                         bool both_phases)
{
    char label[PLOT_LABEL_SIZE];
    water_plot_label("", id, label);
    const char *title = h2o95_property_meaning(id);
    double *values = water_plot_values(set, options, both_phases ? SIDE_LIQUID : SIDE_ASKED, id);
    double *vapour = both_phases ? water_plot_values(set, options, SIDE_VAPOUR, id) : NULL;
    if (water_plot_is_plane(set) && set->first.n > MAX_FAMILY && set->second.n > MAX_FAMILY) {
        water_plot_map(picture, set, options, title, label, false, values);
    } else {
        water_plot_panel(picture, set, title, label, suits_logarithm(id) && spans_decades(values, set->n));
        if (is_scattered(set))
            add_samples(picture, set, values);
        else
            water_plot_curves(picture, set, vapour ? "liquid" : NULL, PLOT_LINE, values);
        if (vapour)
            water_plot_curves(picture, set, "vapour", PLOT_LINE, vapour);
    }
    free(values);
    free(vapour);
}

plot *water_plot_properties(const asked_states *set, const h2o95_options *options, const selection *drawn,
                            bool both_phases, const provenance *models)
{
    plot *picture = report_new_plot(h2o95_option_name("fluid", options->fluid), models);
    for (size_t i = 0; i < drawn->n; i++)
        add_property(picture, set, options, drawn->ids[i], both_phases && !property_of_curve(drawn->ids[i]));
    return picture;
}
