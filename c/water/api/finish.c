/* From a solution to the state that a caller gets. */
#include "water/api/request.h"
#include "water/props/mixture.h"
#include "water/props/validity.h"
#include "water/solve/relations.h"

int h2o95_state_flags(const request *asked, double T, double P, double rho, double cv)
{
    return range_flags(asked->options, &asked->fluid->valid, T, P, rho) |
           (islessequal(cv, 0) ? H2O95_FLAG_NEGATIVE_CV : 0);
}

/* Where the IAPWS models stand in for DEW's, theirs are the ranges that count. */
static int solution_flags(const request *asked, const solution *found, double cv)
{
    if (!(found->flags & H2O95_FLAG_STAND_IN))
        return h2o95_state_flags(asked, found->phi.T, found->P, found->phi.rho, cv);
    h2o95_options options = *asked->options;
    if (options.dielectric == H2O95_DIELECTRIC_DEW)
        options.dielectric = H2O95_DIELECTRIC_FERNANDEZ97;
    const model *iapws95 = h2o95_model_row(H2O95_EOS_IAPWS95);
    return h2o95_state_flags(&(request){&options, iapws95, iapws95->fluids}, found->phi.T, found->P,
                             found->phi.rho, cv);
}

/* What follows the properties that the potential gives. */
static void complete(const request *asked, const solution *found, h2o95_state *state)
{
    double *value = state->value;
    if (found->flags & H2O95_FLAG_CRITICAL)
        h2o95_critical_limits(asked->model->analytic, value);
    if (asked->model->amend)
        asked->model->amend(asked->options, found, value);
    state->phase = found->phase;
    state->flags = found->flags | solution_flags(asked, found, value[H2O95_CV]);
    value[H2O95_VAPOUR_FRACTION] = phase_vapour_fraction(state->phase);
    value[H2O95_STATE_PHASE] = state->phase;
    value[H2O95_STATE_FLAGS] = state->flags;
}

void h2o95_finish_state(const request *asked, const solution *found, h2o95_state *state)
{
    derive_state_kernel *derive = KERNEL_CHOOSE(h2o95_derive_state, kernel_width(asked->options->width));
    derive(asked->options, asked->fluid->molar_mass, &found->phi, found->P, state->value);
    complete(asked, found, state);
}

static double tension(const h2o95_options *options, double T)
{
    /* The curve of gp1997 runs on for 22 K beyond that of water. */
    bool exists =
        options->fluid == H2O95_FLUID_H2O && !(options->skip & H2O95_SKIP_TRANSPORT) && T < IAPWS95_TC + 0.1;
    return exists ? surface_tension(options->transport, T) : NAN;
}

void h2o95_finish_saturation(const request *asked, const solution found[2], h2o95_state *liquid,
                             h2o95_state *vapour)
{
    double sigma = tension(asked->options, found[0].phi.T);
    double slope = saturation_slope(&found[0].phi, &found[1].phi);
    h2o95_state unwanted[2], *states[2] = {liquid ? liquid : &unwanted[0], vapour ? vapour : &unwanted[1]};
    derive_pair_kernel *derive = KERNEL_CHOOSE(h2o95_derive_pair, kernel_width(asked->options->width));
    derive(asked->options, asked->fluid->molar_mass, &found[0].phi, &found[1].phi, found[0].P,
           states[0]->value, states[1]->value);
    for (int i = 0; i < 2; i++) {
        complete(asked, &found[i], states[i]);
        states[i]->value[H2O95_SIGMA] = sigma;
        states[i]->value[H2O95_DPSAT_DT] = slope;
    }
}

void h2o95_finish_mixture(const request *asked, const solution found[2], double x, h2o95_state *state)
{
    h2o95_options options = *asked->options;
    options.skip |= H2O95_SKIP_DIELECTRIC | H2O95_SKIP_TRANSPORT;
    h2o95_state liquid, vapour;
    h2o95_finish_saturation(&(request){&options, asked->model, asked->fluid}, found, &liquid, &vapour);

    double *value = state->value;
    for (int id = 0; id < H2O95_STATE_CAPACITY; id++)
        value[id] = mixture_property(id, liquid.value, vapour.value, x);
    value[H2O95_DPSAT_DT] = vapour.value[H2O95_DPSAT_DT];
    value[H2O95_SIGMA] = tension(asked->options, found[0].phi.T);
    state->phase = H2O95_PHASE_MIXTURE;
    value[H2O95_STATE_FLAGS] = state->flags = liquid.flags | vapour.flags;
}
