/* Running supcrtne for a CSV table. */
#ifndef TESTCASES_REACTION_TABLE_H
#define TESTCASES_REACTION_TABLE_H

#include "support/command.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

static inline sheet csv_of(const char *subcommand, const char *arguments)
{
    command_result result = run("supcrtne %s --format csv %s", subcommand, arguments);
    CHECK_THAT(result.status == 0, "%s %s: status %d: %s", subcommand, arguments, result.status, result.err);
    return sheet_parse(result.out, ',');
}

static inline sheet table_of(const char *arguments)
{
    return csv_of("table", arguments);
}

/* One cell of a table. */
static inline double table_cell(const char *arguments, size_t row, const char *column)
{
    sheet table = table_of(arguments);
    return sheet_number(&table, row, column);
}

static inline bool is_withheld(const sheet *table, size_t row, const char *column)
{
    return *sheet_text(table, row, column) == '\0';
}

/* The command ends with this status and these words, and prints no table. */
static inline void check_refused(const char *command, int status, const char *words)
{
    command_result result = run("%s", command);
    CHECK_THAT(result.status == status && strstr(result.err, words) && !strstr(result.out, "logK"),
               "%s: status %d: %s", command, result.status, result.err);
}

/* Answers to the dialogue, with a vertical bar for each line break. */
static inline command_result answer(const char *environment, const char *answers)
{
    return run("printf '%%s\\n' '%s' | tr '|' '\\n' | %s supcrtne", answers, environment);
}

static inline size_t count_of(const char *text, const char *part)
{
    size_t n = 0;
    for (; (text = strstr(text, part)); text++)
        n++;
    return n;
}

#endif
