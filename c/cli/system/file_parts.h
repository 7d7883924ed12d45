/* What the files of this folder share, beyond file.h. Nothing else includes it. */
#ifndef CLI_SYSTEM_FILE_PARTS_H
#define CLI_SYSTEM_FILE_PARTS_H

#include "cli/system/file.h"

/* The length of the part of a path that names folders, with its slash. */
static inline int folder_length(const char *path)
{
    return (int)(file_base_name(path) - path);
}

bool file_make_one_folder(const char *path);

#ifdef _WIN32
/* Sets errno from Windows' last error, and is false. */
bool windows_failed(void);

/* A binary stream that takes over a handle, which may be INVALID_HANDLE_VALUE. */
FILE *stream_of_handle(void *handle, const char *mode);
void *handle_of_stream(FILE *stream);
#else
/* A stream for writing, which no child inherits. It takes over the descriptor, which may be -1. */
FILE *stream_of_descriptor(int descriptor);
#endif

#endif
