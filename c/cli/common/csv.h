/* Named columns from a CSV file as spreadsheets save it: commas, semicolons, tabs or blanks, decimal commas,
 * quotes, a title above the header, any letter case, extra columns, empty rows, # comments. Nothing here
 * opens a file or prints: see sheet.h. */
#ifndef CLI_COMMON_CSV_H
#define CLI_COMMON_CSV_H

#include "cli/common/csv_query.h"
#include "cli/common/csv_table.h"
#include "text/text_stream.h"

typedef struct csv_reader csv_reader;

/* Goes through the whole source once, and describes it in a table that has no rows yet. The header is the
 * line that names the most requested columns; the caller checks which are present. It fails if there is no
 * header or no row, or on a cell that is not a number. A row headed Total or Sum is left out.
 *
 * With carry, every column but those read with a unit is kept as text too. Without it, or with no such
 * column, rows with every requested cell empty are left out. Either way, close the reader and free the table.
 */
bool csv_open(const byte_source *from, const csv_query *query, bool carry, csv_reader **reader,
              csv_table *table, failure *why);
void csv_close(csv_reader *reader);
void csv_free(csv_table *table);

size_t csv_count(const csv_reader *reader);

/* Replaces the table's rows by the next ones: at most max_rows, fewer if they are long, and none at the end.
 */
bool csv_next(csv_reader *reader, size_t max_rows, csv_table *table, failure *why);
bool csv_rewind(csv_reader *reader, failure *why);

#endif
