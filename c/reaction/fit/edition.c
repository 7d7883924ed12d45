/* The file is read back before it is handed out, since the reader repairs and judges records, and could take
 * a computed one for something else. */
#include "reaction/fit/edition.h"

#include "reaction/files/database_read.h"
#include "reaction/files/database_write.h"
#include "reaction/fit/parameters.h"

#include <stdlib.h>
#include <string.h>

#define READ_BACK_TOLERANCE 1e-12

void supcrtne_edition_comment(sink *comments, const char *words, const char *text)
{
    supcrtne_sink_text(comments, words);
    for (; *text; text++) {
        bool is_mark = strncmp(text, ", format", strlen(", format")) == 0;
        supcrtne_sink_char(comments, (unsigned char)*text < ' ' || is_mark ? '?' : *text);
    }
    supcrtne_sink_char(comments, '\n');
}

void supcrtne_edition_begin(const study_job *job, const char *verb, edition *e)
{
    const thermo_model *model = job->model;
    supcrtne_sink_print(
        &e->comments, "%s by supcrtne " H2O95_VERSION " with eos %s, scale %s and minerals %s.\n", verb,
        h2o95_option_name("eos", model->water.eos), h2o95_option_name("scale", model->water.scale),
        supcrtne_mineral_variant_name(model->minerals));
    supcrtne_edition_comment(&e->comments, "Made from ", supcrtne_database_name(job->db));
}

bool supcrtne_edition_can_hold(const species *s, failure *why)
{
    const char *obstacle = supcrtne_species_beyond_supcrt(s);
    if (obstacle)
        return fail(why, "a file in SUPCRT's layout cannot hold %s: %s", s->name, obstacle);
    const char *blank = strrchr(s->name, ' ');
    if (blank && (blank - s->name >= RECORD_NAME_WIDTH - 1 || strstr(s->name, "  ")))
        return fail(why, "a file in SUPCRT's layout cannot hold %s: its name would end at a blank", s->name);
    return supcrtne_record_can_write(s, why);
}

bool supcrtne_edition_can_hold_all(const database *db, bool *can, failure *why)
{
    failure refusal = {0};
    *can = true;
    for (size_t i = 0; *can && i < supcrtne_database_size(db); i++) {
        const species *s = supcrtne_database_species(db, i);
        *can =
            s->family == supcrtne_database_species(db, 0)->family && supcrtne_edition_can_hold(s, &refusal);
    }
    return refusal.status != FAILURE_NO_MEMORY || fail_no_memory(why);
}

typedef struct {
    const edition *e;
    const database *rest; /* NULL if only the changed records are written */
} source;

static const species *record_at(const void *context, size_t index)
{
    const source *from = context;
    if (from->e->changed[index].name)
        return &from->e->changed[index];
    return from->rest ? supcrtne_database_species(from->rest, index) : NULL;
}

static bool write_text(const source *from, sink *text, failure *why)
{
    const species *first = NULL;
    for (size_t i = 0; i < from->e->n; i++) {
        const species *s = record_at(from, i);
        first = first ? first : s;
        if (s && !supcrtne_edition_can_hold(s, why))
            return false;
        if (s && s->family != first->family)
            return fail(why, "%s and %s have the layouts of different programs, and cannot share a file",
                        first->name, s->name);
    }
    if (!first)
        return fail(why, "no record changes, so there is nothing to write");
    const database_draft draft = {.n = from->e->n,
                                  .record = record_at,
                                  .context = from,
                                  .family = first->family,
                                  .energy = supcrtne_record_native_energy(first->family),
                                  .label = from->e->label,
                                  .comments = from->e->comments.bytes ? from->e->comments.bytes : ""};
    supcrtne_database_write_draft(text, &draft);
    return (!text->failed && !from->e->comments.failed) || fail_no_memory(why);
}

static bool reads_alike(species wanted, const species *found)
{
    if (!found || found->unknown != wanted.unknown ||
        !supcrtne_composition_same_elements(&found->composition, &wanted.composition) ||
        found->hkf.z_mended != wanted.hkf.z_mended ||
        (found->kind == SPECIES_AQUEOUS && found->special != SPECIAL_PROTON &&
         found->fitted_with != wanted.fitted_with))
        return false;
    species read = *found;
    for (int k = 0; k < N_PARAMETERS; k++) {
        double value = *supcrtne_parameter(&wanted, k);
        if (!(fabs(*supcrtne_parameter(&read, k) - value) <= READ_BACK_TOLERANCE * fabs(value)))
            return false;
    }
    return true;
}

static database *read_back(const database *base, const edition *e, const sink *text, failure *why)
{
    database *db = supcrtne_database_new(base);
    bool done = (db || fail_no_memory(why)) &&
                supcrtne_database_read(db, "the new file", text->bytes, text->size, why) &&
                supcrtne_database_is_usable(db, why);
    for (size_t i = 0; done && i < e->n; i++)
        if (e->changed[i].name && !reads_alike(e->changed[i], supcrtne_database_find(db, e->changed[i].name)))
            done =
                fail(why, "the new record of %s would not read back as it was computed", e->changed[i].name);
    if (done)
        return db;
    supcrtne_database_free(db);
    return NULL;
}

bool supcrtne_edition_write(const study_job *job, const edition *e)
{
    bool whole = false;
    if (e->whole && !supcrtne_edition_can_hold_all(job->db, &whole, job->why))
        return false;
    if (e->whole && !whole)
        supcrtne_results_warn(job->out,
                              "one file cannot hold all of %s, so it has only the records that changed; "
                              "lay it over that database",
                              supcrtne_database_name(job->db));
    job->out->file_is_overlay = !whole;
    if (!write_text(&(source){e, whole ? job->db : NULL}, &job->out->file, job->why))
        return false;
    database *db = read_back(whole ? NULL : job->db, e, &job->out->file, job->why);
    bool done = db != NULL;
    supcrtne_database_free(db);
    return done;
}

database *supcrtne_edition_lay_over(const study_job *job, species *record)
{
    const edition e = {.changed = record, .n = 1, .label = record->fitted_with};
    sink text = {0};
    database *db =
        write_text(&(source){&e, NULL}, &text, job->why) ? read_back(job->db, &e, &text, job->why) : NULL;
    free(text.bytes);
    return db;
}
