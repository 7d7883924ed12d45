/* A record has four witnesses to its composition: the elemental formula, the structural formula, the name,
 * and its G, H and S. Each text gives one reading at most, and the reading with the most weight is used. G, H
 * and S only choose among the readings: they never make one up, since H is wrong more often than a formula
 * is. */
#include "reaction/files/repair_formula.h"

#include "reaction/files/energy_gap.h"
#include "reaction/species/formula.h"
#include "reaction/species/name.h"
#include "text/sink.h"

#include <string.h>

enum {
    ELEMENTAL,
    STRUCTURAL,
    NAME,
    N_TEXTS
};

/* Weights. A name counts for most, since it is what the user asks for. */
enum {
    WEAK = 1, /* a text that is damaged, may be cut short, or may be no formula */
    WHOLE = 2,
    NAMED = 3,
    ENERGIES = 2
};

/* Where the original converters cut a formula. */
enum {
    STRUCTURAL_WIDTH = 30,
    ELEMENTAL_WIDTH = 40
};

typedef struct {
    composition made_of;
    int weight; /* 0 if the text says nothing */
} reading;

static bool agree(const composition *a, const composition *b)
{
    return a->n > 0 && supcrtne_composition_same_elements(a, b);
}

static int common_elements(const composition *a, const composition *b)
{
    int n = 0;
    for (int i = 0; i < a->n; i++)
        n += supcrtne_composition_count(b, a->element[i]) > 0;
    return n;
}

static bool copy_start(const char *text, size_t length, char copy[FORMULA_SIZE])
{
    return supcrtne_print(copy, FORMULA_SIZE, "%.*s", (int)length, text) < FORMULA_SIZE;
}

/* The charge may be in dispute too, so the gap is the lesser for the field's and the elemental formula's. */
static double gap_of(const species *s, composition made_of)
{
    made_of.charge = s->hkf.z;
    double gap = energy_gap(s, &made_of);
    made_of.charge = s->composition.charge;
    double other = energy_gap(s, &made_of);
    return other < gap ? other : gap;
}

/* ---- Reading each text ---- */

/* H(2N)O(N) and *NH2O stand for any amount of water, and hold no nitrogen. */
static const char *any_water(const char *text)
{
    const char *found = strstr(text, "H(2N)O(N)");
    return found ? found : strstr(text, "*NH2O");
}

static reading read_elemental(const species *s)
{
    reading found = {s->composition, WHOLE};
    if (found.made_of.n > 0)
        return found;
    const char *text = s->elemental, *water = any_water(text);
    char dry[FORMULA_SIZE];
    if (water && copy_start(text, (size_t)(water - text), dry))
        text = dry;
    bool plain = supcrtne_formula_read_plain(text, &found.made_of);
    if (!plain && !supcrtne_formula_read_loosely(text, &found.made_of))
        found.weight = 0;
    else if (!plain || water || strchr(text, '('))
        found.weight = WEAK;
    return found;
}

/* Without a charge that looks like a count, as in SO42- and FeCl(2). */
static bool read_without_charge(const char *text, double charge, composition *result)
{
    int size = (int)(charge < 0 ? -charge : charge);
    if (size == 0 || !strpbrk(text, "0123456789"))
        return false;
    char endings[2][16], body[FORMULA_SIZE];
    supcrtne_print(endings[0], sizeof endings[0], "%d%c", size, charge < 0 ? '-' : '+');
    supcrtne_print(endings[1], sizeof endings[1], "(%d)", size);
    size_t length = supcrtne_name_split(text).stated;
    for (int i = 0; i < 2; i++) {
        size_t n = strlen(endings[i]);
        if (length > n && strncmp(text + length - n, endings[i], n) == 0)
            return copy_start(text, length - n, body) && supcrtne_formula_read_plain(body, result);
    }
    return false;
}

static bool read_zero_as_oxygen(const char *text, const char *zero, composition *result)
{
    char copy[FORMULA_SIZE];
    if (!copy_start(text, strlen(text), copy))
        return false;
    copy[zero - text] = 'O';
    return supcrtne_formula_read_plain(copy, result);
}

/* A structural formula or a name is free text. If some usual way to write or mistype it gives what another
 * text says, it is no witness against that. */
static reading read_free_text(const char *text, int weight, const species *s, const composition *expected)
{
    composition literal, other;
    supcrtne_formula_read_plain(text, &literal);
    if (agree(&literal, expected))
        return (reading){literal, weight};
    if (read_without_charge(text, s->hkf.z, &other) && agree(&other, expected))
        return (reading){other, weight};
    for (const char *zero = strchr(text, '0'); zero; zero = strchr(zero + 1, '0'))
        if (read_zero_as_oxygen(text, zero, &other) && agree(&other, expected))
            return (reading){other, weight};
    return (reading){literal, literal.n > 0 && !any_water(text) ? weight : 0};
}

