/* The table of samples that --from names. */
#ifndef CLI_COMMON_SAMPLES_H
#define CLI_COMMON_SAMPLES_H

#include "cli/common/csv.h"

/* Reads it, and says on standard error what was inferred or not used. After a failure *table is empty. */
bool samples_read(const char *path, const csv_query *query, csv_table *table, failure *why);

#endif
