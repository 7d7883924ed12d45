/* supcrtne convert between SUPCRT's form and OBIGT's CSV. H2O95_RSCRIPT may give the path of an Rscript that
 * has CHNOSZ. */
#include "supcrtne.h"
#include "support/command.h"
#include "support/handles.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    N_STATES = 5,
    N_PROPS = 5
};

/* The last state is past most transitions of minerals, and beyond the range of solutes. */
static void properties_of(const supcrtne_db *db, int species, double out[N_PROPS * N_STATES])
{
    static const double t[N_STATES] = {25, 90, 300, 700, 1500}, P[N_STATES] = {1, 1, 1000, 5000, 1}, one = 1;
    static const int props[N_PROPS] = {SUPCRTNE_G, SUPCRTNE_H, SUPCRTNE_S, SUPCRTNE_V, SUPCRTNE_CP};
    supcrtne_reaction *alone = NULL;
    CHECK(supcrtne_reaction_new(db, 1, &species, &one, &alone, NULL) == SUPCRTNE_OK &&
          supcrtne_compute(NULL, 1, (const supcrtne_reaction *const[]){alone}, SUPCRTNE_T_P + SUPCRTNE_C_BAR,
                           N_STATES, t, P, N_PROPS, props, out, NULL, NULL) == SUPCRTNE_OK);
    supcrtne_reaction_free(alone);
}

/* Each species is in the report, or has the same properties in the new file. The tolerance is that of 14
 * digits, summed over the terms of G. */
static void check_conversion(const char *source, const char *options, int least_written)
{
    test_context("%s %s", source ? source : "starter", options);
    command_result result = run("supcrtne convert --db '%s' %s -o new", source ? source : "starter", options);
    REQUIRE(result.status == 0);
    const char *left_out = strstr(result.out, "Left out\n");
    supcrtne_db *old = open_db(source), *new = open_db(scratch_path("new"));
    int written = 0;
    for (int id = 1; old && new &&id < supcrtne_species_count(old); id++) {
        const char *name = supcrtne_species_text(old, id, "name"),
                   *kind = supcrtne_species_text(old, id, "kind");
        const char *listed = strstr(result.out, test_format("\n  %-22s ", name));
        if (left_out && strstr(left_out, test_format("\n  %-22s ", name)))
            continue;
        int again = 0;
        if (listed && strstr(listed, "a spreadsheet") && strchr("=+-@", *name))
            name = test_format("'%s", name);
        /* A row's name may gain a state. */
        if (supcrtne_species_find(new, name, &again, NULL) != SUPCRTNE_OK ||
            strcmp(supcrtne_species_text(new, again, "kind"), kind) != 0)
            supcrtne_species_find(new, test_format("%s(%s)", name, *kind == 'a' ? "aq" : "cr"), &again, NULL);
        if (!CHECK_THAT(again > 0, "%s is in neither the file nor the report", name))
            continue;
        written++;
        double first[N_PROPS * N_STATES] = {0}, second[N_PROPS * N_STATES] = {0};
        properties_of(old, id, first);
        properties_of(new, again, second);
        bool moves = listed && strncmp(listed + 26, "where pressure", 14) == 0;
        for (int i = 0; i < N_PROPS * N_STATES; i++)
            if (!isnan(first[i]) && !(moves && i % N_STATES == 3) && !(fabs(first[i] - second[i]) <= 1e-4))
                CHECK_THAT(false, "%s: value %d is %.12g, not %.12g", name, i, second[i], first[i]);
    }
    CHECK_THAT(written >= least_written, "%d are written", written);
    supcrtne_db_free(old);
    supcrtne_db_free(new);
}

TEST(convert_formats, the_starter_table_keeps_its_properties_as_csv)
{
    check_conversion(NULL, "--to obigt", 65);
    check_conversion(NULL, "--to obigt --energy J", 65);
}

/* Its formulas and references are longer than SUPCRT's fields. */
TEST(convert_formats, the_starter_table_reads_back_whole_from_supcrts_form)
{
    CHECK_CONTAINS(run("supcrtne convert -o new.dat && supcrtne check --db new.dat").out,
                   "suspect 0, notes 0.");
    CHECK_CONTAINS(run("supcrtne species --db new.dat TREMOLITE --format csv").out,
                   "Helgeson et al. (1978); Plummer & Busenberg (1982)");
}

TEST(convert_formats, published_databases_keep_their_properties)
{
    NEEDS_DATA();
    check_conversion(data_path("databases/slop16.dat"), "--to obigt", 2000);
    check_conversion(data_path("databases/spronsbl.dat"), "--to obigt --energy cal", 1400);
    check_conversion(data_path("csv-databases/OBIGT"), "--to obigt --energy J", 3000);
    check_conversion(data_path("csv-databases/OBIGT"), "--to slop", 1500);
    check_conversion(data_path("csv-databases/WORM"), "--to slop --energy J", 1800);
}

#define HEADER                                                                                               \
    "name,abbrv,formula,state,ref1,ref2,date,model,E_units,G,H,S,Cp,V,a1.a,a2.b,a3.c,a4.d,c1.e,c2.f,omega."  \
    "lambda,z.T\n"
#define LIQUID                                                                                               \
    "\"a \"\"b\"\", c\",NA,C6H6,liq,own,NA,NA,CGL,J,124500,NA,173.3,136,NA,NA,NA,NA,NA,NA,NA,NA,NA\n"

TEST(convert_formats, a_row_keeps_its_gaps_and_its_text)
{
    scratch_write("own.csv",
                  HEADER LIQUID "=x,NA,Ar,gas,own,NA,NA,CGL,J,0,0,154.8,NA,0,20.8,0,0,0,0,0,0,1000\n");
    command_result result = run("supcrtne convert --db own.csv -o new.csv && cat new.csv");
    CHECK(!*result.err);
    CHECK_CONTAINS(result.out, "a spreadsheet would run");
    CHECK_CONTAINS(result.out, HEADER LIQUID "'=x,");
}

