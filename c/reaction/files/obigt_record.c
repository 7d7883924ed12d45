/* What a row of an OBIGT table means: its state and model, its units and scale factors, and its missing
 * values. */
#include "reaction/files/obigt_record.h"

#include "reaction/files/audit.h"
#include "reaction/files/obigt_keyed.h"
#include "reaction/species/formula.h"
#include "reaction/species/name.h"
#include "reaction/thermo/minerals.h"
#include "text/ascii.h"
#include "text/sink.h"

#include <math.h>
#include <string.h>

typedef struct reading {
    database *db;
    const obigt_row *row;
    species record;
    char lack[256];
} reading;

#define REPORT(r, topic, level, ...)                                                                         \
    supcrtne_database_report((r)->db, &(r)->record, (r)->row->line, topic, level, __VA_ARGS__)
#define REFUSE(r, ...) (REPORT(r, "layout", FINDING_ERROR, __VA_ARGS__), false)

static const char *keep(const reading *r, const char *text)
{
    return supcrtne_database_keep(r->db, text, strlen(text));
}

/* ---- What it is ---- */

static bool read_state(reading *r)
{
    static const char *const states[] = {"aq",  "gas", "liq", "cr",  "cr2", "cr3",
                                         "cr4", "cr5", "cr6", "cr7", "cr8", "cr9"};
    species *s = &r->record;
    for (int k = 0; k < (int)(sizeof states / sizeof *states); k++) {
        if (ascii_compare(r->row->state, states[k]) != 0)
            continue;
        s->kind = k == 0 ? SPECIES_AQUEOUS : k == 1 ? SPECIES_GAS : SPECIES_MINERAL;
        s->row.state = states[k];
        s->row.liquid = k == 2;
        s->row.polymorph = k > 2 ? k - 2 : 0;
        return true;
    }
    return REFUSE(r, "the state \"%.40s\" is not one of aq, gas, liq, cr and cr2 to cr9", r->row->state);
}

static bool read_model(reading *r)
{
    static const struct {
        const char *word;
        species_model model;
        unsigned kinds;
    } models[] = {{"HKF", MODEL_OF_FAMILY, KIND_BIT(SPECIES_AQUEOUS)},
                  {"DEW", MODEL_OF_FAMILY, KIND_BIT(SPECIES_AQUEOUS)},
                  {"AD", MODEL_AKINFIEV_DIAMOND, KIND_BIT(SPECIES_AQUEOUS)},
                  {"CGL", MODEL_CGL, KIND_BIT(SPECIES_MINERAL) | KIND_BIT(SPECIES_GAS)},
                  {"CGL_Ttr", MODEL_CGL, KIND_BIT(SPECIES_MINERAL) | KIND_BIT(SPECIES_GAS)},
                  {"Berman", MODEL_BERMAN, KIND_BIT(SPECIES_MINERAL)}};
    species *s = &r->record;
    const char *word = r->row->has_models ? r->row->model : s->kind == SPECIES_AQUEOUS ? "HKF" : "CGL";
    for (size_t k = 0; k < sizeof models / sizeof *models; k++) {
        if (ascii_compare(word, models[k].word) != 0)
            continue;
        s->model = models[k].model;
        s->row.model = models[k].word;
        s->row.dew_only = strcmp(s->row.model, "DEW") == 0;
        s->row.breaks_down = strcmp(s->row.model, "CGL_Ttr") == 0;
        return (models[k].kinds & KIND_BIT(s->kind)) ||
               REFUSE(r, "the model %s does not go with the state %s", s->row.model, s->row.state);
    }
    return REFUSE(r, "the model \"%.40s\" is not one of HKF, DEW, AD, CGL, CGL_Ttr and Berman", word);
}

static bool read_unit(reading *r)
{
    const char *unit = r->row->unit;
    r->record.row.joules = ascii_compare(unit, "cal") == 0 ? JOULES_PER_CALORIE : 1;
    return r->record.row.joules != 1 || ascii_compare(unit, "J") == 0 ||
           REFUSE(r, "E_units is \"%.40s\"; write cal or J", unit);
}

/* A name says the state, so that it stands for one record. That of an ion, or of a mineral that shares its
 * name with nothing, says it already. */
static void name_record(reading *r)
{
    species *s = &r->record;
    name_parts parts = supcrtne_name_split(s->name);
    char name[NAME_STEM_SIZE];
    if (s->row.polymorph > 1) {
        supcrtne_print(name, sizeof name, OBIGT_POLYMORPH_NAME, s->name, s->row.polymorph);
    } else {
        bool evident = s->kind == SPECIES_AQUEOUS ? parts.has_charge && s->composition.charge != 0
                                                  : s->row.polymorph == 1 && !r->row->shares_name &&
                                                        strcmp(s->name, s->formula) != 0;
        if (evident || (parts.kinds & KIND_BIT(s->kind)))
            return;
        supcrtne_print(name, sizeof name, "%s(%s)", s->name, s->kind == SPECIES_GAS ? "g" : s->row.state);
    }
    s->name = keep(r, name);
}

