/* Numbers to and from text, whatever the locale. */
#ifndef TEXT_NUMBER_H
#define TEXT_NUMBER_H

#include <stdbool.h>
#include <stddef.h>

/* Reads the number that starts at text, correctly rounded: 300, -.5, +1.e3, 1.5D-03. Returns where it ends,
 * or NULL if there is none or it overflows. White space, "nan", "inf" and hexadecimal are not numbers. */
const char *supcrtne_number_scan(const char *text, double *value);

/* A quicker one for a number with a point, 15 digits at most and no plus sign. It stops before an exponent.
 */
const char *supcrtne_number_scan_plain(const char *text, double *value);

/* As supcrtne_number_scan for a whole text, or its first length bytes, with white space allowed around the
 * number. */
bool supcrtne_number_parse(const char *text, double *value);
bool supcrtne_number_parse_span(const char *text, size_t length, double *value);

/* A whole number within the bounds; "3." and "3.0" count. */
bool supcrtne_number_parse_integer(const char *text, long low, long high, long *value);

/* Each writer below needs a buffer of NUMBER_SIZE bytes, ends the text with a NUL and returns its length.
 * What is not finite is "nan", "inf" or "-inf". */
enum {
    NUMBER_MAX_DECIMALS = 30,
    NUMBER_SIZE = 352
};

/* As printf's "%.*f", "%.*e" and "%.*g". */
size_t supcrtne_number_fixed(char *buffer, double value, int decimals);
size_t supcrtne_number_scientific(char *buffer, double value, int decimals);
size_t supcrtne_number_general(char *buffer, double value, int digits);

/* The fewest digits that read back as the same double: 0.1, 300, 1.5e-07. */
size_t supcrtne_number_shortest(char *buffer, double value);

/* value times 10^power, by moving the point of its shortest form: 1.1 and 2 give 110, not 110.00000000000001.
 */
double supcrtne_number_shift(double value, int power);

/* Drops the rounding errors of a change of unit, so that a number gets back the digits that it was typed
 * with. */
double supcrtne_number_to_14_digits(double x);

/* start + count * step, in decimal where start and step have few digits: 0.1 + 2 * 0.1 is 0.3. */
double supcrtne_number_step(double start, double step, double count);

#endif
