/* No output is lost: names that clash or mislead, closed pipes, replaced files and a broken gnuplot. The
 * suite hardening tries clashes and pipes on every subcommand. */
#include "support/command.h"
#include "support/test.h"

#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#define SAT "h2o95 sat -T 100,200C"
#define TABLE "supcrtne table 'QUARTZ = SiO2,aq' -T 25,100C -P 1kbar"
#define EXPORT "supcrtne export --to phreeqc --elements Si"

TEST(output_files, a_clash_is_refused_before_anything_is_written)
{
    static const char *const commands[] = {
        SAT " -o a.png.dat --plot a.png",
        SAT " -o ./a.png.gp --plot a.png",
        TABLE " -o here/a.svg.dat --plot \"$PWD/a.svg\"",
        TABLE " --format tab -o ./a.kxy --xy a",
        EXPORT " -o a.dat --report here/a.dat",
    };
    run("ln -s . here");
    for (size_t i = 0; i < COUNT(commands); i++) {
        test_context("%s", commands[i]);
        command_result result = run("%s", commands[i]);
        CHECK(result.status > 0 && run("ls a.*").status != 0);
        CHECK_CONTAINS(result.err, "already writes that same file");
    }
}

TEST(output_files, standard_output_counts_as_a_file)
{
    static const char *const commands[] = {SAT " --plot a.svg >a.svg.dat", SAT " --plot a.svg >a.svg",
                                           EXPORT " --report b.dat >b.dat"};
    for (size_t i = 0; i < COUNT(commands); i++)
        CHECK_CONTAINS(run("%s", commands[i]).err, "already writes that same file");
    CHECK(run(EXPORT " -o /dev/null --report /dev/null").status == 0);
}

TEST(output_files, a_name_of_another_format_is_refused)
{
    static const char *const commands[] = {SAT " -o t.xlsx",   SAT " -o t.XLS --format csv",
                                           SAT " -o t.csv.gz", TABLE " -o t.xlsx",
                                           TABLE " -o t.png",  EXPORT " --report t.pdf"};
    for (size_t i = 0; i < COUNT(commands); i++) {
        test_context("%s", commands[i]);
        command_result result = run("%s", commands[i]);
        CHECK(result.status == 2 && run("ls t.*").status != 0);
        CHECK_CONTAINS(result.err, "not what would be written");
    }
}

TEST(output_files, a_name_of_another_text_format_gets_a_warning)
{
    static const char *const commands[] = {SAT " -o t.tsv", EXPORT " -o t.csv",
                                           "supcrtne convert --db starter -o t.json"};
    for (size_t i = 0; i < COUNT(commands); i++) {
        test_context("%s", commands[i]);
        command_result result = run("%s && test -s t.* && rm t.*", commands[i]);
        CHECK(result.status == 0);
        CHECK_CONTAINS(result.err, "not what would be written");
    }
}

TEST(output_files, a_name_that_promises_nothing_is_taken)
{
    static const char *const cases[][2] = {
        {SAT, "t"},         {SAT, "t.dat"},   {SAT, "t.out"},       {SAT, "t.tab"},
        {SAT, "run.300C"},  {SAT, "d.zip/t"}, {SAT, "t.xlsx.txt"},  {SAT " --format json", "t.yaml"},
        {EXPORT, "t.tdat"}, {EXPORT, "t.db"}, {EXPORT, "data0.mat"}};
    run("mkdir d.zip");
    for (size_t i = 0; i < COUNT(cases); i++)
        CHECK_THAT(run("%s -o %s && test -s %s", cases[i][0], cases[i][1], cases[i][1]).status == 0, "%s",
                   cases[i][1]);
}

/* To finish would take minutes. */
TEST(output_files, a_closed_pipe_stops_a_run_that_writes_no_file)
{
    void (*before)(int) = signal(SIGPIPE, SIG_DFL);
    command_result result = run("{ h2o95 state -T 300:900:0.01K -P 1:1000:1MPa; echo $? >&2; } | head -n 1");
    signal(SIGPIPE, before);
    CHECK_THAT(strcmp(result.err, "141\n") == 0, "%s", result.err);
}

