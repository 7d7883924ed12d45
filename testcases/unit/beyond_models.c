/* Check values of gp1997, DEW, ps1994 and sw1989. */
#include "unit/beyond.h"

static const h2o95_options dew = {.eos = H2O95_EOS_ZD2005, .dielectric = H2O95_DIELECTRIC_DEW};

/* columns names G, V and S. The tables are independent evaluations, and hold to their printed digits. */
static void check_gerya_perchuk(const char *path, size_t n_rows, const char *const columns[3])
{
    sheet table = sheet_read(path);
    CHECK(table.n_rows == n_rows);
    for (size_t i = 0; i < table.n_rows; i++) {
        test_context("row %zu", i + 1);
        h2o95_options options = {.eos = H2O95_EOS_GP1997};
        CHECK(h2o95_options_set(&options, "fluid", sheet_text(&table, i, "fluid")) == H2O95_OK);
        h2o95_state state =
            state_at(options, sheet_number(&table, i, "T_K"), sheet_number(&table, i, "P_bar") / 10);
        CHECK_PRINTED(state.value[H2O95_X_LIQUID], sheet_text(&table, i, "x_liq"));
        CHECK_PRINTED(molar(&state, H2O95_GIBBS) / JOULES_PER_CALORIE, sheet_text(&table, i, columns[0]));
        CHECK_PRINTED(state.value[H2O95_VOLUME], sheet_text(&table, i, columns[1]));
        CHECK_PRINTED(molar(&state, H2O95_ENTROPY) / JOULES_PER_CALORIE, sheet_text(&table, i, columns[2]));
        CHECK_PRINTED(10 * state.value[H2O95_FUGACITY], sheet_text(&table, i, "fugacity_bar"));
    }
}

TEST(beyond_gp1997, check_values)
{
    check_gerya_perchuk(source_path("reference_tables/gp1997_states.csv"), 12,
                        (const char *const[]){"G_cal/mol", "V_cm3/mol", "S_cal/mol/K"});
}

TEST(beyond_gp1997, reference_data)
{
    NEEDS_DATA();
    check_gerya_perchuk(data_path("beyond/gerya_perchuk.csv"), 84,
                        (const char *const[]){"G_cal_mol", "V_cm3_mol", "S_cal_mol_K"});
}

/* From the same independent evaluation. */
TEST(beyond_gp1997, boiling_curve)
{
    static const struct {
        int fluid;
        double T;
        const char *bar;
    } points[] = {{H2O95_FLUID_H2O, 373.15, "1.01060"},
                  {H2O95_FLUID_H2O, 573.15, "86.06594"},
                  {H2O95_FLUID_CO2, 273.15, "35.02363"},
                  {H2O95_FLUID_CH4, 150, "10.45400"},
                  {H2O95_FLUID_AR, 120, "12.14155"}};
    for (size_t i = 0; i < COUNT(points); i++) {
        h2o95_options options = {.eos = H2O95_EOS_GP1997, .fluid = points[i].fluid};
        double P = NAN;
        CHECK(h2o95_saturation_pressure(&options, points[i].T, &P) == H2O95_OK);
        CHECK_PRINTED(10 * P, points[i].bar);
    }
    h2o95_state liquid, vapour;
    REQUIRE(h2o95_calscp(&(h2o95_options){.eos = H2O95_EOS_GP1997}, 8.6, &liquid, &vapour) == H2O95_OK);
    CHECK_PRINTED(liquid.value[H2O95_T], "573.095");
    CHECK_PRINTED(liquid.value[H2O95_X_LIQUID], "0.6432");
    CHECK_PRINTED(vapour.value[H2O95_X_LIQUID], "0.0639");
    REQUIRE(h2o95_calsct(&(h2o95_options){.eos = H2O95_EOS_GP1997}, 660, &liquid, NULL) == H2O95_OK);
    CHECK(isnan(liquid.value[H2O95_SIGMA])); /* real water has no surface at 660 K */
}

