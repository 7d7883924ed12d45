/* draft.h on Windows: temporary files, their replacing of earlier files, and their removal on Ctrl+C. */
#include "cli/system/allocate.h"
#include "cli/system/draft.h"
#include "cli/system/file_parts.h"

#include <errno.h>
#include <stdlib.h>
#include <windows.h>

struct draft {
    char *target;
    char *temporary;
    char *backup; /* the earlier file, while a set is being put in place */
    bool replaces;
    bool in_place; /* a rename would cost the earlier file its other links */
    draft *next;
};

/* ---- Ctrl+C, which Windows handles in a thread of its own ---- */

static draft *drafts;
static CRITICAL_SECTION drafts_lock;

/* The lock is kept, so that nothing is made or put in place before the program ends. */
static void remove_temporaries(void)
{
    EnterCriticalSection(&drafts_lock);
    for (const draft *file = drafts; file; file = file->next)
        DeleteFileA(file->temporary);
}

static BOOL WINAPI on_console_event(DWORD event)
{
    (void)event;
    remove_temporaries();
    return FALSE;
}

static void install_clean_up(void)
{
    static bool installed;
    if (installed)
        return;
    installed = true;
    InitializeCriticalSection(&drafts_lock);
    atexit(remove_temporaries);
    SetConsoleCtrlHandler(on_console_event, TRUE);
}

/* ---- Drafts ---- */

/* A file that is read-only, or held by a spreadsheet, is refused now and not after the work. */
static bool look_at_earlier(draft *file)
{
    HANDLE earlier = CreateFileA(file->target, GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL,
                                 OPEN_EXISTING, 0, NULL);
    if (earlier == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_FILE_NOT_FOUND || windows_failed();
    BY_HANDLE_FILE_INFORMATION about;
    file->replaces = true;
    file->in_place = GetFileInformationByHandle(earlier, &about) && about.nNumberOfLinks > 1;
    CloseHandle(earlier);
    return true;
}

static FILE *create_temporary(draft *file)
{
    static unsigned count;
    FILE *stream;
    EnterCriticalSection(&drafts_lock);
    do {
        free(file->temporary);
        file->temporary = format_text("%.*s.unfinished-%lx-%x", folder_length(file->target), file->target,
                                      GetCurrentProcessId(), count++);
        stream = stream_of_handle(CreateFileA(file->temporary, GENERIC_WRITE, FILE_SHARE_DELETE, NULL,
                                              CREATE_NEW, FILE_ATTRIBUTE_NORMAL, NULL),
                                  "wb");
    } while (!stream && errno == EEXIST);
    file->next = drafts;
    drafts = file;
    LeaveCriticalSection(&drafts_lock);
    return stream;
}

draft *draft_open(const char *path, FILE **stream)
{
    install_clean_up();
    draft *file = allocate(1, sizeof *file);
    file->target = file_real_path(path);
    *stream = file->target && look_at_earlier(file) ? create_temporary(file) : NULL;
    if (*stream)
        return file;
    draft_free(file);
    return NULL;
}

bool draft_sync(const draft *file, FILE *stream)
{
    return !file->replaces || FlushFileBuffers(handle_of_stream(stream)) ||
           GetLastError() == ERROR_INVALID_FUNCTION || windows_failed();
}

static void roll_back(draft *file)
{
    if (!file->replaces) {
        DeleteFileA(file->target);
    } else if (!(file->in_place ? CopyFileA(file->backup, file->target, FALSE)
                                : MoveFileExA(file->backup, file->target, MOVEFILE_REPLACE_EXISTING))) {
        /* The backup, if it was made, is now the only copy, so it is left on the disk. */
        free(file->backup);
        file->backup = NULL;
    }
}

/* ReplaceFile hands the earlier file's permissions and attributes on to the new one. */
static bool place(draft *file)
{
    if (!file->replaces)
        return MoveFileExA(file->temporary, file->target, MOVEFILE_REPLACE_EXISTING) || windows_failed();
    file->backup = format_text("%s-earlier", file->temporary);
    if (file->in_place && !CopyFileA(file->target, file->backup, FALSE))
        return windows_failed();
    if (file->in_place ? CopyFileA(file->temporary, file->target, FALSE)
                       : ReplaceFileA(file->target, file->temporary, file->backup,
                                      REPLACEFILE_IGNORE_MERGE_ERRORS, NULL, NULL))
        return true;
    windows_failed();
    roll_back(file);
    return false;
}

size_t draft_place_all(draft *const *files, size_t n)
{
    install_clean_up();
    EnterCriticalSection(&drafts_lock);
    size_t placed = 0;
    while (placed < n && (!files[placed] || place(files[placed])))
        placed++;
    for (size_t i = n; i-- > 0;) {
        if (files[i] && placed < n && i < placed)
            roll_back(files[i]);
        if (files[i] && files[i]->backup)
            DeleteFileA(files[i]->backup);
    }
    LeaveCriticalSection(&drafts_lock);
    return placed;
}

void draft_free(draft *file)
{
    if (!file)
        return;
    int error = errno;
    EnterCriticalSection(&drafts_lock);
    if (file->temporary)
        DeleteFileA(file->temporary);
    for (draft **link = &drafts; *link; link = &(*link)->next)
        if (*link == file) {
            *link = file->next;
            break;
        }
    LeaveCriticalSection(&drafts_lock);
    free(file->target);
    free(file->temporary);
    free(file->backup);
    free(file);
    errno = error;
}
