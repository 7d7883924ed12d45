/* Turns the typography of an equation pasted from a paper, a word processor or LaTeX into plain text. */
#include "reaction/calc/equation_spelling.h"

#include "reaction/species/formula.h"
#include "reaction/species/name.h"
#include "supcrtne.h"
#include "text/ascii.h"
#include "text/memory.h"
#include "text/text.h"

#include <stdlib.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

enum {
    MAX_GROWTH = 3,   /* no replacement is longer than this many times what it replaces */
    MAX_SPELLED = 200 /* bytes in a name that is worth spelling anew */
};

#define PLAIN_SIZE (MAX_SPELLED + sizeof "(aq)")

/* The first that fits is taken. */
typedef struct {
    const char *typeset, *plain;
} spelling;

/* clang-format off */
static const spelling in_equations[] = {
    {"→", "="}, {"⟶", "="}, {"⇒", "="}, {"⟹", "="}, {"↔", "="}, {"⟷", "="}, {"⇔", "="}, {"⟺", "="},
    {"⇌", "="}, {"⇋", "="}, {"⇄", "="}, {"⇆", "="}, {"⇀", "="}, {"⇁", "="}, {"⥂", "="}, {"⥃", "="},
    {"⥄", "="}, {"⥊", "="}, {"⥋", "="}, {"⥦", "="}, {"⥨", "="}, {"➔", "="}, {"➙", "="}, {"➜", "="},
    {"➝", "="}, {"➞", "="}, {"➡", "="}, {"⇨", "="}, {"⇾", "="}, {"⭢", "="}, {"⮂", "="}, {"⮀", "="},
    {"⬄", "="}, {"⬌", "="}, {"≡", "="}, {"═", "="}, {"￫", "="}, {"←→", "="},
    {"\U0001F852", "="}, {"\U0001F86A", "="}, {"\U0001F8D1", "="},
    /* Word's Symbol and Wingdings fonts, whose characters are pasted as private ones. */
    {"\uF0AE", "="}, {"\uF0AB", "="}, {"\uF0DB", "="}, {"\uF0DE", "="}, {"\uF0E0", "="}, {"\uF0F3", "="},
    {"\uF03D", "="}, {"\uF02B", "+"}, {"\uF02D", "-"}, {"\uF020", " "},
    {"½", " 1/2 "}, {"¼", " 1/4 "}, {"¾", " 3/4 "}, {"⅓", " 1/3 "}, {"⅔", " 2/3 "}, {"⅕", " 1/5 "},
    {"⅖", " 2/5 "}, {"⅗", " 3/5 "}, {"⅘", " 4/5 "}, {"⅙", " 1/6 "}, {"⅚", " 5/6 "}, {"⅐", " 1/7 "},
    {"⅛", " 1/8 "}, {"⅜", " 3/8 "}, {"⅝", " 5/8 "}, {"⅞", " 7/8 "}, {"⅑", " 1/9 "}, {"⅒", " 1/10 "},
    {"×", "*"}, {"\n", " "}, {"\r", " "},
    {"\\rightleftharpoons", "="}, {"\\leftrightharpoons", "="}, {"\\rightleftarrows", "="},
    {"\\leftrightarrows", "="}, {"\\longleftrightarrow", "="}, {"\\leftrightarrow", "="},
    {"\\Leftrightarrow", "="}, {"\\longrightarrow", "="}, {"\\rightarrow", "="}, {"\\Rightarrow", "="},
    {"\\to ", "="}, {"\\mathrm", ""}, {"\\text", ""}, {"\\ce", ""}, {"\\circ", "°"}, {"\\,", " "}, {"\\ ", " "},
};

