/* Databases of every form. One that loads is written out, and must load again with as many species. */
#include "harness.h"
#include "reaction/files/database_read.h"
#include "reaction/files/database_write.h"

static database *read_bytes(const void *bytes, size_t size)
{
    failure why = {0};
    database *db = supcrtne_database_new(NULL);
    HOLDS(db);
    if (fuzz_accepted(supcrtne_database_read(db, "input", bytes, size, &why), &why))
        return db;
    supcrtne_database_free(db);
    return NULL;
}

static void write_and_read(const database *db)
{
    failure why = {0};
    if (!fuzz_accepted(supcrtne_database_can_write(db, &why), &why))
        return;
    sink out = {0};
    supcrtne_database_write(&out, db, 1);
    database *again = read_bytes(out.bytes, out.size);
    free(out.bytes);
    HOLDS(again && supcrtne_database_is_usable(again, &why) &&
          supcrtne_database_size(again) == supcrtne_database_size(db));
    supcrtne_database_free(again);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    failure why;
    database *db = read_bytes(bytes, size);
    if (!db)
        return 0;
    for (size_t i = 0; i < supcrtne_database_size(db); i++)
        HOLDS(supcrtne_database_find(db, supcrtne_database_species(db, i)->name));
    if (supcrtne_database_is_usable(db, &why))
        write_and_read(db);
    supcrtne_database_free(db);
    return 0;
}
