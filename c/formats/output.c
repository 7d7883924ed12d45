#include "formats/output.h"

#include "formats/memory.h"
#include "formats/text.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_LINKS = 40,
    BUFFER_SIZE = 1 << 16
};

struct output {
    FILE *stream; /* NULL once parked */
    char *buffer;
    char *name;
    char *target;    /* the real path; NULL if written directly */
    char *temporary; /* NULL if written directly, or once renamed */
    char *backup;    /* a second name of the earlier file, while a set is being put in place */
    bool replaces;
    int error;
    output *next;
};

/* The outputs that have a temporary file. It changes only while the signals below are blocked. */
static output *volatile unfinished;
static const int fatal_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGXCPU, SIGALRM};

static void remove_temporaries(void)
{
    for (const output *out = unfinished; out; out = out->next)
        if (out->temporary)
            unlink(out->temporary);
}

static void on_signal(int number)
{
    remove_temporaries();
    signal(number, SIG_DFL);
    raise(number);
}

static sigset_t block_signals(void)
{
    sigset_t blocked, before;
    sigemptyset(&blocked);
    for (size_t i = 0; i < sizeof fatal_signals / sizeof fatal_signals[0]; i++)
        sigaddset(&blocked, fatal_signals[i]);
    pthread_sigmask(SIG_BLOCK, &blocked, &before);
    return before;
}

static void install_clean_up(void)
{
    static bool installed;
    if (installed)
        return;
    installed = true;
    atexit(remove_temporaries);
    /* A file-size limit then fails the write, as a full disk does. */
    signal(SIGXFSZ, SIG_IGN);
    for (size_t i = 0; i < sizeof fatal_signals / sizeof fatal_signals[0]; i++) {
        struct sigaction before, action = {.sa_handler = on_signal};
        sigfillset(&action.sa_mask);
        if (sigaction(fatal_signals[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL)
            sigaction(fatal_signals[i], &action, NULL);
    }
}

/* The length of the directory part, with its slash. */
static int directory_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash + 1 - path) : 0;
}

/* Where a write to path would land, though the file need not exist. NULL with errno set if nowhere. */
static char *real_target(const char *path)
{
    char link[PATH_MAX], *current = copy_text(path), *target = NULL;
    ssize_t length;
    for (int i = 0; i < MAX_LINKS && (length = readlink(current, link, sizeof link)) > 0; i++) {
        char *next = format_text("%.*s%.*s", link[0] == '/' ? 0 : directory_length(current), current,
                                 (int)length, link);
        free(current);
        current = next;
    }
    char *directory = format_text("%.*s.", directory_length(current), current);
    if (realpath(directory, link))
        target = format_text("%s/%s", link, current + directory_length(current));
    int error = errno;
    free(directory);
    free(current);
    errno = error;
    return target;
}

static bool cannot_write(const output *out, int error, failure *why)
{
    return fail_at(why, out->name, 0, "cannot write: %s", strerror(error));
}

