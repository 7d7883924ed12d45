/* Tables of many batches, which several threads compute, lay out and write. The reference is one thread. */
#include "support/command.h"
#include "support/test.h"

#include <string.h>

/* Two reactions, with transitions, notes and rows without numbers. */
#define JOB "'QUARTZ = SiO2,aq' 'H2O = H+ + OH-' "
#define GRID "-T 1:1000:1C -P 0.1:3:0.5kbar "

TEST(threads_table, every_form_is_the_same_at_any_count)
{
    static const char *const jobs[] = {"table " JOB GRID "--format csv", "table " JOB GRID "--format json",
                                       "table " JOB GRID, "compare " JOB GRID "--format csv",
                                       "table " JOB "--from samples.csv --format json"};
    run("awk 'BEGIN { print \"id,T_C,P_bar\"; for (i = 0; i < 9000; i++) print \"s\" i \",\" i %% 900 "
        "\",2000\" }' >samples.csv");
    for (size_t i = 0; i < COUNT(jobs); i++) {
        test_context("%s", jobs[i]);
        CHECK(run("for n in 1 2 9; do supcrtne %s --threads $n >$n.out 2>$n.err || exit; done; "
                  "[ $(wc -l <1.out) -gt 12000 ] && cmp 1.out 2.out && cmp 1.out 9.out && cmp 1.err 9.err",
                  jobs[i])
                  .status == 0);
    }
}

TEST(threads_table, json_has_a_comma_between_all_rows_and_none_before)
{
    command_result result =
        run("supcrtne table " JOB GRID "--format json --threads 2 >t.json; "
            "grep -c '^    {.*},$' t.json; grep -c '^    {.*}$' t.json; grep -c '\"rows\": .$' t.json");
    CHECK_THAT(strcmp(result.out, "11999\n1\n1\n") == 0, "%s", result.out);
}

TEST(threads_table, a_failed_write_stops_them_all)
{
    command_result result =
        run("ulimit -f 100; supcrtne table " JOB "-T 1:1000:0.01C -P 1:500:1bar --threads 4 -o t.csv");
    CHECK(result.status == 1);
    CHECK_CONTAINS(result.err, "t.csv: cannot write: File too large");
    CHECK(strcmp(run("ls -A").out, "") == 0);
}
