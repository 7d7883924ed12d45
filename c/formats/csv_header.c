#include "formats/csv_header.h"

#include "formats/csv_split.h"
#include "formats/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_TITLE_LINES = 1000,
    MAX_HEADER_LINES = 3, /* a spreadsheet's heading may wrap within its quotes */
    MAX_UNIT_BYTES = 32
};

/* In rising order of fit. */
typedef enum {
    NO_MATCH,
    LACKS_UNIT,
    MATCH
} match;

static bool has_unit(const csv_request *request)
{
    return request->kind != CSV_NUMBER && request->kind != CSV_WORDS;
}

/* What follows the name at the start of the cell, or NULL. Spaces, hyphens and underscores are alike. */
static const char *after_name(const char *cell, const char *name, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (!cell[i] ||
            (strncasecmp(cell + i, name + i, 1) != 0 && !(strchr(" _-", cell[i]) && strchr(" _-", name[i]))))
            return NULL;
    return cell + length;
}

/* From "_K", " (deg C)", "/bar", " in MPa" or " [kg/m3]". */
static unit unit_after_name(quantity kind, const char *rest)
{
    rest += strncasecmp(rest, " in ", strlen(" in ")) == 0 ? strlen(" in ") : 0;
    rest += strspn(rest, " _-/,.([");
    size_t length = strcspn(rest, ")]");
    if (length >= MAX_UNIT_BYTES || (rest[length] && rest[length + 1]))
        return UNIT_NONE;
    char name[MAX_UNIT_BYTES] = "";
    memcpy(name, rest, length);
    return unit_find(kind, name);
}

/* Anything else after an underscore, as in P_error, is taken for another column. */
static bool is_foreign_unit(const char *rest)
{
    return strcasecmp(rest, "_F") == 0 || strcasecmp(rest, "_psi") == 0 || strcasecmp(rest, "_mbar") == 0;
}

static match match_cell(const csv_request *request, const char *cell, unit *given_in)
{
    match best = NO_MATCH;
    *given_in = UNIT_NONE;
    cell += strspn(cell, "# ");
    for (const char *name = request->names; *name;) {
        size_t length = strcspn(name, "|");
        const char *rest = after_name(cell, name, length);
        name += length + (name[length] == '|');
        if (rest && !has_unit(request) && !*rest)
            return MATCH;
        if (!rest || !has_unit(request))
            continue;
        *given_in = unit_after_name((quantity)request->kind, rest);
        if (*given_in != UNIT_NONE)
            return MATCH;
        rest += strspn(rest, " ");
        if (!*rest || strchr("([/", *rest) || is_foreign_unit(rest))
            best = LACKS_UNIT;
    }
    return best;
}

/* The first cell that fits the request best. */
static match match_record(const csv_request *request, const csv_record *record, size_t *position,
                          unit *given_in)
{
    match best = NO_MATCH;
    for (size_t i = 0; i < record->n_cells && best != MATCH; i++) {
        unit found;
        match fit = match_cell(request, record->cells[i], &found);
        if (fit > best) {
            best = fit;
            *position = i;
            *given_in = found;
        }
    }
    return best;
}

/* Columns with their units count most. Among equals, a line that is no comment wins. */
static size_t score_record(const csv_request *requests, size_t n_requests, const csv_record *record)
{
    size_t score = 0, position;
    unit given_in;
    for (size_t i = 0; i < n_requests; i++) {
        match fit = match_record(&requests[i], record, &position, &given_in);
        score += fit == MATCH ? 2 * (n_requests + 1) : fit == LACKS_UNIT ? 2 : 0;
    }
    return score && record->cells[0][0] != '#' ? score + 1 : score;
}

static bool choose_header(const text_file *file, const csv_request *requests, size_t n_requests,
                          csv_header *header, csv_record *record)
{
    size_t best = 0;
    for (size_t line = 0; line < file->n_lines && line < MAX_TITLE_LINES; line++)
        for (const char *separator = ",;\t| "; *separator; separator++) {
            csv_split(file, line, MAX_HEADER_LINES, *separator, record);
            size_t score = record->unclosed ? 0 : score_record(requests, n_requests, record);
            /* Cut at spaces, a title such as "Runs at T_C 25" would pass for a header of one column. */
            if (*separator == ' ' && (score < 4 * (n_requests + 1) || strpbrk(file->lines[line], ",;|")))
                score = 0;
            if (score > best) {
                best = score;
                *header = (csv_header){line, record->n_lines, record->n_cells, *separator};
            }
        }
    return best > 0;
}

