/* process.h on POSIX. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for madvise */
#include "cli/system/process.h"

#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/* What the program was started with. */
static int stdin_flags;
static void (*on_closed_pipe)(int);

double process_seconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

long process_processor_count(void)
{
    return sysconf(_SC_NPROCESSORS_ONLN);
}

/* The first touch of a small page costs more than all that is then done with it. So the heap's next megabytes
 * are made of huge pages, which take memory only once they are used. */
void process_expect_megabytes(void)
{
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    enum {
        HUGE_PAGE = 2 << 20,
        STRETCH = 8 * HUGE_PAGE
    };
    static char *padding; /* up to the first huge page */
    if (padding || !mallopt(M_MMAP_THRESHOLD, 2 * STRETCH) || !mallopt(M_TRIM_THRESHOLD, 2 * STRETCH) ||
        !(padding = malloc(HUGE_PAGE + STRETCH)))
        return;
    size_t lead = HUGE_PAGE - (uintptr_t)padding % HUGE_PAGE;
    madvise(padding + lead, STRETCH, MADV_HUGEPAGE);
    char *shortened = realloc(padding, lead + 1);
    padding = shortened ? shortened : padding;
#endif
}

bool process_is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

int process_next_typed_byte(void)
{
    return getchar();
}

bool process_stdin_stop_waiting(void)
{
    stdin_flags = fcntl(STDIN_FILENO, F_GETFL);
    return stdin_flags >= 0 && fcntl(STDIN_FILENO, F_SETFL, stdin_flags | O_NONBLOCK) >= 0;
}

void process_stdin_resume_waiting(void)
{
    fcntl(STDIN_FILENO, F_SETFL, stdin_flags);
}

/* If a standard stream is closed, the next file opened would take its place, and with it the messages. This
 * fills that place with something that can be neither read nor written. */
void process_prepare_streams(void)
{
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0)
            open("/", O_RDONLY);
}

void process_hold_write_signals(void)
{
    signal(SIGXFSZ, SIG_IGN);
    on_closed_pipe = signal(SIGPIPE, SIG_IGN);
}

void process_end_by_closed_pipe(void)
{
    signal(SIGPIPE, on_closed_pipe);
    raise(SIGPIPE);
}
