/* Sliding over the lines of a text. */
#include "cli/common/csv_window.h"

#include "cli/system/allocate.h"
#include "text/csv_split.h"

#include <stdlib.h>
#include <string.h>

enum {
    WINDOW_LINES = 8192,
    WINDOW_BYTES = 32 << 20 /* reading stops there, however few the lines */
};

static void drop_lines(csv_window *window, size_t n)
{
    text_file *file = &window->file;
    n = n < file->n_lines ? n : file->n_lines;
    for (size_t i = 0; i < n; i++)
        free(file->lines[i]);
    file->n_lines -= n;
    if (n)
        memmove(file->lines, file->lines + n, file->n_lines * sizeof *file->lines);
    window->first += n;
}

static bool fill(csv_window *window, failure *why)
{
    text_file *file = &window->file;
    size_t size = 0;
    while (!window->has_end && file->n_lines < WINDOW_LINES &&
           (size < WINDOW_BYTES || file->n_lines <= CSV_MAX_RECORD_LINES)) {
        char *line;
        if (!supcrtne_text_stream_line(&window->stream, &line, why))
            return false;
        window->has_end = !line;
        if (!line)
            break;
        file->lines[file->n_lines++] = line;
        size += strlen(line);
        if (size > TEXT_MAX_BYTES)
            return fail_at(why, file->name, window->stream.n_lines,
                           "%d lines hold more than the limit of %d MiB", CSV_MAX_RECORD_LINES,
                           TEXT_MAX_BYTES >> 20);
    }
    return true;
}

bool csv_window_open(csv_window *window, const byte_source *from, failure *why)
{
    *window = (csv_window){
        .file = {.name = copy_text(from->name), .lines = allocate(WINDOW_LINES + 1, sizeof(char *))},
        .stream = {.from = *from}};
    return fill(window, why);
}

void csv_window_close(csv_window *window)
{
    drop_lines(window, window->file.n_lines);
    supcrtne_text_file_free(&window->file);
    supcrtne_text_stream_free(&window->stream);
}

bool csv_window_move(csv_window *window, size_t line, failure *why)
{
    if (line < window->first) {
        drop_lines(window, window->file.n_lines);
        window->first = 0;
        window->has_end = false;
        if (!supcrtne_text_stream_rewind(&window->stream, why))
            return false;
    }
    while (!window->has_end && line + CSV_MAX_RECORD_LINES > window->first + window->file.n_lines) {
        drop_lines(window, line - window->first);
        if (!fill(window, why))
            return false;
    }
    return true;
}

char *csv_window_line(const csv_window *window, size_t line)
{
    return line - window->first < window->file.n_lines ? window->file.lines[line - window->first] : NULL;
}
