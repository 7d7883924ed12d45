/* Sheets of samples, activities, redox, lifted limits, and two databases side by side. */
#include "cli/reaction_table.h"

#define CALCITE "'CALCITE + H+ = Ca+2 + HCO3-'"
#define AMBIENT " -T 25C -P 1bar"
#define OWN_COLUMNS                                                                                          \
    "reaction,T_C,P_bar,rho_g/cm3,logK,dG_J/mol,dH_J/mol,dS_J/mol/K,dV_cm3/mol,dCp_J/mol/K,note"

/* RT ln 10 at 25 C, in J/mol and over F in V, from the SI's constants. SUPCRT92's R is 2e-6 smaller. */
#define G_PER_LOG (8.314462618 * 298.15 * 2.302585093)
#define NERNST_SLOPE (G_PER_LOG / 96485.33212)
#define R_TOLERANCE 1e-5

TEST(supcrtne_questions, a_sheet_gives_a_row_for_each_row_and_reaction)
{
    scratch_write(
        "s.csv",
        "Sample,T (K),P (MPa),pH\n\"A, deep\",473.15,50,7\nB,,1,n.d.\nC,300,-1,\n007,298.15,0.1,6\n");
    sheet table = table_of(CALCITE " QUARTZ --from s.csv");
    REQUIRE(table.n_rows == 8);
    sheet pairs = table_of(CALCITE " QUARTZ --pairs -T 200,25C -P 500,1bar");
    for (size_t r = 0; r < 2; r++) {
        CHECK(sheet_number(&table, 4 * r, "logK") == sheet_number(&pairs, 2 * r, "logK"));
        CHECK(sheet_number(&table, 4 * r + 3, "logK") == sheet_number(&pairs, 2 * r + 1, "logK"));
        CHECK(is_withheld(&table, 4 * r + 1, "logK") && is_withheld(&table, 4 * r + 2, "logK"));
        CHECK_CONTAINS(sheet_text(&table, 4 * r + 1, "note"), "temperature is missing");
        CHECK_CONTAINS(sheet_text(&table, 4 * r + 2, "note"), "pressure is missing or impossible");
        CHECK(strcmp(sheet_text(&table, 4 * r, "Sample"), "A, deep") == 0);
        CHECK(strcmp(sheet_text(&table, 4 * r + 3, "Sample"), "007") == 0);
    }
    CHECK_CONTAINS(run("supcrtne table QUARTZ --from s.csv --format csv").out, OWN_COLUMNS ",Sample,pH\n");
    CHECK_CONTAINS(run("supcrtne compare QUARTZ --from s.csv --format csv").out, ",note,Sample,pH\n");
    CHECK_PRINTED(table_cell("H2O --from s.csv -P sat", 0, "P_bar"), "15.549"); /* IAPWS-95's steam table */
    check_refused("supcrtne table QUARTZ --from s.csv --grid eq36", 2, "--grid cannot go with it");
    check_refused("supcrtne table QUARTZ --from s.csv -o a.tab", 2, "no room for --from");
    check_refused("printf 'T_C\\n25\\n' | supcrtne table QUARTZ --from -", 1, "no column of pressures");
}

TEST(supcrtne_questions, the_rows_of_a_long_pipe_keep_their_own_cells)
{
    command_result result =
        run("awk 'BEGIN { print \"id,T_C,P_bar,loga:SiO2(aq)\"; for (i = 0; i < 20000; i++) print i \",\" 25 "
            "+ i %% 199 \",500,\" (-i) }' | "
            "supcrtne table 'QUARTZ = SiO2(aq)' --from - --format csv | awk -F, 'NR > 1 { i = NR - 2; "
            "good += $(NF - 1) == i && $(NF - 3) == -i && $(NF - 13) == 25 + i %% 199 } END { print good }'");
    CHECK_THAT(strcmp(result.out, "20000\n") == 0, "%s%s", result.out, result.err);
}

