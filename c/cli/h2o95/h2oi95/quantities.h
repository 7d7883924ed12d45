/* The quantities in H2OI95's files, under their headings there. */
#ifndef CLI_H2O95_H2OI95_QUANTITIES_H
#define CLI_H2O95_H2OI95_QUANTITIES_H

#include "cli/h2o95/h2oi95/answer.h"

#define H2OI95_MODELS "iapws95 + fernandez97 + codata"

/* clang-format off */
typedef enum {
    /* mtab.csv */
    MASS_U, MASS_H, MASS_S, MASS_A, MASS_G, MASS_V, MASS_CV, MASS_CP, MASS_W, MASS_MU, MASS_DT, MASS_BS,
    /* ctab.csv */
    MOLAR_U, MOLAR_H, MOLAR_S, MOLAR_A, MOLAR_G, MOLAR_V, MOLAR_CV, MOLAR_CP, MOLAR_W, MOLAR_MU, MOLAR_DT, MOLAR_BS,
    /* xtab.csv */
    EXTRA_AV, EXTRA_KT, EXTRA_ZT, EXTRA_VS, EXTRA_THC, EXTRA_ST, EXTRA_EPS, EXTRA_DEPTP, EXTRA_DEPPT, EXTRA_AGME,
    EXTRA_AGM10, EXTRA_APHI, EXTRA_DH_AV, EXTRA_DH_AH, EXTRA_BGM, EXTRA_DH_BV, EXTRA_DH_BH, EXTRA_PMELT, EXTRA_TMELT,
    /* output */
    DENSITY_DELTA, DENSITY_RHO,
    H2OI95_QUANTITY_COUNT
} h2oi95_quantity;
/* clang-format on */

const char *h2oi95_heading(h2oi95_quantity which);
double h2oi95_value(h2oi95_quantity which, const h2oi95_answer *answer, const h2oi95_row *row);

/* How Fortran spells a value that is not finite: "Infinity" or "-Infinity", and "" for none. */
const char *h2oi95_not_finite(double value);

#endif
