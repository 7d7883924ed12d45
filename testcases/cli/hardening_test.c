/* The rules of docs/input-and-output.md, tried on every subcommand and on every file that it writes. */
#include "support/command.h"
#include "support/test.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define GRID " -T 25,100C -P 500,1000bar"
#define FILES " --db in.dat --rxn in.rxn --con in.con"
#define PLOT " -o a.csv --plot a.svg"

typedef struct {
    const char *command;
    const char *inputs; /* the files that it reads */
} use;

static const use uses[] = {
    {"h2o95 state --from in.csv" PLOT, "in.csv"},
    {"h2o95 sat --from in.csv" PLOT, "in.csv"},
    {"h2o95 props -o a.json", ""},
    {"h2o95 compare --from in.csv" PLOT, "in.csv"},
    {"h2o95 run in.txt", "in.txt"},
    {"h2o95 roots --from in.csv -o a.csv", "in.csv"},
    {"h2o95 roots -T 500K -P 25MPa" PLOT, ""},
    {"h2o95 limits --from in.csv" PLOT, "in.csv"},
    {"h2o95 isochore --from in.csv --to liquid" PLOT, "in.csv"},
    {"h2o95 ice -P 1,2GPa" PLOT, ""},
    {"h2o95 refit --from in.csv" PLOT, "in.csv"},
    {"supcrtne table" FILES PLOT, "in.dat in.rxn in.con"},
    {"supcrtne table" FILES " -o a.tab --xy a", "in.dat in.rxn in.con"},
    {"supcrtne table" FILES " -o a.tab --kaleidagraph a", "in.dat in.rxn in.con"},
    {"supcrtne compare" FILES PLOT, "in.dat in.rxn in.con"},
    {"supcrtne table QUARTZ --from in.csv" PLOT, "in.csv"},
    {"supcrtne compare QUARTZ --old-db in.dat --from in.csv -o a.csv", "in.dat in.csv"},
    {"supcrtne databases -o a.txt", ""},
    {"supcrtne species --db in.dat -o a.txt", "in.dat"},
    {"supcrtne check --db in.dat -o a.txt", "in.dat"},
    {"supcrtne convert --db in.dat -o a.dat", "in.dat"},
    {"supcrtne export --db in.dat --to phreeqc --elements Si -o a.dat --report a.txt", "in.dat"},
    {"supcrtne score --db in.dat --data in.data" PLOT, "in.dat in.data"},
    {"supcrtne fit OH- --db in.dat --data in.data --free c1 -o a.dat --plot a.svg", "in.dat in.data"},
    {"supcrtne refit --db in.dat -o a.dat", "in.dat"},
    {"supcrtne revise --db in.dat --values in.key --keep in.rxn -o a.dat", "in.dat in.key in.rxn"},
    {"supcrtne <in.keys", "in.keys in.dat in.rxn in.con"},
};

/* The inputs go in "in", to be copied to the directory of each run. Drawing is slow, so gnuplot is a mock. */
static void write_inputs(void)
{
    run("mkdir in mock && cp \"$SOURCE/reference_tables/starter_species.txt\" in/in.dat");
    scratch_write("in/in.csv", "T_K,P_MPa,Th_K\n290,10.5,280\n295,20.5,285\n");
    scratch_write("in/in.txt", "tempk press\n298.15 0.1\n");
    scratch_write("in/in.rxn", "QUARTZ = SiO2,aq\n");
    scratch_write("in/in.con", "\n\n\n\n0 2 1 0 0\n500 1000 500\n25 100 75\n");
    scratch_write("in/in.keys", "n\nin.dat\n2\nin.con\n1\nin.rxn\na.tab\n2\na\n");
    scratch_write("in/in.data", "reaction,T_C,P_bar,property,value\nH2O = H+ + OH-,100,sat,logK,-12.25\n"
                                "H2O = H+ + OH-,200,sat,logK,-11.3\nH2O = H+ + OH-,300,sat,logK,-11.3\n"
                                "H2O = H+ + OH-,350,sat,logK,-11.8\n");
    scratch_write("in/in.key", "species,G_J/mol\n\"SiO2,aq\",-834000\n");
    scratch_write("samples.csv", "Sample,T_C,P_bar\nSpring A,25.5,1.5\n");
    scratch_write("mock/gnuplot", "#!/bin/sh\necho picture\n");
    run("chmod +x mock/gnuplot");
}

/* Runs a command in a fresh directory "run", after the shell commands in before. Messages come through a
 * pipe, which no limit on file size touches, and end with the exit status. */
static const char *run_use(const char *before, const char *command)
{
    return run("rm -rf run && cp -R in run && PATH=$PWD/mock:$PATH && cd run && "
               "{ (%s; exec %s) 2>&1 >/dev/null; echo status $?; } | cat",
               before, command)
        .out;
}

