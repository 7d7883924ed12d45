/* The words of notes and warnings. */
#include "reaction/calc/notes.h"

#include "reaction/calc/balance.h"
#include "reaction/species/electron.h"
#include "reaction/species/special.h"
#include "text/number.h"

#include <string.h>

#define BELOW_FLOOR_P 0.9999 /* bar: -P sat would give 1 bar instead */

#define ADD(...) supcrtne_append(note, NOTE_SIZE, "; ", __VA_ARGS__)

/* Of an incomplete record. */
static const char *chief_lack(const species *s)
{
    static const struct {
        unsigned bit;
        const char *lack;
    } lacks[] = {{UNKNOWN_FILLER, "only G at 25 C and 1 bar, the rest being filler"},
                 {UNKNOWN_G, "no G or H"},
                 {UNKNOWN_S, "no S"},
                 {UNKNOWN_CP, "no Cp"},
                 {UNKNOWN_H, "no H"},
                 {UNKNOWN_V, "no V"},
                 {UNKNOWN_HKF_VOLUME, "no a1 to a4, which are taken as 0"}};
    if (s->lack)
        return s->lack;
    for (size_t k = 0; k < sizeof lacks / sizeof lacks[0]; k++)
        if (s->unknown & lacks[k].bit)
            return lacks[k].lack;
    return "";
}

void supcrtne_note_spellings(const reaction *r, mineral_variant variant, char note[NOTE_SIZE])
{
    for (size_t term = 0; term < r->n_terms; term++) {
        const species *s = r->terms[term].species;
        if (special_is_denied(s, variant))
            ADD("%s is an ordinary %s here: --minerals original, like SUPCRT92, keeps its own model for the "
                "exact name %s",
                s->name, supcrtne_species_kind_name(s->kind), supcrtne_special_name(s->special));
    }
}

void supcrtne_note_reaction(const reaction *r, mineral_variant variant, char note[NOTE_SIZE])
{
    char lack[NOTE_SIZE / 2];
    if (supcrtne_balance_check(r, lack, sizeof lack) >= BALANCE_UNBALANCED)
        ADD("%s", lack);
    supcrtne_note_spellings(r, variant, note);
    for (size_t term = 0; term < r->n_terms; term++) {
        const species *s = r->terms[term].species;
        if (species_is_electron(s))
            ADD("e- is 1/2 H2(g) - H+, the standard hydrogen electrode at this T");
        if (supcrtne_special_is_plain_steam(s))
            ADD("%s is an ideal gas here, whose vapour pressure is 18 %% low at 25 C; H2O,g of a SUPCRT file "
                "is real steam",
                s->name);
        if (s->unknown)
            ADD("incomplete data: %s has %s", s->name, chief_lack(s));
        if (s->suspect)
            ADD("suspect record %s: %s", s->name, s->suspect);
    }
}

void supcrtne_warn_of_balance(sink *out, const reaction *r, size_t number)
{
    char lack[NOTE_SIZE];
    if (supcrtne_balance_check(r, lack, sizeof lack) >= BALANCE_UNBALANCED)
        supcrtne_sink_print(out, "warning: reaction %zu, \"%.200s\": %s\n", number, r->title, lack);
}

void supcrtne_warn_of_record(sink *out, const species *s)
{
    if (s->suspect)
        supcrtne_sink_print(out, "%s:%ld: warning: the record of %s is suspect: %s\n", s->file, s->line,
                            s->name, s->suspect);
    if (s->unknown && (!s->suspect || (s->unknown & (UNKNOWN_G | UNKNOWN_HKF_VOLUME))))
        supcrtne_sink_print(
            out, "%s:%ld: warning: the record of %s is incomplete: it has %s%s\n", s->file, s->line, s->name,
            chief_lack(s), s->unknown & UNKNOWN_G ? ", so log K, G and H of its reactions mean nothing" : "");
}

