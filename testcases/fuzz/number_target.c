/* Numbers are read and written as the C library does in the C locale. */
#include "harness.h"
#include "text/number.h"

#include <math.h>
#include <string.h>

static void check_writers(double value, int digits)
{
    char ours[NUMBER_SIZE], theirs[NUMBER_SIZE];
    supcrtne_number_fixed(ours, value, digits);
    snprintf(theirs, sizeof theirs, "%.*f", digits, value);
    HOLDS(strcmp(ours, theirs) == 0);
    supcrtne_number_scientific(ours, value, digits);
    snprintf(theirs, sizeof theirs, "%.*e", digits, value);
    HOLDS(strcmp(ours, theirs) == 0);
    supcrtne_number_general(ours, value, digits);
    snprintf(theirs, sizeof theirs, "%.*g", digits, value);
    HOLDS(strcmp(ours, theirs) == 0);
    supcrtne_number_shortest(ours, value);
    HOLDS(strtod(ours, NULL) == value);
    supcrtne_number_shift(value, digits - NUMBER_MAX_DECIMALS / 2);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    char *text = fuzz_string(bytes, size);
    double value;
    long whole;
    supcrtne_number_parse_span((const char *)bytes, size, &value);
    if (supcrtne_number_parse_integer(text, -1000, 1000, &whole))
        HOLDS(supcrtne_number_parse(text, &value) && value == (double)whole);
    const char *end = supcrtne_number_scan(text, &value);
    if (end) {
        text[end - text] = '\0';
        char *exponent = strpbrk(text, "dD");
        if (exponent)
            *exponent = 'e';
        HOLDS(isfinite(value) && value == strtod(text, NULL));
        check_writers(value, bytes[size - 1] % (NUMBER_MAX_DECIMALS + 1));
    }
    free(text);
    return 0;
}
