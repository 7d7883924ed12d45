/* Running gnuplot, with no shell between. */
#include "formats/memory.h"
#include "formats/output.h"
#include "formats/plot_parts.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    NOT_FOUND = 127,
    CHUNK = 4096
};

bool plot_check_path(const char *path, failure *why)
{
    const char *suffix = strrchr(path, '.');
    if (suffix && (strcasecmp(suffix, ".png") == 0 || strcasecmp(suffix, ".svg") == 0 ||
                   strcasecmp(suffix, ".pdf") == 0))
        return true;
    return fail_at(why, "--plot", 0, "\"%.200s\" must end in .png, .svg or .pdf", path);
}

static bool write_sources(const plot *picture, const char *path, const char *name, failure *why)
{
    char *script_path = format_text("%s.gp", path), *data_path = format_text("%s.dat", path);
    output *files[2] = {output_open(script_path, why), NULL};
    if (files[0])
        files[1] = output_open(data_path, why);
    free(script_path);
    free(data_path);
    if (!files[1]) {
        output_discard(files[0]);
        return false;
    }
    plot_write_script(picture, name, output_stream(files[0]), output_stream(files[1]));
    return output_close_all(files, 2, why);
}

/* The picture comes back through a pipe, because gnuplot does not report a failed write. */
static pid_t start_gnuplot(const char *path, const char *name, int picture_pipe, int complaints)
{
    char *directory = format_text("%.*s.", (int)(name - path), path), *script = format_text("./%s.gp", name);
    pid_t child = fork();
    if (child == 0) {
        int nothing = open("/dev/null", O_RDONLY);
        if (dup2(nothing, STDIN_FILENO) < 0 || dup2(picture_pipe, STDOUT_FILENO) < 0 ||
            dup2(complaints, STDERR_FILENO) < 0 || chdir(directory) != 0)
            _exit(1);
        execlp("gnuplot", "gnuplot", "--default-settings", "-e", "to_stdout=1", script, (char *)NULL);
        _exit(NOT_FOUND);
    }
    free(directory);
    free(script);
    return child;
}

static size_t copy_all(int descriptor, FILE *stream)
{
    char chunk[CHUNK];
    size_t total = 0;
    for (ssize_t got; (got = read(descriptor, chunk, sizeof chunk)) != 0;) {
        if (got < 0 && errno != EINTR)
            break;
        if (got > 0) {
            fwrite(chunk, 1, (size_t)got, stream);
            total += (size_t)got;
        }
    }
    return total;
}

static bool gnuplot_failed(const char *path, FILE *complaints, failure *why)
{
    char line[400], last[sizeof line] = "it gave no reason";
    rewind(complaints);
    while (fgets(line, sizeof line, complaints))
        if (line[strspn(line, " \t\n")])
            snprintf(last, sizeof last, "%.*s", (int)strcspn(line, "\n"), line);
    return fail_at(why, path, 0, "gnuplot failed (%s); the script and the data are beside that name", last);
}

static bool run_gnuplot(const char *path, const char *name, FILE *to, FILE *complaints, bool *drawn,
                        failure *why)
{
    int ends[2], status = 0;
    if (!complaints || pipe(ends) != 0)
        return fail_at(why, path, 0, "cannot run gnuplot: %s", strerror(errno));
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    pid_t child = start_gnuplot(path, name, ends[1], fileno(complaints));
    int error = errno;
    close(ends[1]);
    size_t size = copy_all(ends[0], to);
    close(ends[0]);
    if (child < 0)
        return fail_at(why, path, 0, "cannot run gnuplot: %s", strerror(error));
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_FOUND)
        return true;
    *drawn = status == 0 && size > 0;
    return *drawn || gnuplot_failed(path, complaints, why);
}

bool plot_write(const plot *picture, const char *path, bool *drawn, failure *why)
{
    *drawn = false;
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    output *out = plot_check_path(path, why) ? output_open(path, why) : NULL;
    if (!out)
        return false;
    FILE *complaints = tmpfile();
    bool done = write_sources(picture, path, name, why) &&
                run_gnuplot(path, name, output_stream(out), complaints, drawn, why);
    if (complaints)
        fclose(complaints);
    if (*drawn)
        return output_close(out, why);
    output_discard(out);
    return done;
}