void supcrtne_note_water(int eos, int status, int flags, double P_MPa, char note[NOTE_SIZE])
{
    bool beyond = status == H2O95_OK ? flags & H2O95_FLAG_EXTRAPOLATED : status == H2O95_OUT_OF_RANGE;
    if (status != H2O95_OK)
        ADD("%s", h2o95_status_text(status));
    for (unsigned bit = 1; status == H2O95_OK && flags > 0 && bit <= (unsigned)flags; bit <<= 1)
        if ((unsigned)flags & bit)
            ADD("%s", h2o95_flag_text((int)bit));
    if (beyond && eos == H2O95_EOS_IAPWS95 && isgreater(P_MPa, 1000))
        ADD("above 1 GPa see --eos mao2011");
}

const char *supcrtne_note_phase(int phase)
{
    switch (phase) {
    case H2O95_PHASE_LIQUID:
        return "liquid";
    case H2O95_PHASE_VAPOUR:
        return "vapour";
    case H2O95_PHASE_MIXTURE:
        return "liquid+vapour";
    case H2O95_PHASE_SUPERCRITICAL:
        return "supercritical";
    default:
        return "";
    }
}

void supcrtne_note_flags(const thermo_model *model, int flags, double P_bar, char note[NOTE_SIZE])
{
    if (flags & WATER_KEPT_PHASE)
        ADD("water keeps the phase that SUPCRT92 gave it, and is slightly metastable");
    supcrtne_note_water(model->water.eos, H2O95_OK, flags & ~WATER_KEPT_PHASE, P_bar / 10, note);
}

static void note_no_water(const reaction_row *row, const thermo_model *model, char note[NOTE_SIZE])
{
    if (row->status == WATER_BEYOND_SUPCRT || row->status == H2O95_OUT_OF_RANGE)
        ADD("beyond the range of the water model%s", model->supcrt_range ? ", or in the field of ice" : "");
    else
        ADD("water: %s", h2o95_status_text(row->status));
    if (model->supcrt_range && row->at[VARIABLE_P] > 30000)
        ADD("above 30 kbar see --eos mao2011 or --water dew");
}

static void note_solutes(const reaction_row *row, const row_rules *rules, char note[NOTE_SIZE])
{
    const solute_frame *frame = solute_frame_at(rules->model, row->at[VARIABLE_T], row->at[VARIABLE_P]);
    if (row->limit == SOLUTE_G_ONLY)
        ADD("only log K and dG: HKF range for ions above 350 C and below 1000 bar");
    else if (row->limit == SOLUTE_T_OR_P)
        ADD("beyond the HKF range: above %g C or %g bar", frame->t_max, frame->P_max);
    else if (row->limit == SOLUTE_THIN)
        ADD("beyond the HKF range: water's density is below %g g/cm3",
            rules->charged ? SOLUTE_LEAST_RHO : NEUTRAL_LEAST_RHO);
    else if (row->limit == SOLUTE_NEAR_CRITICAL)
        ADD("beyond the HKF range: ions between 350 and 400 C below 500 bar");
}

void supcrtne_note_solvent(unsigned remarks, char note[NOTE_SIZE])
{
    if (remarks & REMARK_IN_STEAM)
        ADD("the solvent is steam: HKF extrapolated below a density of %g g/cm3", SOLUTE_LEAST_RHO);
    if (remarks & REMARK_THIN)
        ADD("HKF extrapolated below a density of %g g/cm3", SOLUTE_LEAST_RHO);
    if (remarks & REMARK_NEAR_CRITICAL)
        ADD("near the critical point: a solute's H, S, V and Cp are unreliable");
}

/* A large table has one of these in most rows, so it is put together without printf. */
void supcrtne_note_fitted_water(const reaction_row *row, const row_rules *rules, const char *selector,
                                char note[NOTE_SIZE])
{
    if (!(row->remarks & REMARK_DIELECTRIC))
        return;
    char value[NUMBER_SIZE];
    supcrtne_number_fixed(value, row->fitted_log_K, 2);
    const char *name = h2o95_option_name("dielectric", rules->fitted);
    const char *const parts[] = {
        *note ? "; " : "", "log K is ", value, " with ", selector, name, " (as the solutes were fitted)"};
    size_t used = strlen(note);
    for (size_t k = 0; k < sizeof parts / sizeof parts[0]; k++) {
        size_t length = strlen(parts[k]);
        if (length > NOTE_SIZE - 1 - used)
            length = NOTE_SIZE - 1 - used;
        memcpy(note + used, parts[k], length);
        used += length;
    }
    note[used] = '\0';
}

