/* Makes a table or a comparison, and hands it the activities as they were typed. */
#include "cli/supcrtne/job_table.h"

#include "cli/system/allocate.h"
#include "text/number.h"
#include "text/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct table_order {
    const arguments *args;
    const job *work;
    const supcrtne_conditions *conditions;
    size_t first, n; /* of the reactions */
    bool is_block;   /* the job has been checked already, and its warnings printed */
} table_order;

static int table_flags(const arguments *args, const job *work)
{
    return (work->with_water ? SUPCRTNE_TABLE_WITH_WATER : 0) | work->energy_flag |
           (args->format == TABLE_TEXT ? SUPCRTNE_TABLE_TRANSITIONS : 0) |
           (argument(args, "new") ? SUPCRTNE_TABLE_NEW_FLAG : 0);
}

static bool set_activity(const table_order *order, const char *place, const char *name, double value,
                         supcrtne_table *table, failure *why)
{
    supcrtne_error error;
    if (supcrtne_table_activity(table, name, 1, &value, &error) != SUPCRTNE_OK)
        return fail_from_error(why, place, &error);
    if (*error.message && !order->is_block)
        message("%s: %s", place, error.message);
    return true;
}

/* SPECIES=VALUE, or several with commas between. A name may hold a comma too, as SiO2,aq does. */
static int set_list(const table_order *order, const char *list, supcrtne_table *table)
{
    for (const char *item = list, *end;; item = end + 1) {
        const char *equals = item + strcspn(item, "=");
        end = equals + strcspn(equals, ",");
        double value;
        if (!*equals || equals == item ||
            !supcrtne_number_parse_span(equals + 1, (size_t)(end - equals - 1), &value))
            return message_usage("--loga: \"%.80s\" is not SPECIES=VALUE, such as Ca+2=-3.5", list);
        failure why;
        char *name = copy_span(item, (size_t)(equals - item));
        bool done = set_activity(order, "--loga", supcrtne_text_trim(name), value, table, &why);
        free(name);
        if (!done)
            return message_failure(&why);
        if (!*end)
            return STATUS_DONE;
    }
}

static int set_activities(const table_order *order, supcrtne_table *table)
{
    const char *list, *pH = argument(order->args, "pH");
    for (size_t k = 0; (list = argument_at(order->args, "loga", k)); k++) {
        int status = set_list(order, list, table);
        if (status != STATUS_DONE)
            return status;
    }
    double value = 0;
    if (pH && !supcrtne_number_parse(pH, &value))
        return message_usage("--pH: \"%.80s\" is not one number; for several, use a column pH with --from",
                             pH);
    failure why;
    const job_samples *samples = order->work->samples;
    if ((pH && !set_activity(order, "--pH", "pH", value, table, &why)) ||
        (samples && !samples_set_activities(samples, !order->is_block, table, &why)))
        return message_failure(&why);
    supcrtne_error error;
    if (supcrtne_table_check(table, &error) == SUPCRTNE_OK)
        return STATUS_DONE;
    message("%s", error.message);
    message("give each with --loga SPECIES=VALUE, or in a column loga:SPECIES of a --from file");
    return STATUS_FAILED;
}

static int make_table(const table_order *order, supcrtne_table **table)
{
    const job *work = order->work, *old = work->old;
    const supcrtne_reaction *const *reactions = job_reactions(work) + order->first;
    int flags = table_flags(order->args, work);
    supcrtne_error error;
    if (old)
        supcrtne_table_compare_databases(old->options, work->options, order->n,
                                         old->db ? job_reactions(old) + order->first : reactions, reactions,
                                         order->conditions, flags, table, &error);
    else
        supcrtne_table_new(work->options, order->n, reactions, order->conditions, flags, table, &error);
    if (error.status != SUPCRTNE_OK)
        return error.status == SUPCRTNE_BAD_OPTIONS ? message_usage_error(&error) : message_error(&error);
    return set_activities(order, *table);
}

int job_table(const arguments *args, const job *work, supcrtne_table **table)
{
    return make_table(&(table_order){args, work, work->conditions, 0, work->n_reactions, false}, table);
}

int job_table_of_block(const arguments *args, const job *work, size_t reaction_index, supcrtne_table **table)
{
    supcrtne_conditions *block;
    failure why;
    if (!samples_conditions(work->samples, &block, &why))
        return message_failure(&why);
    int status = make_table(&(table_order){args, work, block, reaction_index, 1, true}, table);
    supcrtne_conditions_free(block);
    return status;
}