static void cite(reading *r)
{
    species *s = &r->record;
    char keys[2 * NAME_STEM_SIZE] = "", citation[5000] = "";
    const char *const refs[] = {s->row.ref1, s->row.ref2};
    for (int k = 0; k < 2; k++) {
        if (!*refs[k])
            continue;
        supcrtne_append(keys, sizeof keys, ", ", "%s", refs[k]);
        const char *found = supcrtne_obigt_citation(r->db, refs[k]);
        if (found)
            supcrtne_append(citation, sizeof citation, "; ", "%s", found);
    }
    s->reference = keep(r, keys);
    s->row.citation = keep(r, citation);
}

static void check_formula(reading *r)
{
    const char *formula = r->record.formula, *point = strrchr(formula, '.');
    if (r->record.composition.n == 0)
        REPORT(r, "formula", FINDING_NOTE,
               "its formula \"%.200s\" cannot be read, so its reactions cannot be balanced", formula);
    else if (point && ascii_is_digit(point[1]) &&
             strcmp(point + 1 + strspn(point + 1, "0123456789"), "H2O") == 0)
        REPORT(r, "formula", FINDING_SUSPECT,
               "the point in %.200s is read as a decimal point; water of hydration is written with *",
               formula);
}

/* ---- Its numbers ---- */

static void lacks(reading *r, unsigned unknown, const char *words)
{
    r->record.unknown |= unknown;
    supcrtne_append(r->lack, sizeof r->lack, ", and ", "%s", words);
}

static double or_zero(double x)
{
    return isnan(x) ? 0 : x;
}

static int count_missing(const double *x, int n)
{
    int missing = 0;
    for (int k = 0; k < n; k++)
        missing += isnan(x[k]) != 0;
    return missing;
}

/* Any two of G, H and S give the third: G = H - Tr (S - the entropy of the elements). */
static void read_energies(reading *r)
{
    species *s = &r->record;
    const double *x = r->row->x;
    double G = x[OBIGT_G] * r->record.row.joules, H = x[OBIGT_H] * r->record.row.joules,
           S = x[OBIGT_S] * r->record.row.joules;
    double elements = supcrtne_composition_entropy(&s->composition);
    if (count_missing((const double[]){G, H, S}, 3) == 1 && !isnan(H) && !isnan(elements))
        REPORT(r, "missing", FINDING_NOTE, "its %s is not given, and is taken from its H and %s",
               isnan(G) ? "G" : "S", isnan(G) ? "S" : "G");
    if (isnan(G))
        G = H - REFERENCE_T * (S - elements);
    else if (isnan(H))
        H = G + REFERENCE_T * (S - elements);
    else if (isnan(S))
        S = elements + (H - G) / REFERENCE_T;
    static const char *const words[] = {"",     "no G",      "no H",      "no G or H",
                                        "no S", "no G or S", "no H or S", "no G, H or S"};
    unsigned unknown =
        (isnan(G) ? UNKNOWN_G : 0U) | (isnan(H) ? UNKNOWN_H : 0U) | (isnan(S) ? UNKNOWN_S : 0U);
    if (unknown)
        lacks(r, unknown, words[unknown]);
    s->G = or_zero(G);
    s->H = or_zero(H);
    s->S = or_zero(S);
}

/* A z of 0 holds an ion's omega constant, which is meant for cysteinate and for molecular groups, whose names
 * are in brackets.
 */
static void check_charge(reading *r)
{
    const species *s = &r->record;
    double z = s->hkf.z, charge = s->composition.charge;
    if (z == charge || s->composition.n == 0 || (z == 0 && strcmp(s->formula, "H+") == 0))
        return;
    bool harmless =
        z == 0 && (s->name[0] == '[' || strcmp(s->row.name, "cysteinate") == 0 || s->hkf.omega == 0);
    REPORT(r, "charge", harmless ? FINDING_NOTE : FINDING_SUSPECT,
           "its omega varies as for a charge of %+g, from the column z.T, but its formula has %+g", z,
           charge);
}

