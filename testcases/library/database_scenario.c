/* Databases in each form, their audit and their species. */
#include "library/scenario.h"
#include "support/databases.h"

#include <math.h>
#include <string.h>

#define SEQUENTIAL PLAIN_MINERALS MINERAL("VATERITE") MINERAL("CALCITE") MINERAL("CALCITE") SOLUTES SOLUTE

SCENARIO(databases)
{
    const char *sound = SEQUENTIAL, *cut = SEQUENTIAL SOLUTE_TEXT SOLUTE_STATE;
    supcrtne_db *db = NULL, *layered = NULL, *audited = NULL;
    STEP(SUPCRTNE_OK, supcrtne_db_open(NULL, s->shared.starter_path, 0, &db, ERROR), HANDLE(db));
    EXPECT(supcrtne_species_count(db) == supcrtne_species_count(STARTER));
    STEP(SUPCRTNE_OK, supcrtne_db_read(STARTER, "own.dat", sound, strlen(sound), 0, &layered, ERROR),
         HANDLE(layered));
    EXPECT(supcrtne_species_count(layered) == supcrtne_species_count(STARTER) + 2);
    STEP(SUPCRTNE_OK,
         supcrtne_db_read(NULL, "cut.dat", cut, strlen(cut), SUPCRTNE_FOR_AUDIT, &audited, ERROR),
         HANDLE(audited));

    EXPECT_TEXT(supcrtne_db_name(layered), " + own.dat");
    TEXT_STEP("mineral", supcrtne_db_summary, audited);
    TEXT_STEP("", supcrtne_db_summary, NULL);
    EXPECT(!supcrtne_db_name(NULL));

    supcrtne_finding findings[16];
    size_t n = supcrtne_db_audit(audited, 16, findings);
    EXPECT(n > 0 && n <= 16 && supcrtne_db_audit(audited, 0, NULL) == n);
    for (size_t i = 0; i < n && i < 16; i++)
        EXPECT_TEXT(findings[i].text, "");
    EXPECT(supcrtne_db_audit(NULL, 16, findings) == 0);

    STEP(SUPCRTNE_CANNOT_READ, supcrtne_db_open(NULL, "/no/such/file", 0, &db, ERROR), HANDLE(db));
    STEP(SUPCRTNE_CANNOT_READ, supcrtne_db_open(NULL, "/", 0, &db, ERROR), HANDLE(db));
    STEP(SUPCRTNE_BAD_DATABASE, supcrtne_db_read(NULL, "cut.dat", cut, strlen(cut), 0, &db, ERROR),
         HANDLE(db));
    STEP(SUPCRTNE_BAD_DATABASE, supcrtne_db_read(NULL, "empty", "", 0, 0, &db, ERROR), HANDLE(db));
    STEP(SUPCRTNE_BAD_DATABASE, supcrtne_db_read(NULL, "wide", "\377\376a\0\n\0", 6, 0, &db, ERROR),
         HANDLE(db));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_db_read(NULL, "none", NULL, 5, 0, &db, ERROR), HANDLE(db));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_db_open(NULL, NULL, 1 << 20, &db, ERROR), HANDLE(db));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_db_open(NULL, NULL, 0, NULL, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_db_read(NULL, "own.dat", sound, strlen(sound), 0, NULL, ERROR));
    supcrtne_db_free(db);
    supcrtne_db_free(layered);
    supcrtne_db_free(audited);
    supcrtne_db_free(NULL);
}

