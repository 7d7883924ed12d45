/* The dialogue's questions for typed conditions: the switches of a .con file, then its ranges or points. */
#include "cli/supcrtne/supcrt92/typed_input.h"

#include "reaction/files/con_file.h"

enum {
    ORIGINAL_LIST_LIMIT = 75
};

/* Leaves noninc at 1 for a list. */
static bool ask_switches(asker *ask, long switches[CON_SWITCHES])
{
    long region, spacing = 1;
    bool univariant = false;
    if (!ask_menu(ask, " Region of water:\n   1 = one phase\n   2 = the liquid side of the saturation curve",
                  2, &region) ||
        !ask_menu(
            ask,
            region == 1
                ? " Variables:\n   1 = temperature (C) and density of water (g/cm3)\n   2 = temperature (C) "
                  "and pressure (bar)"
                : " Variable:\n   1 = temperature (C)\n   2 = pressure (bar)",
            2, &switches[CON_IOPT]))
        return false;
    switches[CON_ISAT] = region - 1;
    switches[CON_IPLOT] = 3;
    bool by_pressure = region == 1 && switches[CON_IOPT] == 2;
    if (by_pressure &&
        !ask_yes_no(ask, " Find univariant curves, that is T(log K, P) or P(log K, T)? (y/n)", &univariant))
        return false;
    const char *paths = univariant    ? " Find:\n   1 = T on isobars\n   2 = P on isotherms"
                        : by_pressure ? " Tabulate along:\n   1 = isobars\n   2 = isotherms"
                                      : " Tabulate along:\n   1 = isochores\n   2 = isotherms";
    if ((region == 1 && !ask_menu(ask, paths, 2, &switches[CON_IPLOT])) ||
        (!univariant && !ask_menu(ask, " Spacing:\n   1 = even steps\n   2 = a list of points", 2, &spacing)))
        return false;
    switches[CON_UNIVAR] = univariant;
    switches[CON_NONINC] = spacing - 1;
    return true;
}

/* A bad range is asked for again. So is one of saturation that ends above the critical temperature in C, even
 * if it is of pressure, because SUPCRT92 does so. */
static bool ask_range(asker *ask, conditions *c, axis *which, double t_critical)
{
    char question[96] = "";
    supcrtne_append(question, sizeof question, "", " Give min, max and step of %s:",
                    which == &c->log_K ? "log K" : supcrtne_con_label(c->order[which == &c->second]));
    for (double numbers[3]; ask_numbers(ask, question, numbers, 3, "min, max and step");) {
        if (supcrtne_conditions_saturated(c) && numbers[1] > t_critical + 1e-7)
            ask_print(" The range goes beyond the critical point.");
        else if (supcrtne_con_set_range(c, which, numbers, &ask->why))
            return true;
        else
            ask_print(" Not a range: %s.", ask->why.cause);
    }
    return false;
}

static bool ask_interval(asker *ask, conditions *c)
{
    const char *question = c->order[1] == VARIABLE_T
                               ? " Give the low and high end of the temperatures to search:"
                               : " Give the low and high end of the pressures to search:";
    for (double ends[2]; ask_numbers(ask, question, ends, 2, "the low and high end");) {
        if (supcrtne_con_set_interval(c, ends, &ask->why))
            return true;
        ask_print(" Not an interval: %s.", ask->why.cause);
    }
    return false;
}

/* SUPCRT92 ends a list by itself at its limit, so a script of that length goes on to the next question. */
static bool list_ends_unmarked(asker *ask, const conditions *c)
{
    const char *line = c->first.n == ORIGINAL_LIST_LIMIT ? supcrtne_line_next(&ask->source) : NULL, *rest;
    double number;
    if (line)
        supcrtne_line_back(&ask->source);
    return line && !supcrtne_text_is_blank(line) && supcrtne_free_format_scan(line, &number, 1, &rest) == 0;
}

static bool ask_list(asker *ask, conditions *c)
{
    bool paired = !supcrtne_conditions_saturated(c);
    ask_print(" Give %s%s%s, one point a line. End with %s", supcrtne_con_label(c->order[0]),
              paired ? " and " : "", paired ? supcrtne_con_label(c->order[1]) : "", paired ? "0,0" : "0");
    while (!list_ends_unmarked(ask, c)) {
        double values[2] = {0};
        if (!ask_numbers(ask, NULL, values, paired ? 2 : 1, "a point, or the 0 that ends the list"))
            return false;
        if (values[0] == 0 && c->first.n > 0)
            break;
        bool added = values[0] == 0
                         ? fail(&ask->why, "0 ends the list, which has no point yet; for 0 C give 0.01")
                         : supcrtne_con_add_point(c, values, &ask->why);
        if (!added)
            supcrtne_failure_set(&ask->why, FAILURE_USUAL, ask->source.name, ask->source.line, "%s",
                                 ask->why.cause);
        if (!added && !ask_may_retry(ask))
            return false;
    }
    return true;
}

bool dialogue_type_conditions(asker *ask, double T_critical, conditions *c)
{
    long switches[CON_SWITCHES];
    double t_critical = T_critical - ZERO_CELSIUS;
    if (!ask_switches(ask, switches) || !supcrtne_con_of_switches(switches, c))
        return false;
    if (switches[CON_NONINC])
        return ask_list(ask, c);
    if (!ask_range(ask, c, &c->first, t_critical))
        return false;
    if (c->layout == LAYOUT_UNIVARIANT)
        return ask_range(ask, c, &c->log_K, t_critical) && ask_interval(ask, c);
    return c->layout != LAYOUT_GRID || ask_range(ask, c, &c->second, t_critical);
}
