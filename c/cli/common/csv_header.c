/* Which line of a table is its header, and which of its columns are the requested ones. */
#include "cli/common/csv_header.h"

#include "cli/system/allocate.h"
#include "text/ascii.h"
#include "text/csv_cell.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_TITLE_LINES = 1000,
    MAX_HEADER_LINES = 3, /* a spreadsheet's heading may wrap within its quotes */
    ROWS_TO_JUDGE_A_LINE = 5,
    ROWS_TO_JUDGE_THE_HEADER = 1000
};

/* Tabs that only align the columns put a value under an empty heading, and leave its row short. */
static bool is_aligned_by_tabs(const csv_header *header, const csv_record *row)
{
    for (size_t i = 1; header->separator == '\t' && row->n_cells < header->n_headings && i < row->n_cells;
         i++)
        if (!*header->headings[i] && *row->cells[i] && *header->headings[header->n_headings - 1])
            return true;
    return false;
}

bool csv_cut_row(const text_file *file, csv_header *header, size_t line, csv_record *row)
{
    if (header->separator == ' ')
        return csv_layout_cut(&header->layout, file->lines[line], row);
    csv_split(file, line, CSV_MAX_RECORD_LINES, header->separator, row);
    return !is_aligned_by_tabs(header, row);
}

void csv_header_free(csv_header *header)
{
    for (size_t i = 0; i < header->n_headings; i++)
        free(header->headings[i]);
    free(header->headings);
    csv_layout_free(&header->layout);
    *header = (csv_header){0};
}

/* The first heading that fits the request best. */
static csv_place find_place(const csv_request *request, char *const *headings, size_t n_headings)
{
    csv_place best = {0, {FIT_NONE, UNIT_NONE, false}};
    for (size_t i = 0; i < n_headings && best.match.fit != FIT_NAMED; i++) {
        heading_match match = csv_heading_match(request, headings[i]);
        if (match.fit > best.match.fit && (match.readable || !request->lenient))
            best = (csv_place){i, match};
    }
    return best;
}

/* In "#<tab>T_C<tab>P_bar" the # heads a column only if the rows have one for it. */
static bool starts_with_lone_mark(const text_file *file, const csv_header *header, const csv_record *names,
                                  size_t n_rows)
{
    size_t mark = csv_comment_mark(names->cells[0]), first = header->line + header->n_lines;
    if (header->separator != '\t' || !mark || names->cells[0][mark] || names->n_cells < 2)
        return false;
    csv_record row = {0};
    size_t longest = 0;
    for (size_t at = csv_next_filled(file, first); at < file->n_lines && n_rows--;
         at = csv_next_filled(file, at + 1)) {
        csv_split(file, at, 1, '\t', &row);
        longest = row.n_cells > longest ? row.n_cells : longest;
    }
    supcrtne_csv_record_free(&row);
    return longest < names->n_cells && (longest == 2 || !csv_rows_are_numbered(file, first));
}

static bool is_row_of_units(const csv_query *query, const csv_header *header, const csv_record *row)
{
    bool found = false;
    for (size_t i = 0; i < row->n_cells && i < header->n_headings; i++)
        for (const csv_request *request = query->requests; request < query->requests + query->n; request++) {
            if (!csv_needs_unit(request) || csv_heading_match(request, header->headings[i]).fit == FIT_NONE)
                continue;
            if (supcrtne_csv_is_number(row->cells[i]))
                return false;
            found |= csv_unit_in((quantity)request->kind, row->cells[i]) != UNIT_NONE;
        }
    return found;
}

/* The heading with the unit that stands under it, or NULL if that adds nothing. A unit that contradicts the
 * heading's own spoils the match, and so is reported. */
static char *with_unit(const csv_query *query, const char *heading, const char *below)
{
    for (const csv_request *request = query->requests; request < query->requests + query->n; request++) {
        unit named = csv_heading_match(request, heading).given_in;
        if (named == UNIT_NONE)
            continue;
        unit other = csv_unit_in((quantity)request->kind, below);
        if (other == named || (other == UNIT_NONE && !csv_has_foreign_unit(below)))
            return NULL;
        return format_text("%.*s (%s or %s)", (int)strcspn(request->names, "|"), request->names,
                           unit_name(named), other == UNIT_NONE ? below : unit_name(other));
    }
    return supcrtne_csv_is_missing(below)
               ? NULL
               : format_text(strchr("([", *below) ? "%s %s" : "%s (%s)", heading, below);
}

