/* The layout of the starter table: a line that names a species, then its values by name, in calories and with
 * no scale factors. docs/databases.md describes it. */
#include "reaction/files/audit.h"
#include "reaction/files/database_forms.h"
#include "reaction/files/dielectric_label.h"
#include "reaction/files/record_layout.h"
#include "reaction/species/formula.h"
#include "reaction/species/name.h"
#include "text/number.h"

#include <math.h>
#include <string.h>

#define MARK "supcrtne species table, format"
#define BLANKS " \t"

typedef struct {
    database *db;
    const text_file *file;
    size_t at;        /* the index of the present line */
    const char *rest; /* what is left of it */
} scanner;

static bool is_comment(const char *text)
{
    return strchr("#", text[strspn(text, BLANKS)]);
}

static size_t first_line(const text_file *file)
{
    size_t at = 0;
    while (at < file->n_lines && is_comment(file->lines[at]))
        at++;
    return at;
}

bool supcrtne_database_is_species_table(const text_file *file)
{
    size_t at = first_line(file);
    return at < file->n_lines &&
           strncmp(file->lines[at] + strspn(file->lines[at], BLANKS), MARK, strlen(MARK)) == 0;
}

/* The next word, on whichever line; "" at the end of the file. */
static const char *next_word(scanner *in)
{
    while (is_comment(in->rest) && in->at + 1 < in->file->n_lines)
        in->rest = in->file->lines[++in->at];
    if (is_comment(in->rest))
        return "";
    const char *start = in->rest + strspn(in->rest, BLANKS);
    in->rest = start + strcspn(start, BLANKS);
    return supcrtne_database_keep(in->db, start, (size_t)(in->rest - start));
}

static bool refuse(scanner *in, species *s, const char *expected, const char *found)
{
    supcrtne_database_report(in->db, s, (long)in->at + 1, "layout", FINDING_ERROR,
                             "expected %s, but found \"%.60s\"", expected, found);
    return false;
}

static bool read_value(scanner *in, species *s, const record_field *field)
{
    const char *word = next_word(in);
    size_t length = strlen(field->label);
    bool labelled = strncmp(word, field->label, length) == 0 && word[length] == '=';
    if (labelled && strcmp(word + length, "=?") == 0 && supcrtne_record_set_unknown(s, field))
        return true;
    double value, unit = field->is_energy ? JOULES_PER_CALORIE : 1;
    if (!labelled || !supcrtne_number_parse(word + length + 1, &value) ||
        fabs(value * unit) > RECORD_LARGEST) {
        supcrtne_database_report(in->db, s, (long)in->at + 1, "number", FINDING_ERROR,
                                 "expected %s= and a number, but found \"%.60s\"", field->label, word);
        return false;
    }
    *supcrtne_record_value(s, field) = supcrtne_species_as_written(value * unit, 1);
    return true;
}

static int count_transitions(scanner ahead)
{
    int n = 0;
    for (const char *word; *(word = next_word(&ahead)) && strncmp(word, "Tmax=", 5) != 0;)
        n += strncmp(word, "Ttr=", 4) == 0;
    return n < SPECIES_MAX_TRANSITIONS ? n : SPECIES_MAX_TRANSITIONS;
}

static bool read_species(scanner *in, const char *kind, species *s)
{
    s->line = (long)in->at + 1;
    s->name = next_word(in);
    if (!*s->name || strlen(s->name) > NAME_MAX_BYTES)
        return refuse(in, NULL, "a name", s->name);
    s->formula = s->elemental = next_word(in);
    if (!supcrtne_formula_read_plain(s->formula, &s->composition))
        return refuse(in, s, "a formula such as CaCO3 or SO4-2", s->formula);
    const char *source = in->rest + strspn(in->rest, BLANKS);
    size_t length = strlen(source);
    while (length > 0 && strchr(BLANKS, source[length - 1]))
        length--;
    s->reference = supcrtne_database_keep(in->db, source, length);
    in->rest = "";
    int section = *kind == 'a' ? SECTION_AQUEOUS : *kind == 'g' ? SECTION_GAS : count_transitions(*in);
    supcrtne_record_set_section(s, FAMILY_SUPCRT92, section);
    record_layout layout;
    supcrtne_record_layout_of(FAMILY_SUPCRT92, section, &layout);
    for (const record_line *line = layout.line; line < layout.line + layout.n; line++)
        for (int i = 0; i < line->n; i++)
            if (supcrtne_record_value(s, &line->field[i]) == &s->hkf.z)
                s->hkf.z = s->composition.charge;
            else if (!read_value(in, s, &line->field[i]))
                return false;
    return true;
}

void supcrtne_database_read_species_table(database *db, const char *file_name, const text_file *file)
{
    size_t at = first_line(file);
    scanner in = {db, file, at, strstr(file->lines[at], MARK) + strlen(MARK)};
    const char *word = next_word(&in);
    if (strcmp(word, "1") != 0) {
        refuse(&in, NULL, "format 1", word);
        return;
    }
    supcrtne_labels_read(&(label_reader){.db = db, .file = file}, file->n_lines);
    while (*(word = next_word(&in))) {
        species s = {.file = file_name, .abbreviation = "", .date = ""};
        bool is_kind =
            strcmp(word, "mineral") == 0 || strcmp(word, "gas") == 0 || strcmp(word, "aqueous") == 0;
        if (is_kind ? !read_species(&in, word, &s) : !refuse(&in, NULL, "mineral, gas or aqueous", word))
            return;
        supcrtne_audit_and_add(db, &s);
    }
}
