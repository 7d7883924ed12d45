/* Reading H2OI95's input file: its preamble, the form that its header names, and its problems. */
#include "cli/h2o95/h2oi95/input_file.h"

#include "cli/common/units.h"
#include "cli/system/allocate.h"
#include "text/ascii.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define BLANKS " \t\f\v"
#define HEADERS "tempk rho, tempk delta, tempk press, tempk press rhog, tempk psat or press tsat"

enum {
    MAX_WORDS = 3,
    MAX_NUMBER_BYTES = 100
};

typedef struct {
    const char *name;
    quantity kind;
} header_word;

/* clang-format off */
#define TEMPK {"tempk", QUANTITY_TEMPERATURE}
#define PRESS {"press", QUANTITY_PRESSURE}

/* A form comes before those that are its beginning. */
static const struct {
    h2oi95_form form;
    size_t n_numbers;
    header_word words[MAX_WORDS];
} forms[] = {
    {H2OI95_T_P_RHOG, 3, {TEMPK, PRESS, {"rhog", QUANTITY_DENSITY}}},
    {H2OI95_T_P,      2, {TEMPK, PRESS}},
    {H2OI95_T_RHO,    2, {TEMPK, {"rho", QUANTITY_DENSITY}}},
    {H2OI95_T_DELTA,  2, {TEMPK, {"delta", QUANTITY_DENSITY}}},
    {H2OI95_T_PSAT,   1, {TEMPK, {"psat", QUANTITY_PRESSURE}}},
    {H2OI95_P_TSAT,   1, {PRESS, {"tsat", QUANTITY_TEMPERATURE}}},
};
/* clang-format on */

enum {
    FORM_COUNT = sizeof forms / sizeof forms[0]
};

typedef struct {
    h2oi95_input *input;
    size_t line;       /* from 1 */
    size_t form;       /* FORM_COUNT before the header */
    size_t bad_header; /* the last line of the preamble that starts like a header, or 0 */
    size_t capacity;
    failure *why;
} parser;

static bool starts_with(const char *text, const char *start)
{
    return ascii_compare_span(text, start, strlen(start)) == 0;
}

/* Passes a header word, with any unit in brackets after it. Sets *foreign if that is not H2OI95's unit. */
static const char *pass_word(const char *text, quantity kind, bool *foreign)
{
    text += strcspn(text, BLANKS ",;([");
    text += strspn(text, BLANKS);
    if (*text == '(' || *text == '[') {
        char *name = copy_span(text + 1, strcspn(text + 1, ")]"));
        bool no_unit = strspn(name, "-") == strlen(name);
        *foreign |= !no_unit && unit_find(kind, name) != unit_base(kind);
        text += 1 + strlen(name);
        free(name);
    }
    return text + strspn(text, BLANKS ",;)]");
}

static size_t find_form(const char *line, bool *foreign)
{
    for (size_t form = 0; form < FORM_COUNT; form++) {
        const header_word *word = forms[form].words, *end = word + MAX_WORDS;
        const char *text = line;
        *foreign = false;
        for (; word < end && word->name && starts_with(text, word->name); word++)
            text = pass_word(text, word->kind, foreign);
        if (word == end || !word->name)
            return form;
    }
    return FORM_COUNT;
}

/* Fortran also takes an exponent with a sign and no letter: 1.0-1. */
static bool read_number(const char *word, size_t length, double *value)
{
    char text[MAX_NUMBER_BYTES + 2] = "";
    if (length > MAX_NUMBER_BYTES)
        return false;
    memcpy(text, word, length);
    const char *rest = supcrtne_number_scan(text, value);
    if (rest && (*rest == '+' || *rest == '-')) {
        size_t at = (size_t)(rest - text);
        memmove(text + at + 1, text + at, length - at);
        text[at] = 'e';
    }
    return supcrtne_number_parse(text, value);
}

/* A comma between digits may be a decimal mark. It separates only where the line is nothing but the right
 * count of numbers with commas between. */
