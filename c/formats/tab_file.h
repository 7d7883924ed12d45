/* The table file of SUPCRT92 or SUPCRTBL, written row by row. */
#ifndef FORMATS_TAB_FILE_H
#define FORMATS_TAB_FILE_H

#include "formats/tab_run.h"

typedef struct tab_writer tab_writer;

/* Writes the head. The run is borrowed until tab_end. */
tab_writer *tab_begin(FILE *stream, const tab_run *run);

/* Everything about a reaction that comes before its rows. Returns false if memory runs out. */
bool tab_reaction(tab_writer *tab, size_t reaction_index);

void tab_row(tab_writer *tab, const reaction_row *row);

/* Frees the writer. The stream stays open. */
void tab_end(tab_writer *tab);

#endif
