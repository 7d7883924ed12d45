/* The species models against check values, and against the derivatives of their own G. */
#include "reaction/thermo/minerals.h"
#include "reaction/thermo/thermo.h"
#include "support/databases.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

/* Holland & Powell (2011), as SUPCRTBL has them. */
static const species forsterite = {.name = "FORSTERITE",
                                   .family = FAMILY_SUPCRTBL,
                                   .G = -2053500,
                                   .H = -2172570,
                                   .S = 95.10,
                                   .V = 43.66,
                                   .heat_capacity = {{.a = 233.3, .b = 0.001494, .c = -603800, .d = -1869.7}},
                                   .tait = {2.85e-5, 1285e3, 3.84, -3.0e-6, 7}};
static const species quartz = {.name = "QUARTZ",
                               .family = FAMILY_SUPCRTBL,
                               .G = -856280,
                               .H = -910700,
                               .S = 41.43,
                               .V = 22.69,
                               .heat_capacity = {{.a = 92.9, .b = -0.000642, .c = -714900, .d = -716.1}},
                               .tait = {0, 730e3, 6, -8.2e-6, 3},
                               .ordering = ORDERING_LANDAU,
                               .landau = {847, 4.95, 0.1188}};
static const species albite = {.name = "ALBITE",
                               .family = FAMILY_SUPCRTBL,
                               .G = -3712100,
                               .H = -3935490,
                               .S = 207.40,
                               .V = 100.67,
                               .heat_capacity = {{.a = 452.0, .b = -0.013364, .c = -1275900, .d = -3953.6}},
                               .tait = {2.36e-5, 541e3, 5.91, -10.9e-6, 13},
                               .ordering = ORDERING_BRAGG_WILLIAMS,
                               .bragg_williams = {14000, 13000, 0.042, 0.042, 3, 0.9}};
static const species *const holland_powell[] = {&forsterite, &quartz, &albite};

typedef struct {
    thermo_model model;
    state_set *set;
    thermo_arrays out;
} bench;

static bool bench_open(bench *b, const char *water, mineral_variant variant, const state_request *states,
                       size_t n)
{
    h2o95_options options = {0};
    *b = (bench){.set = supcrtne_state_set_new(n, NEEDS_SOLVENT | NEEDS_STEAM)};
    test_keep(b->set);
    bool made = supcrtne_thermo_arrays_new(&b->out, n);
    test_keep(b->out.G);
    return made && b->set && h2o95_options_set(&options, "water", water) == H2O95_OK &&
           supcrtne_thermo_model_init(&b->model, &options, variant) &&
           supcrtne_state_set_fill(b->set, &b->model, states, n);
}

/* Minerals and gases hold to the four printed decimals. For solutes SUPCRT92's own water is good to 1e-6 or
 * so, and it has an exponent in single precision: 0.01 cal in G and H, and 2e-4 in the others. */
static void check_row(const sheet *table, size_t row, const species *s)
{
    const char *const columns[] = {"G", "H", "S", "V_cm3", "Cp"};
    bool original = strcmp(sheet_text(table, row, "variant"), "original") == 0;
    state_request at = {AT_T_P, sheet_number(table, row, "T_C"), sheet_number(table, row, "P_bar"), 0};
    bench b;
    REQUIRE(bench_open(&b, "legacy", original ? MINERALS_ORIGINAL : MINERALS_CONSISTENT, &at, 1));
    supcrtne_species_thermo(s, &b.model, b.set, &b.out);
    double unit = s->family == FAMILY_SUPCRTBL ? 1 : JOULES_PER_CALORIE;
    const double values[] = {*b.out.G / unit, *b.out.H / unit, *b.out.S / unit, *b.out.V, *b.out.Cp / unit};
    for (size_t k = 0; k < COUNT(columns); k++) {
        test_context("row %zu, %s, %s", row, s->name, columns[k]);
        if (s->kind == SPECIES_AQUEOUS)
            CHECK_NEAR(values[k], sheet_number(table, row, columns[k]), k < 2 ? 0.01 : 2e-4);
        else
            CHECK_PRINTED(values[k], sheet_text(table, row, columns[k]));
    }
}