static void join_units(const text_file *file, const csv_query *query, csv_header *header, csv_record *row)
{
    size_t below = header->line + header->n_lines;
    if (below >= file->n_lines)
        return;
    /* Under a header that is a comment, the units are one too. */
    char *line = copy_text(file->lines[below]);
    if (csv_comment_mark(file->lines[header->line]))
        memset(line, ' ', csv_comment_mark(line));
    const text_file alone = {.lines = &line, .n_lines = 1};
    bool found = csv_cut_row(&alone, header, 0, row) && is_row_of_units(query, header, row);
    free(line);
    for (size_t i = 0; found && i < row->n_cells && i < header->n_headings; i++) {
        char *joined = with_unit(query, header->headings[i], row->cells[i]);
        if (joined) {
            free(header->headings[i]);
            header->headings[i] = joined;
        }
    }
    header->n_lines += found;
}

/* Takes a line for the header. False if it has no heading that comes near a request. */
static bool try_header(const text_file *file, const csv_query *query, size_t line, char separator,
                       size_t n_rows, csv_header *header, csv_record *record)
{
    csv_header_free(header);
    *header = (csv_header){.line = line, .separator = separator};
    if (separator == ' ')
        csv_layout_find(file, line, n_rows, &header->layout, record);
    else
        csv_split(file, line, MAX_HEADER_LINES, separator, record);
    bool near = false;
    for (size_t i = 0; i < query->n && !record->unclosed; i++)
        near |= find_place(&query->requests[i], record->cells, record->n_cells).match.fit != FIT_NONE;
    if (!near || (record->n_cells == 1 && strchr(record->cells[0], '\t')))
        return false;
    header->n_lines = record->n_lines;
    size_t skipped = starts_with_lone_mark(file, header, record, n_rows);
    header->n_headings = record->n_cells - skipped;
    header->headings = allocate(header->n_headings, sizeof *header->headings);
    for (size_t i = 0; i < header->n_headings; i++) {
        const char *cell = record->cells[i + skipped];
        size_t mark = i == 0 ? csv_comment_mark(cell) : 0;
        header->headings[i] = copy_text(cell[mark] == ' ' ? cell + mark + 1 : cell);
    }
    /* A lone column has no separator to show, and its numbers may have decimal commas. */
    if (header->n_headings == 1 && separator != ' ')
        header->separator = '\t';
    join_units(file, query, header, record);
    return true;
}

/* Whether the first value in the column, within a few rows, is a number. */
static bool numbers_follow(const text_file *file, csv_header *header, size_t position, csv_record *row)
{
    size_t at = csv_next_filled(file, header->line + header->n_lines);
    for (int n = 0; n < ROWS_TO_JUDGE_A_LINE && at < file->n_lines; n++, at = csv_next_filled(file, at + 1))
        if (csv_cut_row(file, header, at, row) && position < row->n_cells &&
            !supcrtne_csv_is_missing(row->cells[position]))
            return supcrtne_csv_is_number(row->cells[position]) && !strchr(row->cells[position], ' ');
    return false;
}

/* In falling order of weight: two readable columns, or one; numbers under them; how many are readable, how
 * many named, and how many lack a unit; and that the line is no comment. */
static size_t score_header(const text_file *file, const csv_query *query, csv_header *header, csv_record *row)
{
    size_t readable = 0, named = 0, lacking = 0;
    bool has_numbers = false;
    for (size_t i = 0; i < query->n; i++) {
        csv_place place = find_place(&query->requests[i], header->headings, header->n_headings);
        readable += place.match.readable;
        named += place.match.fit >= FIT_NAMED_NO_UNIT;
        lacking += place.match.fit != FIT_NONE && !place.match.readable;
        has_numbers |= place.match.fit != FIT_NONE && numbers_follow(file, header, place.position, row);
    }
    /* Cut at blanks, a title such as "Runs at T_C 25" would pass for a header. */
    const char *text = file->lines[header->line];
    if (!has_numbers &&
        (header->separator == ' ' ? readable < 2 || strpbrk(text, ",;|") : readable + named == 0))
        return 0;
    const size_t weights[] = {readable < 2 ? readable : 2, has_numbers, readable, named, lacking,
                              !csv_comment_mark(text)};
    size_t score = 0;
    for (size_t i = 0; i < sizeof weights / sizeof weights[0]; i++)
        score = score * (query->n + 2) + weights[i];
    return score;
}

