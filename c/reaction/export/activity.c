/* Sizes of ions, the salting-out of neutral solutes, and the critical constants from which a speciation code
 * computes fugacity coefficients. */
#include "reaction/export/activity.h"

#include "reaction/export/entry.h"
#include "reaction/species/formula.h"
#include "reaction/species/name.h"

#include <math.h>
#include <string.h>

const double supcrtne_export_co2_coefficients[5] = {-1.0312, 0.0012806, 255.9, 0.4445, -0.001606};

/* Kielland's (1937) sizes and the defaults by charge, as in LLNL's databases. */
double supcrtne_export_ion_size(const species *s)
{
    static const struct {
        double size;
        const char *ions[7];
    } sizes[] = {{9, {"H+", "Al+3", "Fe+3"}},
                 {8, {"Mg+2"}},
                 {6, {"Li+", "Ca+2", "Fe+2", "Mn+2", "Cu+2", "Zn+2"}},
                 {5, {"Sr+2", "Ba+2"}},
                 {4.5, {"CO3-2"}},
                 {3.5, {"OH-", "F-", "HS-"}},
                 {3, {"K+", "Cl-", "Br-", "NO3-"}},
                 {2.5, {"NH4+"}}};
    double charge = s->composition.charge;
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes && charge != 0 && s->composition.n <= 2; i++)
        for (const char *const *ion = sizes[i].ions; *ion; ion++)
            if (supcrtne_export_is_solute(s, *ion))
                return sizes[i].size;
    return charge == 0 ? 3 : charge <= 1 ? 4 : 3.5 + fmin(charge, 5) / 2;
}

bool supcrtne_export_follows_co2(const species *s)
{
    return supcrtne_export_is_solute(s, "CO2") || supcrtne_export_is_solute(s, "O2") ||
           supcrtne_export_is_solute(s, "H2");
}

/* The appendix of Horstmann et al. (2005), Fluid Phase Equilibria 227, 157, as the Python package
 * "chemicals" 1.5.2 tabulates it. Where a formula has isomers, the name must start as given. */
static const struct {
    const char *formula, *name;
    export_critical_point point;
} gases[] = {{"Ar", "", {150.8, 48.73732, -0.004}},
             {"CH4", "", {190.6, 46.00155, 0.008}},
             {"C2H4", "", {282.35, 50.41628, 0.085}},
             {"C2H6", "", {305.4, 48.83865, 0.098}},
             {"C3H8", "", {369.95, 42.45518, 0.152}},
             {"C6H6O", "phenol", {694.2, 61.30163, 0.44}},
             {"C7H8O", "ortho-cresol", {697.6, 50.05455, 0.443}},
             {"C7H8O", "meta-cresol", {705.8, 45.59625, 0.464}},
             {"C7H8O", "para-cresol", {704.6, 51.47310, 0.515}},
             {"CO", "", {132.9, 34.75447, 0.049}},
             {"CO2", "", {304.2, 73.76460, 0.2252}},
             {"COS", "", {378.3, 63.02415, 0.099}},
             {"Cl2", "", {417, 77.00700, 0.073}},
             {"H2", "", {33.2, 12.96960, -0.22}},
             {"H2O", "", {647.3, 220.48321, 0.344}},
             {"H2S", "", {372.8, 89.36865, 0.1}},
             {"HCl", "", {324.6, 83.08650, 0.12}},
             {"HF", "", {461, 64.84800, 0.372}},
             {"He", "", {5.3, 2.32034, -0.387}},
             {"Kr", "", {209.4, 55.01947, -0.002}},
             {"N2", "", {126.2, 33.94388, 0.04}},
             {"N2O", "", {309.6, 72.44738, 0.1733}},
             {"NH3", "", {405.6, 112.77470, 0.25}},
             {"NO", "", {180, 64.79997, 0.588}},
             {"Ne", "", {44.4, 27.56040, -0.0414}},
             {"O2", "", {154.6, 50.45985, 0.021}},
             {"SO2", "", {430.8, 78.83085, 0.251}},
             {"Xe", "", {289.7, 58.36320, 0.002}}};

const export_critical_point *supcrtne_export_critical_point_of(const species *s)
{
    if (s->kind != SPECIES_GAS)
        return NULL;
    char stem[NAME_STEM_SIZE];
    supcrtne_name_stem(s->name, stem);
    for (size_t i = 0; i < sizeof gases / sizeof *gases; i++) {
        composition made_of;
        if (supcrtne_formula_read_plain(gases[i].formula, &made_of) &&
            supcrtne_composition_same_elements(&made_of, &s->composition) &&
            strncmp(stem, gases[i].name, strlen(gases[i].name)) == 0)
            return &gases[i].point;
    }
    return NULL;
}
