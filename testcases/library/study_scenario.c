/* Developing a database: each job on a few species, since it is run again for each allocation. */
#include "library/scenario.h"

#include <math.h>
#include <string.h>

static const char small[] =
    "supcrtne species table, format 1\n"
    "aqueous H+ H+\nG=0 H=0 S=0 a1=0 a2=0 a3=0 a4=0 c1=0 c2=0 omega=0\n"
    "aqueous OH- OH-\nG=-37595 H=-54977 S=-2.56 a1=1.25 a2=0.07 a3=1.84 a4=-2.78 c1=4.15 "
    "c2=-10.35 omega=1.72\n"
    "aqueous Li+ Li+\nG=-70000 H=-66620 S=2.7 a1=-0.02 a2=-0.07 a3=11.5 a4=-2.77 c1=19.2 "
    "c2=-0.24 omega=0.48\n"
    "aqueous LiOH,aq LiOH\nG=-108000 H=-121500 S=1.9 a1=2.3 a2=-2.2 a3=6.6 a4=-2.7 c1=9.9 "
    "c2=-1.6 omega=-0.03\n";
static const char data[] = "reaction;T_C;P_bar;property;value;uncertainty;source;remark\n"
                           "H2O = H+ + OH-;100;sat;logK;-12,25;;A\nH2O = H+ + OH-;200;sat;logK;-11,3;0,05;A\n"
                           "H2O = H+ + OH-;300;sat;logK;-11,3;;B\nH2O = H+ + OH-;600;100;logK;-20;;B\n"
                           "Li+ + OH-;25;1;V_cm3/mol;-4,9;;B\n";

static supcrtne_db *open_small(scenario *s)
{
    supcrtne_db *db = NULL;
    EXPECT(supcrtne_db_read(NULL, "small", small, strlen(small), 0, &db, NULL) == SUPCRTNE_OK);
    return db;
}

static supcrtne_study *study_with(scenario *s, const char *key, const char *text)
{
    supcrtne_study *study = NULL;
    STEP(SUPCRTNE_OK, supcrtne_study_new(&study), HANDLE(study));
    EXPECT(!key || supcrtne_study_add(study, key, "given", text, strlen(text), NULL) == SUPCRTNE_OK);
    return study;
}

SCENARIO(score)
{
    supcrtne_db *db = open_small(s);
    supcrtne_study *study = study_with(s, "data", data);
    EXPECT(!supcrtne_study_text(study, "warnings") && !supcrtne_study_table(study, 0));
    DONE(supcrtne_score(NULL, db, study, ERROR));
    supcrtne_db_free(db);
    EXPECT_TEXT(supcrtne_study_text(study, "warnings"), "1 of 5 rows");
    EXPECT_TEXT(supcrtne_study_text(study, "dielectric"), "fernandez97");
    EXPECT_TEXT(supcrtne_study_table(study, 1), "residuals");
    EXPECT_TEXT(supcrtne_study_column(study, "scores", 3), "region");
    EXPECT_TEXT(supcrtne_study_cell(study, "residuals", "note", 3), "thinner than 0.35");
    double values[3] = {0, 0, 7};
    EXPECT(supcrtne_study_numbers(study, "residuals", "uncertainty", 2, values) == 5);
    EXPECT(values[0] == 0.03 && values[1] == 0.05 && values[2] == 7);
    EXPECT(supcrtne_study_numbers(study, "residuals", "note", 1, values) == 5 && isnan(values[0]));
    EXPECT(supcrtne_study_numbers(study, "none", "n", 1, values) == 0 &&
           supcrtne_study_numbers(NULL, NULL, NULL, 0, NULL) == 0);
    EXPECT(!supcrtne_study_cell(study, "residuals", "note", 5) &&
           !supcrtne_study_cell(study, "scores", "n", 0));
    EXPECT(!supcrtne_study_table(study, -1) && !supcrtne_study_column(study, "scores", 99) &&
           !supcrtne_study_text(study, "none"));

    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_study_new(NULL) ? supcrtne_score(NULL, NULL, study, ERROR) : 0);
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_score(NULL, STARTER, NULL, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_study_set(study, "free", NULL, ERROR));
    REFUSED(SUPCRTNE_BAD_OPTIONS, supcrtne_study_set(study, "data", "x", ERROR));
    REFUSED(SUPCRTNE_BAD_OPTIONS, supcrtne_study_add(study, "free", "x", "", 0, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_study_add(study, "data", "x", NULL, 1, ERROR));
    REFUSED(SUPCRTNE_BAD_OPTIONS, supcrtne_refit(NULL, STARTER, study, NULL, ERROR));
    EXPECT_TEXT(supcrtne_study_table(study, 0), "scores");
    DONE(supcrtne_study_add(study, "data", "more", data, strlen(data), ERROR));
    supcrtne_study_free(study);
    supcrtne_study_free(NULL);
}

