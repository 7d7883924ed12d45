/* The sheet that --from names, as conditions and activities, a block of rows at a time. */
#ifndef CLI_SUPCRTNE_JOB_SAMPLES_H
#define CLI_SUPCRTNE_JOB_SAMPLES_H

#include "cli/common/command.h"
#include "cli/common/sheet.h"
#include "supcrtne.h"

/* One of the two variables that define a row's state. */
typedef struct sample_axis {
    int variable;  /* SUPCRTNE_T, _P or _RHO */
    size_t column; /* of the block; SIZE_MAX if a flag gives one value for all rows */
    double fixed;
} sample_axis;

/* All zeros is closed. */
typedef struct job_samples {
    sheet file;
    csv_request requests[3]; /* pH, and T and P unless flags give them */
    size_t n_requests;
    int layout;
    sample_axis axes[2]; /* on saturation, the same twice */
    bool uses_pH;
} job_samples;

/* Reads what -T, -P and --rho add to the sheet. A failure is bad usage. */
bool samples_plan(const arguments *args, job_samples *samples, failure *why);
bool samples_open(const arguments *args, job_samples *samples, failure *why);

/* That of the column of SUPCRTNE_T or _P; UNIT_NONE if it is not read. */
unit samples_unit(const job_samples *samples, int variable);

/* Of the present block; or of up to max_rows from the start, after which the sheet is rewound. */
bool samples_conditions(const job_samples *samples, supcrtne_conditions **made, failure *why);
bool samples_preview(job_samples *samples, size_t max_rows, supcrtne_conditions **made, failure *why);

/* Gives a table the activities of the present block; or, for a table that only shows its columns, zeros. */
bool samples_set_activities(const job_samples *samples, bool is_preview, supcrtne_table *table, failure *why);

#endif
