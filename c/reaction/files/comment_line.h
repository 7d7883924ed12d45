/* Which lines of a CSV file are comments. */
#ifndef REACTION_FILES_COMMENT_LINE_H
#define REACTION_FILES_COMMENT_LINE_H

#include <stdbool.h>
#include <string.h>

/* Those that start with #, but for a row whose first cell is a spreadsheet's error, such as #REF!, #NAME? or
 * #N/A: nobody meant to leave that out. */
static inline bool is_comment_line(const char *line, char separator)
{
    if (*line != '#')
        return false;
    const char *end = line + 1 + strspn(line + 1, "/0ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    bool is_error = end > line + 1 && (*end == '!' || *end == '?')
                        ? end[1] == separator
                        : strncmp(line, "#N/A", 4) == 0 && line[4] == separator;
    return !is_error;
}

#endif
