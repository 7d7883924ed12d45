/* h2o95 run: answers an input file of H2OI95 with that program's four files. */
#include "cli/common/message.h"
#include "cli/common/model_flags.h"
#include "cli/common/report.h"
#include "cli/h2o95/commands.h"
#include "cli/h2o95/h2oi95/files.h"
#include "cli/system/allocate.h"
#include "cli/system/input.h"

#include <stdlib.h>

enum {
    LISTING = H2OI95_TABLE_COUNT,
    FILE_COUNT
};

static bool open_files(const char *directory, output *files[FILE_COUNT], failure *why)
{
    static const char *const names[FILE_COUNT] = {[H2OI95_MTAB] = "mtab.csv",
                                                  [H2OI95_CTAB] = "ctab.csv",
                                                  [H2OI95_XTAB] = "xtab.csv",
                                                  [LISTING] = "output"};
    for (int i = 0; i < FILE_COUNT; i++) {
        char *path =
            directory && *directory ? format_text("%s/%s", directory, names[i]) : copy_text(names[i]);
        files[i] = output_open(path, why);
        free(path);
        if (!files[i])
            return false;
    }
    return true;
}

static void show_row(table_writer *screen, const h2oi95_answer *answer, const h2oi95_row *row)
{
    table_number(screen, row->state.value[H2O95_T]);
    table_number(screen, row->state.value[H2O95_P]);
    table_number(screen, row->state.value[H2O95_RHO]);
    table_text(screen, row->failure ? "FAILED" : row->description);
    table_text(screen, answer->fell_back && !row->failure ? "rhog led to no root; this is the nearest fluid"
                                                          : row->failure);
}

static size_t write_problems(const h2oi95_input *input, output *files[FILE_COUNT], table_writer *screen)
{
    size_t n_failed = 0;
    for (int table = 0; table < H2OI95_TABLE_COUNT; table++)
        h2oi95_table_begin(output_sink(files[table]), (h2oi95_table)table);
    h2oi95_output_begin(output_sink(files[LISTING]), input);
    for (size_t i = 0; i < input->n_problems && !output_failed(files[LISTING]); i++) {
        h2oi95_answer answer;
        h2oi95_solve(&input->problems[i], &answer);
        for (const h2oi95_row *row = answer.rows; row < answer.rows + answer.n_rows; row++) {
            for (int table = 0; table < H2OI95_TABLE_COUNT; table++)
                h2oi95_table_row(output_sink(files[table]), (h2oi95_table)table, &answer, row);
            show_row(screen, &answer, row);
        }
        h2oi95_output_answer(output_sink(files[LISTING]), input, &answer);
        n_failed += answer.rows[0].failure != NULL;
        progress(i, input->n_problems);
    }
    h2oi95_output_end(output_sink(files[LISTING]), input);
    return n_failed;
}

static int write_results(const arguments *args, const h2oi95_input *input)
{
    static const table_column columns[] = {{.header = "T_K", .digits = 9},
                                           {.header = "P_MPa", .digits = 9},
                                           {.header = "rho_kg/m3", .digits = 9},
                                           {.header = "type", .style = COLUMN_WORDS, .width = 19},
                                           {.header = "note", .style = COLUMN_WORDS}};
    provenance models = models_provenance(&h2oi95_options);
    output *files[FILE_COUNT] = {0};
    report screen = {0};
    failure why;
    size_t n_failed = 0;
    int status = open_files(argument(args, "directory"), files, &why)
                     ? report_begin(&screen, args, columns, sizeof columns / sizeof columns[0], &models)
                     : message_failure(&why);
    if (status == STATUS_DONE) {
        n_failed = write_problems(input, files, screen.table);
        status = report_end(&screen);
    }
    if (status != STATUS_DONE) {
        for (int i = 0; i < FILE_COUNT; i++)
            output_discard(files[i]);
        return status;
    }
    if (!output_close_all(files, FILE_COUNT, &why))
        return message_failure(&why);
    if (n_failed)
        message("%zu of %zu data lines failed; the file output says why", n_failed, input->n_problems);
    return STATUS_DONE;
}

static int run(const arguments *args)
{
    failure why;
    text_file file;
    h2oi95_input input = {0};
    bool read = input_read_text(args->n_operands ? args->operands[0] : "input", &file, &why) &&
                h2oi95_parse(&file, &input, &why);
    int status = read ? write_results(args, &input) : message_failure(&why);
    h2oi95_input_free(&input);
    supcrtne_text_file_free(&file);
    return status;
}

static const flag flags[] = {
    {"directory", 'd', "DIR", "write the four files there, not in the working directory", false},
    {0},
};

const command run_command = {
    .name = "run",
    .summary = "Run an input file of H2OI95",
    .usage = "[INPUT] [OPTIONS]",
    .description =
        "Reads INPUT, by default the file named input, and writes output, mtab.csv, ctab.csv and xtab.csv. "
        "The file has a header line, then a state a line, in K, MPa and kg/m3. The headers are:\n"
        "tempk rho, tempk delta, tempk press, tempk press rhog, tempk psat, press tsat.",
    .examples = "printf 'tempk press\\n298.15 0.1\\n' > input && h2o95 run",
    .flags = flags,
    .max_operands = 1,
    .run = run,
};