/* Returns the names of the files that a use writes, between blanks, and keeps the files in "whole". */
static char *outputs_of(const use *one)
{
    test_context("%s", one->command);
    CHECK_CONTAINS(run_use(":", one->command), "status 0");
    char *names = run("rm -rf whole && mv run whole && echo $(ls -A whole | grep -v '^in\\.')").out;
    names[strcspn(names, "\n")] = '\0';
    CHECK(*names);
    return names;
}

static const char *earlier_files(const char *names)
{
    return test_format("for f in %s; do echo earlier >$f; done", names);
}

/* After a failure no file is new, and each is as it was or else whole. */
static void check_nothing_is_half_written(void)
{
    DIR *directory = opendir(scratch_path("run"));
    REQUIRE(directory);
    for (const struct dirent *entry; (entry = readdir(directory));) {
        const char *path = scratch_path(test_format("run/%s", entry->d_name));
        struct stat facts;
        if (lstat(path, &facts) != 0 || !S_ISREG(facts.st_mode))
            continue;
        const char *now = read_whole(path),
                   *whole = read_whole(scratch_path(test_format("whole/%s", entry->d_name)));
        CHECK_THAT(now && whole && (strcmp(now, whole) == 0 || strcmp(now, "earlier\n") == 0),
                   "%s is damaged or left behind", entry->d_name);
    }
    closedir(directory);
}

static char *subcommands_of(const char *program)
{
    return run("%s --help | sed -n '/^Commands:/,/^$/s/^  \\([^ ]*\\).*/%s \\1/p'", program, program).out;
}

static char *all_subcommands(void)
{
    return test_format("%s%s", subcommands_of("h2o95"), subcommands_of("supcrtne"));
}

TEST(hardening, every_subcommand_is_tried)
{
    for (const char *name = strtok(all_subcommands(), "\n"); name; name = strtok(NULL, "\n")) {
        bool found = false;
        for (size_t i = 0; i < COUNT(uses); i++)
            found |= strstr(uses[i].command, test_format("%s ", name)) == uses[i].command;
        CHECK_THAT(found, "add \"%s\" to uses[]", name);
    }
}

/* filter is an argument of grep, which picks the examples. */
static void check_examples(const char *filter)
{
    for (const char *name = strtok(all_subcommands(), "\n"); name; name = strtok(NULL, "\n")) {
        test_context("%s", name);
        command_result result = run("%s --help | sed '1,/^Examples:/d' >all && grep -q '%s' all && "
                                    "grep %s all | SUPCRTNE_DATA=$PWD PATH=$PWD/mock:$PATH sh -e",
                                    name, name, filter);
        CHECK_THAT(result.status == 0, "%s", result.err);
    }
}

TEST(hardening, the_examples_in_help_run)
{
    write_inputs();
    check_examples("-v -e -db -e --fetch");
}

TEST(hardening, the_examples_with_a_database_run)
{
    NEEDS_DATA();
    write_inputs();
    run("cp in/in.dat mine.dat && ln -s \"$DATA\"/databases/slop* \"$DATA/supcrt92/skarn.rxn\" "
        "\"$DATA/supcrt92/sktp1.con\" \"$DATA\"/databases/sprons* .");
    run("cp in/in.data measured.csv && cp in/in.key key.csv && cp in/in.rxn defining.rxn");
    /* The names are found here, so nothing is downloaded. */
    run("ln -s \"$DATA\"/csv-databases/*/ .");
    check_examples("-e -db -e --fetch");
}

TEST(hardening, a_full_standard_output_is_a_failure)
{
    write_inputs();
    for (size_t i = 0; i < COUNT(uses); i++) {
        const char *command = uses[i].command, *flag = strstr(command, " -o ");
        test_context("%s", command);
        int length = (int)(flag ? (size_t)(flag - command) : strlen(command));
        const char *said = run_use(":", test_format("%.*s >/dev/full", length, command));
        CHECK_CONTAINS(said, "standard output: cannot write");
        CHECK_CONTAINS(said, "status 1");
    }
}

TEST(hardening, a_failed_write_leaves_every_earlier_file)
{
    write_inputs();
    for (size_t i = 0; i < COUNT(uses); i++) {
        char *names = outputs_of(&uses[i]);
        const char *earlier = earlier_files(names);
        CHECK_CONTAINS(run_use(test_format("%s; ulimit -f 0", earlier), uses[i].command), "status 1");
        CHECK(strcmp(run("cd run && cat %s | uniq", names).out, "earlier\n") == 0);
        check_nothing_is_half_written();
        for (const char *name = strtok(names, " "); name; name = strtok(NULL, " ")) {
            test_context("%s, with %s full", uses[i].command, name);
            const char *said =
                run_use(test_format("%s; ln -sf /dev/full %s", earlier, name), uses[i].command);
            CHECK_CONTAINS(said, test_format("%s: cannot write", name));
            CHECK_CONTAINS(said, "status 1");
            check_nothing_is_half_written();
        }
    }
}

