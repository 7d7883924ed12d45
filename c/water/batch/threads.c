/* Sharing a batch among threads. Each takes the next few blocks that are free, so a slow stretch of states or
 * a busy core holds nobody up. Blocks begin at the same states whatever the count, so the bits are the same
 * too. */
#include "water/batch/job.h"

#include <pthread.h>
#include <stdatomic.h>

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

/* If a thread cannot be started, the others do its part. */
size_t h2o95_batch_run(const batch_job *job, batch_kernel *kernel)
{
    shared_work shared = {job, kernel, 0, 0};
    pthread_t helper[MOST_THREADS];
    int n_helpers = 0;
    while (n_helpers + 1 < job->options.threads && n_helpers + 1 < MOST_THREADS &&
           (size_t)(n_helpers + 1) * SHARE < job->n &&
           pthread_create(&helper[n_helpers], NULL, work, &shared) == 0)
        n_helpers++;
    work(&shared);
    while (n_helpers > 0)
        pthread_join(helper[--n_helpers], NULL);
    return atomic_load(&shared.failed);
}
