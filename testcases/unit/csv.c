/* The same two states, in the forms in which spreadsheets save them. */
#include "support/csv_in_memory.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

static bool parse(const char *text, csv_table *table, failure *why)
{
    static const csv_request requests[] = {
        {.names = "T|temp|temperature", .kind = CSV_TEMPERATURE, .described = true},
        {.names = "P|pressure", .kind = CSV_PRESSURE, .described = true},
        {.names = "sample", .kind = CSV_WORDS}};
    const csv_query query = {.requests = requests, .n = COUNT(requests)};
    return csv_parse("f.csv", text, strlen(text), &query, table, why);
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
        failure why = {0};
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

static void check_forms(const char *const *forms, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        csv_table table;
        failure why = {0};
        bool read = parse(forms[i], &table, &why);
        test_context("%s%s", forms[i], why.cause);
        const double *T = read ? table.columns[0].values : NULL, *P = read ? table.columns[1].values : NULL;
        CHECK(T && P && T[0] == 523.15 && P[0] == 10);
        csv_free(&table);
    }
}

/* Here and below, the first row is 250 C and 100 bar. */
TEST(csv, blanks_never_shift_the_columns)
{
    const char *const forms[] = {
        "# T_C P_bar depth_m\n250 100 1200\n300 150 1800\n",
        "% T_C P_bar depth_m\n% a remark\n2.5e+02 1.0e+02 1.2e+03\n",
        "#T_C P_bar depth_m\n250 100 1200\n",
        "## T_C P_bar depth_m\n250 100 1200\n",
        "// T_C P_bar depth_m\n250 100 1200\n",
        "#  T_C  P_bar  pH\n250  100   7\n",
        "#   T_C   P_bar   pH\n    250     100    7\n",
        "# T P depth\n# (C) (bar) (m)\n250 100 1200\n",
        "#\tT_C\tP_bar\tdepth_m\n250\t100\t1200\n",
        "#\tT_C\tP_bar\n7\t250\t100\n",
        "% T_C,P_bar\n250,100\n",
        "# T_C P_bar\n1 250 100\n2 300 150\n",
        "# T_C P_bar\nA1 250 100\n",
        "#   T_C   P_bar   notes\n1   250   100\n",
        "#    T_C   P_bar\n17   250   100\n",
        "   T_C  P_bar\n0  250    100\n1  300    150\n",
        "Sample ID   T_C   P_bar   depth_m\nA1          250   100     1200\n",
        "Sample ID  T_C  P_bar  depth_m\nA1  250  100  1200\n",
        "Sample ID  T_C  P_bar  note\nA1  250  100  5 m\n",
        "Sample ID   T_C   P_bar   note\nA1          250   100     5 m down\n",
        "\"Sample ID\" T_C P_bar\n\"A 1\" 250 100\n",
        "Sample   T_C   P_bar   pH\n         250   100     7\nB        260   110     6\n",
        "Sample   T_C   P_bar   pH\nWell 1   250   100\n",
        "Sample   pH    T_C   P_bar   Cl\n\u00C5\u00C5\u00C5\u00C5           250     100    3\n",
        "Sample_name  T_C  P_bar\nA 250 100\n",
        "pH  P_bar Reservoir temperature (C) depth (m)\n6.5 100   250                       35\n",
        "    Sample   T_C   P_bar   pH\nNorth well   250     100\n",
        "# Well temperature (C)\tWell name\tnotes\tWell pressure (bar)\n250\tB\t\t100\n",
        "```\nid,T_C,P_bar\n,-,-\nA,250,100\n```\n",
        "T_C P_bar Depth below sea\n250 100 35\n",
        "Sample T_C  P_bar\nA 250  100\n",
        "Na K [Cl] T_C P_bar\n1 2 3 250 100\n",
        "depth (m)  T (C)  P (bar)\n1200       250    100\n",
        "depth (m) T (deg C) P [bar]\n1200 250 100\n",
        "T / K  P / MPa\n523.15  10\n",
        "T, \u00B0C   P, bar\n250     100\n",
        "Well   T      P\n       (C)    (bar)\n-----  -----  -----\nA      250    100 # a remark\n",
        "Well name     Reservoir temperature (C)   P (bar)\nNorth field   250                         100\n",
        "| T (C) | P (bar) |\n|---|---:|\n| 250 | 100 |\n",
    };
    check_forms(forms, COUNT(forms));
}

