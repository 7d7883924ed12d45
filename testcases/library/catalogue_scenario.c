/* The catalogue, and databases of several files. */
#include "library/scenario.h"

#include <string.h>

SCENARIO(catalogue)
{
    EXPECT_TEXT(supcrtne_catalogue_name(0), "starter");
    EXPECT(!supcrtne_catalogue_name(-1) && !supcrtne_catalogue_name(1000));
    EXPECT_TEXT(supcrtne_catalogue_text("OBIGT", "name"), "obigt");
    EXPECT_TEXT(supcrtne_catalogue_text("obigt", "licence"), "GPL");
    EXPECT(!supcrtne_catalogue_text(NULL, "licence") && !supcrtne_catalogue_text("obigt", NULL) &&
           !supcrtne_catalogue_text("obigt", "none"));
    TEXT_STEP("/original.slop16.dat", supcrtne_catalogue_file, "slop16", 0, "url");
    EXPECT(supcrtne_catalogue_file("slop16", 1, "url", 0, NULL) == 0 &&
           supcrtne_catalogue_file("slop16", 0, NULL, 0, NULL) == 0);
    EXPECT(supcrtne_catalogue_size("slop16", 0) > 0 && supcrtne_catalogue_size("slop16", -1) == 0);
    REFUSED(SUPCRTNE_BAD_DATABASE, supcrtne_catalogue_check("slop16", 0, "other", 5, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_catalogue_check("slop16", 1, "other", 5, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_catalogue_check("slop16", 0, NULL, 5, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_catalogue_check(NULL, 0, "other", 5, ERROR));

    supcrtne_db *db = NULL;
    STEP(SUPCRTNE_CANNOT_READ, supcrtne_catalogue_open(NULL, "slop16", "/nonexistent", 0, &db, ERROR),
         HANDLE(db));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_catalogue_open(NULL, "slop16", NULL, 0, &db, ERROR), HANDLE(db));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_catalogue_open(NULL, "slop17", ".", 0, &db, ERROR), HANDLE(db));
    STEP(SUPCRTNE_OK, supcrtne_catalogue_open(NULL, "starter", NULL, 0, &db, ERROR), HANDLE(db));
    EXPECT(supcrtne_species_count(db) == supcrtne_species_count(STARTER) && !supcrtne_db_file(db, 0));
    supcrtne_db_free(db);
}

SCENARIO(several_files)
{
    const char *argon =
        "supcrtne species table, format 1\ngas Ar,g Ar\nG=0 H=0 S=37.008 V=0 a=4.968 b=0 c=0 Tmax=3000\n";
    const char *paths[] = {"a.dat", "b.dat"}, *no_paths[] = {"a.dat", NULL};
    const void *bytes[] = {argon, argon};
    const size_t sizes[] = {strlen(argon), strlen(argon)};
    supcrtne_db *pair = NULL, *db = NULL;
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_db_read_files(NULL, "pair", 0, paths, bytes, sizes, 0, &pair, ERROR),
         HANDLE(pair));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_db_read_files(NULL, "pair", 2, no_paths, bytes, sizes, 0, &pair, ERROR),
         HANDLE(pair));
    STEP(SUPCRTNE_OK, supcrtne_db_read_files(NULL, "pair", 2, paths, bytes, sizes, 0, &pair, ERROR),
         HANDLE(pair));
    STEP(SUPCRTNE_OK, supcrtne_db_read(pair, "c.dat", argon, sizes[0], 0, &db, ERROR), HANDLE(db));
    supcrtne_db_free(pair);
    EXPECT_TEXT(supcrtne_db_name(db), "pair + c.dat");
    EXPECT_TEXT(supcrtne_db_file(db, 1), "b.dat");
    EXPECT_TEXT(supcrtne_db_file(db, 2), "c.dat");
    EXPECT(!supcrtne_db_file(db, 3) && !supcrtne_db_file(db, -1) && !supcrtne_db_file(NULL, 0));
    supcrtne_db_free(db);
}