static bool read_hkf(reading *r)
{
    species *s = &r->record;
    const double *x = r->row->x, *a = x + OBIGT_A1, unit = r->record.row.joules;
    if (isgreater(fabs(x[OBIGT_Z]), 99))
        return REFUSE(r, "its charge is beyond 99");
    read_energies(r);
    s->hkf = (species_hkf){.a1 = or_zero(a[0]) * (0.1 * unit),
                           .a2 = or_zero(a[1]) * (1e2 * unit),
                           .a3 = or_zero(a[2]) * unit,
                           .a4 = or_zero(a[3]) * (1e4 * unit),
                           .c1 = or_zero(x[OBIGT_C1]) * unit,
                           .c2 = or_zero(x[OBIGT_C2]) * (1e4 * unit),
                           .omega = or_zero(x[OBIGT_OMEGA]) * (1e5 * unit),
                           .z = or_zero(x[OBIGT_Z]),
                           .z_mended = or_zero(x[OBIGT_Z])};
    int no_a = count_missing(a, 4), no_c = count_missing(x + OBIGT_C1, 2);
    if (no_a == 4 && !isnan(x[OBIGT_V])) {
        s->hkf.a1 = x[OBIGT_V] / 10;
        lacks(r, UNKNOWN_ASSUMED, "no a1 to a4, so that its V stands for a1");
    } else if (no_a > 0) {
        lacks(r, UNKNOWN_ASSUMED,
              no_a == 4 ? "no a1 to a4, which are taken as 0"
                        : "only some of a1 to a4, the rest being taken as 0");
    }
    if (no_c == 2 && !isnan(x[OBIGT_CP])) {
        s->hkf.c1 = x[OBIGT_CP] * unit;
        lacks(r, UNKNOWN_ASSUMED, "no c1 or c2, so that its Cp stands for c1");
    } else if (no_c > 0) {
        lacks(r, UNKNOWN_ASSUMED,
              no_c == 2 ? "no c1 or c2, which are taken as 0"
                        : "only one of c1 and c2, the other being taken as 0");
    }
    if (isnan(x[OBIGT_OMEGA]))
        lacks(r, UNKNOWN_ASSUMED, "no omega, which is taken as 0");
    if (isnan(x[OBIGT_Z]) && s->composition.charge != 0)
        lacks(r, UNKNOWN_ASSUMED, "no z, so that its omega is constant");
    else
        check_charge(r);
    return true;
}

/* The column Cp is a witness to the scale of the coefficients, which older files have otherwise. */
static void check_heat_capacity(reading *r)
{
    double listed = r->row->x[OBIGT_CP] * r->record.row.joules,
           computed = supcrtne_cgl_at(&r->record, REFERENCE_T).Cp;
    if (isgreater(listed, 0) && fabs(computed - listed) > 0.1 * listed)
        REPORT(r, "Cp", fabs(computed - listed) > 0.5 * listed ? FINDING_SUSPECT : FINDING_NOTE,
               "its coefficients give a Cp of %.4g J/(mol K) at 25 C, but it lists %.4g", computed, listed);
}

static void read_heat_capacity(reading *r)
{
    double *x = r->record.row.numbers, *k = x + OBIGT_A1, unit = r->record.row.joules;
    static const int old_powers[6] = {0, -3, 5, 0, -5, 0};
    for (int i = 0; i < 6 && !r->row->has_models; i++)
        k[i] = isnan(k[i]) ? NAN : supcrtne_number_shift(k[i], old_powers[i]);
    species_heat_capacity *cp = &r->record.heat_capacity[0];
    *cp = (species_heat_capacity){.a = or_zero(k[0]) * unit,
                                  .b = or_zero(k[1]) * unit,
                                  .c = or_zero(k[2]) * unit,
                                  .d = or_zero(k[3]) * unit,
                                  .e = or_zero(k[4]) * unit,
                                  .f = or_zero(k[5]) * unit,
                                  .lambda = or_zero(x[OBIGT_OMEGA])};
    int missing = count_missing(k, 6);
    if (missing == 6 && isnan(x[OBIGT_CP])) {
        lacks(r, UNKNOWN_CP, "no Cp");
    } else if (missing == 6) {
        cp->a = x[OBIGT_CP] * unit;
        lacks(r, UNKNOWN_ASSUMED, "its Cp at 25 C only, which is held constant");
    } else if (cp->a == 0 && cp->b == 0 && cp->c == 0 && cp->d == 0 && cp->e == 0 && cp->f == 0) {
        lacks(r, UNKNOWN_ASSUMED, "a Cp of 0");
    } else {
        if (missing > 0 || (cp->f != 0 && isnan(x[OBIGT_OMEGA])))
            lacks(r, UNKNOWN_ASSUMED, "only some coefficients of Cp, the rest being taken as 0");
        check_heat_capacity(r);
    }
}

