/* Which records SUPCRT's sequential form takes. files/database_write.c writes them. */
#include "reaction/export/convert.h"
#include "reaction/files/database_write.h"
#include "reaction/files/record_layout.h"

/* A SUPCRT record that would not read back is an error, since its owner can reword it. */
static bool screen(const conversion *work, export_entry *e, failure *why)
{
    const species *s = e->species;
    const char *beyond = supcrtne_species_beyond_supcrt(s);
    if (beyond)
        export_leave_out(work->pool, e, "%s", beyond);
    else if (s->row.name && s->composition.n == 0)
        export_leave_out(work->pool, e, "its formula cannot be read");
    if (e->left_out || supcrtne_record_can_write(s, why))
        return true;
    if (!s->row.name || why->status == FAILURE_NO_MEMORY)
        return false;
    export_leave_out(work->pool, e, "its name, or another of its texts, would not read back as it is");
    return true;
}

/* A repeat of a name in a CSV table is not kept. */
static const species *record_of(const void *context, size_t index)
{
    const conversion *work = context;
    const species *s = supcrtne_database_record(work->db, index),
                  *used = supcrtne_database_find(work->db, s->name);
    bool written = supcrtne_database_writes_record(work->db, s) && (s == used || !s->row.name) &&
                   used->id > 0 && !work->entries[used->id - 1].left_out;
    return written ? s : NULL;
}

static bool screen_repeats(const conversion *work, failure *why)
{
    for (size_t i = 0; i < supcrtne_database_record_count(work->db); i++) {
        const species *s = record_of(work, i);
        if (s && s != supcrtne_database_find(work->db, s->name) && !supcrtne_record_can_write(s, why))
            return false;
    }
    return true;
}

static bool plan_slop(conversion *work, failure *why)
{
    const species *first = NULL;
    for (export_entry *e = work->entries; e < work->entries + work->n; e++) {
        if (!screen(work, e, why))
            return false;
        if (e->left_out)
            continue;
        first = first ? first : e->species;
        if (e->species->family != first->family)
            return fail(why,
                        "%s and %s have the layouts of different programs, SUPCRT92 and SUPCRTBL, and cannot "
                        "share a file; convert each by itself",
                        first->file, e->species->file);
    }
    return screen_repeats(work, why);
}

static void write_slop(sink *out, const conversion *work)
{
    const export_entry *first = work->entries;
    while (first->left_out)
        first++;
    species_family family = first->species->family;
    const database_draft draft = {.n = supcrtne_database_record_count(work->db),
                                  .record = record_of,
                                  .context = work,
                                  .family = family,
                                  .energy =
                                      work->energy > 0 ? work->energy : supcrtne_record_native_energy(family),
                                  .label = supcrtne_database_label(work->db),
                                  .origin = supcrtne_database_name(work->db)};
    supcrtne_database_write_draft(out, &draft);
}

const convert_target supcrtne_convert_slop = {
    .name = "slop", .title = "SUPCRT's sequential form", .plan = plan_slop, .write = write_slop};
