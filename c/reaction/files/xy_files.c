/* Writes SUPCRT92's plot files. A generic file holds one property of every reaction; KaleidaGraph's are a set
 * for each reaction. */
#include "reaction/files/xy_files.h"

#include "reaction/files/con_file.h"
#include "text/fields.h"
#include "text/memory.h"
#include "text/sink.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* A file, or a column of an .axy file. After the properties come the computed variables. */
enum {
    SERIES_D = N_PROPERTIES,
    SERIES_2,
    MAX_SERIES
};
static const char suffixes[] = "kghsvcd2";
static const char *const short_labels[] = {"T(degC)", "P(bars)", "D(g/cc)"};

typedef struct writer {
    const tab_run *run;
    const conditions *conditions;
    xy_format format;
    const char *letters; /* of the suffixes */
    size_t n_files;
    sink *streams[MAX_SERIES];
    sweep *sweep;
} writer;

static const char *letters_for(xy_format format, const conditions *c)
{
    if (c->layout == LAYOUT_UNIVARIANT)
        return "u";
    return c->layout == LAYOUT_GRID ? "kghsvcd" : format == XY_GENERIC ? suffixes : "a";
}

static char *file_name(xy_format format, const char *prefix, size_t number, char letter)
{
    return format == XY_GENERIC ? supcrtne_print_new("%s.%cxy", prefix, letter)
                                : supcrtne_print_new("%sR%02zu.%cxy", prefix, number, letter);
}

char *supcrtne_xy_first_name(xy_format format, const char *prefix, const conditions *c)
{
    return file_name(format, prefix, 1, letters_for(format, c)[0]);
}

static int column_of_series(const writer *w, size_t series)
{
    return series == SERIES_D && w->conditions->layout != LAYOUT_GRID ? 1 : 2;
}

static void put_label(const writer *w, sink *stream, size_t series)
{
    static const char *const labels[2][N_PROPERTIES] = {
        [FAMILY_SUPCRT92] = {"logK         ", "delG (cal)   ", "delH (cal)   ", "delS (cal/K) ",
                             "delV (cc)    ", "delCp (cal/K)"},
        [FAMILY_SUPCRTBL] = {"logK         ", "delG (kJ/mol)", "delH (kJ/mol)", "delS (J/mol/K",
                             "delV (J/bar) ", "delCp (J/mol/"}};
    if (series < N_PROPERTIES) {
        supcrtne_tab_heading(stream, w->run, labels[w->run->family][series]);
        return;
    }
    variable which = w->conditions->order[column_of_series(w, series)];
    supcrtne_sink_text(stream, w->format == XY_GENERIC ? supcrtne_con_label(which) : short_labels[which]);
}

/* These files have no caution, so what rests on missing data is in them only under the original minerals. */
static double property_value(const writer *w, const reaction_row *row, reaction_property property)
{
    unsigned shown = w->run->plan.model->minerals == MINERALS_ORIGINAL ? row->computed : row->known;
    return shown & property_bit(property) ? row->value[property] * supcrtne_tab_unit_factor(w->run, property)
                                          : NAN;
}

/* NaN where a file has nothing. */
static double series_value(const writer *w, const reaction_row *row, size_t series)
{
    if (series < N_PROPERTIES)
        return property_value(w, row, (reaction_property)series);
    return row->kind == ROW_VALUES ? supcrtne_tab_variable(w->conditions, row, column_of_series(w, series))
                                   : NAN;
}

static void put_pair(sink *stream, double x, double y)
{
    if (isnan(y))
        return;
    supcrtne_field_exponent(stream, x, 15, 7);
    supcrtne_field_exponent(stream, y, 15, 7);
    supcrtne_sink_char(stream, '\n');
}

/* KaleidaGraph files have 0 for nothing. */
static void put_cell(sink *stream, double value)
{
    supcrtne_field_exponent(stream, isnan(value) ? 0 : value, 16, 7);
}

static void put_generic_caption(const writer *w, size_t series, const reaction_row *row)
{
    const conditions *c = w->conditions;
    sink *stream = w->streams[series];
    supcrtne_sink_print(stream, "\n %s", supcrtne_con_label(c->order[0]));
    if (c->layout == LAYOUT_GRID) {
        field_line line;
        supcrtne_line_clear(&line);
        supcrtne_line_words(&line, 2, "=");
        supcrtne_line_fitted(&line, 13, 10, 4, row->at[c->order[0]]);
        supcrtne_line_write(&line, 1, stream);
        supcrtne_sink_print(stream, " ; %s", supcrtne_con_label(c->order[1]));
    }
    supcrtne_sink_text(stream, ", ");
    put_label(w, stream, series);
    supcrtne_sink_text(stream, "\n\n");
}

