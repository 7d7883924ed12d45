/* Names of files that promise a format which is not what would be written. */
#ifndef CLI_COMMON_OUTPUT_NAME_H
#define CLI_COMMON_OUTPUT_NAME_H

#include "text/failure.h"

/* What the file will hold. Each allows more names than the one before. */
typedef enum {
    NAME_FIXED_TEXT,  /* a database or a report, whatever its name */
    NAME_TEXT_OR_CSV, /* the same, but CSV if it is named so */
    NAME_TABLE,       /* a table in the format that its suffix chooses */
    NAME_ANY_TEXT     /* text in a format that the user has chosen some other way */
} name_use;

/* False for the name of a format that is not text, such as t.xlsx. That of another text format, such as
 * t.tsv, gets a warning. A suffix that promises nothing is allowed, and so is a NULL path. */
bool output_check_name(const char *path, name_use use, failure *why);

#endif
