/* CSV files, with a column of every kind. */
#include "formats/csv.h"
#include "harness.h"

#include <math.h>

static const csv_request requests[] = {{"id|name", CSV_WORDS},
                                       {"x", CSV_NUMBER},
                                       {"T|temperature", CSV_TEMPERATURE},
                                       {"P|pressure", CSV_PRESSURE},
                                       {"rho|density", CSV_DENSITY}};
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
    bool done = size % 2 ? csv_parse(&file, requests, N_REQUESTS, &table, &why)
                         : csv_parse_choice(&file, requests, N_REQUESTS, N_REQUESTS - 2, &table, &why);
    if (fuzz_accepted(done, &why))
        check_table(&table, &file);
    csv_free(&table);
    text_free(&file);
    return 0;
}
