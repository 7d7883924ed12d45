/* The same two states, in the forms in which spreadsheets save them. */
#include "formats/csv.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

static bool parse(const char *text, csv_table *table, failure *why)
{
    static const csv_request requests[] = {
        {"T|temperature", CSV_TEMPERATURE}, {"P|pressure", CSV_PRESSURE}, {"sample", CSV_WORDS}};
    text_file file;
    *table = (csv_table){0};
    bool done = text_decode("f.csv", text, strlen(text), &file, why) &&
                csv_parse(&file, requests, COUNT(requests), table, why);
    text_free(&file);
    return done;
}

TEST(csv, spreadsheet_forms_read_alike)
{
    const char *forms[] = {
        "T_K,P_MPa\n298.65,0.1\n573.15,150\n",
        "T_C;P_bar\n25,5;1\n300;1500\n",
        "T_C;P_bar\n25,5;1,00\n300;1.500\n",
        "t_c\tp_BAR\n25,5\t1\n300\t1500\n",
        "May, at T_C 25\n,,\nx,Pressure (bar),T [\u00B0C]\n\"a,\nb\",1,25.5\n,,\n\nc,\"1,500\",300\n",
        "sep=;\n\"T/K\";\"P in MPa\";\n\"298,65\";\"1E-1\";\n# a remark\n573,15;150;\n",
        "# T_C, P_bar\nT_C, T_K, P_bar, P_error\n 25.5 , 298.65, 1, x\n300, 573.15, 1 500, y\n",
        "run,Temperature,P_bar\n,(\u00B0C),bar\na,25.5,1\nb,300,1500\nTotal,325.5,1501\n",
        "  T_C   P_bar\n  25.5   1\n 300   1500\n",
    };
    for (size_t i = 0; i < COUNT(forms); i++) {
        csv_table table;
        failure why = {"", ""};
        bool read = parse(forms[i], &table, &why);
        test_context("form %zu: %s", i, why.cause);
        if (CHECK(read && table.n_rows == 2) && read) {
            const double *T = table.columns[0].values, *P = table.columns[1].values;
            CHECK(T[0] == 298.65 && T[1] == 573.15 && P[0] == 0.1 && P[1] == 150 &&
                  !table.columns[2].present);
        }
        csv_free(&table);
    }
}

TEST(csv, words_gaps_and_lone_columns)
{
    csv_table table;
    failure why;
    REQUIRE(parse("Sample,T_K,P_MPa\n\"a \"\"b\"\"\",300\n#12,NA,1\n", &table, &why));
    CHECK(table.n_rows == 2 && table.lines[1] == 3 && strcmp(table.columns[2].words[0], "a \"b\"") == 0);
    CHECK(isnan(table.columns[1].values[0]) && isnan(table.columns[0].values[1]));
    csv_free(&table);
    REQUIRE(parse("T_C\n25,5\n", &table, &why));
    CHECK(table.columns[0].values[0] == 298.65);
    csv_free(&table);
}

TEST(csv, doubt_is_refused_with_its_line)
{
    const char *cases[][3] = {{"", "f.csv", "empty"},
                              {"25,1\n", "f.csv", "no header"},
                              {"T_C,P_bar\n", "f.csv:1", "no rows"},
                              {"T,P_bar\n25,1\n", "f.csv:1", "no known unit"},
                              {"T_C,P (psi)\n25,1\n", "f.csv:1", "no known unit"},
                              {"T_C,P_bar\nK,bar\n25,1\n", "f.csv:1", "C or K"},
                              {"T_C,P_bar,T_C\n25,1,30\n", "f.csv:1", "both"},
                              {"T_C,P_bar\n25,1\n25,5,1\n", "f.csv:3", "3 cells"},
                              {"T_C,P_bar\n25,\"1,500\"\n", "f.csv:2", "thousands"},
                              {"T_C;P_bar\n25;1.500\n", "f.csv:2", "thousands"},
                              {"T_C,P_bar\n25,1x\n", "f.csv:2", "not a number"},
                              {"T_C,P_bar\n25,\"1\n30,2\n", "f.csv:2", "never closed"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        csv_table table;
        failure why = {"", ""};
        test_context("%s", cases[i][0]);
        CHECK(!parse(cases[i][0], &table, &why));
        CHECK(strcmp(why.place, cases[i][1]) == 0);
        CHECK_CONTAINS(why.cause, cases[i][2]);
        csv_free(&table);
    }
}