TEST(csv, long_headings_are_read)
{
    const char *const forms[] = {
        "Reservoir temperature (\u00B0C),Fluid pressure (bar)\n250,100\n",
        "Temperature of the fluid [deg. C];Pressure at depth, bar a\n250;100\n",
        "res_temp_f,fluid_pressure_MPa\n482,10\n",
        "ReservoirTemperature_C,BottomHolePressure(bara)\n250,100\n",
        "T (\u00B0C) measured,P (bar)*\n250,100\n",
        "T\uFF08\u00B0C\uFF09,P\u2009(bar)\n\uFF12\uFF15\uFF10,100\n",
        "Reservoir temperature,Fluid pressure\n\u00B0C,bar\n250,100\n",
        "Well temperature (C),Well temperature (F),P_bar\n250,1,100\n",
        "Air temperature (C),Temperature error (C),Water temperature (C),P_bar\n1,2,250,100\n",
        "T_C,CO2 pressure (bar),P (mg/L),Total P (bar)\n250,3,4,100\n",
        "Outlet temperature (C),T_F,T_C,P (psi),P (bar)\n1,2,250,3,100\n",
        "Temperature (C), pressure (bar)\nWell,Well temperature (C),Well pressure (bar)\nA,250,100\n",
        "Tf,T_C,P_barg\n1,250,98.98675\n",
    };
    check_forms(forms, COUNT(forms));
}

TEST(csv, a_missing_mark_costs_only_its_row)
{
    const char *const marks[] = {
        "#DIV/0!", "#VALUE!", "#NAME?", "#N/A",   "#NV",  "#\u00A1REF!", "#####", "Err:502",      "n.d.",
        "N.D",     "n/a",     "n.a.",   "b.d.l.", "<LOD", "<NA>",        "None",  "not measured", "-",
        "--",      "\u2013",  "\u2014", "?",      ".",    "\u2026",      "***"};
    for (size_t i = 0; i < 2 * COUNT(marks); i++) {
        const char *text = i % 2 ? test_format("T_C\n25\n%s\n30\n", marks[i / 2])
                                 : test_format("T_C,P_bar\n25,1\n%s,2\n30,3\n", marks[i / 2]);
        csv_table table;
        failure why;
        test_context("%s", text);
        REQUIRE(parse(text, &table, &why));
        CHECK(table.n_rows == 3 && isnan(table.columns[0].values[1]) && table.columns[0].values[2] == 303.15);
        csv_free(&table);
    }
}

