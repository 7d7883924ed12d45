/* One text in the encodings and line ends that users' files have. The bytes follow the standards' tables. */
#include "cli/system/input.h"
#include "support/test.h"
#include "text/text.h"

#include <string.h>

#define BYTES(text) text, sizeof(text) - 1

TEST(text, every_form_gives_the_same_lines)
{
    const struct {
        const char *bytes;
        size_t size;
    } forms[] = {
        {BYTES("5\xC2\xB0 \xE2\x82\xAC\n\nz\n")},
        {BYTES("\xEF\xBB\xBF"
               "5\xC2\xB0\xC2\xA0\xE2\x82\xAC\r\n\r\nz")},
        {BYTES("5\xB0 \x80\r\rz\r")},
        {BYTES("5\xB0 \x80\r\r\n\r\r\nz\r\n\x1A\0\0")},
        {BYTES("\xFF\xFE"
               "5\0\xB0\0 \0\xAC\x20\r\0\n\0\n\0z\0")},
        {BYTES("\xFE\xFF\0"
               "5\0\xB0\0 \x20\xAC\0\n\0\n\0z")},
        {BYTES("5\0\xB0\0 \0\xAC\x20\n\0\n\0z\0")},
        {BYTES("\0"
               "5\0\xB0\0 \x20\xAC\0\n\0\n\0z")},
    };
    for (size_t i = 0; i < COUNT(forms); i++) {
        test_context("form %zu", i);
        text_file file;
        failure why;
        REQUIRE(supcrtne_text_decode("f", forms[i].bytes, forms[i].size, &file, &why));
        CHECK(file.n_lines == 3 && strcmp(file.lines[0], "5\u00B0 \u20AC") == 0 && !*file.lines[1] &&
              strcmp(file.lines[2], "z") == 0);
        CHECK(supcrtne_text_width(file.lines[0]) == 4 && *supcrtne_text_column(file.lines[0], 2) == ' ');
        supcrtne_text_file_free(&file);
    }
}

TEST(text, a_typeset_minus_is_a_hyphen)
{
    text_file file;
    failure why;
    REQUIRE(supcrtne_text_decode("f", BYTES("\u22121.5E\u22123\u202F\u200Bx"), &file, &why));
    CHECK(strcmp(file.lines[0], "-1.5E-3 x") == 0);
    supcrtne_text_file_free(&file);
    REQUIRE(supcrtne_text_decode("f",
                                 BYTES("\xFF\xFE\x12\x22"
                                       "5\0"),
                                 &file, &why));
    CHECK(strcmp(file.lines[0], "-5") == 0);
    supcrtne_text_file_free(&file);
    char typeset[] = "\u20135\u2009\u00B0C\u200E \uFF08\uFF12\uFF09\xB0";
    CHECK(strcmp(supcrtne_text_make_plain(typeset), "-5 \u00B0C (2)\xB0") == 0);
}

TEST(text, what_is_not_text_is_refused)
{
    text_file file;
    failure why;
    CHECK(supcrtne_text_decode("f", NULL, 0, &file, &why) && file.n_lines == 0);
    supcrtne_text_file_free(&file);
    CHECK(!supcrtne_text_decode("f", BYTES("one\ntwo\0three"), &file, &why));
    CHECK_CONTAINS(why.place, "f:2");
    CHECK(!supcrtne_text_decode("f", BYTES("PK\3\4...."), &file, &why));
    CHECK_CONTAINS(why.cause, "save it as CSV");
    CHECK(!supcrtne_text_decode("f", test_format("%*s", TEXT_MAX_LINE_BYTES + 1, ""), TEXT_MAX_LINE_BYTES + 1,
                                &file, &why));
    CHECK_CONTAINS(why.cause, "longer than the limit");
    CHECK(!input_read_text("/", &file, &why));
    CHECK_CONTAINS(why.cause, "cannot read");
}
