/* Databases that a test writes out as text. */
#include "support/database_texts.h"

#include "support/command.h"
#include "support/databases.h"
#include "support/test.h"

#include <string.h>

database *load_bytes(const void *bytes, size_t size, failure *why)
{
    const char *path = scratch_write_bytes("own.dat", bytes, size);
    *why = (failure){0};
    return test_database_load(&path, 1, why);
}

database *load_text(const char *text)
{
    failure why;
    database *db = load_bytes(text, strlen(text), &why);
    CHECK_THAT(db != NULL, "%s: %s", why.place, why.cause);
    return db;
}

species record_of(const database *db, const char *name)
{
    const species *s = db ? supcrtne_database_find(db, name) : NULL;
    CHECK_THAT(s != NULL, "no species %s", name);
    return s ? *s : (species){.name = "", .formula = ""};
}

int worst_finding(const database *db, const char *topic)
{
    int worst = -1;
    for (size_t i = 0; db && i < supcrtne_database_finding_count(db); i++) {
        const finding *found = supcrtne_database_finding(db, i);
        if (strcmp(found->topic, topic) == 0 && (int)found->level > worst)
            worst = (int)found->level;
    }
    return worst;
}

const char *direct_access(int length, const char *lines, const char *line_end)
{
    const char *text = "";
    for (const char *end; (end = strchr(lines, '\n')); lines = end + 1)
        text = test_format("%s%-*.*s%s", text, length, (int)(end - lines), lines, line_end);
    return text;
}
