/* Cutting blank-separated lines into headings and cells. */
#include "cli/common/csv_blanks.h"

#include "cli/common/units.h"
#include "cli/system/allocate.h"
#include "text/ascii.h"
#include "text/csv_cell.h"

#include <stdlib.h>
#include <string.h>

enum {
    TAB_WIDTH = 8,
    WORD_SIZE = 64
};

/* Which words of the header make one heading. Of two that suit the rows equally, the first is taken. */
typedef enum {
    JOIN_UP_TO_UNIT, /* Fluid pressure (bar), then one blank and the next heading */
    JOIN_UP_TO_GAP,  /* Sample ID */
    JOIN_UNITS,      /* T (C) */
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
    return supcrtne_csv_is_number(text_of(line, word, text));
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
        return word[1] || ascii_compare(heading, "T") == 0 ||
               (ascii_compare_span(heading, "temp", strlen("temp")) == 0 && !strpbrk(heading, "_(["));
    return unit_find(QUANTITY_PRESSURE, word) != UNIT_NONE || unit_find(QUANTITY_DENSITY, word) != UNIT_NONE;
}

static bool is_joined(joining how, const char *heading, const char *word)
{
    if (how == JOIN_UP_TO_UNIT && !strchr(")]", heading[strlen(heading) - 1]) && !strpbrk(heading, "_/") &&
        !strpbrk(word, "_/"))
        return true;
    return how == JOIN_UP_TO_GAP || (how != JOIN_NOTHING && continues_heading(heading, word));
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
            is_joined(how, text_of(line, layout->headings[n - 1], before), text_of(line, word, text)))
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

/* The index of the first heading, from that one on, that does not end before the word. */
static size_t heading_over(const csv_layout *layout, size_t from, csv_span word)
{
    while (from < layout->n_headings && layout->headings[from].right <= word.left)
        from++;
    return from;
}

static bool overlaps(const csv_layout *layout, size_t heading, csv_span word)
{
    return heading < layout->n_headings && layout->headings[heading].left < word.right;
}

/* Each word stands under one heading, or belongs to a word that does. In a row with no gap, or among ragged
 * rows, that could be chance, so there each cell must also share an edge with its heading. */
static bool place_by_alignment(csv_layout *layout, const char *line)
{
    const csv_span *words = layout->words;
    bool has_gap = count_gaps(words, layout->n_words) > 0;
    memset(layout->cells, 0, layout->n_headings * sizeof(csv_span));
    for (size_t i = 0, under = 0, last = 0; i < layout->n_words; i++) {
        csv_span word = words[i];
        under = heading_over(layout, under, word);
        bool opens = i == 0 || word.after_gap || !has_gap;
        while (opens && !overlaps(layout, under, word))
            if (!has_gap || ++i == layout->n_words || !add_word(line, &word, words[i]))
                return false;
        last = overlaps(layout, under, word) ? under : last;
        if (overlaps(layout, under + 1, word) || (!has_gap && layout->cells[last].end) ||
            !add_word(line, &layout->cells[last], word))
            return false;
    }
    for (size_t i = 0; i < layout->n_headings && (!has_gap || layout->ragged); i++)
        if (layout->cells[i].end && layout->cells[i].left != layout->headings[i].left &&
            layout->cells[i].right != layout->headings[i].right)
            return false;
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
    size_t placed, aligned, word_for_word; /* how many rows */
} support;

static support find_support(csv_layout *layout, const text_file *file, size_t header, size_t n_rows)
{
    support found = {0, 0, 0};
    for (size_t at = csv_next_filled(file, header + 1); at < file->n_lines && n_rows--;
         at = csv_next_filled(file, at + 1)) {
        if (!place_words(layout, file->lines[at]))
            continue;
        bool exact = layout->n_words == layout->n_headings;
        for (size_t i = 0; i < layout->n_headings; i++)
            exact &= layout->cells[i].end > 0;
        found.placed++;
        found.word_for_word += exact;
        found.aligned += place_by_alignment(layout, file->lines[at]);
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
        record->cells[i] = supcrtne_text_trim(cell);
    }
}

