#include "formats/audit.h"

#include "formats/formula.h"
#include "formats/memory.h"
#include "formats/record_layout.h"
#include "species/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* J/mol. Rounding, and the differences among tables of the elements' entropies, stay below the first. The
 * second is about one unit of log K at 25 C. */
static const double notable_gap = 2000, suspect_gap = 5000;

static bool has_state_values(const species *s)
{
    return !(s->unknown & (UNKNOWN_G | UNKNOWN_H | UNKNOWN_S | UNKNOWN_FILLER));
}

/* G, H and S are a witness to a composition: an atom or a charge more or less moves the gap by 10 kJ or so.
 */
static bool energies_confirm(const species *s, const composition *made_of)
{
    return has_state_values(s) && fabs(species_formation_gap(s, made_of)) < notable_gap;
}

/* ---- The formula ---- */

static bool agree(const composition *a, const composition *b)
{
    return a->n > 0 && composition_same_elements(a, b);
}

/* Si(1)O(2)H(2N)O(N) is silica with any amount of water. The numbers tell whether they are for none. */
static bool read_without_water(const species *s, composition *result)
{
    const char *water = strstr(s->elemental, "H(2N)O(N)");
    if (!water)
        return false;
    char *dry = copy_span(s->elemental, (size_t)(water - s->elemental));
    bool read = formula_read_elemental(dry, result);
    free(dry);
    return read && energies_confirm(s, result);
}

/* A mend is certain if two of the elemental formula, the structural formula and the name agree on it. */
static bool mend_formula(const species *s, composition *result)
{
    composition plain, loose, structural, named;
    formula_read_plain(s->elemental, &plain);
    formula_read_loosely(s->elemental, &loose);
    formula_read_plain(s->formula, &structural);
    formula_read_plain(s->name, &named);
    if (agree(&plain, &structural) || agree(&plain, &named) || agree(&plain, &loose) ||
        (plain.n > 0 && energies_confirm(s, &plain)))
        *result = plain;
    else if (agree(&loose, &structural) || agree(&loose, &named))
        *result = loose;
    else if (agree(&named, &structural))
        *result = named;
    else if (structural.n > 0 && energies_confirm(s, &structural))
        *result = structural;
    else
        return read_without_water(s, result);
    return true;
}

static bool differ_only_in_counts(const composition *a, const composition *b)
{
    for (int i = 0; i < a->n; i++)
        if (composition_count(b, a->element[i]) == 0)
            return false;
    return a->n == b->n;
}

/* A well-formed formula may still hold a slip. Unless the name bears it out, it gives way to the name and the
 * structural formula together, or to either of them if G, H and S confirm that one and refute it. */
static bool correct_formula(const species *s, composition *result)
{
    composition given = s->composition, named, structural;
    formula_read_plain(s->name, &named);
    if (agree(&named, &given))
        return false;
    formula_read_plain(s->formula, &structural);
    given.charge = named.charge = structural.charge = s->hkf.z;
    *result = named.n > 0 ? named : structural;
    if (result->n == 0 || agree(result, &given) || energies_confirm(s, &given))
        return false;
    return (agree(&named, &structural) && differ_only_in_counts(&named, &given)) ||
           (energies_confirm(s, result) && fabs(species_formation_gap(s, &given)) > suspect_gap);
}

/* C10H13N507P, with a zero for the letter O. */
static bool correct_zero(const species *s, composition *result)
{
    if (!has_state_values(s) || !(fabs(species_formation_gap(s, &s->composition)) > suspect_gap))
        return false;
    char *text = copy_text(s->formula);
    bool confirmed = false;
    for (char *zero = strchr(text, '0'); zero && !confirmed && zero - text < FORMULA_SIZE;
         zero = strchr(zero + 1, '0')) {
        if (zero == text || !strchr("123456789", zero[-1]) || zero[1] == '.')
            continue;
        *zero = 'O';
        formula_read_plain(text, result);
        result->charge = s->hkf.z;
        confirmed = energies_confirm(s, result) && !agree(result, &s->composition);
        *zero = '0';
    }
    free(text);
    return confirmed;
}

