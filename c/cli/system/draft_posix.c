/* draft.h on POSIX: temporary files, their replacing of earlier files, and their removal on a signal. */
#include "cli/system/draft.h"

#include "cli/system/allocate.h"
#include "cli/system/file_parts.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

enum {
    CHUNK = 1 << 16 /* also Linux's limit on an extended attribute, and on the list of them */
};

struct draft {
    char *target;
    char *temporary; /* NULL once renamed */
    char *backup;    /* the earlier file, while a set is being put in place */
    bool replaces;
    bool in_place; /* a rename would cost the earlier file its other links or its owner */
    draft *next;
};

/* ---- Signals ---- */

/* It changes only while the signals below are blocked. */
static draft *volatile drafts;
static const int fatal_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGXCPU, SIGALRM};

static void remove_temporaries(void)
{
    for (const draft *file = drafts; file; file = file->next)
        if (file->temporary)
            unlink(file->temporary);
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
    for (size_t i = 0; i < sizeof fatal_signals / sizeof fatal_signals[0]; i++) {
        struct sigaction before, action = {.sa_handler = on_signal};
        sigfillset(&action.sa_mask);
        if (sigaction(fatal_signals[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL)
            sigaction(fatal_signals[i], &action, NULL);
    }
}

/* ---- Drafts ---- */

/* These hold access control lists too. One that may not be set is left out. */
static void copy_attributes(const char *from, int to)
{
#ifdef __linux__
    char *names = allocate(2, CHUNK), *value = names + CHUNK;
    ssize_t total = listxattr(from, names, CHUNK);
    for (const char *name = names; name - names < total; name += strlen(name) + 1) {
        ssize_t size = getxattr(from, name, value, CHUNK);
        if (size >= 0)
            fsetxattr(to, name, value, (size_t)size, 0);
    }
    free(names);
#else
    (void)from;
    (void)to;
#endif
}

static void inherit_permissions(draft *file, int descriptor, const struct stat *earlier)
{
    struct stat own;
    bool same_owner =
        fstat(descriptor, &own) == 0 && own.st_uid == earlier->st_uid && own.st_gid == earlier->st_gid;
    same_owner = same_owner || fchown(descriptor, earlier->st_uid, earlier->st_gid) == 0;
    /* A file that cannot be read has no backup, and so is not overwritten. */
    file->in_place = (earlier->st_nlink > 1 || !same_owner) && access(file->target, R_OK) == 0;
    if (file->in_place)
        return;
    copy_attributes(file->target, descriptor);
    fchmod(descriptor, earlier->st_mode & 0777);
}

static mode_t default_mode(void)
{
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static int create_temporary(draft *file)
{
    char *name = format_text("%.*s.unfinished-XXXXXX", folder_length(file->target), file->target);
    sigset_t before = block_signals();
    int descriptor = mkstemp(name), error = errno;
    if (descriptor >= 0) {
        file->temporary = name;
        file->next = drafts;
        drafts = file;
    } else {
        free(name);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = error;
    return descriptor;
}

draft *draft_open(const char *path, FILE **stream)
{
    install_clean_up();
    struct stat earlier;
    draft *file = allocate(1, sizeof *file);
    file->replaces = stat(path, &earlier) == 0;
    bool allowed = file->replaces ? access(path, W_OK) == 0 : errno == ENOENT;
    file->target = allowed ? file_real_path(path) : NULL;
    int descriptor = file->target ? create_temporary(file) : -1;
    if (descriptor >= 0 && file->replaces)
        inherit_permissions(file, descriptor, &earlier);
    else if (descriptor >= 0)
        fchmod(descriptor, default_mode());
    *stream = stream_of_descriptor(descriptor);
    if (*stream)
        return file;
    draft_free(file);
    return NULL;
}

bool draft_sync(const draft *file, FILE *stream)
{
    return !file->replaces || fsync(fileno(stream)) == 0 || errno == EINVAL || errno == ENOTSUP;
}

/* Writes over the old bytes before it cuts the file, so that putting them back needs no new space. */
static bool copy_content(const char *from, const char *to, int flags)
{
    int source = open(from, O_RDONLY), target = source < 0 ? -1 : open(to, O_WRONLY | flags, 0600);
    char *chunk = allocate(CHUNK, 1);
    off_t total = 0;
    ssize_t step = target < 0 ? -1 : 1;
    while (step > 0 && (step = pread(source, chunk, CHUNK, total)) > 0) {
        step = write(target, chunk, (size_t)step);
        total += step;
    }
    bool done = step == 0 && ftruncate(target, total) == 0 && (fsync(target) == 0 || errno == EINVAL);
    int error = errno;
    free(chunk);
    if (source >= 0)
        close(source);
    if (target >= 0)
        close(target);
    errno = error;
    return done;
}

/* Not every file system has hard links. */
static bool back_up(draft *file)
{
    file->backup = format_text("%s-earlier", file->temporary);
    return (!file->in_place && link(file->target, file->backup) == 0) ||
           copy_content(file->target, file->backup, O_CREAT | O_EXCL);
}

static void roll_back(draft *file)
{
    int error = errno;
    if (!file->replaces) {
        unlink(file->target);
    } else if (file->in_place ? !copy_content(file->backup, file->target, 0)
                              : rename(file->backup, file->target) != 0) {
        /* The backup is now the only copy, so it is left on the disk. */
        free(file->backup);
        file->backup = NULL;
    }
    errno = error;
}

static bool place(draft *file, bool is_last)
{
    if (file->replaces && (file->in_place || !is_last) && !back_up(file))
        return false;
    if (file->in_place) {
        bool done = copy_content(file->temporary, file->target, 0);
        if (!done)
            roll_back(file);
        return done;
    }
    if (rename(file->temporary, file->target) != 0)
        return false;
    free(file->temporary);
    file->temporary = NULL;
    return true;
}

size_t draft_place_all(draft *const *files, size_t n)
{
    sigset_t before = block_signals();
    size_t placed = 0;
    while (placed < n && (!files[placed] || place(files[placed], placed + 1 == n)))
        placed++;
    int error = errno;
    for (size_t i = n; i-- > 0;) {
        if (files[i] && placed < n && i < placed)
            roll_back(files[i]);
        if (files[i] && files[i]->backup)
            unlink(files[i]->backup);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = error;
    return placed;
}

void draft_free(draft *file)
{
    if (!file)
        return;
    int error = errno;
    sigset_t before = block_signals();
    if (file->temporary)
        unlink(file->temporary);
    for (draft *volatile *link = &drafts; *link; link = &(*link)->next)
        if (*link == file) {
            *link = file->next;
            break;
        }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    free(file->target);
    free(file->temporary);
    free(file->backup);
    free(file);
    errno = error;
}
