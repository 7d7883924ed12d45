/* A plot as a gnuplot script, and the data file that it reads. */
#include "cli/report/plot_parts.h"
#include "cli/system/allocate.h"
#include "text/ascii.h"
#include "text/number.h"
#include "text/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_TEXT_BYTES = 400,
    MAX_KEY_INSIDE = 3,
    MAX_KEY_ENTRIES = 24,
    PIXELS_A_LETTER = 8,
    PIXELS_A_LINE = 20
};

typedef struct {
    FILE *script, *data;
    size_t n_blocks; /* of the data, so far */
    bool plotting;   /* a plot command is open */
} writer;

/* Within single quotes gnuplot expands nothing. A quote mark is replaced, not doubled, because its pass for
 * backquotes and macros tracks quotes by simpler rules than its parser does; for that pass, those two marks
 * go too, and so does the backslash that could hide a quote from it. */
static void put_inert(FILE *script, const char *text, size_t size)
{
    for (size_t at = 0; at < size;) {
        uint32_t code = 0;
        size_t length = supcrtne_text_character(text + at, size - at, &code);
        if (code < ' ' || code == 0x7F)
            fputc(' ', script);
        else if (code == '\'' || code == '`')
            fputs("\u2019", script);
        else if (code == '"')
            fputs("\u201D", script);
        else if (code == '\\')
            fputc('/', script);
        else if (code == '@')
            fputs("(at)", script);
        else
            fwrite(text + at, 1, length, script);
        at += length ? length : 1;
    }
}

static size_t shown_length(const char *text)
{
    size_t length = strlen(text);
    return length < MAX_TEXT_BYTES ? length : MAX_TEXT_BYTES;
}

static void put_string(FILE *script, const char *before, const char *text, const char *after)
{
    fprintf(script, "%s'", before);
    put_inert(script, text, shown_length(text));
    fprintf(script, "'%s", after);
}

/* A file name must stay exact, so all but its plain characters are spelled in octal. The ./ keeps a leading <
 * or | from starting a command. */
static void put_file_name(FILE *script, const char *name, const char *suffix)
{
    fputs("\"./", script);
    for (const unsigned char *at = (const unsigned char *)name; *at; at++) {
        bool plain = (*at >= '0' && *at <= '9') || ((*at | 0x20) >= 'a' && (*at | 0x20) <= 'z') ||
                     strchr("._-+ ", *at) || *at >= 0x80;
        if (plain)
            fputc(*at, script);
        else
            fprintf(script, "\\%03o\".\"", *at);
    }
    fprintf(script, "%s\"", suffix);
}

static void put_numbers(FILE *stream, const double *values, size_t n, const char *separator)
{
    char text[NUMBER_SIZE];
    for (size_t i = 0; i < n; i++) {
        supcrtne_number_general(text, values[i], 12);
        fprintf(stream, "%s%s", i ? separator : "", isfinite(values[i]) ? text : "*");
    }
}

static void put_row(FILE *data, const double *values, size_t n)
{
    put_numbers(data, values, n, " ");
    fputc('\n', data);
}

static void put_range(FILE *script, const char *axis, double low, double high)
{
    if (low == high)
        low = high = NAN;
    fprintf(script, "set %srange [", axis);
    put_numbers(script, (double[]){low, high}, 2, ":");
    fputs("]\n", script);
}

/* Starts a block of the data, and the clause of the plot command that reads it. */
static void begin_block(writer *to, const char *name)
{
    fputs(to->n_blocks ? "\n\n" : "", to->data);
    put_string(to->data, "# ", name, "\n");
    fprintf(to->script, "%s data index %zu", to->plotting ? ", \\\n    " : "plot", to->n_blocks++);
    to->plotting = true;
}

static bool has_point(const plot_curve *curve, size_t i)
{
    return i < curve->n && !isnan(curve->points[i].x);
}

static bool is_lone(const plot_curve *curve, size_t i)
{
    return has_point(curve, i) && !has_point(curve, i + 1) && !(i && has_point(curve, i - 1));
}

static bool any_point(const plot_curve *curve, bool (*test)(const plot_curve *, size_t))
{
    for (size_t i = 0; i < curve->n; i++)
        if (test(curve, i))
            return true;
    return false;
}

static void put_points(writer *to, const plot_curve *curve, bool (*test)(const plot_curve *, size_t))
{
    begin_block(to, curve->name);
    bool started = false;
    for (size_t i = 0; i < curve->n; i++) {
        if (!test(curve, i))
            continue;
        if (started && !test(curve, i - 1))
            fputc('\n', to->data);
        put_row(to->data, (double[]){curve->points[i].x, curve->points[i].y}, 2);
        started = true;
    }
}

