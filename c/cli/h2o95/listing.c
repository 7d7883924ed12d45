/* The loop that writes a table of fixed columns, in the user's units, and then its picture. */
#include "cli/h2o95/listing.h"

#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/system/allocate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    unit from, to; /* from is UNIT_NONE for a column that is shown as it is */
    char label[64];
} conversion;

struct listing {
    table_writer *table;
    table_column *columns;
    conversion *conversions;
    size_t n_columns, n_cells;
    const asked_states *set; /* whose sheet has further columns; it may have no sheet */
    size_t index;            /* of its row in hand */
};

static void end_cell(listing *rows)
{
    if (++rows->n_cells % rows->n_columns == 0)
        states_carry(rows->set, rows->index, rows->table);
}

void listing_number(listing *rows, double value)
{
    const conversion *change = &rows->conversions[rows->n_cells % rows->n_columns];
    bool converts = change->from != UNIT_NONE && isfinite(value);
    table_number(rows->table, converts ? unit_convert(value, change->from, change->to) : value);
    end_cell(rows);
}

void listing_text(listing *rows, const char *text)
{
    table_text(rows->table, text);
    end_cell(rows);
}

static void show_in_own_unit(const listing_plan *plan, table_column *column, conversion *change)
{
    const char *suffix = strrchr(column->header, '_');
    if (!suffix || (strcmp(suffix, "_K") != 0 && strcmp(suffix, "_MPa") != 0))
        return;
    change->from = suffix[1] == 'K' ? UNIT_K : UNIT_MPA;
    change->to = suffix[1] == 'K' ? plan->T_unit : plan->P_unit;
    supcrtne_print(change->label, sizeof change->label, "%.*s", (int)(suffix - column->header),
                   column->header);
    column->label = change->label;
    column->unit = unit_name(change->to);
}

static int write_rows(const arguments *args, const listing_plan *plan, listing *rows)
{
    report result;
    if (states_report_begin(rows->set, &result, args, rows->columns, rows->n_columns, &plan->models) !=
        STATUS_DONE)
        return STATUS_FAILED;
    rows->table = result.table;
    size_t n_failed = 0;
    for (size_t i = 0; i < plan->n_inputs && !output_failed(result.out); i++) {
        if (i % 64 == 0)
            progress(i, plan->n_inputs);
        rows->index = plan->sheet ? i / (plan->n_inputs / plan->sheet->file.n_rows) : i;
        n_failed += !plan->write(rows, &args->options, plan->inputs, i);
    }
    int status = states_report_end(rows->set, &result);
    if (status == STATUS_DONE && n_failed)
        message("%zu of %zu rows could not be computed; the note says why", n_failed, plan->n_inputs);
    return status;
}

static int write_listing(const arguments *args, const listing_plan *plan, const asked_states *set)
{
    listing rows = {.columns = allocate(plan->n_columns, sizeof(table_column)),
                    .conversions = allocate(plan->n_columns, sizeof(conversion)),
                    .n_columns = plan->n_columns,
                    .set = set};
    for (size_t i = 0; i < plan->n_columns; i++) {
        rows.columns[i] = plan->columns[i];
        rows.conversions[i].from = UNIT_NONE;
        if (args->format == TABLE_TEXT)
            show_in_own_unit(plan, &rows.columns[i], &rows.conversions[i]);
    }
    int status = write_rows(args, plan, &rows);
    free(rows.columns);
    free(rows.conversions);
    if (status == STATUS_DONE && args->plot_path && plan->draw)
        return report_plot(args, plan->draw(&args->options, plan->inputs, &plan->models));
    return status;
}

int listing_write(const arguments *args, const listing_plan *plan)
{
    return write_listing(args, plan, &(asked_states){.sheet = plan->sheet});
}

int listing_write_states(const arguments *args, listing_plan plan, const asked_states *set)
{
    plan.inputs = set;
    plan.n_inputs = set->n;
    plan.T_unit = set->T_unit;
    plan.P_unit = set->P_unit;
    return write_listing(args, &plan, set);
}

const char *listing_axis(const char *symbol, unit shown_in, char label[AXIS_LABEL_SIZE])
{
    supcrtne_print(label, AXIS_LABEL_SIZE, "%s (%s)", symbol, unit_name(shown_in));
    return label;
}

const char *listing_ice_name(int ice)
{
    static const char *const names[] = {"Ih", "III", "V", "VI", "VII"};
    return ice >= H2O95_ICE_IH && ice <= H2O95_ICE_VII ? names[ice] : "";
}
