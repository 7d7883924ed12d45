/* threads.h on Windows. */
#include "cli/system/threads.h"

#include <fenv.h>
#include <process.h>
#include <windows.h>

struct thread_team {
    SRWLOCK lock;
    CONDITION_VARIABLE changed;
    void (*work)(thread_team *team, void *context);
    void *context;
    fenv_t
        callers; /* a new thread does not inherit the x87's precision, on which the last bits of exp hang */
};

void threads_lock(thread_team *team)
{
    AcquireSRWLockExclusive(&team->lock);
}

void threads_unlock(thread_team *team)
{
    ReleaseSRWLockExclusive(&team->lock);
}

void threads_wait(thread_team *team)
{
    SleepConditionVariableSRW(&team->changed, &team->lock, INFINITE, 0);
}

void threads_wake(thread_team *team)
{
    WakeAllConditionVariable(&team->changed);
}

static unsigned __stdcall enter(void *argument)
{
    thread_team *team = argument;
    fesetenv(&team->callers);
    threads_lock(team);
    team->work(team, team->context);
    threads_unlock(team);
    return 0;
}

void threads_run(size_t n, void (*work)(thread_team *team, void *context), void *context)
{
    thread_team team = {
        .lock = SRWLOCK_INIT, .changed = CONDITION_VARIABLE_INIT, .work = work, .context = context};
    fegetenv(&team.callers);
    HANDLE helpers[THREADS_MOST];
    size_t n_helpers = 0;
    while (n_helpers + 1 < n && n_helpers + 1 < THREADS_MOST &&
           /* NOLINTNEXTLINE(performance-no-int-to-ptr): the C library returns the handle as an integer. */
           (helpers[n_helpers] = (HANDLE)_beginthreadex(NULL, 0, enter, &team, 0, NULL)))
        n_helpers++;
    enter(&team);
    while (n_helpers > 0) {
        WaitForSingleObject(helpers[--n_helpers], INFINITE);
        CloseHandle(helpers[n_helpers]);
    }
}
