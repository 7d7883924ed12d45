/* A plot's three files: the script, the data, and the picture that gnuplot draws from them. */
#include "cli/report/plot.h"
#include "cli/system/allocate.h"
#include "cli/system/child.h"
#include "cli/system/file.h"
#include "cli/system/output.h"
#include "text/ascii.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    PICTURE,
    SCRIPT,
    DATA,
    FILE_COUNT
};

static char *path_of(const char *path, int file)
{
    static const char *const endings[FILE_COUNT] = {"", ".gp", ".dat"};
    return format_text("%s%s", path, endings[file]);
}

bool plot_reserve(const char *path, failure *why)
{
    const char *suffix = strrchr(path, '.');
    if (!suffix || (ascii_compare(suffix, ".png") != 0 && ascii_compare(suffix, ".svg") != 0 &&
                    ascii_compare(suffix, ".pdf") != 0))
        return fail_at(why, "--plot", 0, "\"%.200s\" must end in .png, .svg or .pdf", path);
    bool done = true;
    for (int file = 0; done && file < FILE_COUNT; file++) {
        char *name = path_of(path, file);
        done = output_reserve(name, why);
        free(name);
    }
    return done;
}

static output *open_reserved(const char *path, int file, failure *why)
{
    char *name = path_of(path, file);
    output_release(name);
    output *out = output_open(name, why);
    free(name);
    return out;
}

static bool write_sources(const plot *picture, const char *path, const char *name, failure *why)
{
    output *files[2] = {open_reserved(path, SCRIPT, why), NULL};
    if (files[0])
        files[1] = open_reserved(path, DATA, why);
    if (!files[1]) {
        output_discard(files[0]);
        return false;
    }
    plot_write_script(picture, name, output_stream(files[0]), output_stream(files[1]));
    return output_close_all(files, 2, why);
}

static bool cannot_run(const char *path, int error, failure *why)
{
    return fail_at(why, path, 0, "cannot run gnuplot: %s", strerror(error));
}

static bool gnuplot_failed(const char *path, FILE *complaints, failure *why)
{
    char line[400], last[sizeof line] = "it gave no reason";
    rewind(complaints);
    while (fgets(line, sizeof line, complaints))
        if (line[strspn(line, " \t\n")])
            supcrtne_print(last, sizeof last, "%.*s", (int)strcspn(line, "\n"), line);
    return fail_at(why, path, 0, "gnuplot failed (%s); the script and the data are beside that name", last);
}

/* The picture comes back through standard output, because gnuplot does not report a failed write. */
static bool run_gnuplot(const char *program, const char *path, const char *name, FILE *to, failure *why)
{
    FILE *complaints = file_open_temporary();
    if (!complaints)
        return cannot_run(path, errno, why);
    char *folder = format_text("%.*s.", (int)(name - path), path), *script = format_text("./%s.gp", name);
    const char *const words[] = {"gnuplot", "--default-settings", "-e", "to_stdout=1", script, NULL};
    child_result result = child_run(program, words, folder, to, complaints);
    free(folder);
    free(script);
    bool done = result.error
                    ? cannot_run(path, result.error, why)
                    : (result.succeeded && result.n_bytes > 0) || gnuplot_failed(path, complaints, why);
    fclose(complaints);
    return done;
}

/* gnuplot leaves a PNG without its resolution, which journals check. The chunk pHYs, for 11811 dots a metre
 * and with its CRC, goes after the signature and the chunk IHDR. */
static void copy_with_resolution(FILE *from, FILE *to)
{
    _Static_assert(PLOT_DPI == 300, "the chunk says 300 dots an inch");
    static const unsigned char chunk[] = {0,    0, 0, 9,    'p',  'H', 'Y',  's',  0,    0,   0x2E,
                                          0x23, 0, 0, 0x2E, 0x23, 1,   0x78, 0xA5, 0x3F, 0x76};
    enum {
        HEAD_BYTES = 33
    };
    char bytes[4096];
    rewind(from);
    size_t n = fread(bytes, 1, HEAD_BYTES, from);
    fwrite(bytes, 1, n, to);
    if (n == HEAD_BYTES && memcmp(bytes, "\x89PNG", 4) == 0)
        fwrite(chunk, 1, sizeof chunk, to);
    while (!feof(from) && !ferror(from) && (n = fread(bytes, 1, sizeof bytes, from)) > 0)
        fwrite(bytes, 1, n, to);
}

static bool draw(const char *program, const char *path, const char *name, FILE *to, failure *why)
{
    FILE *drawn = file_open_temporary();
    if (!drawn)
        return cannot_run(path, errno, why);
    bool done = run_gnuplot(program, path, name, drawn, why) &&
                ((fflush(drawn) == 0 && !ferror(drawn)) || cannot_run(path, errno, why));
    if (done)
        copy_with_resolution(drawn, to);
    done = done && (!ferror(drawn) || cannot_run(path, errno, why));
    fclose(drawn);
    return done;
}

bool plot_write(const plot *picture, const char *path, bool *drawn, failure *why)
{
    *drawn = false;
    const char *name = file_base_name(path);
    output *out = open_reserved(path, PICTURE, why);
    if (!out)
        return false;
    /* No exit status could tell an absent gnuplot from a broken one. */
    char *program = child_find_program("gnuplot");
    bool done = write_sources(picture, path, name, why) &&
                (!program || draw(program, path, name, output_stream(out), why));
    *drawn = done && program;
    free(program);
    if (*drawn)
        return output_close(out, why);
    output_discard(out);
    return done;
}
