/* Finding the header, and going through the rows: once for their decimal mark and length, and once to read.
 */
#include "reaction/fit/sheet.h"

#include "reaction/files/comment_line.h"
#include "text/ascii.h"
#include "text/number.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum {
    MOST_TITLE_LINES = 200
};

static const char *next_letter_or_digit(const char *text)
{
    while (*text && !ascii_is_letter_or_digit((unsigned char)*text))
        text++;
    return text;
}

static bool same_letters(const char *a, const char *b)
{
    for (;; a++, b++) {
        a = next_letter_or_digit(a);
        b = next_letter_or_digit(b);
        if (!*a || ascii_lower((unsigned char)*a) != ascii_lower((unsigned char)*b))
            return !*a && !*b;
    }
}

const sheet_heading *supcrtne_sheet_match(const sheet_heading *headings, const char *text)
{
    /* -log K is not log K, whichever dash it has. */
    size_t before = (size_t)(next_letter_or_digit(text) - text);
    bool negated = memchr(text, '-', before) || memchr(text, '\xe2', before);
    for (; !negated && headings->heading; headings++)
        if (same_letters(headings->heading, text))
            return headings;
    return NULL;
}

/* The columns that the record's cells head, as bits. */
static unsigned columns_headed(const csv_record *record, const sheet_form *form)
{
    unsigned found = 0;
    for (size_t k = 0; k < record->n_cells; k++) {
        const sheet_heading *heading = supcrtne_sheet_match(form->headings, record->cells[k]);
        found |= heading ? 1U << heading->column : 0;
    }
    return found;
}

static bool split(sheet *s, size_t index, size_t max_lines, failure *why)
{
    s->line = index + 1;
    return supcrtne_csv_split(s->file, index, max_lines, s->marks.separator, &s->record) ||
           fail_no_memory(why);
}

static int count_bits(unsigned bits)
{
    int n = 0;
    for (; bits; bits >>= 1)
        n += (int)(bits & 1);
    return n;
}

/* Leaves the header in s->record. A header has two known headings at least. */
static bool find_header(sheet *s, const sheet_form *form, failure *why)
{
    unsigned best = 0;
    size_t best_line = 0;
    for (size_t index = 0; index < s->file->n_lines && index < MOST_TITLE_LINES; index++) {
        s->marks.separator = supcrtne_csv_separator(s->file->lines[index]);
        if (!split(s, index, 1, why))
            return false;
        unsigned found = columns_headed(&s->record, form);
        if (!(form->required & ~found) && count_bits(found) > 1)
            return true;
        if (count_bits(found) > count_bits(best)) {
            best = found;
            best_line = s->line;
        }
    }
    for (const sheet_heading *h = form->headings; best && h->heading; h++)
        if ((form->required & ~best) >> h->column & 1)
            return fail_at(why, s->file->name, best_line, "the header has no column %s; write one such as %s",
                           h->heading, form->header);
    return fail_at(why, s->file->name, best_line, "it needs a header such as %s", form->header);
}

static bool read_header(sheet *s, const sheet_form *form, results *out, failure *why)
{
    char unread[256] = "";
    for (size_t k = 0; k < s->record.n_cells; k++) {
        const char *text = s->record.cells[k];
        const sheet_heading *heading = supcrtne_sheet_match(form->headings, text);
        if (heading && s->heading[heading->column])
            return fail_at(why, s->file->name, s->line,
                           "the columns %s and %.60s say the same thing; keep one",
                           s->heading[heading->column]->heading, text);
        if (heading) {
            s->heading[heading->column] = heading;
            s->cell_of[heading->column] = k;
        } else if (*text && strlen(unread) + strlen(text) + 4 < sizeof unread) {
            supcrtne_append(unread, sizeof unread, ", ", "%s", text);
        }
    }
    if (*unread)
        supcrtne_results_warn(out, "%s:%zu: columns that are not read: %s", s->file->name, s->line, unread);
    return true;
}

/* Joined files repeat their header. It must be the same one. */
static bool repeats_header(const sheet *s, const sheet_form *form)
{
    for (int column = 0; column < SHEET_MOST_COLUMNS; column++)
        if (s->heading[column] &&
            supcrtne_sheet_match(form->headings, supcrtne_sheet_text(s, column)) != s->heading[column])
            return false;
    return true;
}

