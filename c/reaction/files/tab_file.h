/* The table file of SUPCRT92 or SUPCRTBL, written row by row. */
#ifndef REACTION_FILES_TAB_FILE_H
#define REACTION_FILES_TAB_FILE_H

#include "reaction/files/tab_run.h"
#include "text/sink.h"

typedef struct tab_writer tab_writer;

/* Writes the head. The run is borrowed until supcrtne_tab_end. NULL if memory runs out. */
tab_writer *supcrtne_tab_begin(sink *out, const tab_run *run);

/* Everything about a reaction that comes before its rows. Returns false if memory runs out. */
bool supcrtne_tab_reaction(tab_writer *tab, size_t reaction_index);

void supcrtne_tab_row(tab_writer *tab, const reaction_row *row);

/* Frees the writer. The sink stays open. */
void supcrtne_tab_end(tab_writer *tab);

#endif
