/* supcrtne species: list and search a database. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/supcrtne/databases.h"
#include "cli/system/allocate.h"
#include "reaction/species/formula.h"
#include "text/ascii.h"
#include "text/text.h"

#include <math.h>
#include <string.h>

typedef struct {
    const char *pattern;
    const species *named; /* what the pattern means as a name in an equation */
    unsigned kinds;
    bool needed[ELEMENT_END], allowed[ELEMENT_END], limited;
} search;

static int read_search(const arguments *args, search *wanted)
{
    failure why;
    const char *list;
    for (size_t i = 0; (list = argument_at(args, "element", i)); i++)
        if (!supcrtne_formula_read_elements(list, "--element", wanted->needed, &why))
            return message_bad_usage(&why);
    wanted->limited = (list = argument(args, "within")) != NULL;
    if (list && !supcrtne_formula_read_elements(list, "--within", wanted->allowed, &why))
        return message_bad_usage(&why);
    const char *class = argument(args, "class");
    for (species_kind kind = SPECIES_MINERAL; kind <= SPECIES_AQUEOUS; kind++)
        if (!class || ascii_compare(class, supcrtne_species_kind_name(kind)) == 0)
            wanted->kinds |= KIND_BIT(kind);
    if (!wanted->kinds)
        return message_usage("--class: \"%s\" is not one of mineral, gas and aqueous", class);

    return STATUS_DONE;
}

/* * is any text and ? any character. A pattern with neither may stand anywhere in the text. Brackets are
 * plain, since names hold them. */
static bool fits(const char *pattern, const char *text)
{
    bool anywhere = !strpbrk(pattern, "*?");
    const char *after_star = anywhere ? pattern : NULL, *resume = text;
    while (*text && (*pattern || !anywhere)) {
        if (*pattern == '*') {
            after_star = ++pattern;
            resume = text;
        } else if (*pattern == '?' ||
                   ascii_lower((unsigned char)*pattern) == ascii_lower((unsigned char)*text)) {
            pattern++;
            text++;
        } else if (after_star) {
            pattern = after_star;
            text = ++resume;
        } else {
            return false;
        }
    }
    return !pattern[strspn(pattern, "*")];
}

static bool is_wanted(const search *wanted, const species *s)
{
    for (int element = 1; element < ELEMENT_END; element++)
        if (wanted->needed[element] && supcrtne_composition_count(&s->composition, element) == 0)
            return false;
    return (wanted->kinds & KIND_BIT(s->kind)) &&
           (!wanted->limited || supcrtne_composition_is_within(&s->composition, wanted->allowed)) &&
           (s == wanted->named || fits(wanted->pattern, s->name) || fits(wanted->pattern, s->formula));
}

static void write_value(table_writer *table, double value, double unit, bool unknown)
{
    table_number(table, unknown ? NAN : supcrtne_species_as_written(value, unit));
}

static void write_species(table_writer *table, const species *s, double energy)
{
    char formula[FORMULA_SIZE], place[600] = "";
    supcrtne_formula_write_plain(&s->composition, formula);
    table_text(table, s->name);
    table_text(table, supcrtne_species_kind_name(s->kind));
    table_text(table, formula);
    table_number(table, s->composition.charge);
    write_value(table, s->G, energy, s->unknown & UNKNOWN_G);
    write_value(table, s->H, energy, s->unknown & (UNKNOWN_H | UNKNOWN_FILLER));
    write_value(table, s->S, energy, s->unknown & (UNKNOWN_S | UNKNOWN_FILLER));
    write_value(table, s->V, 1, s->kind != SPECIES_MINERAL || (s->unknown & (UNKNOWN_V | UNKNOWN_FILLER)));
    table_text(table, s->reference);
    supcrtne_append(place, sizeof place, "", "%s:%ld", s->file, s->line);
    table_text(table, place);
    table_text(table, s->suspect ? s->suspect : s->unknown & UNKNOWN_G ? "G and H are not known" : "");
}

