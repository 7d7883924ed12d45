/* Choosing the columns of a sheet of states, and moving through its rows. */
#include "cli/h2o95/state_sheet.h"

#include "h2o95.h"

#include <math.h>

enum {
    WINDOW_ROWS = 32768 /* a block for several threads */
};

enum {
    COLUMN_T,
    COLUMN_P,
    COLUMN_RHO,
    COLUMN_CALORIC, /* the first of them */
    COLUMN_COUNT = COLUMN_CALORIC + 6
};

/* A molar column is known only by its full name, which says on what scale it is. */
static const csv_request requests[COLUMN_COUNT] = {
    CSV_REQUEST_T,
    CSV_REQUEST_P,
    {.names = "rho|density|\u03C1|dens", .kind = CSV_DENSITY, .described = true},
    {.names = "h|enthalpy", .kind = (csv_kind)QUANTITY_ENTHALPY, .described = true, .lenient = true},
    {.names = "s|entropy", .kind = (csv_kind)QUANTITY_ENTROPY, .described = true, .lenient = true},
    {.names = "H_app", .kind = (csv_kind)QUANTITY_MOLAR_ENTHALPY, .lenient = true},
    {.names = "S_app", .kind = (csv_kind)QUANTITY_MOLAR_ENTROPY, .lenient = true},
    {.names = "H_codata", .kind = (csv_kind)QUANTITY_MOLAR_ENTHALPY, .lenient = true},
    {.names = "S_codata", .kind = (csv_kind)QUANTITY_MOLAR_ENTROPY, .lenient = true},
};
static const int property_of[COLUMN_COUNT] = {H2O95_T,        H2O95_P,        H2O95_RHO,
                                              H2O95_ENTHALPY, H2O95_ENTROPY,  H2O95_H_APP,
                                              H2O95_S_APP,    H2O95_H_CODATA, H2O95_S_CODATA};

static bool choose(state_sheet *states, size_t first, size_t second)
{
    states->columns[0] = first;
    states->columns[1] = second;
    states->ids[0] = property_of[first];
    states->ids[1] = second == first ? -1 : property_of[second];
    return true;
}

bool state_sheet_open(const char *path, state_inputs takes, state_sheet *states, failure *why)
{
    const csv_query query = {.requests = requests,
                             .n = takes == TAKES_SATURATION ? COLUMN_RHO
                                  : takes == TAKES_T_PAIR   ? COLUMN_CALORIC
                                                            : COLUMN_COUNT,
                             .enough = takes == TAKES_SATURATION ? 1 : 2};
    *states = (state_sheet){0};
    if (!sheet_open(path, &query, &states->file, why))
        return false;
    const csv_column *columns = states->file.block.columns;
    const char *name = states->file.name;
    bool has_T = columns[COLUMN_T].present, has_P = columns[COLUMN_P].present;
    if (takes == TAKES_SATURATION && (has_T || has_P))
        return has_T ? choose(states, COLUMN_T, COLUMN_T) : choose(states, COLUMN_P, COLUMN_P);
    for (size_t i = COLUMN_CALORIC; i < query.n && has_P; i++)
        if (columns[i].present)
            return choose(states, i, COLUMN_P);
    if (!has_T)
        return fail_at(why, name, 0, "no temperature column; head one T_K or T_C%s",
                       takes == TAKES_ANY_PAIR ? ", or give P with h_kJ/kg or s_kJ/kg/K and no density" : "");
    if (!has_P && !columns[COLUMN_RHO].present)
        return fail_at(why, name, 0, "no pressure or density column; head one P_MPa, P_bar or rho_kg/m3");
    return choose(states, COLUMN_T, has_P ? COLUMN_P : COLUMN_RHO);
}

void state_sheet_close(state_sheet *states)
{
    sheet_close(&states->file);
}

static void read_window(state_sheet *states)
{
    states->broken = !sheet_next(&states->file, WINDOW_ROWS, &states->why);
    if (!states->broken && states->file.block.n_rows == 0)
        states->broken = !fail_at(&states->why, states->file.name, 0, "the file changed while it was read");
}

size_t state_sheet_hold(state_sheet *states, size_t index)
{
    const csv_table *block = &states->file.block;
    if (!states->broken && index < states->start) {
        states->start = 0;
        states->broken = !sheet_rewind(&states->file, &states->why);
        if (!states->broken)
            read_window(states);
    }
    while (!states->broken && index >= states->start + block->n_rows) {
        states->start += block->n_rows;
        read_window(states);
    }
    return states->broken ? 0 : states->start + block->n_rows - index;
}

double state_sheet_value(state_sheet *states, size_t index, int which)
{
    if (!state_sheet_hold(states, index))
        return NAN;
    return states->file.block.columns[states->columns[which]].values[index - states->start];
}

unit state_sheet_unit(const state_sheet *states, int which)
{
    return states->file.block.columns[states->columns[which]].given_in;
}
