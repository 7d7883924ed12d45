/* The section "Species" of supcrtne.h: a record's texts and numbers, by key. */
#include "reaction/api/call.h"
#include "reaction/api/handles.h"
#include "reaction/files/record_layout.h"
#include "reaction/species/electron.h"
#include "text/ascii.h"

#include <math.h>
#include <string.h>

static const char *model_name(const species *s)
{
    if (s->kind == SPECIES_WATER)
        return "water";
    if (species_is_electron(s))
        return "electron";
    if (s->model != MODEL_OF_FAMILY)
        return s->model == MODEL_CGL ? "cgl" : s->model == MODEL_BERMAN ? "berman" : "akinfiev-diamond";
    if (s->kind == SPECIES_AQUEOUS)
        return s->row.dew_only ? "dew" : "hkf";
    return s->family == FAMILY_SUPCRTBL ? "holland-powell" : "maier-kelley";
}

static const char *kind_name(const species *s)
{
    return species_is_electron(s) ? "electron"
           : s->row.liquid        ? "liquid"
                                  : supcrtne_species_kind_name(s->kind);
}

const char *supcrtne_species_text(const supcrtne_db *db, int id, const char *key)
{
    const species *s = supcrtne_species_of(db, id);
    if (!s || !key)
        return NULL;
    const char *const texts[][2] = {{"name", s->name},
                                    {"kind", kind_name(s)},
                                    {"citation", s->row.name ? s->row.citation : ""},
                                    {"lack", s->lack ? s->lack : ""},
                                    {"state", s->row.name ? s->row.state : ""},
                                    {"model", model_name(s)},
                                    {"formula", s->plain},
                                    {"structure", s->formula},
                                    {"abbreviation", s->abbreviation},
                                    {"reference", s->reference},
                                    {"date", s->date},
                                    {"file", s->file},
                                    {"suspect", s->suspect ? s->suspect : ""}};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        if (strcmp(key, texts[i][0]) == 0)
            return texts[i][1];
    return NULL;
}

/* index counts the record's numbers. */
static double field_value(species s, const record_field *field, int index)
{
    const double *value = supcrtne_record_value(&s, field);
    if (value == &s.G)
        return s.unknown & UNKNOWN_G ? NAN : s.G;
    bool unknown = (s.unknown & UNKNOWN_FILLER) || (s.lost >> index & 1) ||
                   supcrtne_record_is_unknown(&s, field) || (value == &s.H && (s.unknown & UNKNOWN_H)) ||
                   (value == &s.S && (s.unknown & UNKNOWN_S)) || (value == &s.V && s.kind == SPECIES_GAS) ||
                   (value == &s.T_max && s.T_max == RECORD_UNKNOWN);
    return unknown ? NAN : *value;
}

/* The key is the label of a field, with _2 for the second field of that label, and so on. */
static double record_number(const species *s, const char *key)
{
    size_t length = strlen(key);
    int occurrence = 1;
    if (length > 2 && key[length - 2] == '_' && ascii_is_digit(key[length - 1])) {
        occurrence = key[length - 1] - '0';
        length -= 2;
    }
    record_layout layout;
    supcrtne_record_layout_of(s->family, supcrtne_record_section(s), &layout);
    int index = 0;
    for (const record_line *line = layout.line; line < layout.line + layout.n; line++)
        for (const record_field *field = line->field; field < line->field + line->n; field++, index++)
            if (strncmp(field->label, key, length) == 0 && !field->label[length] && --occurrence == 0)
                return field_value(*s, field, index);
    return NAN;
}

typedef struct named_number {
    const char *key;
    double value;
} named_number;

#define LOOK_UP(numbers, key) look_up(numbers, sizeof(numbers) / sizeof *(numbers), key)

static double look_up(const named_number *numbers, size_t n, const char *key)
{
    for (size_t i = 0; i < n; i++)
        if (strcmp(numbers[i].key, key) == 0)
            return numbers[i].value;
    return NAN;
}

