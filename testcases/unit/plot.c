/* Users' text in a picture stays text. */
#include "cli/report/plot.h"
#include "support/command.h"
#include "support/test.h"

#include <math.h>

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