/* VC and HO2O3 read as formulas, but are vinyl chloride and holmium oxide. So a name is weak unless it has an
 * element of a formula or, if it is in capitals, the very same elements. */
static int weight_of_name(const char *name, const reading texts[N_TEXTS])
{
    const composition *named = &texts[NAME].made_of;
    bool capitals = strcspn(name, "abcdefghijklmnopqrstuvwxyz") >= supcrtne_name_split(name).stated;
    for (int i = ELEMENTAL; i <= STRUCTURAL; i++) {
        int common = texts[i].weight ? common_elements(named, &texts[i].made_of) : 0;
        if (common > 0 && (!capitals || (common == named->n && common == texts[i].made_of.n)))
            return NAMED;
    }
    return WEAK;
}

/* C10H13N507P has a zero for the letter O, and the elemental formula was made from it. This is tried only
 * within a count of hundreds, where the gap is too large for a wrong H to close by chance. */
static void split_huge_count(const species *s, reading texts[N_TEXTS])
{
    const char *text = s->formula;
    composition literal = texts[STRUCTURAL].made_of, split;
    if (literal.n == 0 || !strchr(text, '0') || gap_of(s, literal) < SUSPECT_GAP)
        return;
    for (const char *zero = strchr(text, '0'); zero; zero = strchr(zero + 1, '0')) {
        const char *start = zero;
        while (start > text && strchr("0123456789.", start[-1]))
            start--;
        if (start == zero || strspn(start, "0123456789") < 3 || !read_zero_as_oxygen(text, zero, &split) ||
            !(gap_of(s, split) < NOTABLE_GAP))
            continue;
        for (int i = 0; i < N_TEXTS; i++)
            if (agree(&texts[i].made_of, &literal))
                texts[i].made_of = split;
        return;
    }
}

/* ---- Formulas that are cut short ---- */

static bool fills_field(const species *s, int which)
{
    if (which == STRUCTURAL)
        return strlen(s->formula) == STRUCTURAL_WIDTH;
    /* The charge comes last, so all the elements stand before it. */
    return strlen(s->elemental) == ELEMENTAL_WIDTH && !strpbrk(s->elemental, "+-");
}

/* Whether the text, up to its last element or two, which the cut may have spoilt, is a part of the whole. */
static bool is_start_of(const char *text, const composition *whole)
{
    char start[FORMULA_SIZE];
    composition part = {0};
    for (size_t length = strlen(text); part.n == 0 && length-- > 1;)
        if (text[length] >= 'A' && text[length] <= 'Z' && copy_start(text, length, start))
            supcrtne_formula_read_plain(start, &part);
    for (int i = 0; i < part.n; i++)
        if (part.count[i] > supcrtne_composition_count(whole, part.element[i]) + 1e-9)
            return false;
    return part.n > 0;
}

static double atoms(const composition *made_of)
{
    double sum = 0;
    for (int i = 0; i < made_of->n; i++)
        sum += made_of->count[i];
    return sum;
}

/* A formula that fills its field is weak. If another text goes on from there, it was cut, and says nothing.
 * Returns whether it was. */
static bool discount_if_cut(const species *s, int which, reading texts[N_TEXTS])
{
    if (!fills_field(s, which))
        return false;
    reading *full = &texts[which];
    full->weight = full->weight ? WEAK : 0;
    for (const reading *other = texts; other < texts + N_TEXTS; other++)
        if (other->weight && atoms(&other->made_of) > atoms(&full->made_of) + 1e-9 &&
            is_start_of(which == ELEMENTAL ? s->elemental : s->formula, &other->made_of)) {
            full->weight = 0;
            return true;
        }
    return false;
}

/* ---- The verdict ---- */

typedef struct {
    const composition *best, *rival; /* NULL if there is none */
    bool certain;
} verdict;

/* G, H and S bear a reading out if they fit it, and clearly fit no other. */
static bool energies_bear_out(const species *s, const composition *made_of, const reading texts[N_TEXTS])
{
    for (const reading *other = texts; other < texts + N_TEXTS; other++)
        if (other->weight && !agree(&other->made_of, made_of) && gap_of(s, other->made_of) < SUSPECT_GAP)
            return false;
    return gap_of(s, *made_of) < NOTABLE_GAP;
}

/* As nearly all records are: no text says otherwise, or may be cut short, or may have a zero for an O. */
static bool is_beyond_doubt(const species *s, const reading texts[N_TEXTS])
{
    for (int i = STRUCTURAL; i < N_TEXTS; i++)
        if (texts[i].weight && !agree(&texts[i].made_of, &texts[ELEMENTAL].made_of))
            return false;
    return !fills_field(s, ELEMENTAL) &&
           (!strchr(s->formula, '0') || gap_of(s, texts[STRUCTURAL].made_of) < SUSPECT_GAP);
}

