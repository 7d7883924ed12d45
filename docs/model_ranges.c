/* Draws the map of docs/models.md from the ranges that the library itself reports. */
#include "cli/report/plot.h"
#include "h2o95.h"

#include <math.h>
#include <stdio.h>

#define LEAST_P 0.1 /* MPa: the foot of the map */

static void draw_box(plot *picture, double T_min, double T_max, double P_min, double P_max)
{
    const double T[] = {T_min, T_max, T_max, T_min, T_min};
    for (int i = 0; i < 5; i++)
        plot_point(picture, T[i], i == 2 || i == 3 ? P_max : fmax(P_min, LEAST_P));
}

static void draw_phase_boundaries(plot *picture)
{
    plot_series(picture, "melting and boiling", PLOT_GUIDE);
    for (int boiling = 0; boiling < 2; boiling++) {
        for (int i = 0; i <= 107; i++) {
            double P = LEAST_P * pow(10, i / 20.0), T = NAN;
            h2o95_state liquid;
            if (!boiling)
                h2o95_melting_temperature(P, &T, NULL);
            else if (h2o95_calscp(NULL, P, &liquid, NULL) == H2O95_OK)
                T = liquid.value[H2O95_T];
            plot_point(picture, T, P);
        }
    }
}

static void start_panel(plot *picture, const char *title)
{
    plot_panel(picture, title, "T (K)", "P (MPa)", PLOT_LOG_X | PLOT_LOG_Y);
    plot_range(picture, 70, 7000, LEAST_P, 2e5);
}

static void draw_published(plot *picture, const char *name, const h2o95_model_info *info)
{
    plot_series(picture, name, PLOT_LINE);
    draw_box(picture, info->T_valid_min, info->T_valid_max, info->P_valid_min, info->P_valid_max);
}

int main(int argc, char **argv)
{
    plot *picture = plot_new("Ranges of the equations of state", "h2o95 " H2O95_VERSION);
    h2o95_model_info info;
    for (h2o95_options options = {0}; h2o95_model(&options, &info) == H2O95_OK; options.eos++) {
        start_panel(picture, h2o95_option_name("eos", options.eos));
        draw_published(picture, "valid", &info);
        plot_series(picture, "flagged", PLOT_DASHED);
        draw_box(picture, info.T_min, info.T_max, info.P_min, info.P_max);
        draw_phase_boundaries(picture);
    }
    start_panel(picture, "gp1997, other fluids: valid");
    for (h2o95_options options = {.eos = H2O95_EOS_GP1997, .fluid = H2O95_FLUID_CO2};
         h2o95_model(&options, &info) == H2O95_OK; options.fluid++)
        draw_published(picture, h2o95_option_name("fluid", options.fluid), &info);

    failure why = {.cause = "give the path of the picture, and install gnuplot"};
    bool drawn = false;
    if (argc != 2 || !plot_write(picture, argv[1], &drawn, &why) || !drawn)
        fprintf(stderr, "model_ranges: %s\n", why.cause);
    plot_free(picture);
    return drawn ? 0 : 1;
}
