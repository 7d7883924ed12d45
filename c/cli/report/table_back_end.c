/* A table's pending text, which each of its forms adds to. */
#include "cli/report/table_back_end.h"
#include "text/text.h"

#include <string.h>

/* Printable ASCII that no format escapes. A run of it goes out with the character before it. */
static bool is_plain(unsigned char byte)
{
    return byte >= ' ' && byte < 0x7F && byte != '"' && byte != '\\';
}

size_t table_put_character(table_writer *table, const char *text)
{
    uint32_t code = (unsigned char)*text;
    size_t length = 1;
    if (code >= 0x80) {
        const char *end = memchr(text, '\0', 4);
        length = supcrtne_text_character(text, end ? (size_t)(end - text) : 4, &code);
    }
    if (length && code >= ' ' && (code < 0x7F || code >= 0xA0)) {
        while (is_plain((unsigned char)text[length]))
            length++;
        memcpy(table_room(table, length), text, length);
        table->n_pending += length;
    } else {
        table_put(table, length ? " " : "\xEF\xBF\xBD");
    }
    return length ? length : 1;
}