static bool has_doubtful_comma(const char *line, size_t n_numbers)
{
    size_t length = strcspn(line, "#!*"), n_commas = 0, n_words = 0;
    bool between_digits = false;
    for (size_t i = 0; i < length; i++) {
        n_commas += line[i] == ',';
        n_words += !strchr(BLANKS ";", line[i]) && (i == 0 || strchr(BLANKS ";", line[i - 1]));
        between_digits |= n_words <= n_numbers && i && line[i] == ',' && strchr("0123456789", line[i - 1]) &&
                          strspn(line + i + 1, "0123456789");
    }
    return between_digits && (n_words > 1 || n_commas + 1 != n_numbers);
}

static bool read_problem(parser *in, const char *line)
{
    h2oi95_input *input = in->input;
    h2oi95_problem problem = {forms[in->form].form, {NAN, NAN, NAN}, in->line};
    size_t n_numbers = forms[in->form].n_numbers;
    if (has_doubtful_comma(line, n_numbers))
        return fail_at(
            in->why, input->file->name, in->line,
            "a comma between digits may be a decimal mark; write 300.5, with blanks between numbers");
    for (size_t i = 0; i < n_numbers && *line && !strchr("#!", *line); i++) {
        size_t length = strcspn(line, BLANKS ",;#!");
        if (!read_number(line, length, &problem.number[i]))
            return fail_at(in->why, input->file->name, in->line,
                           "\"%.*s\" is not a number; start a comment with #", length < 80 ? (int)length : 80,
                           line);
        line += length + strspn(line + length, BLANKS);
        line += *line == ',' || *line == ';';
        line += strspn(line, BLANKS);
    }
    input->problems = grow(input->problems, &in->capacity, input->n_problems + 1, sizeof problem);
    input->problems[input->n_problems++] = problem;
    return true;
}

static bool is_alone(const char *line, const char *word)
{
    return starts_with(line, word) && supcrtne_text_is_blank(line + strlen(word));
}

static bool bad_header(const parser *in, size_t line)
{
    return fail_at(in->why, in->input->file->name, line, "%s; use one of " HEADERS,
                   line ? "not a header" : "no header line");
}

/* A title may start like a header, as "pressure test" does. It is taken for a bad one only if data follow. */
static bool read_preamble(parser *in, const char *line, bool like_header)
{
    static const char *const levels[] = {"showdetails1", "showdetails2", "showdetails3"};
    double number;
    if (in->bad_header && read_number(line, strcspn(line, BLANKS ","), &number))
        return bad_header(in, in->bad_header);
    in->bad_header = like_header ? in->line : 0;
    in->input->show_phi |= is_alone(line, "showphi");
    for (int level = 1; level <= 3; level++)
        if (is_alone(line, levels[level - 1]) && level > in->input->details)
            in->input->details = level;
    return true;
}

static bool read_line(parser *in, const char *line)
{
    line += strspn(line, BLANKS);
    if (!*line || *line == '#' || *line == '*')
        return true;
    bool like_header = starts_with(line, "tempk") || starts_with(line, "press"), foreign = false;
    size_t form = like_header ? find_form(line, &foreign) : FORM_COUNT;
    if (form < FORM_COUNT && foreign)
        return fail_at(
            in->why, in->input->file->name, in->line,
            "the header names a unit, but H2OI95's files are always in K, MPa and kg/m3; convert the "
            "numbers, or use 'h2o95 state --from'");
    if (form < FORM_COUNT) {
        if (in->form == FORM_COUNT)
            in->input->header = in->line - 1;
        in->form = form;
        return true;
    }
    if (in->form == FORM_COUNT)
        return read_preamble(in, line, like_header);
    return like_header ? bad_header(in, in->line) : read_problem(in, line);
}

bool h2oi95_parse(const text_file *file, h2oi95_input *input, failure *why)
{
    *input = (h2oi95_input){.file = file};
    parser in = {.input = input, .form = FORM_COUNT, .why = why};
    bool done = true;
    for (in.line = 1; done && in.line <= file->n_lines; in.line++)
        done = read_line(&in, file->lines[in.line - 1]);
    if (done && in.form == FORM_COUNT)
        done = bad_header(&in, in.bad_header);
    if (done && !input->n_problems)
        done = fail_at(why, file->name, input->header + 1, "no data lines follow the header");
    if (!done)
        h2oi95_input_free(input);
    return done;
}

void h2oi95_input_free(h2oi95_input *input)
{
    free(input->problems);
    *input = (h2oi95_input){0};
}
