/* The sequential form: comments, sections under their titles, and a trailer of counts. Only one title is
 * needed. */
#include "reaction/files/audit.h"
#include "reaction/files/database_family.h"
#include "reaction/files/database_forms.h"
#include "reaction/files/dielectric_label.h"
#include "reaction/files/record_read.h"
#include "text/ascii.h"

#include <string.h>

enum {
    NO_SECTION = -1,
    TITLE_SIZE = 96,
    KEPT_BOUNDARIES = 16,
    /* A set of families. */
    ONLY_SUPCRT92 = 1 << FAMILY_SUPCRT92,
    ONLY_SUPCRTBL = 1 << FAMILY_SUPCRTBL,
    EITHER_FAMILY = ONLY_SUPCRT92 | ONLY_SUPCRTBL,
    /* A user's own file is smaller than this, and need have no trailer. */
    WHOLE_DATABASE = 100
};

typedef struct {
    int section;
    unsigned families; /* those that have this title */
    double energy;     /* if the title ends in (J) or (cal); otherwise 0 */
} title;

/* The letters alone, in lower case. False for a line that cannot be a title. */
static bool squeeze(const char *line, char letters[TITLE_SIZE])
{
    size_t n = 0;
    for (; *line; line++) {
        if (ascii_is_letter((unsigned char)*line) && n + 1 < TITLE_SIZE)
            letters[n++] = (char)ascii_lower((unsigned char)*line);
        else if (*line != ' ' && !strchr("\t\f-():", *line))
            return false;
    }
    letters[n] = '\0';
    return n > 0;
}

static bool may_start_title(char first)
{
    int letter = ascii_lower(first);
    return letter == 'm' || letter == 'g' || letter == 'a';
}

static title read_title(const char *line)
{
    title found = {NO_SECTION, 0, 0};
    char letters[TITLE_SIZE], wanted[TITLE_SIZE];
    if (!may_start_title(*record_skip_blanks(line)) || !squeeze(line, letters))
        return found;
    for (species_family family = FAMILY_SUPCRT92; family <= FAMILY_SUPCRTBL; family++)
        for (int section = 0; section < N_SECTIONS; section++) {
            const char *text = supcrtne_record_section_title(family, section);
            if (letters[0] != text[0] || !squeeze(text, wanted))
                continue;
            /* The plural comes and goes. */
            size_t length = strlen(wanted) - (wanted[strlen(wanted) - 1] == 's');
            if (strncmp(letters, wanted, length) != 0)
                continue;
            const char *rest = letters + length + (letters[length] == 's');
            if (*rest && strcmp(rest, "j") != 0 && strcmp(rest, "cal") != 0)
                continue;
            found = (title){section, found.families | 1u << family,
                            !*rest         ? 0
                            : *rest == 'j' ? 1
                                           : JOULES_PER_CALORIE};
        }
    return found;
}

/* "127  minerals that do not ..." */
static bool is_trailer(const char *line)
{
    while (ascii_is_blank(*line))
        line++;
    const char *count = line;
    while (ascii_is_digit(*line))
        line++;
    return line > count && ascii_is_blank(*line) &&
           ascii_compare_span(line + strspn(line, " \t"), "minerals", 8) == 0;
}

bool supcrtne_database_ends_section(const char *line)
{
    const char *start = record_skip_blanks(line);
    if (ascii_is_digit(*start))
        return start[1] != '.' && is_trailer(line);
    return may_start_title(*start) && read_title(line).section != NO_SECTION;
}

/* The first few, in order, since the sections are gone through twice. */
typedef struct {
    const text_file *file;
    size_t n, at[KEPT_BOUNDARIES];
} boundaries;

/* The next title or the trailer, or the end of the file. at is 0, or the index after that of an earlier one.
 */
static size_t next_boundary(boundaries *found, size_t at)
{
    for (size_t i = 0; i < found->n; i++)
        if (found->at[i] >= at)
            return found->at[i];
    while (at < found->file->n_lines && !supcrtne_database_ends_section(found->file->lines[at]))
        at++;
    if (found->n < KEPT_BOUNDARIES)
        found->at[found->n++] = at;
    return at;
}

/* What follows the prefix; "" if the text does not start with it. */
static const char *after(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : "";
}

/* The energy unit that our mark in the header names, or 0. False for a mark of another format. */
static bool read_header(database *db, const text_file *file, size_t end, double *energy)
{
    for (size_t i = 0; i < end; i++) {
        const char *line = file->lines[i], *mark = strstr(line, "supcrtne database, format");
        if (mark) {
            const char *unit = after(mark, DATABASE_MARK);
            unit = *unit ? unit : after(mark, DATABASE_MARK_LABELLED);
            *energy = *unit == 'J' ? 1 : strncmp(unit, "cal", 3) == 0 ? JOULES_PER_CALORIE : 0;
            if (*energy == 0) {
                supcrtne_database_report(db, NULL, (long)i + 1, "layout", FINDING_ERROR,
                                         "this version reads only \"" DATABASE_MARK
                                         "J\" or \"... cal\", and format 1.1");
                return false;
            }
        } else if (supcrtne_record_leading_numbers(line, NULL, 0) >= 3) {
            supcrtne_database_report(
                db, NULL, (long)i + 1, "layout", FINDING_ERROR,
                "a record stands before the first section title, such as \"aqueous species\"; is a "
                "title misspelt?");
            return false;
        }
    }
    return true;
}

/* ---- Whose layout a file has, where its titles are common to both ---- */

static size_t next_line(const text_file *file, size_t at, size_t end)
{
    while (at < end && supcrtne_record_line_is_empty(file->lines[at]))
        at++;
    return at;
}

