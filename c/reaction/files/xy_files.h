/* SUPCRT92's plot files: the generic ones, and those for KaleidaGraph. */
#ifndef REACTION_FILES_XY_FILES_H
#define REACTION_FILES_XY_FILES_H

#include "reaction/files/tab_run.h"
#include "text/failure.h"

typedef enum xy_format {
    XY_GENERIC,
    XY_KALEIDAGRAPH
} xy_format;

/* Where the files go. The caller keeps them, and closes or discards them afterwards. */
typedef struct xy_files {
    sink *(*open)(void *context, const char *name, failure *why); /* NULL after a failure */
    void (*finish)(void *context, size_t n); /* the last n that were opened get no more text */
    void *context;
} xy_files;

/* The name that the table's head gives. The caller frees it. NULL if memory runs out. */
char *supcrtne_xy_first_name(xy_format format, const char *prefix, const conditions *c);

bool supcrtne_xy_write(const tab_run *run, xy_format format, const char *prefix, const xy_files *files,
                       failure *why);

#endif
