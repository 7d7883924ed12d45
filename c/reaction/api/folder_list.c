/* The one file of libsupcrtne that is not ISO C, which cannot list a folder. POSIX, mingw-w64 and emscripten
 * all have <dirent.h>. */
#include "reaction/api/folder_list.h"

#include "text/ascii.h"
#include "text/memory.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

bool supcrtne_is_folder(const char *path)
{
    DIR *folder = opendir(path);
    if (folder)
        closedir(folder);
    return folder != NULL;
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
    DIR *stream = opendir(folder);
    if (!stream && (errno == ENOENT || errno == ENOTDIR))
        return true;
    int code = stream ? 0 : errno;
    while (stream && code == 0) {
        errno = 0;
        const struct dirent *entry = readdir(stream);
        code = errno;
        if (!entry)
            break;
        code = !is_csv(entry->d_name) || add_name(list, entry->d_name) ? 0 : ENOMEM;
    }
    if (stream)
        closedir(stream);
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
