/* Sharing a batch among threads. Each takes the next few blocks that are free, so a slow stretch of states or
 * a busy core holds nobody up. Blocks begin at the same states whatever the count, so the bits are the same
 * too. */
#include "water/batch/job.h"

#include <stdatomic.h>
#include <stdbool.h>
#ifdef _WIN32
#include <fenv.h>
#include <process.h>
#include <windows.h>
#else
#include <pthread.h>
#endif

enum {
    MOST_THREADS = 256,
    SHARE = 8 * BATCH_BLOCK
};

typedef struct {
    const batch_job *job;
    batch_kernel *kernel;
    atomic_size_t next, failed;
} shared_work;

static void *work(void *argument)
{
    shared_work *shared = argument;
    size_t n = shared->job->n, failed = 0, share;
    while ((share = atomic_fetch_add(&shared->next, SHARE)) < n)
        for (size_t begin = share; begin < share + SHARE && begin < n; begin += BATCH_BLOCK)
            failed += shared->kernel(shared->job, begin, n - begin < BATCH_BLOCK ? n : begin + BATCH_BLOCK);
    atomic_fetch_add(&shared->failed, failed);
    return NULL;
}

#ifdef _WIN32
typedef struct {
    HANDLE handle;
    shared_work *shared;
    fenv_t callers;
} thread;

/* A new thread does not inherit the x87's precision, on which the last bits of mingw-w64's exp and pow hang.
 */
static unsigned __stdcall enter(void *argument)
{
    const thread *self = argument;
    fesetenv(&self->callers);
    work(self->shared);
    return 0;
}

static bool start(thread *helper, shared_work *shared)
{
    helper->shared = shared;
    fegetenv(&helper->callers);
    helper->handle = (HANDLE)_beginthreadex(NULL, 0, enter, helper, 0, NULL);
    return helper->handle != NULL;
}

static void join(const thread *helper)
{
    WaitForSingleObject(helper->handle, INFINITE);
    CloseHandle(helper->handle);
}
#else
typedef pthread_t thread;

static bool start(thread *helper, shared_work *shared)
{
    return pthread_create(helper, NULL, work, shared) == 0;
}

static void join(const thread *helper)
{
    pthread_join(*helper, NULL);
}
#endif

/* If a thread cannot be started, the others do its part. */
size_t h2o95_batch_run(const batch_job *job, batch_kernel *kernel)
{
    if (job->n > 0 && job->n <= BATCH_BLOCK)
        return kernel(job, 0, job->n);
    shared_work shared = {job, kernel, 0, 0};
    thread helper[MOST_THREADS];
    int n_helpers = 0;
    while (n_helpers + 1 < job->options.threads && n_helpers + 1 < MOST_THREADS &&
           (size_t)(n_helpers + 1) * SHARE < job->n && start(&helper[n_helpers], &shared))
        n_helpers++;
    work(&shared);
    while (n_helpers > 0)
        join(&helper[--n_helpers]);
    return atomic_load(&shared.failed);
}
