/* CSV files, with a column of every kind. */
#include "cli/common/csv.h"
#include "harness.h"

#include <math.h>

static const csv_request requests[] = {{"id|name", CSV_WORDS, false},
                                       {"x", CSV_NUMBER, false},
                                       {"T|temperature", CSV_TEMPERATURE, true},
                                       {"P|pressure", CSV_PRESSURE, true},
                                       {"rho|density", CSV_DENSITY, false}};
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
    const csv_query query = {requests, N_REQUESTS, size % 2 ? 0 : 2};
    bool done = csv_parse(&file, &query, &table, &why);
    if (fuzz_accepted(done, &why))
        check_table(&table, &file);
    csv_free(&table);
    supcrtne_text_file_free(&file);
    return 0;
}
