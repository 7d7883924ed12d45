/* One record of a database in SUPCRT92's or SUPCRTBL's layout. */
#ifndef REACTION_FILES_RECORD_READ_H
#define REACTION_FILES_RECORD_READ_H

#include "reaction/files/record_layout.h"
#include "reaction/species/database.h"
#include "text/text.h"

typedef struct {
    database *db; /* gets the texts and the findings */
    const char *file_name;
    const text_file *file;
    size_t at;  /* the index of the next line */
    size_t end; /* records stop before this line */
    species_family family;
    double energy;      /* joules in the file's energy unit */
    bool check_columns; /* whether to note numbers that SUPCRT92 reads otherwise */
} record_reader;

static inline bool record_is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\f';
}

static inline const char *record_skip_blanks(const char *text)
{
    while (*text == ' ')
        text++;
    while ((unsigned char)*text <= ' ' && record_is_blank(*text))
        text++;
    return text;
}

/* Blank, or a comment. */
bool supcrtne_record_line_is_empty(const char *line);

/* How many numbers the line starts with, of which the first capacity are stored. */
size_t supcrtne_record_leading_numbers(const char *line, double *values, size_t capacity);

/* Reads the record that starts at reader->at, and moves past it. If it is malformed, this reports a
 * FINDING_ERROR, moves to where the next record seems to start, and returns false. */
bool supcrtne_record_read(record_reader *reader, int section, species *s);

#endif
