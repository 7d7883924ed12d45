/* Which of a reaction's values are shown at each state of a set, and with what remarks. */
#ifndef REACTION_CALC_ROWS_KERNEL_H
#define REACTION_CALC_ROWS_KERNEL_H

#include "reaction/calc/row.h"

/* A verdict is a row's remarks, with its other fields from these bits up. */
enum {
    VERDICT_KNOWN = 11,
    VERDICT_COMPUTED = 16,
    VERDICT_LIMIT = 21,
    VERDICT_KIND = 24,
    VERDICT_REMARKS = ((1 << VERDICT_KNOWN) - 1) | REMARK_BREAKS_DOWN | REMARK_LOW_FORM
};

static inline row_kind verdict_kind(unsigned verdict)
{
    return (row_kind)(verdict >> VERDICT_KIND & 3);
}

static inline solute_limit verdict_limit(unsigned verdict)
{
    return (solute_limit)(verdict >> VERDICT_LIMIT & LIMIT_MASK);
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
