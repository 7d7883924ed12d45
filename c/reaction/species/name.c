/* Splitting a name into body, charge and state. */
#include "reaction/species/name.h"

#include "text/ascii.h"
#include "text/sink.h"

#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_STATE = 3
};

static unsigned state_kinds(const char *word, size_t length)
{
    static const struct {
        char word[LONGEST_STATE + 1];
        unsigned kinds;
    } states[] = {{"aq", KIND_BIT(SPECIES_AQUEOUS) | KIND_BIT(SPECIES_WATER)},
                  {"g", KIND_BIT(SPECIES_GAS)},
                  {"gas", KIND_BIT(SPECIES_GAS)},
                  {"s", KIND_BIT(SPECIES_MINERAL)},
                  {"cr", KIND_BIT(SPECIES_MINERAL)},
                  {"l", KIND_BIT(SPECIES_WATER)},
                  {"liq", KIND_BIT(SPECIES_WATER)}};
    for (size_t i = 0; i < sizeof states / sizeof *states && length < sizeof states->word; i++)
        if (ascii_compare_span(word, states[i].word, length) == 0 && !states[i].word[length])
            return states[i].kinds;
    return 0;
}

static void split_state(const char *name, name_parts *parts)
{
    size_t length = strlen(name);
    bool bracket = length > 0 && name[length - 1] == ')';
    size_t end = length - bracket, start = end;
    while (start > 0 && end - start <= LONGEST_STATE && ascii_is_letter((unsigned char)name[start - 1]))
        start--;
    parts->stated = length;
    if (start < 2 || (bracket ? name[start - 1] != '(' : name[start - 1] != ',' && name[start - 1] != '_'))
        return;
    parts->kinds = state_kinds(name + start, end - start);
    if (!parts->kinds)
        return;
    parts->stated = start - 1;
    while (parts->stated > 1 && name[parts->stated - 1] == ' ')
        parts->stated--;
}

name_parts supcrtne_name_split(const char *name)
{
    name_parts parts = {0};
    split_state(name, &parts);
    size_t end = parts.body = parts.stated;
    int size = 0;
    if (end > 2 && ascii_is_digit((unsigned char)name[end - 1]))
        size = name[--end] - '0';
    if (end < 2 || (name[end - 1] != '+' && name[end - 1] != '-'))
        return parts;
    char sign = name[--end];
    if (end + 1 == parts.stated)
        for (size = 1; end > 1 && name[end - 1] == sign; end--)
            size++;
    parts.body = end;
    parts.has_charge = true;
    parts.charge = sign == '+' ? size : -size;
    return parts;
}

void supcrtne_name_stem_of_parts(const char *name, const name_parts *parts, char stem[NAME_STEM_SIZE])
{
    size_t length = parts->body < NAME_MAX_BYTES ? parts->body : NAME_MAX_BYTES;
    for (size_t i = 0; i < length; i++)
        stem[i] =
            (char)(name[i] == ' ' || name[i] == '_' || name[i] == ',' ? '-'
                                                                      : ascii_lower((unsigned char)name[i]));
    stem[length] = '\0';
    int size = abs(parts->charge);
    if (size > 9)
        supcrtne_print(stem + length, NAME_STEM_SIZE - length, "%+d", parts->charge);
    else if (size > 0)
        memcpy(stem + length, (char[]){parts->charge < 0 ? '-' : '+', (char)('0' + size), '\0'}, 3);
}

void supcrtne_name_stem(const char *name, char stem[NAME_STEM_SIZE])
{
    name_parts parts = supcrtne_name_split(name);
    supcrtne_name_stem_of_parts(name, &parts, stem);
}