static const spelling in_names[] = {
    {"₀", "0"}, {"₁", "1"}, {"₂", "2"}, {"₃", "3"}, {"₄", "4"}, {"₅", "5"}, {"₆", "6"}, {"₇", "7"}, {"₈", "8"},
    {"₉", "9"}, {"₍", "("}, {"₎", ")"}, {"⁽", "("}, {"⁾", ")"}, {"ₐ", "a"}, {"ₛ", "s"}, {"ₗ", "l"}, {"ℓ", "l"},
    {"¯", "-"}, {"‾", "-"}, {"^+", "+"}, {"^-", "-"}, {" +", "+"}, {" -", "-"}, {"_(", "("}, {" (", "("},
    {"( ", "("}, {" )", ")"}, {".)", ")"}, {", ", ","}, {"(aqueous)", "(aq)"}, {"(liquid)", "(l)"},
    {"(solid)", "(s)"}, {"(c)", "(s)"}, {"(v)", "(g)"}, {" ↑", "(g)"}, {"↑", "(g)"}, {" ↓", "(s)"}, {"↓", "(s)"},
    {"^°", "°"}, {"^0", "°"}, {"^o", "°"}, {"⁰", "°"}, {"º", "°"}, {"˚", "°"}, {"ᵒ", "°"}, {"(0)", "°"},
};
/* clang-format on */

