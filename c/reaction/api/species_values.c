/* The section "Species" of supcrtne.h: a record's texts and numbers, by key. */
#include "reaction/api/call.h"
#include "reaction/api/handles.h"
#include "reaction/files/record_layout.h"
#include "text/ascii.h"

#include <math.h>
#include <string.h>

static const char *model_name(const species *s)
{
    if (s->kind == SPECIES_WATER)
        return "water";
    if (s->kind == SPECIES_AQUEOUS)
        return "hkf";
    return s->family == FAMILY_SUPCRTBL ? "holland-powell" : "maier-kelley";
}

const char *supcrtne_species_text(const supcrtne_db *db, int id, const char *key)
{
    const species *s = supcrtne_species_of(db, id);
    if (!s || !key)
        return NULL;
    const char *const texts[][2] = {
        {"name", s->name},           {"kind", supcrtne_species_kind_name(s->kind)},
        {"model", model_name(s)},    {"formula", s->plain},
        {"structure", s->formula},   {"abbreviation", s->abbreviation},
        {"reference", s->reference}, {"date", s->date},
        {"file", s->file},           {"suspect", s->suspect ? s->suspect : ""}};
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
