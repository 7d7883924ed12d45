/* H2OI95's input, through to its four output files. */
#include "cli/h2o95/h2oi95/files.h"
#include "harness.h"

enum {
    MOST_SOLVED = 3 /* more would only slow the search */
};

static void answer_problem(const h2oi95_input *input, const h2oi95_problem *problem)
{
    h2oi95_answer answer;
    h2oi95_solve(problem, &answer);
    for (size_t row = 0; row < answer.n_rows; row++)
        for (h2oi95_table table = H2OI95_MTAB; table < H2OI95_TABLE_COUNT; table++)
            h2oi95_table_row(fuzz_sink(), table, &answer, &answer.rows[row]);
    h2oi95_output_answer(fuzz_sink(), input, &answer);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    text_file file;
    if (!fuzz_text(bytes, size, &file))
        return 0;
    h2oi95_input input = {0};
    failure why = {0};
    if (fuzz_accepted(h2oi95_parse(&file, &input, &why), &why)) {
        h2oi95_output_begin(fuzz_sink(), &input);
        for (size_t i = 0; i < input.n_problems && i < MOST_SOLVED; i++)
            answer_problem(&input, &input.problems[i]);
        h2oi95_output_end(fuzz_sink(), &input);
    }
    h2oi95_input_free(&input);
    supcrtne_text_file_free(&file);
    return 0;
}
