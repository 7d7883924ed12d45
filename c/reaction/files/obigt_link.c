/* Joining the records of CSV databases to the rows that they depend on. */
#include "reaction/files/obigt_link.h"

#include "reaction/files/obigt_keyed.h"
#include "reaction/files/obigt_record.h"
#include "reaction/species/name.h"
#include "reaction/thermo/minerals.h"
#include "text/memory.h"
#include "text/sink.h"

#include <stdlib.h>
#include <string.h>

#define UNKNOWN_ALL (UNKNOWN_G | UNKNOWN_H | UNKNOWN_S | UNKNOWN_CP | UNKNOWN_V)

/* J/mol. OBIGT's polymorphs meet within 1.5. */
#define NOTABLE_STEP 20.0

static void set_lack(database *db, species *s, unsigned unknown, const char *lack)
{
    s->unknown = unknown;
    s->lack = lack ? supcrtne_database_keep(db, lack, strlen(lack)) : NULL;
}

/* The record, to be changed, without the doubts that it had from the rows that it was linked to. */
static species *relink(database *db, const species *in_use)
{
    species *s = supcrtne_database_amend(db, in_use);
    if (s && s->row.linked)
        s->suspect = s->row.suspect;
    if (s) {
        s->row.suspect = s->suspect;
        s->row.linked = true;
    }
    return s;
}

/* ---- Polymorphs ---- */

/* Those that follow the cr row one by one, as long as their limits rise. The rows of ice are not a sequence.
 */
static int find_polymorphs(const database *db, const species *first,
                           const species *above[SPECIES_MAX_TRANSITIONS + 1])
{
    int n = 0;
    for (const species *below = first; n <= SPECIES_MAX_TRANSITIONS; below = above[n++]) {
        char name[NAME_STEM_SIZE];
        supcrtne_print(name, sizeof name, OBIGT_POLYMORPH_NAME, first->row.name, n + 2);
        above[n] = supcrtne_database_find(db, name);
        if (!above[n] || above[n]->model != MODEL_CGL || !(above[n]->row.T_max > below->row.T_max) ||
            !supcrtne_composition_same_elements(&above[n]->composition, &first->composition))
            break;
    }
    return n;
}

/* The G of a later row is then only a difference from the first. */
static const species *without_energies(database *db, const species *later, unsigned unknown)
{
    species *s = (later->unknown & unknown) == unknown ? NULL : supcrtne_database_amend(db, later);
    if (!s)
        return later;
    set_lack(db, s, s->unknown | unknown, "no G or H, since its row for the state cr has none");
    s->G = s->H = 0;
    return s;
}

/* Helgeson et al. (1978) give these two a volume of their own, and SUPCRT92 this line. */
static void recognise_silica(species *s)
{
    const species_heat_capacity *low = &s->heat_capacity[0], *high = &s->above[0]->heat_capacity[0];
    bool quartz = strcmp(s->row.name, "quartz") == 0;
    if ((!quartz && strcmp(s->row.name, "coesite") != 0) || s->n_transitions != 1 || s->row.T_max != 848 ||
        low->e != 0 || low->f != 0 || high->e != 0 || high->f != 0)
        return;
    s->special = quartz ? SPECIAL_QUARTZ : SPECIAL_COESITE;
    s->heat_capacity[1] = *high;
    s->transition[0] =
        (species_transition){.T = 848, .H = quartz ? 290 * JOULES_PER_CALORIE : 0, .slope = 38.5};
}