SCENARIO(species_lists)
{
    int ids[4] = {0};
    size_t n = 0;
#define FIND(status, ...) STEP(status, supcrtne_species_find_list(__VA_ARGS__, ERROR), OUTPUT(ids), OUTPUT(n))
#define SELECT(status, ...) STEP(status, supcrtne_species_select(__VA_ARGS__, ERROR), OUTPUT(ids), OUTPUT(n))
    FIND(SUPCRTNE_OK, STARTER, "Al+3,SiO2,aq quartz pyrite", 4, ids, &n);
    FIND(SUPCRTNE_NO_SUCH_SPECIES, STARTER, "H+ quarz", 4, ids, &n);
    FIND(SUPCRTNE_BAD_INPUT, NULL, "H+", 4, ids, &n);
    FIND(SUPCRTNE_BAD_INPUT, STARTER, NULL, 4, ids, &n);
    FIND(SUPCRTNE_BAD_INPUT, STARTER, "H+", 4, NULL, &n);
    FIND(SUPCRTNE_BAD_INPUT, STARTER, "H+", 4, ids, NULL);
    EXPECT(n == 4);
    SELECT(SUPCRTNE_BAD_INPUT, NULL, "kind", "gas", &n, ids);
    SELECT(SUPCRTNE_BAD_INPUT, STARTER, NULL, "gas", &n, ids);
    SELECT(SUPCRTNE_BAD_INPUT, STARTER, "kind", NULL, &n, ids);
    SELECT(SUPCRTNE_BAD_INPUT, STARTER, "kind", "gas", NULL, ids);
    SELECT(SUPCRTNE_BAD_INPUT, STARTER, "kind", "gas", &n, NULL);
    SELECT(SUPCRTNE_NO_SUCH_SPECIES, STARTER, "kind", "gas", &n, ((int[]){1, 2, 3, -1}));
    SELECT(SUPCRTNE_BAD_INPUT, STARTER, "colour", "blue", &n, ids);
    SELECT(SUPCRTNE_OK, STARTER, "pattern", "*i*", &n, ids);
    SELECT(SUPCRTNE_OK, STARTER, "element", "Si", &n, ids);
    SELECT(SUPCRTNE_OK, STARTER, "kind", "mineral", &n, ids);
    EXPECT(n == 1);
    EXPECT_TEXT(supcrtne_species_text(STARTER, ids[0], "name"), "QUARTZ");
}

SCENARIO(species)
{
    int id = -1, n = supcrtne_species_count(STARTER);
    STEP(SUPCRTNE_OK, supcrtne_species_find(STARTER, "SIO2(AQ)", &id, ERROR), OUTPUT(id));
    STEP(SUPCRTNE_OK, supcrtne_species_find(STARTER, "calcite", &id, ERROR), OUTPUT(id));
    EXPECT_TEXT(supcrtne_species_text(STARTER, id, "formula"), "CaCO3");
    EXPECT_TEXT(supcrtne_species_text(STARTER, id, "kind"), "mineral");
    EXPECT(supcrtne_species_number(STARTER, id, "n_O") == 3);

    STEP(SUPCRTNE_NO_SUCH_SPECIES, supcrtne_species_find(STARTER, "calcit", &id, ERROR), OUTPUT(id));
    STEP(SUPCRTNE_NO_SUCH_SPECIES, supcrtne_species_find(STARTER, "Al2SiO5", &id, ERROR), OUTPUT(id));
    STEP(SUPCRTNE_NO_SUCH_SPECIES, supcrtne_species_find(STARTER, "\377%n", &id, ERROR), OUTPUT(id));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_species_find(NULL, "calcite", &id, ERROR), OUTPUT(id));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_species_find(STARTER, NULL, &id, ERROR), OUTPUT(id));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_species_find(STARTER, "calcite", NULL, ERROR));
    EXPECT(supcrtne_species_count(NULL) == 0);
    EXPECT(!supcrtne_species_text(NULL, 0, "name") && isnan(supcrtne_species_number(NULL, 0, "G")));
    EXPECT(!supcrtne_species_text(STARTER, -1, "name") && isnan(supcrtne_species_number(STARTER, -1, "G")));
    EXPECT(!supcrtne_species_text(STARTER, n, "name") && isnan(supcrtne_species_number(STARTER, n, "G")));
    EXPECT(!supcrtne_species_text(STARTER, id, NULL) && isnan(supcrtne_species_number(STARTER, id, NULL)));
    EXPECT(!supcrtne_species_text(STARTER, id, "") && isnan(supcrtne_species_number(STARTER, id, "n_")));
}
