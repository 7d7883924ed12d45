/* What the writers of the formats share. */
#ifndef REACTION_EXPORT_PRINTING_H
#define REACTION_EXPORT_PRINTING_H

#include "reaction/export/plan.h"
#include "text/number.h"

/* The residual in log K, a factor of 2, beyond which the file itself warns of a reaction's curve. */
#define EXPORT_POOR_RESIDUAL 0.3

/* How many reactions have such a curve; worst is then the poorest of them. */
size_t supcrtne_export_count_poor(const export_plan *plan, const export_entry **worst);

/* The header's text, wrapped to 78 columns, with prefix before each line. */
void supcrtne_export_write_origin(sink *out, const export_plan *plan, const char *prefix);

/* A comment with the record's own name, file and line, and any doubt about it. */
void supcrtne_export_write_source(sink *out, const export_entry *entry, const char *prefix);

/* value with at least decimals decimals, and more if it needs them. */
const char *supcrtne_export_number(char *text, double value, int decimals);

/* Eight values on two lines, each line after indent blanks, in fields of this width. */
void supcrtne_export_write_grid(sink *out, const double values[EXPORT_GRID], int indent, int width,
                                int decimals);

/* The five tables that open an EQ3/6 or GWB file, each under its label. */
void supcrtne_export_write_path_tables(sink *out, const export_plan *plan, const char *prefix, int indent,
                                       int width);

/* The exported elements, in the order of their symbols or of their names. Returns how many. */
int supcrtne_export_elements(const export_plan *plan, const char *(*text_of)(int element),
                             int elements[ELEMENT_END]);

#endif
