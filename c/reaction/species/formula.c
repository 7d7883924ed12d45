/* Reading and writing chemical formulas. */
#include "reaction/species/formula.h"

#include "reaction/species/name.h"
#include "text/ascii.h"
#include "text/sink.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum {
    MAX_DEPTH = 8
};
static const double largest_count = 1e6;

/* Each scanner below moves *text past what it has read. */

static inline int scan_element(const char **text)
{
    size_t length = **text && ascii_is_lower((unsigned char)(*text)[1]) ? 2 : 1;
    int element = supcrtne_element_find(*text, length);
    if (element)
        *text += length;
    return element;
}

/* Digits and a point only, since the E of Ca2Er is no exponent. */
static inline bool scan_count(const char **text, double *count)
{
    size_t length = 0;
    int whole = 0;
    for (; length < 6 && ascii_is_digit((*text)[length]); length++)
        whole = 10 * whole + ((*text)[length] - '0');
    if (!ascii_is_digit((*text)[length]) && (*text)[length] != '.') {
        *count = length ? whole : *count;
        *text += length;
        return length > 0;
    }
    length = strspn(*text, "0123456789.");
    if (!supcrtne_number_parse_span(*text, length, count) || *count > largest_count)
        return false;
    *text += length;
    return true;
}

static bool scan_bracketed_count(const char **text, double *count)
{
    const char *inside = *text + 1;
    if (**text != '(' || !scan_count(&inside, count) || *inside != ')')
        return false;
    *text = inside + 1;
    return true;
}

static bool finish(bool whole, composition *result)
{
    if (!whole || result->n == 0)
        *result = (composition){0};
    return result->n > 0;
}

bool supcrtne_formula_read_elemental(const char *text, composition *result)
{
    *result = (composition){0};
    double count = 0;
    for (int element; (element = scan_element(&text));) {
        if (!scan_bracketed_count(&text, &count) || !supcrtne_composition_add(result, element, count))
            return finish(false, result);
        while (*text == ' ')
            text++;
    }
    if (*text == '+' || *text == '-') {
        bool negative = *text++ == '-';
        if (!scan_bracketed_count(&text, &count))
            return finish(false, result);
        result->charge = negative && count != 0 ? -count : count;
    }
    return finish(!*text, result);
}

static bool add_multiple(composition *sum, const composition *part, double count)
{
    for (int i = 0; i < part->n; i++)
        if (!supcrtne_composition_add(sum, part->element[i], count * part->count[i]))
            return false;
    return true;
}

/* Elements and bracketed groups, each with its count, up to anything else. */
static bool scan_groups(const char **text, composition *sum)
{
    composition open[MAX_DEPTH + 1];
    int depth = 0;
    open[0].n = 0;
    for (;;) {
        double count = 1, one = 1;
        int element = scan_element(text);
        if (element) {
            if (!scan_count(text, &count))
                scan_bracketed_count(text, &count);
            else if (**text == '(' && strncmp(*text, "(1)", 3) == 0)
                scan_bracketed_count(text, &one);
            if (!supcrtne_composition_add(&open[depth], element, count))
                return false;
        } else if (**text == '(' && depth < MAX_DEPTH) {
            ++*text;
            open[++depth].n = 0;
        } else if (**text == ')' && depth > 0) {
            ++*text;
            scan_count(text, &count);
            if (open[depth].n == 0 || !add_multiple(&open[depth - 1], &open[depth], count))
                return false;
            depth--;
        } else {
            *sum = open[0];
            return depth == 0 && sum->n > 0;
        }
    }
}

/* Copies the text without its state and its charge, which may be written +2, ++, +(2), (+2) or (0). */
static bool copy_body(const char *text, char body[FORMULA_SIZE], double *charge)
{
    name_parts parts = supcrtne_name_split(text);
    size_t length = parts.stated;
    if (length >= FORMULA_SIZE)
        return false;
    memcpy(body, text, length);
    body[length] = '\0';
    char *bracket = length > 0 && text[length - 1] == ')' ? strrchr(body, '(') : NULL;
    if (bracket && bracket > body) {
        if (strchr("+-", bracket[-1]) || strchr("+-", bracket[1])) {
            body[length - 1] = '\0';
            memmove(bracket, bracket + 1, strlen(bracket));
        } else if (strcmp(bracket, "(0)") == 0) {
            *bracket = '\0';
        }
    }
    if (bracket || parts.kinds)
        parts = supcrtne_name_split(body);
    body[parts.body] = '\0';
    *charge = parts.charge;
    return true;
}

