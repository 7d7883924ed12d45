/* file.h on Windows, where a file is known by its volume and index. The programs' manifest makes UTF-8 their
 * code page, so the narrow calls here, and stdio's everywhere, take any name. */
#include "cli/system/allocate.h"
#include "cli/system/file_parts.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

enum {
    MAX_PATH_BYTES = 3 * 32768,
    SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE
};

bool windows_failed(void)
{
    static const struct {
        DWORD code;
        int error;
    } known[] = {
        {ERROR_FILE_NOT_FOUND, ENOENT},    {ERROR_PATH_NOT_FOUND, ENOENT},
        {ERROR_INVALID_DRIVE, ENOENT},     {ERROR_BAD_NETPATH, ENOENT},
        {ERROR_ACCESS_DENIED, EACCES},     {ERROR_SHARING_VIOLATION, EACCES},
        {ERROR_LOCK_VIOLATION, EACCES},    {ERROR_UNABLE_TO_REMOVE_REPLACED, EACCES},
        {ERROR_WRITE_PROTECT, EROFS},      {ERROR_FILE_EXISTS, EEXIST},
        {ERROR_ALREADY_EXISTS, EEXIST},    {ERROR_DISK_FULL, ENOSPC},
        {ERROR_INVALID_NAME, EINVAL},      {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG},
        {ERROR_DIRECTORY, ENOTDIR},        {ERROR_BAD_EXE_FORMAT, ENOEXEC},
        {ERROR_NOT_ENOUGH_MEMORY, ENOMEM},
    };
    DWORD code = GetLastError();
    errno = EIO;
    for (size_t i = 0; i < sizeof known / sizeof known[0]; i++)
        if (known[i].code == code)
            errno = known[i].error;
    return false;
}

FILE *stream_of_handle(void *handle, const char *mode)
{
    if (handle == INVALID_HANDLE_VALUE) {
        windows_failed();
        return NULL;
    }
    int descriptor = _open_osfhandle((intptr_t)handle, _O_BINARY | _O_NOINHERIT);
    FILE *stream = descriptor < 0 ? NULL : _fdopen(descriptor, mode);
    if (descriptor < 0)
        CloseHandle(handle);
    else if (!stream)
        _close(descriptor);
    return stream;
}

void *handle_of_stream(FILE *stream)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the C library returns the handle as an integer. */
    return _fileno(stream) < 0 ? INVALID_HANDLE_VALUE : (HANDLE)_get_osfhandle(_fileno(stream));
}

/* ---- Paths ---- */

