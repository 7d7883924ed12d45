/* Cutting blank-separated lines into headings and cells. */
#include "formats/csv_blanks.h"

#include "formats/csv_cell.h"
#include "formats/memory.h"
#include "formats/units.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    TAB_WIDTH = 8,
    WORD_SIZE = 64
};

/* Which words of the header make one heading. Of two that suit the rows equally, the first is taken. */
typedef enum {
    JOIN_UP_TO_GAP, /* Sample ID */
    JOIN_UNITS,     /* T (C) */
    JOIN_NOTHING,
    N_JOININGS
} joining;

static void find_words(csv_layout *layout, const char *line, size_t from)
{
    size_t column = from, blanks = 0;
    bool quoted = false, within = false;
    layout->n_words = 0;
    for (size_t i = from; line[i]; i++) {
        if (!quoted && (line[i] == ' ' || line[i] == '\t')) {
            blanks += line[i] == '\t' ? 2 : 1;
            column += line[i] == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
            within = false;
            continue;
        }
        if (!within) {
            layout->words =
                grow(layout->words, &layout->word_capacity, layout->n_words + 1, sizeof(csv_span));
            layout->words[layout->n_words] = (csv_span){i, i, column, column, layout->n_words && blanks > 1};
            layout->n_words++;
        }
        csv_span *word = &layout->words[layout->n_words - 1];
        quoted ^= line[i] == '"' && line[word->start] == '"';
        column += ((unsigned char)line[i] & 0xC0) != 0x80;
        word->end = i + 1;
        word->right = column;
        within = true;
        blanks = 0;
    }
}

static const char *text_of(const char *line, csv_span span, char text[WORD_SIZE])
{
    size_t length = span.end - span.start < WORD_SIZE ? span.end - span.start : WORD_SIZE - 1;
    memcpy(text, line + span.start, length);
    text[length] = '\0';
    return text;
}

static bool is_number(const char *line, csv_span word)
{
    char text[WORD_SIZE];
    return csv_cell_is_number(text_of(line, word, text));
}

static void extend(csv_span *span, csv_span word)
{
    span->end = word.end;
    span->right = word.right;
}

/* A lone K, C or F may be an element, so it is a unit only after a temperature. */
static bool continues_heading(const char *heading, const char *word)
{
    const char *open = strpbrk(heading, "([");
    if (strchr("([/", *word) || heading[strlen(heading) - 1] == '/' || (open && !strpbrk(open, ")]")) ||
        strcmp(word, "in") == 0)
        return true;
    if (unit_find(QUANTITY_TEMPERATURE, word) != UNIT_NONE)
        return word[1] || strcasecmp(heading, "T") == 0 ||
               (strncasecmp(heading, "temp", strlen("temp")) == 0 && !strpbrk(heading, "_(["));
    return unit_find(QUANTITY_PRESSURE, word) != UNIT_NONE || unit_find(QUANTITY_DENSITY, word) != UNIT_NONE;
}

/* With labelled, the rows start with a label that has no heading, or has # for one. */
static void find_headings(csv_layout *layout, const char *line, joining how, bool labelled)
{
    size_t mark = csv_comment_mark(line), n = labelled;
    find_words(layout, line, mark);
    layout->headings =
        grow(layout->headings, &layout->heading_capacity, layout->n_words + 1, sizeof(csv_span));
    layout->headings[0] = (csv_span){0, mark, 0, mark ? mark : 1, false};
    for (size_t i = 0; i < layout->n_words; i++) {
        csv_span word = layout->words[i];
        char before[WORD_SIZE], text[WORD_SIZE];
        if (i > 0 && !word.after_gap &&
            (how == JOIN_UP_TO_GAP ||
             (how == JOIN_UNITS &&
              continues_heading(text_of(line, layout->headings[n - 1], before), text_of(line, word, text)))))
            extend(&layout->headings[n - 1], word);
        else
            layout->headings[n++] = word;
    }
    layout->n_headings = n ? n : 1;
    layout->cells = grow(layout->cells, &layout->cell_capacity, layout->n_headings, sizeof(csv_span));
}

