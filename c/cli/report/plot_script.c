/* A plot as a gnuplot script: the page, its title and small print, and the place of each panel. Lengths are
 * in points, so that text has its true size in every format. */
#include "cli/report/plot_legend.h"
#include "cli/report/plot_panel.h"
#include "cli/report/plot_text.h"
#include "cli/system/allocate.h"
#include "text/ascii.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    EDGE = 6,
    LEFT_ROOM = 62, /* for an axis' numbers and label */
    RIGHT_ROOM = 16,
    BOTTOM_ROOM = 34,
    TITLE_ROOM = 16,
    TITLE_FONT = 10,
    LEAST_TITLE_FONT = 6,
    PRINT_FONT = 6,
    PRINT_ROW = 8
};

typedef struct {
    size_t across, down;
    double frame_width, frame_height, cell_width, width;
    double top_room; /* above each frame */
    bool shared;     /* one legend serves all panels */
} page;

static page lay_out(const plot *picture)
{
    size_t n = picture->n_panels ? picture->n_panels : 1, across = n == 1 ? 1 : n == 2 || n == 4 ? 2 : 3;
    page made = {.across = across,
                 .down = (n + across - 1) / across,
                 .frame_width = n == 1 ? 282 : 196,
                 .frame_height = n == 1 ? 206 : 150,
                 .top_room = EDGE,
                 .shared = true};
    double right = RIGHT_ROOM;
    for (const plot_frame *panel = picture->panels; panel < picture->panels + picture->n_panels; panel++) {
        right = panel->z_label ? PLOT_SCALE_WIDTH : right;
        made.top_room = n > 1 && *panel->title ? TITLE_ROOM : made.top_room;
        made.shared &= plot_same_legend(picture->panels, panel);
    }
    made.cell_width = LEFT_ROOM + made.frame_width + right;
    made.width = made.cell_width * (double)across;
    return made;
}

static double legend_width(const page *sheet)
{
    return (sheet->shared ? sheet->width : sheet->cell_width) - 2 * EDGE;
}

/* Of one row of panels, with the legends under it. */
static double row_height(const plot *picture, const page *sheet, size_t row)
{
    size_t most = 0;
    for (size_t i = row * sheet->across; i < (row + 1) * sheet->across && i < picture->n_panels; i++) {
        size_t rows = plot_legend_rows(&picture->panels[i], legend_width(sheet));
        if (rows > most && (!sheet->shared || row + 1 == sheet->down))
            most = rows;
    }
    return sheet->top_room + sheet->frame_height + BOTTOM_ROOM + (double)most * PLOT_LEGEND_ROW + 2;
}

/* The start of a text that fits in that many font sizes, cut after a blank if there is one. The caller frees
 * it. */
static char *fitting_start(const char *text, double room)
{
    char *start = format_text("%.400s", text);
    size_t length = strlen(start);
    while (plot_text_width(start) > room)
        do
            start[--length] = '\0';
        while (((unsigned char)text[length] & 0xC0) == 0x80 && length);
    char *blank = strrchr(start, ' ');
    if (text[length] && blank && blank > start + length / 2)
        blank[1] = '\0';
    return start;
}

/* Returns its lines. With no script, it only counts them. */
static size_t put_small_print(FILE *script, const char *text, double width, double top)
{
    size_t n = 0;
    for (; *text; n++) {
        char *line = fitting_start(text, (width - 2 * EDGE) / PRINT_FONT);
        if (script) {
            plot_put_literal(script, "set label ", line, " noenhanced tc rgb '#606060'");
            fprintf(script, " at screen %d/width, %.1f/height font ',%d'\n", EDGE,
                    top - ((double)n + 0.5) * PRINT_ROW, PRINT_FONT);
        }
        text += *line ? strlen(line) : 1;
        free(line);
    }
    return n;
}

/* A lone panel's title joins the picture's, unless the user has set that. The caller frees it. */
static char *whole_title(const plot *picture)
{
    const char *own = picture->n_panels == 1 && !picture->title_is_literal ? picture->panels[0].title : "";
    return format_text("%s%s%s", picture->title, *picture->title && *own ? ": " : "", own);
}

