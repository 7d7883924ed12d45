/* supcrtne species: list and search a database. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/supcrtne/databases.h"
#include "cli/system/allocate.h"
#include "text/number.h"
#include "text/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const supcrtne_db *db;
    int *ids;
    size_t n;
} selection;

/* Narrows the selection by each flag in turn. An empty selection serves to check the flags. */
static int apply_flags(const arguments *args, selection *chosen)
{
    static const struct {
        const char *flag, *key;
    } filters[] = {{"element", "element"}, {"within", "within"}, {"class", "kind"}};
    for (size_t k = 0; k < sizeof filters / sizeof *filters; k++) {
        const char *value;
        supcrtne_error error;
        for (size_t i = 0; (value = argument_at(args, filters[k].flag, i)); i++)
            if (supcrtne_species_select(chosen->db, filters[k].key, value, &chosen->n, chosen->ids, &error) !=
                SUPCRTNE_OK)
                return message_usage("--%s: %s", filters[k].flag, error.message);
    }
    return STATUS_DONE;
}

static void write_value(table_writer *table, const supcrtne_db *db, int id, const char *key, double unit)
{
    table_number(table, supcrtne_number_to_14_digits(supcrtne_species_number(db, id, key) / unit));
}

static void write_species(table_writer *table, const supcrtne_db *db, int id, double energy, bool cited)
{
    table_text(table, supcrtne_species_text(db, id, "name"));
    table_text(table, supcrtne_species_text(db, id, "kind"));
    table_text(table, supcrtne_species_text(db, id, "formula"));
    table_number(table, supcrtne_species_number(db, id, "charge"));
    write_value(table, db, id, "G", energy);
    write_value(table, db, id, "H", energy);
    write_value(table, db, id, "S", energy);
    write_value(table, db, id, "V", 1);
    table_text(table, supcrtne_species_text(db, id, "reference"));
    char place[600];
    supcrtne_print(place, sizeof place, "%s:%.0f", supcrtne_species_text(db, id, "file"),
                   supcrtne_species_number(db, id, "line"));
    table_text(table, place);
    char note[2048];
    const char *lack = supcrtne_species_text(db, id, "lack");
    supcrtne_print(note, sizeof note, "%s", supcrtne_species_text(db, id, "suspect"));
    if (*lack)
        supcrtne_append(note, sizeof note, "; ", "it has %s", lack);
    else if (strcmp(supcrtne_species_text(db, id, "model"), "akinfiev-diamond") == 0)
        supcrtne_append(note, sizeof note, "; ", "its values follow from its gas and from water");
    else if (!*note && isnan(supcrtne_species_number(db, id, "G")))
        supcrtne_print(note, sizeof note, "G and H are not known");
    table_text(table, note);
    if (cited) {
        table_text(table, supcrtne_species_text(db, id, "model"));
        table_text(table, supcrtne_species_text(db, id, "citation"));
    }
}

/* Only CSV databases have states, several models and tables of references. */
static bool has_csv_rows(const supcrtne_db *db)
{
    for (int id = 0; id < supcrtne_species_count(db); id++)
        if (*supcrtne_species_text(db, id, "state"))
            return true;
    return false;
}

static void widen(table_column *column, const char *text, int extra)
{
    int width = (int)supcrtne_text_width(text) + extra;
    column->width = width > column->width ? width : column->width;
}

static int list_species(const arguments *args, const selection *chosen, double energy)
{
    const supcrtne_db *db = chosen->db;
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
        {.header = "note", .style = COLUMN_WORDS},
        {.header = "model", .style = COLUMN_WORDS},
        {.header = "citation", .style = COLUMN_WORDS}};
    bool cited = has_csv_rows(db);
    for (size_t i = 0; i < chosen->n; i++) {
        int id = chosen->ids[i];
        widen(&columns[0], supcrtne_species_text(db, id, "name"), 0);
        widen(&columns[2], supcrtne_species_text(db, id, "formula"), 0);
        widen(&columns[8], supcrtne_species_text(db, id, "reference"), 0);
        widen(&columns[11], supcrtne_species_text(db, id, "model"), 0);
        widen(&columns[9], supcrtne_species_text(db, id, "file"), (int)sizeof "99999");
    }
    provenance models = {.program = message_program()};
    provenance_add(&models, "database", supcrtne_db_name(db));
    report result;
    int status =
        report_begin(&result, args, columns, sizeof columns / sizeof *columns - (cited ? 0 : 2), &models);
    if (status != STATUS_DONE)
        return status;
    for (size_t i = 0; i < chosen->n; i++)
        write_species(result.table, db, chosen->ids[i], energy, cited);
    status = report_end(&result);
    message("%zu of %d species", chosen->n, supcrtne_species_count(db) - 1);
    return status;
}

static int search(const arguments *args, const supcrtne_db *db, double energy)
{
    /* H2O, whose id is 0, has no record to list. */
    selection chosen = {.db = db, .n = (size_t)supcrtne_species_count(db) - 1};
    chosen.ids = allocate(chosen.n, sizeof *chosen.ids);
    for (size_t i = 0; i < chosen.n; i++)
        chosen.ids[i] = (int)i + 1;
    const char *pattern = args->n_operands ? args->operands[0] : "";
    supcrtne_error error;
    int status = supcrtne_species_select(db, "pattern", pattern, &chosen.n, chosen.ids, &error) == SUPCRTNE_OK
                     ? apply_flags(args, &chosen)
                     : message_error(&error);
    if (status == STATUS_DONE)
        status = list_species(args, &chosen, energy);
    int named;
    if (status == STATUS_DONE && chosen.n == 0 && *pattern) {
        if (supcrtne_species_find(db, pattern, &named, &error) != SUPCRTNE_OK)
            message("%s", error.message);
        else if (named == SUPCRTNE_ELECTRON)
            message("e- is not a record; it is 1/2 H2(g) - H+ in every database");
    }
    free(chosen.ids);
    return status;
}

static int run(const arguments *args)
{
    double energy = 1;
    int status = apply_flags(args, &(selection){0});
    if (status != STATUS_DONE || (status = databases_energy(args, &energy)) != STATUS_DONE)
        return status;
    supcrtne_db *db = databases_load(args, 0);
    status = db ? search(args, db, energy) : STATUS_FAILED;
    supcrtne_db_free(db);
    return status;
}

static const flag flags[] = {
    DATABASE_FLAG,
    {"element", 0, "LIST", "only species that hold all these elements, such as Fe,S", true},
    {"within", 0, "LIST", "only species made of these elements, H and O", false},
    {"class", 0, "CLASS", "only mineral, gas, liquid or aqueous", false},
    {"energy", 0, "UNIT", "J (default) or cal", false},
    {0}};

const command species_command = {
    .name = "species",
    .summary = "list and search the species of a database",
    .usage = "[--db FILE] [PATTERN]",
    .description = "PATTERN is sought in names and formulas, in any letter case; * and ? are wildcards.\n"
                   "Values are the record's own, at 25 C and 1 bar.",
    .examples = "supcrtne species\n"
                "supcrtne species --db slop16 acetate\n"
                "supcrtne species --db slop98 --element Fe,S --class mineral",
    .flags = flags,
    .common = COMMON_TABLE,
    .max_operands = 1,
    .run = run};
