/* The first pass over a table. It finds every fault, the decimal mark, the number of rows and the columns to
 * carry. */
#ifndef CLI_COMMON_CSV_SURVEY_H
#define CLI_COMMON_CSV_SURVEY_H

#include "cli/common/csv_rows.h"
#include "cli/common/csv_table.h"

/* Takes rows that have just been opened to their end, and fills the table's remarks and carried columns. */
bool csv_survey(csv_rows *rows, bool carry, csv_table *table, size_t *n_rows, failure *why);

#endif
