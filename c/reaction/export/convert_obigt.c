/* OBIGT's CSV, with the 22 columns that CHNOSZ's add.OBIGT asks for. A row that was read from such a table is
 * written as it was; a record of SUPCRT becomes an HKF row, or a CGL row for each of its phases. */
#include "h2o95.h"
#include "reaction/export/convert.h"
#include "reaction/files/record_layout.h"
#include "reaction/species/formula.h"
#include "reaction/species/name.h"
#include "text/ascii.h"
#include "text/path.h"

#include <math.h>
#include <string.h>

/* The columns of numbers. */
enum {
    AT_G,
    AT_H,
    AT_S,
    AT_CP,
    AT_V,
    AT_A,
    AT_B,
    AT_C,
    AT_D,
    AT_E,
    AT_F,
    AT_OMEGA,
    AT_Z,
    N_NUMBERS
};

_Static_assert(sizeof((species_row *)0)->numbers == N_NUMBERS * sizeof(double), "a row keeps these columns");

#define QUARTZ_TRANSITION 848.0 /* K: CHNOSZ takes it for granted in rows named quartz and coesite */
#define SLOPE_TOLERANCE 0.01    /* of a listed dP/dT, which has three digits, against that from dS and dV */

/* ---- Which records it holds ---- */

static bool is_quartz(const species *s)
{
    return s->special == SPECIAL_QUARTZ || s->special == SPECIAL_COESITE;
}

/* The table has no column for dP/dT, which follows from the steps in S and V. */
static bool slope_follows(const species_transition *line)
{
    double slope = line->V == 0 ? 0 : 10 * line->H / (line->T * line->V);
    return fabs(slope - line->slope) <= SLOPE_TOLERANCE * fabs(line->slope) && (line->V == 0 || slope != 0);
}

static const char *refuse_mineral(const species *s)
{
    if (s->family == FAMILY_SUPCRTBL && (s->tait.K2 < 0 || s->ordering != ORDERING_NONE))
        return "its model is Holland and Powell's";
    if (is_quartz(s))
        return s->transition[0].T == QUARTZ_TRANSITION ? NULL : "CHNOSZ puts its transition at 848 K";
    for (int k = 0; k < s->n_transitions; k++)
        if (!slope_follows(&s->transition[k]))
            return "the slope of a transition is not the one that its steps in S and V give";
        else if (k > 0 && s->transition[k].T <= s->transition[k - 1].T)
            return "the temperatures of its transitions do not rise";
    return NULL;
}

static const char *refuse(const species *s)
{
    if (s->model == MODEL_BERMAN)
        return "its numbers are in Berman's tables, which have other columns";
    if (s->row.name)
        return NULL;
    if (s->composition.n == 0)
        return "its formula is damaged beyond a certain mend";
    if (s->unknown & (UNKNOWN_S | UNKNOWN_FILLER | UNKNOWN_V | UNKNOWN_CP))
        return "it lacks values that CHNOSZ would fill in";
    if (s->special == SPECIAL_STEAM)
        return "it stands for real steam, and a row is an ideal gas";
    if (s->kind == SPECIES_AQUEOUS && s->special != SPECIAL_PROTON && s->fitted_with != H2O95_DIELECTRIC_JN91)
        return "it was fitted with another dielectric constant than Johnson and Norton's";
    return s->kind == SPECIES_MINERAL ? refuse_mineral(s) : NULL;
}

static bool looks_like_formula_cell(const char *text)
{
    return *text && strchr("=+-@", *text);
}

static const char *caution(const conversion *work, const species *s)
{
    if (looks_like_formula_cell(s->name))
        return "its name gets a leading ', or a spreadsheet would run it";
    if (s->row.name)
        return NULL;
    if (s->suspect)
        return supcrtne_pool_print(work->pool, "it is suspect: %s", s->suspect);
    for (int k = 0; k < s->n_transitions; k++)
        if (s->transition[k].V != 0 || is_quartz(s))
            return "where pressure moves its transition, CHNOSZ's equations differ from SUPCRT92's";
    return NULL;
}

/* ---- Names ---- */

static const char *state_of(const species *s)
{
    return s->row.name                  ? s->row.state
           : s->kind == SPECIES_AQUEOUS ? "aq"
           : s->kind == SPECIES_GAS     ? "gas"
                                        : "cr";
}

/* Whether it is words in capitals, as CALCITE is and CO2 and HAMP- are not. */
static bool is_in_capitals(const species *s, const char *name)
{
    size_t run = 0, longest = 0;
    for (const char *c = name; *c; c++) {
        if (*c >= 'a' && *c <= 'z')
            return false;
        run = ascii_is_letter((unsigned char)*c) ? run + 1 : 0;
        longest = run > longest ? run : longest;
    }
    composition named;
    bool is_formula = supcrtne_formula_read_plain(name, &named) &&
                      supcrtne_composition_same_elements(&named, &s->composition);
    return !is_formula && (longest >= (s->kind == SPECIES_MINERAL ? 3 : 5) || strcmp(name, "UREA") == 0);
}