/* Clapeyron's slope, from the two rows at the transition. */
static void join(database *db, species *s, int k)
{
    const species *below = k > 0 ? s->above[k - 1] : s, *above = s->above[k];
    double T = below->row.T_max;
    thermo_values low = supcrtne_cgl_at(below, T), high = supcrtne_cgl_at(above, T);
    unsigned unknown = below->row.unknown | above->unknown;
    bool sloped = !(unknown & (UNKNOWN_S | UNKNOWN_CP | UNKNOWN_V_AS_ZERO)) && high.V != low.V;
    s->transition[k] =
        (species_transition){.T = T, .slope = sloped ? 10 * (high.S - low.S) / (high.V - low.V) : 0};
    if (!(unknown & (UNKNOWN_G | UNKNOWN_S | UNKNOWN_CP)) && fabs(high.G - low.G) > NOTABLE_STEP)
        supcrtne_database_report(db, s, s->line, "transition", FINDING_SUSPECT,
                                 "its G steps by %.0f J/mol at %g K, where %s takes over", high.G - low.G, T,
                                 above->name);
    if (above->unknown && !s->unknown) {
        char lack[NAME_STEM_SIZE];
        supcrtne_print(lack, sizeof lack, "above %g K %s", T, above->lack);
        set_lack(db, s, UNKNOWN_ASSUMED, lack);
    }
}

static void link_polymorphs(database *db, const species *first)
{
    const species *above[SPECIES_MAX_TRANSITIONS + 1];
    int found = find_polymorphs(db, first, above),
        n = found > SPECIES_MAX_TRANSITIONS ? SPECIES_MAX_TRANSITIONS : found;
    const species *last = n > 0 ? above[n - 1] : first;
    bool stranded = above[n] && (found > n || last->row.T_max == NO_T_LIMIT);
    bool same = n == first->n_transitions && !stranded;
    for (int k = 0; k < n; k++) {
        if (first->row.unknown & UNKNOWN_G)
            above[k] = without_energies(db, above[k], UNKNOWN_G | UNKNOWN_H);
        same &= above[k] == first->above[k];
    }
    species *s = same ? NULL : relink(db, first);
    if (!s)
        return;
    set_lack(db, s, s->row.unknown, s->row.lack);
    s->n_transitions = n;
    s->special = SPECIAL_NONE;
    s->T_max = last->row.T_max;
    for (int k = 0; k < n; k++)
        s->above[k] = above[k];
    if (n > 0)
        recognise_silica(s);
    for (int k = 0; k < n && s->special == SPECIAL_NONE; k++) {
        join(db, s, k);
        if (above[k]->suspect && !s->suspect)
            s->suspect = above[k]->suspect;
    }
    if (stranded)
        supcrtne_database_report(
            db, s, s->line, "transition", FINDING_SUSPECT, "it never changes to %s, since %s", above[n]->name,
            found > n ? "a mineral has four polymorphs at most" : "the row before that has no z.T");
}

/* ---- Berman's numbers ---- */

/* His G is H - TS. The entropy of the elements puts it on the convention of all other species. */
static void link_berman(database *db, const species *mineral)
{
    const species_berman *b = supcrtne_obigt_berman(db, mineral->row.name);
    bool settled = b ? b == mineral->berman : mineral->unknown != 0;
    species *s = settled ? NULL : supcrtne_database_amend(db, mineral);
    if (!s)
        return;
    s->berman = b;
    if (!b) {
        set_lack(db, s, UNKNOWN_ALL,
                 "no numbers: they are in Berman's tables, so give the whole folder, or those too");
        supcrtne_database_report(db, s, s->line, "missing", FINDING_NOTE, "it has %s", s->lack);
        return;
    }
    double elements = supcrtne_composition_entropy(&s->composition);
    s->H = b->H;
    s->S = b->S;
    s->V = 10 * b->V;
    s->G = isnan(elements) ? 0 : b->H - REFERENCE_T * (b->S - elements);
    set_lack(db, s, isnan(elements) ? UNKNOWN_G : 0,
             isnan(elements) ? "no G, since the entropy of its elements is not known" : NULL);
}

/* ---- The gases of Akinfiev and Diamond's solutes ---- */

typedef struct gas_word {
    const char *word;
    int rank; /* 0 for a name, which goes before a formula or an abbreviation */
    const species *gas;
} gas_word;

typedef struct gas_index {
    gas_word *words;
    size_t n;
} gas_index;

