/* Which species of a reaction break down, stay in a low form, or need DEW's water. */
#include "reaction/calc/model_limits.h"

#include "reaction/thermo/thermo.h"
#include "supcrtne.h"

#include <string.h>

/* Berman's tables have rows of their own for the high forms of these, and no row switches to another. */
static const char *high_form(const species *s)
{
    static const char *const forms[][2] = {{"quartz", "quartz,beta"},
                                           {"cristobalite,alpha", "cristobalite,beta"},
                                           {"tridymite,low", "tridymite,high"}};
    for (size_t k = 0; s->berman && s->berman->T_lambda > 0 && k < sizeof forms / sizeof *forms; k++)
        if (strcmp(s->row.name, forms[k][0]) == 0)
            return forms[k][1];
    return NULL;
}

model_limits supcrtne_model_limits_of(const reaction *r)
{
    model_limits limits = {0};
    for (size_t k = 0; k < r->n_terms; k++) {
        const species *s = r->terms[k].species;
        const species *last =
            s->model == MODEL_CGL && s->n_transitions > 0 ? s->above[s->n_transitions - 1] : s;
        if (last->row.breaks_down && (!limits.breaks_down || s->T_max < limits.breaks_down->T_max))
            limits.breaks_down = s;
        if (high_form(s) && (!limits.low_form || s->berman->T_lambda < limits.low_form->berman->T_lambda))
            limits.low_form = s;
    }
    return limits;
}

void supcrtne_model_limits_note(const model_limits *limits, unsigned remarks, char *note, size_t size)
{
    if (remarks & REMARK_BREAKS_DOWN)
        supcrtne_append(note, size, "; ", "%s melts, boils or breaks down at %g C and 1 bar",
                        limits->breaks_down->name, limits->breaks_down->T_max - ZERO_CELSIUS);
    if (remarks & REMARK_LOW_FORM)
        supcrtne_append(note, size, "; ", "%s is the low form, above its transition; the high form is %s",
                        limits->low_form->name, high_form(limits->low_form));
}

bool supcrtne_model_limits_check_water(const reaction *r, const thermo_model *model, failure *why)
{
    for (size_t k = 0; k < r->n_terms; k++) {
        const species *s = r->terms[k].species;
        if (!species_suits_water(s, model))
            return fail_as(why, SUPCRTNE_BAD_OPTIONS, s->file, (size_t)s->line,
                           "%s was fitted for DEW's water, and holds in no other; give --water dew, or leave "
                           "this database out",
                           s->name);
    }
    return true;
}
