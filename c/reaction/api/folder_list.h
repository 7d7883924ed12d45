/* The names in a folder. */
#ifndef REACTION_API_FOLDER_LIST_H
#define REACTION_API_FOLDER_LIST_H

#include "text/failure.h"

typedef struct {
    char **names;
    size_t n, capacity;
} folder_list;

bool supcrtne_is_folder(const char *path);

/* Those that end in .csv and are not hidden, in the order of their bytes. A folder that is not there has
 * none. Free the list after a failure too. */
bool supcrtne_folder_list_csv(const char *folder, folder_list *list, failure *why);
void supcrtne_folder_list_free(folder_list *list);

#endif
