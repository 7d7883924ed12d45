/* Threads, and a lock under which they can wait for each other. */
#ifndef CLI_SYSTEM_THREADS_H
#define CLI_SYSTEM_THREADS_H

#include <stddef.h>

enum {
    THREADS_MOST = 8
};

typedef struct thread_team thread_team;

/* Runs work on this thread and on up to n - 1 others, and waits for all. Fewer run if the system has no more
 * to give. Each holds the team's lock, except where it unlocks it or waits. */
void threads_run(size_t n, void (*work)(thread_team *team, void *context), void *context);

void threads_lock(thread_team *team);
void threads_unlock(thread_team *team);

/* Gives the lock up until threads_wake is called, or for less long. */
void threads_wait(thread_team *team);
void threads_wake(thread_team *team);

#endif