TEST(output_files, a_closed_pipe_leaves_the_picture_every_point)
{
    static const char *const commands[] = {"h2o95 sat -T 1:370:0.1C",
                                           "supcrtne table QUARTZ -T 1:370:0.1C -P 1kbar",
                                           "supcrtne table QUARTZ -T 1:370:0.1C -P 1kbar --format tab"};
    for (size_t i = 0; i < COUNT(commands); i++)
        CHECK_THAT(run("rm -f a.*; (PATH=$BUILD/bin; %s --plot a.svg) | true; (PATH=$BUILD/bin; %s --plot "
                       "b.svg) && cmp a.svg.dat b.svg.dat",
                       commands[i], commands[i])
                           .status == 0,
                   "%s", commands[i]);
}

TEST(output_files, a_replaced_file_keeps_its_links)
{
    const char *left = run("mkdir d && cd d && seq 9999 >a.csv && ln a.csv b.csv && " SAT " -o a.csv && " SAT
                           " -o c.csv && cmp a.csv c.csv && test a.csv -ef b.csv && echo $(ls -A)")
                           .out;
    CHECK_THAT(strcmp(left, "a.csv b.csv c.csv\n") == 0, "%s", left);
}

TEST(output_files, a_replaced_file_keeps_its_owner)
{
    const char *path = scratch_write("a.csv", "earlier");
    if (chown(path, 1234, 4321) != 0)
        SKIP("only root can give a file away");
    struct stat facts;
    REQUIRE(run(SAT " -o a.csv && grep T_ a.csv").status == 0 && stat(path, &facts) == 0);
    CHECK(facts.st_uid == 1234 && facts.st_gid == 4321);
}

#ifdef __linux__
TEST(output_files, a_replaced_file_keeps_its_attributes)
{
    const char *path = scratch_write("a.csv", "earlier");
    if (setxattr(path, "user.sample", "A7", 2, 0) != 0)
        SKIP("this file system has no extended attributes");
    char value[8] = "";
    CHECK(run(SAT " -o a.csv").status == 0);
    CHECK(getxattr(path, "user.sample", value, sizeof value) == 2 && strcmp(value, "A7") == 0);
}

/* A library that is loaded first makes the sync fail, as a failing disk would. */
TEST(output_files, a_file_is_not_replaced_until_the_new_one_is_synced)
{
    scratch_write("sync.c", "#include <errno.h>\nint fsync(int file) { errno = EIO; return -1; }\n");
    if (run("cc -shared -fPIC sync.c -o sync.so").status != 0)
        SKIP("there is no cc");
    scratch_write("a.csv", "earlier");
    command_result result =
        run("ASAN_OPTIONS=verify_asan_link_order=0 LD_PRELOAD=./sync.so " SAT " -o a.csv");
    CHECK(result.status == 1 && strcmp(read_whole(scratch_path("a.csv")), "earlier") == 0);
    CHECK_CONTAINS(result.err, "a.csv: cannot write");
}
#endif

TEST(output_files, a_broken_gnuplot_is_status_1)
{
    static const char *const scripts[] = {"#!/bin/sh\nexit 127\n", "#!/bin/sh\necho half; exit 1\n",
                                          "#!/bin/sh\n", "#!/bin/sh\necho half; kill $$\n",
                                          "#!/no/such/shell\n"};
    static const char *const parents[] = {"", "trap '' CHLD;"};
    for (size_t i = 0; i < 2 * COUNT(scripts); i++) {
        test_context("%s %s", parents[i % 2], scripts[i / 2]);
        scratch_write("gnuplot", scripts[i / 2]);
        command_result result = run(
            "chmod +x gnuplot && PATH=$PWD:$PATH bash -c \"%s exec " SAT " --plot a.png\"", parents[i % 2]);
        CHECK(result.status == 1 && !read_whole(scratch_path("a.png")));
        CHECK_CONTAINS(result.err, "gnuplot failed");
    }
}
