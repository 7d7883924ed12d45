/* The order in which the tables of a CSV database are read, and the columns of its tables of species. */
#include "reaction/files/obigt_read.h"

#include "reaction/files/obigt_keyed.h"
#include "reaction/files/obigt_record.h"
#include "reaction/species/name.h"
#include "text/ascii.h"
#include "text/memory.h"
#include "text/sink.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    COLUMN_NAME,
    COLUMN_ABBREVIATION,
    COLUMN_FORMULA,
    COLUMN_STATE,
    COLUMN_REF1,
    COLUMN_REF2,
    COLUMN_DATE,
    COLUMN_MODEL,
    COLUMN_UNIT,
    COLUMN_NUMBERS
};

static const char *const obigt_headings[] = {
    "name",    "?abbrv",  "formula", "state",   "?ref1",   "?ref2",   "?date",
    "?model",  "E_units", "G",       "H",       "S",       "Cp",      "V",
    "a1.a|a1", "a2.b|a2", "a3.c|a3", "a4.d|a4", "c1.e|c1", "c2.f|c2", "omega.lambda|omega",
    "z.T|z",   NULL};

static const char *const pydew_headings[] = {"name",   "?EQ_name", "formula",  "?state", "?ref1", "?ref2",
                                             "?date",  "?model",   "?E_units", "G_ref",  "H_ref", "S_ref",
                                             "Cp_ref", "V_ref",    "a1",       "a2",     "a3",    "a4",
                                             "c1",     "c2",       "omega0",   "z",      NULL};

typedef struct row_list {
    obigt_row *rows;
    size_t n, capacity;
} row_list;

/* pyDEW has DEW's solutes alone, in calories, and keeps the charge out of the formula. */
static void complete_pydew(database *db, obigt_row *row)
{
    row->state = "aq";
    row->model = "DEW";
    row->unit = "cal";
    row->has_models = true;
    if (!isgreater(fabs(row->x[OBIGT_Z]), 0))
        return;
    char formula[NAME_STEM_SIZE];
    supcrtne_print(formula, sizeof formula, "%s%+g", row->formula, row->x[OBIGT_Z]);
    row->formula = supcrtne_database_keep(db, formula, strlen(formula));
}

static void read_rows(obigt_table *table, const char *file, row_list *list)
{
    if (!supcrtne_obigt_table_start(table, table->form == OBIGT_PYDEW ? pydew_headings : obigt_headings))
        return;
    bool has_models = supcrtne_obigt_table_has(table, COLUMN_MODEL), any = false;
    if (!has_models && table->form == OBIGT_SPECIES)
        supcrtne_database_report(
            table->db, NULL, (long)table->header + 1, "layout", FINDING_NOTE,
            "with no column \"model\" it is read as CHNOSZ did before 2.0: solutes are HKF, and "
            "the rest have b times 1e3, c times 1e-5 and e times 1e5");
    while (supcrtne_obigt_table_next(table)) {
        obigt_row row = {.file = file, .line = table->line, .has_models = has_models};
        const char **const texts[COLUMN_NUMBERS] = {&row.name,  &row.abbreviation, &row.formula,
                                                    &row.state, &row.ref1,         &row.ref2,
                                                    &row.date,  &row.model,        &row.unit};
        for (int column = 0; column < COLUMN_NUMBERS; column++)
            *texts[column] = supcrtne_obigt_table_text(table, column);
        any = true;
        if (!supcrtne_obigt_table_numbers(table, row.name, COLUMN_NUMBERS, OBIGT_NUMBERS, row.x))
            continue;
        if (table->form == OBIGT_PYDEW)
            complete_pydew(table->db, &row);
        if (list->n == OBIGT_MAX_ROWS) {
            supcrtne_database_report(table->db, NULL, table->line, "layout", FINDING_ERROR,
                                     "the tables have more than the limit of %d rows together",
                                     OBIGT_MAX_ROWS);
            return;
        }
        table->no_memory |= !array_grow(&list->rows, &list->capacity, list->n + 1);
        if (!table->no_memory)
            list->rows[list->n++] = row;
    }
    if (!any)
        supcrtne_database_report(table->db, NULL, 0, "layout", FINDING_ERROR, "it holds no species");
}

