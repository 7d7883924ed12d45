/* Opening a file by a name in UTF-8, on every system. */
#ifndef REACTION_API_OPEN_FILE_H
#define REACTION_API_OPEN_FILE_H

#include <stdio.h>

/* As fopen(path, "rb"). On Windows, a path that is not UTF-8 is taken to be in the host's code page. */
FILE *supcrtne_open_to_read(const char *path);

#ifdef _WIN32
/* The path in UTF-16, which the caller frees. NULL with errno EILSEQ if it is not UTF-8, or with ENOMEM. */
wchar_t *supcrtne_wide_path(const char *path);
#endif

#endif
