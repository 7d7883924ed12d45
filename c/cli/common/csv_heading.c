/* The meaning of one heading. It is a name and a unit, "T (C)", or a description that holds them, "Reservoir
 * temperature (C)". */
#include "cli/common/csv_heading.h"
#include "text/ascii.h"
#include "text/text.h"

#include <string.h>

#define JOINTS " _-/,.:"

enum {
    MAX_HEADING_BYTES = 200,
    MAX_SYMBOL_BYTES = 3 /* a longer name is a word */
};

/* With one of these a heading is about something other than the state of the water. */
static const char other_quantities[] =
    "error|errors|err|sd|std|stdev|se|sigma|\u03C3|uncertainty|unc|\u00B1|precision|accuracy|tolerance|"
    "deviation|residual|range|delta|\u0394|\u2206|d|difference|diff|differential|change|drop|loss|rise|"
    "increase|decrease|step|offset|correction|excess|anomaly|gradient|rate|ratio|coefficient|log|ln|inverse|"
    "reciprocal|partial|co2|h2|o2|n2|ch4|h2s|vapour|vapor|vap|osmotic|capillary|effective|air|ambient|room|"
    "atmospheric|barometric|reference|ref|standard|critical|crit|rock|grain|bulk|matrix|mineral|solid|oil|"
    "melting|melt|ice|freezing|eutectic|na|wave";

/* After a name these say something about the column, and are no unit: P_source. */
static const char labels[] =
    "calc|calculated|model|fit|pred|est|obs|meas|exp|min|max|mean|avg|value|flag|source|"
    "method|type|class|regime|zone|quality|note|notes|comment|id|sensor|unit|units|total|tot";

/* P is also phosphorus, and t time. */
static const char other_units[] =
    "ppm|ppb|mg|ug|\u00B5g|\u03BCg|mol|mmol|umol|\u00B5mol|\u03BCmol|wt|%|s|sec|min|h|"
    "hr|hours|day|days|yr|years|ka|ma";

static const char foreign_units[] =
    "mmhg|inhg|hg|torr|mbar|dbar|hpa|kpag|mpag|atmg|ata|kgf|cm2|ksi|kpsi|psf|h2o|"
    "mh2o|mmh2o|rankine|degr|\u00B0r|lb|ppg|gauge|gage";

static bool in_word(char c)
{
    return ascii_is_letter_or_digit((unsigned char)c) || (unsigned char)c >= 0x80 || c == '%';
}

static bool has_word_of(const char *text, const char *list)
{
    while (*text) {
        size_t length = 0;
        while (in_word(text[length]))
            length++;
        for (const char *word = list; length && *word;) {
            size_t size = strcspn(word, "|");
            if (size == length && ascii_compare_span(text, word, length) == 0)
                return true;
            word += size + (word[size] == '|');
        }
        text += length ? length : 1;
    }
    return false;
}

bool csv_has_foreign_unit(const char *text)
{
    return has_word_of(text, foreign_units);
}

/* Without the mark of a comment before it, or of a footnote after it. */
static bool copy_plain(const char *heading, char plain[MAX_HEADING_BYTES + 1])
{
    heading += strspn(heading, "#%!/* ");
    size_t length = strlen(heading);
    while (length && strchr("*: ", heading[length - 1]))
        length--;
    if (length > MAX_HEADING_BYTES)
        return false;
    memcpy(plain, heading, length);
    plain[length] = '\0';
    supcrtne_text_make_plain(plain);
    return true;
}

/* Whether the text starts with the name. Spaces, hyphens and underscores are alike. */
static bool starts_with_name(const char *text, const char *name, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (!text[i] || (ascii_compare_span(text + i, name + i, 1) != 0 &&
                         !(strchr(" _-", text[i]) && strchr(" _-", name[i]))))
            return false;
    return true;
}

static unit unit_in_span(quantity kind, const char *text, size_t length)
{
    char name[MAX_HEADING_BYTES + 1];
    if (length > MAX_HEADING_BYTES)
        return UNIT_NONE;
    memcpy(name, text, length);
    name[length] = '\0';
    return unit_find(kind, name + (ascii_compare_span(name, "in ", strlen("in ")) == 0 ? strlen("in ") : 0));
}

unit csv_unit_in(quantity kind, const char *cell)
{
    cell += strspn(cell, JOINTS "#([{");
    size_t length = strlen(cell);
    unit found = unit_in_span(kind, cell, length);
    return found == UNIT_NONE && length && strchr(")]}", cell[length - 1])
               ? unit_in_span(kind, cell, length - 1)
               : found;
}

