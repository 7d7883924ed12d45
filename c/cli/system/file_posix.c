/* file.h on POSIX, where a file is known by its device and inode. */
#include "cli/system/file_parts.h"

#include "cli/system/allocate.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_LINKS = 40
};

static bool is_open_as(const struct stat *status, int descriptor)
{
    struct stat other;
    return fstat(descriptor, &other) == 0 && other.st_dev == status->st_dev && other.st_ino == status->st_ino;
}

static file_facts facts_of(const struct stat *status)
{
    bool regular = S_ISREG(status->st_mode);
    FILE *stream = is_open_as(status, STDOUT_FILENO)   ? stdout
                   : is_open_as(status, STDERR_FILENO) ? stderr
                                                       : NULL;
    return (file_facts){.kind = regular                     ? FILE_REGULAR
                                : S_ISFIFO(status->st_mode) ? FILE_PIPE
                                                            : FILE_DEVICE,
                        .volume = status->st_dev,
                        .number = status->st_ino,
                        .size = (uintmax_t)status->st_size,
                        .stream = stream,
                        .is_stdin = regular && is_open_as(status, STDIN_FILENO),
                        .direct = stream || !regular};
}

file_facts file_inspect_stream(FILE *stream)
{
    struct stat status;
    return fstat(fileno(stream), &status) == 0 ? facts_of(&status) : (file_facts){.kind = FILE_ABSENT};
}

file_facts file_inspect(const char *path)
{
    if (!path)
        return file_inspect_stream(stdout);
    struct stat status;
    if (stat(path, &status) != 0)
        return (file_facts){.kind = FILE_ABSENT};
    file_facts facts = facts_of(&status);
    facts.direct = facts.direct || strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0;
    return facts;
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool file_is_readable(const char *path)
{
    return access(path, R_OK) == 0;
}

bool file_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool file_make_one_folder(const char *path)
{
    return mkdir(path, 0777) == 0;
}

char *file_cache_folder(void)
{
    const char *home = getenv("HOME");
#ifdef __APPLE__
    return home && *home ? format_text("%s/Library/Caches", home) : NULL;
#else
    /* The XDG Base Directory Specification has a relative path ignored. */
    const char *chosen = getenv("XDG_CACHE_HOME");
    if (chosen && *chosen == '/')
        return copy_text(chosen);
    return home && *home ? format_text("%s/.cache", home) : NULL;
#endif
}

FILE *file_open_temporary(void)
{
    return tmpfile();
}

bool file_is_same_path(const char *a, const char *b)
{
#ifdef __APPLE__
    return strcasecmp(a, b) == 0;
#else
    return strcmp(a, b) == 0;
#endif
}

char *file_real_path(const char *path)
{
    char link[PATH_MAX], *current = copy_text(path), *target = NULL;
    ssize_t length;
    for (int i = 0; i < MAX_LINKS && (length = readlink(current, link, sizeof link)) > 0; i++) {
        char *next =
            format_text("%.*s%.*s", link[0] == '/' ? 0 : folder_length(current), current, (int)length, link);
        free(current);
        current = next;
    }
    char *directory = format_text("%.*s.", folder_length(current), current);
    if (realpath(directory, link))
        target = format_text("%s/%s", link, current + folder_length(current));
    int error = errno;
    free(directory);
    free(current);
    errno = error;
    return target;
}

FILE *stream_of_descriptor(int descriptor)
{
    if (descriptor < 0)
        return NULL;
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    FILE *stream = fdopen(descriptor, "w");
    if (!stream)
        close(descriptor);
    return stream;
}

FILE *file_open_direct(const char *path, const file_facts *facts)
{
    if (facts->stream == stdout)
        return stdout;
    return stream_of_descriptor(facts->stream ? dup(STDERR_FILENO) : open(path, O_WRONLY | O_APPEND));
}

bool file_reader_has_gone(FILE *stream)
{
    int error = errno;
    struct pollfd end = {.fd = fileno(stream), .events = POLLOUT};
    bool gone = poll(&end, 1, 0) > 0 && (end.revents & (POLLERR | POLLHUP));
    errno = error;
    return gone;
}
