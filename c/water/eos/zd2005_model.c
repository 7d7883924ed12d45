/* The water of the Deep Earth Water model from 100 C and 1 kbar up. Below either, IAPWS-95 stands in, so that
 * a table keeps its reference row and its saturation curve. */
#include "numerics/range.h"
#include "water/eos/iapws95/iapws95_model.h"
#include "water/eos/zd2005.h"
#include "water/props/scales.h"
#include "water/solve/general.h"

/* K. Above it the second derivative of DEW's polynomial for G parts from water's heat capacity. */
#define CALORIC_MOST_T 1073.15

/* The isotherms turn over beyond 80 kbar, the coldest at 1910 kg/m3. */
#define ZHANG_DUAN_RANGE .rho_liquid = 1000, .rho_max = 1900, .T_coldest = DEW_LEAST_T

static const equation volumetric = {.evaluate = h2o95_zd2005_potential, ZHANG_DUAN_RANGE};

static potential at_1_kbar(double T)
{
    potential base;
    h2o95_branch_root(&volumetric, H2O95_PHASE_LIQUID, T, DEW_LEAST_P, &base);
    return base;
}

/* Supplies the ideal part with which G on the supcrt scale is DEW's at 1 kbar, and so at every pressure. */
static void anchor(potential *phi, const potential *base)
{
    const energy_scale *scale = &energy_scales[H2O95_SCALE_SUPCRT];
    jet T = jet_temperature(phi->T);
    jet g = jet_add(jet_affine(-scale->k_g, scale->k_s, T), 1 / ZD2005_MOLAR_MASS,
                    h2o95_dew_gibbs_at_1_kbar(phi->T));
    h2o95_jet_add_ideal(
        phi, jet_add(jet_divide(g, jet_scale(phi->R, T)), -1, h2o95_jet_gibbs_on_isobar(base, DEW_LEAST_P)));
}

/* Zhang & Duan's equation does not hold on the way down to the dilute gas: at 100 C its own fugacity is 400
 * times too high. So the ideal part becomes that of IAPWS-95 and the rest counts as residual, which leaves G
 * as it is and makes the fugacity follow from it. */
static void refer_to_ideal_gas(potential *phi)
{
    potential gas;
    h2o95_iapws95_ideal(phi->T, phi->rho, &gas);
    for (int k = 0; k < 4; k++) {
        phi->A[0][k] += phi->ideal[k] - gas.ideal[k];
        phi->ideal[k] = gas.ideal[k];
    }
}

static void anchored_potential(double T, double rho, potential *phi)
{
    potential base = at_1_kbar(T);
    h2o95_zd2005_potential(T, rho, phi);
    anchor(phi, &base);
}

static const equation anchored = {.evaluate = anchored_potential, ZHANG_DUAN_RANGE};

static bool is_deep(double T, double P)
{
    return at_most(DEW_LEAST_T, T) && at_most(DEW_LEAST_P, P);
}

static const equation *equation_at(const h2o95_options *options, double T, double P)
{
    return is_deep(T, P) ? &anchored : h2o95_iapws95_equation(options, T, P);
}

static void complete(const h2o95_options *options, const potential *base, root *found)
{
    anchor(&found->phi, base);
    if (options->variants & H2O95_VARIANT_SPREADSHEET)
        h2o95_dew_imitate_spreadsheet(&found->phi, found->P, base);
    refer_to_ideal_gas(&found->phi);
    if (!at_most(found->phi.T, CALORIC_MOST_T))
        found->flags |= H2O95_FLAG_CALORIC_DRIFT;
}

static int stand_in(int status, root *found)
{
    if (status == H2O95_OK)
        found->flags |= H2O95_FLAG_STAND_IN;
    return status;
}

static int at_pressure(const h2o95_options *options, double T, double P, root *found)
{
    if (!is_deep(T, P))
        return stand_in(h2o95_iapws95_model.at_pressure(options, T, P, found), found);
    int status = h2o95_dense_at_pressure(&volumetric, options, T, P, found);
    if (status == H2O95_OK) {
        potential base = at_1_kbar(T);
        complete(options, &base, found);
    }
    return status;
}

/* The density jumps at 1 kbar. Zhang & Duan are taken for as long as they give that or more. */
static int at_density(const h2o95_options *options, double T, double rho, root *found)
{
    potential base = at_1_kbar(fmax(T, DEW_LEAST_T - 1));
    if (!at_most(DEW_LEAST_T, T) || !at_most(base.rho, rho))
        return stand_in(h2o95_iapws95_model.at_density(options, T, rho, found), found);
    if (rho > volumetric.rho_max)
        return H2O95_OUT_OF_RANGE;
    h2o95_zd2005_potential(T, rho, &found->phi);
    int status = h2o95_dense_describe(options, fmax(potential_pressure(&found->phi), DEW_LEAST_P), found);
    complete(options, &base, found);
    return status;
}

static int saturation_at_T(const h2o95_options *options, double T, root *liquid, root *vapour)
{
    return stand_in(stand_in(h2o95_iapws95_saturation_at_T(options, T, liquid, vapour), liquid), vapour);
}

static int saturation_at_P(const h2o95_options *options, double P, root *liquid, root *vapour)
{
    return stand_in(stand_in(h2o95_iapws95_saturation_at_P(options, P, liquid, vapour), liquid), vapour);
}

/* The spreadsheet's compressibility would carry its error into these two, which it does not give. */
static void restore_cv_and_sound(double *value)
{
    potential exact;
    anchored_potential(value[H2O95_T], value[H2O95_RHO], &exact);
    value[H2O95_CV] = exact.R * reduced_cv(&exact);
    value[H2O95_SOUND] = sound_squared(&exact) > 0 ? sqrt(sound_squared(&exact)) : NAN;
}

static void amend(const h2o95_options *options, const root *found, double *value)
{
    if (found->flags & H2O95_FLAG_STAND_IN)
        return;
    /* DEW's energies are molar, so they are not to pass through a scale's rounded molar mass. */
    for (int id = H2O95_G_APP; id <= H2O95_A_APP; id++)
        value[id] *= ZD2005_MOLAR_MASS / energy_scales[options->scale].M;
    if (options->variants & H2O95_VARIANT_SPREADSHEET)
        restore_cv_and_sound(value);
}

static const fluid_facts water = {
    .molar_mass = ZD2005_MOLAR_MASS,
    IAPWS95_CRITICAL_POINT,
    .limits = {IAPWS95_T_MIN, DEW_MOST_T, IAPWS95_P_MIN, DEW_MOST_P},
    .valid = {DEW_LEAST_T, DEW_MOST_T, DEW_LEAST_P, DEW_MOST_P},
};

const model h2o95_zd2005_model = {
    .name = "zd2005",
    .solvent = true,
    .n_fluids = 1,
    .fluids = &water,
    .at_pressure = at_pressure,
    .at_density = at_density,
    .saturation_at_T = saturation_at_T,
    .saturation_at_P = saturation_at_P,
    .saturation_pressure = h2o95_iapws95_saturation_pressure,
    .equation = equation_at,
    .amend = amend,
};
