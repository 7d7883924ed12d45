/* Lays out the library's columns, and hands its rows to the output and the picture. */
#include "cli/supcrtne/table_rows.h"

#include "cli/common/message.h"
#include "cli/common/pipeline.h"
#include "cli/common/report.h"
#include "cli/supcrtne/job_table.h"
#include "cli/system/allocate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    BATCH_ROWS = 2000,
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

typedef struct row_batch {
    size_t n, first_row;
    double *values; /* a column after another */
    const char **notes;
    char *note_texts; /* a copy, since the library's last only until its next rows */
    size_t note_capacity;
    table_writer *part;
    size_t reaction; /* of the last row that was written */
    char *name;      /* its name */
} row_batch;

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

    supcrtne_table *source;
    supcrtne_error error;
    size_t capacity; /* the rows of a batch */
    size_t n_fetched, n_threads;
    row_batch batches[PIPELINE_SLOTS];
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

static double value_at(const row_writer *out, const row_batch *rows, size_t column, size_t row)
{
    return rows->values[column * out->capacity + row];
}

static size_t reaction_at(const row_writer *out, const row_batch *rows, size_t row)
{
    return out->first_reaction + (size_t)value_at(out, rows, AT_REACTION, row);
}

static void write_row(const row_writer *out, row_batch *rows, size_t row, table_writer *table)
{
    if (value_at(out, rows, AT_TRANSITION, row) != 0) {
        table_remark(table, rows->notes[row]);
        return;
    }
    if (!rows->name || reaction_at(out, rows, row) != rows->reaction) {
        free(rows->name);
        rows->reaction = reaction_at(out, rows, row);
        rows->name = job_reaction_name(out->work, rows->reaction, out->as_text);
    }
    table_text(table, rows->name);
    for (size_t k = out->n_leading; k < out->n_before_note; k++)
        table_number(table, value_at(out, rows, k, row));
    if (!out->as_text)
        table_text(table, rows->notes[row]);
    for (size_t k = out->n_before_note; k < out->n_columns; k++)
        table_number(table, value_at(out, rows, k, row));
    if (out->samples)
        sheet_carry(out->samples, (size_t)value_at(out, rows, AT_STATE, row), table);
    if (out->as_text)
        table_text(table, rows->notes[row]);
}

/* For the picture and the summary. */
static void take_note_of_row(row_writer *out, const row_batch *rows, size_t row)
{
    double leading[N_LEADING];
    for (size_t k = 0; k < N_LEADING; k++)
        leading[k] = value_at(out, rows, k, row);
    if (leading[AT_TRANSITION] != 0)
        return;
    size_t reaction = reaction_at(out, rows, row);
    picture_row(out->view->drawing, reaction, out->first_state + (size_t)leading[AT_STATE], leading + AT_T,
                leading + AT_DRAWN);
    if (!isnan(leading[AT_DRAWN]) && !(fabs(leading[AT_DRAWN]) <= fabs(out->most.change)))
        out->most = (largest_change){leading[AT_DRAWN], leading[AT_T], leading[AT_P], reaction};
}

static void keep_notes(row_batch *rows)
{
    size_t size = 0;
    for (size_t row = 0; row < rows->n; row++)
        size += *rows->notes[row] ? strlen(rows->notes[row]) + 1 : 0;
    char *to = rows->note_texts = grow(rows->note_texts, &rows->note_capacity, size + 1, 1);
    for (size_t row = 0; row < rows->n; row++) {
        size = *rows->notes[row] ? strlen(rows->notes[row]) + 1 : 0;
        rows->notes[row] = size ? memcpy(to, rows->notes[row], size) : "";
        to += size;
    }
}

static bool fetch_batch(void *context, size_t slot)
{
    row_writer *out = context;
    row_batch *rows = &out->batches[slot];
    if (!rows->values) {
        rows->values = allocate(out->n_columns * out->capacity, sizeof *rows->values);
        rows->notes = (const char **)allocate(out->capacity, sizeof *rows->notes);
    }
    if (supcrtne_table_next(out->source, out->capacity, out->n_columns, out->columns, rows->values, NULL,
                            rows->notes, &rows->n, &out->error) != SUPCRTNE_OK)
        return false;
    if (out->n_threads > 1)
        keep_notes(rows);
    rows->first_row = out->n_fetched;
    out->n_fetched += rows->n;
    return rows->n > 0;
}

/* Text is laid out only in its turn, since its headings hang on the rows before. */
static void lay_out_batch(void *context, size_t slot)
{
    row_writer *out = context;
    row_batch *rows = &out->batches[slot];
    if (out->as_text)
        return;
    table_part_begin(&rows->part, out->result.table, rows->first_row);
    for (size_t row = 0; row < rows->n; row++)
        write_row(out, rows, row, rows->part);
}

static bool write_batch(void *context, size_t slot)
{
    row_writer *out = context;
    row_batch *rows = &out->batches[slot];
    for (size_t row = 0; out->n_leading == N_LEADING && row < rows->n; row++)
        take_note_of_row(out, rows, row);
    for (size_t row = 0; out->as_text && row < rows->n; row++)
        write_row(out, rows, row, out->result.table);
    if (!out->as_text)
        table_add_part(out->result.table, rows->part);
    if (output_failed(out->result.out))
        return false;
    size_t size = out->samples ? out->samples->n_rows : job_size(out->work), last = rows->n - 1;
    progress(reaction_at(out, rows, last) * size + out->first_state +
                 (size_t)value_at(out, rows, AT_STATE, last),
             out->work->n_reactions * size);
    return true;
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
    out->source = table;
    if (!output_failed(out->result.out))
        pipeline_run(&(pipeline){fetch_batch, lay_out_batch, write_batch, out}, out->n_threads);
    return out->error.status == SUPCRTNE_OK ? STATUS_DONE : message_error(&out->error);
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
    out->n_threads = work->n_reactions * job_size(work) > out->capacity ? (size_t)args->options.threads : 1;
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
    for (row_batch *rows = out->batches; rows < out->batches + PIPELINE_SLOTS; rows++) {
        free(rows->values);
        free((void *)rows->notes);
        free(rows->note_texts);
        free(rows->name);
        table_part_free(rows->part);
    }
    free(out);
    return status;
}
