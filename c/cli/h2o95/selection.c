/* Reading --props, and what each property needs of the models. */
#include "cli/h2o95/selection.h"

#include "cli/system/allocate.h"
#include "text/ascii.h"
#include "text/text.h"

#include <stdlib.h>
#include <string.h>

companion property_companion(int id)
{
    if (id >= H2O95_EPS && id <= H2O95_DH_BH)
        return COMPANION_DIELECTRIC;
    if (id == H2O95_VISCOSITY || id == H2O95_CONDUCTIVITY || id == H2O95_SIGMA)
        return COMPANION_TRANSPORT;
    return id >= H2O95_G_APP && id <= H2O95_A_APP ? COMPANION_SCALE : COMPANION_NONE;
}

static bool needs_saturation(int id)
{
    return id == H2O95_SIGMA || id == H2O95_DPSAT_DT;
}

bool property_of_curve(int id)
{
    return id == H2O95_T || id == H2O95_P || needs_saturation(id);
}

bool property_is_number(int id)
{
    return id != H2O95_STATE_PHASE && id != H2O95_STATE_FLAGS;
}

bool selection_has(const selection *chosen, int id)
{
    for (size_t i = 0; i < chosen->n; i++)
        if (chosen->ids[i] == id)
            return true;
    return false;
}

bool selection_has_transport(const selection *chosen)
{
    for (size_t i = 0; i < chosen->n; i++)
        if (property_companion(chosen->ids[i]) == COMPANION_TRANSPORT)
            return true;
    return false;
}

void selection_add(selection *chosen, int id)
{
    if (!selection_has(chosen, id))
        chosen->ids[chosen->n++] = id;
}

static void add_all(selection *chosen, const asked_states *set, const h2o95_options *options)
{
    if (states_saturated(set)) {
        selection_add(chosen, H2O95_DPSAT_DT);
        selection_add(chosen, H2O95_SIGMA);
    }
    /* Later properties are shown only by name, so that "all" keeps its columns. */
    for (int id = H2O95_RHO; id <= H2O95_STATE_FLAGS; id++)
        if (property_is_number(id) && !needs_saturation(id) &&
            (id != H2O95_X_LIQUID || options->eos == H2O95_EOS_GP1997))
            selection_add(chosen, id);
    if (set->given == GIVEN_ON_ISOBAR)
        selection_add(chosen, H2O95_SPECIFIC_VOLUME);
}

static bool unknown_property(const char *name, failure *why)
{
    char similar[200] = "";
    for (int id = 0; id < h2o95_property_count() && *name; id++)
        if (property_is_number(id) && (ascii_compare_span(h2o95_property_name(id), name, strlen(name)) == 0 ||
                                       (strlen(name) > 3 && strstr(h2o95_property_meaning(id), name))))
            supcrtne_append(similar, sizeof similar, ", ", "%s", h2o95_property_name(id));
    return fail_at(why, "--props", 0, "no property \"%.80s\"; %s%s%s'h2o95 props' lists them", name,
                   *similar ? "did you mean " : "", similar, *similar ? "? " : "");
}

/* A single letter must be exact: u is the internal energy, and U a Born function. */
static int find_property(const char *name)
{
    if (strncmp(name, "liq_", strlen("liq_")) == 0 || strncmp(name, "vap_", strlen("vap_")) == 0)
        name += strlen("liq_");
    if (strcmp(name, "Psat") == 0 || strcmp(name, "Psat_MPa") == 0)
        return H2O95_P;
    int found = h2o95_property_id(name);
    for (int id = 0; found < 0 && strlen(name) > 1 && id < h2o95_property_count(); id++)
        if (ascii_compare(h2o95_property_name(id), name) == 0)
            found = id;
    return found;
}

static bool add_named(selection *chosen, const char *name, const asked_states *set,
                      const h2o95_options *options, failure *why)
{
    if (ascii_compare(name, "all") == 0) {
        add_all(chosen, set, options);
        return true;
    }
    if (strcmp(name, "phase") == 0 || strcmp(name, "note") == 0)
        return true;
    int id = find_property(name);
    if (id < 0 || !property_is_number(id))
        return unknown_property(name, why);
    if (needs_saturation(id) && !states_saturated(set))
        return fail_at(why, "--props", 0, "%s exists only at saturation; use 'h2o95 sat' or -P sat", name);
    selection_add(chosen, id);
    return true;
}

bool selection_parse(selection *chosen, const char *names, const asked_states *set,
                     const h2o95_options *options, failure *why)
{
    bool done = true;
    for (const char *at = names; done && at; at = strchr(at, ',') ? strchr(at, ',') + 1 : NULL) {
        char *name = copy_span(at, strcspn(at, ","));
        done = add_named(chosen, supcrtne_text_trim(name), set, options, why);
        free(name);
    }
    return done;
}