TEST(beyond_gp1997, gases_have_none_of_waters_properties)
{
    static const int ids[] = {H2O95_EPS, H2O95_BORN_Q, H2O95_DH_APHI, H2O95_VISCOSITY,
                              H2O95_PKW, H2O95_G_APP,  H2O95_G_CODATA};
    h2o95_state state =
        state_at((h2o95_options){.eos = H2O95_EOS_GP1997, .fluid = H2O95_FLUID_CO2}, 250, 500);
    for (size_t k = 0; k < COUNT(ids); k++)
        CHECK(isnan(state.value[ids[k]]));
    CHECK(state.flags == 0);
}

static double calories(const h2o95_state *state)
{
    return 1000 * state->value[H2O95_G_APP] / JOULES_PER_CALORIE;
}

/* The spreadsheet solves for density only to 0.01 bar, which sets the tolerances of its columns. */
TEST(beyond_dew, check_table)
{
    sheet table = sheet_read(source_path("reference_tables/dew_water.csv"));
    h2o95_options spreadsheet = dew;
    spreadsheet.variants = H2O95_VARIANT_SPREADSHEET;
    CHECK(table.n_rows == 8);
    for (size_t i = 0; i < table.n_rows; i++) {
        test_context("row %zu", i + 1);
        double T = sheet_number(&table, i, "T_C") + 273.15, P = 100 * sheet_number(&table, i, "P_kbar");
        h2o95_state exact = state_at(dew, T, P), old = state_at(spreadsheet, T, P);
        CHECK_NEAR(exact.value[H2O95_RHO] / 1000, sheet_number(&table, i, "rho_g/cm3"), 1e-6);
        CHECK_NEAR(exact.value[H2O95_EPS], sheet_number(&table, i, "eps"), 2e-5);
        CHECK_PRINTED(1e5 * exact.value[H2O95_BORN_Q], sheet_text(&table, i, "Q_exact_1e-6/bar"));
        CHECK_RELATIVE(1e5 * old.value[H2O95_BORN_Q], sheet_number(&table, i, "Q_spreadsheet_1e-6/bar"),
                       5e-6);
        CHECK_PRINTED(calories(&exact), sheet_text(&table, i, "G_exact_cal/mol"));
        CHECK_PRINTED(calories(&old), sheet_text(&table, i, "G_spreadsheet_cal/mol"));

        /* The quirks reach nothing else, but for rounding. */
        static const int same[] = {H2O95_RHO,   H2O95_ENTROPY, H2O95_CP,
                                   H2O95_ALPHA, H2O95_BORN_Y,  H2O95_BORN_X};
        for (size_t k = 0; k < COUNT(same); k++)
            CHECK_RELATIVE(old.value[same[k]], exact.value[same[k]], 1e-10);
    }
}

TEST(beyond_dew, iapws_stands_in_below_its_range)
{
    static const double states[][2] = {{298.15, 0.1}, {350, 500}, {800, 50}};
    static const int ids[] = {H2O95_RHO, H2O95_G_APP, H2O95_EPS, H2O95_BORN_Y};
    for (size_t i = 0; i < COUNT(states); i++) {
        h2o95_state state = state_at(dew, states[i][0], states[i][1]);
        CHECK(state.flags ==
              (state_at((h2o95_options){0}, states[i][0], states[i][1]).flags | H2O95_FLAG_STAND_IN));
        for (size_t k = 0; k < COUNT(ids); k++)
            CHECK_RELATIVE(state.value[ids[k]],
                           value_at((h2o95_options){0}, states[i][0], states[i][1], ids[k]), 1e-13);
    }
    CHECK(!(state_at(dew, 373.15, 100).flags & (H2O95_FLAG_STAND_IN | H2O95_FLAG_EXTRAPOLATED)));
    CHECK(state_at(dew, 1273.15, 1000).flags & H2O95_FLAG_CALORIC_DRIFT);
    CHECK(status_at(dew, 1500, 1000) == H2O95_OUT_OF_RANGE);
    CHECK(status_at(dew, 1000, 6100) == H2O95_OUT_OF_RANGE);
}

/* From independent evaluations of the two equations, to their printed digits. */
/* RT ln f is G less that of the ideal gas, so two models' fugacities differ just as their G does. The
 * tolerance is the difference between their gas constants. */