static void write_generic(const writer *w)
{
    const conditions *c = w->conditions;
    for (const reaction_row *row; (row = supcrtne_sweep_next(w->sweep));) {
        for (size_t series = 0; series < w->n_files; series++) {
            if (row->index % supcrtne_conditions_block_size(c) == 0)
                put_generic_caption(w, series, row);
            put_pair(w->streams[series], supcrtne_tab_variable(c, row, c->layout == LAYOUT_GRID),
                     series_value(w, row, series));
        }
    }
}

/* The sweep runs over the grid transposed, since a line holds one value of every block. */
static void write_kaleida_grid(const writer *w)
{
    const conditions *c = w->conditions;
    const char *first = short_labels[c->order[0]], *second = short_labels[c->order[1]];
    for (size_t series = 0; series < w->n_files; series++) {
        sink *stream = w->streams[series];
        supcrtne_sink_print(stream, "\n %c-%c grid: ", *first, *second);
        put_label(w, stream, series);
        supcrtne_sink_print(stream, "\n\n%s", second);
        for (size_t k = 0; k < c->first.n; k++) {
            supcrtne_sink_print(stream, "  %s =", first);
            supcrtne_field_exponent(stream, c->first.values[k], 11, 4);
        }
        supcrtne_sink_char(stream, '\n');
    }
    size_t column = 0;
    for (const reaction_row *row; (row = supcrtne_sweep_next(w->sweep));) {
        bool starts = column == 0, ends = ++column == c->first.n;
        column = ends ? 0 : column;
        for (size_t series = 0; series < w->n_files; series++) {
            if (starts)
                supcrtne_field_exponent(w->streams[series], supcrtne_tab_variable(c, row, 1), 14, 7);
            put_cell(w->streams[series], series_value(w, row, series));
            if (ends)
                supcrtne_sink_char(w->streams[series], '\n');
        }
    }
}

static void write_kaleida_path(const writer *w)
{
    static const size_t columns[MAX_SERIES] = {SERIES_D,   SERIES_2,   PROPERTY_LOG_K, PROPERTY_G,
                                               PROPERTY_H, PROPERTY_S, PROPERTY_CP,    PROPERTY_V};
    sink *stream = w->streams[0];
    supcrtne_sink_print(stream, "\n%s", short_labels[w->conditions->order[0]]);
    for (size_t k = 0; k < MAX_SERIES; k++) {
        supcrtne_sink_text(stream, "  ");
        put_label(w, stream, columns[k]);
    }
    supcrtne_sink_char(stream, '\n');
    for (const reaction_row *row; (row = supcrtne_sweep_next(w->sweep));) {
        supcrtne_field_exponent(stream, supcrtne_tab_variable(w->conditions, row, 0), 14, 7);
        for (size_t k = 0; k < MAX_SERIES; k++)
            put_cell(stream, series_value(w, row, columns[k]));
        supcrtne_sink_char(stream, '\n');
    }
}

/* A curve for each log K in turn, so each has a sweep of its own. Returns false if memory runs out. */
static bool write_generic_curves(const writer *w, size_t reaction_index)
{
    conditions one = *w->conditions;
    sweep_plan plan = w->run->plan;
    plan.conditions = &one;
    one.log_K.n = 1;
    bool done = true;
    for (size_t k = 0; done && k < w->conditions->log_K.n; k++, one.log_K.values++) {
        sweep *curve = supcrtne_sweep_new(&plan);
        if (!curve)
            return false;
        supcrtne_sink_text(w->streams[0], "\n LOG K = ");
        supcrtne_field_exponent(w->streams[0], one.log_K.values[0], 12, 5);
        supcrtne_sink_print(w->streams[0], " ; %s, %s = \n\n", supcrtne_con_label(one.order[0]),
                            supcrtne_con_label(one.order[1]));
        supcrtne_sweep_start(curve, reaction_index);
        for (const reaction_row *row; (row = supcrtne_sweep_next(curve));)
            put_pair(w->streams[0], row->at[one.order[0]], row->at[one.order[1]]);
        done = !supcrtne_sweep_failed(curve);
        supcrtne_sweep_free(curve);
    }
    return done;
}

/* roots holds a line of n_targets values for each rank of root, so that a second root gets a second line. */
static void put_root_lines(sink *stream, double first, double *roots, size_t n_ranks, size_t n_targets)
{
    for (size_t k = 0; k < n_ranks * n_targets; k++) {
        if (k % n_targets == 0)
            supcrtne_field_exponent(stream, first, 14, 7);
        put_cell(stream, roots[k]);
        roots[k] = 0;
        if ((k + 1) % n_targets == 0)
            supcrtne_sink_char(stream, '\n');
    }
}