static void widen(table_column *column, const char *text, int extra)
{
    int width = (int)supcrtne_text_width(text) + extra;
    column->width = width > column->width ? width : column->width;
}

static int list_species(const arguments *args, const database *db, const search *wanted, double energy)
{
    bool joules = energy == 1;
    table_column columns[] = {
        {.header = "name", .style = COLUMN_WORDS},
        {.header = "class", .style = COLUMN_WORDS, .width = 7},
        {.header = "formula", .style = COLUMN_WORDS},
        {.header = "charge", .width = 6},
        {.header = joules ? "G_J/mol" : "G_cal/mol", .style = COLUMN_FIXED, .width = 10},
        {.header = joules ? "H_J/mol" : "H_cal/mol", .style = COLUMN_FIXED, .width = 10},
        {.header = joules ? "S_J/mol/K" : "S_cal/mol/K", .style = COLUMN_FIXED, .digits = 3, .width = 9},
        {.header = "V_cm3/mol", .style = COLUMN_FIXED, .digits = 3, .width = 8},
        {.header = "reference", .style = COLUMN_WORDS},
        {.header = "source", .style = COLUMN_WORDS},
        {.header = "note", .style = COLUMN_WORDS}};
    size_t found = 0;
    for (size_t i = 0; i < supcrtne_database_size(db); i++) {
        const species *s = supcrtne_database_species(db, i);
        if (!is_wanted(wanted, s))
            continue;
        char formula[FORMULA_SIZE];
        supcrtne_formula_write_plain(&s->composition, formula);
        widen(&columns[0], s->name, 0);
        widen(&columns[2], formula, 0);
        widen(&columns[8], s->reference, 0);
        widen(&columns[9], s->file, (int)sizeof "99999");
        found++;
    }
    provenance models = {.program = message_program()};
    provenance_add(&models, "database", supcrtne_database_name(db));
    report result;
    int status = report_begin(&result, args, columns, sizeof columns / sizeof *columns, &models);
    if (status != STATUS_DONE)
        return status;
    for (size_t i = 0; i < supcrtne_database_size(db); i++)
        if (is_wanted(wanted, supcrtne_database_species(db, i)))
            write_species(result.table, supcrtne_database_species(db, i), energy);
    status = report_end(&result);
    message("%zu of %zu species", found, supcrtne_database_size(db));
    if (found == 0 && *wanted->pattern && !wanted->named) {
        failure why;
        supcrtne_database_explain_miss(db, wanted->pattern, ANY_KIND, why.cause, sizeof why.cause);
        message("%s", why.cause);
    }
    return status;
}

static int run(const arguments *args)
{
    search wanted = {.pattern = args->n_operands ? args->operands[0] : ""};
    double energy = 1;
    int status = read_search(args, &wanted);
    if (status != STATUS_DONE || (status = databases_energy(args, &energy)) != STATUS_DONE)
        return status;
    database *db = databases_open(args);
    if (!db)
        return STATUS_FAILED;
    wanted.named = supcrtne_database_match(db, wanted.pattern, ANY_KIND);
    status = list_species(args, db, &wanted, energy);
    supcrtne_database_free(db);
    return status;
}

static const flag flags[] = {
    DATABASE_FLAG,
    {"element", 0, "LIST", "only species that hold all these elements, such as Fe,S", true},
    {"within", 0, "LIST", "only species made of these elements, H and O", false},
    {"class", 0, "CLASS", "only mineral, gas or aqueous", false},
    {"energy", 0, "UNIT", "J (default) or cal", false},
    {0}};

const command species_command = {
    .name = "species",
    .summary = "list and search the species of a database",
    .usage = "[--db FILE] [PATTERN]",
    .description = "PATTERN is sought in names and formulas, in any letter case; * and ? are wildcards.\n"
                   "Values are the record's own, at 25 C and 1 bar.",
    .examples = "supcrtne species\n"
                "supcrtne species --db slop16.dat acetate\n"
                "supcrtne species --db slop98.dat --element Fe,S --class mineral",
    .flags = flags,
    .common = COMMON_TABLE,
    .max_operands = 1,
    .run = run};
