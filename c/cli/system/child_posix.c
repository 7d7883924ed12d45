/* child.h on POSIX. */
#include "cli/system/allocate.h"
#include "cli/system/child.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

char *child_find_program(const char *name)
{
    const char *list = getenv("PATH");
    char here[PATH_MAX] = "";
    bool knows_here = getcwd(here, sizeof here);
    for (const char *folder = list ? list : "/bin:/usr/bin";; folder++) {
        int length = (int)strcspn(folder, ":");
        bool relative = *folder != '/' && knows_here;
        char *program =
            format_text("%s%s%.*s/%s", relative ? here : "", relative ? "/" : "", length, folder, name);
        struct stat facts;
        if (stat(program, &facts) == 0 && S_ISREG(facts.st_mode) && access(program, X_OK) == 0)
            return program;
        free(program);
        folder += length;
        if (!*folder)
            return NULL;
    }
}

static pid_t start(const char *program, const char *const *words, const char *folder, int out, int errors)
{
    /* Where the parent had this signal ignored, the child's exit status would be thrown away. */
    signal(SIGCHLD, SIG_DFL);
    pid_t child = fork();
    if (child != 0)
        return child;
    int nothing = open("/dev/null", O_RDONLY);
    if (dup2(nothing, STDIN_FILENO) < 0 || dup2(out, STDOUT_FILENO) < 0 || dup2(errors, STDERR_FILENO) < 0 ||
        chdir(folder) != 0)
        _exit(1);
    execvp(program, (char *const *)words);
    perror(program);
    _exit(1);
}

static size_t copy_all(int descriptor, FILE *stream, size_t most)
{
    char chunk[4096];
    size_t total = 0;
    for (ssize_t got; total <= most && (got = read(descriptor, chunk, sizeof chunk)) != 0;) {
        if (got < 0 && errno != EINTR)
            break;
        if (got > 0) {
            fwrite(chunk, 1, (size_t)got, stream);
            total += (size_t)got;
        }
    }
    return total;
}

child_result child_run_limited(const char *program, const char *const *words, const char *folder, FILE *out,
                               FILE *errors, size_t most)
{
    int ends[2], status = -1;
    if (pipe(ends) != 0)
        return (child_result){.error = errno};
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    pid_t child = start(program, words, folder, ends[1], fileno(errors));
    child_result result = {.error = child < 0 ? errno : 0};
    close(ends[1]);
    result.n_bytes = copy_all(ends[0], out, most);
    close(ends[0]);
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    result.succeeded = status == 0 && result.n_bytes <= most;
    return result;
}
