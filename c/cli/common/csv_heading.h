/* Whether one heading names a requested column, and in which unit. */
#ifndef CLI_COMMON_CSV_HEADING_H
#define CLI_COMMON_CSV_HEADING_H

#include "cli/common/csv_query.h"

/* Of several headings, the one with the highest fit is the column. */
typedef enum {
    FIT_NONE,
    FIT_DESCRIBED_NO_UNIT, /* Fluid pressure (mmHg) */
    FIT_DESCRIBED,         /* Fluid pressure (bar) */
    FIT_NAMED_NO_UNIT,     /* P (mmHg), or P */
    FIT_NAMED_CUSTOMARY,   /* P (psi), which gives way to a metric column beside it */
    FIT_NAMED              /* P (bar) */
} heading_fit;

typedef struct {
    heading_fit fit;
    unit given_in;
    bool readable; /* the fit is one with a known unit, or the column needs none */
} heading_match;

heading_match csv_heading_match(const csv_request *request, const char *heading);

/* Whether two described headings differ in their units alone. */
bool csv_headings_alike(quantity kind, const char *first, const char *second);

/* The unit in a cell such as "bar", "(deg C)" or "[kg/m3]". */
unit csv_unit_in(quantity kind, const char *cell);

/* Whether the text has a word, such as mmHg, that is a unit which cannot be read. */
bool csv_has_foreign_unit(const char *text);

static inline bool csv_needs_unit(const csv_request *request)
{
    return request->kind != CSV_NUMBER && request->kind != CSV_WORDS;
}

/* Whether its cells may hold other text than numbers. */
static inline bool csv_is_lenient(const csv_request *request)
{
    return request->kind == CSV_WORDS || (request->kind == CSV_NUMBER && request->lenient);
}

#endif
