/* The two grids share no state, so that the report does not flatter the fit. */
#include "reaction/fit/refit_grid.h"

#include "reaction/thermo/thermo.h"
#include "text/memory.h"

#include <stdlib.h>

/* The isobars start well above the saturation curve's 1 bar. */
static bool is_saturated(const state_request *state)
{
    return state->given == AT_SATURATION_T || state->P == REFERENCE_P;
}

double supcrtne_refit_sigma(const state_request *state)
{
    return is_saturated(state) ? 0.005 : state->t <= 350 ? 0.01 : 0.02;
}

int supcrtne_refit_zone(const state_request *state)
{
    return is_saturated(state) ? state->t > 300 : 2 + (state->t > 350) + (state->t > 600);
}

const char *supcrtne_refit_zone_name(int zone)
{
    static const char *const names[N_ZONES] = {"saturation to 300 C", "saturation 300-350 C",
                                               "compressed to 350 C", "350-600 C", "above 600 C"};
    return names[zone];
}

void supcrtne_refit_grid_free(refit_grid *grid)
{
    if (!grid)
        return;
    supcrtne_state_set_free(grid->old_set);
    supcrtne_state_set_free(grid->new_set);
    supcrtne_thermo_arrays_free(&grid->old_values);
    supcrtne_thermo_arrays_free(&grid->new_values);
    free(grid);
}

static bool has_ions(const state_set *set, size_t i)
{
    solute_limit limit = solute_limit_at(set, i, true);
    return set->status[i] == H2O95_OK && (limit == SOLUTE_WITHIN || limit == SOLUTE_G_ONLY) &&
           isfinite(set->solvent.omega_G[i]);
}

/* SUPCRT92's range would drop 0.01 C and 5000 bar, where water is still liquid. */
static bool fill_set(state_set *set, thermo_model model, const refit_grid *grid)
{
    model.supcrt_range = false;
    return supcrtne_state_set_fill(set, &model, grid->states, grid->n);
}

static bool fill(refit_grid *grid, const thermo_model *old_model, const thermo_model *new_model)
{
    return fill_set(grid->old_set, *old_model, grid) && fill_set(grid->new_set, *new_model, grid);
}

/* Frees the grid if memory runs out. */
static refit_grid *complete(refit_grid *grid, const thermo_model *old_model, const thermo_model *new_model)
{
    size_t n = grid->n;
    bool done = (grid->old_set = supcrtne_state_set_new(n, NEEDS_SOLVENT)) &&
                (grid->new_set = supcrtne_state_set_new(n, NEEDS_SOLVENT)) &&
                supcrtne_thermo_arrays_new(&grid->old_values, n) &&
                supcrtne_thermo_arrays_new(&grid->new_values, n) && fill(grid, old_model, new_model);
    grid->n = 0;
    for (size_t i = 0; done && i < n; i++)
        if (has_ions(grid->old_set, i) && has_ions(grid->new_set, i))
            grid->states[grid->n++] = grid->states[i];
    if (done && fill(grid, old_model, new_model))
        return grid;
    supcrtne_refit_grid_free(grid);
    return NULL;
}

static void add_isotherm(refit_grid *grid, double t, const double *P, size_t n)
{
    for (size_t k = 0; k < n; k++)
        grid->states[grid->n++] = (state_request){.given = AT_T_P_LIQUID, .t = t, .P = P[k]};
}

refit_grid *supcrtne_refit_grid_to_hold(const thermo_model *old_model, const thermo_model *new_model,
                                        int t_max)
{
    static const double P[] = {500, 1000, 2000, 3000, 4000, 5000};
    refit_grid *grid = supcrtne_allocate(1, sizeof *grid);
    if (!grid)
        return NULL;
    for (int t = 25; t <= 350; t += 25)
        grid->states[grid->n++] = supcrtne_state_on_saturation(t);
    grid->states[grid->n++] = supcrtne_state_on_saturation(0.01);
    for (int t = 0; t <= t_max; t += 25)
        add_isotherm(grid, t ? t : 0.01, P, sizeof P / sizeof *P);
    return complete(grid, old_model, new_model);
}

refit_grid *supcrtne_refit_grid_to_judge(const thermo_model *old_model, const thermo_model *new_model)
{
    static const double P[] = {250, 750, 1250, 1750, 2250, 2750, 3250, 3750, 4250, 4750};
    refit_grid *grid = supcrtne_allocate(1, sizeof *grid);
    if (!grid)
        return NULL;
    for (int t = 5; t <= 345; t += 10)
        grid->states[grid->n++] = supcrtne_state_on_saturation(t);
    for (int t = 10; t <= 990; t += 20)
        add_isotherm(grid, t, P, sizeof P / sizeof *P);
    return complete(grid, old_model, new_model);
}
