/* The library gives the program's numbers and notes, for every species of every database. CSV has every
 * digit, so the numbers are equal and not merely near. */
#include "cli/reaction_table.h"
#include "supcrtne.h"
#include "support/databases.h"

#include <stdlib.h>

enum {
    N_STATES = 7,
    N_PROPS = SUPCRTNE_RHO + 1,
    MAX_COLUMNS = 64,
    TEXT_SIZE = 1024
};

/* Ambient, hot liquid, steam, near the critical point, supercritical, beyond HKF, and ice. */
static const double t_C[N_STATES] = {25, 250, 320, 380, 570, 1100, -40};
static const double P_bar[N_STATES] = {1, 500, 100, 300, 2000, 12000, 1};
#define STATES "--pairs -T 25,250,320,380,570,1100,-40C -P 1,500,100,300,2000,12000,1bar"

typedef struct {
    size_t n;
    const supcrtne_reaction **items;
} reactions;

/* Each species alone, and some reactions. They are written to all.rxn too. */
static reactions all_reactions(const supcrtne_db *db)
{
    static const char *const equations[] = {"CALCITE + H+ = Ca+2 + HCO3-", "QUARTZ = SiO2,aq",
                                            "H2O = H+ + OH-", "CALCITE = Ca+2"};
    size_t n_species = (size_t)supcrtne_species_count(db), most = n_species + COUNT(equations);
    reactions list = {0, test_keep(calloc(most, sizeof(supcrtne_reaction *)))};
    char *text = test_keep(calloc(most, 128)), *end = text;
    for (size_t k = 0; k < most; k++) {
        const char *equation =
            k < n_species ? supcrtne_species_text(db, (int)k, "name") : equations[k - n_species];
        supcrtne_reaction *r;
        if (supcrtne_reaction_parse(db, equation, &r, NULL) != SUPCRTNE_OK)
            continue;
        list.items[list.n++] = r;
        end = stpcpy(end, test_format("%s\n", equation));
    }
    CHECK_THAT(list.n > n_species, "only %zu reactions of %zu species", list.n, n_species);
    scratch_write("all.rxn", text);
    return list;
}

