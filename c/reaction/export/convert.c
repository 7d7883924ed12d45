/* What all conversions share: the list of records, and the report. */
#include "reaction/export/convert.h"

/* The title comes before the first line, so a list with none leaves no trace. */
static void list_item(sink *out, const char *title, size_t *count, const species *s, const char *text)
{
    if (!text)
        return;
    if ((*count)++ == 0)
        supcrtne_sink_print(out, "%s\n", title);
    supcrtne_sink_print(out, "  %-22s %s\n", s->name, text);
}

static void write_report(sink *out, const convert_target *target, const conversion *work)
{
    const export_entry *end = work->entries + work->n;
    size_t cautions = 0, left_out = 0;
    for (const export_entry *e = work->entries; e < end && target->caution; e++)
        if (!e->left_out)
            list_item(out, "Written, with a caution", &cautions, e->species,
                      target->caution(work, e->species));
    for (const export_entry *e = work->entries; e < end; e++)
        list_item(out, cautions ? "\nLeft out" : "Left out", &left_out, e->species, e->left_out);
    if (cautions + left_out > 0)
        supcrtne_sink_print(out, "\n%zu of %zu species written as %s; %zu left out\n", work->n - left_out,
                            work->n, target->title, left_out);
}

static bool check_some_are_left(const convert_target *target, const conversion *work, failure *why)
{
    for (size_t i = 0; i < work->n; i++)
        if (!work->entries[i].left_out)
            return true;
    if (work->n == 0)
        return fail_at(why, supcrtne_database_name(work->db), 0, "it holds no species");
    return fail_at(why, supcrtne_database_name(work->db), 0,
                   "%s can hold none of its species; the first is %s, and %s", target->title,
                   work->entries->species->name, work->entries->left_out);
}

bool supcrtne_convert(const convert_target *target, const database *db, double energy, sink *text,
                      sink *report, failure *why)
{
    memory_pool pool = {0};
    conversion work = {.db = db, .energy = energy, .pool = &pool, .n = supcrtne_database_size(db)};
    work.entries = supcrtne_pool_array(&pool, work.n + 1, sizeof *work.entries);
    for (size_t i = 0; work.entries && i < work.n; i++)
        work.entries[i].species = supcrtne_database_species(db, i);
    bool done =
        work.entries && target->plan(&work, why) && !pool.failed && check_some_are_left(target, &work, why);
    if (done)
        target->write(text, &work);
    if (done && report)
        write_report(report, target, &work);
    if (pool.failed)
        done = fail_no_memory(why);
    supcrtne_pool_free(&pool);
    return done;
}
