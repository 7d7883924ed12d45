/* The curve P(T), or the region, in which an export gives log K, with water and the activity model on it. */
#ifndef REACTION_EXPORT_PATH_H
#define REACTION_EXPORT_PATH_H

#include "reaction/export/pool.h"
#include "reaction/thermo/state_set.h"
#include "text/failure.h"

typedef struct {
    const thermo_model *model;
    state_set *states; /* n along the path, in rising T and about 1 K apart; then the reference state, 25 C */
    size_t n;
    size_t *nodes; /* which of them are the temperatures that were asked for */
    size_t n_nodes;
    char description[200];
    const char *caution; /* "", or a phrase that starts with "; " */
} export_path;

/* t_C must rise. With n_P of 0 the path is the liquid at 1 atm, and the saturation curve above the boiling
 * point. Otherwise n_P is 1 for an isobar, or n_t for pressures that are joined by straight lines. It fails
 * where the equations for ions do not hold. The path needs supcrtne_export_path_free even then. */
bool supcrtne_export_path_make(export_path *path, memory_pool *pool, const thermo_model *model,
                               const double *t_C, size_t n_t, const double *P_bar, size_t n_P, failure *why);

/* The liquid from t_C[0] to t_C[1] and from P_bar[0] to P_bar[1], as isotherms, each of which starts at a
 * node. Where the lower pressure would give steam, that of saturation takes its place. Otherwise as above. */
bool supcrtne_export_path_make_region(export_path *path, memory_pool *pool, const thermo_model *model,
                                      const double t_C[2], const double P_bar[2], failure *why);
void supcrtne_export_path_free(export_path *path);

/* At state i: log gamma = -A z^2 sqrt(I)/(1 + size B sqrt(I)) + Bdot I, with the size in Angstrom. */
double supcrtne_export_path_A(const export_path *path, size_t i);
double supcrtne_export_path_B(const export_path *path, size_t i);
double supcrtne_export_path_Bdot(const export_path *path, size_t i);
double supcrtne_export_path_t(const export_path *path, size_t i); /* C */
double supcrtne_export_path_P(const export_path *path, size_t i); /* bar */

#endif
