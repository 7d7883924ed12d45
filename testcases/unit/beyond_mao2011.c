/* Mao et al. (2011), and the isochores of fluid inclusions. */
#include "unit/beyond.h"

#include <string.h>

static const h2o95_options iapws = {0};
static const h2o95_options anchored = {.eos = H2O95_EOS_MAO2011};
static const h2o95_options raw = {.eos = H2O95_EOS_MAO2011, .variants = H2O95_VARIANT_UNANCHORED};

static h2o95_state row_state(h2o95_options options, const sheet *table, size_t row)
{
    test_context("row %zu", row + 1);
    return state_at(options, sheet_number(table, row, "T_K"), 1000 * sheet_number(table, row, "P_GPa"));
}

static double fugacity_coefficient(h2o95_state state)
{
    return exp(state.value[H2O95_LN_FUGACITY_COEFF]);
}

/* Volumes are printed to 0.01, and three sit on a rounding edge. The coefficients have four digits, and the
 * paper formed them with another gas constant, which adds 4e-5. */
#define PRINTED_VOLUME 0.0051
#define PRINTED_COEFFICIENT 5.4e-4

TEST(beyond_mao2011, published_states)
{
    sheet table = sheet_read(source_path("reference_tables/mao2011_states.csv"));
    CHECK(table.n_rows == 9);
    for (size_t i = 0; i < table.n_rows; i++) {
        h2o95_state state = row_state(raw, &table, i);
        CHECK_NEAR(state.value[H2O95_VOLUME], sheet_number(&table, i, "V_cm3/mol"), PRINTED_VOLUME);
        CHECK_RELATIVE(fugacity_coefficient(state), sheet_number(&table, i, "fugacity_coeff"),
                       PRINTED_COEFFICIENT);
    }
}

TEST(beyond_mao2011, table_3)
{
    NEEDS_DATA();
    sheet table = sheet_read(data_path("beyond/mao_table3.csv"));
    CHECK(table.n_rows == 279);
    for (size_t i = 0; i < table.n_rows; i++) {
        double V = row_state(raw, &table, i).value[H2O95_VOLUME];
        CHECK_NEAR(V, sheet_number(&table, i, "V_printed_cm3_mol"), PRINTED_VOLUME);
        if (strcmp(sheet_text(&table, i, "equation"), "nine-term") == 0)
            CHECK_PRINTED(V, sheet_text(&table, i, "V_nine_term_cm3_mol"));
    }
}

/* One entry, 1273 K and 2.5 GPa, is printed with the anchored value. */
TEST(beyond_mao2011, table_4)
{
    NEEDS_DATA();
    sheet table = sheet_read(data_path("beyond/mao_table4.csv"));
    CHECK(table.n_rows == 279);
    for (size_t i = 0; i < table.n_rows; i++) {
        bool stray = strcmp(sheet_text(&table, i, "equation"), "anchored") == 0;
        CHECK_RELATIVE(fugacity_coefficient(row_state(stray ? anchored : raw, &table, i)),
                       sheet_number(&table, i, "fugacity_coeff_printed"), PRINTED_COEFFICIENT);
        CHECK_PRINTED(fugacity_coefficient(row_state(anchored, &table, i)),
                      sheet_text(&table, i, "fugacity_coeff_anchored"));
    }
}

/* The printed densities are up to 5e-4 g/cm3 from the solution of the equations. */
TEST(beyond_mao2011, table_5)
{
    NEEDS_DATA();
    sheet table = sheet_read(data_path("beyond/mao_table5.csv"));
    CHECK(table.n_rows == 8);
    for (size_t i = 0; i < table.n_rows; i++) {
        h2o95_state liquid, vapour;
        test_context("row %zu", i + 1);
        REQUIRE(h2o95_calsct(&anchored, sheet_number(&table, i, "T_K"), &liquid, &vapour) == H2O95_OK);
        double dense = liquid.value[H2O95_RHO] / 1000, thin = vapour.value[H2O95_RHO] / 1000;
        CHECK_PRINTED(10 * liquid.value[H2O95_P], sheet_text(&table, i, "Ps_printed_bar"));
        CHECK_NEAR(dense, sheet_number(&table, i, "rho_liq_printed_g_cm3"), 5e-4);
        CHECK_NEAR(thin, sheet_number(&table, i, "rho_vap_printed_g_cm3"), 5e-4);
        CHECK_PRINTED(dense, sheet_text(&table, i, "rho_liq_converged_g_cm3"));
        CHECK_PRINTED(thin, sheet_text(&table, i, "rho_vap_converged_g_cm3"));
    }
}

static double isochore_pressure(double T)
{
    h2o95_state state;
    return h2o95_isochore_at_t(&anchored, 500, H2O95_PHASE_LIQUID, T, &state) == H2O95_OK
               ? state.value[H2O95_P]
               : NAN;
}