static bool is_same(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

static void check_compute(const supcrtne_options *options, reactions list, const sheet *program)
{
    static const int props[N_PROPS] = {0, 1, 2, 3, 4, 5, 6, 7, 8};
    static const char *const headings[N_PROPS] = {"logK",       "dG_J/mol",   "dH_J/mol",
                                                  "dS_J/mol/K", "dV_cm3/mol", "dCp_J/mol/K",
                                                  "T_C",        "P_bar",      "rho_g/cm3"};
    const int given = SUPCRTNE_T_P + SUPCRTNE_C_BAR;
    double *out = test_keep(calloc(list.n * N_PROPS * N_STATES, sizeof *out));
    int *flags = test_keep(calloc(list.n * N_STATES, sizeof *flags));
    REQUIRE(program->n_rows == list.n * N_STATES);
    REQUIRE(supcrtne_compute(options, list.n, list.items, given, N_STATES, t_C, P_bar, N_PROPS, props, out,
                             flags, NULL) == SUPCRTNE_OK);
    for (size_t row = 0; row < program->n_rows; row++) {
        size_t r = row / N_STATES, i = row % N_STATES;
        char note[TEXT_SIZE];
        supcrtne_note(options, list.items[r], given, t_C[i], P_bar[i], sizeof note, note);
        bool same = strcmp(note, sheet_text(program, row, "note")) == 0 && !*note == !flags[row];
        for (size_t k = 0; k < N_PROPS; k++)
            same = same &&
                   is_same(out[(r * N_PROPS + k) * N_STATES + i], sheet_number(program, row, headings[k]));
        if (!CHECK_THAT(same, "%s at %g C: flags %d, note \"%s\"", supcrtne_reaction_title(list.items[r]),
                        t_C[i], flags[row], note))
            return;
    }
}

/* Frees the table. */
static void check_table(supcrtne_table *table, reactions list, const sheet *program)
{
    int columns[1 + MAX_COLUMNS] = {SUPCRTNE_REACTION};
    size_t n_shown = supcrtne_table_columns(table, MAX_COLUMNS, columns + 1), row = 0, n;
    bool same = CHECK(program->n_columns == 1 + n_shown + 1);
    for (size_t k = 1; same && k <= n_shown; k++) {
        char heading[TEXT_SIZE];
        supcrtne_table_heading(table, columns[k], sizeof heading, heading);
        same = CHECK(strcmp(heading, program->header[k]) == 0);
    }
    double out[1 + MAX_COLUMNS];
    const char *note;
    for (; same &&
           supcrtne_table_next(table, 1, 1 + n_shown, columns, out, NULL, &note, &n, NULL) == SUPCRTNE_OK &&
           n == 1;
         row++) {
        /* CSV puts a quote before a name such as +H2AMP-, which a spreadsheet would take for a formula. */
        const char *name = sheet_text(program, row, "reaction");
        same = strcmp(supcrtne_reaction_title(list.items[(size_t)out[0]]), name + (*name == '\'')) == 0 &&
               strcmp(note, sheet_text(program, row, "note")) == 0;
        for (size_t k = 1; k <= n_shown; k++)
            same = same && is_same(out[k], sheet_number(program, row, program->header[k]));
        CHECK_THAT(same, "row %zu, with the note \"%s\"", row, note);
    }
    CHECK(row == program->n_rows);
    supcrtne_table_free(table);
}

static void check_database(const char *name)
{
    const char *path = strcmp(name, "starter") == 0 ? NULL : test_database_path(name);
    const char *job =
        test_format("%s%s%s --rxn all.rxn " STATES, path ? "--db '" : "", path ? path : "", path ? "'" : "");
    supcrtne_db *db;
    supcrtne_options *legacy;
    supcrtne_conditions *pairs;
    supcrtne_table *table;
    REQUIRE(supcrtne_db_open(NULL, path, 0, &db, NULL) == SUPCRTNE_OK);
    REQUIRE(supcrtne_options_new(&legacy) == SUPCRTNE_OK &&
            supcrtne_options_set(legacy, "water", "legacy", NULL) == SUPCRTNE_OK);
    REQUIRE(supcrtne_conditions_new(SUPCRTNE_PAIRS, SUPCRTNE_T, N_STATES, t_C, SUPCRTNE_P, N_STATES, P_bar,
                                    &pairs, NULL) == SUPCRTNE_OK);
    reactions list = all_reactions(db);
    for (int is_legacy = 0; is_legacy < 2; is_legacy++) {
        test_context("%s, %s water", name, is_legacy ? "legacy" : "default");
        const supcrtne_options *options = is_legacy ? legacy : NULL;
        sheet program = table_of(test_format("%s%s", job, is_legacy ? " --water legacy" : ""));
        check_compute(options, list, &program);
        REQUIRE(supcrtne_table_new(options, list.n, list.items, pairs, 0, &table, NULL) == SUPCRTNE_OK);
        check_table(table, list, &program);
    }
    test_context("%s, compared", name);
    sheet program = csv_of("compare", test_format("%s --props all --energy cal", job));
    REQUIRE(supcrtne_table_compare(legacy, NULL, list.n, list.items, pairs, SUPCRTNE_TABLE_CALORIES, &table,
                                   NULL) == SUPCRTNE_OK);
    check_table(table, list, &program);
    for (size_t k = 0; k < list.n; k++)
        supcrtne_reaction_free((supcrtne_reaction *)list.items[k]);
    supcrtne_conditions_free(pairs);
    supcrtne_options_free(legacy);
    supcrtne_db_free(db);
}

TEST(library_program, the_starter_table)
{
    check_database("starter");
}

TEST(library_program, the_published_databases)
{
    NEEDS_DATA();
    static const char *const names[] = {"sprons92", "dprons92", "slop98", "slop07", "slop16", "spronsbl"};
    for (size_t k = 0; k < COUNT(names); k++)
        check_database(names[k]);
}
