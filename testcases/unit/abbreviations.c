/* A new flag never changes what an abbreviation means. */
#include "cli/common/flags.h"
#include "support/test.h"

#include <string.h>

static const char *meaning(const char *subcommand, const char *word)
{
    static const flag later[] = {
        {"temperature", 'T', "X", "", false}, {"tempo", 0, "X", "", false}, {"enthalpy", 0, "X", "", false},
        {"entropy", 0, "X", "", false},       {"sc", 0, "X", "", false},    {0}};
    const command grown = {.name = subcommand, .flags = later, .common = COMMON_MODELS};
    failure why;
    const flag *found = abbreviation_resolve("h2o95", &grown, word, strlen(word), &why);
    return found ? found->name : test_format("%s", why.cause);
}

TEST(abbreviations, released_ones_outlast_new_flags)
{
    static const char *const cases[][2] = {
        {"temp", "temperature"},
        {"e", "eos"},
        {"sc", "scale"},
        {"tempo", "tempo"},
        {"enth", "unknown option \"--enth\"; write --enthalpy in full"},
        {"ent", "--ent is ambiguous; write one of --enthalpy, --entropy"},
        {"d", "--d is ambiguous; write one of --dielectric, --dew-spreadsheet"},
        {"", "unknown option \"--\""},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const char *found = meaning("state", cases[i][0]);
        CHECK_THAT(strcmp(found, cases[i][1]) == 0, "--%s: %s", cases[i][0], found);
    }
    CHECK_CONTAINS(meaning("later", "wat"), "in full");
}