static void note_remarks(const reaction_row *row, const row_rules *rules, char note[NOTE_SIZE])
{
    if (row->remarks & REMARK_NOT_FINITE)
        ADD("beyond the range of a species' equations, which have no finite value here");
    if (row->remarks & REMARK_NEAR_TRANSITION)
        ADD("%swithin 25 K of transition %d of %s", row->mineral->model == MODEL_CGL ? "" : "dCp withheld ",
            row->transition, row->mineral->name);
    if (row->remarks & REMARK_HOT)
        ADD("Cp of a mineral or gas extrapolated above %g C", rules->T_max - ZERO_CELSIUS);
    supcrtne_model_limits_note(&rules->limits, row->remarks, note, NOTE_SIZE);
    if (row->remarks & REMARK_COLD)
        ADD("Cp of a mineral or gas extrapolated below %g C", COLD_LIMIT_C);
    if (row->remarks & REMARK_DEEP)
        ADD("mineral and gas equations extrapolated above %g bar", rules->P_max);
    if (row->remarks & REMARK_STEAM)
        ADD("H2O,g is real steam at 1 bar");
    if (row->remarks & REMARK_PART_SEARCHED)
        ADD("log K is withheld in some or all of that interval");
}

/* The first of the two that define a sample and has no value; NULL if it is complete. */
static const char *missing_variable(const reaction_row *row, const conditions *c)
{
    static const char *const names[N_VARIABLES] = {"temperature", "pressure", "density"};
    for (int k = 0; c->are_samples && k < (supcrtne_conditions_saturated(c) ? 1 : 2); k++)
        if (isnan(row->at[c->order[k]]))
            return names[c->order[k]];
    return NULL;
}

void supcrtne_note_row(const reaction_row *row, const row_rules *rules, const conditions *c,
                       char note[NOTE_SIZE])
{
    if (row->kind == ROW_TRANSITION)
        ADD("phase transition %d of %s at %.3f C and %.3f bar", row->transition, row->mineral->name,
            row->at[VARIABLE_T], row->at[VARIABLE_P]);
    else if (row->kind == ROW_NO_WATER && missing_variable(row, c))
        ADD("not computed: the %s is missing or impossible", missing_variable(row, c));
    else if (row->kind == ROW_NO_WATER)
        note_no_water(row, rules->model, note);
    else if (row->kind == ROW_TWO_PHASE && c->order[2] == VARIABLE_P)
        ADD("two phases: the density lies within the liquid-vapour dome");
    else if (row->kind == ROW_TWO_PHASE)
        ADD("two phases: the state lies on the saturation curve; -P sat gives the liquid%s",
            row->at[VARIABLE_P] < BELOW_FLOOR_P ? ", at its own pressure with --no-floor" : "");
    else if (row->kind == ROW_NOT_FOUND)
        ADD("log K = %g not found from %g to %g %s", row->value[PROPERTY_LOG_K], c->second.min, c->second.max,
            c->order[1] == VARIABLE_T ? "C" : "bar");
    note_solutes(row, rules, note);
    supcrtne_note_solvent(row->remarks, note);
    note_remarks(row, rules, note);
    supcrtne_note_flags(rules->model, supcrtne_row_water_flags(row, rules), row->at[VARIABLE_P], note);
}

/* The words also depend on which models are suggested, on whose range the solutes have, and on what is
 * missing. */
static int band_of(const reaction_row *row)
{
    double t = row->at[VARIABLE_T], P = row->at[VARIABLE_P];
    int missing = isnan(t) ? 1 : 0;
    missing += (isnan(P) ? 2 : 0) + (isnan(row->at[VARIABLE_RHO]) ? 4 : 0);
    return 10 * missing + 2 * ((P >= BELOW_FLOOR_P) + (P >= 1000) + (P > 10000) + (P > 30000)) + (t >= 100);
}

bool supcrtne_note_is_same(const reaction_row *a, const reaction_row *b)
{
    return a->kind == b->kind && a->kind != ROW_NOT_FOUND && a->kind != ROW_TRANSITION &&
           a->remarks == b->remarks && a->limit == b->limit && a->status == b->status &&
           a->flags == b->flags && a->mineral == b->mineral && a->transition == b->transition &&
           band_of(a) == band_of(b);
}
