/* Characters and columns of a text in UTF-8. */
#ifndef TEXT_UTF8_H
#define TEXT_UTF8_H

#include <stddef.h>
#include <stdint.h>

/* The number of characters, and where character number column (from 0) starts, or else the end. */
size_t supcrtne_text_width(const char *text);
const char *supcrtne_text_column(const char *text, size_t column);

/* The length in bytes of the UTF-8 character at text, of which size bytes may be read; 0 if it is invalid. */
size_t supcrtne_text_character(const char *text, size_t size, uint32_t *code);

#endif