static void read_cgl(reading *r)
{
    species *s = &r->record;
    double V = r->row->x[OBIGT_V], T_max = or_zero(r->row->x[OBIGT_Z]);
    read_energies(r);
    read_heat_capacity(r);
    if (s->kind == SPECIES_GAS && or_zero(V) != 0)
        REPORT(r, "volume", FINDING_NOTE, "its V is not used, since the standard state of a gas is at 1 bar");
    if (s->kind == SPECIES_MINERAL && isnan(V))
        lacks(r, UNKNOWN_V_AS_ZERO, "no V, which is taken as 0 in G and H");
    else if (s->kind == SPECIES_MINERAL && V == 0)
        lacks(r, UNKNOWN_ASSUMED, "a V of 0");
    s->V = s->kind == SPECIES_GAS ? 0 : or_zero(V);

    /* CHNOSZ 2.1.0 wrote the end of a fit of Cp as a negative number. */
    s->T_max = s->row.T_max = T_max == 0 ? NO_T_LIMIT : fabs(T_max);
}

/* Its G, H and S follow from its gas and from water, so the record has none. */
static bool read_hydration(reading *r)
{
    species *s = &r->record;
    const double *k = r->row->x + OBIGT_A1;
    s->hydration = (species_hydration){.a = k[0], .b = k[1], .xi = k[2]};
    s->G = s->H = s->S = NAN;
    if (s->composition.charge != 0)
        return REFUSE(r, "the model AD is for neutral solutes");
    return count_missing(k, 3) == 0 || REFUSE(r, "the model AD needs a, b and xi, under a1.a, a2.b and a3.c");
}

static bool read_numbers(reading *r)
{
    switch (r->record.model) {
    case MODEL_OF_FAMILY:
        return read_hkf(r);
    case MODEL_AKINFIEV_DIAMOND:
        return read_hydration(r);
    case MODEL_CGL:
        read_cgl(r);
        return true;
    default:
        if (count_missing(r->row->x, OBIGT_NUMBERS) < OBIGT_NUMBERS)
            REPORT(r, "number", FINDING_NOTE,
                   "its numbers are not used: those of the model Berman are in Berman's tables");
        return true;
    }
}

/* ---- The whole ---- */

static bool is_built_in(reading *r)
{
    const obigt_row *row = r->row;
    bool water = strcmp(row->formula, "H2O") == 0 && (ascii_compare(row->model, "H2O") == 0 ||
                                                      (!row->has_models && strcmp(row->name, "water") == 0));
    if (water)
        REPORT(r, "built-in", FINDING_NOTE, "the row is not used: H2O comes from the water model");
    else if (strcmp(row->name, "e-") == 0)
        REPORT(r, "built-in", FINDING_NOTE, "the row is not used: e- is 1/2 H2(g) - H+ at every T and P");
    return water || strcmp(row->name, "e-") == 0;
}

static bool has_name(reading *r)
{
    const char *name = r->row->name;
    return (*name && *name != '#') ||
           REFUSE(r, "the row has no name; write one, or put # before the row to leave it out");
}

void supcrtne_obigt_add_row(database *db, const obigt_row *row)
{
    reading r = {.db = db,
                 .row = row,
                 .record = {.name = row->name,
                            .formula = row->formula,
                            .abbreviation = row->abbreviation,
                            .date = row->date,
                            .file = row->file,
                            .line = row->line,
                            .row = {.name = row->name, .ref1 = row->ref1, .ref2 = row->ref2}}};
    species *s = &r.record;
    if (is_built_in(&r) || !has_name(&r) || !read_state(&r) || !read_model(&r) || !read_unit(&r))
        return;
    if (strcmp(row->name, "H2O") == 0 && (s->kind == SPECIES_AQUEOUS || s->row.liquid)) {
        (void)REFUSE(&r, "H2O is built in, and comes from the water model; give this row another name");
        return;
    }
    supcrtne_formula_read_obigt(s->formula, &s->composition);
    char elemental[FORMULA_SIZE];
    supcrtne_formula_write_elemental(&s->composition, elemental);
    s->elemental = keep(&r, elemental);
    _Static_assert(sizeof s->row.numbers == sizeof row->x, "a record keeps all the numbers of its row");
    memcpy(s->row.numbers, row->x, sizeof row->x);
    name_record(&r);
    cite(&r);
    check_formula(&r);
    if (s->kind != SPECIES_AQUEOUS || s->model != MODEL_OF_FAMILY)
        s->T_max = s->row.T_max = NO_T_LIMIT;
    if (!read_numbers(&r))
        return;
    if (s->unknown) {
        s->lack = s->row.lack = keep(&r, r.lack);
        s->row.unknown = s->unknown;
        REPORT(&r, "missing", FINDING_NOTE, "it has %s", s->lack);
    }
    supcrtne_audit_energies_and_add(db, s);
}
