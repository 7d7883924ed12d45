/* Reading the rows of measurements. One bad row fails the whole, since a fit would hide it. */
#include "reaction/fit/measurements.h"

#include "reaction/calc/balance.h"
#include "reaction/calc/equation.h"
#include "reaction/fit/sheet.h"
#include "text/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_REACTIONS = 2000
};
#define LARGEST_VALUE 1e9 /* and its inverse is the least uncertainty */

enum {
    COLUMN_REACTION,
    COLUMN_T,
    COLUMN_P,
    COLUMN_PROPERTY,
    COLUMN_VALUE,
    COLUMN_UNCERTAINTY,
    COLUMN_SOURCE
};

static const sheet_heading headings[] = {{"reaction", COLUMN_REACTION, 1, 0},
                                         {"T_C", COLUMN_T, 1, 0},
                                         {"T_K", COLUMN_T, 1, -ZERO_CELSIUS},
                                         {"P_bar", COLUMN_P, 1, 0},
                                         {"P_kbar", COLUMN_P, 1000, 0},
                                         {"P_MPa", COLUMN_P, 10, 0},
                                         {"property", COLUMN_PROPERTY, 1, 0},
                                         {"value", COLUMN_VALUE, 1, 0},
                                         {"uncertainty", COLUMN_UNCERTAINTY, 1, 0},
                                         {"sigma", COLUMN_UNCERTAINTY, 1, 0},
                                         {"source", COLUMN_SOURCE, 1, 0},
                                         {0}};
static const sheet_form form = {headings, (1U << COLUMN_UNCERTAINTY) - 1,
                                "reaction,T_C,P_bar,property,value,uncertainty,source"};

/* The first name of each is the one that is written. */
static const sheet_heading properties[] = {{"logK", PROPERTY_LOG_K, 1, 0},
                                           {"V_cm3/mol", PROPERTY_V, 1, 0},
                                           {"Cp_J/mol/K", PROPERTY_CP, 1, 0},
                                           {"log10K", PROPERTY_LOG_K, 1, 0},
                                           {"pK", PROPERTY_LOG_K, -1, 0},
                                           {"Cp_cal/mol/K", PROPERTY_CP, JOULES_PER_CALORIE, 0},
                                           {0}};

static const sheet_heading saturation[] = {{"sat", 0, 1, 0}, {"Psat", 0, 1, 0}, {"saturation", 0, 1, 0}, {0}};

const char *supcrtne_measured_property_name(int property)
{
    return properties[property == PROPERTY_LOG_K ? 0 : property == PROPERTY_V ? 1 : 2].heading;
}

double supcrtne_net_coefficient(const reaction *r, const species *s)
{
    double sum = 0;
    for (size_t k = 0; k < r->n_terms; k++)
        sum += r->terms[k].species == s ? r->terms[k].coefficient : 0;
    return sum;
}

bool supcrtne_reaction_is_sum(const reaction *r)
{
    for (size_t k = 0; k < r->n_terms; k++)
        if (r->terms[k].coefficient < 0)
            return false;
    return true;
}

/* "Na+ + Cl-" is read as the right side of an equation. */
static bool parse_sum(const char *text, const database *db, reaction *r, failure *why)
{
    char *equation = supcrtne_print_new("H2O = %s", text);
    bool done = equation ? supcrtne_equation_parse(equation, db, r, why) : fail_no_memory(why);
    free(equation);
    if (!done)
        return false;
    memmove(r->terms, r->terms + 1, --r->n_terms * sizeof *r->terms);
    return supcrtne_reaction_set_title(r, text) || fail_no_memory(why);
}

static bool parse_reaction(const char *text, const database *db, reaction *r, failure *why)
{
    if (!*text)
        return fail(why, "the reaction is missing; write it in every row");
    if (!supcrtne_equation_parse(text, db, r, why))
        return why->status != FAILURE_NO_MEMORY && !strpbrk(text, "=<>:") && parse_sum(text, db, r, why);
    char words[512];
    return supcrtne_reaction_is_sum(r) ||
           supcrtne_balance_check(r, words, sizeof words) != BALANCE_UNBALANCED ||
           fail_as(why, SUPCRTNE_UNBALANCED, NULL, 0, "%s", words);
}

static bool same_terms(const reaction *a, const reaction *b)
{
    bool same = a->n_terms == b->n_terms;
    for (size_t k = 0; same && k < a->n_terms; k++)
        same =
            a->terms[k].species == b->terms[k].species && a->terms[k].coefficient == b->terms[k].coefficient;
    return same;
}

/* Finds it in the list, or else moves it there. */
static bool list_reaction(reaction_list *list, reaction *r, size_t *index, failure *why)
{
    for (*index = 0; *index < list->n; ++*index)
        if (same_terms(&list->items[*index], r))
            return true;
    if (list->n == MOST_REACTIONS)
        return fail(why, "more reactions than the limit of %d; split the file", MOST_REACTIONS);
    reaction *added = supcrtne_reaction_list_add(list);
    if (!added)
        return fail_no_memory(why);
    *added = *r;
    *r = (reaction){0};
    return true;
}

