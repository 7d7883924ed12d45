/* Reading and writing SUPCRT92's .rxn files. */
#include "reaction/files/rxn_file.h"

#include "reaction/calc/equation.h"
#include "reaction/calc/equation_spelling.h"
#include "reaction/species/name.h"
#include "text/ascii.h"
#include "text/fields.h"
#include "text/free_format.h"
#include "text/memory.h"
#include "text/number.h"
#include "text/sink.h"

#include <stdlib.h>
#include <string.h>

enum {
    HEADER_LINES = 13,
    NAME_WIDTH = 20,
    N_KINDS = 4
};

/* The order of the counts, and of the lines. */
static const species_kind kinds[N_KINDS] = {SPECIES_MINERAL, SPECIES_AQUEOUS, SPECIES_GAS, SPECIES_WATER};

typedef struct reader {
    line_source source;
    const database *db;
    failure *why;
    long number; /* of the reaction */
} reader;

static const char *next_filled_line(line_source *source)
{
    const char *text;
    do
        text = supcrtne_line_next(source);
    while (text && supcrtne_text_is_blank(text));
    return text;
}

/* SUPCRT92 knows a long name by its first 20 characters. */
static const species *match_cut_name(const database *db, const char *text, species_kind kind)
{
    for (size_t k = 0; strlen(text) >= NAME_WIDTH && k < supcrtne_database_size(db); k++) {
        const species *s = supcrtne_database_species(db, k);
        if (s->kind == kind && strncmp(s->name, text, NAME_WIDTH) == 0 &&
            (strlen(s->name) == NAME_WIDTH || text[NAME_WIDTH] == ' ' || !text[NAME_WIDTH]))
            return s;
    }
    return NULL;
}

/* A name may hold single blanks, and the formula that follows it is ignored. Leaves the first word in text.
 */
static const species *match_name(const database *db, char *text, species_kind kind)
{
    const species *cut = match_cut_name(db, text, kind), *found = NULL;
    char *gap = strstr(text, "  ");
    if (gap)
        *gap = '\0';
    text[strcspn(text, "\t")] = '\0';
    for (char *blank = text + strlen(text); blank && !found; blank = strrchr(text, ' ')) {
        *blank = '\0';
        found = supcrtne_database_match(db, text, KIND_BIT(kind));
    }
    return found ? found : cut;
}

static bool refuse_name(const reader *in, const char *name, species_kind kind)
{
    const species *other = supcrtne_database_match(in->db, name, ANY_KIND);
    if (other)
        return fail_at(
            in->why, in->source.name, in->source.line,
            "\"%s\" is of the class %s in %s, but the counts of reaction %ld put this line in the class "
            "%s; the order is minerals, aqueous species, gases, H2O",
            other->name, supcrtne_species_kind_name(other->kind), supcrtne_database_name(in->db), in->number,
            supcrtne_species_kind_name(kind));
    supcrtne_equation_no_species(in->db, name, KIND_BIT(kind), in->why);
    return fail_again(in->why, in->source.name, in->source.line, "%s", in->why->cause);
}

/* Returns what follows the coefficient, or NULL if the line does not start with one. */
static const char *scan_coefficient(const char *text, double *coefficient)
{
    const char *end = supcrtne_number_scan(text + strspn(text, " \t"), coefficient);
    if (end && *end == ',' && (end[1] < '0' || end[1] > '9'))
        return end + 1;
    return end && (!*end || *end == ' ' || *end == '\t') ? end : NULL;
}

/* The line of H2O needs no name, but must not have another species'. */
static const species *match_water(const database *db, char *name)
{
    name[strcspn(name, " \t")] = '\0';
    const species *named = supcrtne_database_match(db, name, ANY_KIND);
    return named && named->kind != SPECIES_WATER ? NULL : supcrtne_species_water();
}

static bool read_term(reader *in, reaction *r, species_kind kind)
{
    double coefficient;
    const char *text = next_filled_line(&in->source);
    if (!text)
        return fail_at(in->why, in->source.name, in->source.line,
                       "the file ends within reaction %ld, before all the species that its counts announce",
                       in->number);
    const char *rest = scan_coefficient(text, &coefficient);
    if (!rest || (kind != SPECIES_WATER && supcrtne_text_is_blank(rest)))
        return fail_at(
            in->why, in->source.name, in->source.line,
            "expected a coefficient and a name, as in \"-1.000  CALCITE\", for reaction %ld, not \"%.80s\"",
            in->number, text);
    char *copy = supcrtne_copy_text(rest);
    if (!copy)
        return fail_no_memory(in->why);
    char *name = supcrtne_text_trim(copy);
    const species *found = kind == SPECIES_WATER ? match_water(in->db, name) : match_name(in->db, name, kind);
    bool done = found ? supcrtne_reaction_add_term(r, found, coefficient) || fail_no_memory(in->why)
                      : refuse_name(in, name, kind);
    free(copy);
    return done;
}

