/* Quoting, and the typesetting of words by their shape. */
#include "cli/report/plot_text.h"

#include "text/ascii.h"
#include "text/number.h"
#include "text/text.h"

#include <math.h>
#include <string.h>

#define DIGITS "0123456789"

enum {
    MAX_TEXT_BYTES = 400
};

/* Within single quotes gnuplot expands nothing. A quote mark is replaced, not doubled, because its pass for
 * backquotes and macros tracks quotes by simpler rules than its parser does; for that pass, those two marks
 * go too, and so does the backslash that could hide a quote from it. */
static void put_inert(FILE *script, const char *text, size_t size, bool enhanced)
{
    for (size_t at = 0; at < size;) {
        uint32_t code = 0;
        size_t length = supcrtne_text_character(text + at, size - at, &code);
        if (enhanced && code && code < 0x80 && strchr("^_&~{}", (int)code))
            fputc('\\', script);
        if (code < ' ' || code == 0x7F)
            fputc(' ', script);
        else if (code == '\'' || code == '`')
            fputs("\u2019", script);
        else if (code == '"')
            fputs("\u201D", script);
        else if (code == '\\')
            fputc('/', script);
        else if (code == '@')
            fputs("(at)", script);
        else
            fwrite(text + at, 1, length, script);
        at += length ? length : 1;
    }
}

static size_t shown_length(const char *text)
{
    size_t length = strlen(text);
    return length < MAX_TEXT_BYTES ? length : MAX_TEXT_BYTES;
}

void plot_put_literal(FILE *script, const char *before, const char *text, const char *after)
{
    fprintf(script, "%s'", before);
    put_inert(script, text, shown_length(text), false);
    fprintf(script, "'%s", after);
}

#define ITALIC(letter) "{/:Italic " letter "}"

static const struct {
    const char *word, *set;
} symbols[] = {{"T", ITALIC("T")},
               {"P", ITALIC("P")},
               {"V", ITALIC("V")},
               {"u", ITALIC("u")},
               {"h", ITALIC("h")},
               {"s", ITALIC("s")},
               {"w", ITALIC("w")},
               {"cp", ITALIC("c") "_p"},
               {"cv", ITALIC("c") "_v"},
               {"pKw", "p" ITALIC("K") "_w"},
               {"rho", ITALIC("ρ")},
               {"eps", ITALIC("ε")},
               {"alpha", ITALIC("α")},
               {"kappa", ITALIC("κ")},
               {"sigma", ITALIC("σ")},
               {"muJT", ITALIC("μ") "_{JT}"},
               {"Aphi", ITALIC("A") "_φ"},
               {"Bgamma", ITALIC("B") "_γ"},
               {"dalpha_dT", "∂α/∂" ITALIC("T")},
               {"deps_dT", "∂ε/∂" ITALIC("T")},
               {"deps_dP", "∂ε/∂" ITALIC("P")},
               {"dP_dT", "∂" ITALIC("P") "/∂" ITALIC("T")},
               {"d2eps_dT2", "∂^2ε/∂" ITALIC("T") "^2"},
               {"d2eps_dP2", "∂^2ε/∂" ITALIC("P") "^2"},
               {"d2eps_dTdP", "∂^2ε/∂" ITALIC("T") "∂" ITALIC("P")},
               {"d2rho_dT2", "∂^2ρ/∂" ITALIC("T") "^2"},
               {"d2rho_dP2", "∂^2ρ/∂" ITALIC("P") "^2"},
               {"d2rho_dTdP", "∂^2ρ/∂" ITALIC("T") "∂" ITALIC("P")},
               {"G_app", ITALIC("G") "_{app}"},
               {"H_app", ITALIC("H") "_{app}"},
               {"S_app", ITALIC("S") "_{app}"},
               {"x_vap", ITALIC("x") "_{vap}"},
               {"v", ITALIC("v")},
               {"Cp", ITALIC("C") "_p"},
               {"dG", "Δ" ITALIC("G")},
               {"dH", "Δ" ITALIC("H")},
               {"dS", "Δ" ITALIC("S")},
               {"dV", "Δ" ITALIC("V")},
               {"dCp", "Δ" ITALIC("C") "_p"},
               {"logK", "log " ITALIC("K")},
               {"(C)", "(°C)"},
               {"(F)", "(°F)"},
               {"(Pa.s)", "(Pa s)"}};

static const char *find_symbol(const char *word, bool after_log)
{
    if (after_log && (strcmp(word, "K") == 0 || strcmp(word, "Q") == 0))
        return *word == 'K' ? ITALIC("K") : ITALIC("Q");
    for (size_t i = 0; i < sizeof symbols / sizeof symbols[0]; i++)
        if (strcmp(word, symbols[i].word) == 0)
            return symbols[i].set;
    return NULL;
}

/* Lowers or raises each number that follows a letter or a bracket. */
static void put_indexed(FILE *script, const char *word, size_t length, char mark)
{
    for (size_t i = 0, n; i < length; i += n) {
        bool is_index = i && ascii_is_digit(word[i]) && (ascii_is_letter(word[i - 1]) || word[i - 1] == ')');
        n = is_index ? strspn(word + i, DIGITS) : 1 + strcspn(word + i + 1, DIGITS);
        if (is_index && word[i + n] == '.' && ascii_is_digit(word[i + n + 1]) &&
            (mark == '^' || !strstr(word + i + n, "H2O")))
            n += 1 + strspn(word + i + n + 1, DIGITS);
        n = i + n < length ? n : length - i;
        if (is_index)
            fprintf(script, "%c{%.*s}", mark, (int)n, word + i);
        else
            put_inert(script, word + i, n, true);
    }
}