/* The anions of organic acids, as Shock & Koretsky (1993, 1995) and their successors shorten them; then the
 * formula, and a group of H and O with the same charge. */
enum {
    LIGAND_FORMULA = 1,
    LIGAND_STAND_IN = 2
};
static const char *const ligands[][3] = {
    {"(For)", "(CHO2)", "(OH)"},   {"(Ac)", "(CH3COO)", "(OH)"},   {"(Prop)", "(C3H5O2)", "(OH)"},
    {"(But)", "(C4H7O2)", "(OH)"}, {"(Pent)", "(C5H9O2)", "(OH)"}, {"(Glyc)", "(C2H3O3)", "(OH)"},
    {"(Lac)", "(C3H5O3)", "(OH)"}, {"(Gly)", "(C2H4NO2)", "(OH)"}, {"(Alan)", "(C3H6NO2)", "(OH)"},
    {"(Ox)", "(C2O4)", "(O)"},     {"(Mal)", "(C3H2O4)", "(O)"},   {"(Succ)", "(C4H4O4)", "(O)"},
    {"(Glut)", "(C5H6O4)", "(O)"}, {"(Adip)", "(C6H8O4)", "(O)"},  {"(Pime)", "(C7H10O4)", "(O)"}};

/* Each short name starts as (Ac does. Returns a bit for each such capital in the text. */
static uint32_t capitals_of_ligands(const char *body)
{
    uint32_t capitals = 0;
    for (; *body; body++)
        if (body[0] == '(' && ascii_is_upper(body[1]) && ascii_is_lower(body[2]))
            capitals |= UINT32_C(1) << (body[1] - 'A');
    return capitals;
}

static bool replace_ligands(char body[FORMULA_SIZE], int column)
{
    uint32_t capitals = capitals_of_ligands(body);
    for (size_t i = 0; capitals && i < sizeof ligands / sizeof *ligands; i++) {
        for (char *at; (capitals >> (ligands[i][0][1] - 'A') & 1) && (at = strstr(body, ligands[i][0]));) {
            size_t old = strlen(ligands[i][0]), new = strlen(ligands[i][column]);
            if (strlen(body) + new >= FORMULA_SIZE)
                return false;
            memmove(at + new, at + old, strlen(at + old) + 1);
            memcpy(at, ligands[i][column], new);
        }
    }
    return true;
}

bool supcrtne_formula_spell_out(const char *text, char body[FORMULA_SIZE], double *charge)
{
    return copy_body(text, body, charge) && replace_ligands(body, LIGAND_FORMULA);
}

bool supcrtne_formula_read_core(const char *text, composition *result)
{
    char body[FORMULA_SIZE];
    composition whole;
    double charge;
    return finish(supcrtne_formula_read_plain(text, &whole) && copy_body(text, body, &charge) &&
                      replace_ligands(body, LIGAND_STAND_IN) && supcrtne_formula_read_plain(body, result) &&
                      !supcrtne_composition_same_elements(&whole, result),
                  result);
}

/* Groups, and after each * or : a count of more. */
static bool read_body(const char *text, composition *result)
{
    for (double count = 1;;) {
        composition part;
        if (!scan_groups(&text, &part) || !add_multiple(result, &part, count))
            return finish(false, result);
        if (*text != '*' && *text != ':')
            return finish(!*text, result);
        text++;
        if (!scan_count(&text, &count))
            count = 1;
    }
}

/* Most names are words, and show that by their first letters. */
static bool may_be_formula(const char *text)
{
    while (ascii_is_letter(*text))
        if (!scan_element(&text))
            return false;
    return true;
}

bool supcrtne_formula_read_plain(const char *text, composition *result)
{
    *result = (composition){0};
    if (!may_be_formula(text))
        return false;
    char body[FORMULA_SIZE];
    return supcrtne_formula_spell_out(text, body, &result->charge) ? read_body(body, result)
                                                                   : finish(false, result);
}

