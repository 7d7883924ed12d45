/* Reading one record: three lines of text, then lines of numbers, with repairs where damage leaves no doubt.
 */
#include "reaction/files/record_read.h"

#include "reaction/species/name.h"
#include "text/ascii.h"
#include "text/number.h"
#include "text/sink.h"

#include <math.h>
#include <string.h>

enum {
    WORD_SIZE = 64,
    TAB_STOP = 8
};

bool supcrtne_record_line_is_empty(const char *line)
{
    const char *start = record_skip_blanks(line);
    size_t stars = *start == '*' ? strspn(start, "*") : 0;
    /* Asterisks in a field of numbers stand for one that overflowed; they start in column 7 or later. */
    return !*start || *start == '#' || (stars > 0 && (start - line < 6 || stars > 12));
}

size_t supcrtne_record_leading_numbers(const char *line, double *values, size_t capacity)
{
    for (size_t n = 0;; n++) {
        double value;
        line = record_skip_blanks(line);
        line = ascii_is_letter(*line) ? NULL : supcrtne_number_scan(line, &value);
        if (!line || (*line && *line != '-' && !record_is_blank(*line)))
            return n;
        if (n < capacity)
            values[n] = value;
    }
}

/* The next line with something on it, which is not consumed; NULL at the end of the section. */
static const char *peek(record_reader *reader)
{
    while (reader->at < reader->end && supcrtne_record_line_is_empty(reader->file->lines[reader->at]))
        reader->at++;
    return reader->at < reader->end ? reader->file->lines[reader->at] : NULL;
}

static long line_number(const record_reader *reader)
{
    return (long)reader->at + 1;
}

/* ---- The three lines of text ---- */

typedef struct {
    const char *first, *second;
    int indent; /* how many columns late the second starts */
} text_fields;

/* Fields are padded with long runs of blanks, which these two take several at a time. */
static inline const char *skip_padding(const char *start, const char *end)
{
    while (end - start >= 4 && memcmp(start, "    ", 4) == 0)
        start += 4;
    return record_skip_blanks(start);
}

static inline const char *cut_padding(const char *start, const char *end)
{
    while (end - start >= 4 && memcmp(end - 4, "    ", 4) == 0)
        end -= 4;
    while (end > start && record_is_blank(end[-1]))
        end--;
    return end;
}

static const char *keep_trimmed(database *db, const char *start, const char *end)
{
    return supcrtne_database_keep(db, start, (size_t)(cut_padding(start, end) - start));
}

/* Where the first of a line's two fields ends. It is 20 columns wide and may hold single blanks. It may also
 * touch the second field, or overrun it. */
static const char *end_of_first_field(const char *start, const char *end)
{
    const char *last_blank = NULL;
    for (const char *c = start; c < end; c++) {
        if ((unsigned char)*c > ' ')
            continue;
        if (*c == '\t' ||
            (*c == ' ' && (record_is_blank(c[1]) || c >= supcrtne_text_column(start, RECORD_NAME_WIDTH - 1))))
            return c;
        if (*c == ' ')
            last_blank = c;
    }
    const char *column_21 = supcrtne_text_column(start, RECORD_NAME_WIDTH);
    return last_blank ? last_blank : column_21 < end ? column_21 : end;
}

static text_fields split_text(database *db, const char *line)
{
    const char *start = record_skip_blanks(line), *end = cut_padding(start, start + strlen(start));
    const char *cut = end_of_first_field(start, end), *second = skip_padding(cut, end);
    if (second >= end)
        second = end;
    long late = second < end ? (long)(second - start) - RECORD_NAME_WIDTH : 0;
    return (text_fields){
        keep_trimmed(db, start, cut), keep_trimmed(db, second, end),
        late > 0 && late < TAB_STOP && *cut == ' ' && cut - start < RECORD_NAME_WIDTH ? (int)late : 0};
}

/* The second or third line, either of which may be blank. A field that stands alone may have any length: the
 * second is known by its indent, and the first by the dash that "convert" writes after it. */
