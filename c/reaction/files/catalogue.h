/* The published databases that have a name: where their files are, and how to know them. */
#ifndef REACTION_FILES_CATALOGUE_H
#define REACTION_FILES_CATALOGUE_H

#include "text/sink.h"

typedef struct {
    const char *path;      /* below the folder that keeps it; NULL ends a list */
    const char *url_start; /* the last part of the path completes it */
    size_t size;
    const char *sha256;
} catalogue_file;

typedef struct {
    const char *name, *contents, *source, *licence, *citation;
    const catalogue_file *files; /* in the order of loading; the starter table has none */
} catalogue_entry;

/* NULL if there is none. A name may be in any letter case, or NULL. */
const catalogue_entry *supcrtne_catalogue_entry(int index);
const catalogue_entry *supcrtne_catalogue_find(const char *name);

void supcrtne_catalogue_write_url(sink *out, const catalogue_file *file);

#endif
