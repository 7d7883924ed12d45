/* The change in a property, its parts by model, and the note for one state of a comparison. */
#include "cli/h2o95/compare_sides.h"

#include "supcrtne.h"

#include <math.h>
#include <string.h>

part compare_other_part(int id)
{
    companion model = property_companion(id);
    return model == COMPANION_TRANSPORT ? PART_TRANSPORT
           : model == COMPANION_SCALE   ? PART_SCALE
                                        : PART_DIELECTRIC;
}

bool compare_has_percent(int id)
{
    static const selection positive = {{H2O95_P, H2O95_RHO, H2O95_CV, H2O95_CP, H2O95_SOUND, H2O95_KAPPA,
                                        H2O95_VISCOSITY, H2O95_CONDUCTIVITY, H2O95_EPS, H2O95_DEPS_DP,
                                        H2O95_BORN_Z, H2O95_BORN_Q, H2O95_DH_APHI, H2O95_DH_BGAMMA,
                                        H2O95_VOLUME, H2O95_FUGACITY, H2O95_SIGMA, H2O95_DPSAT_DT},
                                       18};
    return selection_has(&positive, id);
}

void compare_parts(int id, const double value[MODEL_COUNT], double parts[PART_COUNT])
{
    double change = value[MODEL_NEW] - value[MODEL_OLD];
    bool split = property_companion(id) != COMPANION_NONE && !isnan(change);
    parts[PART_OLD] = value[MODEL_OLD];
    parts[PART_NEW] = value[MODEL_NEW];
    parts[PART_CHANGE] = change;
    parts[PART_PERCENT] = value[MODEL_OLD] != 0 ? 100 * change / fabs(value[MODEL_OLD]) : NAN;
    parts[PART_EOS] = split ? value[MODEL_BETWEEN] - value[MODEL_OLD] : change;
    parts[PART_DIELECTRIC] = parts[PART_TRANSPORT] = parts[PART_SCALE] = isnan(change) ? NAN : 0;
    if (split)
        parts[compare_other_part(id)] = value[MODEL_NEW] - value[MODEL_BETWEEN];
}

static void add_fault(const water_block *old, size_t index, char note[NOTE_SIZE])
{
    const asked_states *set = old->set;
    if (old->options.eos != H2O95_EOS_IAPS84)
        return;
    int fault = h2o95_supcrt_fault(set->given, states_input(set, index, H2O95_T),
                                   states_input(set, index, H2O95_P), states_input(set, index, H2O95_RHO));
    if (fault)
        supcrtne_append(note, NOTE_SIZE, "; ", "%s", h2o95_supcrt_fault_text(fault));
}

void compare_note(const water_block water[MODEL_COUNT], size_t index, const selection *shown,
                  char note[NOTE_SIZE])
{
    const water_block *old = &water[MODEL_OLD], *new = &water[MODEL_NEW];
    char old_note[NOTE_SIZE], new_note[NOTE_SIZE];
    note[0] = old_note[0] = new_note[0] = '\0';
    int old_phase = water_phase(old, index), new_phase = water_phase(new, index);
    if (old_phase && new_phase && old_phase != new_phase)
        supcrtne_append(note, NOTE_SIZE, "", "different phases: old %s and new %s",
                        supcrtne_phase_name(old_phase), supcrtne_phase_name(new_phase));
    water_note(old, index, SIDE_ASKED, shown, old_note);
    water_note(new, index, SIDE_ASKED, shown, new_note);
    bool same = strcmp(old_note, new_note) == 0;
    if (*old_note)
        supcrtne_append(note, NOTE_SIZE, "; ", "%s: %s", same ? "both" : "old", old_note);
    if (*new_note && !same)
        supcrtne_append(note, NOTE_SIZE, "; ", "new: %s", new_note);
    add_fault(old->options.eos == H2O95_EOS_IAPS84 ? old : new, index, note);
}
