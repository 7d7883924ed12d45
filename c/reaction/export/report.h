/* The report of an export. */
#ifndef REACTION_EXPORT_REPORT_H
#define REACTION_EXPORT_REPORT_H

#include "reaction/export/plan.h"

/* What was renamed, mended and left out, and how well the curves fit. The last line is a summary. */
void supcrtne_export_write_report(sink *out, const export_plan *plan);

#endif
