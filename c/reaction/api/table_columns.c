/* Which columns a table has, their headings, and their numbers. */
#include "reaction/api/table_columns.h"

/* A column is a quantity, plus in a comparison a multiple of SUPCRTNE_OLD that says which part of it. */
_Static_assert(SUPCRTNE_CHANGE_SCALE / SUPCRTNE_OLD == N_PARTS && (int)SUPCRTNE_T == N_PROPERTIES,
               "the parts and the properties are in the order of their columns");

enum {
    NO_PART = -1
};

static int quantity_of(int column)
{
    return column % SUPCRTNE_OLD;
}

static int part_of(int column)
{
    return column / SUPCRTNE_OLD - 1;
}

/* The old water's root, in the comparison of a search. -1 in any other table. */
static int old_root_column(const supcrtne_table *table)
{
    const conditions *c = &table->conditions->contents;
    return table->sides && c->layout == LAYOUT_UNIVARIANT ? SUPCRTNE_OLD + SUPCRTNE_T + (int)c->order[1] : -1;
}

bool supcrtne_table_has_column(const supcrtne_table *table, int column)
{
    if (column < 0)
        return false;
    if (part_of(column) == NO_PART)
        return column <= SUPCRTNE_RHO || (column >= SUPCRTNE_REACTION && column <= SUPCRTNE_TRANSITION);
    return column == old_root_column(table) ||
           (table->sides && part_of(column) < N_PARTS && quantity_of(column) < N_PROPERTIES);
}

static size_t list_column(int column, size_t n, size_t capacity, int *columns)
{
    if (columns && n < capacity)
        columns[n] = column;
    return n + 1;
}

size_t supcrtne_table_columns(const supcrtne_table *table, size_t capacity, int *columns)
{
    if (!table)
        return 0;
    const comparison *sides = table->sides;
    size_t n = list_column(SUPCRTNE_T, 0, capacity, columns);
    n = list_column(SUPCRTNE_P, n, capacity, columns);
    if (!sides || table->conditions->contents.order[2] == VARIABLE_P)
        n = list_column(SUPCRTNE_RHO, n, capacity, columns);
    if (old_root_column(table) >= 0)
        n = list_column(old_root_column(table), n, capacity, columns);
    bool two_scales = sides && sides->models[STAGE_OLD].water.scale != table->model.water.scale;
    int last_part = !sides ? 0 : two_scales ? SUPCRTNE_CHANGE_SCALE : SUPCRTNE_CHANGE_DIELECTRIC;
    for (int property = 0; property < N_PROPERTIES; property++)
        for (int part = sides ? SUPCRTNE_OLD : 0; part <= last_part; part += SUPCRTNE_OLD)
            n = list_column(part + property, n, capacity, columns);
    return n;
}

size_t supcrtne_table_heading(const supcrtne_table *table, int column, size_t capacity, char *text)
{
    static const struct {
        const char *name, *unit, *unit_in_calories;
    } quantities[] = {[SUPCRTNE_LOG_K] = {"logK", "", NULL},
                      [SUPCRTNE_G] = {"dG", "_J/mol", "_cal/mol"},
                      [SUPCRTNE_H] = {"dH", "_J/mol", "_cal/mol"},
                      [SUPCRTNE_S] = {"dS", "_J/mol/K", "_cal/mol/K"},
                      [SUPCRTNE_V] = {"dV", "_cm3/mol", NULL},
                      [SUPCRTNE_CP] = {"dCp", "_J/mol/K", "_cal/mol/K"},
                      [SUPCRTNE_T] = {"T", "_C", NULL},
                      [SUPCRTNE_P] = {"P", "_bar", NULL},
                      [SUPCRTNE_RHO] = {"rho", "_g/cm3", NULL}};
    static const char *const counters[] = {"reaction", "state", "transition"};
    static const char *const parts[1 + N_PARTS] = {
        "", "_old", "_new", "_change", "_change_eos", "_change_dielectric", "_change_scale"};
    sink out = supcrtne_sink_fixed(text, capacity);
    if (!table || !supcrtne_table_has_column(table, column))
        return 0;
    int k = quantity_of(column);
    if (k >= SUPCRTNE_REACTION) {
        supcrtne_sink_text(&out, counters[k - SUPCRTNE_REACTION]);
        return out.size;
    }
    bool calories = (table->flags & SUPCRTNE_TABLE_CALORIES) && quantities[k].unit_in_calories;
    supcrtne_sink_print(&out, "%s%s%s", quantities[k].name, parts[1 + part_of(column)],
                        calories ? quantities[k].unit_in_calories : quantities[k].unit);
    return out.size;
}

static double value_of(const supcrtne_table *table, const reaction_row *row, int column)
{
    int quantity = quantity_of(column), part = part_of(column);
    if (quantity < N_PROPERTIES) {
        double value = part == NO_PART
                           ? supcrtne_row_value(row, quantity)
                           : supcrtne_comparison_part(table->sides, quantity, (comparison_part)part);
        bool calories =
            (table->flags & SUPCRTNE_TABLE_CALORIES) && quantity != SUPCRTNE_LOG_K && quantity != SUPCRTNE_V;
        return calories ? value / JOULES_PER_CALORIE : value;
    }
    switch (quantity) {
    case SUPCRTNE_REACTION:
        return (double)table->reaction_index;
    case SUPCRTNE_STATE:
        return (double)row->index;
    case SUPCRTNE_TRANSITION:
        return row->kind == ROW_TRANSITION ? row->transition : 0;
    default:
        return part == NO_PART ? row->at[quantity - SUPCRTNE_T] : table->sides->old_root;
    }
}

void supcrtne_table_store_row(const supcrtne_table *table, const reaction_row *row, size_t n_columns,
                              const int *columns, double *out, size_t stride)
{
    /* The columns of a plain table in joules take the short way, since it may have millions of rows. */
    bool joules = !(table->flags & SUPCRTNE_TABLE_CALORIES);
    for (size_t k = 0; k < n_columns; k++)
        if (columns[k] < N_PROPERTIES && joules)
            out[k * stride] = supcrtne_row_value(row, columns[k]);
        else if (columns[k] >= SUPCRTNE_T && columns[k] <= SUPCRTNE_RHO)
            out[k * stride] = row->at[columns[k] - SUPCRTNE_T];
        else
            out[k * stride] = value_of(table, row, columns[k]);
}
