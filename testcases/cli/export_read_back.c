/* Each export is read back from its text. Its reactions must balance, and its log K must be what the species
 * models give when they are called directly, at states of the test's own choosing. */
#include "reaction/api/handles.h"
#include "reaction/thermo/thermo.h"
#include "support/command.h"
#include "support/databases.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    N_STATES = READ_BACK_GRID
};

typedef struct {
    const char *target;
    database *db;
    char *report;
    read_back file;
    const species **source; /* by item of the file; NULL for the electron */
    double (*G)[N_STATES];  /* likewise */
    double T[N_STATES];
} exported;

/* The report's "old -> new" lines lead back to the record. */
static void find_sources(exported *x)
{
    x->source = test_keep(calloc(x->file.n + 1, sizeof(species *)));
    for (char *line = strstr(x->report, "\nRenamed\n"), *arrow; line && (arrow = strstr(line, " -> "));
         line = arrow + 4) {
        char *old = arrow, *end = arrow;
        while (old[-1] != '\n')
            old--;
        while (end[-1] == ' ')
            end--;
        const species *s = supcrtne_database_find(x->db, test_format("%.*s", (int)(end - old - 2), old + 2));
        size_t length = strcspn(arrow + 4, " ");
        for (size_t i = 0; s && i < x->file.n; i++) {
            const read_species *item = &x->file.items[i];
            bool same_class =
                item->is_phase == (s->kind != SPECIES_AQUEOUS) || strcmp(item->name, "O2(g)") == 0;
            if (strncmp(item->name, arrow + 4, length) == 0 && !item->name[length] && same_class)
                x->source[i] = s;
        }
    }
    for (size_t i = 0; i < x->file.n; i++) {
        const char *name = x->file.items[i].name;
        x->source[i] = x->source[i] ? x->source[i] : supcrtne_database_find(x->db, name);
        if (!x->source[i] && strcmp(name, "e-") != 0)
            CHECK_THAT(false, "%s is in neither the database nor the report", name);
    }
}

/* P_bar of 0 is the usual path. */
static void compute_directly(exported *x, const double *t, double P_bar)
{
    thermo_model model;
    h2o95_options water = {0};
    state_request requests[N_STATES];
    for (int k = 0; k < N_STATES; k++) {
        x->T[k] = t[k] + 273.15;
        requests[k] = (state_request){P_bar == 0 && t[k] >= 100 ? AT_SATURATION_T : AT_T_P, t[k],
                                      P_bar ? P_bar : 1.01322, 0};
    }
    x->G = test_keep(calloc(x->file.n + 1, sizeof *x->G));
    state_set *set = supcrtne_state_set_new(N_STATES, NEEDS_WATER | NEEDS_SOLVENT | NEEDS_STEAM);
    thermo_arrays values = {0};
    if (CHECK(supcrtne_thermo_model_init(&model, &water, MINERALS_CONSISTENT) && set &&
              supcrtne_state_set_fill(set, &model, requests, N_STATES) &&
              supcrtne_thermo_arrays_new(&values, N_STATES)))
        for (size_t i = 0; i < x->file.n; i++)
            if (x->source[i] && values.G) {
                species record = *x->source[i];
                if (record.kind == SPECIES_GAS && strcmp(record.plain, "H2O") == 0)
                    record.special = SPECIAL_STEAM;
                supcrtne_species_thermo(x->source[i]->row.name ? &record : x->source[i], &model, set,
                                        &values);
                memcpy(x->G[i], values.G, sizeof x->G[i]);
            }
    supcrtne_thermo_arrays_free(&values);
    supcrtne_state_set_free(set);
}

static double log_K_as_printed(const exported *x, const read_species *item, int k)
{
    const double *a = item->values, T = x->T[k];
    return strcmp(x->target, "phreeqc") != 0
               ? a[k]
               : a[0] + a[1] * T + a[2] / T + a[3] * log10(T) + a[4] / (T * T) + a[5] * T * T;
}

static void check_reaction(const exported *x, const read_species *item)
{
    composition excess = {0};
    double dG[N_STATES] = {0}, mass = 0, moles = 0;
    for (int j = 0; j < item->n_terms; j++) {
        const read_species *other =
            item->terms[j].name == item->name ? item : read_back_find(&x->file, item->terms[j].name);
        if (!other || !x->G) {
            CHECK_THAT(false, "%s uses %s, which is not defined", item->name, item->terms[j].name);
            return;
        }
        size_t index = (size_t)(other - x->file.items);
        /* GWB states no formula for most species, but only their weights. */
        const composition *made_of =
            other->made_of.n == 0 && x->source[index] ? &x->source[index]->composition : &other->made_of;
        double amount = item->terms[j].amount;
        for (int i = 0; i < made_of->n; i++)
            supcrtne_composition_add(&excess, made_of->element[i], amount * made_of->count[i]);
        excess.charge += amount * other->made_of.charge;
        mass += amount * other->mass;
        moles += fabs(amount);
        for (int k = 0; k < N_STATES; k++)
            dG[k] += amount * x->G[index][k];
    }
    /* PHREEQC refuses an imbalance of 1e-8. Weights have four decimals. */
    double worst = fabs(excess.charge);
    for (int i = 0; i < excess.n; i++)
        worst = fmax(worst, fabs(excess.count[i]));
    CHECK_THAT(worst < 1e-10 && fabs(mass) <= 5.1e-5 * moles, "%s does not balance", item->name);
    for (int k = 0; k < N_STATES && item->n_terms > 0; k++) {
        double direct = log_K_of(dG[k], x->T[k]), printed = log_K_as_printed(x, item, k);
        /* A table has four decimals, and steps aside from 500; beyond -1000 its columns hold only three,
         * which are rounded from the four. */
        double rounding = direct < -999.9 || direct > 9999.9 ? 5.5e-4 : 1e-4;
        if (!(fabs(printed - direct) <= (strcmp(x->target, "phreeqc") == 0 ? item->residual : rounding)))
            CHECK_THAT(false, "log K of %s at %g K is %.6f, not %.6f", item->name, x->T[k], printed, direct);
    }
}