/* Returns how many rows the database has the species for. */
static size_t check_database(const char *path)
{
    failure why;
    database *db = test_database_load(&path, path != NULL, &why);
    sheet table = sheet_read(source_path("reference_tables/species_states.csv"));
    size_t n = 0;
    for (size_t row = 0; db && row < table.n_rows; row++) {
        const species *s = supcrtne_database_find(db, sheet_text(&table, row, "species"));
        bool of_bl = strcmp(sheet_text(&table, row, "family"), "supcrtbl") == 0;
        if (s && of_bl == (s->family == FAMILY_SUPCRTBL)) {
            check_row(&table, row, s);
            n++;
        }
    }
    supcrtne_database_free(db);
    return n;
}

TEST(species_models, check_values_with_the_starter_table)
{
    CHECK(check_database(NULL) == 8);
}

TEST(species_models, check_values_with_the_originals_databases)
{
    NEEDS_DATA();
    CHECK(check_database(data_path("databases/sprons92.dat")) == 11);
    CHECK(check_database(data_path("databases/spronsbl.dat")) == 6);
}

TEST(species_models, check_values_of_holland_powell)
{
    sheet table = sheet_read(source_path("reference_tables/species_states.csv"));
    REQUIRE(table.n_rows == 17);
    for (size_t row = 11; row < table.n_rows; row++)
        check_row(&table, row, holland_powell[(row - 11) / 2]);
}

/* Each centre has four more temperatures and two more pressures round it. None is near a step of the solvent
 * function. */
static const double centres[][2] = {{31, 210},   {121, 640},  {243, 310},  {327, 720},   {462, 1730},
                                    {611, 4310}, {703, 2460}, {941, 4120}, {1113, 9300}, {809, 21000}};
enum {
    STENCIL = 7,
    N_STATES = STENCIL * COUNT(centres)
};
static const double h_T = 0.25, h_P = 0.5;

static bool open_stencils(bench *b, const char *water)
{
    static const double offsets[STENCIL][2] = {{0, 0}, {1, 0}, {-1, 0}, {2, 0}, {-2, 0}, {0, 1}, {0, -1}};
    state_request states[N_STATES];
    for (size_t i = 0; i < N_STATES; i++)
        states[i] = (state_request){AT_T_P, centres[i / STENCIL][0] + h_T * offsets[i % STENCIL][0],
                                    centres[i / STENCIL][1] + h_P * offsets[i % STENCIL][1], 0};
    return bench_open(b, water, MINERALS_CONSISTENT, states, N_STATES);
}

/* A transition within the stencil, or a Landau point near it, where Cp has a pole. */
static bool has_step(const species *s, const state_set *set, size_t i)
{
    for (size_t k = 1; k < STENCIL; k++)
        if (supcrtne_mineral_phase(s, set->T[i + k], set->P[i + k]) !=
                supcrtne_mineral_phase(s, set->T[i], set->P[i]) ||
            supcrtne_mineral_phase(s, set->T[i + k], 1) != supcrtne_mineral_phase(s, set->T[i], 1))
            return true;
    return s->ordering == ORDERING_LANDAU &&
           fabs(s->landau.T_c + s->landau.V / s->landau.S * set->P[i] - set->T[i]) < 10;
}

/* Fourth-order differences in T, whose rounding is about 1e-16 |G| T/h^2 in Cp. The relative 1e-5 covers
 * their truncation, and the rounded constants of quartz's volume. Returns how many states were checked. */
