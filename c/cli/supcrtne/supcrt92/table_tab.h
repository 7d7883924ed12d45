/* SUPCRT92's table and plot files. */
#ifndef CLI_SUPCRTNE_SUPCRT92_TABLE_TAB_H
#define CLI_SUPCRTNE_SUPCRT92_TABLE_TAB_H

#include "cli/supcrtne/picture.h"

typedef struct tab_target {
    const char *path;   /* NULL for standard output */
    const char *prefix; /* of the plot files; NULL for none */
    bool kaleidagraph;  /* they are for that program, and not generic */
} tab_target;

/* The job's models can give its conditions. Returns an exit status, and has printed any error. */
int table_write_tab(const tab_target *target, const job *work, picture *drawing);

#endif
