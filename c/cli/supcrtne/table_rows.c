/* Lays out the library's columns, and hands its rows to the output and the picture. */
#include "cli/supcrtne/table_rows.h"

#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/system/allocate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    BATCH_ROWS = 128,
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

    size_t n_leading, n_columns;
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

int table_flags(const arguments *args, const job *work)
{
    return (work->with_water ? SUPCRTNE_TABLE_WITH_WATER : 0) |
           (work->energy > 1 ? SUPCRTNE_TABLE_CALORIES : 0) |
           (args->format == TABLE_TEXT ? SUPCRTNE_TABLE_TRANSITIONS : 0);
}

int table_refused(const supcrtne_error *error)
{
    return error->status == SUPCRTNE_BAD_OPTIONS ? message_usage_error(error) : message_error(error);
}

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
    } styles[] = {[SUPCRTNE_LOG_K] = {3, 9}, [SUPCRTNE_G] = {0, 9}, [SUPCRTNE_H] = {0, 9},
                  [SUPCRTNE_S] = {2, 9},     [SUPCRTNE_V] = {2, 9}, [SUPCRTNE_CP] = {1, 9},
                  [SUPCRTNE_T] = {2, 7},     [SUPCRTNE_P] = {3, 9}, [SUPCRTNE_RHO] = {4, 6}};
    int quantity = column % SUPCRTNE_OLD, digits = styles[quantity].digits;
    if (out->view->hidden & 1U << quantity)
        return;
    size_t shown = out->n_columns - out->n_leading;
    char *heading = out->headings[shown];
    supcrtne_table_heading(out->view->table, column, HEADING_SIZE, heading);
    if (out->as_text && column >= SUPCRTNE_CHANGE_EOS)
        shorten_heading(heading);
    if (column >= SUPCRTNE_OLD)
        digits = quantity < SUPCRTNE_T ? digits + 1 : 2;
    out->layout[1 + shown] = (table_column){.header = heading,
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
    out->layout[1 + n_shown] = (table_column){.header = "note", .style = COLUMN_WORDS};
    return 1 + n_shown + 1;
}

static double value_at(const row_writer *out, size_t column, size_t row)
{
    return out->values[column * out->capacity + row];
}

static void write_row(row_writer *out, size_t row)
{
    table_writer *table = out->result.table;
    size_t reaction = (size_t)value_at(out, AT_REACTION, row);
    if (!out->name || reaction != out->reaction) {
        free(out->name);
        out->name = job_reaction_name(out->work, reaction, out->as_text);
        out->reaction = reaction;
    }
    if (value_at(out, AT_TRANSITION, row) != 0) {
        table_remark(table, out->notes[row]);
        return;
    }
    table_text(table, out->name);
    for (size_t k = out->n_leading; k < out->n_columns; k++)
        table_number(table, value_at(out, k, row));
    table_text(table, out->notes[row]);
    if (out->n_leading < N_LEADING)
        return;

    double leading[N_LEADING];
    for (size_t k = 0; k < N_LEADING; k++)
        leading[k] = value_at(out, k, row);
    picture_row(out->view->drawing, reaction, (size_t)leading[AT_STATE], leading + AT_T, leading + AT_DRAWN);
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
static int write_rows(row_writer *out)
{
    size_t size = job_size(out->work), n = 1;
    while (n > 0 && !output_failed(out->result.out)) {
        supcrtne_error error;
        if (supcrtne_table_next(out->view->table, out->capacity, out->n_columns, out->columns, out->values,
                                NULL, out->notes, &n, &error) != SUPCRTNE_OK) {
            report_discard(&out->result);
            return message_error(&error);
        }
        for (size_t row = 0; row < n; row++)
            write_row(out, row);
        if (n > 0)
            progress(out->reaction * size + (size_t)value_at(out, AT_STATE, n - 1),
                     out->work->n_reactions * size);
    }
    if (n == 0 && out->view->summary)
        write_summary(out);
    return report_end(&out->result);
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
    size_t n_columns = choose_columns(out);
    int status = report_begin(&out->result, args, out->layout, n_columns, view->models);
    if (status == STATUS_DONE)
        status = write_rows(out);
    free(out->name);
    free(out);
    return status;
}
