/* Pictures: what is typeset, what stays text, and how true a map is. */
#include "cli/report/plot.h"
#include "cli/report/plot_map.h"
#include "support/command.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>

TEST(plot, no_text_or_file_name_is_a_command)
{
    if (run("gnuplot --version").status != 0)
        SKIP("gnuplot is absent");
    const char *text = "a'; system('touch hit'); print '`touch hit`\" \\'\nsystem 'touch hit' # @x \xFF\\";
    plot *picture = plot_new(text, text);
    plot_panel(picture, text, text, text, 0);
    plot_map(picture, text, true, (double[]){2, 1}, 2, (double[]){1}, 1, (double[]){NAN, -1});
    plot_series(picture, text, PLOT_LINE);
    plot_point(picture, 1, 1);
    plot_label(picture, 1, 1, text);
    plot_panel(picture, NULL, "x", "y", PLOT_LOG_Y);
    plot_point(picture, 1, -1);
    const char *names[] = {"|touch hit `touch hit`'\"\\1@x.svg", "<touch hit;.png", "-e.pdf"};
    for (size_t i = 0; i < COUNT(names); i++) {
        bool drawn = false;
        failure why = {0};
        bool done = plot_write(picture, scratch_path(names[i]), &drawn, &why);
        CHECK_THAT(done && drawn, "%s: %s", names[i], why.cause);
    }
    plot_free(picture);
    CHECK_CONTAINS(read_whole(scratch_path(names[0])), "touch hit");
    CHECK(run("rm ./*.svg && gnuplot ./*.svg.gp && test -s ./*.svg && test ! -e hit").status == 0);
}

/* The script of a picture, whether or not gnuplot is there to draw it. */
static const char *script_of(plot *picture)
{
    bool drawn;
    failure why = {0};
    CHECK_THAT(plot_write(picture, scratch_path("a.svg"), &drawn, &why), "%s", why.cause);
    plot_free(picture);
    return read_whole(scratch_path("a.svg.gp"));
}

TEST(plot, chemistry_is_typeset_and_names_are_not)
{
    static const char *const cases[][2] = {{"SO4-2", "SO_{4}^{2−}"},
                                           {"Ca++", "Ca^{2+}"},
                                           {"Al(OH)4-", "Al(OH)_{4}^{−}"},
                                           {"SiO2,aq", "SiO_{2}(aq)"},
                                           {"e-", "e^{−}"},
                                           {"2 H2O", "2 H_{2}O"},
                                           {"CaSO4.2H2O", "CaSO_{4}.2H_{2}O"},
                                           {"(kg0.5/mol0.5)", "(kg^{0.5}/mol^{0.5})"},
                                           {"K-FELDSPAR", "K-FELDSPAR"},
                                           {"SUPCRT92 IAPWS-95 Run2 Well-3", "SUPCRT92 IAPWS-95 Run2 Well-3"},
                                           {"a_b^{c}&", "a\\_b\\^\\{c\\}\\&"}};
    plot *picture = plot_new("replaced", "slop16_CO2");
    plot_retitle(picture, "B12_a");
    for (size_t i = 0; i < COUNT(cases); i++) {
        plot_series(picture, cases[i][0], PLOT_POINTS);
        plot_point_error(picture, (double)i, 1, 0.5);
    }
    const char *script = script_of(picture);
    for (size_t i = 0; i < COUNT(cases); i++)
        CHECK_CONTAINS(script, test_format("set label '%s' at", cases[i][1]));
    CHECK_CONTAINS(script, "'B12_a' noenhanced");
    CHECK_CONTAINS(script, "'slop16_CO2' noenhanced");
    CHECK_CONTAINS(read_whole(scratch_path("a.svg.dat")), "\n3 1 0.5\n");
}

/* z = x + 2 y, plus 100 above the guide y = x / 2. Any interpolation must give back a plane, to rounding. */
TEST(plot, contours_are_true_and_stop_at_a_jump)
{
    const double x[] = {0, 1, 3, 4, 7, 10}, y[] = {0.1, 2, 2.5, 6, 10};
    double z[COUNT(x) * COUNT(y)];
    for (size_t k = 0; k < COUNT(z); k++) {
        double across = x[k / COUNT(y)], up = y[k % COUNT(y)];
        z[k] = across + 2 * up + (up > across / 2 + 0.2 ? 100 : 0);
    }
    plot *picture = plot_new(NULL, NULL);
    plot_map(picture, "z", false, x, COUNT(x), y, COUNT(y), z);
    plot_series(picture, NULL, PLOT_GUIDE);
    plot_point(picture, 0, 0.2);
    plot_point(picture, 20, 10.2);
    raster *pixels = plot_raster(picture->panels, plot_colour_scale(z, COUNT(z), false));
    static const double levels[] = {9, 60, 115};
    for (size_t k = 0; k < COUNT(levels); k++) {
        size_t n;
        plot_xy *ends = plot_contour(pixels, levels[k], &n);
        CHECK((n > 0) == (levels[k] != 60));
        double worst = 0;
        for (size_t i = 0; i < n; i++)
            worst = fmax(worst, fabs(10 * ends[i].x + 2 * (0.1 + 9.9 * ends[i].y) - fmod(levels[k], 100)));
        CHECK_THAT(worst < 1e-9, "the contour of %g is off by %g", levels[k], worst);
        free(ends);
    }
    free(pixels);
    plot_free(picture);
}

/* 5 inches at 300 dpi are 1500 dots, and 300 dpi are 11811 dots a metre. */
TEST(plot, a_png_has_300_dpi_and_says_so)
{
    if (run("gnuplot --version").status != 0)
        SKIP("gnuplot is absent");
    const char *head = run("h2o95 sat -T 300,400K --props rho --plot a.png --title 'Site_3' >/dev/null && od "
                           "-An -v -tx1 -N54 a.png | tr -d ' \\n'")
                           .out;
    CHECK_CONTAINS(head, "49484452000005dc");
    CHECK_CONTAINS(head, "7048597300002e2300002e2301");
    CHECK_CONTAINS(run("cat a.png.gp").out, "'Site_3' noenhanced");
    CHECK(run("h2o95 sat -T 300K --title x").status == 2);
}
