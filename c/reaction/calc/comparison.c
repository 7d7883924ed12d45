/* One sweep for each stage from the old water to the new, in step. */
#include "reaction/calc/comparison.h"

#include <math.h>
#include <string.h>

static bool is_univariant(const comparison *sides)
{
    return sides->conditions->layout == LAYOUT_UNIVARIANT;
}

static bool same_models(const h2o95_options *a, const h2o95_options *b)
{
    return a->eos == b->eos && a->variants == b->variants && a->dielectric == b->dielectric &&
           a->scale == b->scale;
}

static const reaction_list *reactions_at(const comparison *sides, int stage)
{
    return stage == STAGE_NEW ? sides->reactions : sides->old_reactions;
}

bool supcrtne_comparison_init(comparison *sides, const sweep_plan *plan, const thermo_model *old,
                              const reaction_list *old_reactions, failure *why)
{
    const thermo_model *new = plan->model;
    h2o95_options stages[N_STAGES] = {old->water, new->water, new->water, new->water, new->water};
    stages[STAGE_OLD].phase = new->water.phase;
    stages[STAGE_EOS].dielectric = old->water.dielectric;
    stages[STAGE_EOS].scale = stages[STAGE_DIELECTRIC].scale = old->water.scale;
    *sides = (comparison){.conditions = plan->conditions,
                          .reactions = plan->reactions,
                          .old_reactions = old_reactions ? old_reactions : plan->reactions};
    for (int k = 0; k < N_STAGES; k++) {
        if (!supcrtne_thermo_model_init(&sides->models[k], &stages[k], new->minerals))
            return fail(why, "%s does not go with %s, so the change cannot be split by its causes",
                        h2o95_option_name("eos", stages[k].eos),
                        h2o95_option_name("dielectric", stages[k].dielectric));
        sides->repeats[k] = k != STAGE_NEW && same_models(&stages[k], &stages[k + 1]) &&
                            reactions_at(sides, k) == reactions_at(sides, k + 1);
        if (sides->repeats[k] || (is_univariant(sides) && k != STAGE_NEW))
            continue;
        sweep_plan stage = *plan;
        stage.model = &sides->models[k];
        stage.reactions = reactions_at(sides, k);
        stage.transitions = false;
        stage.budget /= N_STAGES - !old_reactions;
        sides->sweeps[k] = supcrtne_sweep_new(&stage);
        if (!sides->sweeps[k])
            return fail_no_memory(why);
    }
    return true;
}

void supcrtne_comparison_free(comparison *sides)
{
    for (int k = 0; k < N_STAGES; k++) {
        supcrtne_sweep_free(sides->sweeps[k]);
        supcrtne_evaluator_free(sides->at_roots[k]);
    }
    supcrtne_search_free(sides->old_curve);
}

/* A name may stand for another formula unit or another state, and so balance otherwise. */
static bool same_chemistry(const reaction *a, const reaction *b)
{
    for (size_t k = 0; a->n_terms == b->n_terms && k < a->n_terms; k++) {
        const species *left = a->terms[k].species, *right = b->terms[k].species;
        if (a->terms[k].coefficient != b->terms[k].coefficient || left->kind != right->kind ||
            fabs(supcrtne_composition_mass(&left->composition) -
                 supcrtne_composition_mass(&right->composition)) > 1e-6)
            return false;
    }
    return a->n_terms == b->n_terms;
}

static void note_sides(const char *old, const char *new, const char *both, char note[NOTE_SIZE])
{
    bool same = strcmp(old, new) == 0;
    if (*old)
        supcrtne_append(note, NOTE_SIZE, "; ", "%s%s", same ? both : "old: ", old);
    if (*new && !same)
        supcrtne_append(note, NOTE_SIZE, "; ", "new: %s", new);
}

static void note_reactions(comparison *sides, const reaction *old, const reaction *new)
{
    char old_note[NOTE_SIZE] = "", new_note[NOTE_SIZE] = "", equation[NOTE_SIZE / 2];
    sides->of_reaction[0] = '\0';
    if (!same_chemistry(old, new)) {
        sink out = supcrtne_sink_fixed(equation, sizeof equation);
        supcrtne_reaction_write(&out, old);
        supcrtne_append(sides->of_reaction, NOTE_SIZE, "",
                        "the databases differ in a formula, a state or a coefficient: the old side is %s",
                        equation);
    }
    supcrtne_note_reaction(old, sides->models[STAGE_NEW].minerals, old_note);
    supcrtne_note_reaction(new, sides->models[STAGE_NEW].minerals, new_note);
    note_sides(old_note, new_note, "", sides->of_reaction);
}

void supcrtne_comparison_start(comparison *sides, size_t reaction_index)
{
    note_reactions(sides, &sides->old_reactions->items[reaction_index],
                   &sides->reactions->items[reaction_index]);
    for (int k = 0; k < N_STAGES; k++) {
        sides->rules[k] =
            supcrtne_row_rules_of(&reactions_at(sides, k)->items[reaction_index], &sides->models[k], false);
        supcrtne_evaluator_free(sides->at_roots[k]);
        if (sides->sweeps[k]) {
            supcrtne_sweep_start(sides->sweeps[k], reaction_index);
        } else if (!sides->repeats[k]) {
            sides->at_roots[k] = supcrtne_evaluator_new(&sides->rules[k], 1, 1, 0);
            sides->failed |= !sides->at_roots[k];
        }
    }
    if (is_univariant(sides)) {
        const conditions *c = sides->conditions;
        supcrtne_search_free(sides->old_curve);
        sides->old_curve =
            supcrtne_search_new(&sides->rules[STAGE_OLD], c->order[1], c->second.min, c->second.max);
        sides->failed |= !sides->old_curve;
    }
}

