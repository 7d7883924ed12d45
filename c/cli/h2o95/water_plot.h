/* Pictures of values over a set of states: curves, families of curves, or maps. */
#ifndef CLI_H2O95_WATER_PLOT_H
#define CLI_H2O95_WATER_PLOT_H

#include "cli/h2o95/water_block.h"
#include "cli/report/plot.h"

enum {
    PLOT_MAX_STATES = 1000000,
    PLOT_MAX_PANELS = 12,
    PLOT_LABEL_SIZE = 128
};

/* Refuses a picture of too many states or panels; that is bad usage. */
bool water_plot_check(const asked_states *set, size_t n_panels, failure *why);

/* A property at every state, as an array that the caller frees. */
double *water_plot_values(const asked_states *set, const h2o95_options *options, side which, int id);

/* "rho (kg/m3)", after a prefix. */
void water_plot_label(const char *prefix, int id, char label[PLOT_LABEL_SIZE]);

/* Whether both inputs vary over a grid. */
bool water_plot_is_plane(const asked_states *set);

/* Starts a panel against the input that varies; with two, against the one with more values. */
void water_plot_panel(plot *picture, const asked_states *set, const char *title, const char *y_label,
                      bool log_y);

/* Adds a curve of values, one for each state, to that panel. On a plane it adds a family of curves. */
void water_plot_curves(plot *picture, const asked_states *set, const char *name, plot_style style,
                       const double *values);

/* Starts a panel with a map of a plane. */
void water_plot_map(plot *picture, const asked_states *set, const h2o95_options *options, const char *title,
                    const char *z_label, bool is_change, const double *values);

/* The properties of one model. both_phases draws liquid and vapour along saturation. */
plot *water_plot_properties(const asked_states *set, const h2o95_options *options, const selection *drawn,
                            bool both_phases, const provenance *models);

#endif
