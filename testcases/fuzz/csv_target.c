/* CSV files, with a column of every kind. */
#include "../support/csv_in_memory.h"
#include "harness.h"

#include <math.h>

static const csv_request requests[] = {{.names = "id|name", .kind = CSV_WORDS},
                                       {.names = "x", .kind = CSV_NUMBER},
                                       {.names = "T|temperature", .kind = CSV_TEMPERATURE, .described = true},
                                       {.names = "P|pressure", .kind = CSV_PRESSURE, .described = true},
                                       {.names = "rho|density", .kind = CSV_DENSITY}};
enum {
    N_REQUESTS = sizeof requests / sizeof requests[0]
};

static void check_table(const csv_table *table, const text_file *file)
{
    HOLDS(table->n_rows > 0 && table->n_columns == N_REQUESTS);
    for (size_t row = 0; row < table->n_rows; row++) {
        HOLDS(table->lines[row] >= 1 && table->lines[row] <= file->n_lines);
        for (const csv_column *column = table->columns; column < table->columns + N_REQUESTS; column++)
            HOLDS(!column->present || (column->words ? !!column->words[row] : !isinf(column->values[row])));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    text_file file;
    if (!fuzz_text(bytes, size, &file))
        return 0;
    csv_table table;
    failure why = {0};
    const csv_query query = {.requests = requests, .n = N_REQUESTS, .enough = size % 2 ? 0 : 4};
    bool done = csv_parse("fuzz", bytes, size, &query, &table, &why);
    if (fuzz_accepted(done, &why))
        check_table(&table, &file);
    csv_free(&table);
    supcrtne_text_file_free(&file);
    return 0;
}
