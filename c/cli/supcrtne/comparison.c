#include "cli/supcrtne/comparison.h"

#include "cli/supcrtne/notes.h"
#include "cli/system/allocate.h"

#include <math.h>
#include <string.h>

static bool is_univariant(const comparison *sides)
{
    return sides->work->conditions.layout == LAYOUT_UNIVARIANT;
}

static bool same_models(const h2o95_options *a, const h2o95_options *b)
{
    return a->eos == b->eos && a->variants == b->variants && a->dielectric == b->dielectric &&
           a->scale == b->scale;
}

int comparison_init(comparison *sides, const job *work, const h2o95_options *old, const h2o95_options *new,
                    mineral_variant variant)
{
    h2o95_options stages[N_STAGES] = {*old, *new, *new, *new};
    stages[STAGE_EOS].dielectric = old->dielectric;
    stages[STAGE_EOS].scale = stages[STAGE_DIELECTRIC].scale = old->scale;
    *sides = (comparison){.work = work};
    for (int k = 0; k < N_STAGES; k++) {
        int status = job_model(&work->conditions, &stages[k], variant, &sides->models[k]);
        if (status != STATUS_DONE)
            return status;
        sides->repeats[k] = k != STAGE_NEW && same_models(&stages[k], &stages[k + 1]);
        if (sides->repeats[k] || (is_univariant(sides) && k != STAGE_NEW))
            continue;
        const sweep_plan plan = {
            &sides->models[k],      &work->conditions, &work->reactions, work->wet, false,
            SWEEP_BUDGET / N_STAGES};
        sides->sweeps[k] = supcrtne_sweep_new(&plan);
        if (!sides->sweeps[k])
            return job_out_of_memory();
    }
    return STATUS_DONE;
}

void comparison_free(comparison *sides)
{
    for (int k = 0; k < N_STAGES; k++) {
        supcrtne_sweep_free(sides->sweeps[k]);
        supcrtne_probe_free(&sides->probes[k]);
    }
    supcrtne_univariant_free(sides->old_curve);
}

void comparison_start(comparison *sides, size_t reaction_index)
{
    const reaction *r = &sides->work->reactions.items[reaction_index];
    for (int k = 0; k < N_STAGES; k++) {
        sides->rules[k] = supcrtne_row_rules_of(r, &sides->models[k], false);
        supcrtne_probe_free(&sides->probes[k]);
        if (sides->sweeps[k])
            supcrtne_sweep_start(sides->sweeps[k], reaction_index);
        else if (!sides->repeats[k])
            sides->failed |= !supcrtne_probe_init(&sides->probes[k], &sides->rules[k], 1);
    }
    if (is_univariant(sides)) {
        supcrtne_univariant_free(sides->old_curve);
        sides->old_curve = supcrtne_univariant_new(&sides->rules[STAGE_OLD], &sides->work->conditions);
        sides->failed |= !sides->old_curve;
    }
}

static void find_old_root(comparison *sides)
{
    const reaction_row *new = &sides->rows[STAGE_NEW], *roots;
    variable sought = sides->work->conditions.order[1];
    size_t n = supcrtne_univariant_rows(sides->old_curve, new->index, &roots);
    sides->failed |= n == 0;
    sides->old_root = n > 0 ? roots[0].at[sought] : NAN;
    for (size_t k = 1; k < n; k++)
        if (fabs(roots[k].at[sought] - new->at[sought]) < fabs(sides->old_root - new->at[sought]))
            sides->old_root = roots[k].at[sought];
}

bool comparison_next(comparison *sides)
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
            sides->rows[k] = supcrtne_probe_at(&sides->probes[k], root);
            sides->failed = sides->probes[k].failed;
        }
    }
    if (!sides->failed && sides->old_curve)
        find_old_root(sides);
    return !sides->failed;
}

void comparison_parts(const comparison *sides, int property, double parts[N_PARTS])
{
    double values[N_STAGES];
    for (int k = 0; k < N_STAGES; k++)
        values[k] = supcrtne_row_value(&sides->rows[k], property);
    parts[PART_OLD] = values[STAGE_OLD];
    parts[PART_NEW] = values[STAGE_NEW];
    parts[PART_CHANGE] = values[STAGE_NEW] - values[STAGE_OLD];
    for (int k = 0; k < STAGE_NEW; k++)
        parts[PART_EOS + k] = isnan(parts[PART_CHANGE]) ? NAN : values[k + 1] - values[k];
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
        is_univariant(sides) ? AT_T_P : supcrtne_conditions_state(&sides->work->conditions, old->index).given;
    return h2o95_supcrt_fault(given[way], old->T_K, old->at[VARIABLE_P] / 10, old->at[VARIABLE_RHO] * 1000);
}

static void note_fitted_side(const comparison *sides, int stage, char note[NOTE_SIZE])
{
    if (!(sides->rows[stage].remarks & REMARK_DIELECTRIC))
        return;
    const char *side = stage == STAGE_OLD ? "old" : "new";
    char selector[MODELS_NAME_SIZE] = "", words[NOTE_SIZE];
    words[0] = '\0';
    if (stage == STAGE_OLD || sides->new_is_named)
        supcrtne_append(selector, sizeof selector, "", "--%s %s+", side,
                        h2o95_option_name("eos", sides->models[stage].water.eos));
    note_fitted_water(&sides->rows[stage], &sides->rules[stage], *selector ? selector : NOTE_DIELECTRIC_FLAG,
                      words);
    supcrtne_append(note, NOTE_SIZE, "; ", "%s: %s", side, words);
}

void comparison_note(const comparison *sides, char note[NOTE_SIZE])
{
    const reaction_row *old = &sides->rows[STAGE_OLD], *new = &sides->rows[STAGE_NEW];
    char old_note[NOTE_SIZE], new_note[NOTE_SIZE];
    old_note[0] = new_note[0] = '\0';
    note_row(old, &sides->rules[STAGE_OLD], &sides->work->conditions, old_note);
    note_row(new, &sides->rules[STAGE_NEW], &sides->work->conditions, new_note);
    bool same = strcmp(old_note, new_note) == 0;
    if (old->phase && new->phase && old->phase != new->phase)
        supcrtne_append(note, NOTE_SIZE, "; ", "different phases: old %s and new %s",
                        models_phase_name(old->phase), models_phase_name(new->phase));
    if (*old_note)
        supcrtne_append(note, NOTE_SIZE, "; ", "%s: %s", same ? "both" : "old", old_note);
    if (*new_note && !same)
        supcrtne_append(note, NOTE_SIZE, "; ", "new: %s", new_note);
    note_fitted_side(sides, STAGE_OLD, note);
    note_fitted_side(sides, STAGE_NEW, note);
    int fault = original_fault(sides);
    if (fault)
        supcrtne_append(note, NOTE_SIZE, "; ", "%s", h2o95_supcrt_fault_text(fault));
}
