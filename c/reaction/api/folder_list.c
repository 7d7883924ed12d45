/* The one file of libsupcrtne that is not ISO C, which cannot list a folder. POSIX, mingw-w64 and emscripten
 * all have <dirent.h>. */
#include "reaction/api/folder_list.h"

#include "reaction/api/open_file.h"
#include "text/ascii.h"
#include "text/memory.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>

/* Names come back as the path was given: in UTF-8, or else in the host's code page. */
typedef struct {
    _WDIR *stream;
    UINT code_page;
    char name[4 * MAX_PATH];
} folder_reader;

static bool open_folder(const char *path, folder_reader *reader)
{
    wchar_t local[MAX_PATH], *wide = supcrtne_wide_path(path);
    bool is_local = !wide && errno == EILSEQ && MultiByteToWideChar(CP_ACP, 0, path, -1, local, MAX_PATH) > 0;
    reader->code_page = is_local ? CP_ACP : CP_UTF8;
    reader->stream = wide || is_local ? _wopendir(wide ? wide : local) : NULL;
    int error = errno;
    free(wide);
    errno = error;
    return reader->stream != NULL;
}

static const char *next_name(folder_reader *reader)
{
    const struct _wdirent *entry = _wreaddir(reader->stream);
    if (!entry)
        return NULL;
    WideCharToMultiByte(reader->code_page, 0, entry->d_name, -1, reader->name, sizeof reader->name, NULL,
                        NULL);
    return reader->name;
}

static void close_folder(folder_reader *reader)
{
    _wclosedir(reader->stream);
}
#else
typedef struct {
    DIR *stream;
} folder_reader;

static bool open_folder(const char *path, folder_reader *reader)
{
    reader->stream = opendir(path);
    return reader->stream != NULL;
}

static const char *next_name(folder_reader *reader)
{
    const struct dirent *entry = readdir(reader->stream);
    return entry ? entry->d_name : NULL;
}

static void close_folder(folder_reader *reader)
{
    closedir(reader->stream);
}
#endif

bool supcrtne_is_folder(const char *path)
{
    folder_reader reader;
    bool opened = open_folder(path, &reader);
    if (opened)
        close_folder(&reader);
    return opened;
}

/* macOS leaves ._name.csv beside a file, and a spreadsheet ~$name.csv. */
static bool is_csv(const char *name)
{
    const char *suffix = strrchr(name, '.');
    return suffix && ascii_compare(suffix, ".csv") == 0 && name[0] != '.' && name[0] != '~';
}

static int compare_names(const void *first, const void *second)
{
    return strcmp(*(char *const *)first, *(char *const *)second);
}

static bool add_name(folder_list *list, const char *name)
{
    char *copy = array_grow(&list->names, &list->capacity, list->n + 1) ? supcrtne_copy_text(name) : NULL;
    if (copy)
        list->names[list->n++] = copy;
    return copy != NULL;
}

bool supcrtne_folder_list_csv(const char *folder, folder_list *list, failure *why)
{
    *list = (folder_list){0};
    folder_reader reader;
    bool opened = open_folder(folder, &reader);
    if (!opened && (errno == ENOENT || errno == ENOTDIR))
        return true;
    int code = opened ? 0 : errno;
    while (opened && code == 0) {
        errno = 0;
        const char *name = next_name(&reader);
        code = errno;
        if (!name)
            break;
        code = !is_csv(name) || add_name(list, name) ? 0 : ENOMEM;
    }
    if (opened)
        close_folder(&reader);
    if (code == ENOMEM)
        return fail_no_memory(why);
    if (code != 0)
        return fail_as(why, FAILURE_CANNOT_READ, folder, 0, "cannot list the folder: error %d of the system",
                       code);
    if (list->n > 1)
        qsort(list->names, list->n, sizeof *list->names, compare_names);
    return true;
}

void supcrtne_folder_list_free(folder_list *list)
{
    for (size_t i = 0; i < list->n; i++)
        free(list->names[i]);
    free(list->names);
    *list = (folder_list){0};
}
