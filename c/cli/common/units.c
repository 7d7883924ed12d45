/* Units: their spellings, and conversion. */
#include "cli/common/units.h"

#include "text/ascii.h"
#include "text/number.h"

#include <math.h>
#include <string.h>

/* A pound of 0.45359237 kg under 9.80665 m/s2, on a square inch of 0.0254 m a side. */
#define PSI_IN_PA (0.45359237 * 9.80665 / (0.0254 * 0.0254))
#define ATMOSPHERE_IN_MPA 0.101325

/* In the library's unit, a value is factor * 10^power * value + offset. Fahrenheit goes by way of Celsius.
 * The odd spellings of C are what Mac, DOS and Chinese code pages, and UTF-8 encoded twice, decode to. */
static const struct {
    const char *name, *spellings;
    quantity kind;
    int power;
    double factor, offset;
} units[] = {
    [UNIT_K] = {"K", "K|°K|degK|degreesK|kelvins|kelvin|\u212A", QUANTITY_TEMPERATURE, 0, 1, 0},
    [UNIT_C] =
        {"C",
         "C|°C|ºC|˚C|⁰C|◦C|∘C|Â°C|¡C|øC|¡ãC|¡æ|oC|degC|degreeC|degreesC|celsius|°celsius|degreesCelsius|"
         "degreeCelsius|centigrade|℃",
         QUANTITY_TEMPERATURE, 0, 1, ZERO_CELSIUS},
    [UNIT_MPA] = {"MPa", "MPa|MPaa|MPa(a)|MPaabs|megapascal|megapascals", QUANTITY_PRESSURE, 0, 1, 0},
    [UNIT_BAR] = {"bar", "bar|bars|bara|bar-a|bar(a)|barabs|bar(abs)|bar,abs|barabsolute", QUANTITY_PRESSURE,
                  -1, 1, 0},
    [UNIT_KBAR] = {"kbar", "kbar|kbars|kb|kilobar|kilobars", QUANTITY_PRESSURE, 2, 1, 0},
    [UNIT_ATM] = {"atm", "atm|atmospheres", QUANTITY_PRESSURE, -6, 101325, 0},
    [UNIT_PA] = {"Pa", "Pa|pascal|pascals", QUANTITY_PRESSURE, -6, 1, 0},
    [UNIT_KPA] = {"kPa", "kPa|kPaa|kPa(a)|kPaabs", QUANTITY_PRESSURE, -3, 1, 0},
    [UNIT_GPA] = {"GPa", "GPa", QUANTITY_PRESSURE, 3, 1, 0},
    [UNIT_KG_M3] = {"kg/m3", "kg/m3|kg/m^3|kg/m³|kgm-3|kgm^-3|kgm⁻³|kg·m-3|kg·m⁻³|kgm3|g/L", QUANTITY_DENSITY,
                    0, 1, 0},
    [UNIT_G_CM3] = {"g/cm3", "g/cm3|g/cm^3|g/cm³|gcm-3|gcm^-3|gcm⁻³|g·cm-3|g·cm⁻³|gcm3|g/cc|g/mL|kg/L",
                    QUANTITY_DENSITY, 3, 1, 0},
    [UNIT_KJ_KG] = {"kJ/kg", "kJ/kg|kJkg-1|kJkg^-1|kJkg⁻¹|kJ·kg-1|kJ·kg⁻¹|kJkg|J/g", QUANTITY_ENTHALPY, 0, 1,
                    0},
    [UNIT_J_KG] = {"J/kg", "J/kg|Jkg-1|Jkg^-1|Jkg⁻¹|J·kg-1|J·kg⁻¹|Jkg", QUANTITY_ENTHALPY, -3, 1, 0},
    [UNIT_MJ_KG] = {"MJ/kg", "MJ/kg|kJ/g", QUANTITY_ENTHALPY, 3, 1, 0},
    [UNIT_KJ_KG_K] =
        {"kJ/kg/K",
         "kJ/kg/K|kJ/(kgK)|kJ/kgK|kJ/(kg·K)|kJ/kg·K|kJ/kg-K|kJkg-1K-1|kJkg⁻¹K⁻¹|kJkgK|J/g/K|J/(gK)",
         QUANTITY_ENTROPY, 0, 1, 0},
    [UNIT_J_KG_K] = {"J/kg/K", "J/kg/K|J/(kgK)|J/kgK|J/(kg·K)|J/kg·K|J/kg-K|Jkg-1K-1|Jkg⁻¹K⁻¹|JkgK",
                     QUANTITY_ENTROPY, -3, 1, 0},
    [UNIT_KJ_MOL] = {"kJ/mol", "kJ/mol", QUANTITY_MOLAR_ENTHALPY, 0, 1, 0},
    [UNIT_J_MOL] = {"J/mol", "J/mol", QUANTITY_MOLAR_ENTHALPY, -3, 1, 0},
    [UNIT_KCAL_MOL] = {"kcal/mol", "kcal/mol", QUANTITY_MOLAR_ENTHALPY, 0, JOULES_PER_CALORIE, 0},
    [UNIT_CAL_MOL] = {"cal/mol", "cal/mol", QUANTITY_MOLAR_ENTHALPY, -3, JOULES_PER_CALORIE, 0},
    [UNIT_J_MOL_K] = {"J/mol/K", "J/mol/K|J/(molK)|J/molK|J/K/mol", QUANTITY_MOLAR_ENTROPY, 0, 1, 0},
    [UNIT_CAL_MOL_K] = {"cal/mol/K", "cal/mol/K|cal/(molK)|cal/molK|cal/K/mol", QUANTITY_MOLAR_ENTROPY, 0,
                        JOULES_PER_CALORIE, 0},
    [UNIT_F] = {"F", "F|°F|ºF|˚F|⁰F|◦F|∘F|Â°F|oF|degF|degreeF|degreesF|fahrenheit|degreesFahrenheit|℉",
                QUANTITY_TEMPERATURE, 0, 0, 0},
    [UNIT_PSI] = {"psi", "psi|psia|psi(a)|psiabs|lbf/in2|lbf/in²|lb/in2|lb/in²", QUANTITY_PRESSURE, -6,
                  PSI_IN_PA, 0},
    [UNIT_PSIG] = {"psig", "psig|psi(g)|psi-g|psigauge", QUANTITY_PRESSURE, -6, PSI_IN_PA, ATMOSPHERE_IN_MPA},
    [UNIT_BARG] = {"barg", "barg|bar(g)|bar-g|bargauge", QUANTITY_PRESSURE, -1, 1, ATMOSPHERE_IN_MPA},
};

