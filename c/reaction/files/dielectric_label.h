/* The comment "*** dielectric: fernandez97", which names the model that a file's solutes were fitted with. It
 * stands in the header. A file that has one there may have more, each of which holds for the records below.
 */
#ifndef REACTION_FILES_DIELECTRIC_LABEL_H
#define REACTION_FILES_DIELECTRIC_LABEL_H

#include "reaction/species/database.h"
#include "text/sink.h"
#include "text/text.h"

enum {
    NO_LABEL = -1
};

/* Start with the database, the file and zeros. */
typedef struct {
    database *db;
    const text_file *file;
    size_t at; /* the index of the next line to look at */
    bool past_header, labelled;
} label_reader;

/* Applies the labels before line index end, and reports those that cannot be trusted. The first call takes
 * the header. */
void supcrtne_labels_read(label_reader *reader, size_t end);

void supcrtne_label_write(sink *out, int dielectric);

#endif
