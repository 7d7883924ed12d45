/* Fortran programs linked with the libraries: the two rules for a SUPCRT92 host, the variables, and the
 * module. */
#include "h2o95.h"
#include "support/command.h"
#include "support/sheet.h"
#include "support/test.h"

#include <string.h>

/* What the host holds for the old water. */
#define OLD_Z (-0.01278034682)
#define OLD_Y (-5.798650444e-5)

static command_result run_host(const char *variables, const char *program)
{
    return run("unset H2O95_WATER H2O95_EOS H2O95_DIELECTRIC H2O95_SCALE H2O95_HOST; "
               "LD_LIBRARY_PATH=\"$BUILD/lib\" %s \"$BUILD\"/test/%s",
               variables, program);
}

static int count_lines(const char *text)
{
    int lines = 0;
    for (; *text; text++)
        lines += *text == '\n';
    return lines;
}

/* The saturation pressures are those of Wagner & Pruss (2002), Table 13.1, in bar. */
TEST(fortran_hosts, old_inputs_keep_their_phase)
{
    static const char *const new_saturation[] = {NULL,     NULL,     NULL,     "1.0142", "4.762",
                                                 "15.549", "39.762", "85.879", NULL,     NULL};
    command_result result = run_host("", "host");
    sheet table = sheet_parse(result.out, ',');
    REQUIRE(result.status == 0 && table.n_rows == COUNT(new_saturation));
    for (size_t row = 0; row < table.n_rows; row++) {
        test_context("row %zu", row + 1);
        CHECK(sheet_number(&table, row, "error") == 0);
        CHECK(sheet_number(&table, row, "rho") > 0.7);
        CHECK(sheet_number(&table, row, "isat") == (new_saturation[row] != NULL));
        if (new_saturation[row])
            CHECK_PRINTED(sheet_number(&table, row, "p"), new_saturation[row]);
    }
}

