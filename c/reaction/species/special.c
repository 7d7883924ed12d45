/* Recognises quartz, coesite, steam and H+ when a record is loaded. No other code goes by a name. */
#include "reaction/species/special.h"

#include <math.h>
#include <string.h>

static bool is_made_of(const species *s, double hydrogen, double oxygen, double charge)
{
    const composition *made_of = &s->composition;
    return made_of->n == (oxygen > 0 ? 2 : 1) && supcrtne_composition_count(made_of, ELEMENT_H) == hydrogen &&
           supcrtne_composition_count(made_of, ELEMENT_O) == oxygen && made_of->charge == charge;
}

species_special supcrtne_special_recognise(const species *s, const char *stem)
{
    if (s->kind == SPECIES_AQUEOUS)
        return strcmp(stem, "h+1") == 0 || is_made_of(s, 1, 0, 1) ? SPECIAL_PROTON : SPECIAL_NONE;

    /* The steam of a CSV database is an ordinary gas, and its quartz is recognised once its rows are linked.
     */
    if (s->row.name)
        return SPECIAL_NONE;

    /* Not by its formula alone, so that water vapour under another name can be a plain ideal gas. */
    if (s->kind == SPECIES_GAS) {
        bool in_words = strcmp(stem, "steam") == 0 && is_made_of(s, 2, 1, 0);
        return strcmp(stem, "h2o") == 0 || in_words ? SPECIAL_STEAM : SPECIAL_NONE;
    }

    /* Helgeson's equations need the line of the one transition. */
    if (s->family != FAMILY_SUPCRT92 || s->n_transitions != 1)
        return SPECIAL_NONE;
    if (strcmp(stem, "quartz") == 0)
        return SPECIAL_QUARTZ;
    return strcmp(stem, "coesite") == 0 ? SPECIAL_COESITE : SPECIAL_NONE;
}

bool supcrtne_special_is_plain_steam(const species *s)
{
    const double G_of_record = -54524.8 * JOULES_PER_CALORIE;
    return s->row.name && s->kind == SPECIES_GAS && s->special == SPECIAL_NONE && is_made_of(s, 2, 1, 0) &&
           islessequal(fabs(s->G - G_of_record), 1);
}

const char *supcrtne_special_name(species_special special)
{
    static const char *const names[] = {[SPECIAL_NONE] = "",
                                        [SPECIAL_QUARTZ] = "QUARTZ",
                                        [SPECIAL_COESITE] = "COESITE",
                                        [SPECIAL_STEAM] = "H2O,g",
                                        [SPECIAL_PROTON] = "H+"};
    return names[special];
}