static text_fields read_optional_text(record_reader *reader)
{
    const char *line = peek(reader);
    if (!line || supcrtne_record_leading_numbers(line, NULL, 0) >= 3)
        return (text_fields){"", "", 0};
    reader->at++;
    size_t indent = (size_t)(record_skip_blanks(line) - line), length = strlen(line);
    if (length > indent + 3 && memcmp(line + length - 3, "  -", 3) == 0)
        return (text_fields){keep_trimmed(reader->db, line + indent, line + length - 1), "-", 0};
    if (indent > RECORD_NAME_WIDTH && !strpbrk(line + indent, " \t\f"))
        return (text_fields){"", keep_trimmed(reader->db, line + indent, line + length), 0};
    text_fields fields = split_text(reader->db, line);
    if (!*fields.second && (indent > TAB_STOP || memchr(line, '\t', indent)))
        return (text_fields){"", fields.first, 0};
    return fields;
}

static bool read_texts(record_reader *reader, species *s)
{
    const char *line = peek(reader);
    s->line = line_number(reader);
    reader->at++;
    if (supcrtne_record_leading_numbers(line, NULL, 0) > 0 &&
        !strpbrk(line, "ABCFGHIJKLMNOPQRSTUVWXYZabcfghijklmnopqrstuvwxyz")) {
        supcrtne_database_report(
            reader->db, NULL, s->line, "layout", FINDING_ERROR,
            "numbers stand where a species' name should; the record above has a line too many for "
            "its section, or this one has lost its name");
        return false;
    }
    text_fields name = split_text(reader->db, line);
    if (strlen(line) > NAME_MAX_BYTES && strlen(name.first) > NAME_MAX_BYTES) {
        supcrtne_database_report(reader->db, NULL, s->line, "layout", FINDING_ERROR,
                                 "a name may have %d bytes at most", NAME_MAX_BYTES);
        return false;
    }
    text_fields formula = read_optional_text(reader), source = read_optional_text(reader);
    s->name = name.first;
    s->formula = name.second;
    s->formula_indent = name.indent;
    s->abbreviation = formula.first;
    s->elemental = formula.second;
    s->reference = source.first;
    s->date = source.second;
    return true;
}

/* ---- The lines of numbers ---- */

typedef struct {
    const char *start;
    size_t length;
} word;

/* Words end at blanks, and at a sign that touches the number before it. */
static size_t split_words(const char *line, word *words, size_t capacity)
{
    size_t n = 0;
    for (line = record_skip_blanks(line); *line && n < capacity; line = record_skip_blanks(line)) {
        const char *start = line++;
        while (*line && !record_is_blank(*line) && !(*line == '-' && strchr("0123456789.*", line[-1])))
            line++;
        words[n++] = (word){start, (size_t)(line - start)};
    }
    return n;
}

static bool is_number(word w)
{
    double value;
    return supcrtne_number_parse_span(w.start, w.length, &value);
}

/* With a number too many, joins the halves of one that a blank has split before its point: "14 .9410". */
static bool join_split_number(word *words, size_t *n)
{
    for (size_t i = 0; i + 1 < *n; i++)
        if (!memchr(words[i].start, '.', words[i].length) && words[i + 1].start[0] == '.' &&
            words[i + 1].start == words[i].start + words[i].length + 1) {
            words[i].length += words[i + 1].length + 1;
            memmove(&words[i + 1], &words[i + 2], (--*n - i - 1) * sizeof *words);
            return true;
        }
    return false;
}

/* The word without blanks and without the character at skip. */
static bool parse_without(word w, const char *skip, double *value)
{
    char text[WORD_SIZE];
    size_t n = 0;
    if (w.length >= sizeof text)
        return false;
    for (const char *c = w.start; c < w.start + w.length; c++)
        if (c != skip && !record_is_blank(*c))
            text[n++] = *c;
    return supcrtne_number_parse_span(text, n, value);
}

