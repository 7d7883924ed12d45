/* Reading fluid inclusions from flags or a CSV file, and walking over their points. */
#include "cli/h2o95/inclusions.h"

#include "cli/common/message.h"
#include "cli/h2o95/states.h"
#include "cli/system/allocate.h"
#include "text/ascii.h"
#include "text/csv_cell.h"

#include <math.h>
#include <stdlib.h>

enum {
    COLUMN_TH,
    COLUMN_TO,
    COLUMN_ID,
    COLUMN_T,
    COLUMN_P,
    N_COLUMNS
};

/* Such a file has many other temperatures, so only a heading that says so is the one of trapping. */
static const csv_request requests[N_COLUMNS] = {
    {.names =
         "Th|T_h|Thom|T_hom|Th_total|homogenisation temperature|homogenization temperature|homogenisation T|"
         "homogenization T|temperature of homogenisation|temperature of homogenization",
     .kind = CSV_TEMPERATURE,
     .described = true},
    {.names = "to|phase|mode", .kind = CSV_WORDS, .shown = true},
    {.names = "id|inclusion|sample|name", .kind = CSV_WORDS, .shown = true},
    {.names = "T|Tt|T_trap|Ttrap|temperature|trapping temperature|trapping T|formation temperature",
     .kind = CSV_TEMPERATURE},
    {.names = "P|Pt|P_trap|Ptrap|pressure|trapping pressure|trapping P|formation pressure",
     .kind = CSV_PRESSURE},
};

static bool parse_phase(const char *word, const char *place, size_t line, int *phase, failure *why)
{
    static const char *const names[] = {"liquid", "liq", "L", "vapour", "vapor", "vap", "V", "gas"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++)
        if (ascii_compare(word, names[i]) == 0) {
            *phase = names[i][0] == 'l' || names[i][0] == 'L' ? H2O95_PHASE_LIQUID : H2O95_PHASE_VAPOUR;
            return true;
        }
    return fail_at(why, place, line, "cannot homogenise to \"%.80s\"; write liquid or vapour, or L or V",
                   word);
}

static bool parse_flags(const arguments *args, inclusion_set *set, failure *why)
{
    const char *Th = argument(args, "th"), *to = argument(args, "to");
    const char *T = argument(args, "temperature"), *P = argument(args, "pressure");
    if (!Th == !argument(args, "from"))
        return fail(why, "give one of --th and --from, as in --th 500K --to liquid");
    if (Th && !to)
        return fail(why, "say how the inclusion homogenises: --to liquid or --to vapour");
    if (T && P)
        return fail(why, "give -T to find the pressure, or -P to find the temperature, not both");
    return (!to || parse_phase(to, "--to", 0, &set->phase, why)) &&
           (!Th || values_parse(QUANTITY_TEMPERATURE, "--th", Th, &set->Th, why)) &&
           (!T || values_parse(QUANTITY_TEMPERATURE, "-T", T, &set->T, why)) &&
           (!P || values_parse(QUANTITY_PRESSURE, "-P", P, &set->P, why));
}

static const csv_column *column_of(const inclusion_set *set, int column)
{
    return &set->sheet->file.block.columns[column];
}

static bool has_column(const inclusion_set *set, int column)
{
    return set->sheet && column_of(set, column)->present;
}

static double cell(const inclusion_set *set, int column, size_t row)
{
    if (!has_column(set, column) || !state_sheet_hold(set->sheet, row))
        return NAN;
    return column_of(set, column)->values[row - set->sheet->start];
}

static const char *words(const inclusion_set *set, int column, size_t row)
{
    if (!has_column(set, column) || !state_sheet_hold(set->sheet, row))
        return "";
    return column_of(set, column)->words[row - set->sheet->start];
}