static size_t count_gaps(const csv_span *spans, size_t n)
{
    size_t gaps = 0;
    for (size_t i = 0; i < n; i++)
        gaps += spans[i].after_gap;
    return gaps;
}

/* Two numbers are two cells, wherever they stand. */
static bool add_word(const char *line, csv_span *cell, csv_span word)
{
    if (cell->end == 0) {
        *cell = word;
        return true;
    }
    bool apart = word.after_gap || (is_number(line, *cell) && is_number(line, word));
    extend(cell, word);
    return !apart;
}

/* Each word stands under one heading, or goes on from a word that does. In a row with no gap that could be
 * chance, so there each must also share an edge with its heading. */
static bool place_by_alignment(csv_layout *layout, const char *line)
{
    const csv_span *headings = layout->headings;
    bool has_gap = count_gaps(layout->words, layout->n_words) > 0;
    size_t under = 0, last = 0, n = layout->n_headings;
    memset(layout->cells, 0, n * sizeof(csv_span));
    for (size_t i = 0; i < layout->n_words; i++) {
        csv_span word = layout->words[i];
        while (under < n && headings[under].right <= word.left)
            under++;
        bool overlaps = under < n && headings[under].left < word.right;
        if (overlaps ? under + 1 < n && headings[under + 1].left < word.right : i == 0 || !has_gap)
            return false;
        if (!has_gap && (layout->cells[under].end ||
                         (word.left != headings[under].left && word.right != headings[under].right)))
            return false;
        last = overlaps ? under : last;
        if (!add_word(line, &layout->cells[last], word))
            return false;
    }
    return true;
}

/* One word for each heading, unless the gaps say that a cell has two words and another none. */
static bool place_by_count(csv_layout *layout, const char *line)
{
    size_t n = layout->n_headings;
    if (layout->n_words != n)
        return false;
    bool has_gap = count_gaps(layout->words, n) > 0, all_gaps = count_gaps(layout->headings, n) == n - 1;
    bool parts_heading = false, joins_headings = false;
    for (size_t i = 0; i < n; i++) {
        csv_span word = layout->cells[i] = layout->words[i];
        bool joins = has_gap && i > 0 && layout->headings[i].after_gap && !word.after_gap &&
                     !(is_number(line, layout->words[i - 1]) && is_number(line, word));
        if (joins && all_gaps)
            return false;
        joins_headings |= joins;
        parts_heading |= word.after_gap && !layout->headings[i].after_gap;
    }
    return !(parts_heading && joins_headings);
}

static bool place_by_gaps(csv_layout *layout, const char *line)
{
    size_t n = layout->n_headings;
    if (n < 2 || count_gaps(layout->words, layout->n_words) != n - 1)
        return false;
    memset(layout->cells, 0, n * sizeof(csv_span));
    for (size_t i = 0, cell = 0; i < layout->n_words; i++) {
        cell += layout->words[i].after_gap;
        if (!add_word(line, &layout->cells[cell], layout->words[i]))
            return false;
    }
    return true;
}

static bool is_spaced_like_header(const csv_layout *layout)
{
    bool alike = layout->n_words == layout->n_headings;
    for (size_t i = 0; i < layout->n_words && alike; i++)
        alike = layout->words[i].after_gap == layout->headings[i].after_gap;
    return alike;
}

static bool place_words(csv_layout *layout, const char *line)
{
    find_words(layout, line, 0);
    /* A # after the last column starts a remark. */
    for (size_t i = layout->n_headings; i < layout->n_words; i++)
        if (line[layout->words[i].start] == '#')
            layout->n_words = i;
    if (!layout->needs_alignment && is_spaced_like_header(layout))
        return place_by_count(layout, line);
    return place_by_alignment(layout, line) ||
           (!layout->needs_alignment && (place_by_count(layout, line) || place_by_gaps(layout, line)));
}

