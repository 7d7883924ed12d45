/* The frame and the rows of a table file, in SUPCRT92's or SUPCRTBL's columns and words. */
#include "reaction/files/tab_file.h"

#include "reaction/files/con_file.h"
#include "reaction/files/tab_species.h"
#include "text/fields.h"
#include "text/memory.h"
#include "text/sink.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define STARS "************************************"
#define RULE "  ----------"

enum {
    STATE_WIDTH = 35,    /* of the first three columns */
    KEPT_STATES = 16384, /* whose text is kept for the next reaction */
    MESSAGE_COLUMN = 40,
    CHUNK_BYTES = 1 << 18
};

static const field_form forms[2][N_PROPERTIES] = {
    [FAMILY_SUPCRT92] = {{47, 10, 3}, {59, 10, 0}, {71, 10, 0}, {82, 9, 1}, {94, 9, 1}, {106, 9, 1}},
    [FAMILY_SUPCRTBL] = {{47, 10, 3}, {59, 10, 3}, {71, 10, 3}, {82, 9, 3}, {94, 9, 3}, {108, 11, 3}}};

typedef struct kept_state {
    double at[N_VARIABLES];
    char text[STATE_WIDTH];
} kept_state;

struct tab_writer {
    sink *out;          /* is chunks */
    sink chunks, *file; /* the first gathers the lines for the second */
    size_t n_gathered;
    const tab_run *run;
    const conditions *conditions;
    thermo_model ambient;
    double factors[N_PROPERTIES];
    size_t block_size, block_end;
    unsigned cautioned; /* the REMARK_ bits that this block has shown */
    kept_state kept[KEPT_STATES];
    char gathered[CHUNK_BYTES];
};

static void gather(void *context, const char *bytes, size_t size)
{
    tab_writer *tab = context;
    for (size_t room; size >= (room = CHUNK_BYTES - tab->n_gathered); bytes += room, size -= room) {
        memcpy(tab->gathered + tab->n_gathered, bytes, room);
        supcrtne_sink_bytes(tab->file, tab->gathered, CHUNK_BYTES);
        tab->n_gathered = 0;
    }
    memcpy(tab->gathered + tab->n_gathered, bytes, size);
    tab->n_gathered += size;
}

tab_writer *supcrtne_tab_begin(sink *out, const tab_run *run)
{
    tab_writer *tab = supcrtne_allocate(1, sizeof *tab);
    if (!tab)
        return NULL;
    tab->file = out;
    tab->chunks = supcrtne_sink_to(gather, tab);
    tab->out = &tab->chunks;
    tab->run = run;
    tab->conditions = run->plan.conditions;
    tab->block_size = supcrtne_conditions_block_size(tab->conditions);
    supcrtne_thermo_model_init(&tab->ambient, &run->plan.model->ambient, run->plan.model->minerals);
    for (int property = 0; property < N_PROPERTIES; property++)
        tab->factors[property] = supcrtne_tab_unit_factor(run, property);
    supcrtne_tab_head(tab->out, run, false);
    return tab;
}

void supcrtne_tab_end(tab_writer *tab)
{
    if (tab)
        supcrtne_sink_bytes(tab->file, tab->gathered, tab->n_gathered);
    free(tab);
}

/* Starts a line with the first n of the three variables. */
static void start_line(field_line *line, const conditions *c, const reaction_row *row, size_t n)
{
    supcrtne_line_clear(line);
    for (size_t k = 0; k < n; k++)
        supcrtne_line_fitted(line, 11 + 12 * k, 9, 3, supcrtne_tab_variable(c, row, (int)k));
}

/* The density is NaN in a run without water. */
static bool same_state(const double *a, const double *b)
{
    return a[VARIABLE_T] == b[VARIABLE_T] && a[VARIABLE_P] == b[VARIABLE_P] &&
           (a[VARIABLE_RHO] == b[VARIABLE_RHO] || (isnan(a[VARIABLE_RHO]) && isnan(b[VARIABLE_RHO])));
}

static void start_row(tab_writer *tab, field_line *line, const reaction_row *row, size_t n)
{
    kept_state *kept = &tab->kept[row->index % KEPT_STATES];
    bool keeps = n == N_VARIABLES && row->kind != ROW_TRANSITION;
    if (keeps && kept->text[0] && same_state(kept->at, row->at)) {
        supcrtne_line_clear(line);
        memcpy(line->text, kept->text, STATE_WIDTH);
        line->length = STATE_WIDTH;
        return;
    }
    start_line(line, tab->conditions, row, n);
    if (keeps) {
        memcpy(kept->at, row->at, sizeof kept->at);
        memcpy(kept->text, line->text, STATE_WIDTH);
    }
}