/* A long title shrinks, and then is cut, to stay on one line. */
static void put_title(FILE *script, const char *title, bool is_literal, const page *sheet, double y)
{
    double room = sheet->width - 2 * EDGE, width = fmax(plot_text_width(title), 1);
    double size = fmax(fmin(TITLE_FONT, room / width), LEAST_TITLE_FONT);
    double centre = sheet->across > 1 ? 0.5 * sheet->width : LEFT_ROOM + 0.5 * sheet->frame_width;
    centre = fmax(fmin(centre, sheet->width - EDGE - 0.5 * size * width),
                  fmin(0.5 * sheet->width, EDGE + 0.5 * size * width));
    char *shown = fitting_start(title, room / LEAST_TITLE_FONT - 1);
    const char *rest = title[strlen(shown)] ? ".'\u2026'" : "";
    if (is_literal)
        plot_put_literal(script, "set label ", shown, rest);
    else
        plot_put_typeset(script, "set label ", shown, rest);
    fprintf(script, "%s at screen %.1f/width, %.1f/height center font ',%.1f'\n",
            is_literal ? " noenhanced" : "", centre, y, size);
    free(shown);
}

static void put_panel_title(FILE *script, const char *title, plot_box box)
{
    double width = fmax(plot_text_width(title), 1), room = box.right - box.left;
    plot_put_typeset(script, "set label ", title, "");
    fprintf(script, " at graph 0.5, screen %.1f/height center font ',%.1f'\n", box.top + 8,
            fmax(fmin(PLOT_FONT, room / width), 5));
}

/* The cairo terminals take a font's size at 96 dots to the inch, and svg in its own units. dot is the size of
 * a mark, and lift makes up for svg's wider spacing of labels. */
static void put_terminal(FILE *script, const char *name)
{
    const char *suffix = strrchr(name, '.');
    if (ascii_compare(suffix, ".pdf") == 0)
        fputs("dot = 0.6; lift = 0\nset terminal pdfcairo size width/72, height/72 fontscale 0.75 linewidth "
              "1 font 'sans",
              script);
    else if (ascii_compare(suffix, ".svg") == 0)
        fputs("dot = 0.55; lift = 0.5\nset terminal svg size width, height dynamic linewidth 0.5 background "
              "'white' font "
              "'sans-serif",
              script);
    else
        fprintf(script,
                "if (!exists('dpi')) dpi = %d\ndot = dpi/130.0; lift = 0\nset terminal pngcairo size "
                "width*dpi/72, "
                "height*dpi/72 "
                "fontscale dpi/96.0 linewidth dpi/144.0  font 'sans",
                PLOT_DPI);
    fprintf(script, ",%d' rounded enhanced\nif (!exists('to_stdout')) set output ", PLOT_FONT);
    plot_put_file_name(script, name, "");
    fputs("\ndata = ", script);
    plot_put_file_name(script, name, ".dat");
    fputs("\nset minussign\nset format '%.10h'\nset tics out nomirror scale 0.6, 0.3 font ',8'\nset xtics "
          "offset 0, 0.3 + lift/2\n"
          "set ytics offset 0.4, 0\nset cbtics offset -0.5, 0\nset x2range [0:1]\nset y2range [0:1]\nunset "
          "x2tics\nunset y2tics\nunset key\n"
          "set border front lw 1.2\nset errorbars 0.6\nset style textbox opaque noborder margins 0.6, "
          "0.6\nset multiplot\n",
          script);
}

void plot_write_script(const plot *picture, const char *name, FILE *script, FILE *data)
{
    page sheet = lay_out(picture);
    char *title = whole_title(picture);
    double foot = 4 + PRINT_ROW * (double)put_small_print(NULL, picture->provenance, sheet.width, 0),
           top = foot;
    for (size_t row = 0; row < sheet.down; row++)
        top += row_height(picture, &sheet, row);
    fprintf(script,
            "# Run gnuplot on this file, in its own directory. Lengths are in points.\nset encoding "
            "utf8\nwidth = %.1f\nheight = %.1f\n",
            sheet.width, top + (*title ? TITLE_ROOM + 2 : 2));
    put_terminal(script, name);
    put_title(script, title, picture->title_is_literal, &sheet, top + 7);
    free(title);
    put_small_print(script, picture->provenance, sheet.width, foot - 1);
    plot_writer to = {script, data, 0, false};
    for (size_t i = 0; i < picture->n_panels; i++) {
        if (i && i % sheet.across == 0)
            top -= row_height(picture, &sheet, i / sheet.across - 1);
        double left = (double)(i % sheet.across) * sheet.cell_width;
        plot_box box = {left + LEFT_ROOM, left + LEFT_ROOM + sheet.frame_width,
                        top - sheet.top_room - sheet.frame_height, top - sheet.top_room};
        if (!sheet.shared || i + 1 == picture->n_panels)
            plot_put_legend(script, &picture->panels[i], (sheet.shared ? 0 : left) + EDGE,
                            box.bottom - BOTTOM_ROOM, legend_width(&sheet));
        if (picture->n_panels > 1)
            put_panel_title(script, picture->panels[i].title, box);
        plot_put_panel(&to, &picture->panels[i], box);
    }
    fputs("unset multiplot\n", script);
}
