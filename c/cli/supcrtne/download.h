/* The folder that keeps the databases of the catalogue, and downloading them into it. */
#ifndef CLI_SUPCRTNE_DOWNLOAD_H
#define CLI_SUPCRTNE_DOWNLOAD_H

#include <stdbool.h>

/* SUPCRTNE_DATA, or else one in the user's cache. The caller frees it. NULL after printing an error. */
char *download_folder(void);

/* Where a file of a name lies in the folder, or at a mirror. The caller frees it. */
char *download_place(const char *folder, const char *name, int file);

/* Downloads the files of a name that the folder lacks: all of them, or none. One that is there is never
 * replaced, as it may be the user's own. False after printing an error. */
bool download_missing(const char *folder, const char *name);

#endif