static int by_word(const void *a, const void *b)
{
    const gas_word *left = a, *right = b;
    int order = strcmp(left->word, right->word);
    return order                       ? order
           : left->rank != right->rank ? left->rank - right->rank
                                       : left->gas->id - right->gas->id;
}

static bool index_gases(database *db, gas_index *index)
{
    index->words = supcrtne_allocate(3 * supcrtne_database_size(db), sizeof *index->words);
    for (size_t i = 0; index->words && i < supcrtne_database_size(db); i++) {
        const species *s = supcrtne_database_species(db, i);
        if (s->kind != SPECIES_GAS || s->special == SPECIAL_STEAM)
            continue;
        const char *name = supcrtne_database_keep(db, s->name, supcrtne_name_split(s->name).stated);
        index->words[index->n++] = (gas_word){name, 0, s};
        index->words[index->n++] = (gas_word){s->formula, 1, s};
        if (strcmp(s->abbreviation, s->formula) != 0)
            index->words[index->n++] = (gas_word){s->abbreviation, 1, s};
    }
    if (index->words)
        qsort(index->words, index->n, sizeof *index->words, by_word);
    return index->words != NULL;
}

/* NULL unless just one gas fits best, and is made of the same. */
static const species *find_gas(const gas_index *index, const species *solute)
{
    char name[NAME_STEM_SIZE];
    supcrtne_print(name, sizeof name, "%.*s", (int)supcrtne_name_split(solute->name).stated, solute->name);
    size_t low = 0, high = index->n;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (strcmp(index->words[middle].word, name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    const gas_word *best = index->words + low;
    if (low == index->n || strcmp(best->word, name) != 0)
        return NULL;
    bool tied = low + 1 < index->n && best[1].rank == best->rank && strcmp(best[1].word, name) == 0;
    return !tied && supcrtne_composition_same_elements(&best->gas->composition, &solute->composition)
               ? best->gas
               : NULL;
}

static void link_gas(database *db, const gas_index *index, const species *solute)
{
    const species *gas = find_gas(index, solute);
    bool settled = gas ? gas == solute->hydration.gas : !solute->hydration.gas && solute->unknown;
    species *s = settled ? NULL : relink(db, solute);
    if (!s)
        return;
    s->hydration.gas = gas;
    if (!gas) {
        set_lack(db, s, UNKNOWN_ALL,
                 "no gas: the model AD needs one gas of its name and formula in the database");
        supcrtne_database_report(db, s, s->line, "missing", FINDING_NOTE, "it has %s", s->lack);
        return;
    }
    s->T_max = gas->T_max;

    /* Its H comes from its G and S. */
    unsigned unknown = gas->unknown & (UNKNOWN_G | UNKNOWN_S | UNKNOWN_CP | UNKNOWN_ASSUMED);
    if ((unknown & (UNKNOWN_G | UNKNOWN_S)) || isnan(supcrtne_composition_entropy(&s->composition)))
        unknown |= UNKNOWN_H;
    char lack[2 * NAME_STEM_SIZE];
    supcrtne_print(lack, sizeof lack, "%s, as its gas %s", gas->lack ? gas->lack : "missing values",
                   gas->name);
    set_lack(db, s, unknown, unknown == UNKNOWN_H ? "no H" : unknown ? lack : NULL);
    if (gas->suspect)
        supcrtne_database_report(db, s, s->line, "gas", FINDING_SUSPECT, "its gas %s is suspect: %s",
                                 gas->name, gas->suspect);
}

bool supcrtne_obigt_link(database *db)
{
    gas_index gases = {0};
    for (size_t i = 0; i < supcrtne_database_size(db); i++) {
        const species *s = supcrtne_database_species(db, i);
        if (s->model == MODEL_CGL && s->row.polymorph == 1) {
            link_polymorphs(db, s);
        } else if (s->model == MODEL_BERMAN) {
            link_berman(db, s);
        } else if (s->model == MODEL_AKINFIEV_DIAMOND) {
            if (!gases.words && !index_gases(db, &gases))
                return false;
            link_gas(db, &gases, s);
        }
    }
    free(gases.words);
    return true;
}
