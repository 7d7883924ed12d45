/* The numbers in a table's columns. */
#ifndef REACTION_API_TABLE_COLUMNS_H
#define REACTION_API_TABLE_COLUMNS_H

#include "reaction/api/table_handle.h"

bool supcrtne_table_has_column(const supcrtne_table *table, int column);

/* Stores column k of the table's present row at out[k * stride]. The table has all the columns. */
void supcrtne_table_store_row(const supcrtne_table *table, const reaction_row *row, size_t n_columns,
                              const int *columns, double *out, size_t stride);

#endif