/* Each output in turn is made a link to an input, and the inputs take turns too. */
TEST(hardening, no_output_overwrites_an_input)
{
    write_inputs();
    for (size_t i = 0; i < COUNT(uses); i++) {
        const char *input = uses[i].inputs;
        if (!*input)
            continue;
        for (const char *name = strtok(outputs_of(&uses[i]), " "); name; name = strtok(NULL, " ")) {
            int length = (int)strcspn(input, " ");
            test_context("%s, with %s as %.*s", uses[i].command, name, length, input);
            const char *said = run_use(test_format("ln -s %.*s %s", length, input, name), uses[i].command);
            CHECK_CONTAINS(said, "would overwrite the input");
            CHECK_CONTAINS(said, "status 1");
            check_nothing_is_half_written();
            input = input[length] ? input + length + 1 : uses[i].inputs;
        }
    }
}

/* Each output in turn is made a link to the one before it, and the two kinds of link take turns. */
TEST(hardening, no_output_overwrites_another)
{
    write_inputs();
    for (size_t i = 0, turn = 0; i < COUNT(uses); i++) {
        const char *first = strtok(outputs_of(&uses[i]), " ");
        for (const char *second; (second = strtok(NULL, " ")); first = second, turn++) {
            const char *link = test_format(turn % 2 ? "%s; ln %s %s" : ": '%s'; ln -s %s %s",
                                           earlier_files(first), first, second);
            test_context("%s, after %s", uses[i].command, link);
            const char *said = run_use(link, uses[i].command);
            CHECK_CONTAINS(said, "already writes that same file");
            CHECK(!strstr(said, "status 0"));
            CHECK(strcmp(run("cat run/%s", first).out, turn % 2 ? "earlier\n" : "") == 0);
        }
    }
}

/* Descriptor 4 is a pipe whose only reader has closed it, before the program starts. */
TEST(hardening, a_closed_pipe_costs_no_file)
{
    write_inputs();
    run("mkfifo pipe");
    for (size_t i = 0; i < COUNT(uses); i++) {
        outputs_of(&uses[i]);
        CHECK_CONTAINS(run_use("exec 3<>../pipe 4>../pipe 3<&- >&4 2>&4", uses[i].command), "status 0");
        const char *differences = run("diff -r whole run").out;
        CHECK_THAT(!*differences, "%.500s", differences);
    }
}

/* A new flag whose whole name abbreviates a released one could never be given. The list ends with a flag that
 * is refused, so that nothing runs. */
TEST(hardening, every_flag_answers_to_its_own_name)
{
    for (const char *name = strtok(all_subcommands(), "\n"); name; name = strtok(NULL, "\n")) {
        test_context("%s", name);
        command_result result =
            run("%s --help | sed -n 's/^  [- ]..  *--\\([^ ]*\\).*/\\1/p' >flags && grep -qx help flags && "
                "for f in $(cat flags); do %s --$f=1 --$f=1 --no-such-flag 2>&1 | "
                "grep -q -e \"--$f \" -e no-such-flag || echo $f; done",
                name, name);
        CHECK_THAT(result.status == 0 && !*result.out, "status %d: %s%s", result.status, result.out,
                   result.err);
    }
}

/* A sanitizer reserves far more addresses than any cap allows. */
static command_result run_capped(const char *command)
{
#if defined(__SANITIZE_ADDRESS__)
    return run("cd in && %s", command);
#else
    return run("cd in && ulimit -v 65536 && %s", command);
#endif
}

