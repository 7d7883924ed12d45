/* What is withheld from a state of libh2o95, and what is said about it, wherever it is shown to a user. */
#include "h2o95.h"
#include "reaction/api/call.h"
#include "reaction/calc/notes.h"
#include "text/sink.h"

#include <math.h>

enum {
    MAX_NAMED_MISSING = 3
};

/* MPa. Beyond it the equations of viscosity and conductivity, old and new, are soon out by powers of ten. */
#define TRANSPORT_MOST_P 1500.0

void supcrtne_water_withhold(size_t n, const double *P_MPa, size_t n_props, const int *props, double *out)
{
    for (size_t k = 0; P_MPa && props && out && k < n_props; k++)
        for (size_t i = 0; (props[k] == H2O95_VISCOSITY || props[k] == H2O95_CONDUCTIVITY) && i < n; i++)
            if (!isnan(P_MPa[i]) && P_MPa[i] > TRANSPORT_MOST_P)
                out[k * n + i] = NAN;
}

typedef struct {
    h2o95_options options;
    int first, second; /* the properties that were given */
    double T, P;
} water_request;

static bool is_saturated(const water_request *given)
{
    return given->second < 0;
}

static bool is_on_isobar(const water_request *given)
{
    return given->first != H2O95_T && !is_saturated(given);
}

static void name_limit(const water_request *given, char note[NOTE_SIZE])
{
    h2o95_model_info info;
    h2o95_options options = given->options;
    options.phase = is_saturated(given) ? H2O95_PHASE_STABLE : options.phase;
    if (h2o95_model(&options, &info) != H2O95_OK)
        return;
    bool liquid = options.phase == H2O95_PHASE_LIQUID;
    double T = given->T, P = given->P, T_melt = NAN;
    h2o95_melting_temperature(P, &T_melt, NULL);
    if (is_saturated(given) && (T > info.T_critical || P > info.P_critical))
        supcrtne_append(note, NOTE_SIZE, "; ", "no saturation above the critical point (%.7g K and %.7g MPa)",
                        info.T_critical, info.P_critical);
    else if (is_saturated(given))
        supcrtne_append(note, NOTE_SIZE, "; ", "below the start of the saturation curve");
    else if (T > info.T_max || T < info.T_min)
        supcrtne_append(note, NOTE_SIZE, "; ", "T must be from %g to %g K%s", info.T_min, info.T_max,
                        T < info.T_min && !liquid && options.eos == H2O95_EOS_IAPWS95
                            ? " unless --phase liquid is given"
                            : "");
    else if (P <= 0 && !liquid)
        supcrtne_append(note, NOTE_SIZE, "; ", "P must be positive unless --phase liquid is given");
    else if (P > info.P_max || P < info.P_min)
        supcrtne_append(note, NOTE_SIZE, "; ", "P must be from %g to %g MPa", info.P_min, info.P_max);
    else if (is_on_isobar(given))
        supcrtne_append(note, NOTE_SIZE, "; ", "it has no fluid with this %s at this pressure",
                        h2o95_property_name(given->first));
    else if (isnan(P))
        supcrtne_append(note, NOTE_SIZE, "; ", "it has no fluid of this density");
    else if (T < T_melt)
        supcrtne_append(note, NOTE_SIZE, "; ", "deep in the field of ice, which melts at %.5g K", T_melt);
}

static const char *bad_input_of(const water_request *given)
{
    return given->first == H2O95_T && !(given->T > 0) ? "the temperature is missing or not above 0 K"
           : is_on_isobar(given) && !isnan(given->P)  ? "the enthalpy or entropy is missing"
           : given->second == H2O95_RHO               ? "the density is missing or not positive"
                                                      : "the pressure is missing";
}

static void name_missing(size_t n_props, const int *props, const double *values, char note[NOTE_SIZE])
{
    size_t n = 0;
    for (size_t k = 0; k < n_props; k++)
        if (props[k] != H2O95_VAPOUR_FRACTION && isnan(values[k]) && n++ < MAX_NAMED_MISSING)
            supcrtne_append(note, NOTE_SIZE, n > 1 ? ", " : "; ", "%s%s", n > 1 ? "" : "no value for ",
                            h2o95_property_name(props[k]));
    if (n > MAX_NAMED_MISSING)
        supcrtne_append(note, NOTE_SIZE, " ", "and %zu more", n - MAX_NAMED_MISSING);
}

/* The range of a companion model matters only if one of its properties is shown. */
static int flags_that_matter(size_t n_props, const int *props)
{
    int flags = ~(H2O95_FLAG_DIELECTRIC_RANGE | H2O95_FLAG_VISCOSITY_RANGE | H2O95_FLAG_CONDUCTIVITY_RANGE |
                  H2O95_FLAG_PKW_RANGE);
    for (const int *id = props; id < props + n_props; id++)
        flags |= *id >= H2O95_EPS && *id <= H2O95_DH_BH ? H2O95_FLAG_DIELECTRIC_RANGE
                 : *id == H2O95_VISCOSITY               ? H2O95_FLAG_VISCOSITY_RANGE
                 : *id == H2O95_CONDUCTIVITY            ? H2O95_FLAG_CONDUCTIVITY_RANGE
                 : *id == H2O95_PKW                     ? H2O95_FLAG_PKW_RANGE
                                                        : 0;
    return flags;
}

static bool are_properties(size_t n_props, const int *props)
{
    for (size_t k = 0; k < n_props; k++)
        if (!h2o95_property_name(props[k]))
            return false;
    return true;
}

static void write_note(const water_request *given, int status, int flags, size_t n_props, const int *props,
                       const double *values, char note[NOTE_SIZE])
{
    if (status == H2O95_BAD_INPUT) {
        supcrtne_append(note, NOTE_SIZE, "", "%s", bad_input_of(given));
        return;
    }
    flags = flags && status == H2O95_OK ? flags & flags_that_matter(n_props, props) : 0;
    if (status != H2O95_OK || flags)
        supcrtne_note_water(given->options.eos, status, flags, given->P, note);
    if (status == H2O95_OK)
        name_missing(n_props, props, values, note);
    else if (status == H2O95_OUT_OF_RANGE)
        name_limit(given, note);
    else if (status == H2O95_TWO_PHASE)
        supcrtne_append(note, NOTE_SIZE, "; ", "--phase asks for a metastable one");
}

size_t supcrtne_water_state_note(const void *water, int first, int second, int status, int flags, double T_K,
                                 double P_MPa, size_t n_props, const int *props, const double *values,
                                 size_t capacity, char *text)
{
    api_call call;
    supcrtne_call_begin(&call);
    water_request given = {.first = first, .second = second, .T = T_K, .P = P_MPa};
    if (water)
        given.options = *(const h2o95_options *)water;
    char note[NOTE_SIZE];
    note[0] = '\0';
    if (props && values && are_properties(n_props, props) && are_properties(1, &first))
        write_note(&given, status, flags, n_props, props, values, note);
    else
        supcrtne_append(note, NOTE_SIZE, "", "an array is NULL, or a property is unknown");
    sink out = supcrtne_sink_fixed(text, text ? capacity : 0);
    supcrtne_sink_text(&out, note);
    supcrtne_call_end(&call, true, SUPCRTNE_OK, NULL);
    return out.size;
}