/* The colours are those of Okabe and Ito, which colour-blind readers can tell apart. */
static void put_curve(writer *to, const plot_curve *curve, size_t index, bool named)
{
    static const char *const colours[] = {"0072b2", "d55e00", "009e73", "cc79a7",
                                          "e69f00", "56b4e9", "555555", "b8a900"};
    static const char *const styles[] = {[PLOT_LINE] = "with lines lw 2",
                                         [PLOT_DASHED] = "with lines lw 2 dt 2",
                                         [PLOT_POINTS] = "with points pt 7 ps 1.1",
                                         [PLOT_LINE_POINTS] = "with linespoints lw 2 pt 7 ps 0.6",
                                         [PLOT_GUIDE] = "noautoscale with lines lw 2"};
    size_t n_colours = sizeof colours / sizeof colours[0];
    const char *colour = curve->style == PLOT_GUIDE ? "000000" : colours[index % n_colours];
    put_points(to, curve, has_point);
    fprintf(to->script, " %s lc rgb '#%s'", styles[curve->style], colour);
    if (curve->style == PLOT_LINE && index >= n_colours)
        fprintf(to->script, " dt %zu", 3 + (index / n_colours - 1) % 3);
    put_string(to->script, " title ", named ? curve->name : "", "");
    if ((curve->style == PLOT_LINE || curve->style == PLOT_DASHED) && any_point(curve, is_lone)) {
        put_points(to, curve, is_lone);
        fprintf(to->script, " with points pt 7 ps 0.7 lc rgb '#%s' notitle", colour);
    }
}

static void put_cells(writer *to, const plot_frame *panel, bool with_value)
{
    bool begun = false;
    for (size_t i = 0; i < panel->n_cells; i++) {
        const plot_cell *cell = &panel->cells[i];
        if ((isfinite(cell->z) != 0) != with_value)
            continue;
        if (!begun)
            begin_block(to, with_value ? panel->z_label : "no value");
        begun = true;
        put_row(to->data, (double[]){cell->x_low, cell->x_high, cell->y_low, cell->y_high, cell->z},
                with_value ? 5 : 4);
    }
    if (begun)
        fprintf(to->script, " using 1:3:1:2:3:4%s with boxxyerror lc %s fs solid 1 border notitle",
                with_value ? ":5" : "", with_value ? "palette" : "rgb '#b0b0b0'");
}