static const char *const raised_digits[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
static const char *const lowered_digits[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};

static bool skip_prefix(const char **at, const char *start)
{
    bool found = **at == *start && strncmp(*at, start, strlen(start)) == 0;
    *at += found ? strlen(start) : 0;
    return found;
}

static void put(char **to, const char *text)
{
    while (*text)
        *(*to)++ = *text++;
}

static bool respell(const char **at, char **to, const spelling *table, size_t n)
{
    for (size_t i = 0; i < n; i++)
        if (skip_prefix(at, table[i].typeset)) {
            put(to, table[i].plain);
            return true;
        }
    return false;
}

static bool copy_digits(const char **at, char **to, const char *const digits[10])
{
    const char *start = *at;
    for (int digit = 0; digit < 10 && *at - start < MAX_SPELLED; digit++)
        if (skip_prefix(at, digits[digit])) {
            *(*to)++ = (char)('0' + digit);
            digit = -1;
        }
    return *at != start;
}

/* ¹⁵/₄, or \frac{15}{4}. */
static bool respell_fraction(const char **at, char **to)
{
    const char *from = *at;
    char *end = *to;
    put(&end, " ");
    if (skip_prefix(&from, "\\frac{") || skip_prefix(&from, "\\tfrac{")) {
        while (ascii_is_digit(*from))
            *end++ = *from++;
        if (!skip_prefix(&from, "}{"))
            return false;
        put(&end, "/");
    } else {
        if (!copy_digits(&from, &end, raised_digits) || !skip_prefix(&from, "/"))
            return false;
        put(&end, "/");
        copy_digits(&from, &end, lowered_digits);
    }
    *at = from;
    *to = end;
    return true;
}

/* The length of the character at text if it is in one of Unicode's blocks of arrows. Up and down mark a gas
 * and a precipitate. */
static size_t arrow_length(const char *text)
{
    static const uint32_t blocks[][2] = {{0x2190, 0x2190}, {0x2192, 0x2192}, {0x2194, 0x21FF},
                                         {0x2794, 0x27BE}, {0x27F0, 0x27FF}, {0x2900, 0x297F},
                                         {0x2B00, 0x2B11}, {0x2B30, 0x2BB9}, {0x1F800, 0x1F8FF}};
    uint32_t code = 0;
    size_t length = supcrtne_text_character(text, 4, &code);
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        if (code >= blocks[i][0] && code <= blocks[i][1])
            return length;
    return 0;
}

char *supcrtne_equation_spell_plainly(const char *text, failure *why)
{
    char *source = supcrtne_copy_text(text);
    char *plain =
        source ? supcrtne_allocate(MAX_GROWTH * strlen(supcrtne_text_make_plain(source)) + 2, 1) : NULL;
    if (!plain) {
        free(source);
        (void)fail_no_memory(why);
        return NULL;
    }
    char *to = plain;
    bool is_latex = strpbrk(source, "\\$") || strstr(source, "^{") || strstr(source, "_{");
    /* The mathematical font of many journals' PDF files pastes + as þ and = as ¼. */
    static const spelling in_journals[] = {{"þ", "+"}, {"¼", "="}, {"ð", "("}, {"Þ", ")"}};
    size_t n_journal = strstr(source, "þ") ? COUNT_OF(in_journals) : 0;
    for (const char *at = source; *at;) {
        if (respell(&at, &to, in_journals, n_journal) ||
            respell(&at, &to, in_equations, COUNT_OF(in_equations)) || respell_fraction(&at, &to))
            continue;
        if (arrow_length(at)) {
            supcrtne_failure_set(why, FAILURE_USUAL, NULL, 0,
                                 "the arrow \"%.*s\" is not understood; write reactants = products",
                                 (int)arrow_length(at), at);
            free(plain);
            free(source);
            return NULL;
        }
        if (!is_latex || !(strchr("${}", *at) || (*at == '_' && at[1] == '{')))
            *to++ = *at;
        at++;
    }
    *to = '\0';
    free(source);
    return plain;
}

/* Ca(2+) gives Ca^2+, and Ca(+2) Ca+2. */
static bool respell_charge(const char **at, char **to)
{
    size_t length = **at == '(' ? strspn(*at + 1, "0123456789+-") : 0;
    if (!length || (*at)[length + 1] != ')' || strspn(*at + 1, "0123456789") == length)
        return false;
    put(to, ascii_is_digit((*at)[1]) ? "^" : "");
    memcpy(*to, *at + 1, length);
    *to += length;
    *at += length + 2;
    return true;
}

static void respell_name(const char *name, char *to)
{
    while (*name)
        if (*name == '_' && ascii_is_digit(name[1]))
            name++;
        else if (!respell(&name, &to, in_names, COUNT_OF(in_names)) && !respell_charge(&name, &to))
            *to++ = *name++;
    *to = '\0';
}

/* A raised zero marks a neutral solute. On a lone element, as in Hg°, it may as well mean the metal. */
static void respell_neutral(char *name)
{
    char *mark = strstr(name, "°");
    if (!mark)
        return;
    const char *after = mark + strlen("°");
    if (*after && supcrtne_name_split(name).stated == (size_t)(after - name))
        memmove(mark, after, strlen(after) + 1);
    else if (!*after && !supcrtne_element_find(name, (size_t)(mark - name)))
        memcpy(mark, "(aq)", sizeof "(aq)");
}

static bool is_made_of(const species *s, const composition *wanted)
{
    return wanted->n && s->composition.charge == wanted->charge &&
           supcrtne_composition_same_elements(&s->composition, wanted);
}

/* CaCO3(calcite), or calcite(CaCO3); a state in the brackets is neither half. Cuts the name. */
static const species *match_name_with_formula(const database *db, char *name)
{
    size_t length = strlen(name);
    if (!length || name[length - 1] != ')' || supcrtne_name_split(name).kinds)
        return NULL;
    name[length - 1] = '\0';
    for (char *open = strchr(name, '('); open; open = strchr(open + 1, '(')) {
        *open = '\0';
        const char *halves[] = {name, open + 1};
        for (size_t i = 0; i < 2; i++) {
            const species *s = supcrtne_database_match(db, halves[i], KIND_BIT(SPECIES_MINERAL));
            composition wanted;
            if (s && supcrtne_formula_read_plain(halves[1 - i], &wanted) && is_made_of(s, &wanted))
                return s;
        }
        *open = '(';
    }
    return NULL;
}

/* Twice, since one change may lay another bare: "_₍aq.₎". */
static void spell_name(const char *name, char plain[PLAIN_SIZE])
{
    char once[MAX_SPELLED + 1] = "";
    respell_name(name, once);
    respell_name(once, plain);
    respell_neutral(plain);
}

const species *supcrtne_equation_match(const database *db, const char *name)
{
    const species *found = supcrtne_database_match(db, name, ANY_KIND);
    if (found || strlen(name) > MAX_SPELLED)
        return found;
    char plain[PLAIN_SIZE] = "";
    spell_name(name, plain);
    found = strcmp(plain, name) != 0 ? supcrtne_database_match(db, plain, ANY_KIND) : NULL;
    return found ? found : match_name_with_formula(db, plain);
}

bool supcrtne_equation_no_species(const database *db, const char *name, unsigned kinds, failure *why)
{
    char message[sizeof why->cause];
    supcrtne_database_explain_miss(db, name, kinds, message, sizeof message);
    return fail_as(why, SUPCRTNE_NO_SUCH_SPECIES, NULL, 0, "%s", message);
}

bool supcrtne_equation_refuse_name(const database *db, const char *name, failure *why)
{
    char plain[PLAIN_SIZE] = "";
    if (strlen(name) <= MAX_SPELLED && supcrtne_text_width(name) < strlen(name))
        spell_name(name, plain);
    return supcrtne_equation_no_species(db, *plain ? plain : name, ANY_KIND, why);
}