static void find_old_root(comparison *sides)
{
    const conditions *c = sides->conditions;
    const reaction_row *new = &sides->rows[STAGE_NEW];
    variable sought = c->order[1];
    reaction_row *roots;
    size_t n = supcrtne_search_rows(sides->old_curve, c->first.values[new->index / c->log_K.n],
                                    c->log_K.values[new->index % c->log_K.n], &roots);
    sides->old_root = roots[0].at[sought];
    for (size_t k = 1; k < n; k++)
        if (fabs(roots[k].at[sought] - new->at[sought]) < fabs(sides->old_root - new->at[sought]))
            sides->old_root = roots[k].at[sought];
}

bool supcrtne_comparison_next(comparison *sides)
{
    const reaction_row *new = &sides->rows[STAGE_NEW];
    for (int k = STAGE_NEW; k >= 0 && !sides->failed; k--) {
        if (sides->sweeps[k]) {
            const reaction_row *row = supcrtne_sweep_next(sides->sweeps[k]);
            sides->failed = supcrtne_sweep_failed(sides->sweeps[k]);
            if (!row)
                return false;
            sides->rows[k] = *row;
        } else if (sides->repeats[k] || new->kind == ROW_NOT_FOUND) {
            sides->rows[k] = sides->rows[k + 1];
        } else {
            state_request root = {AT_T_P_LIQUID, new->at[VARIABLE_T], new->at[VARIABLE_P], 0};
            sides->rows[k] = supcrtne_evaluator_at(sides->at_roots[k], root);
            sides->rows[k].index = new->index;
        }
    }
    if (!sides->failed && sides->old_curve)
        find_old_root(sides);
    return !sides->failed;
}

double supcrtne_comparison_part(const double values[N_STAGES], comparison_part part)
{
    double old = values[STAGE_OLD], new = values[STAGE_NEW];
    if (part == PART_OLD || part == PART_NEW)
        return part == PART_OLD ? old : new;
    if (part == PART_CHANGE || isnan(new - old))
        return new - old;
    return values[part - PART_EOS + 1] - values[part - PART_EOS];
}

/* What SUPCRT92 itself got wrong at this input, where the old side is its water. */
static int original_fault(const comparison *sides)
{
    static const int given[] = {[AT_T_P] = H2O95_GIVEN_T_P,
                                [AT_T_P_LIQUID] = H2O95_GIVEN_T_P,
                                [AT_T_RHO] = H2O95_GIVEN_T_RHO,
                                [AT_SATURATION_T] = H2O95_GIVEN_SAT_T,
                                [AT_SATURATION_P] = H2O95_GIVEN_SAT_P};
    const reaction_row *old = &sides->rows[STAGE_OLD];
    if (sides->models[STAGE_OLD].water.eos != H2O95_EOS_IAPS84 || !old->phase)
        return 0;
    state_given way =
        is_univariant(sides) ? AT_T_P : supcrtne_conditions_state(sides->conditions, old->index).given;
    return h2o95_supcrt_fault(given[way], old->T_K, old->at[VARIABLE_P] / 10, old->at[VARIABLE_RHO] * 1000);
}

static void note_fitted_side(const comparison *sides, int stage, char note[NOTE_SIZE])
{
    if (!(sides->rows[stage].remarks & REMARK_DIELECTRIC))
        return;
    const char *side = stage == STAGE_OLD ? "old" : "new";
    char selector[64] = "", words[NOTE_SIZE];
    words[0] = '\0';
    if (stage == STAGE_OLD || sides->new_is_named)
        supcrtne_append(selector, sizeof selector, "", "--%s %s+", side,
                        h2o95_option_name("eos", sides->models[stage].water.eos));
    supcrtne_note_fitted_water(&sides->rows[stage], &sides->rules[stage],
                               *selector ? selector : NOTE_DIELECTRIC_FLAG, words);
    supcrtne_append(note, NOTE_SIZE, "; ", "%s: %s", side, words);
}

void supcrtne_comparison_note(const comparison *sides, char note[NOTE_SIZE])
{
    const reaction_row *old = &sides->rows[STAGE_OLD], *new = &sides->rows[STAGE_NEW];
    char old_note[NOTE_SIZE], new_note[NOTE_SIZE];
    old_note[0] = new_note[0] = '\0';
    supcrtne_note_row(old, &sides->rules[STAGE_OLD], sides->conditions, old_note);
    supcrtne_note_row(new, &sides->rules[STAGE_NEW], sides->conditions, new_note);
    if (old->phase && new->phase && old->phase != new->phase)
        supcrtne_append(note, NOTE_SIZE, "; ", "different phases: old %s and new %s",
                        supcrtne_note_phase(old->phase), supcrtne_note_phase(new->phase));
    note_sides(old_note, new_note, "both: ", note);
    note_fitted_side(sides, STAGE_OLD, note);
    note_fitted_side(sides, STAGE_NEW, note);
    int fault = original_fault(sides);
    if (fault)
        supcrtne_append(note, NOTE_SIZE, "; ", "%s", h2o95_supcrt_fault_text(fault));
    if (sides->of_reaction[0])
        supcrtne_append(note, NOTE_SIZE, "; ", "%s", sides->of_reaction);
}
