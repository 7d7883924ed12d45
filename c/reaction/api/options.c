/* Options by name, the models that they stand for, and the line that names those in a result. */
#include "reaction/api/options.h"

#include "reaction/api/call.h"
#include "reaction/api/handles.h"
#include "reaction/calc/model_limits.h"
#include "reaction/species/formula.h"
#include "text/ascii.h"
#include "text/memory.h"
#include "text/number.h"
#include "text/sink.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_THREADS = 256
};

/* Up to KEY_SCALE they are libh2o95's, in the order in which they override each other. */
typedef enum option_key {
    KEY_WATER,
    KEY_EOS,
    KEY_DIELECTRIC,
    KEY_SCALE,
    KEY_UNANCHORED,
    KEY_DEW_SPREADSHEET,
    KEY_MINERALS,
    KEY_THREADS,
    KEY_ELEMENTS,
    KEY_BASIS,
    KEY_NO_ORGANICS,
    KEY_ENERGY,
    KEY_PHASE,
    N_KEYS
} option_key;

static const struct {
    const char *name;
    const char *usual; /* NULL if it follows from water */
    const char *choices[2];
} keys[N_KEYS] = {
    [KEY_WATER] = {"water", "iapws", {0}},
    [KEY_EOS] = {"eos", NULL, {0}},
    [KEY_DIELECTRIC] = {"dielectric", NULL, {0}},
    [KEY_SCALE] = {"scale", "supcrt", {0}},
    [KEY_UNANCHORED] = {"unanchored", "no", {"no", "yes"}},
    [KEY_DEW_SPREADSHEET] = {"dew-spreadsheet", "no", {"no", "yes"}},
    [KEY_MINERALS] = {"minerals", NULL, {"consistent", "original"}},
    [KEY_THREADS] = {"threads", "1", {0}},
    [KEY_ELEMENTS] = {"elements", "", {0}},
    [KEY_BASIS] = {"basis", "", {0}},
    [KEY_NO_ORGANICS] = {"no-organics", "no", {"no", "yes"}},
    [KEY_ENERGY] = {"energy", "", {"J", "cal"}},
    [KEY_PHASE] = {"phase", "stable", {"stable", "liquid"}},
};

/* The variants of an equation of state. */
static const struct {
    option_key key;
    int bit, eos;
} variants[] = {{KEY_UNANCHORED, H2O95_VARIANT_UNANCHORED, H2O95_EOS_MAO2011},
                {KEY_DEW_SPREADSHEET, H2O95_VARIANT_SPREADSHEET, H2O95_EOS_ZD2005}};
#define N_VARIANTS (sizeof variants / sizeof variants[0])

struct supcrtne_options {
    char *given[N_KEYS]; /* NULL where a key has not been set. A choice has its own spelling */
    bool has_model;      /* the models go together, and were prepared when the last key was set */
    thermo_model model;
};

static option_key key_named(const char *name)
{
    option_key key = KEY_WATER;
    while (key < N_KEYS && (!name || strcmp(name, keys[key].name) != 0))
        key++;
    return key;
}

/* NULL past the last, and for a key that is no choice from a list. */
static const char *choice_at(option_key key, int index)
{
    if (key <= KEY_SCALE)
        return h2o95_option_name(keys[key].name, index);
    return index < 2 ? keys[key].choices[index] : NULL;
}

static const char *given_or_usual(const supcrtne_options *options, option_key key)
{
    return options && options->given[key] ? options->given[key] : keys[key].usual;
}

static bool is_yes(const supcrtne_options *options, option_key key)
{
    return strcmp(given_or_usual(options, key), "yes") == 0;
}

static h2o95_options water_of(const supcrtne_options *options)
{
    h2o95_options water = {0};
    for (option_key key = KEY_WATER; key <= KEY_SCALE; key++)
        if (options && options->given[key])
            h2o95_options_set(&water, keys[key].name, options->given[key]);
    for (size_t k = 0; k < N_VARIANTS; k++)
        water.variants |= is_yes(options, variants[k].key) ? variants[k].bit : 0;
    if (strcmp(given_or_usual(options, KEY_PHASE), "liquid") == 0)
        water.phase = H2O95_PHASE_LIQUID;
    for (const char *digit = given_or_usual(options, KEY_THREADS); *digit; digit++)
        water.threads = 10 * water.threads + (*digit - '0');
    return water;
}

/* SUPCRT92's water brings its minerals, so that one option gives its tables again. */
static mineral_variant minerals_of(const supcrtne_options *options)
{
    const char *name = given_or_usual(options, KEY_MINERALS);
    bool original = name ? strcmp(name, supcrtne_mineral_variant_name(MINERALS_ORIGINAL)) == 0
                         : strcmp(given_or_usual(options, KEY_WATER), "legacy") == 0;
    return original ? MINERALS_ORIGINAL : MINERALS_CONSISTENT;
}

