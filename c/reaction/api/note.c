/* Notes and warnings, in the program's words. */
#include "reaction/api/call.h"
#include "reaction/api/given.h"
#include "reaction/api/handles.h"
#include "reaction/api/options.h"
#include "reaction/calc/note_series.h"

static size_t give_text(const char *text, size_t capacity, char *buffer)
{
    sink out = supcrtne_sink_fixed(buffer, capacity);
    supcrtne_sink_text(&out, text);
    return out.size;
}

size_t supcrtne_note(const supcrtne_options *options, const supcrtne_reaction *handle, int given,
                     double first, double second, size_t capacity, char *text)
{
    api_call call;
    supcrtne_call_begin(&call);
    thermo_model model;
    row_rules rules;
    reaction_row row;
    note_series series;
    const char *note = call.why.cause; /* where there is no row, the note says why */
    bool by_density = (given & ~SUPCRTNE_C_BAR) == SUPCRTNE_T_RHO;
    const conditions c =
        supcrtne_conditions_of(LAYOUT_PAIRS, VARIABLE_T, by_density ? VARIABLE_RHO : VARIABLE_P);
    if ((handle || fail(&call.why, "reaction is NULL")) &&
        supcrtne_options_model_for_all(options, 1, &handle, &model, &call.why) &&
        supcrtne_row_at(&model, &handle->contents, given, first, second, &rules, &row, &call.why)) {
        supcrtne_note_series_start(&series, &rules, &c);
        note = supcrtne_note_series_next(&series, &row);
    }
    size_t size = give_text(note, capacity, text);
    supcrtne_call_end(&call, true, SUPCRTNE_OK, NULL);
    return size;
}

size_t supcrtne_water_note(int eos, int status, int flags, double P_MPa, size_t capacity, char *text)
{
    char note[NOTE_SIZE];
    note[0] = '\0';
    supcrtne_note_water(eos, status, flags, P_MPa, note);
    return give_text(note, capacity, text);
}

const char *supcrtne_phase_name(int phase)
{
    return supcrtne_note_phase(phase);
}

static bool is_first_use(const supcrtne_reaction *const *reactions, size_t index, size_t term)
{
    const species *s = reactions[index]->contents.terms[term].species;
    for (size_t r = 0; r <= index; r++)
        for (size_t k = 0; reactions[r] && k < (r < index ? reactions[r]->contents.n_terms : term); k++)
            if (reactions[r]->contents.terms[k].species == s)
                return false;
    return true;
}

size_t supcrtne_warnings(size_t n_reactions, const supcrtne_reaction *const *reactions, size_t capacity,
                         char *text)
{
    api_call call;
    supcrtne_call_begin(&call);
    sink out = supcrtne_sink_fixed(text, capacity);
    for (size_t k = 0; reactions && k < n_reactions; k++) {
        if (!reactions[k])
            continue;
        const reaction *r = &reactions[k]->contents;
        supcrtne_warn_of_balance(&out, r, k + 1);
        for (size_t term = 0; term < r->n_terms; term++) {
            const species *s = r->terms[term].species;
            if ((s->suspect || s->unknown) && is_first_use(reactions, k, term))
                supcrtne_warn_of_record(&out, s);
        }
    }
    supcrtne_call_end(&call, true, SUPCRTNE_OK, NULL);
    return out.size;
}