static void settle_formula(database *db, species *s)
{
    composition mended;
    bool well_formed = s->composition.n > 0 || formula_read_elemental(s->elemental, &s->composition);
    if (well_formed ? correct_formula(s, &mended) || correct_zero(s, &mended) : mend_formula(s, &mended)) {
        char text[FORMULA_SIZE];
        formula_write_plain(&mended, text);
        s->composition = mended;
        database_report(db, s, s->line + 1, "formula", FINDING_NOTE,
                        "the formula \"%s\" is %s, and is read as %s", s->elemental,
                        well_formed ? "at odds with the rest of the record" : "damaged", text);
    } else if (!well_formed) {
        database_report(db, s, s->line + 1, "formula", FINDING_NOTE,
                        "the formula \"%s\" is not readable, so no reaction with it can be balanced",
                        s->elemental);
    }
}

/* ---- The charge ---- */

static void settle_charge(database *db, species *s)
{
    double field = s->hkf.z, written = s->composition.charge;
    name_parts name = name_split(s->name);
    s->hkf.z_mended = s->composition.charge = field;
    if (s->composition.n == 0 || written == field) {
        if (s->kind == SPECIES_AQUEOUS && name.has_charge && name.charge != field && name.body > 0 &&
            !strchr("0123456789", s->name[name.body - 1]))
            database_report(db, s, s->line, "charge", FINDING_NOTE,
                            "the name suggests a charge of %+d, but it is %+g", name.charge, field);
        return;
    }
    composition as_written = s->composition;
    as_written.charge = written;
    bool named = name.has_charge && name.charge == written;
    bool field_is_right =
        s->kind != SPECIES_AQUEOUS || energies_confirm(s, &s->composition) ||
        (!energies_confirm(s, &as_written) && name.charge == field && (name.has_charge || name.kinds));
    if (field_is_right) {
        database_report(db, s, s->line + 1, "charge", FINDING_NOTE,
                        "the formula%s a charge of %+g, but it is %+g", named ? " and the name have" : " has",
                        written, field);
        return;
    }
    s->composition.charge = written;
    if (named)
        s->hkf.z_mended = written;
    database_report(db, s, s->line, "charge", FINDING_SUSPECT,
                    "its charge field is %+g, but its formula%s %+g", field,
                    named ? " and name say" : " says", written);
}

/* ---- Values that are not data ---- */

static bool is_filler(const species *s)
{
    /* 999.9999 in every field, in either energy unit. */
    const species_hkf *p = &s->hkf;
    return s->kind == SPECIES_AQUEOUS && p->c1 > 999 && p->a3 == p->c1 && fabs(p->omega / 1e5 - p->c1) < 1e-6;
}

static void find_missing(database *db, species *s)
{
    if (is_filler(s)) {
        s->unknown |= UNKNOWN_FILLER;
        database_report(db, s, s->line, "filler", FINDING_SUSPECT, "all its values but G are filler");
        return;
    }
    if (s->unknown & UNKNOWN_G) {
        s->unknown |= UNKNOWN_H;
        s->H = 0;
        database_report(db, s, s->line, "missing", FINDING_NOTE, "G and H are not known");
        return;
    }
    if (s->H == 0 && s->G != 0 && !energies_confirm(s, &s->composition))
        s->unknown |= s->S == 0 ? UNKNOWN_H | UNKNOWN_S : UNKNOWN_H;
    if (s->unknown & (UNKNOWN_H | UNKNOWN_S))
        database_report(db, s, s->line, "filler", FINDING_SUSPECT, "it has no value for %s",
                        !(s->unknown & UNKNOWN_S) ? "H"
                        : s->unknown & UNKNOWN_H  ? "H or S"
                                                  : "S");
}

