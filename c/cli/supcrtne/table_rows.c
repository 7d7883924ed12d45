/* Lays out the library's columns, and hands its rows to the output and the picture. */
#include "cli/supcrtne/table_rows.h"

#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/supcrtne/job_table.h"
#include "cli/system/allocate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    BATCH_ROWS = 128,
    BLOCK_ROWS = 8192, /* of a sheet */
    MAX_SHOWN = 64,
    HEADING_SIZE = 48
};

/* What is fetched ahead of the columns that are shown. From AT_T on, only a picture or a summary needs it. */
enum {
    AT_REACTION,
    AT_STATE,
    AT_TRANSITION,
    AT_T,
    AT_P,
    AT_RHO,
    AT_DRAWN, /* and the two after it */
    N_LEADING = AT_DRAWN + 3
};

typedef struct row_writer {
    const job *work;
    const table_view *view;
    bool as_text;
    report result;
    sheet *samples;                     /* or NULL */
    size_t first_reaction, first_state; /* where the table of a sheet's block starts in the job */

    size_t n_leading, n_before_note, n_columns;
    int columns[N_LEADING + MAX_SHOWN];
    char headings[MAX_SHOWN][HEADING_SIZE];
    table_column layout[1 + MAX_SHOWN + 1];

    size_t capacity; /* the rows of a batch */
    double values[(N_LEADING + MAX_SHOWN) * BATCH_ROWS];
    const char *notes[BATCH_ROWS];

    size_t reaction; /* of the last row */
    char *name;      /* its name */
    largest_change most;
} row_writer;

/* Text is short of room, so there "logK_change_eos" is "logK_eos". */
static void shorten_heading(char *heading)
{
    char *change = strstr(heading, "change_");
    const char *rest = change + strlen("change_");
    memmove(change, rest, strlen(rest) + 1);
}

static void add_column(row_writer *out, int column)
{
    static const struct {
        int digits, width;
    } styles[] = {[SUPCRTNE_LOG_K] = {3, 9}, [SUPCRTNE_G] = {0, 9},     [SUPCRTNE_H] = {0, 9},
                  [SUPCRTNE_S] = {2, 9},     [SUPCRTNE_V] = {2, 9},     [SUPCRTNE_CP] = {1, 9},
                  [SUPCRTNE_T] = {2, 7},     [SUPCRTNE_P] = {3, 9},     [SUPCRTNE_RHO] = {4, 6},
                  [SUPCRTNE_E0] = {4, 8},    [SUPCRTNE_LOG_Q] = {3, 9}, [SUPCRTNE_AFFINITY] = {0, 9},
                  [SUPCRTNE_EH] = {4, 8}};
    int quantity = column % SUPCRTNE_OLD, digits = styles[quantity].digits;
    if (quantity <= SUPCRTNE_CP && (out->view->hidden & 1U << quantity))
        return;
    size_t shown = out->n_columns - out->n_leading;
    char *heading = out->headings[shown];
    supcrtne_table_heading(out->view->table, column, HEADING_SIZE, heading);
    if (out->as_text && column >= SUPCRTNE_CHANGE_EOS)
        shorten_heading(heading);
    if (strstr(heading, "_kJ/"))
        digits += 3;
    if (column >= SUPCRTNE_OLD)
        digits = quantity == SUPCRTNE_T || quantity == SUPCRTNE_P ? 2 : digits + 1;
    /* In CSV and JSON the note keeps its place, ahead of the columns that come on request. */
    bool follows_note = !out->as_text && quantity >= SUPCRTNE_E0;
    if (!follows_note)
        out->n_before_note = out->n_columns + 1;
    out->layout[1 + shown + follows_note] =
        (table_column){.header = heading,
                       .style = COLUMN_FIXED,
                       .digits = digits,
                       .width = out->view->summary ? 0 : styles[quantity].width};
    out->columns[out->n_columns++] = column;
}

/* Returns the number of columns in the layout. */
static size_t choose_columns(row_writer *out)
{
    static const int leading[AT_DRAWN] = {SUPCRTNE_REACTION, SUPCRTNE_STATE, SUPCRTNE_TRANSITION,
                                          SUPCRTNE_T,        SUPCRTNE_P,     SUPCRTNE_RHO};
    static const int changes[] = {SUPCRTNE_CHANGE, SUPCRTNE_CHANGE_EOS, SUPCRTNE_CHANGE_DIELECTRIC};
    memcpy(out->columns, leading, sizeof leading);
    for (int k = AT_DRAWN; k < N_LEADING; k++)
        out->columns[k] = SUPCRTNE_LOG_K + (out->view->summary ? changes[k - AT_DRAWN] : 0);
    out->n_columns = out->n_leading = out->view->drawing || out->view->summary ? N_LEADING : AT_T;
    int all[MAX_SHOWN];
    size_t n = supcrtne_table_columns(out->view->table, MAX_SHOWN, all);
    for (size_t k = 0; k < n && k < MAX_SHOWN; k++)
        add_column(out, all[k]);
    size_t n_shown = out->n_columns - out->n_leading;
    out->layout[0] = (table_column){.header = "reaction", .style = COLUMN_HEADING};
    out->layout[1 + out->n_before_note - out->n_leading] =
        (table_column){.header = "note", .style = COLUMN_WORDS};
    return 1 + n_shown + 1;
}

static double value_at(const row_writer *out, size_t column, size_t row)
{
    return out->values[column * out->capacity + row];
}

