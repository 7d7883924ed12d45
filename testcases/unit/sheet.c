/* Sheets that are read as a stream: in any encoding, of any length, and with their other columns. */
#include "cli/common/sheet.h"
#include "support/command.h"
#include "support/test.h"

#include <string.h>

static const csv_request requests[] = {CSV_REQUEST_T, CSV_REQUEST_P};
static const csv_query query = {.requests = requests, .n = COUNT(requests), .number_prefix = "loga:"};

enum {
    N_ROWS = 20000 /* several windows, and many chunks of bytes */
};

typedef enum {
    LATIN_1,
    UTF_8,
    UTF_16_LITTLE,
    UTF_16_BIG
} form;

static void put(FILE *file, form encoding, const char *latin_1)
{
    for (const unsigned char *at = (const unsigned char *)latin_1; *at; at++) {
        bool is_long = encoding == UTF_8 && *at >= 0x80;
        if (encoding == UTF_16_BIG || is_long)
            fputc(is_long ? 0xC0 | *at >> 6 : 0, file);
        fputc(is_long ? 0x80 | (*at & 0x3F) : *at, file);
        if (encoding == UTF_16_LITTLE)
            fputc(0, file);
    }
}

/* Each name takes two lines, and only the last row can show that the mark in 1,500 is a decimal one. */
static const char *write_long_sheet(form encoding, const char *line_end, const char *last_row)
{
    const char *path = scratch_path("long.csv");
    FILE *file = fopen(path, "wb");
    char row[100];
    put(file, encoding, test_format("name\tT_K\tP_MPa%s", line_end));
    for (int i = 0; i < N_ROWS; i++) {
        snprintf(row, sizeof row, "\"\xE9%s%d\"\t%d\t1,500%s", line_end, i, i + 1, line_end);
        put(file, encoding, row);
    }
    put(file, encoding, last_row);
    for (int i = 0; i < 100000 && encoding != UTF_8; i++)
        fputc(0, file);
    fclose(file);
    return path;
}

static size_t count_right_rows(sheet *samples)
{
    size_t n = 0, right = 0;
    failure why;
    const csv_table *block = &samples->block;
    while (sheet_next(samples, 777, &why) && block->n_rows)
        for (size_t i = 0; i < block->n_rows; i++, n++) {
            char name[32];
            snprintf(name, sizeof name, "\u00E9 %zu", n);
            right += block->columns[0].values[i] == (double)n + 1 && block->columns[1].values[i] == 1.5 &&
                     block->lines[i] == 2 * n + 2 && strcmp(block->texts + block->text_starts[i], name) == 0;
        }
    return right;
}

TEST(sheet, long_files_read_alike_in_every_encoding)
{
    static const char *const line_ends[] = {"\r", "\n", "\r\n", "\r\r\n"};
    for (form encoding = LATIN_1; encoding <= UTF_16_BIG; encoding++) {
        sheet samples;
        failure why = {0};
        bool opened = sheet_open(write_long_sheet(encoding, line_ends[encoding], "z\t1\t2,5\n"), &query,
                                 &samples, &why);
        if (CHECK_THAT(opened && samples.n_rows == N_ROWS + 1, "form %d: %s", (int)encoding, why.cause)) {
            CHECK(count_right_rows(&samples) == N_ROWS);
            CHECK(sheet_rewind(&samples, &why) && count_right_rows(&samples) == N_ROWS);
        }
        sheet_close(&samples);
    }
}

TEST(sheet, every_fault_is_found_before_the_first_row)
{
    static const struct {
        const char *last_row, *cause;
        size_t line;
    } cases[] = {{"z\t1\t2", "decimal mark", 2},
                 {"z\thot\t2,5", "not a number", 2 * N_ROWS + 2},
                 {"\"z\t1\t2,5", "never closed", 2 * N_ROWS + 2}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        sheet samples;
        failure why = {0};
        CHECK(!sheet_open(write_long_sheet(UTF_8, "\n", cases[i].last_row), &query, &samples, &why) &&
              why.line == cases[i].line);
        CHECK_CONTAINS(why.cause, cases[i].cause);
        sheet_close(&samples);
    }
}

TEST(sheet, other_columns_are_carried_as_text)
{
    run("printf 'note,T_C,note,,P_bar,note_2,loga:H+\\n007,25,=1+1,x,1,\"a,b\",-8.50\\nlost,,,,\\n' >s.csv");
    sheet samples;
    failure why = {0};
    if (CHECK(sheet_open(scratch_path("s.csv"), &query, &samples, &why) && sheet_next(&samples, 10, &why))) {
        CHECK(samples.block.n_columns == 3 && strcmp(samples.block.columns[2].heading, "loga:H+") == 0);
        size_t n;
        const table_column own = {.header = "note"}, *all = sheet_columns(&samples, &own, 1, &n);
        FILE *file = fopen(scratch_path("out.csv"), "wb");
        table_writer *table = table_begin(file, TABLE_CSV, all, n, NULL);
        for (size_t i = 0; i < samples.block.n_rows; i++) {
            table_number(table, samples.block.columns[2].values[i]);
            sheet_carry(&samples, i, table);
        }
        table_end(table);
        fclose(file);
        CHECK_CONTAINS(
            read_whole(scratch_path("out.csv")),
            "note,note_3,note_4,column_4,note_2,loga:H+\n-8.5,007,'=1+1,x,\"a,b\",-8.50\n,lost,,,,\n");
    }
    sheet_close(&samples);
}

/* The sheet is 38 MB, and its numbers alone would take 16. A sanitizer needs more addresses than any cap
 * allows. */
TEST(sheet, a_million_rows_pass_a_pipe_in_24_mb)
{
#if defined(__SANITIZE_ADDRESS__)
    SKIP("the address space cannot be capped");
#endif
    command_result result =
        run("(echo well,T_K,P_MPa; seq 1000000 | sed 's/$/ of the northern field,300,0.1/') | "
            "(ulimit -v 24576 && h2o95 state --from - --props rho --format csv) | tail -n 1");
    CHECK_CONTAINS(result.out, "300,0.1,996.55"); /* the check value of IAPWS-95 is 996.556 at 0.0992 MPa */
    CHECK_CONTAINS(result.out, ",1000000 of the northern field\n");
}