static bool is_term(const reader *in, const char *text)
{
    double coefficient;
    const char *rest = scan_coefficient(text, &coefficient);
    if (!rest)
        return false;
    rest += strspn(rest, " \t");
    char name[NAME_MAX_BYTES + 1];
    return supcrtne_print(name, sizeof name, "%.*s", (int)strcspn(rest, " \t"), rest) < sizeof name &&
           supcrtne_database_match(in->db, name, ANY_KIND);
}

/* A line that is skipped and the title come before the counts. Blank lines may be added or left out. */
static bool read_opening(reader *in, const char **title, long counts[N_KINDS])
{
    line_source *source = &in->source;
    char **lines = source->file->lines;
    size_t start = source->line;
    *title = "";
    if (start + 2 < source->file->n_lines && supcrtne_text_is_blank(lines[start]) &&
        supcrtne_free_format_counts(lines[start + 2], counts, N_KINDS)) {
        *title = lines[start + 1];
        source->line = start + 3;
        return true;
    }
    for (int filled = 0; filled < 3; filled++) {
        const char *text = next_filled_line(source);
        if (!text)
            return fail_at(in->why, source->name, source->line,
                           "the file ends before reaction %ld, which its count nreac announces", in->number);
        if (supcrtne_free_format_counts(text, counts, N_KINDS))
            return true;
        if (filled == 1 && is_term(in, *title))
            return fail_at(in->why, source->name, start + 1,
                           "reaction %ld has more species than its counts say; correct nm, na, ng and nw",
                           in->number - 1);
        *title = text;
    }
    return fail_at(in->why, source->name, source->line - (source->line > start + 3),
                   "expected a title and then the four counts nm, na, ng and nw of reaction %ld", in->number);
}

static bool read_reaction(reader *in, reaction_list *list)
{
    const char *title;
    long counts[N_KINDS];
    if (!read_opening(in, &title, counts))
        return false;
    reaction *r = supcrtne_reaction_list_add(list);
    if (!r || !supcrtne_reaction_set_title(r, supcrtne_text_is_blank(title) ? "" : title + (*title == ' ')))
        return fail_no_memory(in->why);
    /* A title keeps its indent. */
    supcrtne_text_trim(r->title + strspn(r->title, " \t"));
    r->line = (long)in->source.line;
    counts[N_KINDS - 1] = counts[N_KINDS - 1] != 0;
    for (int k = 0; k < N_KINDS; k++)
        for (long term = 0; term < counts[k]; term++)
            if (!read_term(in, r, kinds[k]))
                return false;
    return r->n_terms > 0 ||
           fail_at(in->why, in->source.name, in->source.line, "reaction %ld has no species", in->number);
}

/* Whether its numbers run on into a name, as in "2 1,2,4-trimethylbenzene". */
static bool starts_with_locants(const char *text)
{
    size_t n = strspn(text, "0123456789, \t");
    return n > 0 && ascii_is_digit(text[n - 1]) && text[n] == '-' && ascii_is_letter(text[n + 1]);
}

static bool is_count_line(const char *text, long counts[2])
{
    long more[N_KINDS];
    return !starts_with_locants(text) && supcrtne_free_format_counts(text, counts, 2) &&
           !supcrtne_free_format_counts(text, more, N_KINDS);
}

/* The line "nreac iwet": after a header of 13 lines, or else the last that can be it before the first
 * reaction's counts. */
static bool find_counts(line_source *source, long counts[2])
{
    const text_file *file = source->file;
    long first[N_KINDS];
    source->line = HEADER_LINES;
    const char *text = next_filled_line(source);
    size_t standard = text && is_count_line(text, counts) ? source->line : 0;
    source->line = 0;
    for (size_t k = 0; k < file->n_lines; k++) {
        if (source->line && supcrtne_free_format_counts(file->lines[k], first, N_KINDS))
            return is_count_line(file->lines[source->line - 1], counts);
        if (k + 1 == standard || ((!standard || k < standard) && is_count_line(file->lines[k], first)))
            source->line = k + 1;
    }
    /* With no reaction after it, the line may be an equation such as "2 2,3-DMP,AQ = ...". */
    return source->line && !strchr(file->lines[source->line - 1], '=') &&
           is_count_line(file->lines[source->line - 1], counts);
}

/* SUPCRT92 stops at its counts, and files rely on that to keep reactions in reserve. So what follows is no
 * error. */