static int by_text(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* The names of all that is no mineral, in these rows and in the layers below. */
static bool mark_shared_names(const database *db, row_list *list)
{
    const char **names =
        (const char **)supcrtne_allocate(list->n + supcrtne_database_size(db), sizeof *names);
    if (!names)
        return false;
    size_t n = 0;
    for (size_t i = 0; i < list->n; i++)
        if (ascii_compare_span(list->rows[i].state, "cr", 2) != 0)
            names[n++] = list->rows[i].name;
    for (size_t i = 0; i < supcrtne_database_size(db); i++) {
        const species *s = supcrtne_database_species(db, i);
        if (s->kind != SPECIES_MINERAL || s->row.liquid)
            names[n++] = s->row.name ? s->row.name : s->name;
    }
    qsort((void *)names, n, sizeof *names, by_text);
    for (size_t i = 0; i < list->n; i++)
        list->rows[i].shares_name =
            bsearch((void *)&list->rows[i].name, (void *)names, n, sizeof *names, by_text) != NULL;
    free((void *)names);
    return true;
}

/* WORM has no row for it. */
static void provide_proton(database *db, const char *file)
{
    for (size_t i = 0; i < supcrtne_database_size(db); i++)
        if (supcrtne_database_species(db, i)->special == SPECIAL_PROTON)
            return;
    supcrtne_obigt_add_row(db, &(obigt_row){.name = "H+",
                                            .abbreviation = "H+",
                                            .formula = "H+",
                                            .state = "aq",
                                            .ref1 = "",
                                            .ref2 = "",
                                            .date = "",
                                            .model = "HKF",
                                            .unit = "J",
                                            .file = file,
                                            .has_models = true});
}

/* The year of KEY_YEAR.csv; 0 for another name. */
static long year_of(const char *name)
{
    const char *at = strrchr(name, '_');
    long year = 0;
    for (int k = 1; at && k <= 4 && ascii_is_digit(at[k]); k++)
        year = 10 * year + (at[k] - '0');
    return year;
}

/* Among Berman's tables the latest year wins, and within a year the name that sorts last. */
static int by_precedence(const void *a, const void *b)
{
    const char *left = (*(obigt_table *const *)a)->file->name,
               *right = (*(obigt_table *const *)b)->file->name;
    return year_of(left) != year_of(right) ? (int)(year_of(left) - year_of(right))
                                           : ascii_compare(left, right);
}

static bool read_keyed_tables(database *db, size_t n, obigt_table *tables)
{
    obigt_table **keyed = (obigt_table **)supcrtne_allocate(n, sizeof(obigt_table *));
    if (!keyed)
        return false;
    size_t n_keyed = 0;
    for (size_t i = 0; i < n; i++)
        if (tables[i].form == OBIGT_BERMAN || tables[i].form == OBIGT_REFERENCES)
            keyed[n_keyed++] = &tables[i];
    qsort((void *)keyed, n_keyed, sizeof(obigt_table *), by_precedence);
    for (size_t i = 0; i < n_keyed; i++)
        supcrtne_obigt_read_keyed(keyed[i], supcrtne_database_begin_file(db, keyed[i]->file->name));
    free((void *)keyed);
    return true;
}

static void read_table(database *db, obigt_table *table, row_list *list)
{
    if (table->form == OBIGT_BERMAN || table->form == OBIGT_REFERENCES)
        return;
    const char *file = supcrtne_database_begin_file(db, table->file->name);
    if (table->form == OBIGT_REACTIONS)
        supcrtne_database_report(
            db, NULL, (long)table->header + 1, "layout", FINDING_ERROR,
            "it holds log K of reactions, and not the parameters of species; WORM's species are "
            "in wrm_data_latest.csv");
    else if (table->form == OBIGT_ELEMENTS)
        supcrtne_database_report(db, NULL, 0, "built-in", FINDING_NOTE,
                                 "it is not used: the masses and entropies of the elements are built in");
    else
        read_rows(table, file, list);
}

bool supcrtne_obigt_read(database *db, size_t n, obigt_table *tables)
{
    row_list list = {0};
    bool done = read_keyed_tables(db, n, tables);
    for (size_t i = 0; i < n && done; i++) {
        read_table(db, &tables[i], &list);
        done = !tables[i].no_memory;
    }
    done = done && mark_shared_names(db, &list);
    for (size_t i = 0; i < list.n && done; i++) {
        supcrtne_database_resume_file(db, list.rows[i].file);
        supcrtne_obigt_add_row(db, &list.rows[i]);
    }
    if (done && list.n > 0)
        provide_proton(db, list.rows[list.n - 1].file);
    free(list.rows);
    return done;
}