/* The best reading is certain if it leads by a whole formula, or leads at all with G, H and S on its side. A
 * tie goes to the earlier text. */
static verdict weigh(const species *s, const reading texts[N_TEXTS])
{
    int score[N_TEXTS] = {0}, best = 0, second = 0;
    bool borne_out[N_TEXTS] = {false};
    for (int i = 0; i < N_TEXTS; i++) {
        if (!texts[i].weight)
            continue;
        borne_out[i] = energies_bear_out(s, &texts[i].made_of, texts);
        score[i] = borne_out[i] ? ENERGIES : 0;
        for (int k = 0; k < N_TEXTS; k++)
            score[i] += agree(&texts[i].made_of, &texts[k].made_of) ? texts[k].weight : 0;
        best = score[i] > score[best] ? i : best;
    }
    verdict result = {.best = score[best] ? &texts[best].made_of : NULL};
    for (int i = 0; i < N_TEXTS; i++)
        if (score[i] > second && !agree(&texts[i].made_of, &texts[best].made_of)) {
            second = score[i];
            result.rival = &texts[i].made_of;
        }
    result.certain = score[best] - second >= (borne_out[best] ? 1 : WHOLE);
    return result;
}

static void report_doubt(database *db, species *s, verdict found)
{
    char best[FORMULA_SIZE], rival[FORMULA_SIZE];
    supcrtne_formula_write_plain(found.best, best);
    if (found.rival) {
        supcrtne_formula_write_plain(found.rival, rival);
        supcrtne_database_report(db, s, s->line + 1, "formula", FINDING_SUSPECT,
                                 "its formula is taken as %s, but the record also gives %s", best, rival);
    } else {
        supcrtne_database_report(db, s, s->line + 1, "formula", FINDING_SUSPECT,
                                 "its formula is taken as %s, but is %s", best,
                                 fills_field(s, ELEMENTAL) || fills_field(s, STRUCTURAL)
                                     ? "as long as its field, and may be cut short"
                                     : "damaged, and nothing confirms it");
    }
}

void supcrtne_repair_formula(database *db, species *s)
{
    bool well_formed = s->composition.n > 0 || supcrtne_formula_read_elemental(s->elemental, &s->composition);
    reading texts[N_TEXTS] = {read_elemental(s)};
    composition written = texts[ELEMENTAL].made_of;
    if (!well_formed)
        s->composition.charge = written.charge != 0 ? written.charge : s->hkf.z;
    texts[NAME] = read_free_text(s->name, NAMED, s, &written);
    texts[STRUCTURAL] = read_free_text(s->formula, WHOLE, s, &written);
    if (texts[NAME].made_of.n > 0 && !agree(&texts[STRUCTURAL].made_of, &written))
        texts[STRUCTURAL] = read_free_text(s->formula, WHOLE, s, &texts[NAME].made_of);
    if (well_formed && is_beyond_doubt(s, texts))
        return;
    if (texts[NAME].weight)
        texts[NAME].weight = weight_of_name(s->name, texts);
    split_huge_count(s, texts);
    bool cut = discount_if_cut(s, ELEMENTAL, texts);
    discount_if_cut(s, STRUCTURAL, texts);
    if (fills_field(s, ELEMENTAL))
        s->composition.charge = s->hkf.z;

    verdict found = weigh(s, texts);
    if (!found.best) {
        supcrtne_database_report(db, s, s->line + 1, "formula", FINDING_NOTE,
                                 "the formula \"%s\" is not readable, so no reaction with it can be balanced",
                                 s->elemental);
        return;
    }
    double charge = s->composition.charge;
    s->composition = *found.best;
    s->composition.charge = charge;
    char text[FORMULA_SIZE];
    if (!found.certain) {
        report_doubt(db, s, found);
    } else if (!well_formed || !agree(&written, found.best)) {
        supcrtne_formula_write_plain(found.best, text);
        supcrtne_database_report(db, s, s->line + 1, "formula", FINDING_NOTE,
                                 "the formula \"%s\" is %s, and is read as %s", s->elemental,
                                 cut           ? "cut short"
                                 : well_formed ? "at odds with the rest of the record"
                                               : "damaged",
                                 text);
    } else if (found.rival && (found.rival != &texts[NAME].made_of || texts[NAME].weight > WEAK)) {
        supcrtne_formula_write_plain(found.rival, text);
        supcrtne_database_report(db, s, s->line + 1, "formula", FINDING_NOTE,
                                 "the record also gives %s, but bears out \"%s\"", text, s->elemental);
    }
}