TEST(csv, all_that_is_not_read_is_named)
{
    const char *const expected[] = {"the pressure is taken from \"Well pressure (psig)\"",
                                    "psig is a gauge pressure, and is counted from 1 atm (1.01325 bar)",
                                    "columns not used: \"Well\", column 4",
                                    "1 row left out (above the header): line 1",
                                    "2 rows left out (headed Total or Sum): lines 4, 11",
                                    "1 row left out (marked as a comment): line 5",
                                    "1 row left out (nothing in the columns used): line 6",
                                    "1 row left out (the header again): line 9",
                                    "1 row left out (empty): line 7"};
    csv_table table;
    failure why;
    REQUIRE(
        parse("Z,1,2\nWell,T_C,Well pressure (psig),,\nA,25,1,x\nTotal,25,1\n# 3,25,1\nB,,\n\n# a remark\n"
              "Well,T_C,Well pressure (psig),,\nC,30,1\nSum,1,1\n\n",
              &table, &why));
    CHECK(table.n_rows == 2 && table.n_remarks == COUNT(expected));
    for (size_t i = 0; i < table.n_remarks && i < COUNT(expected); i++)
        CHECK_CONTAINS(table.remarks[i], expected[i]);
    csv_free(&table);
    REQUIRE(parse("A title\nT_C,P_bar\n\n25,1\n\n", &table, &why));
    CHECK(table.n_remarks == 0);
    csv_free(&table);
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
    const char *cases[][3] = {
        {"", "f.csv", "empty"},
        {"25,1\n", "f.csv", "no header"},
        {"T_C,P_bar\n", "f.csv:1", "no rows"},
        {"T,P_bar\n25,1\n", "f.csv:1", "no known unit"},
        {"T_C,P (mmHg)\n25,1\n", "f.csv:1", "no known unit"},
        {"T_C,P_bar\nK,bar\n25,1\n", "f.csv:1", "C or K"},
        {"T_C,P_bar,T_C\n25,1,30\n", "f.csv:1", "both"},
        {"T_C,P_bar\n25,1\n25,5,1\n", "f.csv:3", "3 cells"},
        {"T_C,P_bar\n25,\"1,500\"\n", "f.csv:2", "thousands"},
        {"T_C;P_bar\n25;1.500\n", "f.csv:2", "thousands"},
        {"T_C,Fluid pressure (torr)\n25,1\n", "f.csv:1", "no known unit"},
        {"T_C,P_mmHg\n25,1\n", "f.csv:1", "no known unit"},
        {"T_C,P (10^5 Pa)\n25,1\n", "f.csv:1", "no known unit"},
        {"T_C,Fluid pressure x 1000 (psi)\n25,1\n", "f.csv:1", "no known unit"},
        {"T_C,Gauge pressure (bar)\n25,1\n", "f.csv:1", "no known unit"},
        {"T_C,P (kPag)\n25,1\n", "f.csv:1", "no known unit"},
        {"T_C,P_bar\nC,mmHg\n25,1\n", "f.csv:1", "bar or mmHg"},
        {"Inlet temperature (C),Outlet temperature (C),P_bar\n25,30,1\n", "f.csv:1",
         "could be the temperature"},
        {"Sample ID T_C P_bar depth\nA1 250 100 1200\n", "f.csv:2", "cannot tell"},
        {"Sample T_C P_bar pH\n250 100 7\n", "f.csv:2", "cannot tell"},
        {"# T_C P_bar\n250 100 1200\n300 150 1800\n", "f.csv:2", "cannot tell"},
        {"Sample  T_C  P_bar  pH\nLong well name 1  250  100\nWell 1      250      100\n", "f.csv:2",
         "cannot tell"},
        {"Sample\t\tT_C\tP_bar\tpH\nLong-sample\t250\t100\t7\n", "f.csv:2", "cannot tell"},
        {"T_C,P_bar\n25,1\nT_K,P_MPa\n300,1\n", "f.csv:3", "not a number"},
        {"pH P (bar)  T_C  notes\n7    22.5  125.5\n", "f.csv:2", "cannot tell"},
        {"Well temperature (C) and pressure (bar),x\n25,1\n", "f.csv:1", "two columns"},
        {"T_C P_bar pH Cl\n250.5 7 35\n", "f.csv:2", "cannot tell"},
        {"T (C) pH  Depth below sea Fluid pressure (bar)\n300   7   35              1500\n", "f.csv:2",
         "cannot tell"},
        {"T_C,P_bar\n25,<1\n", "f.csv:2", "not a number"},
        {"T_C,P_bar\n25,1x\n", "f.csv:2", "not a number"},
        {"T_C,P_bar\n25,\"1\n30,2\n", "f.csv:2", "never closed"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        csv_table table;
        failure why = {0};
        test_context("%s", cases[i][0]);
        CHECK(!parse(cases[i][0], &table, &why));
        CHECK(strcmp(why.place, cases[i][1]) == 0);
        CHECK_CONTAINS(why.cause, cases[i][2]);
        csv_free(&table);
    }
}