/* To one unit of the last printed digit, 1e-6 GPa. */
TEST(beyond_mao2011, table_6)
{
    CHECK_NEAR(isochore_pressure(1100), 859.476, 1e-3);
    CHECK_NEAR(isochore_pressure(4100), 4276.554, 1e-3);
    NEEDS_DATA();
    sheet table = sheet_read(data_path("beyond/mao_table6.csv"));
    CHECK(table.n_rows == 20);
    for (size_t i = 0; i < table.n_rows; i++)
        CHECK_NEAR(isochore_pressure(sheet_number(&table, i, "T_K")),
                   1000 * sheet_number(&table, i, "P_printed_GPa"), 1e-3);
}

/* From an independent evaluation of the anchored form, to its printed digits. */
TEST(beyond_mao2011, anchored_values)
{
    h2o95_state state = state_at(anchored, 500, 2000);
    CHECK_PRINTED(state.value[H2O95_RHO], "1271.13920");
    CHECK_PRINTED(state.value[H2O95_LN_FUGACITY_COEFF], "1.077385");
    CHECK_PRINTED(molar(&state, H2O95_GIBBS), "26862.06");
    CHECK_PRINTED(molar(&state, H2O95_ENTROPY), "29.0557");
    CHECK_PRINTED(molar(&state, H2O95_CP), "63.3464");
    CHECK_PRINTED(value_at(raw, 500, 2000, H2O95_LN_FUGACITY_COEFF), "1.976724");
}

/* The step across the seam is 1e-9 of the pressure, so nothing continuous can move by 1e-7. */
TEST(beyond_mao2011, seam_is_continuous)
{
    static const int ids[] = {H2O95_GIBBS, H2O95_ENTHALPY, H2O95_ENTROPY, H2O95_CP, H2O95_FUGACITY};
    static const double temperatures[] = {273.15, 300, 500, 1273, 3000, 4273};
    for (size_t i = 0; i < COUNT(temperatures); i++) {
        h2o95_state below = state_at(anchored, temperatures[i], 1000),
                    above = state_at(anchored, temperatures[i], 1000.000001);
        CHECK(below.value[H2O95_RHO] == value_at(iapws, temperatures[i], 1000, H2O95_RHO));
        for (size_t k = 0; k < COUNT(ids); k++)
            CHECK_RELATIVE(above.value[ids[k]], below.value[ids[k]], 1e-7);
    }
}

TEST(beyond_mao2011, range)
{
    CHECK(!(state_at(anchored, 4273, 20000).flags & H2O95_FLAG_EXTRAPOLATED));
    CHECK(state_at(anchored, 4300, 5000).flags & H2O95_FLAG_EXTRAPOLATED);
    CHECK(state_at(anchored, 400, 5000).flags & H2O95_FLAG_ICE);
    CHECK(status_at(anchored, 260, 2000) == H2O95_OUT_OF_RANGE);
    CHECK(status_at(anchored, 1000, 30000) == H2O95_OUT_OF_RANGE);
}

/* The inverse holds the density to rounding, so T comes back to 1e-9. The seam of mao2011 is left out. */
TEST(beyond_isochore, trapping_temperature_inverts_the_pressure)
{
    static const h2o95_options models[] = {{0}, {.eos = H2O95_EOS_MAO2011}, {.eos = H2O95_EOS_GP1997}};
    uint64_t seed = 7;
    for (int i = 0; i < 150; i++) {
        const h2o95_options *options = &models[i % 3];
        int phase = i % 2 ? H2O95_PHASE_LIQUID : H2O95_PHASE_VAPOUR;
        double Th = random_uniform(&seed, 280, 647), T = Th + random_logarithmic(&seed, 0.01, 1500);
        h2o95_state there, back;
        test_context("eos %d, phase %d, Th %.9g, T %.9g", options->eos, phase, Th, T);
        REQUIRE(h2o95_isochore_at_t(options, Th, phase, T, &there) == H2O95_OK);
        REQUIRE(h2o95_isochore_at_p(options, Th, phase, there.value[H2O95_P], &back) == H2O95_OK);
        if (fabs(there.value[H2O95_P] - 1000) > 20)
            CHECK_RELATIVE(back.value[H2O95_T], T, 1e-9);
    }
}

TEST(beyond_isochore, refusals)
{
    h2o95_state state;
    CHECK(h2o95_isochore_at_t(NULL, 500, H2O95_PHASE_LIQUID, 499, &state) == H2O95_TWO_PHASE);
    CHECK(h2o95_isochore_at_p(NULL, 500, H2O95_PHASE_LIQUID, 2, &state) == H2O95_TWO_PHASE);
    CHECK(h2o95_isochore_at_t(NULL, 700, H2O95_PHASE_LIQUID, 800, &state) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_isochore_at_p(NULL, 400, H2O95_PHASE_VAPOUR, 100, &state) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_isochore_at_t(NULL, 500, H2O95_PHASE_STABLE, 600, &state) == H2O95_BAD_INPUT);
    CHECK(h2o95_isochore_at_p(NULL, NAN, H2O95_PHASE_LIQUID, 100, &state) == H2O95_BAD_INPUT);
}