typedef struct {
    size_t placed, word_for_word; /* how many rows */
} support;

static support find_support(csv_layout *layout, const text_file *file, size_t header, size_t n_rows)
{
    support found = {0, 0};
    for (size_t at = csv_next_filled(file, header + 1); at < file->n_lines && n_rows--;
         at = csv_next_filled(file, at + 1)) {
        if (!place_words(layout, file->lines[at]))
            continue;
        bool exact = layout->n_words == layout->n_headings;
        for (size_t i = 0; i < layout->n_headings; i++)
            exact &= layout->cells[i].end > 0;
        found.placed++;
        found.word_for_word += exact;
    }
    return found;
}

static void copy_cells(const char *line, const csv_span *spans, size_t n, csv_record *record)
{
    record->storage = grow(record->storage, &record->storage_capacity, strlen(line) + n + 1, 1);
    record->cells = grow(record->cells, &record->cell_capacity, n, sizeof *record->cells);
    record->n_cells = n;
    record->n_lines = 1;
    record->unclosed = false;
    char *to = record->storage;
    for (size_t i = 0; i < n; i++) {
        const char *at = line + spans[i].start, *end = line + spans[i].end;
        bool quoted = at < end && *at == '"';
        char *cell = to;
        for (bool open = false; at < end; at++)
            if (!quoted || *at != '"')
                *to++ = *at;
            else if (open && at + 1 < end && at[1] == '"')
                *to++ = *at++;
            else
                record->unclosed = open = !open;
        *to++ = '\0';
        record->cells[i] = text_trim(cell);
    }
}

/* Whether the header leaves room for labels before its first heading. */
static bool may_have_labels(const char *header)
{
    size_t mark = csv_comment_mark(header);
    return mark ? header[mark] == ' ' || header[mark] == '\t' : strspn(header, " ") > 1;
}

void csv_layout_find(const text_file *file, size_t line, size_t n_rows, csv_layout *layout,
                     csv_record *headings)
{
    const char *header = file->lines[line];
    size_t first = csv_next_filled(file, line + 1);
    find_words(layout, first < file->n_lines ? file->lines[first] : "", 0);
    bool numbered = csv_rows_are_numbered(file, line + 1), marked = csv_comment_mark(header) > 0;
    bool named = layout->n_words && !is_number(file->lines[first], layout->words[0]);
    bool labels_evident = marked && numbered && count_gaps(layout->words, layout->n_words) > 0;
    bool labels_need_alignment = !numbered && !(marked && named);

    support best = {0, 0};
    joining best_how = JOIN_UNITS;
    bool best_labelled = false;
    for (int labelled = 0; labelled <= may_have_labels(header); labelled++)
        for (joining how = 0; how < N_JOININGS; how++) {
            find_headings(layout, header, how, labelled);
            layout->needs_alignment = labelled && labels_need_alignment;
            support found = find_support(layout, file, line, n_rows);
            bool wins_tie =
                labelled == best_labelled ? found.word_for_word > best.word_for_word : labels_evident;
            if (layout->n_headings > 1U + labelled &&
                (found.placed > best.placed || (found.placed && found.placed == best.placed && wins_tie))) {
                best = found;
                best_how = how;
                best_labelled = labelled;
            }
        }
    find_headings(layout, header, best_how, best_labelled);
    layout->needs_alignment = best_labelled && labels_need_alignment;
    copy_cells(header, layout->headings, layout->n_headings, headings);
}

bool csv_layout_cut(csv_layout *layout, const char *line, csv_record *row)
{
    bool placed = place_words(layout, line);
    copy_cells(line, placed ? layout->cells : layout->words, placed ? layout->n_headings : layout->n_words,
               row);
    return placed;
}

void csv_layout_free(csv_layout *layout)
{
    free(layout->headings);
    free(layout->words);
    free(layout->cells);
    *layout = (csv_layout){0};
}
