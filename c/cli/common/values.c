/* Lists and ranges of values with units. */
#include "cli/common/values.h"

#include "cli/common/message.h"
#include "cli/system/allocate.h"
#include "text/ascii.h"
#include "text/number.h"
#include "text/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* One value, or a range. */
typedef struct {
    double number[3]; /* start, stop, step */
    size_t n_numbers;
    unit given_in;
} item;

typedef struct {
    quantity kind;
    const char *flag, *text;
    failure *why;
} context;

static bool refuse_bare(const context *in)
{
    static const char *const usual[][2] = {[QUANTITY_TEMPERATURE] = {"C", "K"},
                                           [QUANTITY_PRESSURE] = {"bar", "MPa"},
                                           [QUANTITY_DENSITY] = {"g/cm3", "kg/m3"},
                                           [QUANTITY_ENTHALPY] = {"kJ/kg", "J/kg"},
                                           [QUANTITY_ENTROPY] = {"kJ/kg/K", "J/kg/K"},
                                           [QUANTITY_MOLAR_ENTHALPY] = {"kJ/mol", "cal/mol"},
                                           [QUANTITY_MOLAR_ENTROPY] = {"J/mol/K", "cal/mol/K"}};
    return fail_at(in->why, in->flag, 0, "\"%.80s\" needs a unit at its end, as in %.80s%s or %.80s%s",
                   in->text, in->text, usual[in->kind][0], in->text, usual[in->kind][1]);
}

static bool parse_part(const context *in, char *part, item *to)
{
    part = supcrtne_text_trim(part);
    const char *rest = supcrtne_number_scan(part, &to->number[to->n_numbers++]);
    if (!rest)
        return fail_at(
            in->why, in->flag, 0,
            "\"%.80s\" is not a %s; give a value, a list a,b,c or a range start:stop:step, then %s",
            *part ? part : in->text, quantity_name(in->kind), quantity_units(in->kind));
    if (!*rest)
        return true;
    unit found = unit_find(in->kind, rest);
    if (found == UNIT_NONE)
        return fail_at(in->why, in->flag, 0, "\"%.80s\" is not a unit of %s; use %s", rest,
                       quantity_name(in->kind), quantity_units(in->kind));
    if (to->given_in != UNIT_NONE && to->given_in != found)
        return fail_at(in->why, in->flag, 0, "the range in \"%.80s\" mixes %s and %s; give one unit, last",
                       in->text, unit_name(to->given_in), unit_name(found));
    to->given_in = found;
    return true;
}

static bool parse_item(const context *in, char *text, item *to)
{
    *to = (item){.given_in = UNIT_NONE};
    char *part = text;
    while (part && to->n_numbers < 3) {
        char *colon = strchr(part, ':');
        if (colon)
            *colon++ = '\0';
        if (!parse_part(in, part, to))
            return false;
        part = colon;
    }
    if (part || to->n_numbers == 2)
        return fail_at(in->why, in->flag, 0, "in \"%.80s\", a range must be start:stop:step", in->text);
    return true;
}

/* A range ends at the last step that does not pass its stop, allowing for the rounding of the division. */
static bool count_item(const context *in, const item *range, double *count)
{
    *count = 1;
    double start = range->number[0], stop = range->number[1], step = range->number[2];
    if (range->n_numbers == 1 || start == stop)
        return true;
    if (step == 0)
        return fail_at(in->why, in->flag, 0, "the step in \"%.80s\" is zero", in->text);
    double steps = supcrtne_number_step(stop, start, -1) / step;
    if (steps < 0)
        return fail_at(in->why, in->flag, 0,
                       "the step in \"%.80s\" leads away from the stop; change its sign", in->text);
    *count = floor(steps * (1 + 1e-12)) + 1;
    return true;
}

/* Nobody writes 13 as 013, so 1,013 is one number with a decimal comma or a thousands separator. */
static bool is_rest_of_number(const char *before, const char *text)
{
    return ascii_is_digit(before[0]) && text[0] == '0' && ascii_is_digit(text[1]);
}

