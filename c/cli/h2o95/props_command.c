/* h2o95 props: the list of properties, with their units and meanings. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/h2o95/commands.h"
#include "cli/h2o95/selection.h"

static int run(const arguments *args)
{
    static const table_column columns[] = {{.header = "name", .style = COLUMN_WORDS, .width = 17},
                                           {.header = "unit", .style = COLUMN_WORDS, .width = 25},
                                           {.header = "meaning", .style = COLUMN_WORDS},
                                           {.header = "header", .style = COLUMN_WORDS}};
    bool with_header = args->format != TABLE_TEXT;
    provenance models = {.program = message_program()};
    report result;
    if (report_begin(&result, args, columns, with_header ? 4 : 3, &models) != STATUS_DONE)
        return STATUS_FAILED;
    for (int id = 0; id < h2o95_property_count(); id++) {
        if (!property_is_number(id))
            continue;
        table_text(result.table, h2o95_property_name(id));
        table_text(result.table, h2o95_property_unit(id));
        table_text(result.table, h2o95_property_meaning(id));
        if (with_header)
            table_text(result.table, h2o95_property_header(id));
    }
    return report_end(&result);
}

const command props_command = {
    .name = "props",
    .summary = "The properties, with their units and meanings",
    .usage = "[OPTIONS]",
    .description =
        "These are the names that --props takes. A CSV header is the name, an underscore and the unit.",
    .examples = "h2o95 props",
    .common = COMMON_TABLE,
    .run = run,
};