static void find_empty_solute_values(database *db, species *s)
{
    species_hkf *p = &s->hkf;
    if (s->unknown & UNKNOWN_HKF_VOLUME) {
        p->a1 = p->a2 = p->a3 = p->a4 = 0;
        database_report(db, s, s->line, "missing", FINDING_NOTE, "a1 to a4 are not known");
    } else if (p->a1 == 0 && p->a2 == 0 && p->a3 == 0 && p->a4 == 0 && s->G != 0) {
        database_report(db, s, s->line, "filler", FINDING_NOTE,
                        "a1 to a4 are all 0, so it has no volume of its own");
    }
}

static void find_empty_phase_values(database *db, species *s)
{
    const species_heat_capacity *cp = &s->heat_capacity[0];
    if ((s->unknown & UNKNOWN_CP) || (cp->a == 0 && cp->b == 0 && cp->c == 0 && cp->d == 0))
        database_report(db, s, s->line, "filler", FINDING_SUSPECT, "it has no heat capacity");
    if (s->kind == SPECIES_MINERAL && s->V == 0)
        database_report(db, s, s->line, "filler", FINDING_SUSPECT, "it has no volume");
}

/* ---- Values that cannot be ---- */

static const char *impossible_value(const species *s)
{
    if (strcmp(s->name, species_water()->name) == 0)
        return "H2O is built in, and comes from the water model; give this record another name";
    if (fabs(s->hkf.z) > 99)
        return "its charge is beyond 99";
    for (int i = 0; i < s->n_transitions; i++)
        if (!s->lost && !(s->transition[i].T > (i > 0 ? s->transition[i - 1].T : 0)))
            return "its transition temperatures must be in K, and must rise";
    if (s->tait.K2 < 0 && !(s->tait.K0 > 0 && s->tait.K1 > 0 && s->tait.atoms > 0))
        return "K, K' and the number of atoms must be positive where K'' is negative";
    if (s->ordering == ORDERING_LANDAU && !(s->landau.T_c > 0 && s->landau.S > 0))
        return "Tc and Smax must be positive";
    if (s->ordering == ORDERING_BRAGG_WILLIAMS && !(s->bragg_williams.n > 0))
        return "the Bragg-Williams n must be positive";
    return NULL;
}

static void check_energies(database *db, species *s)
{
    double gap = has_state_values(s) ? fabs(species_formation_gap(s, &s->composition)) : 0;
    if (gap > notable_gap)
        database_report(db, s, s->line, "energy", gap > suspect_gap ? FINDING_SUSPECT : FINDING_NOTE,
                        "its G disagrees with its H and S by %.1f kJ/mol", gap / 1000);
}

static bool same_numbers(species *a, species *b)
{
    if (record_section(a) != record_section(b))
        return false;
    record_layout layout;
    record_layout_of(a->family, record_section(a), &layout);
    for (const record_line *line = layout.line; line < layout.line + layout.n; line++)
        for (int i = 0; i < line->n; i++)
            if (*record_value(a, &line->field[i]) != *record_value(b, &line->field[i]))
                return false;
    return true;
}

void audit_and_add(database *db, species *s)
{
    const char *impossible = impossible_value(s);
    if (impossible) {
        database_report(db, s, s->line, "number", FINDING_ERROR, "%s", impossible);
        return;
    }
    settle_formula(db, s);
    settle_charge(db, s);
    find_missing(db, s);
    if (s->kind == SPECIES_AQUEOUS)
        find_empty_solute_values(db, s);
    else
        find_empty_phase_values(db, s);
    check_energies(db, s);

    species *earlier;
    database_add(db, s, &earlier);
    if (!earlier)
        return;
    if (same_numbers(earlier, s))
        database_report(db, s, s->line, "duplicate", FINDING_NOTE, "it repeats the record of line %ld",
                        earlier->line);
    else
        database_report(db, earlier, earlier->line, "duplicate", FINDING_SUSPECT,
                        "a second record of this name, at line %ld, has other values and is not used",
                        s->line);
}