/* Every row is followed by an empty line. */
static void end_row(tab_writer *tab, field_line *line)
{
    line->text[line->length++] = '\n';
    line->text[line->length++] = '\n';
    supcrtne_line_write(line, 1, tab->out);
}

static void put_message(tab_writer *tab, const reaction_row *row, size_t n_variables, size_t column,
                        const char *words)
{
    field_line line;
    start_row(tab, &line, row, n_variables);
    supcrtne_line_words(&line, column, words);
    end_row(tab, &line);
}

static void put_values(const tab_writer *tab, field_line *line, const reaction_row *row, unsigned shown)
{
    const field_form *form = forms[tab->run->family];
    double values[N_PROPERTIES];
    for (int k = 0; k < N_PROPERTIES; k++)
        values[k] = shown & property_bit(k) ? row->value[k] * tab->factors[k] : 0;
    if (shown == HAS_ALL) {
        supcrtne_line_numbers(line, N_PROPERTIES, form, values);
        return;
    }
    for (int k = 0; k < N_PROPERTIES; k++)
        if (shown & property_bit(k))
            supcrtne_line_number(line, form[k].last, form[k].width, form[k].decimals, values[k]);
}

static void put_value_row(tab_writer *tab, const reaction_row *row)
{
    unsigned fresh = row->limit == SOLUTE_WITHIN ? row->remarks & ~tab->cautioned : 0;
    if (!(row->computed & HAS_G)) {
        put_message(tab, row, N_VARIABLES, MESSAGE_COLUMN,
                    row->remarks & REMARK_NOT_FINITE
                        ? "*** BEYOND RANGE OF APPLICABILITY OF A SPECIES' EQNS ***"
                        : "*** NO DATA FOR A SPECIES BEYOND 25 DEG C AND 1 BAR ***");
        return;
    }
    if (fresh & REMARK_HOT)
        put_message(tab, row, N_VARIABLES, MESSAGE_COLUMN,
                    "*** CAUTION: BEYOND T LIMIT OF CP COEFFS FOR A MINERAL OR GAS ***");
    if (fresh & REMARK_DEEP)
        put_message(tab, row, N_VARIABLES, MESSAGE_COLUMN,
                    "*** CAUTION: BEYOND P LIMIT OF APPROXIMATIONS IN MINERAL/GAS EQNS ***");
    tab->cautioned |= fresh;
    field_line line;
    start_row(tab, &line, row, N_VARIABLES);
    put_values(tab, &line, row, row->computed);
    if (row->limit == SOLUTE_G_ONLY)
        supcrtne_line_words(&line, 63, "*** DELTA G ONLY (CHARGED AQUEOUS SPECIES) ***");
    else if (row->remarks & REMARK_NEAR_TRANSITION)
        supcrtne_line_words(&line, 99, "TRANSITION");
    end_row(tab, &line);
}

static void put_transition(tab_writer *tab, const reaction_row *row)
{
    field_line line;
    start_row(tab, &line, row, N_VARIABLES);
    supcrtne_line_words(&line, 49, "PHASE TRANSITION #");
    supcrtne_line_write(&line, 1, tab->out);
    supcrtne_sink_print(tab->out, "%d for ", row->transition);
    supcrtne_field_text(tab->out, row->mineral->name, 20);
    supcrtne_sink_text(tab->out, "\n\n");
}

static void put_not_found(tab_writer *tab, const reaction_row *row)
{
    field_line line;
    start_row(tab, &line, row, 1);
    supcrtne_line_fitted(&line, 47, 10, 3, row->value[PROPERTY_LOG_K]);
    supcrtne_line_words(&line, 53, "LOG K NOT FOUND:");
    supcrtne_line_fitted(&line, 79, 10, 3, tab->conditions->second.min);
    supcrtne_line_words(&line, 80, tab->conditions->order[1] == VARIABLE_T ? " <= T <= " : " <= P <= ");
    supcrtne_line_fitted(&line, 98, 10, 3, tab->conditions->second.max);
    end_row(tab, &line);
}