static mode_t default_mode(void)
{
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static bool attach_stream(output *out, int descriptor, failure *why)
{
    if (descriptor < 0)
        return cannot_write(out, errno, why);
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    out->stream = fdopen(descriptor, "w");
    if (!out->stream) {
        close(descriptor);
        return cannot_write(out, errno, why);
    }
    out->buffer = allocate(BUFFER_SIZE, 1);
    setvbuf(out->stream, out->buffer, _IOFBF, BUFFER_SIZE);
    return true;
}

static bool open_temporary(output *out, mode_t mode, failure *why)
{
    out->target = real_target(out->name);
    if (!out->target || (out->replaces && access(out->target, W_OK) != 0))
        return cannot_write(out, errno, why);
    for (const output *other = unfinished; other; other = other->next)
        if (strcmp(other->target, out->target) == 0)
            return fail_at(why, out->name, 0, "this run already writes that file; choose another name");
    char *temporary = format_text("%.*s.unfinished-XXXXXX", directory_length(out->target), out->target);
    sigset_t before = block_signals();
    int descriptor = mkstemp(temporary), error = errno;
    if (descriptor >= 0) {
        out->temporary = temporary;
        out->next = unfinished;
        unfinished = out;
        fchmod(descriptor, mode);
    } else {
        free(temporary);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = error;
    return attach_stream(out, descriptor, why);
}

static bool is_open_as(const struct stat *facts, int descriptor)
{
    struct stat other;
    return fstat(descriptor, &other) == 0 && other.st_dev == facts->st_dev && other.st_ino == facts->st_ino;
}

static bool open_path(output *out, failure *why)
{
    const char *path = out->name, *input = text_was_read(path);
    if (input)
        return fail_at(why, path, 0, "would overwrite the input %s; choose another name", input);
    if (!*path)
        return fail(why, "the name of the output file is empty");
    struct stat facts;
    if (stat(path, &facts) != 0)
        return errno == ENOENT ? open_temporary(out, default_mode(), why) : cannot_write(out, errno, why);
    if (S_ISREG(facts.st_mode) && is_open_as(&facts, STDIN_FILENO))
        return fail_at(why, path, 0, "would overwrite the input on standard input; choose another name");
    if (is_open_as(&facts, STDOUT_FILENO)) {
        out->stream = stdout;
        return true;
    }
    if (is_open_as(&facts, STDERR_FILENO))
        return attach_stream(out, dup(STDERR_FILENO), why);
    if (!S_ISREG(facts.st_mode) || strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0)
        return attach_stream(out, open(path, O_WRONLY | O_APPEND), why);
    out->replaces = true;
    return open_temporary(out, facts.st_mode & 0777, why);
}

output *output_open(const char *path, failure *why)
{
    install_clean_up();
    output *out = allocate(1, sizeof *out);
    bool standard = !path || strcmp(path, "-") == 0;
    out->name = copy_text(standard ? "standard output" : path);
    if (standard) {
        out->stream = stdout;
    } else if (!open_path(out, why)) {
        output_discard(out);
        return NULL;
    }
    return out;
}

FILE *output_stream(output *out)
{
    return out->stream;
}

bool output_failed(output *out)
{
    if (!out->error && out->stream && ferror(out->stream))
        out->error = errno ? errno : EIO;
    return out->error != 0;
}

void output_park(output *out)
{
    if (!out->stream)
        return;
    fflush(out->stream);
    output_failed(out);
    if (out->stream == stdout)
        clearerr(stdout);
    else if (fclose(out->stream) != 0 && !out->error)
        out->error = errno;
    out->stream = NULL;
    free(out->buffer);
    out->buffer = NULL;
}

void output_discard(output *out)
{
    if (!out)
        return;
    output_park(out);
    sigset_t before = block_signals();
    if (out->temporary)
        unlink(out->temporary);
    if (out->backup)
        unlink(out->backup);
    for (output *volatile *link = &unfinished; *link; link = &(*link)->next)
        if (*link == out) {
            *link = out->next;
            break;
        }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    free(out->name);
    free(out->target);
    free(out->temporary);
    free(out->backup);
    free(out);
}

static bool put_in_place(output *out, bool keep_backup, failure *why)
{
    if (!out || !out->temporary)
        return true;
    if (keep_backup && out->replaces) {
        out->backup = format_text("%s-earlier", out->temporary);
        if (link(out->target, out->backup) != 0) {
            free(out->backup);
            out->backup = NULL;
        }
    }
    if (rename(out->temporary, out->target) != 0)
        return cannot_write(out, errno, why);
    free(out->temporary);
    out->temporary = NULL;
    return true;
}

static void take_back(const output *out)
{
    if (out && out->backup)
        rename(out->backup, out->target);
    else if (out && out->target && !out->replaces)
        unlink(out->target);
}

bool output_close_all(output *const *outs, size_t n, failure *why)
{
    bool done = true;
    for (size_t i = 0; i < n && done; i++)
        if (outs[i]) {
            output_park(outs[i]);
            done = !outs[i]->error || cannot_write(outs[i], outs[i]->error, why);
        }
    sigset_t before = block_signals();
    size_t placed = 0;
    while (done && placed < n && (done = put_in_place(outs[placed], placed + 1 < n, why)))
        placed++;
    while (!done && placed > 0)
        take_back(outs[--placed]);
    for (size_t i = n; i-- > 0;)
        output_discard(outs[i]);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return done;
}

bool output_close(output *out, failure *why)
{
    return output_close_all(&out, 1, why);
}