static void write_cells(const row_writer *out, size_t row)
{
    table_writer *table = out->result.table;
    table_text(table, out->name);
    for (size_t k = out->n_leading; k < out->n_before_note; k++)
        table_number(table, value_at(out, k, row));
    if (!out->as_text)
        table_text(table, out->notes[row]);
    for (size_t k = out->n_before_note; k < out->n_columns; k++)
        table_number(table, value_at(out, k, row));
    if (out->samples)
        sheet_carry(out->samples, (size_t)value_at(out, AT_STATE, row), table);
    if (out->as_text)
        table_text(table, out->notes[row]);
}

static void write_row(row_writer *out, size_t row)
{
    table_writer *table = out->result.table;
    size_t reaction = out->first_reaction + (size_t)value_at(out, AT_REACTION, row);
    if (!out->name || reaction != out->reaction) {
        free(out->name);
        out->name = job_reaction_name(out->work, reaction, out->as_text);
        out->reaction = reaction;
    }
    if (value_at(out, AT_TRANSITION, row) != 0) {
        table_remark(table, out->notes[row]);
        return;
    }
    write_cells(out, row);
    if (out->n_leading < N_LEADING)
        return;

    double leading[N_LEADING];
    for (size_t k = 0; k < N_LEADING; k++)
        leading[k] = value_at(out, k, row);
    picture_row(out->view->drawing, reaction, out->first_state + (size_t)leading[AT_STATE], leading + AT_T,
                leading + AT_DRAWN);
    if (!isnan(leading[AT_DRAWN]) && !(fabs(leading[AT_DRAWN]) <= fabs(out->most.change)))
        out->most = (largest_change){leading[AT_DRAWN], leading[AT_T], leading[AT_P], reaction};
}

static void write_summary(const row_writer *out)
{
    char *summary = out->view->summary(out->work, &out->most);
    if (out->as_text) {
        table_remark(out->result.table, "");
        table_remark(out->result.table, summary);
    } else {
        message("%s", summary);
    }
    free(summary);
}

/* A failed write ends it early, and shows when the report is ended. */
static int write_rows(row_writer *out, supcrtne_table *table)
{
    size_t size = out->samples ? out->samples->n_rows : job_size(out->work), n = 1;
    while (n > 0 && !output_failed(out->result.out)) {
        supcrtne_error error;
        if (supcrtne_table_next(table, out->capacity, out->n_columns, out->columns, out->values, NULL,
                                out->notes, &n, &error) != SUPCRTNE_OK)
            return message_error(&error);
        for (size_t row = 0; row < n; row++)
            write_row(out, row);
        if (n > 0)
            progress(out->reaction * size + out->first_state + (size_t)value_at(out, AT_STATE, n - 1),
                     out->work->n_reactions * size);
    }
    return STATUS_DONE;
}

/* One pass through the sheet, for the reaction first_reaction. */
static int write_samples(row_writer *out, const arguments *args)
{
    const csv_table *block = &out->samples->block;
    failure why;
    int status = STATUS_DONE;
    for (out->first_state = 0; status == STATUS_DONE && !output_failed(out->result.out);
         out->first_state += block->n_rows) {
        if (!sheet_next(out->samples, BLOCK_ROWS, &why))
            return message_failure(&why);
        if (block->n_rows == 0)
            return sheet_rewind(out->samples, &why) ? STATUS_DONE : message_failure(&why);
        supcrtne_table *table = NULL;
        status = job_table_of_block(args, out->work, out->first_reaction, &table);
        if (status == STATUS_DONE)
            status = write_rows(out, table);
        supcrtne_table_free(table);
    }
    return status;
}

static int write_report(row_writer *out, const arguments *args)
{
    int status = out->samples ? STATUS_DONE : write_rows(out, out->view->table);
    for (; out->samples && status == STATUS_DONE && out->first_reaction < out->work->n_reactions;
         out->first_reaction++)
        status = write_samples(out, args);
    if (status != STATUS_DONE) {
        report_discard(&out->result);
        return status;
    }
    if (out->view->summary && !output_failed(out->result.out))
        write_summary(out);
    return report_end(&out->result);
}

/* Adds the sheet's columns. In text the note, which has no fixed width, stays last. The caller frees it. */
static table_column *whole_layout(const row_writer *out, size_t n_own, size_t *n)
{
    *n = n_own;
    const table_column *all = out->samples ? sheet_columns(out->samples, out->layout, n_own, n) : out->layout;
    table_column *layout = allocate(*n, sizeof *layout);
    memcpy(layout, all, *n * sizeof *layout);
    if (out->as_text) {
        memcpy(layout + n_own - 1, all + n_own, (*n - n_own) * sizeof *layout);
        layout[*n - 1] = all[n_own - 1];
    }
    return layout;
}

int table_write_rows(const arguments *args, const job *work, const table_view *view)
{
    row_writer *out = allocate(1, sizeof *out);
    out->work = work;
    out->view = view;
    out->as_text = args->format == TABLE_TEXT;
    out->most.change = NAN;
    /* A search is slow enough for each row to count as progress. */
    out->capacity = supcrtne_conditions_layout(work->conditions) == SUPCRTNE_SEARCH ? 1 : BATCH_ROWS;
    out->samples = work->samples ? &work->samples->file : NULL;
    if (work->samples)
        picture_units(view->drawing, samples_unit(work->samples, SUPCRTNE_T),
                      samples_unit(work->samples, SUPCRTNE_P), UNIT_NONE);
    size_t n_columns;
    table_column *layout = whole_layout(out, choose_columns(out), &n_columns);
    int status = report_begin(&out->result, args, layout, n_columns, view->models);
    if (status == STATUS_DONE)
        status = write_report(out, args);
    free(layout);
    free(out->name);
    free(out);
    return status;
}