static const struct {
    const char *name, *units;
    unit base;
} quantities[] = {
    [QUANTITY_TEMPERATURE] = {"temperature", "K, C or F", UNIT_K},
    [QUANTITY_PRESSURE] = {"pressure", "bar, kbar, atm, Pa, kPa, MPa, GPa, psi, psig or barg", UNIT_MPA},
    [QUANTITY_DENSITY] = {"density", "kg/m3 or g/cm3", UNIT_KG_M3},
    [QUANTITY_ENTHALPY] = {"enthalpy", "kJ/kg, J/kg or MJ/kg", UNIT_KJ_KG},
    [QUANTITY_ENTROPY] = {"entropy", "kJ/kg/K or J/kg/K", UNIT_KJ_KG_K},
    [QUANTITY_MOLAR_ENTHALPY] = {"molar enthalpy", "kJ/mol, J/mol, kcal/mol or cal/mol", UNIT_KJ_MOL},
    [QUANTITY_MOLAR_ENTROPY] = {"molar entropy", "J/mol/K or cal/mol/K", UNIT_J_MOL_K},
};

/* Spaces, underscores and points in name do not count. */
static bool is_spelled(const char *name, const char *spelling, size_t length)
{
    for (; *name; name++) {
        if (*name == ' ' || *name == '_' || *name == '.')
            continue;
        if (!length-- || ascii_compare_span(name, spelling++, 1) != 0)
            return false;
    }
    return length == 0;
}

unit unit_find(quantity kind, const char *name)
{
    for (size_t i = 0; i < sizeof units / sizeof units[0]; i++)
        for (const char *at = units[i].spellings; units[i].kind == kind && *at;) {
            size_t length = strcspn(at, "|");
            if (is_spelled(name, at, length))
                return (unit)i;
            at += length + (at[length] == '|');
        }
    return UNIT_NONE;
}

const char *unit_name(unit which)
{
    return which == UNIT_NONE ? "" : units[which].name;
}

unit unit_base(quantity kind)
{
    return quantities[kind].base;
}

const char *quantity_name(quantity kind)
{
    return quantities[kind].name;
}

const char *quantity_units(quantity kind)
{
    return quantities[kind].units;
}

bool unit_is_customary(unit which)
{
    return which >= UNIT_F;
}

bool unit_is_gauge(unit which)
{
    return which == UNIT_PSIG || which == UNIT_BARG;
}

static double convert_metric(double value, unit from, unit to)
{
    if (from == to)
        return value;
    if (units[from].offset != units[to].offset)
        return supcrtne_number_step(value, units[from].offset - units[to].offset, 1);
    if (units[from].factor != 1)
        value = supcrtne_number_step(0, value, units[from].factor);
    return supcrtne_number_shift(value, units[from].power - units[to].power) / units[to].factor;
}

static double customary_to_base(double value, unit from)
{
    if (from == UNIT_F)
        return convert_metric(supcrtne_number_step(value, -32, 1) * 5 / 9, UNIT_C, UNIT_K);
    return supcrtne_number_step(supcrtne_number_shift(value * units[from].factor, units[from].power),
                                units[from].offset, 1);
}

/* The factors are no short decimals, so what was typed is found again as the fewest decimals that give the
 * same value. */
static double base_to_customary(double value, unit to)
{
    double near = to == UNIT_F
                      ? convert_metric(value, UNIT_K, UNIT_C) * 9 / 5 + 32
                      : supcrtne_number_shift(value - units[to].offset, -units[to].power) / units[to].factor;
    for (long scale = 1; scale <= 1000000000 && isfinite(near); scale *= 10) {
        double typed = nearbyint(near * (double)scale) / (double)scale + 0.0;
        if (customary_to_base(typed, to) == value)
            return typed;
    }
    return near;
}

double unit_convert(double value, unit from, unit to)
{
    if (from == to)
        return value;
    unit base = unit_base(units[from].kind);
    if (unit_is_customary(from)) {
        value = customary_to_base(value, from);
        from = base;
    }
    return unit_is_customary(to) ? base_to_customary(convert_metric(value, from, base), to)
                                 : convert_metric(value, from, to);
}
