/* The three forms of a table. The expected text follows RFC 4180 and RFC 8259. */
#include "cli/report/table_writer.h"
#include "support/test.h"

#include <math.h>

static const char *written(table_format format)
{
    static const table_column columns[] = {{.header = "reaction", .style = COLUMN_HEADING},
                                           {.header = "dG_J/mol", .style = COLUMN_FIXED, .digits = 1},
                                           {.header = "note", .style = COLUMN_WORDS}};
    provenance models = {.program = "p"};
    provenance_add(&models, "database", "a\"b");
    provenance_add(&models, "database", "c");
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    table_writer *table = table_begin(stream, format, columns, COUNT(columns), &models);
    const double values[] = {-0.04, NAN, INFINITY};
    const char *notes[] = {" +H2AMP-", "a,\"b\"\\\n\xFF", NULL};
    for (size_t i = 0; i < COUNT(values); i++) {
        table_text(table, "=A");
        table_number(table, values[i]);
        table_text(table, notes[i]);
    }
    table_remark(table, "remark");
    table_end(table);
    fclose(stream);
    return test_keep(text);
}

TEST(table_writer, csv_holds_no_formula)
{
    CHECK_CONTAINS(written(TABLE_CSV), "reaction,dG_J/mol,note\n'=A,-0.04,' +H2AMP-\n"
                                       "'=A,,\"a,\"\"b\"\"\\ \uFFFD\"\n'=A,inf,\n");
}

/* Spreadsheets split a line at a semicolon, and run a cell that starts with any of these four signs. */
TEST(table_writer, csv_guards_every_sign_and_separator)
{
    static const table_column column = {.header = "name", .style = COLUMN_WORDS};
    static const char *const cells[] = {"a;=b", "-a", "@a", "+a", "=a", "a-@"};
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    table_writer *table = table_begin(stream, TABLE_CSV, &column, 1, NULL);
    for (size_t i = 0; i < COUNT(cells); i++)
        table_text(table, cells[i]);
    table_end(table);
    fclose(stream);
    CHECK_CONTAINS(test_keep(text), "name\n\"a;=b\"\n'-a\n'@a\n'+a\n'=a\na-@\n");
}

TEST(table_writer, json_is_valid_whatever_the_text)
{
    const char *json = written(TABLE_JSON);
    CHECK_CONTAINS(json, "\"models\": {\"database\": \"a\\\"b + c\"},");
    CHECK_CONTAINS(json, "\"dG_J/mol\": null, \"note\": \"a,\\\"b\\\"\\\\ \uFFFD\"},\n");
    CHECK_CONTAINS(json, "\"dG_J/mol\": \"inf\", \"note\": null}\n  ]\n}\n");
}

TEST(table_writer, text_has_headings_units_and_remarks)
{
    const char *text = written(TABLE_TEXT);
    CHECK_CONTAINS(text, "\n\n=A\n     dG  note\n  J/mol\n    0.0   +H2AMP-\n      -  a,");
    CHECK_CONTAINS(text, "\n    inf\nremark\n");
}
