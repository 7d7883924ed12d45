/* Names, places and digits of the parameters, all from the layout of a record. */
#include "reaction/fit/parameters.h"

#include "text/ascii.h"
#include "text/sink.h"

#include <math.h>
#include <string.h>

record_field supcrtne_parameter_field(species_family family, int parameter)
{
    record_layout layout;
    supcrtne_record_layout_of(family, SECTION_AQUEOUS, &layout);
    if (parameter <= PARAMETER_S)
        return layout.line[0].field[parameter == PARAMETER_G ? 0 : 2];
    return parameter <= PARAMETER_A4 ? layout.line[1].field[parameter - PARAMETER_A1]
                                     : layout.line[2].field[parameter - PARAMETER_C1];
}

double *supcrtne_parameter(species *s, int parameter)
{
    double *const all[N_PARAMETERS] = {&s->G,      &s->S,      &s->hkf.a1, &s->hkf.a2,   &s->hkf.a3,
                                       &s->hkf.a4, &s->hkf.c1, &s->hkf.c2, &s->hkf.omega};
    return all[parameter];
}

/* 0 if the word names none. */
static unsigned set_named(const char *word, size_t length)
{
    if (length == strlen("all") && ascii_compare_span(word, "all", length) == 0)
        return (1U << N_PARAMETERS) - 1;
    for (int k = 0; k < N_PARAMETERS; k++) {
        const char *name = supcrtne_parameter_field(FAMILY_SUPCRT92, k).label;
        if (length == strlen(name) && ascii_compare_span(word, name, length) == 0)
            return 1U << k;
    }
    return 0;
}

bool supcrtne_parameters_read(const char *list, unsigned *set, failure *why)
{
    const char *const separators = ",; \t";
    char names[PARAMETER_LIST_SIZE];
    supcrtne_parameters_write(~0U, names);
    *set = 0;
    for (size_t length; *(list += strspn(list, separators)); list += length) {
        length = strcspn(list, separators);
        if (!set_named(list, length))
            return fail(why, "unknown parameter \"%.*s\"; choose from %s, or all",
                        length < 40 ? (int)length : 40, list, names);
        *set |= set_named(list, length);
    }
    return *set || fail(why, "no parameter is named; choose from %s, or all", names);
}

void supcrtne_parameters_write(unsigned set, char list[PARAMETER_LIST_SIZE])
{
    list[0] = '\0';
    for (int k = 0; k < N_PARAMETERS; k++)
        if (set >> k & 1)
            supcrtne_append(list, PARAMETER_LIST_SIZE, ", ", "%s",
                            supcrtne_parameter_field(FAMILY_SUPCRT92, k).label);
}

/* As the reader would store the number with so many decimals, in that unit. */
static double rounded(double value, double unit, int decimals)
{
    double shift = pow(10, decimals);
    return supcrtne_species_as_written(round(value / unit * shift) / shift * unit + 0, 1);
}

void supcrtne_parameters_round(species *s, species_family family, int decimals)
{
    for (int k = PARAMETER_A1; k < N_PARAMETERS; k++) {
        record_field field = supcrtne_parameter_field(family, k);
        double *value = supcrtne_parameter(s, k);
        *value =
            rounded(*value, supcrtne_record_unit(&field, supcrtne_record_native_energy(family)), decimals);
    }
}

/* These decimals still fit between a record's columns. */
void supcrtne_energies_round(species *s, species_family family)
{
    double energy = supcrtne_record_native_energy(family);
    s->G = rounded(s->G, energy, 3);
    s->H = rounded(s->H, energy, 3);
    s->S = rounded(s->S, energy, 6);
}
