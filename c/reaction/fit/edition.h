/* Writing the records that a job has changed. */
#ifndef REACTION_FIT_EDITION_H
#define REACTION_FIT_EDITION_H

#include "reaction/fit/study.h"

typedef struct {
    species *changed; /* a record whose name is NULL is passed over */
    size_t n;
    bool whole;    /* the whole database is wanted, and changed[i] stands for its species i */
    int label;     /* an H2O95_DIELECTRIC_, or NO_LABEL */
    sink comments; /* whole lines */
} edition;

/* Starts the comments with who did what to which database, in which water. verb is such as "Fitted". */
void supcrtne_edition_begin(const study_job *job, const char *verb, edition *e);

/* Adds a line of fixed words and a user's text, which can then be neither a line of its own nor our mark. */
void supcrtne_edition_comment(sink *comments, const char *words, const char *text);

/* Whether a file in SUPCRT's layout can hold the record. If not, *why says so. */
bool supcrtne_edition_can_hold(const species *s, failure *why);

/* Whether one such file can hold all of the database. */
bool supcrtne_edition_can_hold_all(const database *db, bool *can, failure *why);

/* Writes the file into job->out, and checks that it reads back. If one file cannot hold the whole database,
 * it holds the changed records, with a warning. */
bool supcrtne_edition_write(const study_job *job, const edition *e);

/* The job's database with one record laid over it. The caller frees it; NULL after a failure. */
database *supcrtne_edition_lay_over(const study_job *job, species *record);

#endif