static bool no_header(const text_file *file, const csv_request *requests, size_t n_requests, failure *why)
{
    char wanted[400] = "";
    for (size_t i = 0; i < n_requests; i++)
        append_text(wanted, sizeof wanted, ", ", "%.*s%s%s", (int)strcspn(requests[i].names, "|"),
                    requests[i].names, has_unit(&requests[i]) ? "_" : "",
                    has_unit(&requests[i]) ? unit_name(unit_base((quantity)requests[i].kind)) : "");
    return fail_at(why, file->name, 0, "%s; a line must name the columns, such as %s",
                   file->n_lines ? "no header found" : "the file is empty", wanted);
}

/* The same quantity in two units, as in T_K beside T_C, is usual, and the first is read. */
static bool check_not_repeated(const text_file *file, const csv_header *header, const csv_request *request,
                               const csv_record *record, size_t position, unit given_in, failure *why)
{
    for (size_t i = position + 1; i < record->n_cells; i++) {
        unit other;
        if (match_cell(request, record->cells[i], &other) == MATCH && other == given_in &&
            (has_unit(request) || strcasecmp(record->cells[i], record->cells[position]) == 0))
            return fail_at(why, file->name, header->line + 1,
                           "columns %zu and %zu are both \"%.80s\"; rename or remove one", position + 1,
                           i + 1, record->cells[position]);
    }
    return true;
}

static bool place_columns(const text_file *file, const csv_request *requests, size_t n_requests,
                          size_t first_choice, const csv_header *header, const csv_record *record,
                          csv_column *columns, size_t *positions, failure *why)
{
    size_t chosen = first_choice;
    unit unused;
    while (chosen < n_requests &&
           match_record(&requests[chosen], record, &positions[chosen], &unused) != MATCH)
        chosen++;
    for (size_t i = 0; i < n_requests; i++) {
        const csv_request *request = &requests[i];
        columns[i].given_in = UNIT_NONE;
        if (i >= first_choice && chosen < n_requests && i != chosen)
            continue;
        match fit = match_record(request, record, &positions[i], &columns[i].given_in);
        columns[i].present = fit == MATCH;
        if (fit == MATCH &&
            !check_not_repeated(file, header, request, record, positions[i], columns[i].given_in, why))
            return false;
        if (fit == LACKS_UNIT)
            return fail_at(why, file->name, header->line + 1,
                           "the column \"%.80s\" names no known unit; use %s, as in %.*s_%s",
                           record->cells[positions[i]], quantity_units((quantity)request->kind),
                           (int)strcspn(request->names, "|"), request->names,
                           unit_name(unit_base((quantity)request->kind)));
    }
    return true;
}

/* A row of units may stand under the names. Each joins its name, as in "T (C)", for the matching. One that
 * contradicts a unit in the name spoils the match, and so is reported. */
static void join_units(const text_file *file, const csv_request *requests, size_t n_requests,
                       csv_header *header, csv_record *names, char **joined)
{
    if (header->line + header->n_lines >= file->n_lines)
        return;
    csv_record units = {0};
    csv_split(file, header->line + header->n_lines, 1, header->separator, &units);
    bool found = false;
    for (size_t i = 0; i < n_requests; i++) {
        const csv_request *request = &requests[i];
        size_t at = 0;
        unit named = UNIT_NONE;
        if (!has_unit(request) || match_record(request, names, &at, &named) == NO_MATCH ||
            at >= units.n_cells)
            continue;
        unit below = unit_after_name((quantity)request->kind, units.cells[at]);
        found |= below != UNIT_NONE;
        if (below == UNIT_NONE || below == named)
            continue;
        joined[i] = format_text("%.*s (%s%s%s)", (int)strcspn(request->names, "|"), request->names,
                                unit_name(named), named == UNIT_NONE ? "" : " or ", unit_name(below));
        names->cells[at] = joined[i];
    }
    header->n_lines += found;
    csv_record_free(&units);
}

bool csv_find_header(const text_file *file, const csv_request *requests, size_t n_requests,
                     size_t first_choice, csv_header *header, csv_column *columns, size_t *positions,
                     failure *why)
{
    csv_record record = {0};
    bool done = choose_header(file, requests, n_requests, header, &record) ||
                no_header(file, requests, n_requests, why);
    if (done) {
        csv_split(file, header->line, MAX_HEADER_LINES, header->separator, &record);
        char **joined = allocate(n_requests, sizeof *joined);
        join_units(file, requests, n_requests, header, &record, joined);
        done =
            place_columns(file, requests, n_requests, first_choice, header, &record, columns, positions, why);
        for (size_t i = 0; i < n_requests; i++)
            free(joined[i]);
        free(joined);
    }
    csv_record_free(&record);
    return done;
}
