/* Which columns a table has, their headings, and their numbers. */
#include "reaction/api/table_columns.h"

#include "reaction/species/electron.h"

/* A column is a quantity, plus in a comparison a multiple of SUPCRTNE_OLD that says which part of it. */
_Static_assert(SUPCRTNE_CHANGE_DATABASE / SUPCRTNE_OLD == N_PARTS && (int)SUPCRTNE_T == N_PROPERTIES,
               "the parts and the properties are in the order of their columns");

enum {
    NO_PART = -1
};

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
                  [SUPCRTNE_RHO] = {"rho", "_g/cm3", NULL},
                  [SUPCRTNE_E0] = {"E0", "_V", NULL},
                  [SUPCRTNE_LOG_Q] = {"logQ", "", NULL},
                  [SUPCRTNE_AFFINITY] = {"affinity", "_J/mol", "_cal/mol"},
                  [SUPCRTNE_EH] = {"Eh", "_V", NULL}};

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
    int quantity = quantity_of(column);
    bool is_computed = quantity < N_PROPERTIES || quantity == SUPCRTNE_E0 ||
                       (table->activities.n > 0 && quantity >= SUPCRTNE_LOG_Q && quantity <= SUPCRTNE_EH);
    if (part_of(column) == NO_PART)
        return is_computed || column <= SUPCRTNE_RHO ||
               (column >= SUPCRTNE_REACTION && column <= SUPCRTNE_TRANSITION);
    return column == old_root_column(table) ||
           (table->sides && part_of(column) < N_PARTS && is_computed && quantity != SUPCRTNE_LOG_Q);
}

static size_t list_column(int column, size_t n, size_t capacity, int *columns)
{
    if (columns && n < capacity)
        columns[n] = column;
    return n + 1;
}

static bool has_electrons(const reaction_list *reactions)
{
    for (size_t r = 0; r < reactions->n; r++)
        for (size_t k = 0; k < reactions->items[r].n_terms; k++)
            if (species_is_electron(reactions->items[r].terms[k].species))
                return true;
    return false;
}

/* Two databases in one water have nothing to split the change by. */
static bool shows_part(const comparison *sides, comparison_part part)
{
    bool two_databases = sides->old_reactions != sides->reactions;
    if (part <= PART_CHANGE)
        return true;
    if (two_databases && sides->repeats[STAGE_OLD] && sides->repeats[STAGE_EOS] &&
        sides->repeats[STAGE_DIELECTRIC])
        return false;
    return part == PART_SCALE ? !sides->repeats[STAGE_DIELECTRIC] : part != PART_DATABASE || two_databases;
}

static size_t list_quantity(const supcrtne_table *table, int quantity, size_t n, size_t capacity,
                            int *columns)
{
    if (!table->sides || quantity == SUPCRTNE_LOG_Q)
        return list_column(quantity, n, capacity, columns);
    for (int part = PART_OLD; part <= (quantity < N_PROPERTIES ? PART_DATABASE : PART_CHANGE); part++)
        if (shows_part(table->sides, (comparison_part)part))
            n = list_column((part + 1) * SUPCRTNE_OLD + quantity, n, capacity, columns);
    return n;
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
    for (int property = 0; property < N_PROPERTIES; property++)
        n = list_quantity(table, property, n, capacity, columns);
    bool is_redox = has_electrons(&table->reactions.list);
    if (is_redox)
        n = list_quantity(table, SUPCRTNE_E0, n, capacity, columns);
    for (int k = SUPCRTNE_LOG_Q; table->activities.n > 0 && k <= (is_redox ? SUPCRTNE_EH : SUPCRTNE_AFFINITY);
         k++)
        n = list_quantity(table, k, n, capacity, columns);
    return n;
}

static bool is_in_kilojoules(const supcrtne_table *table, int quantity)
{
    return (table->flags & SUPCRTNE_TABLE_KILOJOULES) &&
           (quantity == SUPCRTNE_G || quantity == SUPCRTNE_H || quantity == SUPCRTNE_AFFINITY);
}

static bool is_in_calories(const supcrtne_table *table, int quantity)
{
    return (table->flags & SUPCRTNE_TABLE_CALORIES) && quantities[quantity].unit_in_calories;
}

size_t supcrtne_table_heading(const supcrtne_table *table, int column, size_t capacity, char *text)
{
    static const char *const counters[] = {"reaction", "state", "transition"};
    static const char *const parts[1 + N_PARTS] = {"",
                                                   "_old",
                                                   "_new",
                                                   "_change",
                                                   "_change_eos",
                                                   "_change_dielectric",
                                                   "_change_scale",
                                                   "_change_database"};
    sink out = supcrtne_sink_fixed(text, capacity);
    if (!table || !supcrtne_table_has_column(table, column))
        return 0;
    int k = quantity_of(column);
    if (k >= SUPCRTNE_REACTION) {
        supcrtne_sink_text(&out, counters[k - SUPCRTNE_REACTION]);
        return out.size;
    }
    const char *unit = is_in_calories(table, k)     ? quantities[k].unit_in_calories
                       : is_in_kilojoules(table, k) ? "_kJ/mol"
                                                    : quantities[k].unit;
    supcrtne_sink_print(&out, "%s%s%s", quantities[k].name, parts[1 + part_of(column)], unit);
    return out.size;
}

static double quantity_in(const supcrtne_table *table, const reaction_row *row, const row_rules *rules,
                          int quantity)
{
    if (quantity < N_PROPERTIES)
        return supcrtne_row_value(row, quantity);
    if (quantity == SUPCRTNE_E0)
        return supcrtne_potential_of(rules, supcrtne_row_value(row, PROPERTY_G));
    return supcrtne_activities_value(&table->activities, row, rules, quantity);
}

static double compared(const supcrtne_table *table, int quantity, comparison_part part)
{
    double values[N_STAGES];
    for (int k = 0; k < N_STAGES; k++)
        values[k] = quantity_in(table, &table->sides->rows[k], &table->sides->rules[k], quantity);
    return supcrtne_comparison_part(values, part);
}

static double value_of(const supcrtne_table *table, const reaction_row *row, int column)
{
    int quantity = quantity_of(column), part = part_of(column);
    if (quantity < N_PROPERTIES || (quantity >= SUPCRTNE_E0 && quantity <= SUPCRTNE_EH)) {
        double value = part == NO_PART ? quantity_in(table, row, table->rules, quantity)
                                       : compared(table, quantity, (comparison_part)part);
        return is_in_calories(table, quantity)     ? value / JOULES_PER_CALORIE
               : is_in_kilojoules(table, quantity) ? value / 1000
                                                   : value;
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
    bool joules = !(table->flags & (SUPCRTNE_TABLE_CALORIES | SUPCRTNE_TABLE_KILOJOULES));
    for (size_t k = 0; k < n_columns; k++)
        if (columns[k] < N_PROPERTIES && joules)
            out[k * stride] = supcrtne_row_value(row, columns[k]);
        else if (columns[k] >= SUPCRTNE_T && columns[k] <= SUPCRTNE_RHO)
            out[k * stride] = row->at[columns[k] - SUPCRTNE_T];
        else
            out[k * stride] = value_of(table, row, columns[k]);
}
