/* Work that comes in batches and must leave in the same order, shared among threads in bounded memory. */
#ifndef CLI_COMMON_PIPELINE_H
#define CLI_COMMON_PIPELINE_H

#include "cli/system/threads.h"

#include <stdbool.h>

enum {
    PIPELINE_SLOTS = 2 * THREADS_MOST
};

/* A batch stays in one slot, below PIPELINE_SLOTS, through the three stages. Different stages run at once. */
typedef struct pipeline {
    bool (*fetch)(void *context, size_t slot);   /* one at a time; false if there is no more */
    void (*prepare)(void *context, size_t slot); /* several at a time */
    bool (*deliver)(void *context, size_t slot); /* one at a time, in order; false ends the work early */
    void *context;
} pipeline;

void pipeline_run(const pipeline *stages, size_t n_threads);

#endif
