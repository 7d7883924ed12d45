/* Reading the names of water models, and naming the models of a result. */
#include "cli/common/model_flags.h"

#include "cli/common/message.h"
#include "cli/system/allocate.h"
#include "text/text.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    int bit;
    const char *name;
} variants[] = {{H2O95_VARIANT_NO_LVS, "no-critical-region"},
                {H2O95_VARIANT_UNANCHORED, "unanchored"},
                {H2O95_VARIANT_SPREADSHEET, "dew-spreadsheet"}};

static void list_choices(const char *key, char *text, size_t size)
{
    for (int i = 0; h2o95_option_name(key, i); i++)
        supcrtne_append(text, size, ", ", "%s", h2o95_option_name(key, i));
}

bool models_set(h2o95_options *options, const char *key, const char *value, const char *place, failure *why)
{
    if (h2o95_options_set(options, key, value) == H2O95_OK)
        return true;
    char choices[256] = "";
    list_choices(key, choices, sizeof choices);
    return fail_at(why, place, 0, "unknown value \"%.80s\"; choose from %s", value, choices);
}

static bool set_by_name(h2o95_options *options, const char *name, bool first, const char *place, failure *why)
{
    static const char *const keys[] = {"water", "eos", "dielectric", "scale", "transport"};
    char choices[512] = "";
    for (size_t i = first ? 0 : 1; i < sizeof keys / sizeof keys[0]; i++) {
        if (h2o95_options_set(options, keys[i], name) == H2O95_OK)
            return true;
        supcrtne_append(choices, sizeof choices, "; ", "%s: ", keys[i]);
        list_choices(keys[i], choices + strlen(choices), sizeof choices - strlen(choices));
    }
    return fail_at(why, place, 0, "unknown model \"%.80s\"; join names with +, as in iapws95+jn91 (%s)", name,
                   choices);
}

/* Applies a value of --old or --new to *options: names of a water, an equation of state, a dielectric model,
 * a scale or a transport model, joined by + or commas, such as "legacy" or "iapws95+jn91". Only the first can
 * be a water. */
static bool apply_names(h2o95_options *options, const char *text, const char *place, failure *why)
{
    char *copy = copy_text(text);
    bool done = true, more = true;
    for (char *name = copy; done && more;) {
        size_t length = strcspn(name, "+,");
        more = name[length] != '\0';
        name[length] = '\0';
        done = set_by_name(options, supcrtne_text_trim(name), name == copy, place, why);
        name += length + 1;
    }
    free(copy);
    if (done && h2o95_options_check(options) != H2O95_OK)
        return fail_at(why, place, 0, "the models of \"%.80s\" do not go with the other flags", text);
    return done;
}

static bool choose_side(const arguments *args, const char *flag_name, h2o95_options *options, failure *why)
{
    const char *text = argument(args, flag_name + strlen("--"));
    if (text && !apply_names(options, text, flag_name, why))
        return false;
    if (options->eos != H2O95_EOS_MAO2011)
        options->variants &= ~H2O95_VARIANT_UNANCHORED;
    if (options->eos != H2O95_EOS_ZD2005)
        options->variants &= ~H2O95_VARIANT_SPREADSHEET;
    return true;
}

bool models_pair(const arguments *args, h2o95_options *old, h2o95_options *new, failure *why)
{
    *old = *new = args->options;
    old->scale = H2O95_SCALE_SUPCRT;
    return models_set(old, "water", "legacy", "--old", why) && choose_side(args, "--old", old, why) &&
           choose_side(args, "--new", new, why);
}

provenance models_provenance(const h2o95_options *options)
{
    provenance models = {.program = message_program()};
    provenance_add(&models, "eos", h2o95_option_name("eos", options->eos));
    if (options->fluid == H2O95_FLUID_H2O)
        provenance_add(&models, "dielectric", h2o95_option_name("dielectric", options->dielectric));
    else
        provenance_add(&models, "fluid", h2o95_option_name("fluid", options->fluid));
    provenance_add(&models, "scale", h2o95_option_name("scale", options->scale));
    for (size_t i = 0; i < sizeof variants / sizeof variants[0]; i++)
        if (options->variants & variants[i].bit)
            provenance_add(&models, "variant", variants[i].name);
    return models;
}

void models_name(const h2o95_options *options, char name[MODELS_NAME_SIZE])
{
    provenance models = models_provenance(options);
    name[0] = '\0';
    for (size_t i = 0; i < models.n; i++)
        if (options->scale != H2O95_SCALE_SUPCRT || strcmp(models.keys[i], "scale") != 0)
            supcrtne_append(name, MODELS_NAME_SIZE, " + ", "%s", models.values[i]);
}

void models_note(const h2o95_options *options, int status, int flags, double P_MPa, char note[NOTE_SIZE])
{
    char phrases[NOTE_SIZE];
    if ((status != H2O95_OK || flags) &&
        supcrtne_water_note(options->eos, status, flags, P_MPa, sizeof phrases, phrases) > 0)
        supcrtne_append(note, NOTE_SIZE, "; ", "%s", phrases);
}
