/* What the POSIX files of this folder share, beyond file.h. Nothing else includes it. */
#ifndef CLI_SYSTEM_FILE_POSIX_H
#define CLI_SYSTEM_FILE_POSIX_H

#include "cli/system/file.h"

/* The length of the part of a path that names folders, with its slash. */
static inline int folder_length(const char *path)
{
    return (int)(file_base_name(path) - path);
}

/* A stream for writing, which no child inherits. It takes over the descriptor, which may be -1. */
FILE *stream_of_descriptor(int descriptor);

#endif
