/* Reading Berman's tables and the tables of references, and looking keys up in them. */
#include "reaction/files/obigt_keyed.h"

#include "text/memory.h"
#include "text/sink.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct keyed_row {
    const char *key;
    long line;
    const void *value;
} keyed_row;

struct keyed_table {
    const struct keyed_table *earlier;
    obigt_form form;
    size_t n;
    keyed_row rows[]; /* sorted, each key once */
};

static const char *const berman_headings[] = {
    "name", "HfPrTr", "SPrTr", "VPrTr", "k0", "k1",      "k2",   "k3",   "k4",  "k5",
    "k6",   "v1",     "v2",    "v3",    "v4", "Tlambda", "Tref", "dTdP", "l1",  "l2",
    "DtH",  "Tmax",   "Tmin",  "d0",    "d1", "d2",      "d3",   "d4",   "Vad", NULL};

/* The places of the numbers, which follow the name. */
enum {
    BERMAN_K = 3,
    BERMAN_V = 10,
    BERMAN_LAMBDA = 14,
    BERMAN_DISORDER = 20,
    BERMAN_NUMBERS = 28
};

static const char *const reference_headings[] = {"key", "author", "?year", "?citation", "?URL", NULL};

static const char *impossible_value(const double *x)
{
    const double *lambda = x + BERMAN_LAMBDA, *disorder = x + BERMAN_DISORDER;
    if (isnan(x[0] + x[1] + x[2] + x[BERMAN_K]))
        return "HfPrTr, SPrTr, VPrTr and k0 must have values";
    if (isgreater(lambda[0], 0) && !(isgreater(lambda[1], 0) && lambda[1] <= lambda[0]))
        return "a lambda transition needs a Tref above 0 and up to Tlambda";
    if (isgreater(disorder[0], 0) && !(isgreater(disorder[1], 0) && disorder[1] <= disorder[0]))
        return "disorder needs a Tmin above 0 and up to Tmax";
    return NULL;
}

static const void *read_berman(obigt_table *table, const char *name, const char *file_name)
{
    double x[BERMAN_NUMBERS];
    if (!supcrtne_obigt_table_numbers(table, name, 1, BERMAN_NUMBERS, x))
        return NULL;
    const char *impossible = impossible_value(x);
    if (impossible) {
        supcrtne_database_report(table->db, &(species){.name = name}, table->line, "number", FINDING_ERROR,
                                 "%s", impossible);
        return NULL;
    }
    for (int k = 0; k < BERMAN_NUMBERS; k++)
        x[k] = isnan(x[k]) ? 0 : x[k];
    const double *v = x + BERMAN_V, *lambda = x + BERMAN_LAMBDA, *disorder = x + BERMAN_DISORDER;
    species_berman b = {.H = x[0],
                        .S = x[1],
                        .V = x[2],
                        .v = {v[0] / 1e5, v[1] / 1e5, v[2] / 1e5, v[3] / 1e8},
                        .T_lambda = lambda[0],
                        .T_0 = lambda[1],
                        .slope = lambda[2],
                        .l1 = lambda[3],
                        .l2 = lambda[4],
                        .H_t = lambda[5],
                        .T_D = disorder[0],
                        .T_d = disorder[1],
                        .file = file_name,
                        .line = table->line};
    memcpy(b.k, x + BERMAN_K, sizeof b.k);
    memcpy(b.d, disorder + 2, sizeof b.d);
    species_berman *kept = supcrtne_database_reserve(table->db, sizeof b);
    return kept ? memcpy(kept, &b, sizeof b) : NULL;
}

/* "K. K. Kelley (1960), U. S. Bureau of Mines Bull. 584, https://..." */
static const void *read_citation(obigt_table *table)
{
    char text[2048] = "";
    for (int column = 1; reference_headings[column]; column++) {
        const char *part = supcrtne_obigt_table_text(table, column);
        if (*part && column == 2)
            supcrtne_append(text, sizeof text, " ", "(%s)", part);
        else if (*part)
            supcrtne_append(text, sizeof text, ", ", "%s", part);
    }
    return supcrtne_database_keep(table->db, text, strlen(text));
}

static int by_key(const void *a, const void *b)
{
    return strcmp(((const keyed_row *)a)->key, ((const keyed_row *)b)->key);
}

static int by_key_and_line(const void *a, const void *b)
{
    long left = ((const keyed_row *)a)->line, right = ((const keyed_row *)b)->line;
    int order = by_key(a, b);
    return order ? order : (left > right) - (left < right);
}

static void keep_table(obigt_table *table, keyed_row *rows, size_t n)
{
    struct keyed_table *kept = supcrtne_database_reserve(table->db, sizeof *kept + n * sizeof *rows);
    if (!kept)
        return;
    *kept = (struct keyed_table){.earlier = supcrtne_database_keyed(table->db), .form = table->form};
    qsort(rows, n, sizeof *rows, by_key_and_line);
    for (size_t i = 0; i < n; i++) {
        if (i == 0 || by_key(&rows[i - 1], &rows[i]) != 0)
            kept->rows[kept->n++] = rows[i];
        else if (table->form == OBIGT_BERMAN)
            supcrtne_database_report(table->db, &(species){.name = rows[i].key}, rows[i].line, "duplicate",
                                     FINDING_ERROR, "line %ld has this name too; remove one",
                                     rows[i - 1].line);
    }
    supcrtne_database_set_keyed(table->db, kept);
}

void supcrtne_obigt_read_keyed(obigt_table *table, const char *file_name)
{
    bool berman = table->form == OBIGT_BERMAN;
    if (!supcrtne_obigt_table_start(table, berman ? berman_headings : reference_headings))
        return;
    keyed_row *rows = NULL;
    size_t n = 0, capacity = 0;
    while (supcrtne_obigt_table_next(table)) {
        keyed_row row = {.key = supcrtne_obigt_table_text(table, 0), .line = table->line};
        row.value = berman ? read_berman(table, row.key, file_name) : read_citation(table);
        table->no_memory |= !array_grow(&rows, &capacity, n + 1);
        if (row.value && !table->no_memory)
            rows[n++] = row;
    }
    if (n > 0)
        keep_table(table, rows, n);
    free(rows);
}

static const void *look_up(const database *db, obigt_form form, const char *key)
{
    const keyed_row sought = {.key = key};
    for (const struct keyed_table *table = supcrtne_database_keyed(db); table; table = table->earlier) {
        const keyed_row *row =
            table->form == form ? bsearch(&sought, table->rows, table->n, sizeof sought, by_key) : NULL;
        if (row)
            return row->value;
    }
    return NULL;
}

const species_berman *supcrtne_obigt_berman(const database *db, const char *name)
{
    return look_up(db, OBIGT_BERMAN, name);
}

const char *supcrtne_obigt_citation(const database *db, const char *key)
{
    return look_up(db, OBIGT_REFERENCES, key);
}