/* CO2 and Mg(OH)2 have the shape of a formula. Run2 has too many small letters in a row, and SUPCRT92
 * capitals. */
static bool is_formula(const char *word, size_t length)
{
    size_t capitals = 0;
    for (size_t i = 0; i < length; i++) {
        capitals = ascii_is_upper(word[i]) ? capitals + 1 : 0;
        if (ascii_is_lower(word[i]) ? !i || !ascii_is_upper(word[i - 1])
                                    : capitals > 4 || (!capitals && !strchr(DIGITS "().*:", word[i])))
            return false;
    }
    return true;
}

/* Where a state such as ",aq" or "(g)" starts; the word's length if it has none. */
static size_t find_state(const char *word, const char **state)
{
    static const char *const states[] = {"aq", "g", "gas", "s", "cr", "l", "liq"};
    size_t length = strlen(word), closed = length && word[length - 1] == ')';
    for (size_t i = 0; i < sizeof states / sizeof states[0]; i++) {
        size_t size = strlen(states[i]) + 1 + closed;
        const char *at = word + (length > size ? length - size : 0);
        if (at > word && *at == (closed ? '(' : ',') && (!closed || ascii_is_lower(at[1])) &&
            ascii_compare_span(at + 1, states[i], strlen(states[i])) == 0) {
            *state = states[i];
            return length - size;
        }
    }
    return length;
}

/* Where a charge such as +2, -- or + starts, and its size. A name such as Well-3 has none. */
static size_t find_charge(const char *word, size_t end, size_t *size)
{
    size_t start = end > 2 && ascii_is_digit(word[end - 1]) ? end - 2 : end - (end > 0);
    if (!start || !strchr("+-", word[start]))
        return end;
    while (start > 1 && word[start - 1] == word[end - 1] && !ascii_is_digit(word[end - 1]))
        start--;
    bool counted = ascii_is_digit(word[end - 1]);
    *size = counted ? (size_t)(word[end - 1] - '0') : end - start;
    bool is_name = counted && word[start] == '-' && !is_formula(word, start) &&
                   strspn(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") < start;
    return strpbrk(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZe") && !is_name ? start : end;
}

static void put_word(FILE *script, const char *word)
{
    const char *state = NULL;
    size_t size = 0, end = find_state(word, &state), charge = find_charge(word, end, &size);
    if (strchr(word, '/') && (*word == '(' || ascii_is_lower(*word))) {
        put_indexed(script, word, strlen(word), '^');
        return;
    }
    if (is_formula(word, charge))
        put_indexed(script, word, charge, '_');
    else
        put_inert(script, word, charge, true);
    if (charge < end)
        fprintf(script, "^{%.0zu%s}", size > 1 ? size : 0, word[charge] == '+' ? "+" : "\u2212");
    if (state)
        fprintf(script, "(%s)", state);
}

void plot_put_typeset(FILE *script, const char *before, const char *text, const char *after)
{
    fprintf(script, "%s'", before);
    bool after_log = false;
    for (const char *end = text + shown_length(text); text < end;) {
        char word[MAX_TEXT_BYTES + 1];
        if (*text == ' ')
            fputc(*text++, script);
        size_t length = strcspn(text, " ");
        length = text + length < end ? length : (size_t)(end - text);
        length -= length > 1 && strchr(",:;", text[length - 1]);
        memcpy(word, text, length);
        word[length] = '\0';
        const char *symbol = find_symbol(word, after_log);
        if (symbol)
            fputs(symbol, script);
        else
            put_word(script, word);
        after_log = strcmp(word, "log") == 0;
        text += length;
    }
    fprintf(script, "'%s", after);
}

/* After DejaVu Sans, the widest of the usual fonts. */
double plot_text_width(const char *text)
{
    double width = 0;
    for (const char *end = text + shown_length(text); text < end; text++)
        if (((unsigned char)*text & 0xC0) != 0x80)
            width += strchr(" iljftrI.,:;()/-", *text) ? 0.35
                     : strchr("mwMW+=%", *text)        ? 0.88
                     : ascii_is_upper(*text)           ? 0.69
                                                       : 0.62;
    return width;
}

/* A file name must stay exact, so all but its plain characters are spelled in octal. The ./ keeps a leading <
 * or | from starting a command. */
void plot_put_file_name(FILE *script, const char *name, const char *suffix)
{
    fputs("\"./", script);
    for (const unsigned char *at = (const unsigned char *)name; *at; at++) {
        bool plain = ascii_is_letter_or_digit(*at) || strchr("._-+ ", *at) || *at >= 0x80;
        if (plain)
            fputc(*at, script);
        else
            fprintf(script, "\\%03o\".\"", *at);
    }
    fprintf(script, "%s\"", suffix);
}

void plot_put_numbers(FILE *stream, const double *values, size_t n, const char *separator)
{
    char text[NUMBER_SIZE];
    for (size_t i = 0; i < n; i++) {
        supcrtne_number_general(text, values[i], 12);
        fprintf(stream, "%s%s", i ? separator : "", isfinite(values[i]) ? text : "*");
    }
}
