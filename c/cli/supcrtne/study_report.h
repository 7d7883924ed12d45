/* The results of a study, as tables and as a plot. */
#ifndef CLI_SUPCRTNE_STUDY_REPORT_H
#define CLI_SUPCRTNE_STUDY_REPORT_H

#include "cli/report/plot.h"
#include "cli/report/table_writer.h"
#include "supcrtne.h"

/* A column's numbers, which the caller frees. */
double *study_numbers(const supcrtne_study *study, const char *table, const char *column, size_t *n);

/* Writes the table of that name; or if it is NULL, the first, and in the text form all but hidden. */
void study_report(FILE *stream, table_format format, const supcrtne_study *study, const char *table,
                  const char *hidden, const provenance *models);

/* Measurements with their model, and their residuals. */
void study_plot(plot *picture, const supcrtne_study *study);

#endif
