/* Decimals long enough to hold any double exactly. They settle what the quick arithmetic of decimal.c cannot.
 * The C library could too, but it follows the host's locale. */
#ifndef TEXT_LONG_DECIMAL_H
#define TEXT_LONG_DECIMAL_H

#include <stdint.h>
#include <string.h>

/* No double, and no tie between two, has as many significant digits as this. */
enum {
    LONG_DECIMAL_DIGITS = 770
};

/* A whole number times 10^exponent. Zero has no digits. */
typedef struct {
    char digits[LONG_DECIMAL_DIGITS]; /* values from 0 to 9; the first is not 0 */
    int n;
    long exponent;
} long_decimal;

static inline uint64_t bits_of(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

/* The power of ten of the first digit; 0 for zero. */
static inline long long_decimal_leading(const long_decimal *number)
{
    return number->n ? number->exponent + number->n - 1 : 0;
}

/* The digit that multiplies 10^power. */
static inline int long_decimal_digit(const long_decimal *number, long power)
{
    long index = long_decimal_leading(number) - power;
    return index >= 0 && index < number->n ? number->digits[index] : 0;
}

void supcrtne_long_decimal_of_whole(uint64_t whole, long exponent, long_decimal *number);

/* The exact value of a finite x, without its sign. */
void supcrtne_long_decimal_of_double(double x, long_decimal *number);

/* To a multiple of 10^power. A tie goes to the even one. */
void supcrtne_long_decimal_round(long_decimal *number, long power);

/* The nearest double to a number that is not zero, found by steps from a guess that is a few doubles off. */
double supcrtne_long_decimal_nearest(const long_decimal *number, double guess);

#endif