/* Reads a word that is not simply a number, if it is damaged in a way that leaves no doubt. */
static bool repair_number(record_reader *reader, species *s, const record_field *field, word w, double *value)
{
    const char *point = memchr(w.start, '.', w.length), *last = w.start + w.length - 1;
    bool split = point && point > w.start && record_is_blank(point[-1]);
    bool thousands = point && last - point == 4 && *last == '.';
    if ((!split && !thousands) || !parse_without(w, split ? NULL : point, value))
        return false;
    supcrtne_database_report(
        reader->db, s, line_number(reader), "number", split ? FINDING_NOTE : FINDING_SUSPECT,
        "%s is written \"%.*s\" and is read as %.10g", field->label, (int)w.length, w.start, *value);
    return true;
}

/* SUPCRT92 reads only a field's columns, and puts a point into a number that has none. Digits lost at the end
 * are not worth a note. */
static void compare_with_columns(record_reader *reader, species *s, const record_field *field, word w,
                                 double value)
{
    const char *line = reader->file->lines[reader->at];
    const char *first = line + field->first - 1, *end = w.start + w.length;
    if (end > line + field->last)
        end = line + field->last;
    if (w.start > first)
        first = w.start;
    word seen = {first, end > first ? (size_t)(end - first) : 0};
    bool has_point = memchr(seen.start, '.', seen.length);
    if ((seen.length == w.length && (has_point || field->decimals == 0)) || strchr(line, '\t'))
        return;
    double other = 0;
    parse_without(seen, NULL, &other);
    if (!has_point)
        other = supcrtne_number_shift(other, -field->decimals);
    if (fabs(other - value) > (field->decimals <= 1 ? 0.51 : 0.011))
        supcrtne_database_report(reader->db, s, line_number(reader), "columns", FINDING_NOTE,
                                 "%s is %.10g, which SUPCRT92 misreads as %.10g", field->label, value, other);
}

/* The converter of the original writes asterisks for a number that does not fit its field. */
static void note_lost(record_reader *reader, species *s, const record_field *field, int index)
{
    s->lost |= 1ull << index;
    bool harmless = supcrtne_record_value(s, field) == &s->T_max;
    if (harmless)
        s->T_max = RECORD_UNKNOWN;
    else
        s->unknown |= supcrtne_record_value(s, field) == &s->G ? UNKNOWN_G : UNKNOWN_FILLER;
    supcrtne_database_report(reader->db, s, line_number(reader), "number",
                             harmless ? FINDING_NOTE : FINDING_SUSPECT,
                             "%s is lost: the file has asterisks in its place", field->label);
}

static bool read_field(record_reader *reader, species *s, const record_field *field, word w, int index)
{
    if (*w.start == '*' && strspn(w.start, "*") >= w.length) {
        note_lost(reader, s, field, index);
        return true;
    }
    double value;
    if (supcrtne_number_parse_span(w.start, w.length, &value)) {
        if (reader->check_columns)
            compare_with_columns(reader, s, field, w, value);
    } else if (!repair_number(reader, s, field, w, &value)) {
        value = NAN;
    }
    double stored = value * supcrtne_record_unit(field, reader->energy);
    if (!(fabs(stored) <= RECORD_LARGEST)) {
        supcrtne_database_report(
            reader->db, s, line_number(reader), "number", FINDING_ERROR, "%s is \"%.*s\", which is %s",
            field->label, (int)(w.length < WORD_SIZE ? w.length : WORD_SIZE), w.start,
            !isnan(value)                    ? "too large"
            : memchr(w.start, ',', w.length) ? "not a number; use a decimal point, and blanks between numbers"
                                             : "not a number");
        return false;
    }
    bool marker = value == RECORD_UNKNOWN ||
                  (value == RECORD_UNKNOWN_A3 && supcrtne_record_value(s, field) == &s->hkf.a3);
    if (!marker || !supcrtne_record_set_unknown(s, field))
        *supcrtne_record_value(s, field) = supcrtne_number_to_14_digits(stored);
    return true;
}

