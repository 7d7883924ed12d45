/* A text of any length, decoded line by line by the rules of text.h. Memory grows only with the longest line.
 */
#ifndef TEXT_TEXT_STREAM_H
#define TEXT_TEXT_STREAM_H

#include "text/text.h"

/* Where bytes come from. read gives fewer than size only at the end. */
typedef struct {
    const char *name; /* for messages */
    void *own;
    bool (*read)(void *own, void *to, size_t size, size_t *n_read, failure *why);
    bool (*rewind)(void *own, failure *why);
} byte_source;

/* Start with a source, and zeros for the rest. */
typedef struct {
    byte_source from;
    unsigned char *bytes;
    size_t at, size, capacity, n_lines;
    int encoding;
    bool started, drained;
} text_stream;

/* *line is the next line, which the caller frees, or NULL after the last. */
bool supcrtne_text_stream_line(text_stream *stream, char **line, failure *why);
bool supcrtne_text_stream_rewind(text_stream *stream, failure *why);
void supcrtne_text_stream_free(text_stream *stream);

#endif
