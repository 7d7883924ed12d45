/* Typeset blanks, dashes and full-width characters, as they come from papers and word processors, in ASCII.
 */
#include "text/text.h"

#include <string.h>

/* Ranges of Unicode, and what each character in one becomes. '\0' drops it. */
static const struct {
    uint32_t first, last;
    char plain;
} typeset[] = {
    {0x00A0, 0x00A0, ' '},  {0x00AD, 0x00AD, '\0'}, {0x02D7, 0x02D7, '-'},  {0x2000, 0x200A, ' '},
    {0x200B, 0x200F, '\0'}, {0x2010, 0x2015, '-'},  {0x2018, 0x2019, '\''}, {0x2028, 0x2029, ' '},
    {0x202F, 0x202F, ' '},  {0x2044, 0x2044, '/'},  {0x205F, 0x205F, ' '},  {0x2060, 0x2063, '\0'},
    {0x2212, 0x2212, '-'},  {0x2215, 0x2215, '/'},  {0x3000, 0x3000, ' '},  {0xFE00, 0xFE0F, '\0'},
    {0xFE62, 0xFE62, '+'},  {0xFE63, 0xFE63, '-'},  {0xFEFF, 0xFEFF, '\0'},
};

enum {
    FULL_WIDTH_FIRST = 0xFF01,
    FULL_WIDTH_LAST = 0xFF5E
};

static bool find_plain(uint32_t code, char *plain)
{
    if (code >= FULL_WIDTH_FIRST && code <= FULL_WIDTH_LAST) {
        *plain = (char)(code - FULL_WIDTH_FIRST + '!');
        return true;
    }
    for (size_t i = 0; i < sizeof typeset / sizeof typeset[0] && code >= typeset[i].first; i++)
        if (code <= typeset[i].last) {
            *plain = typeset[i].plain;
            return true;
        }
    return false;
}

char *supcrtne_text_make_plain(char *text)
{
    char *to = text;
    for (const char *at = text, *end = at + strlen(at); at < end;) {
        uint32_t code = 0;
        size_t length = supcrtne_text_character(at, (size_t)(end - at), &code);
        char plain;
        if (length > 1 && find_plain(code, &plain)) {
            at += length;
            if (plain)
                *to++ = plain;
        } else {
            *to++ = *at++;
        }
    }
    *to = '\0';
    return text;
}
