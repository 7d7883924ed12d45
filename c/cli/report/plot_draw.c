/* Running gnuplot, with no shell between. */
#include "cli/report/plot_parts.h"
#include "cli/system/allocate.h"
#include "cli/system/output.h"
#include "text/ascii.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    CHUNK = 4096
};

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

/* Its full path, which the caller frees, or NULL. No exit status could tell an absent gnuplot from a broken
 * one. */
static char *find_gnuplot(void)
{
    const char *list = getenv("PATH");
    char here[PATH_MAX] = "";
    bool knows_here = getcwd(here, sizeof here);
    for (const char *folder = list ? list : "/bin:/usr/bin";; folder++) {
        int length = (int)strcspn(folder, ":");
        bool relative = *folder != '/' && knows_here;
        char *program =
            format_text("%s%s%.*s/gnuplot", relative ? here : "", relative ? "/" : "", length, folder);
        struct stat facts;
        if (stat(program, &facts) == 0 && S_ISREG(facts.st_mode) && access(program, X_OK) == 0)
            return program;
        free(program);
        folder += length;
        if (!*folder)
            return NULL;
    }
}

/* The picture comes back through a pipe, because gnuplot does not report a failed write. */
static pid_t start_gnuplot(const char *program, const char *path, const char *name, int picture_pipe,
                           int complaints)
{
    char *directory = format_text("%.*s.", (int)(name - path), path), *script = format_text("./%s.gp", name);
    /* Where the parent had this signal ignored, the child's exit status would be thrown away. */
    signal(SIGCHLD, SIG_DFL);
    pid_t child = fork();
    if (child == 0) {
        int nothing = open("/dev/null", O_RDONLY);
        if (dup2(nothing, STDIN_FILENO) < 0 || dup2(picture_pipe, STDOUT_FILENO) < 0 ||
            dup2(complaints, STDERR_FILENO) < 0 || chdir(directory) != 0)
            _exit(1);
        execlp(program, "gnuplot", "--default-settings", "-e", "to_stdout=1", script, (char *)NULL);
        perror(program);
        _exit(1);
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

static bool run_gnuplot(const char *program, const char *path, const char *name, FILE *to, FILE *complaints,
                        failure *why)
{
    int ends[2], status = -1;
    if (!complaints || pipe(ends) != 0)
        return fail_at(why, path, 0, "cannot run gnuplot: %s", strerror(errno));
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    pid_t child = start_gnuplot(program, path, name, ends[1], fileno(complaints));
    int error = errno;
    close(ends[1]);
    size_t size = copy_all(ends[0], to);
    close(ends[0]);
    if (child < 0)
        return fail_at(why, path, 0, "cannot run gnuplot: %s", strerror(error));
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return (status == 0 && size > 0) || gnuplot_failed(path, complaints, why);
}

bool plot_write(const plot *picture, const char *path, bool *drawn, failure *why)
{
    *drawn = false;
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    output *out = open_reserved(path, PICTURE, why);
    if (!out)
        return false;
    FILE *complaints = tmpfile();
    char *program = find_gnuplot();
    bool done = write_sources(picture, path, name, why) &&
                (!program || run_gnuplot(program, path, name, output_stream(out), complaints, why));
    *drawn = done && program;
    free(program);
    if (complaints)
        fclose(complaints);
    if (*drawn)
        return output_close(out, why);
    output_discard(out);
    return done;
}
