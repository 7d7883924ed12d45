/* Reading a new solute's settings, and estimating the rest of its record. */
#include "reaction/fit/new_solute.h"

#include "reaction/fit/correlations.h"
#include "reaction/fit/edition.h"
#include "reaction/species/formula.h"
#include "reaction/species/name.h"
#include "reaction/thermo/state_fill.h"
#include "text/ascii.h"

#include <string.h>

#define CAL JOULES_PER_CALORIE
#define LARGEST_VALUE 1e9

bool supcrtne_new_solute_is_asked(const study_inputs *given)
{
    for (study_input input = INPUT_FORMULA; input <= INPUT_OMEGA; input++)
        if (given->setting[input])
            return true;
    return false;
}

/* What a unit such as "kcal" or "kcal/mol" is worth; 0 if it is not one for this setting. */
static double unit_of(study_input input, const char *text)
{
    static const struct {
        const char *name;
        double size;
    } units[] = {{"cm3", 1}, {"J", 1}, {"kJ", 1000}, {"cal", CAL}, {"kcal", 1000 * CAL}};
    const char *per = input == INPUT_S || input == INPUT_CP ? "/mol/K" : "/mol";
    for (size_t k = 0; k < sizeof units / sizeof *units; k++) {
        size_t length = strlen(units[k].name);
        if ((k == 0) == (input == INPUT_V) && ascii_compare_span(text, units[k].name, length) == 0 &&
            (!text[length] || ascii_compare(text + length, per) == 0))
            return units[k].size;
    }
    return 0;
}

/* The unit must be written, since the field uses calories and joules alike. */
static bool read_quantity(const study_job *job, study_input input, double *value)
{
    const char *text = job->given->setting[input], *example = input == INPUT_V ? "24cm3" : "-12.5J or -3cal";
    if (!text)
        return fail_setting(job->why, input, "a new solute needs its formula, G, S, V and Cp at 25 C");
    const char *end = supcrtne_number_scan(text + strspn(text, " "), value);
    double unit = end ? unit_of(input, end + strspn(end, " ")) : 0;
    if (unit == 0 || fabs(*value * unit) > LARGEST_VALUE)
        return fail_setting(job->why, input, "\"%.60s\" is not a likely number with its unit, such as %s",
                            text, example);
    *value *= unit;
    return true;
}

/* The rules for neutral solutes are those of Sverjensky et al. (1997) and Shock & Helgeson (1990). */
static bool choose_omega(const study_job *job, species *s)
{
    const char *text = job->given->setting[INPUT_OMEGA];
    const struct {
        const char *name;
        double omega;
    } rules[] = {{"complex", -3800 * CAL},
                 {"volatile", -1514.4 * s->S},
                 {"nonvolatile", -1514.4 * s->S + 34000 * CAL}};
    if (!text) {
        s->hkf.omega = supcrtne_estimate_omega(s->S, s->hkf.z);
        return !isnan(s->hkf.omega) ||
               fail_setting(
                   job->why, INPUT_OMEGA,
                   "no one rule gives it at a charge of %g; give a value such as -3800cal%s", s->hkf.z,
                   s->hkf.z ? "" : ", or complex (a metal complex), or volatile or nonvolatile (an organic)");
    }
    for (size_t k = 0; k < sizeof rules / sizeof *rules; k++)
        if (ascii_compare(text, rules[k].name) == 0) {
            s->hkf.omega = rules[k].omega;
            return s->hkf.z == 0 ||
                   fail_setting(job->why, INPUT_OMEGA, "%s is a rule for neutral solutes", text);
        }
    return read_quantity(job, INPUT_OMEGA, &s->hkf.omega);
}

/* Q and X are those of the water in use, so that the record gives V and Cp back. */
static bool estimate(const study_job *job, species *s, double V, double Cp)
{
    const state_request reference = {.given = AT_T_P_LIQUID, .t = 25, .P = REFERENCE_P};
    state_set *set = supcrtne_state_set_new(1, NEEDS_SOLVENT);
    bool done = (set && supcrtne_state_set_fill(set, job->model, &reference, 1)) || fail_no_memory(job->why);
    if (done && set->status[0] != H2O95_OK)
        done = fail(job->why, "this equation of state has no water at 25 C and 1 bar; choose another");
    if (done)
        supcrtne_estimate_hkf(&s->hkf, V, Cp, set->solvent.Q[0], set->solvent.X[0]);
    supcrtne_state_set_free(set);
    return done;
}

/* The name and the formula become fields of a file. */
static bool is_one_word(const char *text)
{
    for (const char *c = text; *c; c++)
        if ((unsigned char)*c <= ' ')
            return false;
    return *text && strlen(text) <= NAME_MAX_BYTES;
}

static bool read_identity(const study_job *job, species *s)
{
    s->name = job->given->setting[INPUT_SOLUTE];
    s->formula = s->elemental = job->given->setting[INPUT_FORMULA];
    if (!is_one_word(s->name) || ascii_compare(s->name, "H2O") == 0)
        return fail_setting(job->why, INPUT_SOLUTE, "a new name is one word of up to %d bytes, and not H2O",
                            NAME_MAX_BYTES);
    if (!s->formula || !is_one_word(s->formula) || !supcrtne_formula_read_plain(s->formula, &s->composition))
        return fail_setting(job->why, INPUT_FORMULA,
                            "a new solute needs one with its charge, such as NaSO4-");
    s->hkf.z = s->hkf.z_mended = s->composition.charge;
    const species *namesake = supcrtne_database_find(job->db, s->name);
    if (namesake && (namesake->kind != SPECIES_AQUEOUS || namesake->special != SPECIAL_NONE))
        return fail_setting(job->why, INPUT_SOLUTE, "%s is taken, and cannot be a new solute", s->name);
    if (namesake)
        supcrtne_results_warn(job->out, "the new record takes the place of %s in %s", s->name,
                              namesake->file);
    return true;
}

database *supcrtne_new_solute_lay_over(const study_job *job)
{
    species s = {.abbreviation = "-",
                 .reference = "estimate",
                 .date = "",
                 .file = "",
                 .kind = SPECIES_AQUEOUS,
                 .fitted_with = job->model->water.dielectric};
    double V, Cp;
    if (!read_identity(job, &s) || !read_quantity(job, INPUT_G, &s.G) || !read_quantity(job, INPUT_S, &s.S) ||
        !read_quantity(job, INPUT_V, &V) || !read_quantity(job, INPUT_CP, &Cp) || !choose_omega(job, &s) ||
        !estimate(job, &s, V, Cp))
        return NULL;
    /* With H at 0, the gap is the H that closes it. */
    s.H = supcrtne_species_formation_gap(&s, &s.composition);
    if (isnan(s.H)) {
        s.H = 0;
        s.unknown = UNKNOWN_H;
    }
    supcrtne_energies_round(&s, s.family);
    supcrtne_parameters_round(&s, s.family, FITTED_DECIMALS);
    return supcrtne_edition_lay_over(job, &s);
}