TEST(supcrtne_questions, activities_give_log_Q_and_the_affinity)
{
    sheet table = table_of(CALCITE AMBIENT " --pH 7.5 --loga Ca+2=-3,HCO3-=-2.5");
    CHECK(sheet_number(&table, 0, "logQ") == 2);
    CHECK_RELATIVE(sheet_number(&table, 0, "affinity_J/mol"),
                   G_PER_LOG * (sheet_number(&table, 0, "logK") - 2), R_TOLERANCE);
    CHECK(table_cell("'2 H2,g + O2,g = 2 H2O' --loga H2,g=-3 --loga 'O2(g)=-60' --loga H2O=-0.5" AMBIENT, 0,
                     "logQ") == 65);

    scratch_write("s.csv", "T_C,P_bar,pH,loga:Ca+2\n25,1,7.5,-3\n25,1,n.d.,-3\n");
    sheet samples = table_of(CALCITE " --from s.csv --loga HCO3-=-2.5");
    CHECK(sheet_number(&samples, 0, "affinity_J/mol") == sheet_number(&table, 0, "affinity_J/mol"));
    CHECK(is_withheld(&samples, 1, "logQ") && !is_withheld(&samples, 1, "logK"));
    CHECK_CONTAINS(sheet_text(&samples, 1, "note"), "no activity for H+");

    check_refused("supcrtne table " CALCITE " 'CO2,g = CO2,aq' --pH 7" AMBIENT, 1,
                  "none: Ca+2  HCO3-  CO2,g  CO2,aq\n");
    check_refused("supcrtne table " CALCITE " --from s.csv", 1, "none: HCO3-\n");
    check_refused("supcrtne table " CALCITE " --from s.csv --pH 7", 1, "given twice");
    check_refused("supcrtne table " CALCITE " --loga Ca+2" AMBIENT, 2, "SPECIES=VALUE");
    CHECK_CONTAINS(run("supcrtne table QUARTZ --loga Ca+2=-3" AMBIENT).err, "no reaction has Ca+2");
}

TEST(supcrtne_questions, half_reactions_follow_the_nernst_equation)
{
    const char *iron = "'Fe+3 + e- = Fe+2' '2 Fe+2 = 2 Fe+3 + 2 e-' --loga Fe+3=-8 --loga Fe+2=-5" AMBIENT;
    CHECK_CONTAINS(run("supcrtne table --format csv %s", iron).out,
                   OWN_COLUMNS ",E0_V,logQ,affinity_J/mol,Eh_V\n");
    sheet table = table_of(iron);
    for (size_t row = 0; row < 2; row++) {
        double E0 = sheet_number(&table, row, "E0_V");
        CHECK_PRINTED(E0, "0.77");
        CHECK_RELATIVE(E0 - sheet_number(&table, row, "Eh_V"), 3 * NERNST_SLOPE, R_TOLERANCE);
        CHECK_CONTAINS(sheet_text(&table, row, "note"), "hydrogen electrode");
    }
    CHECK_PRINTED(table_cell("'O2,g + 4 H+ + 4 e- = 2 H2O'" AMBIENT, 0, "E0_V"), "1.229");
    CHECK_NEAR(table_cell("'2 H+ + 2 e- = H2,g' -T 300C -P 500bar", 0, "E0_V"), 0, 1e-12);

    /* At the couple's own pe it is at equilibrium, and its Eh is what it was. */
    sheet poised = table_of(test_format("%s --loga e-=%.12f", iron, 3 - sheet_number(&table, 0, "logK")));
    CHECK_NEAR(sheet_number(&poised, 0, "affinity_J/mol"), 0, 1e-6);
    CHECK(sheet_number(&poised, 0, "Eh_V") == sheet_number(&table, 0, "Eh_V"));
}