TEST(convert_formats, what_a_format_cannot_hold_is_listed)
{
    scratch_write("own.csv", HEADER LIQUID);
    command_result result = run("supcrtne convert --db starter --db own.csv");
    CHECK(result.status == 0 && !strstr(result.out, "C6H6"));
    CHECK_CONTAINS(result.err, "it is a liquid");
    result = run("supcrtne convert --db own.csv -o new.dat");
    CHECK(result.status == 1 && run("test -e new.dat").status != 0);
    CHECK_CONTAINS(result.err, "can hold none");
    CHECK_CONTAINS(run("supcrtne convert --to obigt").err, "real steam");
    CHECK(run("supcrtne convert --to yaml").status == 2);
}

/* CHNOSZ is left with nothing but its water, and must give log K to within the difference in R and in the
 * convergence of its water. */
TEST(convert_formats, chnosz_agrees_on_ten_reactions_of_slop98)
{
    static const char *const reactions[][2] = {
        {"CALCITE + H+ = Ca+2 + HCO3-", "-1 calcite cr;-1 H+ aq;1 Ca+2 aq;1 HCO3- aq"},
        {"QUARTZ = SiO2,aq", "-1 quartz cr;1 SiO2 aq"},
        {"H2O = H+ + OH-", "-1 water liq;1 H+ aq;1 OH- aq"},
        {"CO2,g = CO2,aq", "-1 CO2 gas;1 CO2 aq"},
        {"ACETIC-ACID,AQ = ACETATE,AQ + H+", "-1 acetic acid aq;1 acetate aq;1 H+ aq"},
        {"NaCl,aq = Na+ + Cl-", "-1 NaCl aq;1 Na+ aq;1 Cl- aq"},
        {"PYRRHOTITE + H+ = Fe+2 + HS-", "-1 pyrrhotite cr;-1 H+ aq;1 Fe+2 aq;1 HS- aq"},
        {"ALBITE + K+ = K-FELDSPAR + Na+", "-1 albite cr;-1 K+ aq;1 K-feldspar cr;1 Na+ aq"},
        {"6 HEMATITE = 4 MAGNETITE + O2,g", "-6 hematite cr;4 magnetite cr;1 O2 gas"},
        {"AuCl2- = Au+ + 2 Cl-", "-1 AuCl2- aq;1 Au+ aq;2 Cl- aq"}};
    NEEDS_DATA();
    if (!getenv("H2O95_RSCRIPT"))
        SKIP("H2O95_RSCRIPT does not give the path of an Rscript that has CHNOSZ");
    const char *terms = "", *equations = "";
    for (size_t i = 0; i < COUNT(reactions); i++) {
        equations = test_format("%s%s\n", equations, reactions[i][0]);
        terms = test_format("%s%s\n", terms, reactions[i][1]);
    }
    scratch_write("terms", terms);
    scratch_write("equations", equations);
    scratch_write("run.R", "library(CHNOSZ)\n"
                           "invisible(thermo(OBIGT = subset(thermo()$OBIGT, name == 'water')))\n"
                           "add.OBIGT('slop98.csv')\n"
                           "cat('logK\\n')\n"
                           "for (words in strsplit(readLines('terms'), ';')) {\n"
                           "  part <- function(k) sub('^(\\\\S+) (.*) (\\\\S+)$', paste0('\\\\', k), words)\n"
                           "  result <- subcrt(part(2), as.numeric(part(1)), part(3), T = c(25, 250, 500, "
                           "750), P = 3000)\n"
                           "  cat(sprintf('%.9f\\n', result$out$logK), sep = '')\n"
                           "}\n");
    command_result theirs = run("supcrtne convert --db \"$DATA/databases/slop98.dat\" -o slop98.csv >report "
                                "&& \"$H2O95_RSCRIPT\" run.R");
    CHECK_THAT(theirs.status == 0, "%s", theirs.err);
    sheet expected = sheet_parse(theirs.out, ','),
          ours = sheet_parse(run("supcrtne table --db \"$DATA/databases/slop98.dat\" --rxn equations --water "
                                 "legacy --minerals consistent "
                                 "-T 25,250,500,750C -P 3000bar --format csv")
                                 .out,
                             ',');
    REQUIRE(ours.n_rows == 4 * COUNT(reactions) && expected.n_rows == ours.n_rows);
    for (size_t i = 0; i < ours.n_rows; i++) {
        test_context("%s, state %zu", reactions[i / 4][0], i % 4);
        double log_K = sheet_number(&expected, i, "logK");
        CHECK_NEAR(sheet_number(&ours, i, "logK"), log_K, 1e-4 + 3e-6 * fabs(log_K));
    }
}

TEST(convert_formats, a_repeated_record_must_read_back_too)
{
    const char *numbers =
        "G=-31379 H=-39933 S=13.56 a1=0.4032 a2=480.1 a3=5.563 a4=-28470 c1=-4.4 c2=-57140 omega=145600";
    scratch_write("twice.txt", test_format("supcrtne species table, format 1\naqueous Cl- Cl- a paper\n%s\n"
                                           "aqueous Cl- Cl- 1988 52 2009\n%s\n",
                                           numbers, numbers));
    command_result result = run("supcrtne convert --db twice.txt -o out.dat");
    CHECK(result.status == 1);
    CHECK_CONTAINS(result.err, "twice.txt:4: Cl-: a text of this record would read back as numbers");
    CHECK(strcmp(run("ls").out, "twice.txt\n") == 0);
}