/* Returns false if memory runs out. */
static bool write_kaleida_curves(const writer *w)
{
    const conditions *c = w->conditions;
    const char *first = short_labels[c->order[0]], *second = short_labels[c->order[1]];
    sink *stream = w->streams[0];
    size_t n_targets = c->log_K.n, capacity = 0;
    supcrtne_sink_print(stream, "\n %c-logK grid: %s\n\n%s", *first, second, first);
    for (size_t k = 0; k < n_targets; k++) {
        supcrtne_sink_print(stream, "  %c(logK =", *second);
        supcrtne_field_exponent(stream, c->log_K.values[k], 11, 4);
        supcrtne_sink_char(stream, ')');
    }
    supcrtne_sink_char(stream, '\n');
    double *roots = NULL;
    const reaction_row *row = supcrtne_sweep_next(w->sweep);
    for (size_t isopleth = 0; row; isopleth++) {
        size_t n_ranks = 0, start = isopleth * n_targets;
        for (size_t rank = 0, before = SIZE_MAX; row && row->index < start + n_targets;
             row = supcrtne_sweep_next(w->sweep)) {
            rank = row->index == before ? rank + 1 : 0;
            before = row->index;
            n_ranks += rank == n_ranks;
            if (!array_grow(&roots, &capacity, n_ranks * n_targets)) {
                free(roots);
                return false;
            }
            roots[rank * n_targets + row->index - start] = row->at[c->order[1]];
        }
        put_root_lines(stream, c->first.values[isopleth], roots, n_ranks, n_targets);
    }
    free(roots);
    return !supcrtne_sweep_failed(w->sweep);
}

static bool write_reaction(const writer *w, size_t index)
{
    for (size_t k = 0; k < w->n_files; k++) {
        supcrtne_sink_print(w->streams[k], "\n\n REACTION %2zu\n TITLE: ", index + 1);
        supcrtne_field_text(w->streams[k], w->run->plan.reactions->items[index].title, 80);
        supcrtne_sink_char(w->streams[k], '\n');
    }
    layout shape = w->conditions->layout;
    if (shape == LAYOUT_UNIVARIANT && w->format == XY_GENERIC)
        return write_generic_curves(w, index);
    supcrtne_sweep_start(w->sweep, index);
    if (shape == LAYOUT_UNIVARIANT)
        return write_kaleida_curves(w);
    if (w->format == XY_GENERIC)
        write_generic(w);
    else if (shape == LAYOUT_GRID)
        write_kaleida_grid(w);
    else
        write_kaleida_path(w);
    return !supcrtne_sweep_failed(w->sweep);
}

static bool open_files(writer *w, const char *prefix, size_t number, const xy_files *files, failure *why)
{
    if (number > 1)
        files->finish(files->context, w->n_files);
    for (size_t k = 0; k < w->n_files; k++) {
        char *name = file_name(w->format, prefix, number, w->letters[k]);
        if (!name)
            return fail_no_memory(why);
        w->streams[k] = files->open(files->context, name, why);
        free(name);
        if (!w->streams[k])
            return false;
        supcrtne_tab_head(w->streams[k], w->run, true);
        supcrtne_sink_text(
            w->streams[k],
            "\n**************************************************************************************\n");
    }
    return true;
}

bool supcrtne_xy_write(const tab_run *run, xy_format format, const char *prefix, const xy_files *files,
                       failure *why)
{
    const conditions *c = run->plan.conditions;
    conditions transposed = supcrtne_conditions_of(LAYOUT_GRID, c->order[1], c->order[0]);
    transposed.first = c->second;
    transposed.second = c->first;
    sweep_plan plan = run->plan;
    plan.transitions = false;
    if (format == XY_KALEIDAGRAPH && c->layout == LAYOUT_GRID)
        plan.conditions = &transposed;
    writer w = {.run = run,
                .conditions = c,
                .format = format,
                .letters = letters_for(format, c),
                .sweep = supcrtne_sweep_new(&plan)};
    w.n_files = strlen(w.letters);
    bool done = w.sweep || fail_no_memory(why);
    for (size_t k = 0; done && k < plan.reactions->n; k++) {
        if (k == 0 || format == XY_KALEIDAGRAPH)
            done = open_files(&w, prefix, k + 1, files, why);
        done = done && (write_reaction(&w, k) || fail_no_memory(why));
    }
    supcrtne_sweep_free(w.sweep);
    return done;
}
