/* Values with units. Each expected value is the decimal that the unit's definition gives, so equality is
 * exact. */
#include "cli/common/values.h"
#include "support/test.h"

#include <stdlib.h>

static value_list parsed(quantity kind, const char *text)
{
    value_list list;
    failure why;
    CHECK_THAT(values_parse(kind, "-x", text, &list, &why), "refused %s", text);
    test_keep(list.values);
    return list;
}

TEST(values, units_convert_in_decimal)
{
    const struct {
        quantity kind;
        const char *text;
        double value;
    } cases[] = {{QUANTITY_TEMPERATURE, "0.01C", 273.16},
                 {QUANTITY_TEMPERATURE, "373.946C", 647.096},
                 {QUANTITY_TEMPERATURE, "-20 \u00B0C", 253.15},
                 {QUANTITY_TEMPERATURE, "298.15K", 298.15},
                 {QUANTITY_TEMPERATURE, "212F", 373.15},
                 {QUANTITY_TEMPERATURE, "\u221240\u2009\u00B0F", 233.15},
                 {QUANTITY_TEMPERATURE, "32.018degF", 273.16},
                 {QUANTITY_PRESSURE, "0psig", 0.101325},
                 {QUANTITY_PRESSURE, "9barg", 1.001325},
                 {QUANTITY_PRESSURE, "220.64bar", 22.064},
                 {QUANTITY_PRESSURE, "1atm", 0.101325},
                 {QUANTITY_PRESSURE, "1.1kbar", 110},
                 {QUANTITY_PRESSURE, "2300Pa", 0.0023},
                 {QUANTITY_PRESSURE, "2GPa", 2000},
                 {QUANTITY_PRESSURE, "-50MPa", -50},
                 {QUANTITY_DENSITY, "0.322g/cm3", 322}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        value_list list = parsed(cases[i].kind, cases[i].text);
        CHECK_THAT(list.n == 1 && list.values[0] == cases[i].value, "%s", cases[i].text);
    }
    CHECK(unit_convert(298.15, UNIT_K, UNIT_C) == 25);
    CHECK(unit_convert(0.101325, UNIT_MPA, UNIT_ATM) == 1);
}

/* A psi is 6894.757293168 Pa, by the definitions of the pound, the inch and standard gravity. */
TEST(values, customary_units_come_back_as_typed)
{
    CHECK_RELATIVE(parsed(QUANTITY_PRESSURE, "1000psia").values[0], 6.894757293168, 1e-13);
    CHECK_RELATIVE(unit_convert(1000, UNIT_PSIG, UNIT_BAR), 68.94757293168 + 1.01325, 1e-13);
    for (unit typed_in = UNIT_F; typed_in <= UNIT_BARG; typed_in++)
        for (int tenths = 0; tenths < 20000; tenths += 7) {
            unit base = typed_in == UNIT_F ? UNIT_K : UNIT_MPA;
            REQUIRE(unit_convert(unit_convert(tenths / 10.0, typed_in, base), base, typed_in) ==
                    tenths / 10.0);
        }
    CHECK(parsed(QUANTITY_PRESSURE, "1,0.5,0,100bar").n == 4);
}

TEST(values, ranges_neither_drift_nor_lose_their_end)
{
    value_list list = parsed(QUANTITY_PRESSURE, "0.1:100:0.1MPa");
    REQUIRE(list.n == 1000);
    for (size_t i = 0; i < list.n; i++)
        REQUIRE(list.values[i] == strtod(test_format("%zue-1", i + 1), NULL));
    list = parsed(QUANTITY_TEMPERATURE, "647.09:647.096:0.000001K");
    CHECK(list.n == 6001 && list.values[6000] == 647.096);
    list = parsed(QUANTITY_TEMPERATURE, "0.01,100:0:-40C,300K");
    CHECK(list.n == 5 && list.values[0] == 273.16 && list.values[3] == 293.15 && list.values[4] == 300);
}

TEST(values, bad_ones_name_the_cause)
{
    const char *cases[][2] = {
        {"25", "as in 25C or 25K"},    {"25C,30", "needs a unit"},   {"25R", "not a unit"},
        {"25bar", "not a unit"},       {"", "not a temperature"},    {"1,,2C", "not a temperature"},
        {"nanC", "not a temperature"}, {"0:10C", "start:stop:step"}, {"0:1:2:3C", "start:stop:step"},
        {"0:10:0C", "zero"},           {"10:0:1C", "leads away"},    {"0:1e300:1e-300C", "limit"},
        {"-300C", "absolute zero"},    {"0C:400K:10", "mixes"},      {"1,013K", "comma"},
        {"25,05C", "comma"},           {"0:1,000:50C", "comma"},     {"-460F", "absolute zero"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        value_list list;
        failure why = {0};
        CHECK(!values_parse(QUANTITY_TEMPERATURE, "-T", cases[i][0], &list, &why));
        CHECK_CONTAINS(why.cause, cases[i][1]);
    }
    failure why;
    double value;
    CHECK(!value_parse(QUANTITY_PRESSURE, "-P", "1,2bar", &value, &why));
    CHECK(values_check_grid(10000, 10000, &why) && !values_check_grid(10000, 10001, &why));
}
