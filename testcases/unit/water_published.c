/* The check values of the IAPWS releases and their papers, in reference_tables/. Each must come out to half a
 * unit of its last printed digit. */
#include "support/sheet.h"
#include "support/test.h"
#include "water/props/transport_iapws.h"

static sheet reference(const char *name)
{
    sheet table = sheet_read(source_path(test_format("reference_tables/%s.csv", name)));
    CHECK(table.n_rows > 0);
    return table;
}

/* A column is a property, or one of the quantities that the sources print in place of one. */
static double quantity(const char *name, const double *value)
{
    double delta = value[H2O95_RHO] / 322, tau = 647.096 / value[H2O95_T];
    if (strcmp(name, "zeta") == 0)
        return 22.064 * delta * value[H2O95_KAPPA];
    if (strcmp(name, "mu2") == 0)
        return 1e6 * value[H2O95_VISCOSITY] / iapws_background(delta, tau).viscosity;
    if (strcmp(name, "lambda2") == 0)
        return value[H2O95_CONDUCTIVITY] - 1e-3 * iapws_background(delta, tau).conductivity;
    if (strcmp(name, "AH/RT") == 0)
        return value[H2O95_DH_AH] / (8.3145112119486 * value[H2O95_T]);
    int id = h2o95_property_id(name);
    return id < 0 ? NAN : value[id];
}

/* The first two columns give the state. A density of 0 stands for the dilute limit. */
static int state_of(const sheet *table, size_t row, const h2o95_options *options, h2o95_state *state)
{
    const char *given = table->header[1];
    double T = sheet_number(table, row, "T_K"), x = sheet_number(table, row, given);
    if (strcmp(given, "saturated") == 0) {
        bool liquid = strcmp(sheet_text(table, row, given), "liquid") == 0;
        return h2o95_calsct(options, T, liquid ? state : NULL, liquid ? NULL : state);
    }
    if (strcmp(given, "P_MPa") == 0)
        return h2o95_calpre(options, T, x, state);
    h2o95_options as_it_stands = *options;
    as_it_stands.phase = H2O95_PHASE_ANY;
    return h2o95_caldlt(&as_it_stands, T, fmax(x, 1e-15), state);
}

static void check_table(const char *name)
{
    sheet table = reference(name);
    for (int width = H2O95_WIDTH_BASELINE; width <= h2o95_best_width(); width++)
        for (size_t row = 0; row < table.n_rows; row++) {
            h2o95_state state;
            REQUIRE(state_of(&table, row, &(h2o95_options){.width = width}, &state) == H2O95_OK);
            for (size_t column = 2; column < table.n_columns; column++) {
                const char *printed = sheet_text(&table, row, table.header[column]);
                test_context("%s, row %zu, %s, width %d", name, row + 1, table.header[column], width);
                if (*printed)
                    CHECK_PRINTED(quantity(table.header[column], state.value), printed);
            }
        }
}

TEST(water_published, equation_of_state)
{
    check_table("iapws95_single_phase");
    check_table("iapws95_saturation");
}

TEST(water_published, transport)
{
    check_table("transport_background");
    check_table("transport_critical");
    check_table("surface_tension");
}

TEST(water_published, electrostatics)
{
    check_table("dielectric_constant");
    check_table("debye_hueckel");
    check_table("ionization");
}

TEST(water_published, potential)
{
    static const struct {
        const char *name;
        int j, k;
    } columns[] = {{"phi", 0, 0}, {"d", 1, 0}, {"dd", 2, 0}, {"t", 0, 1}, {"tt", 0, 2}, {"dt", 1, 1}};
    sheet table = reference("iapws95_potential");
    for (size_t row = 0; row < table.n_rows; row++) {
        double delta = sheet_number(&table, row, "rho_kg/m3") / 322,
               tau = 647.096 / sheet_number(&table, row, "T_K");
        h2o95_helmholtz phi;
        REQUIRE(h2o95_evai95(delta, tau, &phi) == H2O95_OK);
        double(*part)[4] = strcmp(sheet_text(&table, row, "part"), "ideal") == 0 ? phi.ideal : phi.residual;
        for (size_t i = 0; i < COUNT(columns); i++) {
            const char *printed = sheet_text(&table, row, columns[i].name);
            int j = columns[i].j, k = columns[i].k;
            CHECK_PRINTED(part[j][k] / (pow(delta, j) * pow(tau, k)),
                          *printed ? printed : "0.000000000000000");
        }
    }
}

/* IAPWS R6-95 (2018), at 600 K. */
TEST(water_published, virial_coefficients)
{
    const double rho = 1e-12;
    h2o95_helmholtz phi;
    REQUIRE(h2o95_evai95(rho / 322, 647.096 / 600, &phi) == H2O95_OK);
    CHECK_PRINTED(phi.residual[1][0] / rho, "-5.55366808e-3");
    CHECK_PRINTED(phi.residual[2][0] / (rho * rho), "-6.69015050e-6");
}

TEST(water_published, melting_and_sublimation)
{
    sheet table = reference("melting");
    for (int ice = H2O95_ICE_IH; ice <= H2O95_ICE_VII + 1; ice++) {
        double T = sheet_number(&table, (size_t)ice, "T_K"), P = NAN, back = NAN;
        int found = ice;
        if (ice <= H2O95_ICE_VII)
            CHECK(!h2o95_melting_pressure(ice, T, &P) && !h2o95_melting_temperature(P, &back, &found));
        else
            CHECK(!h2o95_sublimation_pressure(T, &P) && !h2o95_sublimation_temperature(P, &back));
        CHECK_PRINTED(P, sheet_text(&table, (size_t)ice, "P_MPa"));
        CHECK_NEAR(back, T, 1e-10);
        CHECK(found == ice);
    }
}

/* Cox et al. (1989) for the liquid at 298.15 K and 0.1 MPa, and the G that SUPCRT92 prints there. */
TEST(water_published, energy_scales)
{
    h2o95_state water;
    REQUIRE(h2o95_calpre(&(h2o95_options){.scale = H2O95_SCALE_CODATA}, 298.15, 0.1, &water) == H2O95_OK);
    CHECK_PRINTED(water.value[H2O95_H_APP], "-285.830");
    CHECK_PRINTED(water.value[H2O95_S_APP], "69.95");
    CHECK_PRINTED(water.value[H2O95_G_APP], "-237.140");
    /* H - U is PV, less that of the 1.5 mol of gaseous elements. */
    CHECK_NEAR(water.value[H2O95_H_APP] - water.value[H2O95_U_APP],
               1e-3 * (0.1 * water.value[H2O95_VOLUME] - 1.5 * 8.31451 * 298.15), 1e-8);
    REQUIRE(h2o95_calpre(NULL, 298.15, 0.1, &water) == H2O95_OK);
    CHECK_PRINTED(water.value[H2O95_G_APP] / 4.184e-3, "-56688");
    CHECK_PRINTED(water.value[H2O95_G_CODATA], "-237.140");
}
