/* SUPCRT92's plot files: the generic ones, and those for KaleidaGraph. */
#ifndef REACTION_FILES_XY_FILES_H
#define REACTION_FILES_XY_FILES_H

#include "cli/system/output.h"
#include "reaction/files/tab_run.h"

typedef enum xy_format {
    XY_NONE,
    XY_GENERIC,
    XY_KALEIDAGRAPH
} xy_format;

/* Outputs that are written, and wait to be put in place together. */
typedef struct output_list {
    output **items;
    size_t n, capacity;
} output_list;

/* The name that the table's head gives. The caller frees it. */
char *supcrtne_xy_first_name(xy_format format, const char *prefix, const conditions *c);

/* Writes the files and appends them to the list, also after a failure. */
bool supcrtne_xy_write(const tab_run *run, xy_format format, const char *prefix, output_list *files,
                       failure *why);

#endif
