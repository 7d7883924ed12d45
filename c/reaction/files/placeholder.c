/* A placeholder is one digit repeated, of either sign. Real values such as 11.11 and -3.3333 are so too, so
 * the run must be the longer, the more the number looks like a value of its field. */
#include "reaction/files/placeholder.h"

#include "reaction/files/energy_gap.h"
#include "reaction/files/record_layout.h"

#include <string.h>

#define AT(member) offsetof(species, member)

typedef enum {
    SMALL_VALUES, /* real ones seldom reach 1000 */
    LARGE_VALUES,
    TEMPERATURES /* and bulk moduli, where even 999 is real */
} field_size;

static bool is_placeholder(double written, field_size size)
{
    double magnitude = fabs(written);
    if (magnitude < 99)
        return false;
    /* The first twelve digits. */
    long long digits = llround(magnitude * pow(10, 11 - floor(log10(magnitude))));
    long long place = 100000000000, digit = digits / place;
    int run = 0;
    for (; place > 0 && digits / place == digit; place /= 10, run++)
        digits %= place;
    /* A long run may end otherwise, once it has been rounded or converted. */
    if (run >= 6 || digits != 0)
        return run >= 6;
    if (digit == 9)
        return run >= 5 || (magnitude >= 999 && (size != TEMPERATURES || written < 0));
    return magnitude >= (size == SMALL_VALUES ? 1000 : 10000) && run >= (size == SMALL_VALUES ? 4 : 5);
}

bool supcrtne_placeholder_energy(double written)
{
    return is_placeholder(written, LARGE_VALUES);
}

static field_size size_of(const record_field *field)
{
    static const char *const labels[] = {"Ttr", "Tc", "Tmax", "K", "G", "H", "Htr", "c", "dP/dT"};
    for (size_t i = 0; i < sizeof labels / sizeof *labels; i++)
        if (strcmp(field->label, labels[i]) == 0)
            return i < 4 ? TEMPERATURES : LARGE_VALUES;
    return SMALL_VALUES;
}

/* A quick test that nearly every real value fails. It starts with a 9, or with about four equal digits. */
static bool may_be_placeholder(double written)
{
    double leading = fabs(written);
    if (leading < 98)
        return false;
    leading *= leading >= 1e8 ? 1e-8 : 1;
    leading *= leading >= 1e4 ? 1e-4 : 1;
    leading *= leading >= 1e2 ? 1e-2 : 1;
    leading *= leading >= 1e1 ? 1e-1 : 1;
    return !(leading < 8.99) || fabs(0.9 * leading - (int)(0.9 * leading + 0.5)) < 0.002;
}

/* The placeholder in a field, or 0. It may have been typed in calories and then converted, or the reverse. */
static double placeholder_in(species *s, const record_field *field)
{
    const double units[] = {1, JOULES_PER_CALORIE}, value = *supcrtne_record_value(s, field);
    for (int i = 0; i < 2; i++) {
        double unit = supcrtne_record_unit(field, units[i]);
        if (fabs(value) < 98 * unit || !may_be_placeholder(value / unit))
            continue;
        double written = supcrtne_species_as_written(value, unit);
        if (is_placeholder(written, size_of(field)))
            return written;
    }
    return 0;
}

static void remove_placeholder(database *db, species *s, const record_field *field)
{
    double written = placeholder_in(s, field);
    if (written == 0)
        return;
    double *value = supcrtne_record_value(s, field);
    bool unused = (value == &s->T_max && written > 0) || (value == &s->V && s->kind == SPECIES_GAS);
    /* The marker in a3 speaks for a1 to a4. */
    bool marked =
        (s->unknown & UNKNOWN_HKF_VOLUME) && field->offset >= AT(hkf.a1) && field->offset <= AT(hkf.a4);
    if (unused || marked)
        return;
    finding_level level = FINDING_NOTE;
    if (value == &s->T_max) {
        *value = RECORD_UNKNOWN;
    } else if (supcrtne_record_set_unknown(s, field)) {
        *value = 0;
    } else {
        /* Nothing can be computed without it. A transition that never comes still leaves the phases below. */
        s->unknown |= strcmp(field->label, "Ttr") == 0 ? 0 : UNKNOWN_FILLER;
        level = FINDING_SUSPECT;
    }
    supcrtne_database_report(db, s, s->line, "filler", level, "its %s is a placeholder", field->label);
}

void supcrtne_placeholders_remove(database *db, species *s)
{
    bool state_is_real = energy_gap(s, &s->composition) < NOTABLE_GAP;
    record_layout layout;
    supcrtne_record_layout_of(s->family, supcrtne_record_section(s), &layout);
    for (const record_line *line = layout.line; line < layout.line + layout.n; line++)
        for (const record_field *field = line->field; field < line->field + line->n; field++) {
            bool is_state = field->offset == AT(G) || field->offset == AT(H) || field->offset == AT(S);
            /* A G and an H that are the same placeholder can agree with S. */
            if (!is_state || !state_is_real || s->G == s->H)
                remove_placeholder(db, s, field);
        }
}
