/* The columns that a subcommand looks for in a CSV file. */
#ifndef CLI_COMMON_CSV_QUERY_H
#define CLI_COMMON_CSV_QUERY_H

#include "cli/common/units.h"

#include <stddef.h>

typedef enum {
    CSV_TEMPERATURE = QUANTITY_TEMPERATURE, /* these three need a unit in the header: T_K, T (C), P/bar */
    CSV_PRESSURE = QUANTITY_PRESSURE,
    CSV_DENSITY = QUANTITY_DENSITY,
    CSV_NUMBER = 100, /* any other quantity is a kind too */
    CSV_WORDS
} csv_kind;

typedef struct {
    const char *names; /* without the unit, and with | between alternatives: "T|temp|temperature" */
    csv_kind kind;
    bool described; /* a longer heading that holds a name will do: "Reservoir temperature (C)" */
    bool lenient;   /* a heading with no known unit is another column, and text in a CSV_NUMBER is NaN */
    bool shown;     /* the output has a column of its own for it, so it is not carried */
} csv_request;

typedef struct {
    const csv_request *requests;
    size_t n;
    size_t enough; /* once that many requests are found, the later ones are not read; 0 for no end */
    const char *number_prefix; /* each column whose heading starts so is read as a CSV_NUMBER too; or NULL */
} csv_query;

/* clang-format off */
#define CSV_REQUEST_T {.names = "T|temp|temperature|Tsat|temperatures", .kind = CSV_TEMPERATURE, .described = true}
#define CSV_REQUEST_P {.names = "P|press|pressure|Psat|pres|pressures", .kind = CSV_PRESSURE, .described = true}
/* clang-format on */

#endif
