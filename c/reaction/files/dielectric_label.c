/* Reading and writing the label. A comment that looks like one is never passed over in silence. */
#include "reaction/files/dielectric_label.h"

#include "h2o95.h"
#include "text/ascii.h"

#include <string.h>

#define BLANKS " \t"
#define KEYWORD "dielectric"

/* What follows "dielectric:" at the start of a comment; NULL for any other line. */
static const char *value_of(const char *line)
{
    while (ascii_is_blank(*line))
        line++;
    if (*line != '*' && *line != '#')
        return NULL;
    line += strspn(line, BLANKS "*#");
    if (ascii_compare_span(line, KEYWORD, strlen(KEYWORD)) != 0)
        return NULL;
    line += strlen(KEYWORD);
    line += strspn(line, BLANKS);
    return *line == ':' || *line == '=' ? line + 1 + strspn(line + 1, BLANKS) : NULL;
}

static int model_named(const char *word, size_t length)
{
    const char *name;
    for (int model = 0; (name = h2o95_option_name("dielectric", model)); model++)
        if (strlen(name) == length && ascii_compare_span(word, name, length) == 0)
            return model;
    return NO_LABEL;
}

/* A sentence about the dielectric constant may be older than labels, so its file still opens. */
static void report_unknown(label_reader *reader, const char *value, size_t length)
{
    char names[128] = "";
    for (int model = 0; h2o95_option_name("dielectric", model); model++)
        supcrtne_append(names, sizeof names, ", ", "%s", h2o95_option_name("dielectric", model));
    bool one_word = !value[length + strspn(value + length, BLANKS "*")];
    supcrtne_database_report(reader->db, NULL, (long)reader->at + 1, "label",
                             one_word ? FINDING_ERROR : FINDING_SUSPECT,
                             "\"%.60s\" is not the name of a dielectric model%s; write one of %s", value,
                             one_word ? "" : ", and is not taken as a label", names);
}

static void read_label(label_reader *reader, const char *value)
{
    size_t length = strcspn(value, BLANKS "*,;.(");
    int model = model_named(value, length);
    if (model == NO_LABEL) {
        report_unknown(reader, value, length);
    } else if (reader->past_header && !reader->labelled) {
        supcrtne_database_report(reader->db, NULL, (long)reader->at + 1, "label", FINDING_ERROR,
                                 "a dielectric label belongs in the header; move it to the top of the file");
    } else if (!reader->past_header && reader->labelled && model != supcrtne_database_label(reader->db)) {
        supcrtne_database_report(reader->db, NULL, (long)reader->at + 1, "label", FINDING_ERROR,
                                 "the header names two dielectric models, %s and %.*s; keep one",
                                 h2o95_option_name("dielectric", supcrtne_database_label(reader->db)),
                                 (int)length, value);
    } else {
        supcrtne_database_set_label(reader->db, model);
        reader->labelled = true;
    }
}

void supcrtne_labels_read(label_reader *reader, size_t end)
{
    for (; reader->at < end; reader->at++) {
        const char *value = value_of(reader->file->lines[reader->at]);
        if (value)
            read_label(reader, value);
    }
    reader->past_header = true;
}

void supcrtne_label_write(sink *out, int dielectric)
{
    supcrtne_sink_print(out, "*** " KEYWORD ": %s\n", h2o95_option_name("dielectric", dielectric));
}