static HANDLE open_to_inspect(const char *path)
{
    return CreateFileA(path, 0, SHARE_ALL, NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
}

/* With links followed and short names spelt out. NULL where the drive's software does not say. */
static char *final_path(HANDLE file)
{
    char *path = allocate(MAX_PATH_BYTES, 1);
    DWORD length = GetFinalPathNameByHandleA(file, path, MAX_PATH_BYTES, 0);
    char *kept = length > 0 && length < MAX_PATH_BYTES ? copy_text(path) : NULL;
    free(path);
    return kept;
}

static char *existing_path(const char *path)
{
    HANDLE file = open_to_inspect(path);
    if (file == INVALID_HANDLE_VALUE) {
        windows_failed();
        return NULL;
    }
    char *found = final_path(file);
    CloseHandle(file);
    return found ? found : copy_text(path);
}

static char *full_path(const char *path)
{
    DWORD size = GetFullPathNameA(path, 0, NULL, NULL);
    char *full = allocate(size + 1, 1);
    if (size > 0 && GetFullPathNameA(path, size + 1, full, NULL) > 0)
        return full;
    windows_failed();
    free(full);
    return NULL;
}

char *file_real_path(const char *path)
{
    char *full = full_path(path), *target = full ? existing_path(full) : NULL;
    if (full && !target && errno == ENOENT) {
        char *folder = copy_span(full, (size_t)folder_length(full)), *real = existing_path(folder);
        if (real)
            target = format_text("%s%s%s", real, *file_base_name(real) ? "\\" : "", file_base_name(full));
        free(folder);
        free(real);
    }
    free(full);
    return target;
}

static wchar_t *wide_text(const char *text)
{
    int size = (int)strlen(text) + 1;
    wchar_t *wide = allocate((size_t)size, sizeof *wide);
    MultiByteToWideChar(CP_ACP, 0, text, size, wide, size);
    return wide;
}

bool file_is_same_path(const char *a, const char *b)
{
    wchar_t *wide_a = wide_text(a), *wide_b = wide_text(b);
    bool same = CompareStringOrdinal(wide_a, -1, wide_b, -1, TRUE) == CSTR_EQUAL;
    free(wide_a);
    free(wide_b);
    return same;
}

/* ---- Facts ---- */

/* Some network drives give every file the index 0. The FNV-1a hash of the path then stands in for it. */
static uintmax_t number_by_path(HANDLE file)
{
    char *path = final_path(file);
    uint64_t hash = 0xCBF29CE484222325;
    for (const char *at = path; at && *at; at++)
        hash = (hash ^ (unsigned char)*at) * 0x100000001B3;
    free(path);
    return hash;
}

/* Only the first call knows all 128 bits of an index on ReFS, and only the second works on FAT. */
static void number_file(HANDLE file, file_facts *facts)
{
    FILE_ID_INFO id;
    BY_HANDLE_FILE_INFORMATION about;
    if (GetFileInformationByHandleEx(file, FileIdInfo, &id, sizeof id)) {
        uint64_t halves[2];
        memcpy(halves, &id.FileId, sizeof halves);
        facts->volume = id.VolumeSerialNumber ^ halves[1];
        facts->number = halves[0];
    } else if (GetFileInformationByHandle(file, &about)) {
        facts->volume = about.dwVolumeSerialNumber;
        facts->number = (uintmax_t)about.nFileIndexHigh << 32 | about.nFileIndexLow;
    }
    if (facts->number == 0)
        facts->number = number_by_path(file);
}

static file_facts identify(HANDLE file)
{
    DWORD type = file == INVALID_HANDLE_VALUE ? FILE_TYPE_UNKNOWN : GetFileType(file);
    FILE_STANDARD_INFO about;
    if (type == FILE_TYPE_UNKNOWN)
        return (file_facts){.kind = FILE_ABSENT};
    if (type != FILE_TYPE_DISK || !GetFileInformationByHandleEx(file, FileStandardInfo, &about, sizeof about))
        return (file_facts){.kind = type == FILE_TYPE_PIPE ? FILE_PIPE : FILE_DEVICE, .direct = true};
    file_facts facts = {.kind = about.Directory ? FILE_DEVICE : FILE_REGULAR,
                        .size = (uintmax_t)about.EndOfFile.QuadPart,
                        .direct = about.Directory};
    number_file(file, &facts);
    return facts;
}

static bool is_open_as(file_facts *facts, HANDLE file, FILE *stream)
{
    if (facts->kind != FILE_REGULAR)
        return facts->kind != FILE_ABSENT && file == handle_of_stream(stream);
    file_facts other = identify(handle_of_stream(stream));
    /* Wine does not know the volume of a file that a Unix shell has opened. */
    if (other.volume == 0 && other.number == facts->number)
        facts->volume = 0;
    return file_is_same(facts, &other);
}

static file_facts facts_of(HANDLE file)
{
    file_facts facts = identify(file);
    facts.stream = is_open_as(&facts, file, stdout)   ? stdout
                   : is_open_as(&facts, file, stderr) ? stderr
                                                      : NULL;
    facts.is_stdin = facts.kind == FILE_REGULAR && is_open_as(&facts, file, stdin);
    facts.direct = facts.direct || facts.stream;
    return facts;
}

file_facts file_inspect_stream(FILE *stream)
{
    return facts_of(handle_of_stream(stream));
}

/* NUL, CON and named pipes. To open a pipe for a look would use up its one connection. */
static bool names_device(const char *path)
{
    char *full = full_path(path);
    bool device = full && strncmp(full, "\\\\.\\", 4) == 0 && !strchr(full, ':');
    free(full);
    return device;
}

file_facts file_inspect(const char *path)
{
    if (!path)
        return file_inspect_stream(stdout);
    if (names_device(path))
        return (file_facts){.kind = FILE_DEVICE, .direct = true};
    HANDLE file = open_to_inspect(path);
    file_facts facts = facts_of(file);
    if (file != INVALID_HANDLE_VALUE)
        CloseHandle(file);
    return facts;
}

bool file_exists(const char *path)
{
    return GetFileAttributesA(path) != INVALID_FILE_ATTRIBUTES || windows_failed();
}

bool file_is_readable(const char *path)
{
    HANDLE file =
        CreateFileA(path, GENERIC_READ, SHARE_ALL, NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    return file == INVALID_HANDLE_VALUE ? windows_failed() : CloseHandle(file);
}

bool file_is_folder(const char *path)
{
    DWORD attributes = GetFileAttributesA(path);
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY);
}

/* Windows has no way to ask, and a write to a pipe fails for no other reason. */
bool file_reader_has_gone(FILE *stream)
{
    return GetFileType(handle_of_stream(stream)) == FILE_TYPE_PIPE;
}

/* ---- Making and opening ---- */

bool file_make_one_folder(const char *path)
{
    return CreateDirectoryA(path, NULL) || windows_failed();
}

char *file_cache_folder(void)
{
    const char *local = getenv("LOCALAPPDATA");
    return local && *local ? copy_text(local) : NULL;
}

FILE *file_open_temporary(void)
{
    char folder[3 * MAX_PATH], path[4 * MAX_PATH];
    bool named = GetTempPathA(sizeof folder, folder) && GetTempFileNameA(folder, "h2o", 0, path);
    return stream_of_handle(named ? CreateFileA(path, GENERIC_READ | GENERIC_WRITE, SHARE_ALL, NULL,
                                                OPEN_EXISTING, FILE_FLAG_DELETE_ON_CLOSE, NULL)
                                  : INVALID_HANDLE_VALUE,
                            "w+b");
}

FILE *file_open_direct(const char *path, const file_facts *facts)
{
    if (facts->stream)
        return facts->stream == stdout ? stdout : _fdopen(_dup(_fileno(stderr)), "wb");
    if (file_is_folder(path)) {
        errno = EISDIR;
        return NULL;
    }
    return stream_of_handle(CreateFileA(path, GENERIC_WRITE, SHARE_ALL, NULL, OPEN_EXISTING, 0, NULL), "wb");
}
