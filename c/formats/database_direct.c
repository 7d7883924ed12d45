/* The direct-access form: records of one length with no line ends. The first holds the six sections' counts,
 * the second where each starts, and the rest are the lines of the sequential form. */
#include "formats/audit.h"
#include "formats/database_forms.h"
#include "formats/memory.h"
#include "formats/number.h"
#include "formats/record_read.h"

#include <string.h>

enum {
    INDEX_WIDTH = 5,
    FIRST_RECORD = 3,
    LENGTH_SUPCRT92 = 90,
    LENGTH_SUPCRTBL = 114
};

/* Six whole numbers of five columns each, which may touch, and nothing else. */
static bool read_index(const char *text, size_t length, size_t index[N_SECTIONS])
{
    size_t used = (size_t)N_SECTIONS * INDEX_WIDTH;
    if (length < used || strspn(text, " 0123456789") < used || strspn(text + used, " ") < length - used)
        return false;
    for (size_t i = 0; i < N_SECTIONS; i++) {
        double value;
        if (!number_parse_span(text + i * INDEX_WIDTH, INDEX_WIDTH, &value))
            return false;
        index[i] = (size_t)value;
    }
    return true;
}

static bool has_records_of(size_t length, const char *bytes, size_t size)
{
    size_t index[N_SECTIONS];
    return size >= 2 * length && read_index(bytes, length, index) &&
           read_index(bytes + length, length, index) && index[0] == FIRST_RECORD;
}

char *database_unfold_direct(const char *bytes, size_t *size)
{
    size_t length = has_records_of(LENGTH_SUPCRT92, bytes, *size) ? LENGTH_SUPCRT92 : LENGTH_SUPCRTBL;
    if (!has_records_of(length, bytes, *size))
        return NULL;
    char *lines = allocate(*size + *size / length + 2, 1);
    size_t n = 0;
    for (size_t i = 0; i < *size; i++) {
        lines[n++] = bytes[i];
        if ((i + 1) % length == 0)
            lines[n++] = '\n';
    }
    *size = n;
    return lines;
}

static bool read_indices(const text_file *file, size_t count[N_SECTIONS], size_t first[N_SECTIONS])
{
    return file->n_lines >= 2 && read_index(file->lines[0], strlen(file->lines[0]), count) &&
           read_index(file->lines[1], strlen(file->lines[1]), first) && first[0] == FIRST_RECORD;
}

bool database_is_direct(const text_file *file)
{
    size_t count[N_SECTIONS], first[N_SECTIONS];
    return read_indices(file, count, first);
}

void database_read_direct(database *db, const char *file_name, const text_file *file)
{
    size_t count[N_SECTIONS], first[N_SECTIONS];
    if (!read_indices(file, count, first))
        return;
    species_family family = strlen(file->lines[0]) == LENGTH_SUPCRTBL ? FAMILY_SUPCRTBL : FAMILY_SUPCRT92;
    record_reader reader = {.db = db,
                            .file_name = file_name,
                            .file = file,
                            .family = family,
                            .energy = record_native_energy(family)};
    for (int section = 0; section < N_SECTIONS; section++) {
        record_layout layout;
        record_layout_of(family, section, &layout);
        size_t lines = 3 + (size_t)layout.n;
        for (size_t k = 0; k < count[section]; k++) {
            reader.at = first[section] - 1 + k * lines;
            reader.end = reader.at + lines;
            if (first[section] < FIRST_RECORD || reader.end > file->n_lines ||
                record_line_is_empty(file->lines[reader.at])) {
                database_report(
                    db, NULL, 0, "layout", FINDING_ERROR,
                    "the index of this direct-access file names a species at record %zu, which is "
                    "not there; the file is cut short or damaged",
                    reader.at + 1);
                return;
            }
            species s;
            if (record_read(&reader, section, &s))
                audit_and_add(db, &s);
        }
    }
}
