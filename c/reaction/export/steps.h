/* The steps of supcrtne_export_plan_make, and what the writers share. */
#ifndef REACTION_EXPORT_STEPS_H
#define REACTION_EXPORT_STEPS_H

#include "reaction/export/export.h"
#include "reaction/species/formula.h"
#include "reaction/species/names.h"
#include "text/sink.h"

void supcrtne_export_leave_out(export_entry *entry, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Whether the species is the solute of this formula, such as "HCO3-". */
bool supcrtne_export_is_solute(const species *s, const char *formula);

/* An entry with a text to sort by. Among equal keys the lower rank comes first, then the database's order. */
typedef struct {
    char *key;
    int rank;
    export_entry *entry;
} keyed_entry;
void supcrtne_export_sort(keyed_entry *list, size_t n);

/* chain.c: rewrites the reactions of the rarer auxiliary species in terms of the commonly measured ones. The
 * depth of a reaction is 0 if it has only basis species, and else one more than that of its deepest term. */
void supcrtne_export_chain(export_plan *plan);
int supcrtne_export_chain_depth(const export_entry *entry);

/* spelling.c: names the entries that are still in. */
void supcrtne_export_spell(export_plan *plan);

/* The length of the species' name, if no other species has the same. */
size_t supcrtne_export_usual_length(const export_target *target, const species *s);

/* llnl_names.c: respells a name that comes without its charge and state. The
 * anions of organic acids are written without their charge. */
enum {
    SPELLING_SIZE = NAME_MAX_BYTES + FORMULA_SIZE
};
void supcrtne_export_llnl_body(const species *s, char body[SPELLING_SIZE]);
bool supcrtne_export_llnl_omits_charge(const species *s, const char *body);

/* curve.c: from dG and dS of the entry's reaction along the path to its log K fields. */
typedef struct curve_maker curve_maker;
curve_maker *supcrtne_curve_maker_new(const export_path *path, export_curve curve);
void supcrtne_curve_maker_free(curve_maker *maker);
void supcrtne_curve_make(const curve_maker *maker, const double *dG, double dS_25, export_entry *entry);

/* What the program's curves are called, from index 0 on; NULL after the last. */
const char *supcrtne_curve_title(export_curve curve, int index);

/* Of the coefficients, in scientific form. */
enum {
    CURVE_DECIMALS = 12,
    SURFACE_DECIMALS = 11
};

/* critical.c: NULL unless the species is a gas whose constants are listed. */
typedef struct {
    double T, P;  /* K, bar */
    double omega; /* the acentric factor */
} export_critical_point;
const export_critical_point *supcrtne_export_critical_point_of(const species *s);

/* ---- printing.c ---- */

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

/* The Debye-Hueckel size in Angstrom; and whether a neutral solute is salted out like CO2. */
double supcrtne_export_ion_size(const species *s);
bool supcrtne_export_follows_co2(const species *s);

/* ln gamma = (c[0] + c[1] T + c[2]/T) I - (c[3] + c[4] T) I/(1 + I), from Drummond (1981). */
extern const double supcrtne_export_co2_coefficients[5];

#endif
