/* Each thread delivers the next batch if that is ready, and otherwise fetches and prepares another. */
#include "cli/common/pipeline.h"

typedef struct ring {
    const pipeline *stages;
    size_t n_slots, n_fetched, n_delivered;
    bool ready[PIPELINE_SLOTS];
    bool fetching, delivering, drained, stopped;
} ring;

static void deliver_next(thread_team *team, ring *at)
{
    size_t slot = at->n_delivered % at->n_slots;
    at->delivering = true;
    threads_unlock(team);
    bool goes_on = at->stages->deliver(at->stages->context, slot);
    threads_lock(team);
    at->delivering = at->ready[slot] = false;
    at->n_delivered++;
    at->stopped = !goes_on;
    threads_wake(team);
}

static void make_next(thread_team *team, ring *at)
{
    size_t slot = at->n_fetched % at->n_slots;
    at->fetching = true;
    threads_unlock(team);
    bool fetched = at->stages->fetch(at->stages->context, slot);
    threads_lock(team);
    at->fetching = false;
    at->drained = !fetched;
    at->n_fetched += fetched;
    threads_wake(team);
    if (!fetched)
        return;
    threads_unlock(team);
    at->stages->prepare(at->stages->context, slot);
    threads_lock(team);
    at->ready[slot] = true;
}

static void work(thread_team *team, void *context)
{
    ring *at = context;
    while (!at->stopped && !(at->drained && at->n_delivered == at->n_fetched))
        if (!at->delivering && at->ready[at->n_delivered % at->n_slots])
            deliver_next(team, at);
        else if (!at->fetching && !at->drained && at->n_fetched - at->n_delivered < at->n_slots)
            make_next(team, at);
        else
            threads_wait(team);
}

void pipeline_run(const pipeline *stages, size_t n_threads)
{
    n_threads = n_threads < THREADS_MOST ? n_threads : THREADS_MOST;
    ring at = {.stages = stages, .n_slots = n_threads > 1 ? 2 * n_threads : 1};
    threads_run(n_threads, work, &at);
}
