/* Opening, ending and drawing a subcommand's result, with the messages that go with each. */
#include "cli/common/report.h"

#include "cli/common/message.h"

#include <math.h>
#include <stdlib.h>

int report_begin(report *result, const arguments *args, const table_column *columns, size_t n_columns,
                 const provenance *models)
{
    failure why;
    *result = (report){output_open(args->output_path, &why), NULL};
    if (!result->out)
        return message_failure(&why);
    if (args->format == TABLE_CSV && models) {
        char *line = provenance_line(models);
        fprintf(stderr, "%s\n", line);
        free(line);
    }
    result->table = table_begin(output_stream(result->out), args->format, columns, n_columns, models);
    return STATUS_DONE;
}

int report_end(report *result)
{
    failure why;
    progress_end();
    table_end(result->table);
    bool done = output_close(result->out, &why);
    *result = (report){0};
    return done ? STATUS_DONE : message_failure(&why);
}

void report_discard(report *result)
{
    table_end(result->table);
    output_discard(result->out);
    *result = (report){0};
}

plot *report_new_plot(const char *title, const provenance *models)
{
    char *line = provenance_line(models);
    plot *picture = plot_new(title, line);
    free(line);
    return picture;
}

void report_saturation_curve(plot *picture, const h2o95_options *options, unit T_unit, unit P_unit)
{
    enum {
        STEPS = 200
    };
    h2o95_model_info info;
    if (h2o95_model(options, &info) != H2O95_OK || !isfinite(info.T_critical))
        return;
    plot_series(picture, "saturation curve", PLOT_GUIDE);
    for (int i = STEPS; i >= 0; i--) {
        double T = info.T_critical * (1 - 0.6 * i / STEPS), P;
        if (h2o95_saturation_pressure(options, T, &P) == H2O95_OK)
            plot_point(picture, unit_convert(T, UNIT_K, T_unit), unit_convert(P, UNIT_MPA, P_unit));
    }
}

const char *report_unit(unit which)
{
    return which == UNIT_C ? "\u00B0C" : which == UNIT_F ? "\u00B0F" : unit_name(which);
}

int report_plot(const arguments *args, plot *picture)
{
    failure why;
    bool drawn = true;
    if (picture && argument(args, "title"))
        plot_retitle(picture, argument(args, "title"));
    bool done = !picture || !args->plot_path || plot_write(picture, args->plot_path, &drawn, &why);
    plot_free(picture);
    if (done && !drawn)
        message("gnuplot was not found, so %s was not drawn; its data and script are in %s.dat and %s.gp",
                args->plot_path, args->plot_path, args->plot_path);
    return done ? STATUS_DONE : message_failure(&why);
}
