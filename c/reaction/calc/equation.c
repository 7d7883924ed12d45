/* Parsing an equation into its terms, a file of equations, and a list of species. */
#include "reaction/calc/equation.h"

#include "reaction/calc/equation_spelling.h"
#include "reaction/species/name.h"
#include "supcrtne.h"
#include "text/ascii.h"
#include "text/memory.h"
#include "text/number.h"
#include "text/sink.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    TERM_SIZE = NAME_MAX_BYTES + 100,
    MAX_JOINED = 100,         /* terms written with no blanks between them */
    MAX_JOINED_IN_ALL = 2000, /* on one side of an equation */
    MAX_SIGNS_JOINED = 8,     /* plus signs within one such term */
    MAX_NAMES = 10000,        /* in a list */
    MAX_WORDS = 16,           /* of a name in a list */
    MAX_GROUP_BYTES = 64      /* of a name in square brackets */
};

static const char *skip_blanks(const char *text)
{
    return text + strspn(text, " \t");
}

/* Reads 2, 0.5, 1/2, (1/2) or 1 1/2, and any * or raised dot after it. Returns where the name starts. */
static const char *scan_coefficient(const char *text, double *coefficient)
{
    *coefficient = 1;
    bool bracket = *text == '(';
    double whole = 0, top = 1, bottom = 1;
    const char *end = supcrtne_number_scan(skip_blanks(text + bracket), &top);
    const char *part = end ? skip_blanks(end) : NULL;
    size_t digits = part ? strspn(part, "0123456789") : 0;
    if (digits && part[digits] == '/' && top >= 1 && top == floor(top)) {
        whole = top;
        end = supcrtne_number_scan(part, &top);
    }
    if (end && *skip_blanks(end) == '/')
        end = supcrtne_number_scan(skip_blanks(skip_blanks(end) + 1), &bottom);
    if (!end || (bracket && *skip_blanks(end) != ')') || (whole != 0 && top >= bottom))
        return text;
    *coefficient = bottom != 0 ? whole + top / bottom : INFINITY;
    end = skip_blanks(skip_blanks(end) + bracket);
    static const char *const times[] = {"*", "\u00B7", "\u22C5", "\u2219"};
    for (size_t i = 0; i < sizeof times / sizeof *times; i++)
        if (strncmp(end, times[i], strlen(times[i])) == 0)
            return skip_blanks(end + strlen(times[i]));
    return end;
}

/* A name may start with a digit (2-BUTANONE,AQ), so the whole text is tried as a name first. */
static bool read_term(const char *text, size_t length, const database *db, reaction_term *term)
{
    char copy[TERM_SIZE];
    if (length >= sizeof copy)
        return false;
    memcpy(copy, text, length);
    copy[length] = '\0';
    const char *word = supcrtne_text_trim(copy);
    *term = (reaction_term){supcrtne_equation_match(db, word), 1};
    if (!term->species)
        term->species = supcrtne_equation_match(db, scan_coefficient(word, &term->coefficient));
    return term->species != NULL;
}

static bool explain_term(const char *text, const database *db, failure *why)
{
    double coefficient;
    const char *name = scan_coefficient(text, &coefficient);
    if (!*name)
        return fail(why, "the coefficient %.40s has no species after it", text);
    if (name != text && name[0] == ',' && ascii_is_digit((unsigned char)name[1]) && strchr(name, ' '))
        return fail(why, "\"%.100s\": write a coefficient with a decimal point, not a comma", text);
    if (strstr(name, " - "))
        return fail(why, "\"%.100s\": terms are joined by +; move a subtracted one to the other side", text);
    if (name != text && strchr("-,", *name))
        name = text;
    return supcrtne_equation_refuse_name(db, name, why);
}

/* A species named twice on one side gets one term. */
static bool add_term(reaction *r, reaction_term term, double sign, failure *why)
{
    if (!supcrtne_reaction_check_term(term, why))
        return false;
    for (size_t i = 0; i < r->n_terms; i++)
        if (r->terms[i].species == term.species && r->terms[i].coefficient * term.coefficient * sign > 0) {
            r->terms[i].coefficient += sign * term.coefficient;
            return true;
        }
    return supcrtne_reaction_add_term(r, term.species, sign * term.coefficient) || fail_no_memory(why);
}

/* Terms joined with no blanks, as in Ca+2+HCO3-. Any + may be a joint, and one way alone must give known
 * names. Piece i starts at start[i], and ways[i] counts the readings from there on, up to 2. */