static bool read_given(const sheet *row, int column, double *value, failure *why)
{
    return supcrtne_sheet_number(row, column, value, why) &&
           (!isnan(*value) ||
            fail(why, "%s is missing; fill it in, or put # before the row", row->heading[column]->heading));
}

static bool read_state(const sheet *row, measurement *m, failure *why)
{
    if (!read_given(row, COLUMN_T, &m->t, why))
        return false;
    if (m->t <= -ZERO_CELSIUS)
        return fail(why, "%g C is not above absolute zero", m->t);
    m->saturated = supcrtne_sheet_match(saturation, supcrtne_sheet_text(row, COLUMN_P));
    return m->saturated ||
           (read_given(row, COLUMN_P, &m->P, why) &&
            (m->P > 0 || fail(why, "the pressure is %g bar; give one above 0, or sat", m->P)));
}

static double usual_uncertainty(int property, double value)
{
    return property == PROPERTY_LOG_K ? 0.03
           : property == PROPERTY_V   ? 0.3 + 0.03 * fabs(value)
                                      : 5 + 0.05 * fabs(value);
}

static bool read_value(const sheet *row, measurement *m, failure *why)
{
    const char *name = supcrtne_sheet_text(row, COLUMN_PROPERTY);
    const sheet_heading *property = supcrtne_sheet_match(properties, name);
    if (!property)
        return fail(why, "unknown property \"%.60s\"; choose from logK, V_cm3/mol, Cp_J/mol/K", name);
    if (!read_given(row, COLUMN_VALUE, &m->value, why) ||
        !supcrtne_sheet_number(row, COLUMN_UNCERTAINTY, &m->sigma, why))
        return false;
    if (fabs(m->value) > LARGEST_VALUE)
        return fail(why, "the value %g is too large for %s", m->value, property->heading);
    if (m->sigma < 1 / LARGEST_VALUE || m->sigma > LARGEST_VALUE)
        return fail(why, "the uncertainty is %g; give one from %g to %g, or leave it empty", m->sigma,
                    1 / LARGEST_VALUE, LARGEST_VALUE);
    m->property = property->column;
    m->value *= property->scale;
    m->sigma = isnan(m->sigma) ? usual_uncertainty(m->property, m->value) : m->sigma * fabs(property->scale);
    return true;
}

typedef struct {
    const database *db;
    measurement_set *data;
} reader;

static bool take_row(void *context, const sheet *row, failure *why)
{
    const reader *in = context;
    measurement_set *data = in->data;
    measurement m = {.file = row->file->name, .line = row->line};
    reaction r = {0};
    bool done = parse_reaction(supcrtne_sheet_text(row, COLUMN_REACTION), in->db, &r, why) &&
                list_reaction(&data->reactions, &r, &m.reaction, why) && read_state(row, &m, why) &&
                read_value(row, &m, why);
    supcrtne_reaction_clear(&r);
    if (!done)
        return false;
    if (m.property == PROPERTY_LOG_K && supcrtne_reaction_is_sum(&data->reactions.items[m.reaction]))
        return fail(why, "log K needs an equation, with = between its reactants and products");
    const char *source = supcrtne_sheet_text(row, COLUMN_SOURCE);
    if (!array_grow(&data->rows, &data->capacity, data->n + 1) ||
        !(m.source = supcrtne_copy_text(*source ? source : m.file)))
        return fail_no_memory(why);
    data->rows[data->n++] = m;
    return true;
}

bool supcrtne_measurements_read(const study_job *job, measurement_set *data)
{
    reader in = {job->db, data};
    for (size_t k = 0; k < job->given->n_files; k++)
        if (!supcrtne_sheet_read(&job->given->files[k].text, &form, take_row, &in, job->out, job->why))
            return false;
    return true;
}

void supcrtne_measurements_clear(measurement_set *data)
{
    for (size_t i = 0; i < data->n; i++)
        free(data->rows[i].source);
    free(data->rows);
    supcrtne_reaction_list_free(&data->reactions);
    *data = (measurement_set){0};
}

void supcrtne_measurements_replace(measurement_set *data, const species *old, const species *replacement)
{
    for (size_t i = 0; i < data->reactions.n; i++)
        for (size_t k = 0; k < data->reactions.items[i].n_terms; k++)
            if (data->reactions.items[i].terms[k].species == old)
                data->reactions.items[i].terms[k].species = replacement;
}

state_request supcrtne_measurement_state(const measurement *row)
{
    return row->saturated ? supcrtne_state_on_saturation(row->t)
                          : (state_request){.given = AT_T_P_LIQUID, .t = row->t, .P = row->P};
}