/* Blanks out the unit, which ends the text or stands in brackets within it. */
static unit take_unit(quantity kind, char *text)
{
    for (char *at = text; *at; at++) {
        size_t length = strlen(at);
        unit found = strchr(JOINTS "([{", *at) ? csv_unit_in(kind, at) : UNIT_NONE;
        if (found == UNIT_NONE && strchr("([", *at)) {
            length = strcspn(at, ")]");
            found = unit_in_span(kind, at + 1, length - 1);
        }
        if (found != UNIT_NONE) {
            memset(at, ' ', length + (at[length] != '\0'));
            return found;
        }
        /* The end of what is in brackets, as in (10^5 Pa), is not the unit. */
        if (strchr("([", *at))
            at += length - 1;
    }
    return UNIT_NONE;
}

/* Where the name is a word of the text, as in fluid_pressure or FluidPressure; or NULL. */
static char *find_name(char *text, const char *name, size_t length)
{
    bool is_word = length > MAX_SYMBOL_BYTES;
    for (char *at = text; *at; at++)
        if ((at == text || !in_word(at[-1]) ||
             (is_word && ascii_is_lower((unsigned char)at[-1]) && ascii_is_upper((unsigned char)*at))) &&
            starts_with_name(at, name, length) && !in_word(at[length]))
            return at;
    return NULL;
}

/* A number beside the name may scale it, as in 1000/T or P x 100. */
static bool has_number(const char *text)
{
    for (const char *at = text; *at; at++)
        if (ascii_is_digit((unsigned char)*at) &&
            (at == text || !ascii_is_letter((unsigned char)at[-1]) || at[-1] == 'x'))
            return true;
    return false;
}

static heading_match match_description(quantity kind, const char *heading, const char *name, size_t length)
{
    const heading_match none = {FIT_NONE, UNIT_NONE, false},
                        no_unit = {FIT_DESCRIBED_NO_UNIT, UNIT_NONE, false};
    char text[MAX_HEADING_BYTES + 1];
    memcpy(text, heading, strlen(heading) + 1);
    char *found = find_name(text, name, length);
    if (!found)
        return none;
    char *rest = found + length;
    unit given_in = take_unit(kind, rest);
    memset(found, ' ', length);
    if (has_word_of(text, other_quantities))
        return none;
    /* A "gauge pressure" may count from the atmosphere, or only have been read from a gauge. */
    if (given_in != UNIT_NONE && has_word_of(text, "gauge|gage|g") && !unit_is_gauge(given_in))
        return no_unit;
    if (given_in != UNIT_NONE)
        return has_number(text) ? no_unit : (heading_match){FIT_DESCRIBED, given_in, true};
    if (csv_has_foreign_unit(rest))
        return no_unit;
    bool is_word = length > MAX_SYMBOL_BYTES;
    if (has_word_of(rest, labels) || (!is_word && has_word_of(rest, other_units)))
        return none;
    return is_word || found == text || strpbrk(rest, "([") ? no_unit : none;
}

static heading_match match_name(const csv_request *request, const char *heading, const char *name,
                                size_t length)
{
    heading_match match = {FIT_NONE, UNIT_NONE, false};
    if (!starts_with_name(heading, name, length))
        return match;
    const char *rest = heading + length;
    if (!csv_needs_unit(request))
        return *rest ? match : (heading_match){FIT_NAMED, UNIT_NONE, true};
    /* Tf is a temperature of freezing or formation, and not one in Fahrenheit. */
    if (strcmp(rest, "f") != 0 || length > 1)
        match.given_in = csv_unit_in((quantity)request->kind, rest);
    match.readable = match.given_in != UNIT_NONE;
    const char *next = rest + strspn(rest, " ");
    if (match.readable)
        match.fit = unit_is_customary(match.given_in) ? FIT_NAMED_CUSTOMARY : FIT_NAMED;
    else if ((!*next || strchr("([/", *next) || (!in_word(*rest) && csv_has_foreign_unit(rest))) &&
             (length > 1 || !has_word_of(rest, other_units)))
        match.fit = FIT_NAMED_NO_UNIT;
    return match;
}

heading_match csv_heading_match(const csv_request *request, const char *heading)
{
    heading_match best = {FIT_NONE, UNIT_NONE, false};
    char plain[MAX_HEADING_BYTES + 1];
    if (ascii_is_digit((unsigned char)*heading) || !copy_plain(heading, plain))
        return best;
    for (const char *name = request->names; *name;) {
        size_t length = strcspn(name, "|");
        heading_match match = match_name(request, plain, name, length);
        if (!match.readable && request->described && csv_needs_unit(request)) {
            heading_match described = match_description((quantity)request->kind, plain, name, length);
            if (described.readable || match.fit == FIT_NONE)
                match = described;
        }
        if (match.fit > best.fit)
            best = match;
        name += length + (name[length] == '|');
    }
    return best;
}

bool csv_headings_alike(quantity kind, const char *first, const char *second)
{
    char one[MAX_HEADING_BYTES + 1], other[MAX_HEADING_BYTES + 1];
    return copy_plain(first, one) && copy_plain(second, other) &&
           take_unit(kind, one) != take_unit(kind, other) &&
           ascii_compare(supcrtne_text_trim(one), supcrtne_text_trim(other)) == 0;
}
