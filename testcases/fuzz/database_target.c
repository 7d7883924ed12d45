/* Databases of every form. One that loads is written out, and must load again with as many species. */
#include "formats/database_read.h"
#include "formats/database_write.h"
#include "harness.h"

static bool is_usable(const database *db)
{
    for (size_t i = 0; i < database_finding_count(db); i++)
        if (database_finding(db, i)->level == FINDING_ERROR)
            return false;
    return true;
}

static void write_and_read(const database *db)
{
    failure why = {0};
    if (!fuzz_accepted(database_can_write(db, &why), &why))
        return;
    database_write(fuzz_file_begin(), db, 1);
    const char *path = fuzz_file_end();
    database *again = database_load(&path, 1, &why);
    HOLDS(again && database_size(again) == database_size(db));
    database_free(again);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const char *path = fuzz_file(bytes, size);
    failure why = {0};
    database *db = database_load_for_audit(&path, 1, &why);
    if (!fuzz_accepted(db, &why))
        return 0;
    for (size_t i = 0; i < database_size(db); i++)
        HOLDS(database_find(db, database_species(db, i)->name));
    if (is_usable(db))
        write_and_read(db);
    database_free(db);
    return 0;
}