TEST(beyond_dew, fugacity_follows_from_gibbs_energy)
{
    for (int t = 100; t <= 1000; t += 150)
        for (int P = 100; P <= 1000; P += 450) {
            double T = t + 273.15;
            h2o95_state own = state_at(dew, T, P), other = state_at((h2o95_options){0}, T, P);
            test_context("%d C, %d MPa", t, P);
            CHECK_NEAR(log(own.value[H2O95_FUGACITY] / other.value[H2O95_FUGACITY]),
                       (own.value[H2O95_GIBBS] - other.value[H2O95_GIBBS]) / (0.46151805 * T), 3e-5);
        }
}

TEST(beyond_dew, the_spreadsheets_quirks_leave_the_heat_capacities)
{
    h2o95_options spreadsheet = dew;
    spreadsheet.variants = H2O95_VARIANT_SPREADSHEET;
    h2o95_state exact = state_at(dew, 773.15, 100), old = state_at(spreadsheet, 773.15, 100);
    for (int id = H2O95_CV; id <= H2O95_ALPHA; id++)
        CHECK_RELATIVE(old.value[id], exact.value[id], 1e-12);
    CHECK(old.flags == exact.flags);
}

TEST(beyond_comparison, check_values)
{
    const h2o95_options ps = {.eos = H2O95_EOS_PS1994}, sw = {.eos = H2O95_EOS_SW1989};
    CHECK_PRINTED(value_at(ps, 1273.15, 1000, H2O95_RHO), "799.62308");
    CHECK_PRINTED(value_at(ps, 1273.15, 1000, H2O95_LN_FUGACITY_COEFF), "0.650008");
    CHECK_PRINTED(value_at(ps, 1273.15, 5000, H2O95_RHO), "1294.91937");
    CHECK_PRINTED(value_at(ps, 1273.15, 5000, H2O95_LN_FUGACITY_COEFF), "5.315418");
    CHECK_PRINTED(value_at(sw, 300, 500, H2O95_RHO), "1148.65615");
    CHECK_PRINTED(value_at(sw, 1273, 1000, H2O95_RHO), "807.33442");
    CHECK(state_at(ps, 300, 100).flags & H2O95_FLAG_EXTRAPOLATED);
    CHECK(status_at(sw, 300, 5000) == H2O95_OUT_OF_RANGE);
}

/* The same source. */
TEST(beyond_comparison, refit_and_ices)
{
    double v = NAN, rho = NAN;
    CHECK(h2o95_nagornov_chizhov_refit(250, 500, &v) == H2O95_OK);
    CHECK_PRINTED(1000 * v, "0.85262487");
    CHECK(h2o95_nagornov_chizhov_refit(300, 1000, &v) == H2O95_OK);
    CHECK_PRINTED(1000 * v, "0.81035537");
    CHECK(h2o95_nagornov_chizhov_refit(301, 100, &v) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_ice_density(H2O95_ICE_EOS_VI_BEZACIER2014, 255, 900, &rho) == H2O95_OK);
    CHECK_PRINTED(rho, "1355.0");
    CHECK(h2o95_ice_density(H2O95_ICE_EOS_VII_FEI1993, 613.95, 10000, &rho) == H2O95_OK);
    CHECK_PRINTED(rho, "1808.1");
    CHECK(h2o95_ice_density(H2O95_ICE_EOS_VII_FEI1993, 300, 100, &rho) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_ice_density(3, 300, 3000, &rho) == H2O95_BAD_INPUT);
}

/* The bound that the docs state. */
TEST(beyond_comparison, refit_follows_iapws95)
{
    for (int T = 240; T <= 300; T += 5)
        for (int P = 0; P <= 1000; P += 50) {
            double v = NAN;
            CHECK(h2o95_nagornov_chizhov_refit(T, P, &v) == H2O95_OK);
            CHECK_RELATIVE(v, 1 / value_at((h2o95_options){.phase = H2O95_PHASE_LIQUID}, T, P, H2O95_RHO),
                           0.00375);
        }
}