static double berman_number(const species_berman *b, const char *key)
{
    if (strlen(key) == 2 && ascii_is_digit(key[1])) {
        int k = key[1] - '0';
        if (key[0] == 'k' && k <= 6)
            return b->k[k];
        if (key[0] == 'v' && k >= 1 && k <= 4)
            return b->v[k - 1];
        if (key[0] == 'd' && k <= 5 && b->T_D > 0)
            return b->d[k];
    }
    const named_number lambda[] = {
        {"Tlambda", b->T_lambda}, {"Tref", b->T_0}, {"dT/dP", b->slope}, {"l1", b->l1}, {"l2", b->l2},
        {"Htr", b->H_t}};
    const named_number disorder[] = {{"Td", b->T_d}, {"TD", b->T_D}};
    double value = b->T_lambda > 0 ? LOOK_UP(lambda, key) : NAN;
    return isnan(value) && b->T_D > 0 ? LOOK_UP(disorder, key) : value;
}

static double cgl_number(const species *s, const char *key)
{
    const species_heat_capacity *cp = s->heat_capacity;
    const named_number numbers[] = {{"a", cp->a}, {"b", cp->b}, {"c", cp->c},          {"d", cp->d},
                                    {"e", cp->e}, {"f", cp->f}, {"lambda", cp->lambda}};
    static const char *const transitions[SPECIES_MAX_TRANSITIONS] = {"Ttr", "Ttr_2", "Ttr_3"};
    for (int k = 0; k < SPECIES_MAX_TRANSITIONS; k++)
        if (k < s->n_transitions && strcmp(key, transitions[k]) == 0)
            return s->transition[k].T;
    return s->unknown & UNKNOWN_CP ? NAN : LOOK_UP(numbers, key);
}

/* Of the models that SUPCRT's files have no layout for. */
static double model_number(const species *s, const char *key)
{
    if (strcmp(key, "T_max") == 0)
        return s->T_max == NO_T_LIMIT ? NAN : s->T_max;
    if (s->model == MODEL_AKINFIEV_DIAMOND) {
        const named_number numbers[] = {
            {"a", s->hydration.a}, {"b", s->hydration.b}, {"xi", s->hydration.xi}};
        return LOOK_UP(numbers, key);
    }
    bool no_V = s->kind == SPECIES_GAS || (s->unknown & (UNKNOWN_V | UNKNOWN_V_AS_ZERO));
    const named_number numbers[] = {{"G", s->unknown & UNKNOWN_G ? NAN : s->G},
                                    {"H", s->unknown & UNKNOWN_H ? NAN : s->H},
                                    {"S", s->unknown & UNKNOWN_S ? NAN : s->S},
                                    {"V", no_V ? NAN : s->V}};
    double value = LOOK_UP(numbers, key);
    if (!isnan(value))
        return value;
    return s->model == MODEL_CGL ? cgl_number(s, key) : s->berman ? berman_number(s->berman, key) : NAN;
}

static double number_by_key(const species *s, const char *key)
{
    const composition *made_of = &s->composition;
    if (strncmp(key, "n_", 2) == 0) {
        int element = supcrtne_element_find(key + 2, strlen(key + 2));
        return element && made_of->n > 0 ? supcrtne_composition_count(made_of, element) : NAN;
    }
    if (strcmp(key, "charge") == 0)
        return made_of->charge;
    if (strcmp(key, "molar_mass") == 0)
        return made_of->n > 0 ? supcrtne_composition_mass(made_of) : NAN;
    if (strcmp(key, "transitions") == 0)
        return s->n_transitions;
    if (s->kind == SPECIES_WATER)
        return NAN;
    if (strcmp(key, "line") == 0)
        return (double)s->line;
    if (s->model != MODEL_OF_FAMILY)
        return model_number(s, key);
    return record_number(s, strcmp(key, "T_max") == 0 ? "Tmax" : key);
}

double supcrtne_species_number(const supcrtne_db *db, int id, const char *key)
{
    const species *s = supcrtne_species_of(db, id);
    if (!s || !key)
        return NAN;
    api_call call;
    supcrtne_call_begin(&call);
    double value = number_by_key(s, key);
    supcrtne_call_end(&call, true, SUPCRTNE_OK, NULL);
    return value;
}