bool supcrtne_formula_read_obigt(const char *text, composition *result)
{
    *result = (composition){0};
    size_t length = strlen(text), end = length;
    if (length >= FORMULA_SIZE)
        return false;
    while (end > 0 && strchr("0123456789.", text[end - 1]))
        end--;
    if (end > 0 && strchr("+-", text[end - 1])) {
        const char *size = text + end;
        double charge = 1;
        if (*size && !scan_count(&size, &charge))
            return false;
        result->charge = text[end - 1] == '-' && charge != 0 ? -charge : charge;
        length = end - 1;
    }
    char body[FORMULA_SIZE] = "";
    for (size_t i = 0; i < length; i++) {
        bool lone = text[i] == '.' && i > 0 && !ascii_is_digit(text[i - 1]) && !ascii_is_digit(text[i + 1]);
        body[i] = (char)(lone ? '*' : text[i]);
    }
    return read_body(body, result) || supcrtne_formula_read_plain(text, result);
}

bool supcrtne_formula_read_loosely(const char *text, composition *result)
{
    *result = (composition){0};
    char body[FORMULA_SIZE], bare[FORMULA_SIZE];
    double charge;
    if (!copy_body(text, body, &charge))
        return false;
    size_t n = 0;
    for (size_t i = 0; body[i]; i++) {
        bool follows_letter = i > 0 && ascii_is_letter((unsigned char)body[i - 1]);
        if (!strchr("() ", body[i]))
            bare[n++] = (char)(follows_letter ? ascii_lower((unsigned char)body[i])
                                              : ascii_upper((unsigned char)body[i]));
    }
    bare[n] = '\0';
    if (supcrtne_formula_read_plain(bare, result))
        result->charge = charge;
    return result->n > 0;
}

void supcrtne_formula_write_count(double count, char text[NUMBER_SIZE])
{
    if (count > 0 && count < 100 && count == (int)count) {
        int whole = (int)count;
        if (whole >= 10)
            *text++ = (char)('0' + whole / 10);
        text[0] = (char)('0' + whole % 10);
        text[1] = '\0';
        return;
    }
    size_t length = supcrtne_number_fixed(text, count, 12);
    while (text[length - 1] == '0')
        length--;
    text[length - (text[length - 1] == '.')] = '\0';
}

void supcrtne_formula_write_plain(const composition *made_of, char text[FORMULA_SIZE])
{
    char *to = text, *last = text + FORMULA_SIZE - 1, count[NUMBER_SIZE];
    for (int i = 0; i < made_of->n; i++) {
        for (const char *from = supcrtne_element_symbol(made_of->element[i]); *from && to < last;)
            *to++ = *from++;
        if (made_of->count[i] == 1)
            continue;
        supcrtne_formula_write_count(made_of->count[i], count);
        for (const char *from = count; *from && to < last;)
            *to++ = *from++;
    }
    *to = '\0';
}

void supcrtne_formula_write_elemental(const composition *made_of, char text[FORMULA_SIZE])
{
    char count[NUMBER_SIZE];
    text[0] = '\0';
    for (int i = 0; i < made_of->n; i++) {
        supcrtne_formula_write_count(made_of->count[i], count);
        supcrtne_append(text, FORMULA_SIZE, "", "%s(%s)", supcrtne_element_symbol(made_of->element[i]),
                        count);
    }
    supcrtne_formula_write_count(fabs(made_of->charge), count);
    if (made_of->charge != 0)
        supcrtne_append(text, FORMULA_SIZE, "", "%c(%s)", made_of->charge > 0 ? '+' : '-', count);
}

bool supcrtne_formula_read_elements(const char *list, const char *place, bool chosen[ELEMENT_END],
                                    failure *why)
{
    static const char separators[] = ",;- \t";
    do {
        list += strspn(list, separators);
        size_t length = strcspn(list, separators);
        char symbol[2] = {(char)ascii_upper((unsigned char)list[0]),
                          (char)(length > 1 ? ascii_lower((unsigned char)list[1]) : 0)};
        int element = supcrtne_element_find(symbol, length);
        if (!element)
            return fail_at(why, place, 0, "\"%.*s\" is not an element; give symbols such as Na,Ca,Cl",
                           (int)(length < 40 ? length : 40), list);
        chosen[element] = true;
        list += length;
    } while (list[strspn(list, separators)]);
    return true;
}