/* Whether the header leaves room for labels before its first heading. */
static bool may_have_labels(const char *header)
{
    size_t mark = csv_comment_mark(header);
    return mark ? header[mark] == ' ' || header[mark] == '\t' : strspn(header, " ") > 1;
}

/* Words with single blanks between them may be one heading or several. That moves no value if they end the
 * header, and read like one: "T_C P_bar Sample ID". */
static bool joins_only_last_words(csv_layout *layout, const char *header)
{
    find_headings(layout, header, JOIN_UP_TO_UNIT, false);
    size_t last = layout->n_headings - 1, start = layout->headings[last].start;
    char word[WORD_SIZE];
    text_of(header, layout->words[layout->n_words - 1], word);
    find_headings(layout, header, JOIN_UNITS, false);
    return last < layout->n_headings && layout->headings[last].start == start &&
           (strcmp(word, "ID") == 0 || !word[strspn(word, "abcdefghijklmnopqrstuvwxyz")]);
}

void csv_layout_find(const text_file *file, size_t line, size_t n_rows, csv_layout *layout,
                     csv_record *headings)
{
    const char *header = file->lines[line];
    size_t first = csv_next_filled(file, line + 1);
    find_words(layout, first < file->n_lines ? file->lines[first] : "", 0);
    bool numbered = csv_rows_are_numbered(file, line + 1), marked = csv_comment_mark(header) > 0;
    bool named = layout->n_words && !is_number(file->lines[first], layout->words[0]);
    bool labels_evident =
        marked && numbered && count_gaps(layout->words, layout->n_words) > 0 && strchr(header, '#');
    bool labels_need_alignment = !numbered && !(marked && named);

    bool joining_is_safe =
        !supcrtne_text_is_blank(header + csv_comment_mark(header)) && joins_only_last_words(layout, header);

    support best = {0, 0, 0};
    size_t most_aligned = 0;
    layout->ragged = false;
    joining best_how = JOIN_UNITS;
    bool best_labelled = false;
    for (int labelled = 0; labelled <= may_have_labels(header); labelled++)
        for (joining how = 0; how < N_JOININGS; how++) {
            find_headings(layout, header, how, labelled);
            layout->needs_alignment =
                (how == JOIN_UP_TO_UNIT && !joining_is_safe) || (labelled && labels_need_alignment);
            support found = find_support(layout, file, line, n_rows);
            if (!labelled && how != JOIN_NOTHING && layout->n_headings > 1 && found.aligned > most_aligned)
                most_aligned = found.aligned;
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
    /* Headings of several words are in doubt if the rows stand under them only when they are cut otherwise.
     */
    bool in_doubt = best_how == JOIN_UP_TO_GAP && most_aligned == best.placed && best.aligned < best.placed &&
                    layout->n_headings < layout->n_words;
    layout->needs_alignment = (best_how == JOIN_UP_TO_UNIT && !joining_is_safe) || in_doubt ||
                              (best_labelled && labels_need_alignment);
    layout->ragged = best.aligned < best.placed;
    copy_cells(header, layout->headings, layout->n_headings, headings);
}

bool csv_layout_cut(csv_layout *layout, const char *line, csv_record *row)
{
    bool placed = place_words(layout, line);
    copy_cells(line, placed ? layout->cells : layout->words, placed ? layout->n_headings : layout->n_words,
               row);
    return placed;
}

bool csv_layout_may_hide(const csv_layout *layout, size_t heading)
{
    const csv_span *cells = layout->cells;
    return !cells[heading].end &&
           ((heading > 0 && !layout->headings[heading].after_gap && cells[heading - 1].end) ||
            (heading + 1 < layout->n_headings && !layout->headings[heading + 1].after_gap &&
             cells[heading + 1].end));
}

void csv_layout_free(csv_layout *layout)
{
    free(layout->headings);
    free(layout->words);
    free(layout->cells);
    *layout = (csv_layout){0};
}