TEST(fortran_hosts, reference_born_values_follow_the_model)
{
    static const char *const cases[][3] = {
        {"", "host", "water iapws95, dielectric fernandez97"},
        {"", "host_shared", "water iapws95, dielectric fernandez97"},
        {"H2O95_WATER= H2O95_DIELECTRIC=JN91", "host", "water iapws95, dielectric jn91"},
        {"H2O95_WATER=legacy H2O95_DIELECTRIC=aw90", "host",
         "water iaps84, dielectric aw90, transport legacy"},
        {"H2O95_EOS=iaps84 H2O95_SCALE=codata", "host", "fernandez97, transport iapws, energy scale codata"},
        {"H2O95_WATER=dew", "host", "water zd2005, dielectric dew"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%s %s", cases[i][0], cases[i][1]);
        command_result result = run_host(cases[i][0], cases[i][1]);
        sheet table = sheet_parse(result.out, ',');
        REQUIRE(result.status == 0 && table.n_rows > 0);
        CHECK_CONTAINS(result.err, cases[i][2]);
        CHECK(count_lines(result.err) == 1);
        for (size_t row = 0; row < table.n_rows; row++) {
            CHECK(sheet_number(&table, row, "Z_reference") == sheet_number(&table, 0, "Z"));
            CHECK(sheet_number(&table, row, "Y_reference") == sheet_number(&table, 0, "Y"));
        }
        CHECK(sheet_number(&table, 0, "Y_reference") != OLD_Y);
    }
}

/* The host's constants have ten digits. */
TEST(fortran_hosts, legacy_water_has_the_hosts_own_reference_values)
{
    sheet table = sheet_parse(run_host("H2O95_WATER=legacy", "host").out, ',');
    CHECK_RELATIVE(sheet_number(&table, 0, "Z_reference"), OLD_Z, 1e-9);
    CHECK_RELATIVE(sheet_number(&table, 0, "Y_reference"), OLD_Y, 1e-9);
}

TEST(fortran_hosts, another_programs_block_is_left_alone)
{
    command_result result = run_host("", "host 44.01");
    sheet table = sheet_parse(result.out, ',');
    CHECK(result.status == 0 && *result.err == '\0');
    CHECK(sheet_number(&table, 9, "Z_reference") == OLD_Z && sheet_number(&table, 9, "Y_reference") == OLD_Y);
}

TEST(fortran_hosts, supercritical_water_under_the_default_is_pointed_out_once)
{
    static const struct {
        const char *variables, *arguments;
        int lines;
    } cases[] = {
        {"", "18.0152 600 1000 700 2000", 2},
        {"H2O95_SCALE=codata H2O95_EOS=iaps84 H2O95_DIELECTRIC=", "18.0152 380 230", 2},
        {"", "18.0152 370 1000 600 100", 1},
        {"H2O95_DIELECTRIC=fernandez97", "18.0152 600 1000", 1},
        {"H2O95_DIELECTRIC=jn91", "18.0152 600 1000", 1},
        {"H2O95_WATER=iapws", "18.0152 600 1000", 1},
        {"", "44.01 600 1000", 0},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%s %s", cases[i].variables, cases[i].arguments);
        command_result result = run_host(cases[i].variables, test_format("host %s", cases[i].arguments));
        CHECK(result.status == 0 && count_lines(result.err) == cases[i].lines);
        CHECK(!strstr(result.err, "H2O95_DIELECTRIC=jn91") == (cases[i].lines < 2));
    }
}

TEST(fortran_hosts, the_variable_names_the_host)
{
    static const char *const variables[] = {"H2O95_HOST=ChNosz", "H2O95_HOST=supcrt", "H2O95_HOST=", ""};
    for (size_t i = 0; i < COUNT(variables); i++) {
        sheet table = sheet_parse(run_host(variables[i], "host 44.01 -10 1").out, ',');
        CHECK_THAT(sheet_number(&table, 0, "error") == 0 && sheet_number(&table, 10, "error") == (i > 0),
                   "%s", variables[i]);
    }
}

TEST(fortran_hosts, a_bad_variable_gives_one_message_and_errors)
{
    static const char *const cases[][3] = {
        {"H2O95_WATER=heavy", "H2O95_WATER=\"heavy\" is not known", "iapws, legacy, dew"},
        {"H2O95_EOS=gp1997", "cannot serve as a solvent", "iapws95, iaps84"},
        {"H2O95_DIELECTRIC=\"$(printf 'a\\nb%0500d' 0)\"", "H2O95_DIELECTRIC=\"a?b000", "jn91"},
        {"H2O95_SCALE=kelvin", "H2O95_SCALE", "supcrt, codata"},
        {"H2O95_HOST=chnos", "H2O95_HOST=\"chnos\" is not known", "supcrt, chnosz"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        command_result result = run_host(cases[i][0], "host");
        sheet table = sheet_parse(result.out, ',');
        CHECK(result.status == 0 && table.n_rows == 10 && count_lines(result.err) == 1);
        CHECK_CONTAINS(result.err, cases[i][1]);
        CHECK_CONTAINS(result.err, cases[i][2]);
        for (size_t row = 0; row < table.n_rows; row++)
            CHECK(sheet_number(&table, row, "error") == 1);
    }
}

/* eps at 25 C is 78.245 in SUPCRT92 and 78.38 in Archer & Wang (1990); Cp/R of steam is 4.04 (JANAF). */
TEST(fortran_hosts, a_call_overrides_the_variables)
{
    command_result result = run_host("H2O95_DIELECTRIC=aw90", "choosing_host");
    CHECK(result.status == 0 && *result.err == '\0');
    CHECK_CONTAINS(result.out, "78.25\n78.38\n4.04\n");
}

/* Wagner & Pruss (2002), Table 6.6, and Tables 7 and 8 of the IAPWS-95 release; the legacy values are
 * SUPCRT92's. */
TEST(fortran_hosts, the_module_works_with_either_library)
{
    const char *const expected[][2] = {
        {"options_size", test_format("%zu", sizeof(h2o95_options))},
        {"info_size", test_format("%zu", sizeof(h2o95_model_info))},
        {"state_size", test_format("%zu", sizeof(h2o95_state))},
        {"helmholtz_size", test_format("%zu", sizeof(h2o95_helmholtz))},
        {"phi_delta", "-0.364366650"},
        {"P", "10.0003858"},
        {"rho_vapour", "4.81200360"},
        {"failures", "1"},
        {"batch_status", test_format("%d", H2O95_BAD_INPUT)},
        {"batch_sound", "698.445674"},
        {"legacy_Tc", "647.067"},
        {"legacy_eps", "78.245138"},
    };
    for (int i = 0; i < 2; i++) {
        command_result result = run_host("", i ? "library_user_h2o92" : "library_user");
        sheet table = sheet_parse(result.out, ',');
        REQUIRE(CHECK_THAT(result.status == 0, "%s", result.err) && table.n_rows == COUNT(expected) + 1);
        for (size_t k = 0; k < COUNT(expected); k++) {
            test_context("%s", expected[k][0]);
            CHECK(strcmp(sheet_text(&table, k, "name"), expected[k][0]) == 0);
            CHECK_PRINTED(sheet_number(&table, k, "value"), expected[k][1]);
        }
        CHECK_CONTAINS(result.out, "eos,[iaps84      ]");
    }
}

/* log K is that of Plummer & Busenberg (1982). */
TEST(fortran_hosts, reactions_at_awkward_states_trap_nothing)
{
    command_result result = run_host("", "reaction_host");
    CHECK_THAT(result.status == 0, "%s", result.err);
    CHECK_CONTAINS(result.out, "withheld with no flag: 0\ncalcite: 1.849\n");
    CHECK_CONTAINS(result.out, "did you mean \"CALCITE\"");
    CHECK_CONTAINS(result.out, "[CaCO3  ]");
}

TEST(fortran_hosts, the_generator_refuses_what_it_cannot_translate)
{
    const char *declarations[] = {
        "#define OWN_LIMIT 3",
        "enum {\n    OWN_FIRST,\n};",
        "enum {\n    OWN_OCTAL = 010\n};",
        "typedef int own_id;\nOWN_API int own_f(void);",
        "typedef struct own_s {\n    int bits : 3;\n} own_s;",
        "int own_unmarked(void);",
        "OWN_API long own_f(void);",
        "OWN_API int own_f(unsigned int n);",
        "OWN_API int own_f(double values[3]);",
        "OWN_API int own_f(int (*visit)(int id));",
        "OWN_API int own_f(const char *format, ...);",
    };
    const char *command = "awk -f \"$SOURCE/fortran_shim/module.awk\" own.h";
    scratch_write("own.h", "OWN_API int own_f(int n);\n");
    CHECK_CONTAINS(run("%s", command).out, "function own_f(n)");
    for (size_t i = 0; i < COUNT(declarations); i++) {
        test_context("%s", declarations[i]);
        scratch_write("own.h", test_format("%s\n", declarations[i]));
        command_result result = run("%s", command);
        CHECK(result.status == 1);
        CHECK_CONTAINS(result.err, "own.h: ");
    }
}

TEST(fortran_hosts, the_module_has_not_drifted_from_the_header)
{
    command_result result =
        run("awk -f \"$SOURCE/fortran_shim/module.awk\" \"$SOURCE/c/include/h2o95.h\" >new && "
            "diff \"$SOURCE/fortran_shim/h2o95.f90\" new");
    CHECK_THAT(result.status == 0, "run make fortran-module:\n%s%s", result.out, result.err);
}

/* The names that the module binds come from the header. Those that start with _ are the linker's own. */
TEST(fortran_hosts, the_shared_library_exports_the_module_and_two_subroutines)
{
    command_result result = run("nm -D --defined-only \"$BUILD/lib/libh2o92.so\" | awk '$2 == \"T\" && $3 !~ "
                                "/^_/ { print $3 }' | sort >has\n"
                                "{ sed -n \"s/.*name='\\(.*\\)'.*/\\1/p\" "
                                "\"$SOURCE/fortran_shim/h2o95.f90\"; echo h2o92_; echo ideal2_; } "
                                "| sort | diff - has");
    CHECK_THAT(result.status == 0, "%s%s", result.out, result.err);
}

TEST(fortran_hosts, the_benchmark_refuses_a_library_without_h2o92)
{
    command_result result = run("\"$BUILD/test/bench\" --peer \"$BUILD/lib/libh2o95.so\" h2o92");
    CHECK(result.status == 1);
    CHECK_CONTAINS(result.err, "h2o92_");
    CHECK(run("\"$BUILD/test/bench\" nonsense").status == 2);
}