TEST(hardening, limits_are_refused_within_64_mib)
{
    static const char *const cases[][2] = {
        {"h2o95 state --from huge", "NUL byte"},
        {"h2o95 isochore --from huge", "NUL byte"},
        {"h2o95 run huge", "limit of 256 MiB"},
        {"supcrtne species --db huge", "limit of 256 MiB"},
        {"supcrtne table --rxn huge" GRID, "limit of 256 MiB"},
        {"supcrtne table QUARTZ --con huge", "limit of 256 MiB"},
        {"h2o95 state --from long", "long:1: "},
        {"supcrtne check --db long", "long:1: "},
        {"supcrtne <long", "1 MiB"},
        {"supcrtne species --db nested", "nested:2"},
        {"h2o95 sat -T 1:2:1e-9K", "limit of 10000000 values"},
        {"h2o95 state -T 1:1e5:1K -P 1:1e5:1bar", "limit of 100000000 states"},
        {"h2o95 compare -T 1:1e5:1K -P 1:1e5:1bar", "limit of 100000000 states"},
        {"h2o95 roots -T 1:1e5:1K -P 1:1e5:1bar", "limit of 100000000 states"},
        {"h2o95 refit -T 1:1e5:1K -P 1:1e5:1bar", "limit of 100000000 states"},
        {"h2o95 ice -T 1:1e5:1K -P 1:1e5:1bar", "limit of 100000000 states"},
        {"h2o95 isochore --to liquid --th 1:1e5:1K -P 1:1e5:1bar", "limit of 100000000 states"},
        {"supcrtne table QUARTZ -T 1:1e5:1K -P 1:1e5:1bar", "limit of 100000000 states"},
        {"supcrtne compare QUARTZ -T 1:1e5:1K -P 1:1e5:1bar", "limit of 100000000 states"},
        {"supcrtne table QUARTZ --con wide.con", "limit of 100000000 states"},
        {"supcrtne table QUARTZ --con fine.con", "fine.con:6"},
    };
    write_inputs();
    scratch_write("in/wide.con", "\n\n\n\n0 2 1 0 0\n1 100000 1\n1 100000 1\n");
    scratch_write("in/fine.con", "\n\n\n\n0 2 1 0 0\n1 2 1e-9\n25 25 0\n");
    run("cd in && dd if=/dev/null of=huge bs=1048576 seek=300 && head -c 2000000 huge | tr '\\0' x >long && "
        "{ head -n 1 in.dat; printf 'gas X '; head -c 100000 long | tr x '('; echo; } >nested");
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%s", cases[i][0]);
        command_result result = run_capped(cases[i][0]);
        CHECK(result.status == 1 || result.status == 2);
        CHECK_CONTAINS(result.err, cases[i][1]);
    }
}

TEST(hardening, want_of_memory_is_a_plain_failure)
{
#if defined(__SANITIZE_ADDRESS__)
    SKIP("a sanitizer cannot run under a memory cap");
#endif
    write_inputs();
    command_result result = run_capped("h2o95 sat -T 300:600:0.00003001K -o a.csv");
    CHECK(result.status == 1);
    CHECK_CONTAINS(result.err, "out of memory");
    CHECK(!*run("ls -A in | grep -v '^in\\.'").out);
    /* There is no room for so many stacks, so the threads that start do all the work. */
    result = run_capped("h2o95 state -T 300:900:1K -P 1:100:1MPa --props rho --threads 256 | cksum");
    CHECK(strcmp(result.out, run("h2o95 state -T 300:900:1K -P 1:100:1MPa --props rho | cksum").out) == 0);
}

/* A name that a spreadsheet, a JSON reader, gnuplot or a shell would each act on. */
#define NASTY "=1+\"'`>hit`@x$(>hit)\\"

static void write_nasty_inputs(void)
{
    scratch_write("in.dat", "supcrtne species table, format 1\ngas " NASTY " Ar\n"
                            "G=0 H=0 S=37.008 V=0 a=4.968 b=0 c=0 Tmax=3000\n");
    scratch_write("in.rxn", NASTY ": QUARTZ = SiO2,aq\n" NASTY ": CALCITE = ARAGONITE\n");
    scratch_write("in.csv", "id\tTh_K\n" NASTY "\t500\n");
}

TEST(hardening, names_stay_text_in_csv_and_json)
{
    static const char *const commands[] = {
        "supcrtne table --rxn in.rxn" GRID, "supcrtne compare --rxn in.rxn" GRID,
        "supcrtne species --db in.dat", "h2o95 isochore --from in.csv --to liquid"};
    write_nasty_inputs();
    for (size_t i = 0; i < COUNT(commands); i++) {
        test_context("%s", commands[i]);
        CHECK_CONTAINS(run("%s --format csv", commands[i]).out, "\"'=1+\"\"'`>hit`@x$(>hit)\\\",");
        CHECK_CONTAINS(run("%s --format json", commands[i]).out, ": \"=1+\\\"'`>hit`@x$(>hit)\\\\\",");
    }
}

TEST(hardening, names_stay_text_in_gnuplot)
{
    static const char *const commands[] = {"supcrtne table --db starter --db =*.dat --rxn in.rxn" GRID,
                                           "supcrtne compare --rxn in.rxn" GRID,
                                           "h2o95 isochore --from in.csv --to liquid -P 1,2kbar"};
    if (run("command -v gnuplot").status != 0)
        SKIP("gnuplot is absent");
    write_nasty_inputs();
    setenv("NASTY", NASTY, 1);
    run("mv in.dat \"$NASTY.dat\"");
    for (size_t i = 0; i < COUNT(commands); i++) {
        test_context("%s", commands[i]);
        command_result result =
            run("%s --plot \"$NASTY.svg\" && grep -q '</svg>' \"$NASTY.svg\" && test ! -e hit", commands[i]);
        CHECK_THAT(result.status == 0, "%s", result.err);
    }
    unsetenv("NASTY");
}