void supcrtne_tab_row(tab_writer *tab, const reaction_row *row)
{
    if (row->index >= tab->block_end) {
        supcrtne_sink_char(tab->out, '\n');
        tab->block_end += tab->block_size;
        tab->cautioned = 0;
    }
    switch (row->kind) {
    case ROW_VALUES:
        put_value_row(tab, row);
        break;
    case ROW_NO_WATER:
        put_message(tab, row, 2, MESSAGE_COLUMN,
                    "*** BEYOND RANGE OF APPLICABILITY OF H2O EQUATION OF STATE **");
        break;
    case ROW_TWO_PHASE:
        put_message(tab, row, 2, 49, "T-DH2O FALLS WITHIN LIQ-VAP T-DH2O DOME ");
        break;
    case ROW_SOLUTE:
        put_message(tab, row, N_VARIABLES, MESSAGE_COLUMN,
                    "*** BEYOND RANGE OF APPLICABILITY OF AQUEOUS SPECIES EQNS ***");
        break;
    case ROW_NOT_FOUND:
        put_not_found(tab, row);
        break;
    case ROW_TRANSITION:
        put_transition(tab, row);
    }
}

static void put_headings(const tab_writer *tab, const char *where, bool has_gaps, const char *supcrtbl_units)
{
    sink *out = tab->out;
    supcrtne_sink_print(out, "\n\n\n STANDARD STATE PROPERTIES OF THE REACTION AT %s\n\n\n", where);
    if (has_gaps)
        supcrtne_sink_text(out, " CAUTION: INCOMPLETE DATA FOR ONE OR MORE SPECIES\n\n\n");
    supcrtne_sink_print(out, "%51sDELTA G     DELTA H     DELTA S     DELTA V    DELTA Cp \n", "");
    for (int k = 0; k < N_VARIABLES; k++)
        supcrtne_sink_print(out, "  %s", supcrtne_con_label(tab->conditions->order[k]));
    supcrtne_sink_text(out, "    LOG K   ");
    supcrtne_tab_heading(out, tab->run,
                         tab->run->family == FAMILY_SUPCRTBL
                             ? supcrtbl_units
                             : "    (cal)       (cal)      (cal/K)       (cc)      (cal/K)  \n");
    supcrtne_sink_text(out, RULE RULE RULE RULE RULE RULE RULE RULE RULE "\n");
}

static void put_banner(const tab_writer *tab, size_t number, const char *title)
{
    if (tab->run->family == FAMILY_SUPCRTBL)
        supcrtne_sink_print(tab->out, "\n\n" STARS " REACTION %3zu " STARS "\n\n\n\n", number);
    else
        supcrtne_sink_print(tab->out, "\n\n" STARS " REACTION %2zu  " STARS "\n\n REACTION TITLE: \n\n      ",
                            number);
    supcrtne_field_text(tab->out, title, 80);
    supcrtne_sink_char(tab->out, '\n');
}

static void put_reference_row(const tab_writer *tab, const reaction_row *row)
{
    const conditions plain =
        supcrtne_conditions_of(LAYOUT_PAIRS, tab->conditions->order[0], tab->conditions->order[1]);
    field_line line;
    start_line(&line, &plain, row, N_VARIABLES);
    put_values(tab, &line, row, row->computed | (row->remarks & REMARK_NEAR_TRANSITION ? HAS_CP : 0));
    supcrtne_line_write(&line, 1, tab->out);
    supcrtne_sink_char(tab->out, '\n');
}

bool supcrtne_tab_reaction(tab_writer *tab, size_t reaction_index)
{
    const sweep_plan *plan = &tab->run->plan;
    const reaction *r = &plan->reactions->items[reaction_index];
    row_rules rules = supcrtne_row_rules_of(
        r, &tab->ambient, plan->water_throughout || supcrtne_conditions_need_water(plan->conditions));
    evaluator *at_25C = supcrtne_evaluator_new(&rules, 1, 1, 0);
    if (!at_25C)
        return false;
    reaction_row row = supcrtne_evaluator_at(at_25C, (state_request){AT_T_P, 25, REFERENCE_P, 0});
    put_banner(tab, reaction_index + 1, r->title);
    supcrtne_tab_species(tab->out, tab->run, r, at_25C);
    supcrtne_evaluator_free(at_25C);
    put_headings(tab, "25 DEG C AND 1 BAR", rules.has_gaps,
                 "   (kJ/mol)    (kJ/mol)    (J/mol/K)    (J/bar)    (J/mol/K)\n");
    put_reference_row(tab, &row);
    put_headings(tab, "ELEVATED TEMPERATURES AND PRESSURES ", rules.has_gaps,
                 "   (kJ/mol)    (kJ/mol)    (J/mol/K)   (J/bar)     (J/mol/K)\n");
    tab->block_end = 0;
    return true;
}
