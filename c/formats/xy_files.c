#include "formats/xy_files.h"

#include "formats/con_file.h"
#include "formats/fields.h"
#include "formats/memory.h"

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
    FILE *streams[MAX_SERIES];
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
    return format == XY_GENERIC ? format_text("%s.%cxy", prefix, letter)
                                : format_text("%sR%02zu.%cxy", prefix, number, letter);
}

char *xy_first_name(xy_format format, const char *prefix, const conditions *c)
{
    return file_name(format, prefix, 1, letters_for(format, c)[0]);
}

static int column_of_series(const writer *w, size_t series)
{
    return series == SERIES_D && w->conditions->layout != LAYOUT_GRID ? 1 : 2;
}

static void put_label(const writer *w, FILE *stream, size_t series)
{
    static const char *const labels[2][N_PROPERTIES] = {
        [FAMILY_SUPCRT92] = {"logK         ", "delG (cal)   ", "delH (cal)   ", "delS (cal/K) ",
                             "delV (cc)    ", "delCp (cal/K)"},
        [FAMILY_SUPCRTBL] = {"logK         ", "delG (kJ/mol)", "delH (kJ/mol)", "delS (J/mol/K",
                             "delV (J/bar) ", "delCp (J/mol/"}};
    if (series < N_PROPERTIES) {
        tab_heading(stream, w->run, labels[w->run->family][series]);
        return;
    }
    variable which = w->conditions->order[column_of_series(w, series)];
    fputs(w->format == XY_GENERIC ? con_label(which) : short_labels[which], stream);
}

/* These files have no caution, so what rests on missing data is in them only under the original minerals. */
static double property_value(const writer *w, const reaction_row *row, reaction_property property)
{
    unsigned shown = w->run->plan.model->minerals == MINERALS_ORIGINAL ? row->computed : row->known;
    return shown & property_bit(property) ? row->value[property] * tab_unit_factor(w->run, property) : NAN;
}

/* NaN where a file has nothing. */
static double series_value(const writer *w, const reaction_row *row, size_t series)
{
    if (series < N_PROPERTIES)
        return property_value(w, row, (reaction_property)series);
    return row->kind == ROW_VALUES ? tab_variable(w->conditions, row, column_of_series(w, series)) : NAN;
}

static void put_pair(FILE *stream, double x, double y)
{
    if (isnan(y))
        return;
    field_exponent(stream, x, 15, 7);
    field_exponent(stream, y, 15, 7);
    fputc('\n', stream);
}

/* KaleidaGraph files have 0 for nothing. */
static void put_cell(FILE *stream, double value)
{
    field_exponent(stream, isnan(value) ? 0 : value, 16, 7);
}

static void put_generic_caption(const writer *w, size_t series, const reaction_row *row)
{
    const conditions *c = w->conditions;
    FILE *stream = w->streams[series];
    fprintf(stream, "\n %s", con_label(c->order[0]));
    if (c->layout == LAYOUT_GRID) {
        field_line line;
        line_clear(&line);
        line_words(&line, 2, "=");
        line_fitted(&line, 13, 10, 4, row->at[c->order[0]]);
        line_write(&line, 1, stream);
        fprintf(stream, " ; %s", con_label(c->order[1]));
    }
    fputs(", ", stream);
    put_label(w, stream, series);
    fputs("\n\n", stream);
}