static bool check_columns(inclusion_set *set, failure *why)
{
    const sheet *file = &set->sheet->file;
    const char *name = file->name;
    if (!has_column(set, COLUMN_TH))
        return fail_at(why, name, 0, "no column of homogenisation temperatures; head one Th_C or Th_K");
    if (!has_column(set, COLUMN_TO) && !set->phase)
        return fail_at(why, name, 0, "no column \"to\"; add one with liquid or vapour, or give --to");
    set->phases = allocate(file->n_rows, sizeof *set->phases);
    for (size_t i = 0; i < file->n_rows; i++) {
        const char *word = words(set, COLUMN_TO, i);
        set->phases[i] = set->phase;
        if (!supcrtne_csv_is_missing(word) &&
            !parse_phase(word, name, file->block.lines[i - set->sheet->start], &set->phases[i], why))
            return false;
    }
    return true;
}

static bool read_file(const char *path, inclusion_set *set, failure *why)
{
    const csv_query query = {.requests = requests, .n = N_COLUMNS};
    set->sheet = allocate(1, sizeof *set->sheet);
    return sheet_open(path, &query, &set->sheet->file, why) && check_columns(set, why);
}

/* A pressure that was not given is shown in the unit that goes with the temperature. */
static void choose_units(inclusion_set *set)
{
    set->T_unit = set->T.n    ? set->T.given_in
                  : set->Th.n ? set->Th.given_in
                              : column_of(set, COLUMN_TH)->given_in;
    set->P_unit = states_pressure_unit(set->T_unit);
    if (set->P.n || has_column(set, COLUMN_P))
        set->P_unit = set->P.n ? set->P.given_in : column_of(set, COLUMN_P)->given_in;
}

int inclusions_from_arguments(const arguments *args, inclusion_set *set)
{
    *set = (inclusion_set){0};
    failure why;
    const char *path = argument(args, "from");
    if (!parse_flags(args, set, &why))
        return message_bad_usage(&why);
    if (path && !read_file(path, set, &why))
        return message_failure(&why);
    set->n_inclusions = path ? set->sheet->file.n_rows : set->Th.n;
    set->points_each = set->T.n + set->P.n > 0 ? set->T.n + set->P.n : 1;
    if (!values_check_grid(set->n_inclusions, set->points_each, &why))
        return message_bad_usage(&why);
    if (set->T.n + set->P.n > 0 && (has_column(set, COLUMN_T) || has_column(set, COLUMN_P)))
        message("%s takes the place of the file's trapping temperatures and pressures",
                set->T.n ? "-T" : "-P");
    choose_units(set);
    return STATUS_DONE;
}

void inclusions_free(inclusion_set *set)
{
    values_free(&set->Th);
    values_free(&set->T);
    values_free(&set->P);
    if (set->sheet)
        state_sheet_close(set->sheet);
    free(set->sheet);
    free(set->phases);
}

inclusion_point inclusions_point(const inclusion_set *set, size_t index)
{
    size_t row = index / set->points_each, step = index % set->points_each;
    inclusion_point point = {
        .id = has_column(set, COLUMN_ID) ? words(set, COLUMN_ID, row) : NULL,
        .Th = set->Th.n ? set->Th.values[row] : cell(set, COLUMN_TH, row),
        .phase = set->phases ? set->phases[row] : set->phase,
        .T = set->P.n ? NAN : cell(set, COLUMN_T, row),
        .P = set->T.n ? NAN : cell(set, COLUMN_P, row),
    };
    if (set->T.n)
        point.T = set->T.values[step];
    if (set->P.n)
        point.P = set->P.values[step];
    return point;
}

int inclusions_state(const h2o95_options *options, const inclusion_point *point, h2o95_state *state)
{
    h2o95_options quick = *options;
    quick.skip = H2O95_SKIP_DIELECTRIC | H2O95_SKIP_TRANSPORT | H2O95_SKIP_CHEMICAL;
    if (isnan(point->P))
        return h2o95_isochore_at_t(&quick, point->Th, point->phase, isnan(point->T) ? point->Th : point->T,
                                   state);
    return isnan(point->T) ? h2o95_isochore_at_p(&quick, point->Th, point->phase, point->P, state)
                           : H2O95_BAD_INPUT;
}
