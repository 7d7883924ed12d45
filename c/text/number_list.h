/* Many numbers in their shortest form, as the cells of a table need them. */
#ifndef TEXT_NUMBER_LIST_H
#define TEXT_NUMBER_LIST_H

#include "text/number.h"

enum {
    NUMBER_LIST_MOST = 16,
    NUMBER_LIST_SIZE = NUMBER_LIST_MOST * 32 + NUMBER_SIZE
};

/* Writes up to NUMBER_LIST_MOST values as supcrtne_number_shortest does, but several times as fast, with
 * commas between them and nothing for a NaN. The buffer has NUMBER_LIST_SIZE bytes. Returns the length; there
 * is no NUL. */
size_t supcrtne_number_list(char *buffer, size_t n, const double *values);

#endif
