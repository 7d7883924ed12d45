/* The sequential form, written so that the original programs and our reader both take it. */
#include "reaction/files/database_write.h"

#include "h2o95.h"
#include "reaction/files/database_forms.h"
#include "reaction/files/dielectric_label.h"
#include "reaction/files/record_layout.h"
#include "reaction/files/record_read.h"
#include "reaction/species/formula.h"
#include "text/number.h"
#include "text/sink.h"
#include "text/text.h"

#include <stdlib.h>
#include <string.h>

#define RULE "************************************************************************\n"

/* Those in use, and the repeats of a name within their files, which "check" should go on finding. */
bool supcrtne_database_writes_record(const database *db, const species *s)
{
    const species *used = supcrtne_database_find(db, s->name);
    return used && used->file == s->file;
}

/* The other forms allow texts that have a meaning of their own in this one. */
bool supcrtne_record_can_write(const species *s, failure *why)
{
    const char *beyond = supcrtne_species_beyond_supcrt(s);
    if (beyond)
        return fail_at(why, s->file, (size_t)s->line, "%s: SUPCRT's form cannot hold it, since %s", s->name,
                       beyond);
    if (strchr(supcrtne_text_column(s->name, RECORD_NAME_WIDTH - 1), ' '))
        return fail_at(why, s->file, (size_t)s->line,
                       "%s: its name would end at a blank in column %d or later; reword it", s->name,
                       RECORD_NAME_WIDTH);
    const char *const pairs[][2] = {
        {s->name, s->formula}, {s->abbreviation, s->elemental}, {s->reference, s->date}};
    bool misread = supcrtne_record_line_is_empty(s->name);
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs && !misread; i++) {
        char *line = supcrtne_print_new("%s %s", pairs[i][0], pairs[i][1]);
        if (!line)
            return fail_no_memory(why);
        misread = supcrtne_database_ends_section(line) || supcrtne_record_leading_numbers(line, NULL, 0) >= 3;
        free(line);
    }
    return !misread ||
           fail_at(why, s->file, (size_t)s->line,
                   "%s: a text of this record would read back as numbers, a comment, a title or the "
                   "trailer; reword it",
                   s->name);
}

/* The number that reads back as value. It is short, unless joules have been turned into calories. */
static void format_value(char text[NUMBER_SIZE], double value, double unit)
{
    double written = supcrtne_species_as_written(value, unit);
    if (supcrtne_species_as_written(written * unit, 1) != value)
        written = value / unit;
    size_t length = supcrtne_number_shortest(text, written);
    /* SUPCRT92 would put its own point into a number that has none. */
    if (!strpbrk(text, ".e")) {
        text[length++] = '.';
        text[length] = '\0';
    }
}

/* Numbers keep to their columns where they fit. A computed one that does not runs over on the right, where
 * SUPCRT92 loses its last digits and not its sign. index counts the record's numbers. */
static void write_numbers(sink *out, species *s, const record_line *line, const database_draft *draft,
                          int *index)
{
    int column = 0;
    for (const record_field *field = line->field; field < line->field + line->n; field++) {
        char text[NUMBER_SIZE] = "***";
        bool is_hkf_volume = s->kind == SPECIES_AQUEOUS && field->offset >= offsetof(species, hkf);
        bool lost = s->lost >> (*index)++ & 1;
        if (!lost && supcrtne_record_is_unknown(s, field))
            format_value(text, is_hkf_volume ? RECORD_UNKNOWN_A3 : RECORD_UNKNOWN, 1);
        else if (!lost)
            format_value(text, *supcrtne_record_value(s, field), supcrtne_record_unit(field, draft->energy));
        int length = (int)strlen(text), blanks = field->last - column - length;
        if ((draft->comments || draft->label != NO_LABEL) && column + blanks < field->first - 1)
            blanks = field->first - 1 - column;
        blanks = blanks > 0 ? blanks : 1;
        supcrtne_sink_print(out, "%*s%s", blanks, "", text);
        column += blanks + length;
    }
    supcrtne_sink_char(out, '\n');
}

/* The second field starts in column 22. A lone first field that is long, or holds a blank, would be read as
 * two. */
static void write_texts(sink *out, const char *first, const char *second, int indent)
{
    int blanks = RECORD_NAME_WIDTH - (int)supcrtne_text_width(first) + indent;
    if (!*second && (!*first || blanks < 0 || strchr(first, ' ')))
        second = "-";
    if (blanks < 0 || (blanks == 0 && (strchr(first, ' ') || strchr(second, ' '))))
        blanks = 2;
    supcrtne_sink_print(out, " %s%*s%s\n", first, *second ? blanks : 0, "", second);
}