static void warn_of_rest(reader *in, long n_read)
{
    line_source *source = &in->source;
    const char *text = next_filled_line(source);
    size_t stray = text && is_term(in, text) ? source->line : 0, first = 0, n = 0;
    for (long counts[N_KINDS]; text; text = next_filled_line(source))
        if (supcrtne_free_format_counts(text, counts, N_KINDS) && n++ == 0)
            first = source->line;
    char rest[200] = "";
    if (n)
        supcrtne_append(rest, sizeof rest, "",
                        "nreac is %ld, so %zu more reaction%s not read; raise it to %zu", n_read, n,
                        n > 1 ? "s are" : " is", (size_t)n_read + n);
    if (stray)
        supcrtne_failure_set(
            in->why, FAILURE_USUAL, source->name, stray,
            "this species is not read, since reaction %ld has more than its counts say; correct nm, na, "
            "ng and nw%s%s",
            n_read, n ? ". Also, " : "", rest);
    else if (n)
        supcrtne_failure_set(in->why, FAILURE_USUAL, source->name, first, "%s", rest);
}

static bool read_reactions(reader *in, const long counts[2], reaction_list *list)
{
    if (counts[0] < 1 || counts[1] > 1)
        return fail_at(in->why, in->source.name, in->source.line,
                       "expected nreac, at least 1, and iwet, 0 or 1, not %ld and %ld", counts[0], counts[1]);
    for (in->number = 1; in->number <= counts[0]; in->number++)
        if (!read_reaction(in, list))
            return false;
    warn_of_rest(in, counts[0]);
    return true;
}

bool supcrtne_rxn_parse(const text_file *file, const database *db, reaction_list *list, bool *iwet,
                        failure *why)
{
    reader in = {{.name = file->name, .file = file}, db, why, 0};
    long counts[2];
    if (find_counts(&in.source, counts)) {
        *iwet |= counts[1] == 1;
        *why = (failure){0};
        return read_reactions(&in, counts, list);
    }
    if (!supcrtne_equation_parse_lines(file, db, list, why))
        return false;
    *why = (failure){0};
    return true;
}

/* Three decimals, or as many more as the coefficient needs. */
static void write_term(sink *out, const reaction_term *term)
{
    char text[NUMBER_SIZE];
    double again;
    supcrtne_number_fixed(text, term->coefficient, 3);
    if (!supcrtne_number_parse(text, &again) || again != term->coefficient)
        supcrtne_number_shortest(text, term->coefficient);
    supcrtne_sink_print(out, " %9s  ", text);
    supcrtne_field_text(out, term->species->name, NAME_WIDTH);
    supcrtne_sink_text(out, "  ");
    supcrtne_field_text(out, term->species->kind == SPECIES_WATER ? "H2O" : term->species->formula, 30);
    supcrtne_sink_char(out, '\n');
}

static void write_reaction(sink *out, const reaction *r)
{
    reaction_term water = {supcrtne_species_water(), 0};
    size_t counts[N_KINDS] = {0};
    for (size_t term = 0; term < r->n_terms; term++) {
        counts[r->terms[term].species->kind]++;
        if (r->terms[term].species->kind == SPECIES_WATER)
            water.coefficient += r->terms[term].coefficient;
    }
    supcrtne_sink_text(out, "\n ");
    supcrtne_field_text(out, r->title, 80);
    supcrtne_sink_print(out, "\n %3zu %3zu %3zu %3d\n", counts[SPECIES_MINERAL], counts[SPECIES_AQUEOUS],
                        counts[SPECIES_GAS], counts[SPECIES_WATER] > 0);
    for (int k = 0; kinds[k] != SPECIES_WATER; k++)
        for (size_t term = 0; term < r->n_terms; term++)
            if (r->terms[term].species->kind == kinds[k])
                write_term(out, &r->terms[term]);
    if (counts[SPECIES_WATER] > 0)
        write_term(out, &water);
}

void supcrtne_rxn_write(sink *out, const reaction_list *list, bool iwet)
{
    supcrtne_sink_text(out, " Line 1:  nreac, iwet            (free format)\n"
                            " Line 2:  [blank]                (free format)\n"
                            " Line 3:  descriptive title      (a80)\n"
                            " Line 4:  nm, na, ng, nw         (free format)\n"
                            " nm Lines:  coeff  mname  mform  (1x,f9.3,2x,a20,2x,a30)\n"
                            " na Lines:  coeff  aname  aform  (1x,f9.3,2x,a20,2x,a30)\n"
                            " ng Lines:  coeff  gname  gform  (1x,f9.3,2x,a20,2x,a30)\n"
                            " [1 Line:   coeff  H2O    H2O]   (1x,f9.3,2x,a20,2x,a30)\n\n"
                            "*** each of the nreac reaction blocks\n"
                            "*** contains 3+nm+ng+na+nw lines\n\n"
                            "*******************************************************\n\n");
    supcrtne_sink_print(out, " %2zu  %d\n", list->n, iwet);
    for (size_t k = 0; k < list->n; k++)
        write_reaction(out, &list->items[k]);
}
