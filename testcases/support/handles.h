/* For tests that call supcrtne.h as a host does: handles that must open, and calls that must fail. */
#ifndef TESTCASES_HANDLES_H
#define TESTCASES_HANDLES_H

#include "supcrtne.h"
#include "support/test.h"

/* The starter table if the path is NULL. The caller frees each handle. */
static inline supcrtne_db *open_db(const char *path)
{
    supcrtne_db *db = NULL;
    supcrtne_error error;
    int status = supcrtne_db_open(NULL, path, 0, &db, &error);
    CHECK_THAT(status == SUPCRTNE_OK, "%s", error.message);
    return db;
}

static inline supcrtne_reaction *parsed(const supcrtne_db *db, const char *equation)
{
    supcrtne_reaction *r = NULL;
    supcrtne_error error;
    int status = supcrtne_reaction_parse(db, equation, &r, &error);
    CHECK_THAT(status == SUPCRTNE_OK, "%s: %s", equation, error.message);
    return r;
}

static inline supcrtne_reaction *starter_reaction(const char *equation)
{
    supcrtne_db *db = open_db(NULL);
    supcrtne_reaction *r = parsed(db, equation);
    supcrtne_db_free(db);
    return r;
}

static inline void check_error(int status, const supcrtne_error *error, int expected, const char *words)
{
    CHECK_THAT(status == expected && error->status == expected, "status %d, not %d: %s", status, expected,
               error->message);
    CHECK_CONTAINS(error->message, words);
}

#endif