static bool read_joined(const char *text, const database *db, double sign, size_t *joined, reaction *r,
                        failure *why)
{
    size_t start[MAX_JOINED + 2] = {0}, next[MAX_JOINED + 2] = {0}, n = 1;
    int ways[MAX_JOINED + 2] = {0};
    reaction_term first[MAX_JOINED + 2];
    for (const char *plus = strchr(text, '+'); plus; plus = strchr(plus + 1, '+')) {
        if (n == MAX_JOINED || ++*joined > MAX_JOINED_IN_ALL)
            return fail(why, "too many terms are run together; put blanks around each + between two terms");
        start[n++] = (size_t)(plus - text) + 1;
    }
    start[n] = strlen(text) + 1;
    ways[n] = 1;
    for (size_t i = n; i-- > 0;)
        for (size_t j = i + 1; j <= n && j <= i + 1 + MAX_SIGNS_JOINED && ways[i] < 2; j++) {
            reaction_term term;
            /* A + that opens a piece belongs to the name before it, and is no sign of a coefficient. */
            if (ways[j] && read_term(text + start[i], start[j] - start[i] - 1, db, &term) &&
                (text[start[i]] != '+' || term.species->name[0] == '+')) {
                ways[i] += ways[j];
                first[i] = term;
                next[i] = j;
            }
        }
    if (ways[0] == 0)
        return explain_term(text, db, why);
    if (ways[0] > 1)
        return fail(why, "\"%.200s\" can be read in two ways; put blanks around each + between two terms",
                    text);
    for (size_t i = 0; i < n; i = next[i])
        if (!add_term(r, first[i], sign, why))
            return false;
    return true;
}

/* The next + that stands alone. */
static char *find_joint(char *text)
{
    for (char *plus = strchr(text, '+'); plus; plus = strchr(plus + 1, '+'))
        if ((plus == text || ascii_is_blank((unsigned char)plus[-1])) &&
            (!plus[1] || ascii_is_blank((unsigned char)plus[1])))
            return plus;
    return NULL;
}

static bool read_side(char *text, const database *db, double sign, reaction *r, failure *why)
{
    if (supcrtne_text_is_blank(text))
        return fail(why, "the %s side of the equation is empty", sign < 0 ? "left" : "right");
    for (size_t joined = 0; text;) {
        char *joint = find_joint(text);
        if (joint)
            *joint++ = '\0';
        text = supcrtne_text_trim(text);
        reaction_term term;
        if (!*text)
            return fail(why, "a + in the equation has no species beside it");
        if (read_term(text, strlen(text), db, &term) ? !add_term(r, term, sign, why)
                                                     : !read_joined(text, db, sign, &joined, r, why))
            return false;
        text = joint;
    }
    return true;
}

/* The ] that closes a molecular group such as [(6)(6)>CB=], whose = is a bond; otherwise text itself. */
static char *skip_group(char *text)
{
    for (size_t i = 1; *text == '[' && i < MAX_GROUP_BYTES && !strchr(" \t[", text[i]); i++)
        if (text[i] == ']')
            return text + i;
    return text;
}

/* Cuts the text at its first = or arrow, and returns what follows; NULL if there is none. */
static char *cut_at_arrow(char *text)
{
    static const char *const arrows[] = {"<<=>", "<=>>", "<===>", "<==>", "<=>",  "<--->",
                                         "<-->", "<->",  " --->", " -->", "===>", "==>",
                                         "===",  "==",   "=>",    "->",   "="};
    for (; *(text = skip_group(text)); text++)
        for (size_t i = 0; i < sizeof arrows / sizeof *arrows; i++)
            if (*text == *arrows[i] && strncmp(text, arrows[i], strlen(arrows[i])) == 0) {
                *text = '\0';
                return text + strlen(arrows[i]);
            }
    return NULL;
}

static bool read_equation(char *text, const database *db, reaction *r, failure *why)
{
    if (supcrtne_text_is_blank(text))
        return fail(why, "the equation is empty; write one such as \"CALCITE + H+ = Ca+2 + HCO3-\"");
    char *right = cut_at_arrow(text);
    if (strstr(text, "<-") || (right && *text && text[strlen(text) - 1] == '<'))
        return fail(why, "the arrow points backwards; write reactants = products");
    if (!right)
        return read_side(text, db, 1, r, why) &&
               (r->n_terms == 1 || fail(why, "the equation has no = between its reactants and products"));
    if (cut_at_arrow(right))
        return fail(why, "the equation has more than one =; give each reaction by itself");
    return read_side(text, db, -1, r, why) && read_side(right, db, 1, r, why);
}

/* Cuts off what follows an equation in a paper: a full stop or comma, and a number such as (3), [3] or (R2a).
 */
static void cut_ending(char *text)
{
    text = supcrtne_text_trim(text);
    char *open = strrchr(text, *text && text[strlen(text) - 1] == ']' ? '[' : '(');
    if (open && open > text && strchr(" \t", open[-1]) && strchr(text, '=')) {
        const char *number = open + 1 + strspn(open + 1, "RAEq. "),
                   *end = number + strspn(number, "0123456789.");
        if (*number >= '1' && *number <= '9' &&
            strcmp(end + strspn(end, "abcd"), *open == '[' ? "]" : ")") == 0)
            *open = '\0';
    }
    size_t length = strlen(supcrtne_text_trim(text));
    if (length && strchr(".,;", text[length - 1]))
        text[length - 1] = '\0';
}

