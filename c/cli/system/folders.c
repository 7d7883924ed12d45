/* Making a path of folders, which is the same on every system. */
#include "cli/system/allocate.h"
#include "cli/system/file_parts.h"

#include <errno.h>
#include <stdlib.h>

bool file_make_folders(const char *path)
{
    if (file_is_folder(path))
        return true;
    int length = folder_length(path);
    char *above = copy_span(path, length > 0 ? (size_t)length - 1 : 0);
    /* Another program may be making the same folder. */
    bool done = (!*above || file_make_folders(above)) && (file_make_one_folder(path) || errno == EEXIST);
    int error = done ? ENOTDIR : errno;
    free(above);
    done = done && file_is_folder(path);
    errno = error;
    return done;
}