static const char *value_in_force(const supcrtne_options *options, option_key key)
{
    if (key == KEY_EOS)
        return choice_at(key, water_of(options).eos);
    if (key == KEY_DIELECTRIC)
        return choice_at(key, water_of(options).dielectric);
    if (key == KEY_MINERALS)
        return supcrtne_mineral_variant_name(minerals_of(options));
    return given_or_usual(options, key);
}

#define fail_options(why, place, ...) fail_as(why, SUPCRTNE_BAD_OPTIONS, place, 0, __VA_ARGS__)

bool supcrtne_options_model(const supcrtne_options *options, thermo_model *model, failure *why)
{
    if (options && options->has_model) {
        *model = options->model;
        return true;
    }
    const h2o95_options water = water_of(options);
    for (size_t k = 0; k < N_VARIANTS; k++)
        if ((water.variants & variants[k].bit) && water.eos != variants[k].eos)
            return fail_options(why, NULL, "%s needs eos %s", keys[variants[k].key].name,
                                choice_at(KEY_EOS, variants[k].eos));
    return supcrtne_thermo_model_init(model, &water, minerals_of(options)) ||
           fail_options(why, NULL, "%s cannot serve as the solvent; choose another equation of state",
                        choice_at(KEY_EOS, water.eos));
}

bool supcrtne_options_name_dielectric(const supcrtne_options *options)
{
    return options && (options->given[KEY_WATER] || options->given[KEY_DIELECTRIC]);
}

/* Negative if there is none. */
static int label_in_force(const supcrtne_options *options, const supcrtne_db *db)
{
    return db && !supcrtne_options_name_dielectric(options) ? supcrtne_database_label(db->contents) : -1;
}

static int dielectric_for(const supcrtne_options *options, const supcrtne_db *db)
{
    int label = label_in_force(options, db);
    return label >= 0                      ? label
           : options && options->has_model ? options->model.water.dielectric
                                           : water_of(options).dielectric;
}

bool supcrtne_options_model_for(const supcrtne_options *options, const supcrtne_db *db, thermo_model *model,
                                failure *why)
{
    if (!options && db)
        *model = db->usual;
    else if (!supcrtne_options_model(options, model, why))
        return false;
    int label = label_in_force(options, db);
    return label < 0 || label == model->water.dielectric ||
           supcrtne_thermo_model_set_dielectric(model, label) ||
           fail_options(why, NULL,
                        "the database's dielectric model does not go with this equation of state; name one");
}

static bool check_reactions(const supcrtne_options *options, size_t n_reactions,
                            const supcrtne_reaction *const *reactions, const thermo_model *model,
                            failure *why)
{
    for (size_t k = 1; k < n_reactions; k++)
        if (reactions[k]->db != reactions[0]->db &&
            dielectric_for(options, reactions[k]->db) != model->water.dielectric)
            return fail_options(why, NULL,
                                "the databases of reactions 1 and %zu differ in their dielectric model; name "
                                "a dielectric model",
                                k + 1);
    for (size_t k = 0; k < n_reactions; k++)
        if (!supcrtne_model_limits_check_water(&reactions[k]->contents, model, why))
            return false;
    return true;
}

bool supcrtne_options_model_for_all(const supcrtne_options *options, size_t n_reactions,
                                    const supcrtne_reaction *const *reactions, thermo_model *model,
                                    failure *why)
{
    return supcrtne_options_model_for(options, n_reactions > 0 ? reactions[0]->db : NULL, model, why) &&
           check_reactions(options, n_reactions, reactions, model, why);
}

const thermo_model *supcrtne_options_model_at_hand(const supcrtne_options *options, size_t n_reactions,
                                                   const supcrtne_reaction *const *reactions,
                                                   thermo_model *made, failure *why)
{
    const supcrtne_db *db = n_reactions > 0 ? reactions[0]->db : NULL;
    const thermo_model *held = options ? (options->has_model ? &options->model : NULL)
                               : db    ? &db->usual
                                       : NULL;
    int label = label_in_force(options, db);
    if (held && (label < 0 || label == held->water.dielectric))
        return check_reactions(options, n_reactions, reactions, held, why) ? held : NULL;
    return supcrtne_options_model_for_all(options, n_reactions, reactions, made, why) ? made : NULL;
}

bool supcrtne_model_has_saturation(const thermo_model *model, failure *why)
{
    return !isnan(model->info.T_critical) ||
           fail_options(why, NULL,
                        "%s has no saturation curve; give pressures, or choose another equation of state",
                        choice_at(KEY_EOS, model->water.eos));
}

/* So that a call for one state does not spend most of its time on water at 25 C. */
static void prepare_model(supcrtne_options *options)
{
    failure unused;
    options->has_model = false;
    options->has_model = supcrtne_options_model(options, &options->model, &unused);
}