/* As OBIGT writes them: K-feldspar, acetic acid. */
static void lower_words(const species *s, char *name)
{
    for (char *word = name, *end; *word; word = end + (*end != '\0')) {
        end = word + strcspn(word, "-_,");
        for (char *c = word + 1; c < end; c++)
            *c = (char)ascii_lower((unsigned char)*c);
        int element = s->kind == SPECIES_MINERAL ? supcrtne_element_find(word, (size_t)(end - word)) : 0;
        if (!element || supcrtne_composition_count(&s->composition, element) == 0)
            *word = (char)ascii_lower((unsigned char)*word);
        if (word > name && strcmp(word, "acid") == 0)
            word[-1] = ' ';
    }
}

static const char *name_of(memory_pool *pool, const species *s)
{
    if (s->row.name)
        return s->row.name;
    if (is_quartz(s))
        return s->special == SPECIAL_QUARTZ ? "quartz" : "coesite";
    char name[NAME_STEM_SIZE];
    supcrtne_print(name, sizeof name, "%.*s", (int)supcrtne_name_split(s->name).stated, s->name);
    if (is_in_capitals(s, name))
        lower_words(s, name);
    /* CHNOSZ gives these two names Helgeson's volumes. */
    if (strcmp(name, "quartz") == 0 || strcmp(name, "coesite") == 0)
        name[0] = name[0] == 'q' ? 'Q' : 'C';
    return supcrtne_pool_print(pool, "%s", name);
}

static bool plan_obigt(conversion *work, failure *why)
{
    keyed_entry *keys = supcrtne_pool_array(work->pool, work->n + 1, sizeof *keys);
    if (!keys)
        return fail_no_memory(why);
    size_t n = 0;
    for (export_entry *e = work->entries; e < work->entries + work->n; e++) {
        e->left_out = refuse(e->species);
        e->name = name_of(work->pool, e->species);
        if (!e->left_out)
            keys[n++] =
                (keyed_entry){supcrtne_pool_print(work->pool, "%s %s", state_of(e->species), e->name), 0, e};
    }
    supcrtne_export_sort(keys, n);
    for (size_t i = 1, first = 0; i < n; i++)
        if (strcmp(keys[i].key, keys[first].key) != 0)
            first = i;
        else
            export_leave_out(work->pool, keys[i].entry, "its name and state would be those of %s",
                             keys[first].entry->species->name);
    return true;
}

/* ---- Rows ---- */

typedef struct {
    const char *name, *abbreviation, *formula, *state, *ref1, *ref2, *date, *model;
    double x[N_NUMBERS]; /* NaN where missing */
    double joules;       /* in the unit of x */
} table_row;

static void write_text(sink *out, const char *text)
{
    const char *quote = strpbrk(text, ",;\"\n") ? "\"" : "";
    supcrtne_sink_print(out, "%s%s", quote, !*text ? "NA" : looks_like_formula_cell(text) ? "'" : "");
    for (const char *c = text; *c; c++) {
        if (*c == '"')
            supcrtne_sink_char(out, '"');
        supcrtne_sink_char(out, *c);
    }
    supcrtne_sink_print(out, "%s,", quote);
}

static bool is_energy(const species *s, int column)
{
    if (column < AT_V)
        return true;
    return column > AT_V && s->model != MODEL_AKINFIEV_DIAMOND &&
           column <= (s->kind == SPECIES_AQUEOUS ? AT_OMEGA : AT_F);
}

