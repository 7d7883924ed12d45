#include "cli/supcrtne/job.h"

#include "cli/common/message.h"
#include "cli/common/model_flags.h"
#include "cli/supcrtne/job_conditions.h"
#include "cli/supcrtne/notes.h"
#include "cli/system/allocate.h"
#include "reaction/calc/balance.h"
#include "reaction/calc/equation.h"
#include "text/ascii.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

int job_out_of_memory(void)
{
    message("out of memory");
    return STATUS_FAILED;
}

int job_minerals(const arguments *args, const h2o95_options *water, mineral_variant *variant)
{
    const char *name = argument(args, "minerals");
    *variant = supcrtne_mineral_variant_for(water);
    for (mineral_variant each = MINERALS_CONSISTENT; name && each <= MINERALS_ORIGINAL; each++) {
        *variant = each;
        if (ascii_compare(name, supcrtne_mineral_variant_name(each)) == 0)
            return STATUS_DONE;
    }
    return name ? message_usage("--minerals: unknown value \"%.80s\"; choose consistent or original", name)
                : STATUS_DONE;
}

int job_model(const conditions *c, const h2o95_options *water, mineral_variant variant, thermo_model *model)
{
    const char *eos = h2o95_option_name("eos", water->eos);
    if (!supcrtne_thermo_model_init(model, water, variant))
        return message_usage("%s cannot serve as the solvent; choose another equation of state", eos);
    if (c && (supcrtne_conditions_saturated(c) || c->layout == LAYOUT_EQ36) && isnan(model->info.T_critical))
        return message_usage(
            "%s has no saturation curve; give pressures, or choose another equation of state", eos);
    return STATUS_DONE;
}

provenance job_provenance(const database *db, const thermo_model *model)
{
    provenance models = models_provenance(&model->water);
    provenance_add(&models, "minerals", supcrtne_mineral_variant_name(model->minerals));
    provenance_add(&models, "database", supcrtne_database_name(db));
    return models;
}

static bool read_reactions(const arguments *args, job *work, failure *why)
{
    for (size_t k = 0; argument_at(args, "rxn", k); k++)
        if (!job_read_rxn(argument_at(args, "rxn", k), work, why))
            return false;
    work->rxn_name = argument(args, "rxn");
    for (size_t k = 0; k < args->n_operands; k++) {
        reaction *r = supcrtne_reaction_list_add(&work->reactions);
        if (!r)
            return fail(why, "out of memory");
        if (!supcrtne_equation_parse(args->operands[k], work->db, r, why))
            return false;
    }
    return true;
}

/* CSV and JSON show only a reaction's title, if it has one. */
static void show_completed(const reaction *r, size_t number)
{
    char *equation = supcrtne_reaction_equation(r);
    if (equation && *r->title && strcmp(equation, r->title) != 0)
        message("reaction %zu, \"%.200s\", is computed as %s", number, r->title, equation);
    free(equation);
}

static bool balance_reactions(const arguments *args, job *work, failure *why)
{
    reaction named = {0};
    bool done = true;
    for (size_t k = 0; done && argument_at(args, "basis", k); k++)
        done = supcrtne_equation_parse_names(argument_at(args, "basis", k), work->db, &named, why) ||
               fail_at(why, "--basis", 0, "%s", why->cause);
    const species **basis = allocate(named.n_terms + 1, sizeof(const species *));
    for (size_t k = 0; k < named.n_terms; k++)
        basis[k] = named.terms[k].species;
    for (size_t k = 0; done && k < work->reactions.n; k++) {
        char reason[1024];
        reaction *r = &work->reactions.items[k];
        done = supcrtne_balance_complete(r, work->db, basis, named.n_terms, reason, sizeof reason) ||
               fail(why, "reaction %zu, \"%.200s\": %s", k + 1, r->title, reason);
        if (done)
            show_completed(r, k + 1);
    }
    free(basis);
    supcrtne_reaction_clear(&named);
    return done;
}

int job_from_arguments(const arguments *args, job *work)
{
    failure why;
    *work = (job){.con_name = argument(args, "con")};
    if (args->n_operands == 0 && !argument(args, "rxn"))
        return message_usage("give a reaction, such as \"CALCITE + H+ = Ca+2 + HCO3-\", or --rxn FILE");
    int status = databases_energy(args, &work->energy);
    if (status == STATUS_DONE)
        status = job_conditions(args, &work->conditions);
    if (status != STATUS_DONE)
        return status;
    work->db = databases_open(args);
    if (!work->db)
        return STATUS_FAILED;
    job_standard_conditions(args, supcrtne_database_family(work->db), &work->conditions);
    bool balance = argument(args, "balance") || argument(args, "basis");
    if (!read_reactions(args, work, &why) || (balance && !balance_reactions(args, work, &why)))
        return message_failure(&why);
    return STATUS_DONE;
}

void job_free(job *work)
{
    supcrtne_reaction_list_free(&work->reactions);
    supcrtne_conditions_clear(&work->conditions);
    supcrtne_database_free(work->db);
    *work = (job){0};
}

bool job_is_wet(const job *work)
{
    for (size_t k = 0; k < work->reactions.n; k++)
        if (supcrtne_reaction_needs(&work->reactions.items[k]) & NEEDS_WATER)
            return true;
    return work->wet ||
           (supcrtne_conditions_need_water(&work->conditions) && work->conditions.layout != LAYOUT_EQ36);
}

char *job_reaction_name(const job *work, size_t index, bool in_full)
{
    const reaction *r = &work->reactions.items[index];
    char *equation = supcrtne_reaction_equation(r);
    const char *shown = equation ? equation : "";
    bool both = in_full && *r->title && strcmp(r->title, shown) != 0;
    char *name = both ? format_text("%s: %s", r->title, shown) : copy_text(*r->title ? r->title : shown);
    free(equation);
    return name;
}

static void warn_of_record(const species *s)
{
    if (s->suspect)
        message("%s:%ld: warning: the record of %s is suspect: %s", s->file, s->line, s->name, s->suspect);
    if (s->unknown && (!s->suspect || (s->unknown & (UNKNOWN_G | UNKNOWN_HKF_VOLUME))))
        message("%s:%ld: warning: the record of %s is incomplete: it has %s%s", s->file, s->line, s->name,
                note_lack(s),
                s->unknown & UNKNOWN_G ? ", so log K, G and H of its reactions mean nothing" : "");
}

void job_warn(const job *work)
{
    const species **warned = NULL;
    size_t n_warned = 0, capacity = 0;
    for (size_t k = 0; k < work->reactions.n; k++) {
        const reaction *r = &work->reactions.items[k];
        char lack[1024];
        if (supcrtne_balance_check(r, lack, sizeof lack) >= BALANCE_UNBALANCED)
            message("warning: reaction %zu, \"%.200s\": %s", k + 1, r->title, lack);
        for (size_t term = 0; term < r->n_terms; term++) {
            const species *s = r->terms[term].species;
            bool fresh = s->suspect || s->unknown;
            for (size_t w = 0; fresh && w < n_warned; w++)
                fresh = warned[w] != s;
            if (!fresh)
                continue;
            warned = grow(warned, &capacity, n_warned + 1, sizeof(const species *));
            warned[n_warned++] = s;
            warn_of_record(s);
        }
    }
    free(warned);
}