SCENARIO(fit)
{
    supcrtne_db *db = open_small(s), *made = NULL;
    supcrtne_study *study = study_with(s, "data", data);
    const char *const settings[][2] = {{"solute", "OH-"},    {"free", "c1, omega"}, {"formula", "OH-"},
                                       {"G", "-157.3 kJ"},   {"S", "-10.7J"},       {"V", "-4.2cm3"},
                                       {"Cp", "-137J/mol/K"}};
    DONE(supcrtne_study_set(study, "correlations", "yes", ERROR));
    for (size_t k = 0; k < sizeof settings / sizeof *settings; k++)
        EXPECT(supcrtne_study_set(study, settings[k][0], settings[k][1], NULL) == SUPCRTNE_OK);
    STEP(SUPCRTNE_OK, supcrtne_fit(NULL, db, study, &made, ERROR), HANDLE(made));
    EXPECT_TEXT(supcrtne_study_text(study, "database"), "*** dielectric: jn91");
    EXPECT_TEXT(supcrtne_db_dielectric(made), "jn91");
    EXPECT(!*supcrtne_db_dielectric(db) && !*supcrtne_db_dielectric(NULL));
    EXPECT(supcrtne_species_count(made) == supcrtne_species_count(db));
    supcrtne_study_free(study);
    supcrtne_db_free(db);
    supcrtne_db_free(made);
}

SCENARIO(refit)
{
    supcrtne_db *db = open_small(s), *made = NULL;
    supcrtne_study *study = study_with(s, NULL, NULL);
    STEP(SUPCRTNE_OK, supcrtne_refit(NULL, db, study, &made, ERROR), HANDLE(made));
    EXPECT_TEXT(supcrtne_study_text(study, "database"), "Region 350");
    EXPECT_TEXT(supcrtne_db_dielectric(made), "fernandez97");
    supcrtne_study_free(study);
    supcrtne_db_free(db);
    supcrtne_db_free(made);
}

SCENARIO(revise)
{
    supcrtne_db *db = open_small(s), *made = NULL;
    supcrtne_study *study = study_with(s, "values", "species,G_kJ/mol\nLi+,-292.9\n");
    const char keep[] = "OH- + H+ = H2O\n";
    EXPECT(supcrtne_study_add(study, "keep", "keep", keep, strlen(keep), NULL) == SUPCRTNE_OK);
    DONE(supcrtne_study_set(study, "basis", "Li+", ERROR));
    STEP(SUPCRTNE_OK, supcrtne_revise(NULL, db, study, &made, ERROR), HANDLE(made));
    EXPECT_TEXT(supcrtne_study_cell(study, "moved", "species", 1), "LiOH,aq");
    EXPECT_TEXT(supcrtne_db_name(made), "revise of small");
    supcrtne_study_free(study);
    supcrtne_db_free(db);
    supcrtne_db_free(made);
}