static void write_row(sink *out, const species *s, const table_row *row, double energy)
{
    const char *const texts[] = {row->name,  row->abbreviation, row->formula,
                                 row->state, row->ref1,         row->ref2,
                                 row->date,  row->model,        energy == 1 ? "J" : "cal"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        write_text(out, texts[i]);
    for (int column = 0; column < N_NUMBERS; column++) {
        char text[NUMBER_SIZE] = "NA";
        double x = row->x[column];
        if (!isnan(x))
            supcrtne_number_shortest(
                text, supcrtne_species_as_written(x, is_energy(s, column) ? energy / row->joules : 1) + 0.0);
        supcrtne_sink_print(out, "%s%c", text, column + 1 < N_NUMBERS ? ',' : '\n');
    }
}

static void write_as_read(sink *out, const species *s, double energy)
{
    table_row row = {s->row.name, s->abbreviation, s->formula,   s->row.state,           s->row.ref1,
                     s->row.ref2, s->date,         s->row.model, .joules = s->row.joules};
    memcpy(row.x, s->row.numbers, sizeof row.x);
    write_row(out, s, &row, energy > 0 ? energy : row.joules);
}

static void set_hkf(table_row *row, const species *s)
{
    const species_hkf *k = &s->hkf;
    const double x[] = {k->a1 * 10, k->a2 / 1e2, k->a3,          k->a4 / 1e4,
                        k->c1,      k->c2 / 1e4, k->omega / 1e5, k->z_mended};
    memcpy(row->x + AT_A, x, sizeof x);
    for (int column = AT_A; column <= AT_D && (s->unknown & UNKNOWN_HKF_VOLUME); column++)
        row->x[column] = NAN;
}

static void set_phase(table_row *row, const species *s, int phase)
{
    const species_heat_capacity *cp = &s->heat_capacity[phase];
    const double x[] = {cp->a, cp->b, cp->c, cp->d,
                        0,     0,     0,     phase < s->n_transitions ? s->transition[phase].T : s->T_max};
    memcpy(row->x + AT_A, x, sizeof x);
}

/* Each row holds from 25 C, so the next phase is taken up to the transition with this one's heat capacity,
 * and back with its own. */
static void pass_transition(table_row *row, const species *s, int phase)
{
    const species_heat_capacity *low = &s->heat_capacity[phase], *high = low + 1;
    const species_transition *line = &s->transition[phase];
    double a = low->a - high->a, b = low->b - high->b, c = low->c - high->c, T = line->T, T_r = REFERENCE_T;
    double H = line->H + a * (T - T_r) + b / 2 * (T * T - T_r * T_r) - c * (1 / T - 1 / T_r);
    double S = line->H / T + a * log(T / T_r) + b * (T - T_r) - c / 2 * (1 / (T * T) - 1 / (T_r * T_r));
    row->x[AT_G] += H - T_r * S;
    row->x[AT_H] += H;
    row->x[AT_S] += S;
    row->x[AT_V] += line->V;
}

static void write_record(sink *out, const conversion *work, const export_entry *e)
{

    const species *s = e->species;
    double charge = s->composition.charge,
           energy = work->energy > 0 ? work->energy : supcrtne_record_native_energy(s->family);
    char formula[FORMULA_SIZE + NUMBER_SIZE], count[NUMBER_SIZE], source[300], doubt[300] = "";
    supcrtne_formula_write_count(fabs(charge), count);
    supcrtne_print(formula, sizeof formula, "%s%s%s", s->plain,
                   charge > 0   ? "+"
                   : charge < 0 ? "-"
                                : "",
                   charge != 0 && fabs(charge) != 1 ? count : "");
    supcrtne_print(source, sizeof source, "%s%s%s", supcrtne_base_name(s->file), *s->reference ? " " : "",
                   s->reference);
    if (s->suspect)
        supcrtne_print(doubt, sizeof doubt, "suspect: %s", s->suspect);
    bool solute = s->kind == SPECIES_AQUEOUS,
         abbreviated = s->kind == SPECIES_MINERAL && ascii_is_letter((unsigned char)*s->abbreviation);
    table_row row = {e->name,
                     abbreviated ? s->abbreviation : "",
                     formula,
                     state_of(s),
                     source,
                     doubt,
                     s->date,
                     solute ? "HKF" : "CGL",
                     {s->unknown & UNKNOWN_G ? NAN : s->G, s->unknown & UNKNOWN_H ? NAN : s->H, s->S, NAN,
                      solute                   ? NAN
                      : s->kind == SPECIES_GAS ? 0
                                               : s->V},
                     1};
    if (solute)
        set_hkf(&row, s);
    else
        set_phase(&row, s, 0);
    write_row(out, s, &row, energy);
    for (int k = 0; k < s->n_transitions; k++) {
        row.state = supcrtne_pool_print(work->pool, "cr%d", k + 2);
        pass_transition(&row, s, k);
        set_phase(&row, s, k + 1);
        write_row(out, s, &row, energy);
    }
}

static void write_obigt(sink *out, const conversion *work)
{
    supcrtne_sink_text(out, "name,abbrv,formula,state,ref1,ref2,date,model,E_units,G,H,S,Cp,V,a1.a,a2.b,a3.c,"
                            "a4.d,c1.e,c2.f,omega.lambda,z.T\n");
    for (const export_entry *e = work->entries; e < work->entries + work->n; e++)
        if (!e->left_out && e->species->row.name)
            write_as_read(out, e->species, work->energy);
        else if (!e->left_out)
            write_record(out, work, e);
}

const convert_target supcrtne_convert_obigt = {
    .name = "obigt", .title = "OBIGT's CSV", .plan = plan_obigt, .write = write_obigt, .caution = caution};