/* Splits the next row from line index *at on, and moves past it. *found is false at the end. */
static bool next_row(sheet *s, const sheet_form *form, size_t *at, bool *found, failure *why)
{
    for (*found = false; !*found && *at < s->file->n_lines;) {
        const char *line = s->file->lines[*at];
        if (is_comment_line(line + strspn(line, " \t"), s->marks.separator) ||
            strncmp(line, "```", strlen("```")) == 0) {
            ++*at;
            continue;
        }
        if (!split(s, *at, CSV_MAX_RECORD_LINES, why))
            return false;
        if (s->record.unclosed)
            return fail_at(why, s->file->name, s->line, "a quotation mark is never closed");
        *at += s->record.n_lines;
        *found = csv_filled_cells(&s->record) > 0 && !repeats_header(s, form);
    }
    return true;
}

/* *shortest gets the fewest cells that a row has. */
static bool survey_rows(sheet *s, const sheet_form *form, size_t at, size_t *shortest, failure *why)
{
    size_t n = 0;
    *shortest = SIZE_MAX;
    for (bool found; next_row(s, form, &at, &found, why);) {
        if (!found)
            return n > 0 || fail_at(why, s->file->name, 0, "there is no row below the header");
        if (++n > SHEET_MOST_ROWS)
            return fail_at(why, s->file->name, s->line, "more rows than the limit of %d", SHEET_MOST_ROWS);
        supcrtne_csv_note_marks(&s->marks, &s->record);
        *shortest = s->record.n_cells < *shortest ? s->record.n_cells : *shortest;
    }
    return false;
}

/* An unquoted comma pushes the later cells along, and the last of them may be empty. */
static bool take_rows(sheet *s, const sheet_form *form, sheet_taker *take, void *context, failure *why)
{
    size_t at = s->line, n_headings = s->record.n_cells, shortest;
    if (!survey_rows(s, form, at, &shortest, why))
        return false;
    for (bool found; next_row(s, form, &at, &found, why);) {
        if (!found)
            return true;
        size_t n = s->record.n_cells;
        if (csv_filled_cells(&s->record) > n_headings ||
            (s->marks.separator == ',' && n > n_headings && n > shortest))
            return fail_at(
                why, s->file->name, s->line,
                "the row has %zu cells, and the header %zu; put quotes round a cell that holds the "
                "separator, as in \"CO2,AQ\"",
                n, n_headings);
        if (!take(context, s, why))
            return why->status != FAILURE_NO_MEMORY &&
                   fail_again(why, s->file->name, s->line, "%s", why->cause);
    }
    return false;
}

bool supcrtne_sheet_read(const text_file *file, const sheet_form *form, sheet_taker *take, void *context,
                         results *out, failure *why)
{
    sheet s = {.file = file};
    bool done = find_header(&s, form, why) && read_header(&s, form, out, why) &&
                take_rows(&s, form, take, context, why);
    supcrtne_csv_record_free(&s.record);
    return done;
}

const char *supcrtne_sheet_text(const sheet *row, int column)
{
    bool present = row->heading[column] && row->cell_of[column] < row->record.n_cells;
    return present ? row->record.cells[row->cell_of[column]] : "";
}

bool supcrtne_sheet_number(const sheet *row, int column, double *value, failure *why)
{
    const sheet_heading *heading = row->heading[column];
    *value = NAN;
    if (!heading)
        return true;
    const char *cell = supcrtne_sheet_text(row, column);
    if (!supcrtne_csv_value(&row->marks, cell, heading->heading, value, why))
        return false;
    /* An empty cell may have a meaning, which a failed formula must not take on. */
    if (isnan(*value) && (*cell == '#' || ascii_compare_span(next_letter_or_digit(cell), "inf", 3) == 0))
        return fail(why, "%s is \"%.40s\"; write a number", heading->heading, cell);
    if (!isnan(*value) && (heading->scale != 1 || heading->offset != 0))
        *value =
            supcrtne_number_to_14_digits(supcrtne_number_step(*value * heading->scale, heading->offset, 1));
    return true;
}