/* The text as it stands comes first, since a database may have any characters in its names. */
static bool read_pasted(const char *text, const database *db, reaction *r, failure *why)
{
    char *copy = supcrtne_copy_text(text);
    bool done = copy ? read_equation(copy, db, r, why) : fail_no_memory(why);
    free(copy);
    if (done || why->status == FAILURE_NO_MEMORY)
        return done;
    r->n_terms = 0;
    copy = supcrtne_equation_spell_plainly(text, why);
    if (copy)
        cut_ending(copy);
    done = copy && read_equation(copy, db, r, why);
    free(copy);
    return done;
}

bool supcrtne_equation_parse(const char *text, const database *db, reaction *r, failure *why)
{
    char *copy = supcrtne_copy_text(text), *equation = copy, *title = NULL;
    if (!copy)
        return fail_no_memory(why);
    for (char *colon = strchr(copy, ':'); colon; colon = strchr(colon + 1, ':'))
        if (ascii_is_blank((unsigned char)colon[1]))
            equation = colon + 1;
    if (equation != copy) {
        equation[-1] = '\0';
        title = supcrtne_text_trim(copy);
    }
    bool done = read_pasted(equation, db, r, why);
    if (done) {
        r->title = title && *title ? supcrtne_copy_text(title) : supcrtne_reaction_equation(r);
        done = r->title || fail_no_memory(why);
    }
    free(copy);
    if (!done)
        supcrtne_reaction_clear(r);
    return done;
}

/* The line without its comment, and without the quotes that a spreadsheet or a shell habit puts round it. */
static char *bare_line(char *line)
{
    /* A # within the title, as in "run #2: ...", opens no comment. */
    const char *first = skip_blanks(line), *title_end = line;
    for (const char *colon = line; *colon; colon++)
        if (colon[0] == ':' && colon[1] == ' ')
            title_end = colon;
    for (char *hash = strchr(line, '#'); hash; hash = strchr(hash + 1, '#'))
        if (hash == first || (hash > title_end && ascii_is_blank((unsigned char)hash[-1]))) {
            *hash = '\0';
            break;
        }
    line = supcrtne_text_trim(line);
    size_t length = strlen(line);
    /* A spreadsheet pads a row with empty cells. */
    while (length && strchr(",;\t ", line[length - 1]))
        line[--length] = '\0';
    if (length < 2 || line[0] != '"' || line[length - 1] != '"')
        return line;
    line[length - 1] = '\0';
    return line + 1;
}

bool supcrtne_equation_parse_lines(const text_file *file, const database *db, reaction_list *list,
                                   failure *why)
{
    size_t before = list->n;
    for (size_t i = 0; i < file->n_lines; i++) {
        char *copy = supcrtne_copy_text(file->lines[i]);
        if (!copy)
            return fail_no_memory(why);
        const char *text = bare_line(copy);
        reaction parsed = {0};
        bool blank = !*text, done = blank || supcrtne_equation_parse(text, db, &parsed, why);
        free(copy);
        if (!done)
            return fail_again(why, file->name, i + 1, "%s", why->cause);
        if (blank)
            continue;
        reaction *added = supcrtne_reaction_list_add(list);
        if (!added) {
            supcrtne_reaction_clear(&parsed);
            return fail_no_memory(why);
        }
        *added = parsed;
        added->line = (long)i + 1;
    }
    return list->n > before || fail_at(why, file->name, 0, "it holds no equation; write one on each line");
}

bool supcrtne_equation_parse_names(const char *text, const database *db, reaction *r, failure *why)
{
    static const char separators[] = ",; \t";
    size_t before = r->n_terms;
    for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
        if (r->n_terms - before == MAX_NAMES)
            return fail(why, "the list has more than the limit of %d species", MAX_NAMES);
        /* The longest run of words that is a name. */
        const species *found = NULL;
        char name[NAME_MAX_BYTES + 1];
        size_t length = 0;
        for (int words = 0; length < NAME_MAX_BYTES && text[length] && words < MAX_WORDS; length++) {
            name[length] = text[length];
            words += !strchr(separators, text[length]) && strchr(separators, text[length + 1]);
        }
        length++;
        while (!found && --length > 0)
            if (strchr(separators, text[length]) && !strchr(separators, text[length - 1])) {
                name[length] = '\0';
                found = supcrtne_database_match(db, name, ANY_KIND);
            }
        if (!found) {
            supcrtne_print(name, sizeof name, "%.*s", (int)strcspn(text, separators), text);
            return supcrtne_equation_no_species(db, name, ANY_KIND, why);
        }
        if (!supcrtne_reaction_add_term(r, found, 1))
            return fail_no_memory(why);
        text += length;
    }
    return r->n_terms > before || fail(why, "the list of species is empty");
}
