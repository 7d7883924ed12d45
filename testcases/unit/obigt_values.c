/* The models of CSV databases, against the check values of data/chnosz and against their own derivatives. */
#include "supcrtne.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The default database. Berman's tables are by year, since each is laid over those before it. */
static const char obigt[] =
    "Berman/Ber88_1988.csv Berman/Ber90_1990.csv Berman/SHD91_1991.csv Berman/JUN92_1992.csv "
    "Berman/VGT92_1992.csv Berman/ZS92_1992.csv Berman/VPT01_2001.csv Berman/Got04_2004.csv "
    "Berman/VPV05_2005.csv Berman/DS10_2010.csv Berman/FDM+14_2014.csv Berman/BDat17_2017.csv "
    "OBIGT/H2O_aq.csv OBIGT/inorganic_aq.csv OBIGT/organic_aq.csv OBIGT/Berman_cr.csv OBIGT/inorganic_cr.csv "
    "OBIGT/organic_cr.csv OBIGT/inorganic_gas.csv OBIGT/organic_gas.csv OBIGT/inorganic_liq.csv "
    "OBIGT/organic_liq.csv";

static supcrtne_db *open_files(const char *files)
{
    bool whole = strncmp(files, "OBIGT", 5) == 0 && files[5] != '/';
    supcrtne_db *db = NULL;
    for (char *file = strtok(test_format("%s%s", whole ? obigt : "", files + (whole ? 5 : 0)), " "); file;
         file = strtok(NULL, " ")) {
        supcrtne_db *base = db;
        supcrtne_error error;
        int status = supcrtne_db_open(base, data_path(test_format("csv-databases/%s", file)), 0, &db, &error);
        if (CHECK_THAT(status == SUPCRTNE_OK, "%s", error.message))
            supcrtne_db_free(base);
    }
    return db;
}

static supcrtne_options *options_for(const char *water)
{
    supcrtne_options *options = NULL;
    supcrtne_options_new(&options);
    CHECK(supcrtne_options_set(options, "water", water, NULL) == SUPCRTNE_OK);
    CHECK(supcrtne_options_set(options, "minerals", "consistent", NULL) == SUPCRTNE_OK);
    return options;
}

static const int properties[] = {SUPCRTNE_LOG_K, SUPCRTNE_G, SUPCRTNE_H, SUPCRTNE_S, SUPCRTNE_V, SUPCRTNE_CP};

/* The tolerances are those that come with the check values. They give none for H, which gets that of G + TS.
 */
static void check_row(const sheet *table, size_t row, const supcrtne_reaction *reaction, bool of_species,
                      const supcrtne_options *options, size_t *compared)
{
    static const char *const columns[] = {"", "G_J/mol", "H_J/mol", "S_J/mol/K", "V_cm3/mol", "Cp_J/mol/K"};
    bool saturated = strcmp(sheet_text(table, row, "P_bar"), "sat") == 0;
    double t = sheet_number(table, row, "T_C"), P = saturated ? 0 : sheet_number(table, row, "P_bar"), out[6];
    int flags, given = (saturated ? SUPCRTNE_SAT_T_1_BAR : SUPCRTNE_T_P) + SUPCRTNE_C_BAR;
    REQUIRE(supcrtne_compute(options, 1, &reaction, given, 1, &t, &P, 6, properties, out, &flags, NULL) ==
            SUPCRTNE_OK);
    for (int k = of_species; k < 6; k++) {
        const char *column =
            k ? test_format("consistent_%s%s", of_species ? "" : "d", columns[k]) : "consistent_logK";
        double expected = sheet_number(table, row, column);
        double tolerances[] = {1e-4 + 3e-6 * fabs(expected), 1,
                               1 + (t + 273.15) * (0.01 + 1e-5 * fmax(fabs(out[3]), 0))};
        double tolerance = k < 3 ? tolerances[k] : 0.01 + 1e-5 * fabs(expected);
        bool beyond_hkf = (flags & SUPCRTNE_FLAG_BEYOND_HKF) || (k > 1 && (flags & SUPCRTNE_FLAG_G_ONLY));
        if (isnan(expected) || (beyond_hkf && isnan(out[k]))) {
            CHECK_THAT(isnan(out[k]) || strcmp(sheet_text(table, row, "water"), "DEW") == 0,
                       "%s is %g, and should be unknown", column, out[k]);
            continue;
        }
        CHECK_THAT(fabs(out[k] - expected) <= tolerance, "%s is %.5f, not %.5f", column, out[k], expected);
        ++*compared;
    }
}

