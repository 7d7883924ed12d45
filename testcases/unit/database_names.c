/* Looking up elements, and names among very many of one stem. */
#include "reaction/files/database_read.h"
#include "support/database_texts.h"
#include "support/test.h"
#include "text/sink.h"

#include <string.h>

TEST(database_names, every_element_is_found_by_its_symbol)
{
    for (int element = 1; element < ELEMENT_END; element++) {
        const char *symbol = supcrtne_element_symbol(element);
        CHECK_THAT(supcrtne_element_find(symbol, strlen(symbol)) == element, "%s", symbol);
    }
    CHECK(!supcrtne_element_find("A", 1) && !supcrtne_element_find("Qa", 2) &&
          !supcrtne_element_find("h", 1));
}

enum {
    N_ADDED = 1 /* H+, which a CSV database gets if it has none */
};

/* The bits of the number say which letters are capitals. */
static const char *name_of(int number)
{
    char *name = test_format("abcdefghijklmn");
    for (int i = 0; name[i]; i++)
        name[i] = (char)(number >> i & 1 ? name[i] - 'a' + 'A' : name[i]);
    return name;
}

/* Each G is the number of its name, plus the offset. */
static const char *minerals(int first, int end, int offset)
{
    sink text = {0};
    supcrtne_sink_text(&text, "name,formula,state,model,E_units,G,H,S,Cp,V,a1,a2,a3,a4,c1,c2,omega,z\n");
    for (int i = first; i < end; i++)
        supcrtne_sink_print(&text, "%s,C,cr,CGL,J,%d,NA,5,9,5,9,0,0,0,0,0,0,900\n", name_of(i), i + offset);
    return test_keep(supcrtne_sink_take(&text));
}

static database *lay_over(const database *base, const char *text)
{
    failure why;
    database *db = supcrtne_database_new(base);
    CHECK(supcrtne_database_read(db, "more.csv", text, strlen(text), &why));
    return db;
}

TEST(database_names, those_that_differ_only_in_case_stay_apart)
{
    database *base = load_text(minerals(0, 6000, 0)), *both = lay_over(base, minerals(3000, 9000, 100000));
    CHECK(supcrtne_database_size(base) == 6000 + N_ADDED && supcrtne_database_size(both) == 9000 + N_ADDED);
    for (int i = 0; i < 9000; i++)
        if (!CHECK(record_of(both, name_of(i)).G == (i < 3000 ? i : i + 100000)))
            break;
    CHECK(!supcrtne_database_find(base, name_of(6000)));
    supcrtne_database_free(both);
    supcrtne_database_free(base);
}

TEST(database_names, another_spelling_takes_the_place_and_the_name)
{
    database *base = load_text(minerals(0, 1, 0)), *both = lay_over(base, minerals(1, 2, 0));
    CHECK(supcrtne_database_size(both) == 1 + N_ADDED && record_of(both, name_of(1)).G == 1);
    CHECK(!supcrtne_database_find(both, name_of(0)));
    supcrtne_database_free(both);
    supcrtne_database_free(base);
}
