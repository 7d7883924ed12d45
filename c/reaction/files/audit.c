/* The checks that every record goes through, whatever form it came in. */
#include "reaction/files/audit.h"

#include "reaction/files/energy_gap.h"
#include "reaction/files/placeholder.h"
#include "reaction/files/record_layout.h"
#include "reaction/files/repair_formula.h"
#include "reaction/species/name.h"

#include <string.h>

static bool energies_confirm(const species *s, const composition *made_of)
{
    return energy_gap(s, made_of) < NOTABLE_GAP;
}

/* ---- The charge ---- */

static void settle_charge(database *db, species *s)
{
    double field = s->hkf.z, written = s->composition.charge;
    name_parts name = supcrtne_name_split(s->name);
    s->hkf.z_mended = s->composition.charge = field;
    if (s->composition.n == 0 || written == field) {
        if (s->kind == SPECIES_AQUEOUS && name.has_charge && name.charge != field && name.body > 0 &&
            !strchr("0123456789", s->name[name.body - 1]))
            supcrtne_database_report(db, s, s->line, "charge", FINDING_NOTE,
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
        supcrtne_database_report(db, s, s->line + 1, "charge", FINDING_NOTE,
                                 "the formula%s a charge of %+g, but it is %+g",
                                 named ? " and the name have" : " has", written, field);
        return;
    }
    s->composition.charge = written;
    if (named)
        s->hkf.z_mended = written;
    supcrtne_database_report(db, s, s->line, "charge", FINDING_SUSPECT,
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
        supcrtne_database_report(db, s, s->line, "filler", FINDING_SUSPECT,
                                 "all its values but G are filler");
        return;
    }
    supcrtne_placeholders_remove(db, s);
    if (s->unknown & UNKNOWN_G) {
        s->unknown |= UNKNOWN_H;
        s->H = 0;
        supcrtne_database_report(db, s, s->line, "missing", FINDING_NOTE, "G and H are not known");
        return;
    }
    if (s->H == 0 && s->G != 0 && !energies_confirm(s, &s->composition))
        s->unknown |= s->S == 0 ? UNKNOWN_H | UNKNOWN_S : UNKNOWN_H;
    if (s->unknown & (UNKNOWN_H | UNKNOWN_S))
        supcrtne_database_report(db, s, s->line, "filler", FINDING_SUSPECT, "it has no value for %s",
                                 !(s->unknown & UNKNOWN_S) ? "H"
                                 : s->unknown & UNKNOWN_H  ? "H or S"
                                                           : "S");
}

static void find_empty_solute_values(database *db, species *s)
{
    species_hkf *p = &s->hkf;
    if (s->unknown & UNKNOWN_HKF_VOLUME) {
        p->a1 = p->a2 = p->a3 = p->a4 = 0;
        supcrtne_database_report(db, s, s->line, "missing", FINDING_NOTE, "a1 to a4 are not known");
    } else if (p->a1 == 0 && p->a2 == 0 && p->a3 == 0 && p->a4 == 0 && s->G != 0) {
        supcrtne_database_report(db, s, s->line, "filler", FINDING_NOTE,
                                 "a1 to a4 are all 0, so it has no volume of its own");
    }
}

static void find_empty_phase_values(database *db, species *s)
{
    const species_heat_capacity *cp = &s->heat_capacity[0];
    if ((s->unknown & UNKNOWN_CP) || (cp->a == 0 && cp->b == 0 && cp->c == 0 && cp->d == 0))
        supcrtne_database_report(db, s, s->line, "filler", FINDING_SUSPECT, "it has no heat capacity");
    if (s->kind == SPECIES_MINERAL && s->V == 0)
        supcrtne_database_report(db, s, s->line, "filler", FINDING_SUSPECT, "it has no volume");
}

/* ---- Values that cannot be ---- */

static const char *impossible_value(const species *s)
{
    if (strcmp(s->name, supcrtne_species_water()->name) == 0)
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
    double gap = energy_gap(s, &s->composition);
    if (isfinite(gap) && gap > NOTABLE_GAP)
        supcrtne_database_report(db, s, s->line, "energy", gap > SUSPECT_GAP ? FINDING_SUSPECT : FINDING_NOTE,
                                 "its G disagrees with its H and S by %.1f kJ/mol", gap / 1000);
}

static bool same_rows(const species *a, const species *b)
{
    for (size_t i = 0; i < sizeof a->row.numbers / sizeof *a->row.numbers; i++)
        if (a->row.numbers[i] != b->row.numbers[i] && !(isnan(a->row.numbers[i]) && isnan(b->row.numbers[i])))
            return false;
    return a->row.joules == b->row.joules && strcmp(a->row.model, b->row.model) == 0 &&
           strcmp(a->formula, b->formula) == 0;
}

static bool same_numbers(species *a, species *b)
{
    if (a->row.name)
        return same_rows(a, b);
    if (supcrtne_record_section(a) != supcrtne_record_section(b))
        return false;
    record_layout layout;
    supcrtne_record_layout_of(a->family, supcrtne_record_section(a), &layout);
    for (const record_line *line = layout.line; line < layout.line + layout.n; line++)
        for (int i = 0; i < line->n; i++)
            if (*supcrtne_record_value(a, &line->field[i]) != *supcrtne_record_value(b, &line->field[i]))
                return false;
    return true;
}

void supcrtne_audit_energies_and_add(database *db, species *s)
{
    if (s->model != MODEL_BERMAN)
        check_energies(db, s);

    species *earlier;
    supcrtne_database_add(db, s, &earlier);
    if (!earlier)
        return;
    if (same_numbers(earlier, s))
        supcrtne_database_report(db, s, s->line, "duplicate", FINDING_NOTE,
                                 "it repeats the record of line %ld", earlier->line);
    else
        supcrtne_database_report(
            db, earlier, earlier->line, "duplicate", FINDING_SUSPECT,
            "a second record of this name, at line %ld, has other values and is not used", s->line);
}

void supcrtne_audit_and_add(database *db, species *s)
{
    const char *impossible = impossible_value(s);
    if (impossible) {
        supcrtne_database_report(db, s, s->line, "number", FINDING_ERROR, "%s", impossible);
        return;
    }
    supcrtne_repair_formula(db, s);
    settle_charge(db, s);
    find_missing(db, s);
    if (s->kind == SPECIES_AQUEOUS)
        find_empty_solute_values(db, s);
    else
        find_empty_phase_values(db, s);
    supcrtne_audit_energies_and_add(db, s);
}
