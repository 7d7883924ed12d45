/* The direct-access form: records of one length with no line ends. The first holds the six sections' counts,
 * the second where each starts, and the rest are the lines of the sequential form. */
#include "reaction/files/audit.h"
#include "reaction/files/database_family.h"
#include "reaction/files/database_forms.h"
#include "reaction/files/record_read.h"
#include "text/number.h"

#include <string.h>

enum {
    INDEX_WIDTH = 5,
    FIRST_RECORD = 3,
    LENGTH_SUPCRT92 = 90,
    LENGTH_SUPCRTBL = 114
};

/* As strspn, for bytes that need not end in a NUL. */
static size_t span_of(const char *bytes, size_t size, const char *allowed)
{
    size_t n = 0;
    while (n < size && bytes[n] && strchr(allowed, bytes[n]))
        n++;
    return n;
}

/* Six whole numbers of five columns each, which may touch, and nothing else. */
static bool read_index(const char *text, size_t length, size_t index[N_SECTIONS])
{
    size_t used = (size_t)N_SECTIONS * INDEX_WIDTH;
    if (length < used || span_of(text, used, " 0123456789") < used ||
        span_of(text + used, length - used, " ") < length - used)
        return false;
    for (size_t i = 0; i < N_SECTIONS; i++) {
        double value;
        if (!supcrtne_number_parse_span(text + i * INDEX_WIDTH, INDEX_WIDTH, &value))
            return false;
        index[i] = (size_t)value;
    }
    return true;
}

/* The length is whatever the converter was compiled with. The second record starts with "    3", which is the
 * first thing after the counts. 0 if the bytes are not of this form. */
static size_t record_length(const char *bytes, size_t size)
{
    size_t index[N_SECTIONS], used = (size_t)N_SECTIONS * INDEX_WIDTH;
    if (size < 2 * used)
        return 0;
    size_t length = used + span_of(bytes + used, size - used, " ") - (INDEX_WIDTH - 1);
    bool found = size >= 2 * length && read_index(bytes, length, index) &&
                 read_index(bytes + length, length, index) && index[0] == FIRST_RECORD;
    return found ? length : 0;
}

bool supcrtne_database_unfold_direct(const char *bytes, size_t size, sink *lines)
{
    size_t mark = size >= 3 && memcmp(bytes, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
    size_t length = record_length(bytes + mark, size - mark);
    if (length == 0)
        return false;
    size_t at = mark;
    for (; size - at >= length; at += length) {
        supcrtne_sink_bytes(lines, bytes + at, length);
        supcrtne_sink_char(lines, '\n');
    }
    supcrtne_sink_bytes(lines, bytes + at, size - at);
    return true;
}

static bool read_indices(const text_file *file, size_t count[N_SECTIONS], size_t first[N_SECTIONS])
{
    return file->n_lines >= 2 && read_index(file->lines[0], strlen(file->lines[0]), count) &&
           read_index(file->lines[1], strlen(file->lines[1]), first) && first[0] == FIRST_RECORD;
}

bool supcrtne_database_is_direct(const text_file *file)
{
    size_t count[N_SECTIONS], first[N_SECTIONS];
    return read_indices(file, count, first);
}

/* Where the records leave a doubt, the length that each program's own converter writes decides. */
static bool find_family(const text_file *file, const size_t first[N_SECTIONS], species_family *family)
{
    family_votes votes = {0};
    size_t solutes = first[SECTION_AQUEOUS] > FIRST_RECORD ? first[SECTION_AQUEOUS] - 1 : FIRST_RECORD - 1;
    supcrtne_family_count_votes(&votes, file, FIRST_RECORD - 1, solutes, 0, 0);
    if (votes.by_layout[FAMILY_SUPCRT92] + votes.by_layout[FAMILY_SUPCRTBL] == 0)
        supcrtne_family_count_votes(&votes, file, solutes, file->n_lines, SECTION_AQUEOUS, 0);
    if (supcrtne_family_decide(&votes, family))
        return true;
    size_t length = strlen(file->lines[0]);
    *family = length == LENGTH_SUPCRTBL ? FAMILY_SUPCRTBL : FAMILY_SUPCRT92;
    return length == LENGTH_SUPCRTBL || length == LENGTH_SUPCRT92;
}

static size_t records_of_a_species(species_family family, int section)
{
    record_layout layout;
    supcrtne_record_layout_of(family, section, &layout);
    return 3 + (size_t)layout.n;
}

/* The sections that are not empty must follow each other with nothing between, and end with the file. */
static bool check_counts(const record_reader *reader, const size_t count[N_SECTIONS],
                         const size_t first[N_SECTIONS])
{
    size_t last = reader->file->n_lines, next = FIRST_RECORD;
    while (supcrtne_text_is_blank(reader->file->lines[last - 1]))
        last--;
    for (int section = 0; section < N_SECTIONS; section++) {
        if (count[section] > 0 && first[section] != next) {
            supcrtne_database_report(
                reader->db, NULL, 1, "count", FINDING_ERROR,
                "the counts of this direct-access file put \"%s\" at record %zu, but its index "
                "says %zu; convert the sequential file again",
                supcrtne_record_section_title(reader->family, section), next, first[section]);
            return false;
        }
        next += count[section] * records_of_a_species(reader->family, section);
    }
    if (next - 1 != last)
        supcrtne_database_report(reader->db, NULL, 1, "count", FINDING_ERROR,
                                 "the counts of this direct-access file need %zu records, but it has %zu; %s",
                                 next - 1, last,
                                 last < next ? "the file is cut short or damaged"
                                             : "convert the sequential file again, into a new file");
    return next - 1 == last;
}

void supcrtne_database_read_direct(database *db, const char *file_name, const text_file *file)
{
    size_t count[N_SECTIONS], first[N_SECTIONS];
    if (!read_indices(file, count, first))
        return;
    record_reader reader = {.db = db, .file_name = file_name, .file = file, .end = FIRST_RECORD - 1};
    bool decided = find_family(file, first, &reader.family);
    if (!check_counts(&reader, count, first))
        return;
    if (!decided) {
        supcrtne_database_report(db, NULL, 1, "layout", FINDING_ERROR,
                                 FAMILY_UNDECIDED "; use the sequential file");
        return;
    }
    reader.energy = supcrtne_record_native_energy(reader.family);
    for (int section = 0; section < N_SECTIONS; section++)
        for (size_t k = 0; k < count[section]; k++) {
            reader.at = reader.end;
            reader.end += records_of_a_species(reader.family, section);
            species s;
            if (supcrtne_record_line_is_empty(file->lines[reader.at]))
                supcrtne_database_report(db, NULL, (long)reader.at + 1, "layout", FINDING_ERROR,
                                         "a species' name should stand in this record; the file is damaged");
            else if (supcrtne_record_read(&reader, section, &s))
                supcrtne_audit_and_add(db, &s);
        }
}