TEST(supcrtne_questions, limits_are_lifted_on_request)
{
    /* Mao et al. (2011) is IAPWS-95 here, and is taken over its own range. */
    const char *cold = "'H2O = H+ + OH-' -T -5C -P 1bar";
    sheet table = table_of(test_format("%s --phase liquid", cold));
    CHECK_NEAR(sheet_number(&table, 0, "logK"), table_cell(test_format("%s --eos mao2011", cold), 0, "logK"),
               1e-9);
    CHECK_CONTAINS(sheet_text(&table, 0, "note"), "ice");
    CHECK(isnan(table_cell(cold, 0, "logK")));
    CHECK_CONTAINS(run("supcrtne table %s --phase liquid", cold).out, "phase liquid");
    table = table_of("H2O -T 110C -P 1bar --phase liquid");
    CHECK_PRINTED(sheet_number(&table, 0, "rho_g/cm3"), "0.951"); /* the saturated liquid's, at 1.43 bar */
    CHECK_CONTAINS(sheet_text(&table, 0, "note"), "metastable");

    CHECK_PRINTED(table_cell("H2O -T 275K -P sat --no-floor", 0, "P_bar"),
                  "0.00698451167"); /* IAPWS R6-95, Table 8 */
    check_refused("supcrtne table H2O --no-floor" AMBIENT, 2, "-P sat");
}

TEST(supcrtne_questions, kilojoules_are_for_energies_and_not_for_entropy)
{
    sheet table = table_of("'H2,g + 0.5 O2,g = H2O' --energy kJ --loga H2,g=0,O2,g=0" AMBIENT);
    CHECK_PRINTED(sheet_number(&table, 0, "dH_kJ/mol"), "-285.8"); /* CODATA's key values */
    CHECK_PRINTED(sheet_number(&table, 0, "dS_J/mol/K"), "-163.3");
    CHECK(sheet_number(&table, 0, "affinity_kJ/mol") == -sheet_number(&table, 0, "dG_kJ/mol"));
}

TEST(supcrtne_questions, conserving_an_element_scales_and_balances)
{
    sheet table = table_of("'MUSCOVITE = KAOLINITE' --basis K+,SiO2,aq --conserve Al -T 200C -P sat");
    CHECK_NEAR(sheet_number(&table, 0, "logK"),
               table_cell("'MUSCOVITE + H+ + 1.5 H2O = 1.5 KAOLINITE + K+' -T 200C -P sat", 0, "logK"), 1e-9);
    check_refused("supcrtne table 'MUSCOVITE = KAOLINITE' --conserve Fe" AMBIENT, 1, "Fe");
}

TEST(supcrtne_questions, two_databases_are_what_each_gives_alone)
{
    NEEDS_DATA();
    const char *job = "'QUARTZ = SiO2,aq' -T 300C -P 1kbar", *other = data_path("databases/spronsbl.dat");
    double old = table_cell(job, 0, "logK"),
           new = table_cell(test_format("%s --db '%s'", job, other), 0, "logK");
    sheet both = csv_of("compare", test_format("%s --old-db starter --new-db '%s'", job, other));
    CHECK(old != new &&sheet_number(&both, 0, "logK_old") == old &&sheet_number(&both, 0, "logK_new") == new);

    both = csv_of("compare", test_format("%s --old legacy --new-db '%s'", job, other));
    CHECK_NEAR(sheet_number(&both, 0, "logK_change_database"), new - old, 1e-12);
    CHECK_NEAR(sheet_number(&both, 0, "logK_change_eos") + sheet_number(&both, 0, "logK_change_dielectric"),
               old - sheet_number(&both, 0, "logK_old"), 1e-12);

    /* Enstatite is MgSiO3 in the one, and Mg2Si2O6 in the other. */
    both =
        csv_of("compare",
               test_format("ENSTATITE --old-db \"$DATA/databases/slop98.dat\" --new-db '%s'" AMBIENT, other));
    CHECK_CONTAINS(sheet_text(&both, 0, "note"), "the databases differ in a formula");
}
