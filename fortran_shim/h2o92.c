/* H2O92: specs and units on the way in, and the 23 properties on the way out. */
#include "h2o92.h"

#include "../supcrt_patch/chnosz.h"
#include "../supcrt_patch/choice.h"
#include "../supcrt_patch/phases.h"
#include "../supcrt_patch/reference.h"
#include "units.h"
#include "water/props/scales.h"
#include "water/props/transport_legacy.h"

typedef struct {
    h2o95_options options;
    bool formation, for_chnosz;
    const temperature_unit *temperature;
    const density_unit *density;
    const energy_unit *energy;
    double per_MPa;
} call;

static bool specs_are_valid(const int *specs)
{
    static const unsigned least[SPEC_CRITICAL] = {1, 1, 1, 1, 0, 0, 1, 0, 1};
    static const unsigned most[SPEC_CRITICAL] = {4, 4, 5, 6, 1, 1, 2, 1, 5};
    bool valid = true;
    LANE_UNROLL
    for (int i = 0; i < SPEC_CRITICAL; i++)
        valid &= (unsigned)specs[i] - least[i] <= most[i] - least[i];
    return valid;
}

static bool open_call(const int *specs, call *c)
{
    const int archer_wang = 5;
    int host = choice_host();
    if (!choice_options(&c->options) || host == HOST_BAD || !specs_are_valid(specs))
        return false;
    c->for_chnosz = host == H2O95_HOST_CHNOSZ;
    c->options.skip = H2O95_SKIP_DEBYE_HUECKEL | H2O95_SKIP_CHEMICAL | H2O95_SKIP_FLAGS;
    if (!specs[SPEC_USE_LVS])
        c->options.variants |= H2O95_VARIANT_NO_LVS;
    if (specs[SPEC_DIELECTRIC] == archer_wang)
        c->options.dielectric = H2O95_DIELECTRIC_AW90;
    c->formation = specs[SPEC_FORMATION];
    c->temperature = &temperature_units[specs[SPEC_TEMPERATURE_UNIT] - 1];
    c->density = &density_units[specs[SPEC_DENSITY_UNIT] - 1];
    c->per_MPa = pressure_units[specs[SPEC_PRESSURE_UNIT] - 1];
    c->energy = &energy_units[specs[SPEC_ENERGY_UNIT] - 1];
    return true;
}

static int given_by(const int *specs)
{
    if (specs[SPEC_SATURATION])
        return specs[SPEC_GIVEN] == 1 ? H2O95_GIVEN_SAT_T : H2O95_GIVEN_SAT_P;
    return specs[SPEC_GIVEN] == 1 ? H2O95_GIVEN_T_RHO : H2O95_GIVEN_T_P;
}

/* An unused input may be a signalling NaN, so no arithmetic may touch it. One that is too large to convert
 * becomes NaN, which is then refused. */
