/* A map made smooth: its values between the computed states, its colour scale and its contours. */
#ifndef CLI_REPORT_PLOT_MAP_H
#define CLI_REPORT_PLOT_MAP_H

#include "cli/report/plot_parts.h"

enum {
    RASTER_ACROSS = 360,
    RASTER_UP = 270,
    MAX_LEVELS = 16
};

typedef struct {
    double low, high; /* NaN if there are no values */
    bool logarithmic, clipped;
} colour_scale;

/* Of n values, which may be NaN. A change gets a scale that is even about zero. */
colour_scale plot_colour_scale(const double *values, size_t n, bool is_change);

/* Round values within the scale. Returns how many. */
size_t plot_levels(colour_scale scale, double levels[MAX_LEVELS]);

/* Pixels that cover a panel evenly, row by row from its lower left corner. */
typedef struct {
    double z[RASTER_UP][RASTER_ACROSS];
    signed char side[RASTER_UP][RASTER_ACROSS]; /* of the panel's guide: 1 above, -1 below, 0 above its end */
    bool is_sure[RASTER_UP][RASTER_ACROSS];     /* it lies among computed states */
} raster;

/* Cubic in the panel's own axes, but never across its guide, where water boils and values jump. The caller
 * frees it. */
raster *plot_raster(const plot_frame *panel, colour_scale scale);

/* The pieces of one contour as pairs of ends, in fractions of the panel. The caller frees them. */
plot_xy *plot_contour(const raster *pixels, double level, size_t *n_ends);

#endif
