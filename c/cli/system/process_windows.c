/* process.h on Windows. */
#include "cli/system/file_parts.h"
#include "cli/system/process.h"

#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <windows.h>

enum {
    CONTROL_Z = 0x1A,
    STATUS_OF_SIGPIPE = 141 /* as a POSIX shell gives it */
};

/* What the program was started with. */
static UINT console_code_page;
static int real_stdin = -1;

double process_seconds(void)
{
    LARGE_INTEGER ticks, per_second;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&per_second);
    return (double)ticks.QuadPart / (double)per_second.QuadPart;
}

long process_processor_count(void)
{
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    return (long)system.dwNumberOfProcessors;
}

/* isatty is true of NUL too. */
void process_expect_megabytes(void) {}

bool process_is_terminal(FILE *stream)
{
    DWORD mode;
    return GetConsoleMode(handle_of_stream(stream), &mode);
}

/* A console gives its letters beyond ASCII only as UTF-16. */
int process_next_typed_byte(void)
{
    static char bytes[4];
    static int next, size;
    if (next == size) {
        wchar_t units[2];
        DWORD got;
        HANDLE console = handle_of_stream(stdin);
        fflush(stdout);
        do {
            if (!ReadConsoleW(console, units, 1, &got, NULL) || got == 0 || units[0] == CONTROL_Z)
                return EOF;
        } while (units[0] == '\r');
        int n_units = IS_HIGH_SURROGATE(units[0]) && ReadConsoleW(console, units + 1, 1, &got, NULL) ? 2 : 1;
        size = WideCharToMultiByte(CP_UTF8, 0, units, n_units, bytes, sizeof bytes, NULL, NULL);
        next = 0;
    }
    return next < size ? (unsigned char)bytes[next++] : EOF;
}

/* With NUL in a pipe's place, what stdio has already taken from it can still be read. */
bool process_stdin_stop_waiting(void)
{
    if (GetFileType(handle_of_stream(stdin)) == FILE_TYPE_DISK)
        return true;
    int nothing = _open("NUL", _O_RDONLY | _O_BINARY);
    if (nothing < 0)
        return false;
    real_stdin = _dup(0);
    bool done = real_stdin >= 0 && _dup2(nothing, 0) == 0;
    _close(nothing);
    return done;
}

void process_stdin_resume_waiting(void)
{
    if (real_stdin < 0)
        return;
    _dup2(real_stdin, 0);
    _close(real_stdin);
    real_stdin = -1;
}

static void restore_console(void)
{
    fflush(stdout);
    SetConsoleOutputCP(console_code_page);
}

static BOOL WINAPI on_console_event(DWORD event)
{
    (void)event;
    SetConsoleOutputCP(console_code_page);
    return FALSE;
}

void process_prepare_streams(void)
{
    _fmode = _O_BINARY;
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    /* At a console, text mode is what lets Ctrl+Z end the input. */
    if (!process_is_terminal(stdin))
        _setmode(_fileno(stdin), _O_BINARY);
    /* Otherwise a console is written to a byte at a time. */
    if (process_is_terminal(stdout))
        setvbuf(stdout, NULL, _IOFBF, BUFSIZ);
    bool shows_text = process_is_terminal(stdout) || process_is_terminal(stderr);
    console_code_page = GetConsoleOutputCP();
    if (shows_text && console_code_page != CP_UTF8 && SetConsoleOutputCP(CP_UTF8)) {
        atexit(restore_console);
        SetConsoleCtrlHandler(on_console_event, TRUE);
    }
}

/* On Windows a write only ever fails. */
void process_hold_write_signals(void) {}

void process_end_by_closed_pipe(void)
{
    exit(STATUS_OF_SIGPIPE);
}
