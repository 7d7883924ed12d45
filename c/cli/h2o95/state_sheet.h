/* The file of --from as a numbered series of states, of which only a window is in memory. */
#ifndef CLI_H2O95_STATE_SHEET_H
#define CLI_H2O95_STATE_SHEET_H

#include "cli/common/sheet.h"

/* Which inputs a subcommand takes. */
typedef enum {
    TAKES_SATURATION, /* T, or else P */
    TAKES_T_PAIR,     /* T with P or density */
    TAKES_ANY_PAIR    /* those, or P with an enthalpy or an entropy */
} state_inputs;

typedef struct {
    sheet file;
    int ids[2];        /* the properties that it gives, as asked_states has them; -1 for no second */
    size_t columns[2]; /* where they are in the file's block */
    size_t start;      /* the index of the window's first row */
    bool carries;      /* its other columns go to the output */
    bool broken;       /* a later reading failed, and why */
    failure why;
} state_sheet;

/* Close it either way. */
bool state_sheet_open(const char *path, state_inputs takes, state_sheet *states, failure *why);
void state_sheet_close(state_sheet *states);

/* Moves the window to a row, and returns how many it holds from there on; 0 if it is broken. Going back means
 * reading the file again. */
size_t state_sheet_hold(state_sheet *states, size_t index);

/* The first or second input of a row, and the unit of its heading. */
double state_sheet_value(state_sheet *states, size_t index, int which);
unit state_sheet_unit(const state_sheet *states, int which);

#endif
