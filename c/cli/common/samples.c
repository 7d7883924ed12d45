/* Reading a table of samples for a subcommand. */
#include "cli/common/samples.h"

#include "cli/common/message.h"
#include "cli/system/input.h"

bool samples_read(const char *path, const csv_query *query, csv_table *table, failure *why)
{
    text_file file;
    *table = (csv_table){0};
    bool done = input_read_text(path, &file, why) && csv_parse(&file, query, table, why);
    for (size_t i = 0; i < table->n_remarks; i++)
        message("%s: %s", file.name, table->remarks[i]);
    supcrtne_text_file_free(&file);
    return done;
}
