/* The few thousand lines of a table that are in memory at one time: at first enough to find the header, and
 * then always enough for the next record. */
#ifndef CLI_COMMON_CSV_WINDOW_H
#define CLI_COMMON_CSV_WINDOW_H

#include "text/text_stream.h"

typedef struct {
    text_file file; /* its lines[0] has the index first in the whole text */
    size_t first;
    bool has_end; /* the text's last line is among them */
    text_stream stream;
} csv_window;

/* Close it either way. */
bool csv_window_open(csv_window *window, const byte_source *from, failure *why);
void csv_window_close(csv_window *window);

/* Moves to the record that starts at a line's index. Only going back reads the source again. */
bool csv_window_move(csv_window *window, size_t line, failure *why);

/* The line with that index, after a move to it; NULL past the end. */
char *csv_window_line(const csv_window *window, size_t line);

#endif
