/* Choosing the models and the host of H2O92, by a call or by the environment. */
#include "choice.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

_Atomic uint64_t h2o92_choice;
atomic_int h2o92_host = HOST_UNREAD;

/* H2O95_WATER comes first, since the others override it. */
static const struct {
    const char *name, *key;
    bool sets_dielectric;
} variables[] = {{"H2O95_WATER", "water", true},
                 {"H2O95_EOS", "eos", false},
                 {"H2O95_DIELECTRIC", "dielectric", true},
                 {"H2O95_SCALE", "scale", false}};

enum {
    VARIABLE_COUNT = sizeof variables / sizeof variables[0]
};

static bool is_solvent(const h2o95_options *options)
{
    h2o95_model_info info;
    return h2o95_model(options, &info) == H2O95_OK && info.solvent;
}

static bool apply(const char *key, const char *value, h2o95_options *options)
{
    return h2o95_options_set(options, key, value) == H2O95_OK && is_solvent(options);
}

static void complain(const char *name, const char *value, const char *fault, const char *choices)
{
    char shown[41] = "";
    for (size_t i = 0; value[i] && i + 1 < sizeof shown; i++)
        shown[i] = (char)(value[i] >= ' ' && value[i] <= '~' ? value[i] : '?');
    fprintf(stderr, "libh2o92: %s=\"%s\" %s, so every call of H2O92 fails; use one of %s\n", name, shown,
            fault, choices);
}

static void complain_of_model(const char *name, const char *key, const char *value)
{
    char choices[200] = "";
    for (int i = 0; h2o95_option_name(key, i); i++) {
        h2o95_options trial = {0};
        size_t used = strlen(choices);
        if (apply(key, h2o95_option_name(key, i), &trial))
            snprintf(choices + used, sizeof choices - used, "%s%s", used ? ", " : "",
                     h2o95_option_name(key, i));
    }
    h2o95_options trial = {0};
    bool known = h2o95_options_set(&trial, key, value) == H2O95_OK;
    complain(name, value, known ? "cannot serve as a solvent" : "is not known", choices);
}

uint64_t h2o92_read_variables(void)
{
    h2o95_options options = {0};
    const char *value = NULL;
    bool dielectric_named = false;
    int i = 0;
    for (; i < VARIABLE_COUNT; i++) {
        value = getenv(variables[i].name);
        if (!value || !*value)
            continue;
        if (!apply(variables[i].key, value, &options))
            break;
        dielectric_named |= variables[i].sets_dielectric;
    }
    uint64_t made = dielectric_named ? CHOICE_MADE : CHOICE_DEFAULT_DIELECTRIC;
    uint64_t word = i < VARIABLE_COUNT ? CHOICE_BAD : made | choice_pack(&options), earlier = CHOICE_UNREAD;
    /* Of several threads that get here together, one speaks. */
    if (!atomic_compare_exchange_strong(&h2o92_choice, &earlier, word))
        return earlier;
    if (i < VARIABLE_COUNT)
        complain_of_model(variables[i].name, variables[i].key, value);
    return word;
}

/* In any letter case, whatever the locale. name has only small letters. */
static bool spells(const char *value, const char *name)
{
    while (*name && (*value == *name || *value == *name - 'a' + 'A')) {
        value++;
        name++;
    }
    return !*value && !*name;
}

int h2o92_read_host_variable(void)
{
    const char *value = getenv("H2O95_HOST");
    int host = !value || !*value || spells(value, "supcrt") ? H2O95_HOST_SUPCRT
               : spells(value, "chnosz")                    ? H2O95_HOST_CHNOSZ
                                                            : HOST_BAD;
    int earlier = HOST_UNREAD;
    if (!atomic_compare_exchange_strong(&h2o92_host, &earlier, host))
        return earlier;
    if (host == HOST_BAD)
        complain("H2O95_HOST", value, "is not known", "supcrt, chnosz");
    return host;
}

int h2o92_set_host(int host)
{
    if (host != H2O95_HOST_SUPCRT && host != H2O95_HOST_CHNOSZ)
        return H2O95_BAD_OPTIONS;
    atomic_store(&h2o92_host, host);
    return H2O95_OK;
}

int h2o92_get_host(int *host)
{
    int chosen = choice_host();
    if (!host || chosen == HOST_BAD)
        return H2O95_BAD_OPTIONS;
    *host = chosen;
    return H2O95_OK;
}

int h2o92_set_options(const h2o95_options *options)
{
    static const h2o95_options defaults;
    if (!is_solvent(options))
        return H2O95_BAD_OPTIONS;
    atomic_store(&h2o92_choice, CHOICE_MADE | choice_pack(options ? options : &defaults));
    return H2O95_OK;
}

int h2o92_get_options(h2o95_options *options)
{
    return options && choice_options(options) ? H2O95_OK : H2O95_BAD_OPTIONS;
}

void h2o92_reset_options(void)
{
    atomic_store(&h2o92_choice, CHOICE_UNREAD);
    atomic_store(&h2o92_host, HOST_UNREAD);
}