static size_t check_derivatives(const bench *b, const species *s)
{
    size_t n = 0;
    supcrtne_species_thermo(s, &b->model, b->set, &b->out);
    for (size_t i = 0; i < N_STATES; i += STENCIL) {
        const double *G = b->out.G + i;
        double T = b->set->T[i], S = b->out.S[i], V = b->out.V[i], Cp = b->out.Cp[i];
        if ((s->kind == SPECIES_AQUEOUS && solute_limit_at(b->set, i, true) != SOLUTE_WITHIN) ||
            has_step(s, b->set, i))
            continue;
        /* Its pressure changes with T there, so it is held to the steam tables in supcrtne_special. */
        if (s->special == SPECIAL_STEAM && b->set->t[i] < BOILING_POINT_C)
            continue;
        double slope = (8 * (G[1] - G[2]) - (G[3] - G[4])) / (12 * h_T);
        double curvature = (16 * (G[1] + G[2] - 2 * G[0]) - (G[3] + G[4] - 2 * G[0])) / (12 * h_T * h_T);
        double volume = 10 * (G[5] - G[6]) / (2 * h_P), noise = 1e-3 + 2e-11 * fabs(G[0]);
        CHECK_THAT(fabs(S + slope) <= 1e-5 * (1 + fabs(S)) && fabs(V - volume) <= 1e-5 * (10 + fabs(V)) &&
                       fabs(Cp + T * curvature) <= noise + 1e-5 * fabs(Cp),
                   "%s at %g K, %g bar: S %.9g, %.9g; V %.9g, %.9g; Cp %.9g, %.9g", s->name, T, b->set->P[i],
                   S, -slope, V, volume, Cp, -T * curvature);
        n++;
    }
    return n;
}

static void check_every_species(const char *path, const char *water)
{
    failure why;
    bench b;
    REQUIRE(open_stencils(&b, water));
    database *db = test_database_load(&path, path != NULL, &why);
    REQUIRE(db);
    for (size_t k = 0; k < supcrtne_database_size(db); k++) {
        const species *s = supcrtne_database_species(db, k);
        if (!(s->unknown & UNKNOWN_FILLER)) /* those have no value beyond 25 C and 1 bar */
            CHECK_THAT(check_derivatives(&b, s) >= 7, "%s was checked at too few states", s->name);
    }
    supcrtne_database_free(db);
}

TEST(species_models, consistent_variant_is_the_derivatives_of_G)
{
    bench b;
    check_every_species(NULL, "iapws");
    check_every_species(NULL, "dew");
    REQUIRE(open_stencils(&b, "iapws"));
    for (size_t k = 0; k < COUNT(holland_powell); k++)
        CHECK(check_derivatives(&b, holland_powell[k]) >= 9);
}

TEST(species_models, the_same_for_every_species_of_every_database)
{
    NEEDS_DATA();
    const char *const names[] = {"sprons92", "dprons92", "slop98", "slop07", "slop16", "spronsbl"};
    for (size_t k = 0; k < COUNT(names); k++) {
        test_context("%s", names[k]);
        check_every_species(data_path(test_format("databases/%s.dat", names[k])), "iapws");
    }
}

/* No database has these: a falling line, and a level one that a sloping line overtakes. G must be continuous
 * along an isotherm and an isobar, so it changes by no more than V dP or S dT. */
