/* Databases of every form. One that loads is written out, and must load again with as many species. */
#include "harness.h"
#include "reaction/files/database_read.h"
#include "reaction/files/database_write.h"

static bool is_usable(const database *db)
{
    for (size_t i = 0; i < supcrtne_database_finding_count(db); i++)
        if (supcrtne_database_finding(db, i)->level == FINDING_ERROR)
            return false;
    return true;
}

static void write_and_read(const database *db)
{
    failure why = {0};
    if (!fuzz_accepted(supcrtne_database_can_write(db, &why), &why))
        return;
    sink out = {0};
    supcrtne_database_write(&out, db, 1);
    const char *path = fuzz_file((const uint8_t *)out.bytes, out.size);
    free(out.bytes);
    database *again = supcrtne_database_load(&path, 1, &why);
    HOLDS(again && supcrtne_database_size(again) == supcrtne_database_size(db));
    supcrtne_database_free(again);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const char *path = fuzz_file(bytes, size);
    failure why = {0};
    database *db = supcrtne_database_load_for_audit(&path, 1, &why);
    if (!fuzz_accepted(db, &why))
        return 0;
    for (size_t i = 0; i < supcrtne_database_size(db); i++)
        HOLDS(supcrtne_database_find(db, supcrtne_database_species(db, i)->name));
    if (is_usable(db))
        write_and_read(db);
    supcrtne_database_free(db);
    return 0;
}
