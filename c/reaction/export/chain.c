/* The reactions of auxiliary species, for a program that counts each one that the input does not name in the
 * totals of the species of its reaction, as EQ3NR does.
 *
 * Written from the basis species and O2, a polysulfide would take up measured sulfate at a low fugacity of
 * O2. Written from sulfide and sulfate it cannot, and it goes when the input suppresses sulfide. */
#include "reaction/export/steps.h"

#include <math.h>

/* EQPT reads ten characters of a coefficient. */
static const double decimals = 1e6;

static double coefficient_of(const export_entry *e, const export_entry *product)
{
    for (const export_term *term = e->terms; term < e->terms + e->n_terms; term++)
        if (term->entry == product)
            return term->coefficient;
    return 0;
}

static bool add_term(export_entry *e, const export_entry *product, double coefficient)
{
    double rounded = round(coefficient * decimals) / decimals;
    if (fabs(rounded - coefficient) > 1e-11 || e->n_terms == EXPORT_MAX_TERMS)
        return false;
    if (rounded != 0)
        e->terms[e->n_terms++] = (export_term){product, rounded};
    return true;
}

/* A master species, with its reaction in basis species. */
typedef struct {
    export_entry *entry;
    export_entry unchained;
} chain_link;

/* Puts so much of the link into the reaction that the species dropped cancels. False, and no change, if that
 * takes a negative amount or endless decimals. */
static bool write_from(export_entry *e, const chain_link *link, const export_entry *dropped)
{
    const export_entry *parent = &link->unchained;
    double in_parent = coefficient_of(parent, dropped);
    double amount = in_parent == 0 ? 0 : coefficient_of(e, dropped) / in_parent;
    export_entry chained = *e;
    chained.n_terms = 0;
    bool exact = amount > 0 && add_term(&chained, link->entry, amount);
    for (const export_term *term = e->terms; term < e->terms + e->n_terms; term++)
        exact = exact && add_term(&chained, term->entry,
                                  term->coefficient - amount * coefficient_of(parent, term->entry));
    for (const export_term *term = parent->terms; term < parent->terms + parent->n_terms; term++)
        if (coefficient_of(e, term->entry) == 0)
            exact = exact && add_term(&chained, term->entry, -amount * term->coefficient);
    if (exact)
        *e = chained;
    return exact;
}

static bool is_measured(const export_entry *e)
{
    return e->kind == MASTER_COMMON || e->kind == MASTER_ORDINARY ||
           supcrtne_export_is_solute(e->species, "N2") || supcrtne_export_is_solute(e->species, "NO2-") ||
           supcrtne_export_is_solute(e->species, "IO3-");
}

/* The first choice is the measured state nearest in valence, on the same side of the basis species, with no
 * O2. Where that takes thirds, a rare state further out serves, as IO4- does for IO-. The last choice is the
 * measured state with O2. */
static void chain(const export_plan *plan, export_entry *e, const chain_link *links, size_t n)
{
    const export_entry *basis = plan->basis[e->element];
    const chain_link *nearest = NULL;
    for (const chain_link *link = links; link < links + n; link++)
        if (link->entry->element == e->element && is_measured(link->entry) &&
            coefficient_of(&link->unchained, plan->oxygen) * coefficient_of(e, plan->oxygen) > 0 &&
            (!nearest ||
             fabs(link->entry->valence - e->valence) < fabs(nearest->entry->valence - e->valence)))
            nearest = link;
    if (!nearest || write_from(e, nearest, plan->oxygen))
        return;
    for (const chain_link *link = links; link < links + n; link++)
        if (link->entry->element == e->element && !is_measured(link->entry) &&
            fabs(link->entry->valence - basis->valence) > fabs(e->valence - basis->valence) &&
            write_from(e, link, plan->oxygen))
            return;
    write_from(e, nearest, basis);
}

int supcrtne_export_chain_depth(const export_entry *e)
{
    int depth = 0;
    for (const export_term *term = e->terms; term < e->terms + e->n_terms; term++) {
        int below = term->entry->role == ROLE_AUXILIARY ? 1 + supcrtne_export_chain_depth(term->entry) : 0;
        depth = below > depth ? below : depth;
    }
    return depth;
}

void supcrtne_export_chain(export_plan *plan)
{
    chain_link *links = supcrtne_pool_array(plan->pool, plan->n_masters, sizeof *links);
    if (!links)
        return;
    size_t n = 0;
    for (size_t i = 0; i < plan->n_masters; i++)
        if (!plan->masters[i]->left_out && plan->masters[i]->role == ROLE_AUXILIARY)
            links[n++] = (chain_link){plan->masters[i], *plan->masters[i]};
    const chain_link *acetic_acid = NULL, *methane = NULL;
    for (const chain_link *link = links; link < links + n; link++)
        if (supcrtne_export_is_solute(link->entry->species, "CH4"))
            methane = link;
        else if (!acetic_acid && supcrtne_export_is_solute(link->entry->species, "C2H4O2"))
            acetic_acid = link;
        else if (!is_measured(link->entry))
            chain(plan, link->entry, links, n);
    /* Inputs for LLNL's files turn off all reduced carbon by suppressing acetic acid. */
    if (methane && acetic_acid)
        write_from(methane->entry, acetic_acid, plan->basis[ELEMENT_C]);
}