int supcrtne_options_new(supcrtne_options **options)
{
    if (!options)
        return SUPCRTNE_BAD_INPUT;
    api_call call;
    supcrtne_call_begin(&call);
    supcrtne_options *made = supcrtne_allocate(1, sizeof *made);
    if (made) {
        prepare_model(made);
        *options = made;
    }
    return supcrtne_call_end(&call, made != NULL, SUPCRTNE_NO_MEMORY, NULL);
}

void supcrtne_options_free(supcrtne_options *options)
{
    for (option_key key = KEY_WATER; options && key < N_KEYS; key++)
        free(options->given[key]);
    free(options);
}

static bool fail_unknown_key(const char *name, failure *why)
{
    char names[256] = "";
    for (option_key key = KEY_WATER; key < N_KEYS; key++)
        supcrtne_append(names, sizeof names, ", ", "%s", keys[key].name);
    return fail_options(why, NULL, "unknown option \"%.80s\"; choose from %s", name, names);
}

/* Points *value at the spelling of the choice that it names. */
static bool read_choice(option_key key, const char **value, failure *why)
{
    char choices[256] = "";
    const char *choice;
    for (int index = 0; (choice = choice_at(key, index)); index++) {
        if (ascii_compare(*value, choice) == 0) {
            *value = choice;
            return true;
        }
        supcrtne_append(choices, sizeof choices, key <= KEY_SCALE ? ", " : " or ", "%s", choice);
    }
    return fail_options(why, keys[key].name, "unknown value \"%.80s\"; choose %s%s", *value,
                        key <= KEY_SCALE ? "from " : "", choices);
}

/* *text gets what to keep, or NULL if memory runs out. */
static bool read_value(option_key key, const char *value, char **text, failure *why)
{
    if (key == KEY_THREADS) {
        long count;
        if (!supcrtne_number_parse_integer(value, 1, MAX_THREADS, &count))
            return fail_options(why, keys[key].name, "\"%.80s\" is not a whole number from 1 to %d", value,
                                MAX_THREADS);
        *text = supcrtne_print_new("%ld", count);
        return true;
    }
    bool is_unset = !*value && keys[key].usual && !*keys[key].usual, elements[ELEMENT_END];
    if (!is_unset && choice_at(key, 0) && !read_choice(key, &value, why))
        return false;
    if (!is_unset && key == KEY_ELEMENTS &&
        !supcrtne_formula_read_elements(value, keys[key].name, elements, why))
        return false;
    *text = supcrtne_copy_text(value);
    return true;
}

static bool set_option(supcrtne_options *options, const char *name, const char *value, failure *why)
{
    if (!options || !name || !value)
        return fail_bad_input(why, "%s is NULL", !options ? "options" : !name ? "key" : "value");
    option_key key = key_named(name);
    if (key == N_KEYS)
        return fail_unknown_key(name, why);
    char *text;
    if (!read_value(key, value, &text, why))
        return false;
    if (!text)
        return fail_no_memory(why);
    free(options->given[key]);
    options->given[key] = text;
    prepare_model(options);
    return true;
}

int supcrtne_options_set(supcrtne_options *options, const char *key, const char *value, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool done = set_option(options, key, value, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_OPTIONS, error);
}

const char *supcrtne_options_get(const supcrtne_options *options, const char *key)
{
    option_key which = key_named(key);
    return which == N_KEYS ? NULL : value_in_force(options, which);
}

int supcrtne_options_check(const supcrtne_options *options, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    thermo_model model;
    bool done = supcrtne_options_model(options, &model, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_OPTIONS, error);
}

size_t supcrtne_provenance(const supcrtne_options *options, const supcrtne_db *db, size_t capacity,
                           char *text)
{
    sink out = supcrtne_sink_fixed(text, text ? capacity : 0);
    supcrtne_sink_print(&out, "supcrtne %s:", supcrtne_version());
    for (option_key key = KEY_EOS; key <= KEY_SCALE; key++)
        supcrtne_sink_print(&out, " %s %s,", keys[key].name,
                            key == KEY_DIELECTRIC ? choice_at(key, dielectric_for(options, db))
                                                  : value_in_force(options, key));
    for (size_t k = 0; k < N_VARIANTS; k++)
        if (is_yes(options, variants[k].key))
            supcrtne_sink_print(&out, " variant %s,", keys[variants[k].key].name);
    if (water_of(options).phase == H2O95_PHASE_LIQUID)
        supcrtne_sink_text(&out, " phase liquid,");
    supcrtne_sink_print(&out, " minerals %s", value_in_force(options, KEY_MINERALS));
    if (db)
        supcrtne_sink_print(&out, ", database %s", supcrtne_database_name(db->contents));
    return out.size;
}