static bool report_count(record_reader *reader, species *s, const record_line *layout, const char *found)
{
    char labels[WORD_SIZE] = "";
    for (int i = 0; i < layout->n; i++)
        supcrtne_append(labels, sizeof labels, ", ", "%s", layout->field[i].label);
    long line = reader->at < reader->file->n_lines ? line_number(reader) : (long)reader->file->n_lines;
    supcrtne_database_report(
        reader->db, s, line, "layout", FINDING_ERROR,
        "expected %d number%s (%s), but %s; is the record whole, and in the right section?", layout->n,
        layout->n == 1 ? "" : "s", labels, found);
    return false;
}

/* A line with nothing to remark on, as nearly all are: just its numbers, none of them a marker, and each with
 * its point and within its columns where that matters. False leaves it to be read with care. */
static bool read_plain_numbers(const record_reader *reader, species *s, const record_line *layout,
                               const char *line)
{
    double values[RECORD_MAX_FIELDS];
    const char *end = line;
    for (int i = 0; i < layout->n; i++) {
        const record_field *field = &layout->field[i];
        const char *start = end;
        while (*start == ' ')
            start++;
        end = supcrtne_number_scan_plain(start, &values[i]);
        if (!end || (*end != ' ' && *end) || values[i] == RECORD_UNKNOWN || values[i] == RECORD_UNKNOWN_A3 ||
            (reader->check_columns && (start - line < field->first - 1 || end - line > field->last)))
            return false;
        values[i] *= supcrtne_record_unit(field, reader->energy);
        if (fabs(values[i]) > RECORD_LARGEST)
            return false;
    }
    if (*end && *skip_padding(end, end + strlen(end)))
        return false;
    for (int i = 0; i < layout->n; i++)
        *supcrtne_record_value(s, &layout->field[i]) = supcrtne_number_to_14_digits(values[i]);
    return true;
}

/* Words after the numbers are a remark, as they are to the original. index counts the record's numbers. */
static bool read_numbers(record_reader *reader, species *s, const record_line *layout, int *index)
{
    const char *line = peek(reader);
    if (!line)
        return report_count(reader, s, layout,
                            reader->end < reader->file->n_lines ? "the section ends" : "the file ends");
    if (read_plain_numbers(reader, s, layout, line)) {
        *index += layout->n;
        reader->at++;
        return true;
    }
    word words[RECORD_MAX_FIELDS + 2];
    size_t expected = (size_t)layout->n, n = split_words(line, words, expected + 2);
    if (n > expected && is_number(words[expected]))
        join_split_number(words, &n);
    if (n > expected && is_number(words[expected]))
        return report_count(reader, s, layout, "the line has more");
    if (n < expected)
        return report_count(reader, s, layout,
                            strchr(line, ',') ? "the line has fewer (only blanks separate them)"
                                              : "the line has fewer");
    for (size_t i = 0; i < expected; i++)
        if (!read_field(reader, s, &layout->field[i], words[i], (*index)++))
            return false;
    reader->at++;
    return true;
}

static bool starts_with_number(const char *line)
{
    word first;
    return split_words(line, &first, 1) == 1 && strspn(first.start, "0123456789.,+-*") > first.length / 2 &&
           !ascii_is_letter((unsigned char)first.start[first.length - 1]);
}

bool supcrtne_record_read(record_reader *reader, int section, species *s)
{
    *s = (species){.file = reader->file_name};
    supcrtne_record_set_section(s, reader->family, section);
    record_layout layout;
    supcrtne_record_layout_of(reader->family, section, &layout);
    bool whole = read_texts(reader, s);
    for (int i = 0, index = 0; whole && i < layout.n; i++)
        whole = read_numbers(reader, s, &layout.line[i], &index);
    for (const char *line; !whole && (line = peek(reader)) && starts_with_number(line);)
        reader->at++;
    return whole;
}
