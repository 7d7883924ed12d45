/* What every subcommand shares: flags, exit statuses, and the safety of output files. */
#include "h2o95.h"
#include "support/command.h"
#include "support/test.h"

#include <string.h>

#define SMALL "h2o95 state -T 25C -P 1bar"
#define LARGE "h2o95 state -T 300:900:0.1K -P 1:1000:1MPa"

TEST(h2o95_usage, the_version_is_the_header_s)
{
    CHECK_CONTAINS(run("h2o95 --version").out, "h2o95 " H2O95_VERSION);
}

TEST(h2o95_usage, bad_usage_is_status_2_with_the_way_out)
{
    const char *cases[][2] = {
        {"", "Usage"},
        {"stat", "choose from state"},
        {"state -T 25C", "-P"},
        {"state -T 25C -P 1", "1bar or 1MPa"},
        {"state -T 25 C -P 1bar", "one word"},
        {"state -T 25C -P", "needs a value"},
        {"state -T 25C -T 30C -P 1bar", "twice"},
        {"state -T 25C -P 1bar --rho 1g/cm3", "not both"},
        {"state -T 25C --from x.csv", "leave out"},
        {"state -T 25C -P 1bar --bogus", "--bogus"},
        {"state -T 25C -P 1bar --eos x", "choose from iapws95"},
        {"state -T 25C -P 1bar --fluid CO2", "gp1997"},
        {"state -T 25C -P 1bar --unanchored", "mao2011"},
        {"state -T 25C -P 1bar --phase any", "liquid, vapour"},
        {"state -T 25C -P 1bar --props density", "did you mean rho"},
        {"state -T 25C -P 1bar --props sigma", "saturation"},
        {"state -T 25C -P 1bar --format tab", "text, csv, json"},
        {"state -T 25C -P 1bar --threads 0", "--threads"},
        {"state -T 25C -P 1bar --plot x.gif", ".png"},
        {"state -T 1:100000:1K -P 1:100000:1bar", "limit"},
        {"state --p rho", "--p is ambiguous; write one of --pressure, --phase, --props"},
        {"state -P 1MPa --h 500kJ/kg", "--help takes no value"},
        {"state -P 1MPa --h -5kJ/kg", "--help takes no value"},
        {"state -h 500kJ/kg -P 1MPa", "--help takes no value"},
        {"state -P 1MPa -h500kJ/kg", "--help takes no value"},
        {"sat -T 25C -P 1bar", "one of"},
        {"compare -T 25C -P 1bar --old iapws95+x", "unknown model"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%s", cases[i][0]);
        command_result result = run("h2o95 %s", cases[i][0]);
        CHECK(result.status == 2 && !*result.out);
        CHECK_CONTAINS(result.err, cases[i][1]);
    }
}

TEST(h2o95_usage, flags_are_read_in_every_usual_form)
{
    const char *forms[] = {"-T25C -P1bar", "--temperature=25C --pressure 1bar --",
                           "--te 25C --pre=1bar --e iapws95"};
    for (size_t i = 0; i < COUNT(forms); i++)
        CHECK_THAT(strcmp(run("h2o95 state %s", forms[i]).out, run(SMALL).out) == 0, "%s", forms[i]);
    CHECK_CONTAINS(run(SMALL " --h").out, "Usage");
    CHECK_CONTAINS(run("h2o95 state -h -T 25C").out, "Usage");
}

TEST(h2o95_usage, single_models_override_water_in_any_order)
{
    CHECK_CONTAINS(run(SMALL " --eos iapws95 --water legacy").out, "eos iapws95, dielectric jn91");
    CHECK_CONTAINS(run(SMALL " --water legacy --dielectric fernandez97").out,
                   "eos iaps84, dielectric fernandez97");
    CHECK_CONTAINS(run(SMALL " --scale codata -o a.CSV && head -c 4 a.CSV").err, "scale codata");
    CHECK_CONTAINS(run(SMALL " -o a.json && cat a.json").out, "\"eos\": \"iapws95\"");
}

TEST(h2o95_usage, a_failed_write_leaves_the_earlier_file)
{
    scratch_write("a.csv", "earlier");
    command_result result = run("mkdir d && mv a.csv d && ulimit -f 8 && " LARGE " -o d/a.csv");
    CHECK(result.status == 1);
    CHECK_CONTAINS(result.err, "d/a.csv: cannot write");
    CHECK(strcmp(run("ls -A d; cat d/a.csv").out, "a.csv\nearlier") == 0);
    CHECK(run(SMALL " >/dev/full").status == 1);
    CHECK(run(SMALL " -o /dev/full").status == 1);
    CHECK(run("h2o95 --help >/dev/full").status == 1);
    CHECK(run(SMALL " -o d").status == 1);
    CHECK(run(SMALL " -o no/such/folder").status == 1);
}

TEST(h2o95_usage, messages_stay_out_of_a_file_when_standard_error_is_closed)
{
    CHECK(strcmp(run(SMALL " -o a.csv 2>&- && head -c 4 a.csv").out, "T_K,") == 0);
    CHECK(run(SMALL " >&-").status == 1);
}

TEST(h2o95_usage, a_signal_leaves_no_file)
{
    command_result result = run("mkdir d; " LARGE " -o d/a.csv & "
                                "until [ -n \"$(ls -A d)\" ] || ! kill -0 $!; do sleep 0.01; done; "
                                "kill $!; wait $!; echo $?; ls -A d");
    CHECK(strcmp(result.out, "143\n") == 0);
}

TEST(h2o95_usage, an_output_never_overwrites_an_input)
{
    const char *text = "T_C,P_bar\n25,1\n", *names[] = {"./in.csv", "soft.csv", "hard.csv"};
    scratch_write("in.csv", text);
    REQUIRE(run("ln -s in.csv soft.csv && ln in.csv hard.csv").status == 0);
    for (size_t i = 0; i < COUNT(names); i++) {
        command_result result = run("h2o95 state --from in.csv -o %s", names[i]);
        CHECK(result.status == 1);
        CHECK_CONTAINS(result.err, "would overwrite the input in.csv");
    }
    CHECK(run("h2o95 state --from - -o in.csv <in.csv").status == 1);
    CHECK(strcmp(read_whole(scratch_path("in.csv")), text) == 0);
}

TEST(h2o95_usage, devices_pipes_and_links_stay_what_they_are)
{
    CHECK(run(SMALL " -o /dev/null && test -c /dev/null").status == 0);
    CHECK_CONTAINS(run("{ echo first; " SMALL " -o /dev/stdout; } >both; cat both").out, "first\nh2o95");
    CHECK_CONTAINS(run("mkfifo pipe; cat pipe & " SMALL " -o pipe; wait; test -p pipe && echo kept").out,
                   "\nkept");
    CHECK_CONTAINS(run("ln -s real link && " SMALL " -o link && test -L link && cat real").out, "997.047");
    CHECK_CONTAINS(run("chmod 600 real && " SMALL " -o link && ls -l real").out, "-rw-------");
}

TEST(h2o95_usage, without_gnuplot_the_data_and_script_are_written)
{
    command_result result = run("PATH=$BUILD/bin h2o95 sat -T 0.01,100,200C --props rho --plot a.png");
    CHECK(result.status == 0);
    CHECK_CONTAINS(result.err, "gnuplot was not found");
    CHECK_CONTAINS(run("test ! -e a.png && cat a.png.gp").out, "set ylabel '{/:Italic ρ} (kg/m^{3})'");
    CHECK_CONTAINS(run("cat a.png.dat").out, "\n100 958.349");
}

TEST(h2o95_usage, a_failing_gnuplot_leaves_the_earlier_picture)
{
    scratch_write("gnuplot", "#!/bin/sh\necho half; echo 'no such terminal' >&2; exit 1\n");
    scratch_write("a.png", "earlier");
    command_result result = run("chmod +x gnuplot && PATH=$PWD:$PATH h2o95 sat -T 100,200C --plot a.png");
    CHECK(result.status == 1);
    CHECK_CONTAINS(result.err, "no such terminal");
    CHECK(strcmp(read_whole(scratch_path("a.png")), "earlier") == 0);
}