static double input(const double *state, bool used)
{
    const uint64_t huge = UINT64_C(0x47) << 57; /* 2^113, with the sign shifted out */
    uint64_t bits = 0;
    if (used)
        memcpy(&bits, state, sizeof bits);
    if (bits << 1 >= huge)
        bits = UINT64_C(0x7ff8) << 48;
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* The critical point's infinities would stop a host that traps them, and fill its tables with NaN if not.
 * They give way to the values on the critical isochore a microkelvin higher. */
static void make_finite(const h2o95_options *options, h2o95_state *state)
{
    h2o95_state near;
    if (h2o95_caldlt(options, state->value[H2O95_T] + 1e-6, state->value[H2O95_RHO], &near) != H2O95_OK)
        return;
    for (int id = 0; id < H2O95_STATE_CAPACITY; id++)
        if (!isfinite(state->value[id]))
            state->value[id] = near.value[id];
}

/* out has a stride of two, here and below. */
#define OUT(property) out[(size_t)2 * (property)]

static void put_energies(const call *c, const double *value, double *restrict out)
{
    double per_J_g = c->energy->per_J_g, per_degree = per_J_g * c->temperature->per_degree;
    if (c->formation) {
        double per_mol = 1 / energy_scales[c->options.scale].M, per_kJ_mol = 1e3 * per_mol * per_J_g;
        OUT(PROP_A) = per_kJ_mol * value[H2O95_A_APP];
        OUT(PROP_G) = per_kJ_mol * value[H2O95_G_APP];
        OUT(PROP_S) = per_mol * per_degree * value[H2O95_S_APP];
        OUT(PROP_U) = per_kJ_mol * value[H2O95_U_APP];
        OUT(PROP_H) = per_kJ_mol * value[H2O95_H_APP];
    } else {
        OUT(PROP_A) = per_J_g * value[H2O95_HELMHOLTZ];
        OUT(PROP_G) = per_J_g * value[H2O95_GIBBS];
        OUT(PROP_S) = per_degree * value[H2O95_ENTROPY];
        OUT(PROP_U) = per_J_g * value[H2O95_ENERGY];
        OUT(PROP_H) = per_J_g * value[H2O95_ENTHALPY];
    }
    OUT(PROP_CV) = per_degree * value[H2O95_CV];
    OUT(PROP_CP) = per_degree * value[H2O95_CP];
}

static void put_transport(const call *c, const double *value, double *restrict out)
{
    const density_unit *unit = c->density;
    double viscosity = value[H2O95_VISCOSITY], conductivity = value[H2O95_CONDUCTIVITY];
    double cp = 1e3 * value[H2O95_CP], per_density = unit->diffusivity / value[H2O95_RHO];
    OUT(PROP_VISCOSITY) = unit->viscosity * viscosity;
    OUT(PROP_CONDUCTIVITY) = unit->per_length * c->energy->per_J * c->temperature->per_degree * conductivity;
    OUT(PROP_TENSION) = 0;
    OUT(PROP_DIFFUSIVITY) = per_density * conductivity / cp;
    OUT(PROP_PRANDTL) = viscosity * cp / conductivity;
    OUT(PROP_KINEMATIC_VISCOSITY) = per_density * viscosity;
}

/* The old water reports zero beyond the range of its dielectric and transport equations. CHNOSZ relies on
 * that, so it gets the zeros under every model. */
static void cut_off(const call *c, double T, double P, double *restrict out)
{
    int beyond = legacy_transport_flags(T, P);
    if (beyond & H2O95_FLAG_VISCOSITY_RANGE)
        OUT(PROP_VISCOSITY) = OUT(PROP_KINEMATIC_VISCOSITY) = OUT(PROP_PRANDTL) = 0;
    if (beyond & H2O95_FLAG_CONDUCTIVITY_RANGE)
        OUT(PROP_CONDUCTIVITY) = OUT(PROP_DIFFUSIVITY) = OUT(PROP_PRANDTL) = 0;
    if ((c->for_chnosz || c->options.dielectric == H2O95_DIELECTRIC_JN91) &&
        !(at_most(T, 1273.151) && at_most(P, 500.0001)))
        OUT(PROP_EPS) = OUT(PROP_Z) = OUT(PROP_Y) = OUT(PROP_Q) = OUT(PROP_X) = 0;
}

static void put_phase(const call *c, h2o95_state *state, double *restrict out)
{
    if (state->flags & H2O95_FLAG_CRITICAL)
        make_finite(&c->options, state);
    const double *value = state->value;
    put_energies(c, value, out);
    put_transport(c, value, out);
    OUT(PROP_SOUND) = c->density->speed * value[H2O95_SOUND];
    OUT(PROP_ALPHA) = value[H2O95_ALPHA];
    OUT(PROP_KAPPA) = value[H2O95_KAPPA] / c->per_MPa;
    OUT(PROP_DP_DT) = c->per_MPa * value[H2O95_DP_DT];
    OUT(PROP_DALPHA_DT) = value[H2O95_DALPHA_DT];
    OUT(PROP_EPS) = value[H2O95_EPS];
    OUT(PROP_Z) = value[H2O95_BORN_Z];
    OUT(PROP_Y) = value[H2O95_BORN_Y];
    OUT(PROP_Q) = 0.1 * value[H2O95_BORN_Q]; /* per bar, whatever the specs */
    OUT(PROP_X) = value[H2O95_BORN_X];
    if (c->for_chnosz ||
        (c->options.eos == H2O95_EOS_IAPS84 && c->options.transport == H2O95_TRANSPORT_LEGACY))
        cut_off(c, value[H2O95_T], value[H2O95_P], out);
}

/* An input that still holds is left as the caller wrote it. */
static void put_states(const call *c, int given, const h2o92_phases *found, double *states)
{
    const double *value = found->first.value;
    if (found->T_replaced)
        states[STATE_T] = value[H2O95_T] * c->temperature->degrees - c->temperature->offset;
    if (given == H2O95_GIVEN_T_RHO || (found->saturated && !found->T_replaced))
        states[STATE_P] = value[H2O95_P] * c->per_MPa;
    if (given != H2O95_GIVEN_T_RHO || found->saturated)
        states[STATE_DENSITY] = value[H2O95_RHO] / c->density->kg_m3;
    if (found->saturated)
        states[STATE_LIQUID_DENSITY] = found->liquid.value[H2O95_RHO] / c->density->kg_m3;
}

bool h2o92_compute(int *specs, double *states, double *props)
{
    call c;
    if (!open_call(specs, &c) || h2o92_set_reference(&c.options) != H2O95_OK)
        return false;
    int given = given_by(specs);
    double T = (input(&states[STATE_T], given != H2O95_GIVEN_SAT_P) + c.temperature->offset) /
               c.temperature->degrees;
    double P = input(&states[STATE_P], specs[SPEC_GIVEN] == 2) / c.per_MPa;
    double rho = input(&states[STATE_DENSITY], given == H2O95_GIVEN_T_RHO) * c.density->kg_m3;

    h2o92_phases found;
    bool accepted = c.for_chnosz ? h2o92_chnosz_accepts(&c.options, given, T, P, rho)
                                 : h2o95_supcrt_accepts(&c.options, given, T, P, rho);
    if (!accepted || h2o92_find_phases(&c.options, given, T, P, rho, &found) != H2O95_OK)
        return false;
    h2o92_advise_on_dielectric(&c.options, &found.first);
    specs[SPEC_SATURATION] = found.saturated;
    specs[SPEC_CRITICAL] = found.critical_box;
    put_states(&c, given, &found, states);
    put_phase(&c, &found.first, props);
    if (found.saturated) {
        double *out = props + 1;
        put_phase(&c, &found.liquid, out);
        OUT(PROP_TENSION) = 1e-3 * c.density->tension * found.liquid.value[H2O95_SIGMA];
    }
    return true;
}