TEST(species_models, G_is_continuous_across_any_transition_line)
{
    enum {
        STEPS = 400
    };
    species s = {.name = "X",
                 .S = 50,
                 .V = 30,
                 .n_transitions = 2,
                 .heat_capacity = {{.a = 60}, {.a = 65}, {.a = 70}},
                 .transition = {{.T = 600, .H = 900, .V = 1, .slope = 15}, {.T = 700, .H = 500, .V = 0.5}}};
    state_request states[2 * STEPS];
    for (int k = 0; k < STEPS; k++) {
        states[k] = (state_request){AT_T_P, k < STEPS / 2 ? 250 : 500, 1 + 20 * (k % (STEPS / 2)), 0};
        states[STEPS + k] = (state_request){AT_T_P, 200 + 0.5 * k, 600, 0};
    }
    bench b;
    REQUIRE(bench_open(&b, "iapws", MINERALS_CONSISTENT, states, COUNT(states)));
    for (int sign = 1; sign >= -1; sign -= 2) {
        s.transition[0].V = sign;
        s.transition[0].slope = 15 * sign;
        supcrtne_species_thermo(&s, &b.model, b.set, &b.out);
        for (size_t i = 1; i < COUNT(states); i++) {
            double dT = states[i].t - states[i - 1].t, dP = states[i].P - states[i - 1].P;
            double by_slopes =
                (b.out.V[i] + b.out.V[i - 1]) / 20 * dP - (b.out.S[i] + b.out.S[i - 1]) / 2 * dT;
            if (fabs(dT) < 1 && fabs(dP) < 21) /* the trapezium rule errs by half a step of V or S */
                CHECK_NEAR(b.out.G[i] - b.out.G[i - 1], by_slopes, 1.51);
        }
    }
}

/* Holland & Powell (1996), at an order parameter Q. */
static double bragg_williams_G(const species_bragg_williams *b, double T, double Q)
{
    double n = b->n, mixing = 0;
    const double sites[][2] = {{1, 1 + n * Q}, {1, n - n * Q}, {n, 1 - Q}, {n, n + Q}};
    for (size_t k = 0; k < COUNT(sites); k++)
        mixing += sites[k][0] * sites[k][1] / (n + 1) * log(sites[k][1] / (n + 1));
    return (1 - Q) * (b->H + Q * b->W_H) + T * b->factor * 8.314 * mixing;
}

/* With cordierite's ordering, G has two minima in Q near 1736 C. The grid of Q is good to 1e-3 J. */
TEST(species_models, ordering_takes_the_lowest_minimum)
{
    const species s = {.name = "X",
                       .family = FAMILY_SUPCRTBL,
                       .ordering = ORDERING_BRAGG_WILLIAMS,
                       .bragg_williams = {.H = 36710, .W_H = 36700, .n = 2, .factor = 1.5}};
    state_request states[60];
    for (size_t i = 0; i < COUNT(states); i++)
        states[i] = (state_request){AT_T_P, 1720 + 0.5 * (double)i, 1, 0};
    bench b;
    REQUIRE(bench_open(&b, "iapws", MINERALS_CONSISTENT, states, COUNT(states)));
    supcrtne_species_thermo(&s, &b.model, b.set, &b.out);
    for (size_t i = 0; i < COUNT(states); i++) {
        double lowest = INFINITY;
        for (int k = 0; k < 2000; k++)
            lowest = fmin(lowest, bragg_williams_G(&s.bragg_williams, b.set->T[i], k / 2000.0));
        CHECK_NEAR(b.out.G[i], lowest, 1e-3);
    }
}

/* Whatever the dielectric model, the reference Born functions must be its own. */
TEST(species_models, solutes_have_their_database_values_at_25_C)
{
    const char *const waters[] = {"iapws", "legacy", "dew"};
    failure why;
    database *db = test_database_load(NULL, 0, &why);
    REQUIRE(db);
    const species *s = supcrtne_database_find(db, "Al+3");
    for (size_t k = 0; s && k < COUNT(waters); k++) {
        bench b;
        if (!CHECK(bench_open(&b, waters[k], MINERALS_CONSISTENT, &(state_request){AT_T_P, 25, 1, 0}, 1)))
            continue;
        supcrtne_species_thermo(s, &b.model, b.set, &b.out);
        CHECK_NEAR(*b.out.G, s->G, 1e-6);
        CHECK_NEAR(*b.out.H, s->H, 1e-4);
        CHECK_NEAR(*b.out.S, s->S, 1e-6);
    }
    CHECK(s != NULL);
    supcrtne_database_free(db);
}
