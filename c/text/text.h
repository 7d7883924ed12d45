/* Text files, decoded once for every reader: UTF-8 with or without a byte-order mark, UTF-16 of either order
 * with or without one, Latin-1 and Windows-1252; lines that end in LF, CRLF or CR; a DOS end mark. */
#ifndef TEXT_TEXT_H
#define TEXT_TEXT_H

#include "text/failure.h"
#include "text/utf8.h"

enum {
    TEXT_MAX_BYTES = 256 << 20,
    TEXT_MAX_LINE_BYTES = 1 << 20,
    TEXT_MAX_LINES = 16 << 20
};

/* lines[i] is line i + 1, in valid UTF-8, without its line end. A reader may write within a line. Tabs and
 * form feeds are kept, a no-break space has become a space, and a Unicode minus sign a hyphen. */
typedef struct {
    char *name; /* for messages */
    char **lines;
    size_t n_lines;
    char *storage;
} text_file;

/* After a failure *file is empty, and supcrtne_text_file_free is harmless. */
bool supcrtne_text_decode(const char *name, const void *bytes, size_t size, text_file *file, failure *why);
void supcrtne_text_file_free(text_file *file);

/* Turns typeset blanks and dashes, and full-width characters, into ASCII, in place. Returns text. */
char *supcrtne_text_make_plain(char *text);

/* Cuts white space from both ends, in place. */
char *supcrtne_text_trim(char *text);
bool supcrtne_text_is_blank(const char *text);

#endif