static size_t check_table(const char *name, bool of_species)
{
    sheet table = sheet_read(data_path(name));
    supcrtne_options *legacy = options_for("legacy"), *dew = options_for("dew");
    supcrtne_db *db = NULL;
    const char *files = "";
    size_t compared = 0;
    for (size_t row = 0; row < table.n_rows; row++) {
        if (strcmp(files, sheet_text(&table, row, "files")) != 0) {
            supcrtne_db_free(db);
            db = open_files(files = sheet_text(&table, row, "files"));
        }
        const char *text = sheet_text(&table, row, of_species ? "name" : "reaction");
        test_context("%s:%zu: %s", name, row + 2, text);

        /* Our e- is not OBIGT's. The two have the same G at 25 C. */
        if (strstr(text, "e-") && (of_species ? strcmp(text, "e-") == 0 : strstr(text, " e-") != NULL))
            continue;
        if (of_species && !strstr(text, "(g)"))
            text = test_format("%s(%s)", text, sheet_text(&table, row, "state"));
        supcrtne_reaction *reaction = NULL;
        supcrtne_error error;
        if (CHECK_THAT(supcrtne_reaction_parse(db, text, &reaction, &error) == SUPCRTNE_OK, "%s",
                       error.message))
            check_row(&table, row, reaction, of_species,
                      strcmp(sheet_text(&table, row, "water"), "DEW") ? legacy : dew, &compared);
        supcrtne_reaction_free(reaction);
    }
    supcrtne_db_free(db);
    supcrtne_options_free(legacy);
    supcrtne_options_free(dew);
    return compared;
}

TEST(obigt_values, species)
{
    NEEDS_DATA();
    size_t compared = check_table("chnosz/species.csv", true);
    CHECK_THAT(compared >= 4554, "only %zu values were compared", compared);
}

TEST(obigt_values, reactions)
{
    NEEDS_DATA();
    size_t compared = check_table("chnosz/reactions.csv", false);
    CHECK_THAT(compared >= 1476, "only %zu values were compared", compared);
}

TEST(obigt_values, half_reactions_at_25_c)
{
    NEEDS_DATA();
    sheet table = sheet_read(data_path("chnosz/reactions.csv"));
    size_t compared = 0;
    for (size_t row = 0; row < table.n_rows; row++) {
        if (!strstr(sheet_text(&table, row, "reaction"), " e-") || sheet_number(&table, row, "T_C") != 25)
            continue;
        supcrtne_db *db = open_files(sheet_text(&table, row, "files"));
        supcrtne_options *options = options_for("legacy");
        supcrtne_reaction *reaction = NULL;
        double t = 25, P = sheet_number(&table, row, "P_bar"), G = NAN;
        supcrtne_reaction_parse(db, sheet_text(&table, row, "reaction"), &reaction, NULL);
        supcrtne_compute(options, 1, &(const supcrtne_reaction *){reaction}, SUPCRTNE_C_BAR, 1, &t, &P, 1,
                         &properties[1], &G, NULL, NULL);
        compared += CHECK_NEAR(G, sheet_number(&table, row, "consistent_dG_J/mol"), 1);
        supcrtne_reaction_free(reaction);
        supcrtne_options_free(options);
        supcrtne_db_free(db);
    }
    CHECK(compared >= 2);
}

/* Central differences over 0.01 K and a ten-thousandth of P, which are good to about 1e-4 J/K and cm3.
 * Water's molar mass on CODATA's scale is 7e-7 above that of its volume, and a solute in steam has up to
 * three times that. */
