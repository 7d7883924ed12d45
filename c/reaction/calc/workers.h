/* Sharing jobs among threads, which last only as long as the call. */
#ifndef REACTION_CALC_WORKERS_H
#define REACTION_CALC_WORKERS_H

#include <stddef.h>

enum {
    MOST_WORKERS = 256
};

/* No two jobs that run at once have the same worker, so it can choose their scratch memory. */
typedef void worker_job(void *context, size_t job, size_t worker);

/* How many workers this many threads give these jobs: at least 1, and at most MOST_WORKERS. */
size_t supcrtne_workers_count(int threads, size_t n_jobs);

/* Runs each job once, and returns when all are done. They start in order, on workers numbered from 0, which
 * is the caller. All have the caller's floating-point environment. If a thread cannot be started, the others
 * do its part. Starting one takes some tens of microseconds. */
void supcrtne_workers_run(int threads, size_t n_jobs, worker_job *run, void *context);

#endif