static bool parse_items(const context *in, char *text, item *items, size_t n_items, size_t *n_values)
{
    double total = 0;
    for (size_t i = 0; i < n_items; i++) {
        size_t length = strcspn(text, ",");
        if (length && text[length] && is_rest_of_number(text + length - 1, text + length + 1))
            return fail_at(in->why, in->flag, 0,
                           "in \"%.80s\" a value starts with 0 after a comma, and a comma separates values; "
                           "write a decimal point, and no thousands separator",
                           in->text);
        text[length] = '\0';
        double count;
        if (!parse_item(in, text, &items[i]) || !count_item(in, &items[i], &count))
            return false;
        total += count;
        text += length + 1;
    }
    if (items[n_items - 1].given_in == UNIT_NONE)
        return refuse_bare(in);
    if (!(total <= VALUES_MAX))
        return fail_at(in->why, in->flag, 0,
                       "\"%.80s\" has more than the limit of %d values; take a larger step", in->text,
                       VALUES_MAX);
    for (size_t i = n_items - 1; i-- > 0;)
        if (items[i].given_in == UNIT_NONE)
            items[i].given_in = items[i + 1].given_in;
    *n_values = (size_t)total;
    return true;
}

static bool add_item(const context *in, const item *range, value_list *list)
{
    double count, stop = range->number[1], step = range->number[2];
    count_item(in, range, &count);
    for (size_t k = 0; k < (size_t)count; k++) {
        double typed = k ? supcrtne_number_step(range->number[0], step, (double)k) : range->number[0];
        if (k && fabs(typed - stop) < 1e-11 * count * fabs(step))
            typed = stop;
        double value = unit_convert(typed, range->given_in, unit_base(in->kind));
        if (!isfinite(value))
            return fail_at(in->why, in->flag, 0, "%g%s is too large", typed, unit_name(range->given_in));
        if (value <= 0 && (in->kind == QUANTITY_TEMPERATURE || in->kind == QUANTITY_DENSITY))
            return fail_at(in->why, in->flag, 0, "%g%s is not above %s", typed, unit_name(range->given_in),
                           in->kind == QUANTITY_TEMPERATURE ? "absolute zero" : "zero");
        list->values[list->n++] = value;
    }
    return true;
}

bool values_parse(quantity kind, const char *flag, const char *text, value_list *list, failure *why)
{
    *list = (value_list){.given_in = UNIT_NONE};
    context in = {kind, flag, text, why};
    size_t n_items = 1, n_values = 0;
    char *copy = supcrtne_text_make_plain(copy_text(text));
    for (const char *at = copy; *at; at++)
        n_items += *at == ',';
    item *items = allocate(n_items, sizeof *items);
    bool done = parse_items(&in, copy, items, n_items, &n_values);
    if (done) {
        list->values = allocate(n_values, sizeof *list->values);
        list->given_in = items[n_items - 1].given_in;
    }
    for (size_t i = 0; i < n_items && done; i++)
        done = add_item(&in, &items[i], list);
    for (size_t i = 0; i < n_items && done; i++)
        if (unit_is_gauge(items[i].given_in)) {
            message("%s: " UNIT_GAUGE_REMARK, flag, unit_name(items[i].given_in));
            break;
        }
    free(items);
    free(copy);
    if (!done)
        values_free(list);
    return done;
}

void values_free(value_list *list)
{
    free(list->values);
    *list = (value_list){.given_in = UNIT_NONE};
}

bool value_parse(quantity kind, const char *flag, const char *text, double *value, failure *why)
{
    value_list list;
    if (!values_parse(kind, flag, text, &list, why))
        return false;
    bool single = list.n == 1;
    if (single)
        *value = list.values[0];
    values_free(&list);
    return single || fail_at(why, flag, 0, "takes one %s, not a list or a range", quantity_name(kind));
}

bool values_check_grid(size_t n_first, size_t n_second, failure *why)
{
    if (n_second && n_first > GRID_MAX_STATES / n_second)
        return fail(why, "a grid of %zu by %zu is more than the limit of %d states; take larger steps",
                    n_first, n_second, GRID_MAX_STATES);
    return true;
}