static void check_species(const exported *x, size_t i)
{
    const read_species *item = &x->file.items[i];
    const species *s = x->source[i];
    /* PHREEQC keeps the names of phases apart from those of solutes. EQ3/6 has O2(g) as both. */
    bool may_be_both =
        strcmp(x->target, "phreeqc") == 0 || (*x->target == 'e' && strcmp(item->name, "O2(g)") == 0);
    for (const read_species *other = x->file.items; other < item; other++)
        if (strcmp(other->name, item->name) == 0)
            CHECK_THAT(may_be_both && other->is_phase != item->is_phase, "%s is defined twice", item->name);
    if (s && item->made_of.n > 0)
        CHECK_THAT(supcrtne_composition_same_elements(&item->made_of, &s->composition),
                   "%s has not the formula of %s", item->name, s->name);
    check_reaction(x, item);
}

/* Every species is either in the file or in the report's list, and 95 % of those with a G are in the file. A
 * table's groups and further polymorphs do not count. */
static void check_coverage(const exported *x)
{
    const char *left_out = strstr(x->report, "\nLeft out\n");
    size_t usable = 0, present = 0;
    for (size_t k = 0; left_out && k < supcrtne_database_size(x->db); k++) {
        const species *s = supcrtne_database_species(x->db, k);
        usable += !(s->unknown & UNKNOWN_G) && s->row.polymorph < 2 && !(s->row.name && *s->name == '[');
        size_t i = 0;
        while (i < x->file.n && x->source[i] != s)
            i++;
        present += i < x->file.n;
        if (i == x->file.n)
            CHECK_CONTAINS(left_out, test_format("\n  %s ", s->name));
    }
    CHECK_THAT(usable > 0 && 100 * present >= 95 * usable, "%zu of %zu are exported", present, usable);
}

static void check_export(const char *name, const char *target, const char *options, double P_bar)
{
    /* Between the states of the fit, and on both sides of the boiling point. */
    static const double between[N_STATES] = {25, 27.3, 49.5, 99.5, 100.4, 180.5, 276.6, 299.9};
    test_context("%s for %s %s", name, target, options);
    const char *path = strchr(name, '/') ? data_path(name) : test_database_path(name);
    command_result result = run("supcrtne export --db '%s' --to %s %s -o out", path, target, options);
    REQUIRE(result.status == 0);
    supcrtne_db *db = NULL;
    REQUIRE(supcrtne_db_open(NULL, strcmp(name, "starter") == 0 ? NULL : path, 0, &db, NULL) == SUPCRTNE_OK);
    exported x = {.target = target, .db = db->contents, .report = result.out};
    const char *text = read_whole(scratch_path("out"));
    x.file = *target == 'p'   ? read_back_phreeqc(text)
             : *target == 'e' ? read_back_eq36(text)
                              : read_back_gwb(text);
    find_sources(&x);
    compute_directly(&x, *target == 'p' ? between : x.file.t, P_bar);
    for (size_t i = 0; i < x.file.n; i++)
        check_species(&x, i);
    check_coverage(&x);
    supcrtne_db_free(db);
}

static const char *const targets[] = {"phreeqc", "eq36", "gwb"};

TEST(export_read_back, starter_table)
{
    for (size_t i = 0; i < COUNT(targets); i++)
        check_export("starter", targets[i], "", 0);
}

TEST(export_read_back, isobar_and_other_basis_species)
{
    for (size_t i = 0; i < COUNT(targets); i++)
        check_export("starter", targets[i], "-T 20:300:40C -P 500bar --basis 'CO3-2,Fe+3,H2S,aq'", 500);
}

TEST(export_read_back, published_databases)
{
    NEEDS_DATA();
    static const char *const names[] = {"slop98", "slop16", "spronsbl", "csv-databases/OBIGT",
                                        "csv-databases/WORM"};
    for (size_t k = 0; k < COUNT(names); k++)
        for (size_t i = 0; i < COUNT(targets); i++)
            check_export(names[k], targets[i], "", 0);
}
