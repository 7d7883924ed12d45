/* Each worker takes the next job that is free, so a slow job or a busy core holds nobody up. */
#include "reaction/calc/workers.h"

#include <stdatomic.h>
#include <stdbool.h>
#ifdef _WIN32
#include <fenv.h>
#include <process.h>
#include <windows.h>
#else
#include <pthread.h>
#endif

typedef struct shared_jobs {
    worker_job *run;
    void *context;
    size_t n;
    atomic_size_t next;
} shared_jobs;

typedef struct helper {
    shared_jobs *jobs;
    size_t number;
#ifdef _WIN32
    HANDLE thread;
    fenv_t callers;
#else
    pthread_t thread;
#endif
} helper;

static void work(shared_jobs *jobs, size_t worker)
{
    for (size_t job; (job = atomic_fetch_add(&jobs->next, 1)) < jobs->n;)
        jobs->run(jobs->context, job, worker);
}

#ifdef _WIN32
/* A new thread does not inherit the x87's precision, on which the last bits of mingw-w64's exp and pow hang.
 */
static unsigned __stdcall enter(void *argument)
{
    const helper *self = argument;
    fesetenv(&self->callers);
    work(self->jobs, self->number);
    return 0;
}

static bool start(helper *h)
{
    fegetenv(&h->callers);
    h->thread = (HANDLE)_beginthreadex(NULL, 0, enter, h, 0, NULL);
    return h->thread != NULL;
}

static void join(const helper *h)
{
    WaitForSingleObject(h->thread, INFINITE);
    CloseHandle(h->thread);
}
#else
static void *enter(void *argument)
{
    const helper *self = argument;
    work(self->jobs, self->number);
    return NULL;
}

static bool start(helper *h)
{
    return pthread_create(&h->thread, NULL, enter, h) == 0;
}

static void join(const helper *h)
{
    pthread_join(h->thread, NULL);
}
#endif

size_t supcrtne_workers_count(int threads, size_t n_jobs)
{
    size_t n = threads < 1 ? 1 : threads > MOST_WORKERS ? MOST_WORKERS : (size_t)threads;
    return n <= n_jobs ? n : n_jobs > 0 ? n_jobs : 1;
}

void supcrtne_workers_run(int threads, size_t n_jobs, worker_job *run, void *context)
{
    shared_jobs jobs = {run, context, n_jobs, 0};
    helper helpers[MOST_WORKERS];
    size_t n = 1;
    for (size_t wanted = supcrtne_workers_count(threads, n_jobs); n < wanted; n++) {
        helpers[n].jobs = &jobs;
        helpers[n].number = n;
        if (!start(&helpers[n]))
            break;
    }
    work(&jobs, 0);
    while (--n > 0)
        join(&helpers[n]);
}
