/* Between doubles and decimal digits, for the number readers and writers only. */
#ifndef TEXT_DECIMAL_H
#define TEXT_DECIMAL_H

#include "text/long_decimal.h"

#include <stdbool.h>
#include <stdint.h>

/* digits times 10^exponent. */
typedef struct {
    uint64_t digits;
    int exponent;
} decimal;

/* The nearest double. */
double supcrtne_decimal_value(decimal number);
double supcrtne_decimal_long_value(const long_decimal *number);

/* The shortest decimal that reads back as a finite x >= 0. */
decimal supcrtne_decimal_shortest(double x);

/* A finite x > 0 rounded to n significant digits, 1 <= n <= 17; the result has exactly n. */
decimal supcrtne_decimal_significant(double x, int n);

/* x >= 0 times 10^decimals, rounded to a whole number. False if that is too large, or too near a tie to tell.
 */
bool supcrtne_decimal_round(double x, int decimals, uint64_t *rounded);

#endif