static unsigned families_of_file(boundaries *found, size_t first, double energy)
{
    const text_file *file = found->file;
    unsigned by_title = EITHER_FAMILY;
    family_votes votes = {0};
    for (size_t at = first, end; at < file->n_lines && !is_trailer(file->lines[at]); at = end) {
        title here = read_title(file->lines[at]);
        end = next_boundary(found, at + 1);
        /* A user of SUPCRTBL may well write "gases", and the layout of the records shows which is meant. */
        if (here.section != SECTION_GAS || next_line(file, at + 1, end) == end)
            by_title &= here.families;
        if (by_title == EITHER_FAMILY)
            supcrtne_family_count_votes(&votes, file, at + 1, end, here.section,
                                        here.energy ? here.energy : energy);
    }
    species_family family;
    return by_title == EITHER_FAMILY && supcrtne_family_decide(&votes, &family) ? 1u << family : by_title;
}

/* ---- Sections and trailer ---- */

static bool is_rule(const text_file *file, size_t at)
{
    return at < file->n_lines && supcrtne_record_line_is_empty(file->lines[at]) &&
           strstr(file->lines[at], "********************");
}

static size_t read_section(record_reader *reader, label_reader *labels, int section)
{
    size_t count = 0;
    while ((reader->at = next_line(reader->file, reader->at, reader->end)) < reader->end) {
        if (is_rule(reader->file, reader->at - 1) && is_rule(reader->file, reader->at + 1)) {
            supcrtne_database_report(
                reader->db, NULL, (long)reader->at + 1, "layout", FINDING_ERROR,
                "this is not the title of a section, such as \"%s\" or \"aqueous species\"",
                supcrtne_record_section_title(reader->family, 0));
            break;
        }
        supcrtne_labels_read(labels, reader->at);
        species s;
        if (supcrtne_record_read(reader, section, &s))
            supcrtne_audit_and_add(reader->db, &s);
        count++;
    }
    return count;
}

static void check_trailer(database *db, const text_file *file, size_t at, const size_t count[N_SECTIONS],
                          species_family family)
{
    size_t total = 0;
    for (int section = 0; section < N_SECTIONS; section++)
        total += count[section];
    if (at == file->n_lines && total > WHOLE_DATABASE)
        supcrtne_database_report(db, NULL, (long)at, "count", FINDING_SUSPECT,
                                 "the file ends without its trailer of counts; it may have been cut short");
    for (int item = 0; at < file->n_lines; at++) {
        double stated;
        size_t numbers = supcrtne_record_leading_numbers(file->lines[at], &stated, 1);
        if (numbers >= 3) {
            supcrtne_database_report(
                db, NULL, (long)at + 1, "layout", FINDING_ERROR,
                "a record stands after the trailer of counts; move it up into its section");
            return;
        }
        if (numbers == 0 || item > N_SECTIONS)
            continue;
        if (item < N_SECTIONS && stated != (double)count[item])
            supcrtne_database_report(
                db, NULL, (long)at + 1, "count", FINDING_SUSPECT,
                "the trailer counts %g records under \"%s\", but there are %zu, and all are used", stated,
                supcrtne_record_section_title(family, item), count[item]);
        else if (item == N_SECTIONS && stated != (double)total)
            supcrtne_database_report(db, NULL, (long)at + 1, "count", FINDING_NOTE,
                                     "the trailer's total is %g, but there are %zu records", stated, total);
        item++;
    }
}

void supcrtne_database_read_sequential(database *db, const char *file_name, const text_file *file)
{
    boundaries found = {.file = file};
    size_t at = next_boundary(&found, 0);
    double marked = 0;
    if (at == file->n_lines || is_trailer(file->lines[at])) {
        supcrtne_database_report(
            db, NULL, 0, "layout", FINDING_ERROR,
            "this is not a database of species: it has no section title such as \"%s\", \"gases\" or "
            "\"aqueous species\"",
            supcrtne_record_section_title(FAMILY_SUPCRT92, 0));
        return;
    }
    if (!read_header(db, file, at, &marked))
        return;
    unsigned families = families_of_file(&found, at, marked);
    if (!families) {
        supcrtne_database_report(
            db, NULL, (long)at + 1, "layout", FINDING_ERROR,
            "the file has section titles of both SUPCRT92 and SUPCRTBL; keep each kind in its "
            "own file, and give --db twice");
        return;
    }
    long first_title = (long)at + 1;
    record_reader reader = {.db = db,
                            .file_name = file_name,
                            .file = file,
                            .family = families == ONLY_SUPCRTBL ? FAMILY_SUPCRTBL : FAMILY_SUPCRT92};
    label_reader labels = {.db = db, .file = file};
    supcrtne_labels_read(&labels, at);
    size_t count[N_SECTIONS] = {0};
    for (; at < file->n_lines && !is_trailer(file->lines[at]); at = reader.end) {
        title here = read_title(file->lines[at]);
        reader.at = at + 1;
        reader.end = next_boundary(&found, at + 1);
        reader.energy = here.energy ? here.energy
                        : marked    ? marked
                                    : supcrtne_record_native_energy(reader.family);
        reader.check_columns = reader.family == FAMILY_SUPCRT92 && reader.energy == JOULES_PER_CALORIE;
        count[here.section] += read_section(&reader, &labels, here.section);
    }
    supcrtne_labels_read(&labels, file->n_lines);
    check_trailer(db, file, at, count, reader.family);
    /* Last, since a malformed record is the likelier cause. */
    if (families == EITHER_FAMILY)
        supcrtne_database_report(
            db, NULL, first_title, "layout", FINDING_ERROR,
            FAMILY_UNDECIDED
            "; add an "
            "empty section titled \"gases\" for the first, or \"gas species\" for the second");
}
