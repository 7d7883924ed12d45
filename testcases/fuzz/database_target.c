/* Databases of every form. One that loads is written out, and must load again with as many species. */
#include "harness.h"
#include "reaction/export/convert.h"
#include "reaction/files/database_read.h"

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

static void write_and_read(const database *db, const convert_target *target)
{
    failure why = {0};
    sink out = {0}, report = {0};
    if (fuzz_accepted(supcrtne_convert(target, db, 1, &out, &report, &why), &why)) {
        database *again = read_bytes(out.bytes, out.size);
        HOLDS(again);
        if (target == &supcrtne_convert_slop && report.size == 0)
            HOLDS(supcrtne_database_is_usable(again, &why) &&
                  supcrtne_database_size(again) == supcrtne_database_size(db));
        supcrtne_database_free(again);
    }
    free(out.bytes);
    free(report.bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    failure why;
    database *db = read_bytes(bytes, size);
    if (!db)
        return 0;
    for (size_t i = 0; i < supcrtne_database_size(db); i++)
        HOLDS(supcrtne_database_find(db, supcrtne_database_species(db, i)->name));
    if (supcrtne_database_is_usable(db, &why)) {
        write_and_read(db, &supcrtne_convert_slop);
        write_and_read(db, &supcrtne_convert_obigt);
    }
    supcrtne_database_free(db);
    return 0;
}