static int by_size(const void *a, const void *b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

typedef struct {
    double least, median, most, largest; /* most is the 98th percentile */
} spread;

/* Of the sizes of a change, or else of the values. */
static spread spread_of(const plot_frame *panel)
{
    double *sorted = allocate(panel->n_cells, sizeof *sorted);
    size_t n = 0;
    for (size_t i = 0; i < panel->n_cells; i++) {
        double z = panel->cells[i].z;
        if (isfinite(z))
            sorted[n++] = panel->is_change ? fabs(z) : z;
    }
    qsort(sorted, n, sizeof *sorted, by_size);
    spread found = {sorted[0], sorted[n / 2], sorted[n * 98 / 100], sorted[n ? n - 1 : 0]};
    free(sorted);
    return found;
}

/* A few extreme cells, as at the critical point, would leave all the others in one colour. Then the scale of
 * a change is clipped, and that of a positive value is logarithmic. Returns what the title must say of that.
 */
static const char *put_colour_scale(FILE *script, const plot_frame *panel)
{
    spread z = spread_of(panel);
    if (!panel->is_change) {
        bool logarithmic = z.least > 0 && z.largest > 15 * z.median;
        put_range(script, "cb", logarithmic ? z.least : NAN, logarithmic ? z.largest : NAN);
        fputs(logarithmic ? "set logscale cb\n" : "", script);
        fputs("set palette defined (0 '#440154', 1 '#3b528b', 2 '#21918c', 3 '#5ec962', 4 '#fde725')\n",
              script);
        return "";
    }
    bool clipped = z.most > 0 && z.largest > 3 * z.most;
    double limit = clipped ? z.most : z.largest > 0 ? z.largest : 1;
    put_range(script, "cb", -limit, limit);
    fputs("set palette defined (0 '#2166ac', 1 '#92c5de', 2 '#ffffff', 3 '#f4a582', 4 '#b2182b')\n", script);
    return clipped ? ", scale clipped" : "";
}

/* The colours' meaning goes in the title, since gnuplot lets a label beside the scale run into its numbers.
 */
static void put_title(FILE *script, const plot_frame *panel)
{
    const char *remark = panel->n_cells ? put_colour_scale(script, panel) : NULL;
    put_string(script, "set title ", panel->title, remark && *panel->title ? ".\"\\n\"" : "");
    if (remark) {
        put_string(script, ".", panel->z_label, ".");
        put_string(script, "", remark, "");
    }
    fputc('\n', script);
}

static void put_axes(FILE *script, const plot_frame *panel)
{
    plot_xy low = panel->low, high = panel->high;
    if (panel->n_cells) {
        const plot_cell *first = panel->cells, *last = first + panel->n_cells - 1;
        low = (plot_xy){isnan(low.x) ? first->x_low : low.x, isnan(low.y) ? first->y_low : low.y};
        high = (plot_xy){isnan(high.x) ? last->x_high : high.x, isnan(high.y) ? last->y_high : high.y};
    }
    put_title(script, panel);
    put_string(script, "set xlabel ", panel->x_label, "\n");
    put_string(script, "set ylabel ", panel->y_label, "\n");
    put_range(script, "x", low.x, high.x);
    put_range(script, "y", low.y, high.y);
    fputs(panel->axes & PLOT_LOG_X ? "set logscale x\n" : "", script);
    fputs(panel->axes & PLOT_LOG_Y ? "set logscale y\n" : "", script);
    fputs(panel->n_cells ? "unset grid\n" : "set grid lt 1 lw 0.5 lc rgb '#e0e0e0'\n", script);
}

static void put_key(FILE *script, const plot_frame *panel)
{
    size_t n = 0, widest = 0;
    for (size_t i = 0; i < panel->n_curves; i++) {
        size_t width = supcrtne_text_width(panel->curves[i].name);
        n += width != 0;
        widest = width > widest ? width : widest;
    }
    bool beside = n > MAX_KEY_INSIDE && widest < 20 && !panel->n_cells;
    fprintf(script, "set key %s Left reverse samplen 2\n",
            beside ? "outside right top vertical" : "below horizontal height 0.7");
}

static void put_panel(writer *to, const plot_frame *panel)
{
    fputs("\nunset label\nunset logscale\n", to->script);
    put_axes(to->script, panel);
    put_key(to->script, panel);
    for (size_t i = 0; i < panel->n_labels; i++) {
        const plot_text *label = &panel->labels[i];
        put_string(to->script, "set label ", label->text, " at ");
        put_numbers(to->script, (double[]){label->at.x, label->at.y}, 2, ", ");
        fputs(" front offset 0.7, 0.7\n", to->script);
    }
    to->plotting = false;
    put_cells(to, panel, false);
    put_cells(to, panel, true);
    bool has_data = to->plotting;
    for (size_t i = 0; i < panel->n_curves; i++)
        has_data |= panel->curves[i].style != PLOT_GUIDE && any_point(&panel->curves[i], has_point);
    size_t colour = 0, every = (panel->n_curves + MAX_KEY_ENTRIES - 1) / MAX_KEY_ENTRIES;
    for (size_t i = 0; i < panel->n_curves && has_data; i++) {
        if (any_point(&panel->curves[i], has_point))
            put_curve(to, &panel->curves[i], colour, i % every == 0);
        colour += panel->curves[i].style != PLOT_GUIDE;
    }
    if (!has_data)
        fputs("unset logscale\nunset label\nset label 'no values' at graph 0.5, 0.5 center\n"
              "plot [0:1] [0:1] NaN notitle",
              to->script);
    fputc('\n', to->script);
}

/* Adds text to the heading in lines of at most width bytes, and returns how many lines that took. */
static size_t put_heading(FILE *script, const char *text, size_t width)
{
    size_t n_lines = 0;
    for (size_t left = shown_length(text); left; n_lines++) {
        size_t length = left < width ? left : width;
        while (length < left && length > width / 2 && text[length - 1] != ' ')
            length--;
        fputs("heading = heading.(heading eq '' ? '' : \"\\n\").'", script);
        put_inert(script, text, length);
        fputs("'\n", script);
        text += length;
        left -= length;
    }
    return n_lines;
}

static void put_terminal(FILE *script, const char *name, size_t width, size_t height)
{
    const char *suffix = strrchr(name, '.');
    if (ascii_compare(suffix, ".pdf") == 0)
        fprintf(script, "set terminal pdfcairo size %zu/80.0, %zu/80.0 font 'sans,12'", width, height);
    else if (ascii_compare(suffix, ".svg") == 0)
        fprintf(script, "set terminal svg size %zu, %zu font 'sans-serif,13' background 'white'", width,
                height);
    else
        fprintf(script, "set terminal pngcairo size %zu, %zu font 'sans,10'", width, height);
    fputs(" noenhanced\nif (!exists('to_stdout')) set output ", script);
    put_file_name(script, name, "");
    fputs("\ndata = ", script);
    put_file_name(script, name, ".dat");
    fputc('\n', script);
}

void plot_write_script(const plot *picture, const char *name, FILE *script, FILE *data)
{
    size_t n = picture->n_panels ? picture->n_panels : 1;
    size_t across = n == 1 ? 1 : n == 2 || n == 4 ? 2 : 3, down = (n + across - 1) / across;
    size_t width = n == 1 ? 820 : 540 * across, height = n == 1 ? 540 : 420 * down;
    fputs("# Run gnuplot on this file, in its own directory.\nset encoding utf8\nheading = ''\n", script);
    height += PIXELS_A_LINE * put_heading(script, picture->title, width / PIXELS_A_LETTER);
    height += PIXELS_A_LINE * put_heading(script, picture->subtitle, width / PIXELS_A_LETTER);
    put_terminal(script, name, width, height);
    fprintf(script,
            "set format '%%.10g'\nset tics out nomirror\nset multiplot layout %zu, %zu title heading\n", down,
            across);
    writer to = {script, data, 0, false};
    for (size_t i = 0; i < picture->n_panels; i++)
        put_panel(&to, &picture->panels[i]);
    fputs("\nunset multiplot\n", script);
}