static void check_identities(const supcrtne_options *options, const supcrtne_reaction *reaction, double T,
                             double P)
{
    const double dT = 0.01, dP = 1e-4 * P;
    const double Ts[] = {T, T - dT, T + dT, T, T}, Ps[] = {P, P, P, P - dP, P + dP};
    double out[6][5];
    REQUIRE(supcrtne_compute(options, 1, &reaction, SUPCRTNE_T_P, 5, Ts, Ps, 6, properties, out[0], NULL,
                             NULL) == SUPCRTNE_OK);
    const double *G = out[1], *H = out[2], *S = out[3], V = out[4][0], Cp = out[5][0];
    const double pairs[][2] = {{S[0], -(G[2] - G[1]) / (2 * dT)},
                               {V, (G[4] - G[3]) / (2 * dP)},
                               {Cp, T * (S[2] - S[1]) / (2 * dT)},
                               {Cp, (H[2] - H[1]) / (2 * dT)}};
    for (size_t k = 0; k < COUNT(pairs); k++)
        if (!isnan(pairs[k][0] + pairs[k][1]))
            CHECK_THAT(fabs(pairs[k][0] - pairs[k][1]) <= 1e-3 + 3e-6 * fabs(pairs[k][0]),
                       "%s at %g K and %g MPa: identity %zu has %.6f and %.6f",
                       supcrtne_reaction_title(reaction), T, P, k, pairs[k][0], pairs[k][1]);
}

TEST(obigt_values, derivatives_of_every_new_model)
{
    NEEDS_DATA();
    static const struct {
        const char *files, *model, *water;
        double T_low, T_high, P_low, P_high; /* K, MPa */
        int n_states, n_species;
    } cases[] = {{"OBIGT", "berman", "iapws", 280, 1800, 0.1, 3000, 40, 92},
                 {"OBIGT OBIGT/SUPCRT92.csv OBIGT/AD.csv", "cgl", "iapws", 280, 1800, 0.1, 3000, 3, 1800},
                 {"OBIGT OBIGT/AD.csv", "akinfiev-diamond", "iapws", 280, 1200, 0.1, 300, 40, 20},
                 {"OBIGT/DEW.csv", "dew", "dew", 400, 1400, 700, 5000, 3, 209}};
    uint64_t seed = 15;
    for (size_t c = 0; c < COUNT(cases); c++) {
        supcrtne_db *db = open_files(cases[c].files);
        supcrtne_options *options = options_for(cases[c].water);
        if (strcmp(cases[c].water, "iapws") == 0)
            CHECK(supcrtne_options_set(options, "scale", "codata", NULL) == SUPCRTNE_OK);
        int n = 0;
        for (int id = 1; id < supcrtne_species_count(db); id++) {
            supcrtne_reaction *reaction = NULL;
            if (strcmp(supcrtne_species_text(db, id, "model"), cases[c].model) != 0)
                continue;
            n += supcrtne_reaction_new(db, 1, &id, &(double){1}, &reaction, NULL) == SUPCRTNE_OK;
            for (int k = 0; k < cases[c].n_states; k++) {
                double T = random_uniform(&seed, cases[c].T_low, cases[c].T_high);
                check_identities(options, reaction, T,
                                 random_logarithmic(&seed, cases[c].P_low, cases[c].P_high));
            }
            supcrtne_reaction_free(reaction);
        }
        CHECK_THAT(n >= cases[c].n_species, "only %d species of the model %s", n, cases[c].model);
        supcrtne_options_free(options);
        supcrtne_db_free(db);
    }
}

/* Each row is a species, but for water and e-, which are built in, and the second row of a name. */
TEST(obigt_values, every_row_loads)
{
    NEEDS_DATA();
    static const struct {
        const char *files;
        int n;
    } cases[] = {{"OBIGT", 3099 - 2}, {"WORM/wrm_data_latest.csv", 2019 + 1}, {"OBIGT/DEW.csv", 210 - 1 + 1}};
    for (size_t c = 0; c < COUNT(cases); c++) {
        supcrtne_db *db = open_files(cases[c].files);
        CHECK(supcrtne_species_count(db) - 1 == cases[c].n);
        for (int id = 1, found = -1; id < supcrtne_species_count(db); id++) {
            const char *name = supcrtne_species_text(db, id, "name");
            supcrtne_species_find(db, name, &found, NULL);
            CHECK_THAT(found == id, "%s is not found by its name", name);
        }
        supcrtne_db_free(db);
    }
}