static void write_generic(const writer *w)
{
    const conditions *c = w->conditions;
    for (const reaction_row *row; (row = sweep_next(w->sweep));) {
        for (size_t series = 0; series < w->n_files; series++) {
            if (row->index % conditions_block_size(c) == 0)
                put_generic_caption(w, series, row);
            put_pair(w->streams[series], tab_variable(c, row, c->layout == LAYOUT_GRID),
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
        FILE *stream = w->streams[series];
        fprintf(stream, "\n %c-%c grid: ", *first, *second);
        put_label(w, stream, series);
        fprintf(stream, "\n\n%s", second);
        for (size_t k = 0; k < c->first.n; k++) {
            fprintf(stream, "  %s =", first);
            field_exponent(stream, c->first.values[k], 11, 4);
        }
        fputc('\n', stream);
    }
    size_t column = 0;
    for (const reaction_row *row; (row = sweep_next(w->sweep));) {
        bool starts = column == 0, ends = ++column == c->first.n;
        column = ends ? 0 : column;
        for (size_t series = 0; series < w->n_files; series++) {
            if (starts)
                field_exponent(w->streams[series], tab_variable(c, row, 1), 14, 7);
            put_cell(w->streams[series], series_value(w, row, series));
            if (ends)
                fputc('\n', w->streams[series]);
        }
    }
}

static void write_kaleida_path(const writer *w)
{
    static const size_t columns[MAX_SERIES] = {SERIES_D,   SERIES_2,   PROPERTY_LOG_K, PROPERTY_G,
                                               PROPERTY_H, PROPERTY_S, PROPERTY_CP,    PROPERTY_V};
    FILE *stream = w->streams[0];
    fprintf(stream, "\n%s", short_labels[w->conditions->order[0]]);
    for (size_t k = 0; k < MAX_SERIES; k++) {
        fputs("  ", stream);
        put_label(w, stream, columns[k]);
    }
    fputc('\n', stream);
    for (const reaction_row *row; (row = sweep_next(w->sweep));) {
        field_exponent(stream, tab_variable(w->conditions, row, 0), 14, 7);
        for (size_t k = 0; k < MAX_SERIES; k++)
            put_cell(stream, series_value(w, row, columns[k]));
        fputc('\n', stream);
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
        sweep *curve = sweep_new(&plan);
        if (!curve)
            return false;
        fputs("\n LOG K = ", w->streams[0]);
        field_exponent(w->streams[0], one.log_K.values[0], 12, 5);
        fprintf(w->streams[0], " ; %s, %s = \n\n", con_label(one.order[0]), con_label(one.order[1]));
        sweep_start(curve, reaction_index);
        for (const reaction_row *row; (row = sweep_next(curve));)
            put_pair(w->streams[0], row->at[one.order[0]], row->at[one.order[1]]);
        done = !sweep_failed(curve);
        sweep_free(curve);
    }
    return done;
}

/* roots holds a line of n_targets values for each rank of root, so that a second root gets a second line. */
static void put_root_lines(FILE *stream, double first, double *roots, size_t n_ranks, size_t n_targets)
{
    for (size_t k = 0; k < n_ranks * n_targets; k++) {
        if (k % n_targets == 0)
            field_exponent(stream, first, 14, 7);
        put_cell(stream, roots[k]);
        roots[k] = 0;
        if ((k + 1) % n_targets == 0)
            fputc('\n', stream);
    }
}

static void write_kaleida_curves(const writer *w)
{
    const conditions *c = w->conditions;
    const char *first = short_labels[c->order[0]], *second = short_labels[c->order[1]];
    FILE *stream = w->streams[0];
    size_t n_targets = c->log_K.n, capacity = 0;
    fprintf(stream, "\n %c-logK grid: %s\n\n%s", *first, second, first);
    for (size_t k = 0; k < n_targets; k++) {
        fprintf(stream, "  %c(logK =", *second);
        field_exponent(stream, c->log_K.values[k], 11, 4);
        fputc(')', stream);
    }
    fputc('\n', stream);
    double *roots = NULL;
    const reaction_row *row = sweep_next(w->sweep);
    for (size_t isopleth = 0; row; isopleth++) {
        size_t n_ranks = 0, start = isopleth * n_targets;
        for (size_t rank = 0, before = SIZE_MAX; row && row->index < start + n_targets;
             row = sweep_next(w->sweep)) {
            rank = row->index == before ? rank + 1 : 0;
            before = row->index;
            n_ranks += rank == n_ranks;
            roots = grow(roots, &capacity, n_ranks * n_targets, sizeof *roots);
            roots[rank * n_targets + row->index - start] = row->at[c->order[1]];
        }
        put_root_lines(stream, c->first.values[isopleth], roots, n_ranks, n_targets);
    }
    free(roots);
}

static bool write_reaction(const writer *w, size_t index)
{
    for (size_t k = 0; k < w->n_files; k++) {
        fprintf(w->streams[k], "\n\n REACTION %2zu\n TITLE: ", index + 1);
        field_text(w->streams[k], w->run->plan.reactions->items[index].title, 80);
        fputc('\n', w->streams[k]);
    }
    layout shape = w->conditions->layout;
    if (shape == LAYOUT_UNIVARIANT && w->format == XY_GENERIC)
        return write_generic_curves(w, index);
    sweep_start(w->sweep, index);
    if (w->format == XY_GENERIC)
        write_generic(w);
    else if (shape == LAYOUT_UNIVARIANT)
        write_kaleida_curves(w);
    else if (shape == LAYOUT_GRID)
        write_kaleida_grid(w);
    else
        write_kaleida_path(w);
    return !sweep_failed(w->sweep);
}

/* Earlier files give back their descriptors, since there may be very many. */
static bool open_files(writer *w, const char *prefix, size_t number, output_list *files, failure *why)
{
    for (size_t k = 0; number > 1 && k < w->n_files; k++)
        output_park(files->items[files->n - 1 - k]);
    for (size_t k = 0; k < w->n_files; k++) {
        char *name = file_name(w->format, prefix, number, w->letters[k]);
        output *out = output_open(name, why);
        free(name);
        if (!out)
            return false;
        files->items = grow(files->items, &files->capacity, files->n + 1, sizeof(output *));
        files->items[files->n++] = out;
        w->streams[k] = output_stream(out);
        tab_head(w->streams[k], w->run, true);
        fputs("\n**************************************************************************************\n",
              w->streams[k]);
    }
    return true;
}

bool xy_write(const tab_run *run, xy_format format, const char *prefix, output_list *files, failure *why)
{
    const conditions *c = run->plan.conditions;
    conditions transposed = conditions_of(LAYOUT_GRID, c->order[1], c->order[0]);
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
                .sweep = sweep_new(&plan)};
    w.n_files = strlen(w.letters);
    bool done = w.sweep || fail(why, "out of memory");
    for (size_t k = 0; done && k < plan.reactions->n; k++) {
        if (k == 0 || format == XY_KALEIDAGRAPH)
            done = open_files(&w, prefix, k + 1, files, why);
        done = done && (write_reaction(&w, k) || fail(why, "out of memory"));
    }
    sweep_free(w.sweep);
    return done;
}
