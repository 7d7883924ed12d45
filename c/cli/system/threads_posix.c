/* threads.h on POSIX. In a browser no thread starts, and the caller does all the work. */
#include "cli/system/threads.h"

#include <pthread.h>

enum {
    STACK_BYTES = 2 << 20 /* some systems give too little by default */
};

struct thread_team {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    void (*work)(thread_team *team, void *context);
    void *context;
};

void threads_lock(thread_team *team)
{
    pthread_mutex_lock(&team->lock);
}

void threads_unlock(thread_team *team)
{
    pthread_mutex_unlock(&team->lock);
}

void threads_wait(thread_team *team)
{
    pthread_cond_wait(&team->changed, &team->lock);
}

void threads_wake(thread_team *team)
{
    pthread_cond_broadcast(&team->changed);
}

static void *enter(void *argument)
{
    thread_team *team = argument;
    threads_lock(team);
    team->work(team, team->context);
    threads_unlock(team);
    return NULL;
}

void threads_run(size_t n, void (*work)(thread_team *team, void *context), void *context)
{
    thread_team team = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER, work, context};
    pthread_t helpers[THREADS_MOST];
    size_t n_helpers = 0;
    pthread_attr_t how;
    if (n > 1 && pthread_attr_init(&how) == 0) {
        pthread_attr_setstacksize(&how, STACK_BYTES);
        while (n_helpers + 1 < n && n_helpers + 1 < THREADS_MOST &&
               pthread_create(&helpers[n_helpers], &how, enter, &team) == 0)
            n_helpers++;
        pthread_attr_destroy(&how);
    }
    enter(&team);
    while (n_helpers > 0)
        pthread_join(helpers[--n_helpers], NULL);
    pthread_cond_destroy(&team.changed);
    pthread_mutex_destroy(&team.lock);
}