static void write_record(sink *out, species s, const database_draft *draft)
{
    char elemental[FORMULA_SIZE];
    /* The starter table has only the usual formula. */
    bool plain = s.elemental == s.formula;
    if (plain)
        supcrtne_formula_write_elemental(&s.composition, elemental);
    write_texts(out, s.name, s.formula, s.formula_indent);
    write_texts(out, s.abbreviation, plain ? elemental : s.elemental, 0);
    write_texts(out, s.reference, s.date, 0);
    record_layout layout;
    supcrtne_record_layout_of(s.family, supcrtne_record_section(&s), &layout);
    for (int i = 0, index = 0; i < layout.n; i++)
        write_numbers(out, &s, &layout.line[i], draft, &index);
}

static void write_printable(sink *out, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        supcrtne_sink_char(out, (unsigned char)text[i] < ' ' ? '?' : text[i]);
}

/* Returns its number of lines. */
static int write_header(sink *out, const database_draft *draft)
{
    const char *unit = draft->energy == 1 ? "J" : "cal";
    bool labelled = draft->label != NO_LABEL;
    int lines = 2 + labelled + !draft->comments;
    supcrtne_sink_print(out, "*** %s%s\n", labelled ? DATABASE_MARK_LABELLED : DATABASE_MARK, unit);
    if (labelled)
        supcrtne_label_write(out, draft->label);
    if (!draft->comments) {
        supcrtne_sink_text(out, "*** Converted by supcrtne " H2O95_VERSION " from ");
        write_printable(out, draft->origin, strlen(draft->origin));
        supcrtne_sink_text(out, ", where the references are listed.\n");
    }
    for (const char *line = draft->comments, *end; line && (end = strchr(line, '\n'));
         line = end + 1, lines++) {
        supcrtne_sink_text(out, "*** ");
        write_printable(out, line, (size_t)(end - line));
        supcrtne_sink_char(out, '\n');
    }
    if (draft->family == FAMILY_SUPCRT92)
        supcrtne_sink_print(out, "*** SUPCRT92's layout and scale factors, with %s as the unit of energy.\n",
                            unit);
    else
        supcrtne_sink_print(
            out, "*** SUPCRTBL's layout and scale factors, with %s and k%s. Volumes are in J/bar.\n", unit,
            unit);
    return lines;
}

static void write_trailer(sink *out, const size_t count[N_SECTIONS], species_family family, int header_lines)
{
    static const char *const tags[N_SECTIONS] = {"nmin1", "nmin2", "nmin3", "nmin4", "ngas", "naqs"};
    size_t total = 0;
    supcrtne_sink_char(out, '\n');
    for (int section = 0; section < N_SECTIONS; section++) {
        supcrtne_sink_print(out, "%9zu  %-47s(%s)\n", count[section],
                            supcrtne_record_section_title(family, section), tags[section]);
        total += count[section];
    }
    supcrtne_sink_print(out, "     ----\n%9zu  total\n\n", total);
    if (header_lines > 0)
        supcrtne_sink_print(out, "%9d  comment lines before the first section\n", header_lines);
    else
        supcrtne_sink_text(
            out, "*** The count of comment lines is left out, so that the old converter stops here: it would "
                 "take\n"
                 "*** these numbers to be in its own unit.\n");
}

static void switch_label(sink *out, int *in_force, int wanted)
{
    if (*in_force != NO_LABEL && *in_force != wanted)
        supcrtne_label_write(out, *in_force = wanted);
}

/* A solute that was fitted with another model than the file's gets a label of its own. The file's is the
 * last.
 */
static size_t write_section(sink *out, const database_draft *draft, int section)
{
    size_t count = 0;
    int label = draft->label;
    for (size_t i = 0; i < draft->n; i++) {
        const species *s = draft->record(draft->context, i);
        if (!s || supcrtne_record_section(s) != section)
            continue;
        if (s->kind == SPECIES_AQUEOUS && s->special != SPECIAL_PROTON)
            switch_label(out, &label, s->fitted_with);
        write_record(out, *s, draft);
        count++;
    }
    switch_label(out, &label, draft->label);
    return count;
}

void supcrtne_database_write_draft(sink *out, const database_draft *draft)
{
    bool native = draft->energy == supcrtne_record_native_energy(draft->family);
    int header_lines = write_header(out, draft);
    size_t count[N_SECTIONS];
    for (int section = 0; section < N_SECTIONS; section++) {
        /* The unit goes with each title too, so that a section that is copied out keeps it. */
        supcrtne_sink_print(out, RULE "          %s%s\n" RULE,
                            supcrtne_record_section_title(draft->family, section),
                            native               ? ""
                            : draft->energy == 1 ? " (J)"
                                                 : " (cal)");
        count[section] = write_section(out, draft, section);
    }
    write_trailer(out, count, draft->family, native ? header_lines : 0);
}
