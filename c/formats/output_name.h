/* Names of files that promise a format which is not what would be written. */
#ifndef FORMATS_OUTPUT_NAME_H
#define FORMATS_OUTPUT_NAME_H

#include "formats/failure.h"

/* What the file will hold. Each allows more names than the one before. */
typedef enum {
    NAME_FIXED_TEXT, /* a database or a report, whatever its name */
    NAME_TABLE,      /* a table in the format that its suffix chooses */
    NAME_ANY_TEXT    /* text in a format that the user has chosen some other way */
} name_use;

/* False for a name such as t.xlsx. A suffix that promises nothing is allowed, and so is a NULL path. */
bool output_check_name(const char *path, name_use use, failure *why);

#endif
