/* Classes and cases of ASCII characters. Those of <ctype.h> follow the host's locale: in Turkish, the capital
 * of i is not I. */
#ifndef TEXT_ASCII_H
#define TEXT_ASCII_H

#include <stdbool.h>
#include <stddef.h>

static inline bool ascii_is_upper(int c)
{
    return c >= 'A' && c <= 'Z';
}

static inline bool ascii_is_lower(int c)
{
    return c >= 'a' && c <= 'z';
}

static inline bool ascii_is_digit(int c)
{
    return c >= '0' && c <= '9';
}

static inline bool ascii_is_letter(int c)
{
    return ascii_is_upper(c) || ascii_is_lower(c);
}

static inline bool ascii_is_letter_or_digit(int c)
{
    return ascii_is_letter(c) || ascii_is_digit(c);
}

static inline bool ascii_is_blank(int c)
{
    return c == ' ' || c == '\t';
}

/* A blank, a tab, or one of \n, \v, \f and \r. */
static inline bool ascii_is_space(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline int ascii_lower(int c)
{
    return ascii_is_upper(c) ? c - 'A' + 'a' : c;
}

static inline int ascii_upper(int c)
{
    return ascii_is_lower(c) ? c - 'a' + 'A' : c;
}

/* As strncmp and strcmp, with capitals taken as small letters. */
static inline int ascii_compare_span(const char *a, const char *b, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        int difference = ascii_lower((unsigned char)a[i]) - ascii_lower((unsigned char)b[i]);
        if (difference || !a[i])
            return difference;
    }
    return 0;
}

static inline int ascii_compare(const char *a, const char *b)
{
    return ascii_compare_span(a, b, (size_t)-1);
}

#endif
