/* Which of a reaction's values are shown at each state of a set, and with what remarks. */
#ifndef REACTION_CALC_ROWS_KERNEL_H
#define REACTION_CALC_ROWS_KERNEL_H

#include "reaction/calc/row.h"

_Static_assert(VERDICT_NO_WATER >> VERDICT_ABSENCE == ROW_NO_WATER &&
                   VERDICT_TWO_PHASE >> VERDICT_ABSENCE == ROW_TWO_PHASE &&
                   VERDICT_BEYOND_HKF >> VERDICT_ABSENCE == ROW_SOLUTE,
               "a verdict's absence is a kind of row");
_Static_assert(((REMARK_DIELECTRIC | REMARK_BREAKS_DOWN | REMARK_LOW_FORM) & VERDICT_FIELDS) == 0,
               "remarks lie beside a verdict's fields");

static inline row_kind verdict_kind(unsigned verdict)
{
    return (row_kind)((verdict & VERDICT_ABSENT) >> VERDICT_ABSENCE);
}

static inline unsigned verdict_remarks(unsigned verdict)
{
    return verdict & ~(unsigned)VERDICT_FIELDS;
}

typedef struct row_arrays {
    thermo_arrays sum, term; /* of the reaction; and room for one species */
    double *log_K;
    double *fitted_dG; /* with REMARK_DIELECTRIC: what G gains under the solutes' own dielectric model */
    uint64_t *verdict;
} row_arrays;

enum {
    ROW_ARRAYS = sizeof(row_arrays) / sizeof(double *)
};

/* Sets the last three arrays from the sums. With ions, fitted_dG holds the change of omega beforehand. */
typedef void judge_kernel(const row_arrays *rows, const row_rules *rules, const state_set *set, bool only_G);
KERNEL_DECLARE(judge_kernel, supcrtne_rows_judge);

#endif
