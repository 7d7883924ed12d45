#include "formats/units.h"

#include "formats/number.h"

#include <string.h>
#include <strings.h>

/* In the library's unit, a value is factor * 10^power * value + offset. */
static const struct {
    const char *name, *spellings;
    quantity kind;
    int power;
    double factor, offset;
} units[] = {
    [UNIT_K] = {"K", "K|°K|degK|kelvin|\u212A", QUANTITY_TEMPERATURE, 0, 1, 0},
    [UNIT_C] = {"C", "C|°C|ºC|oC|degC|degreesC|celsius|℃", QUANTITY_TEMPERATURE, 0, 1, 273.15},
    [UNIT_MPA] = {"MPa", "MPa", QUANTITY_PRESSURE, 0, 1, 0},
    [UNIT_BAR] = {"bar", "bar|bars", QUANTITY_PRESSURE, -1, 1, 0},
    [UNIT_KBAR] = {"kbar", "kbar|kbars|kb", QUANTITY_PRESSURE, 2, 1, 0},
    [UNIT_ATM] = {"atm", "atm", QUANTITY_PRESSURE, -6, 101325, 0},
    [UNIT_PA] = {"Pa", "Pa", QUANTITY_PRESSURE, -6, 1, 0},
    [UNIT_KPA] = {"kPa", "kPa", QUANTITY_PRESSURE, -3, 1, 0},
    [UNIT_GPA] = {"GPa", "GPa", QUANTITY_PRESSURE, 3, 1, 0},
    [UNIT_KG_M3] = {"kg/m3", "kg/m3|kg/m^3|kg/m³|kgm-3|kgm3|g/L", QUANTITY_DENSITY, 0, 1, 0},
    [UNIT_G_CM3] = {"g/cm3", "g/cm3|g/cm^3|g/cm³|gcm-3|gcm3|g/cc|g/mL|kg/L", QUANTITY_DENSITY, 3, 1, 0},
};

static const struct {
    const char *name, *units;
    unit base;
} quantities[] = {
    [QUANTITY_TEMPERATURE] = {"temperature", "K or C", UNIT_K},
    [QUANTITY_PRESSURE] = {"pressure", "bar, kbar, atm, Pa, kPa, MPa or GPa", UNIT_MPA},
    [QUANTITY_DENSITY] = {"density", "kg/m3 or g/cm3", UNIT_KG_M3},
};

/* Spaces and underscores in name do not count. */
static bool is_spelled(const char *name, const char *spelling, size_t length)
{
    for (; *name; name++) {
        if (*name == ' ' || *name == '_')
            continue;
        if (!length-- || strncasecmp(name, spelling++, 1) != 0)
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

double unit_convert(double value, unit from, unit to)
{
    if (from == to)
        return value;
    if (units[from].offset != units[to].offset)
        return number_step(value, units[from].offset - units[to].offset, 1);
    if (units[from].factor != 1)
        value = number_step(0, value, units[from].factor);
    return number_shift(value, units[from].power - units[to].power) / units[to].factor;
}