static bool choose_header(const text_file *file, const csv_query *query, csv_header *header)
{
    csv_record record = {0};
    size_t best = 0, best_line = 0;
    char best_separator = 0;
    bool rows_have_separator = false;
    for (size_t line = 0; line < file->n_lines && line < MAX_TITLE_LINES; line++) {
        const char *text = file->lines[line];
        bool only_numbers = !text[strspn(text, "0123456789+-.eE,;| \t")];
        for (const char *separator = ",;\t| "; *separator && !only_numbers; separator++) {
            if ((*separator != ',' && !strchr(text, *separator) && !strpbrk(text, "\"\t")) ||
                !try_header(file, query, line, *separator, ROWS_TO_JUDGE_A_LINE, header, &record))
                continue;
            /* Blanks do not cut a line better than the separator that it and its rows have. */
            if (*separator == ' ' && rows_have_separator && best_line == line)
                continue;
            size_t score = score_header(file, query, header, &record);
            if (score > best) {
                best = score;
                best_line = line;
                best_separator = *separator;
                size_t next = csv_next_filled(file, line + header->n_lines);
                rows_have_separator = header->n_headings > 1 && next < file->n_lines &&
                                      strchr(file->lines[next], *separator) &&
                                      (*separator == '\t' || !strstr(text, "  "));
            }
        }
    }
    bool found =
        best && try_header(file, query, best_line, best_separator, ROWS_TO_JUDGE_THE_HEADER, header, &record);
    supcrtne_csv_record_free(&record);
    return found;
}

static bool no_header(const text_file *file, const csv_query *query, failure *why)
{
    char wanted[400] = "";
    for (const csv_request *request = query->requests; request < query->requests + query->n; request++)
        supcrtne_append(wanted, sizeof wanted, ", ", "%.*s%s%s", (int)strcspn(request->names, "|"),
                        request->names, csv_needs_unit(request) ? "_" : "",
                        csv_needs_unit(request) ? unit_name(unit_base((quantity)request->kind)) : "");
    return fail_at(why, file->name, 0, "%s; a line must name the columns, such as %s",
                   file->n_lines ? "no header found" : "the file is empty", wanted);
}

/* The same quantity in two units, as in T_K beside T_C, is usual, and the first is read. */
static bool check_alone(const text_file *file, const csv_header *header, const csv_request *request,
                        csv_place place, failure *why)
{
    const char *heading = header->headings[place.position];
    for (size_t i = place.position + 1; i < header->n_headings; i++) {
        const char *other = header->headings[i];
        heading_match match = csv_heading_match(request, other);
        if (match.fit != place.match.fit)
            continue;
        if (match.fit == FIT_DESCRIBED && !csv_headings_alike((quantity)request->kind, heading, other))
            return fail_at(why, file->name, header->line + 1,
                           "both \"%.80s\" and \"%.80s\" could be the %s; head the one to use %.*s_%s",
                           heading, other, quantity_name((quantity)request->kind),
                           (int)strcspn(request->names, "|"), request->names,
                           unit_name(place.match.given_in));
        if (csv_needs_unit(request) ? match.given_in == place.match.given_in
                                    : ascii_compare(other, heading) == 0)
            return fail_at(why, file->name, header->line + 1,
                           "columns %zu and %zu are both \"%.80s\"; rename or remove one", place.position + 1,
                           i + 1, heading);
    }
    return true;
}

bool csv_find_header(const text_file *file, const csv_query *query, csv_header *header, csv_place *places,
                     failure *why)
{
    *header = (csv_header){0};
    if (!choose_header(file, query, header))
        return no_header(file, query, why);
    size_t n_found = 0;
    for (size_t i = 0; i < query->n; i++) {
        const csv_request *request = &query->requests[i];
        bool needless = query->enough && n_found == query->enough;
        places[i] = find_place(request, header->headings, needless ? 0 : header->n_headings);
        if (places[i].match.fit == FIT_NONE)
            continue;
        if (!places[i].match.readable)
            return fail_at(
                why, file->name, header->line + 1,
                "the column \"%.80s\" names no known unit; use %s, as in %.*s_%s, or rename it if it "
                "is not the %s",
                header->headings[places[i].position], quantity_units((quantity)request->kind),
                (int)strcspn(request->names, "|"), request->names,
                unit_name(unit_base((quantity)request->kind)), quantity_name((quantity)request->kind));
        for (size_t k = 0; k < i; k++)
            if (places[k].match.readable && places[k].position == places[i].position)
                return fail_at(why, file->name, header->line + 1,
                               "\"%.80s\" seems to head two columns; separate them with a comma",
                               header->headings[places[i].position]);
        if (!check_alone(file, header, request, places[i], why))
            return false;
        n_found++;
    }
    return true;
}
