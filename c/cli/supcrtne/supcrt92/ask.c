/* Prints questions, and reads their answers from a terminal, a pipe or a file. */
#include "cli/supcrtne/supcrt92/ask.h"

#include "cli/common/message.h"
#include "cli/system/allocate.h"
#include "cli/system/input.h"
#include "cli/system/process.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define INPUT_NAME "standard input"

static int next_byte(asker *ask)
{
    int c = ask->at_terminal ? process_next_typed_byte() : getchar();
    ask->ended = c == EOF;
    return c;
}

/* One line at a time, so that a person or a program can answer each question as it comes. */
static const char *fetch_line(line_source *source)
{
    asker *ask = (asker *)source;
    char *bytes = NULL;
    size_t size = 0, capacity = 0;
    for (int c = 0; c != '\n' && c != '\r' && size <= TEXT_MAX_LINE_BYTES && (c = next_byte(ask)) != EOF;) {
        bytes = grow(bytes, &capacity, size + 2, 1);
        bytes[size++] = (char)c;
    }
    if (size > 0 && bytes[size - 1] == '\r') {
        int next = getchar();
        if (next != '\n' && next != EOF)
            ungetc(next, stdin);
    }
    supcrtne_text_file_free(&ask->text);
    bool undecodable = size > 0 && !supcrtne_text_decode(INPUT_NAME, bytes, size, &ask->text, &ask->why);
    free(bytes);
    if (undecodable)
        message_failure(&ask->why);
    return size == 0 || undecodable ? NULL : ask->text.n_lines > 0 ? ask->text.lines[0] : "";
}

/* UTF-16, as PowerShell writes it, cannot be cut into lines before it is decoded. */
bool ask_begin(asker *ask)
{
    *ask = (asker){.source = {.name = INPUT_NAME, .fetch = fetch_line},
                   .at_terminal = process_is_terminal(stdin)};
    int first = ask->at_terminal ? EOF : getchar();
    if (first != EOF)
        ungetc(first, stdin);
    if (first != 0xFF && first != 0xFE && first != 0)
        return true;
    ask->source.file = &ask->text;
    return input_read_text("-", &ask->text, &ask->why);
}

void ask_end(asker *ask)
{
    supcrtne_text_file_free(&ask->text);
}

void ask_print(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    putchar('\n');
    vprintf(format, values);
    va_end(values);
    putchar('\n');
    fflush(stdout);
}

bool ask_line(asker *ask, const char *question, const char **answer)
{
    if (question)
        ask_print("%s", question);
    *answer = supcrtne_line_next(&ask->source);
    return *answer ||
           fail_at(&ask->why, INPUT_NAME, ask->source.line,
                   "the input ends before the dialogue does; for a run without questions see supcrtne "
                   "table --help");
}

bool ask_name(asker *ask, const char *question, char **name)
{
    const char *answer;
    do {
        if (!ask_line(ask, question, &answer))
            return false;
    } while (supcrtne_text_is_blank(answer));
    char *copy = copy_text(answer);
    *name = copy_text(supcrtne_text_trim(copy));
    free(copy);
    return true;
}

bool ask_yes_no(asker *ask, const char *question, bool *yes)
{
    for (const char *answer; ask_line(ask, question, &answer);) {
        char letter = answer[strspn(answer, " \t")];
        *yes = letter == 'y' || letter == 'Y';
        if (*yes || letter == 'n' || letter == 'N')
            return true;
    }
    return false;
}

/* A program that answers as it is asked holds its pipe open, so the read must not block. A file is left where
 * the answers ended, for whatever reads it next. */
size_t ask_left_over(asker *ask, char first[ASK_SHOWN_BYTES])
{
    enum {
        MOST = 1000 /* a pipe may never end */
    };
    if (ask->at_terminal || !process_stdin_stop_waiting())
        return 0;
    long position = ftell(stdin);
    size_t n = 0;
    const char *line;
    for (int i = 0; i < MOST && (line = supcrtne_line_next(&ask->source)); i++)
        if (!supcrtne_text_is_blank(line) && n++ == 0) {
            snprintf(first, ASK_SHOWN_BYTES, "%s", line + strspn(line, " \t"));
            supcrtne_text_trim(first);
        }
    process_stdin_resume_waiting();
    if (position >= 0)
        fseek(stdin, position, SEEK_SET);
    return n;
}

bool ask_may_retry(asker *ask)
{
    if (!ask->at_terminal || ask->ended)
        return false;
    message_failure(&ask->why);
    return true;
}

bool ask_numbers(asker *ask, const char *question, double *values, size_t n, const char *what)
{
    do {
        if (question)
            ask_print("%s", question);
        if (supcrtne_free_format_read(&ask->source, values, n, what, &ask->why))
            return true;
    } while (ask_may_retry(ask));
    return false;
}

bool ask_menu(asker *ask, const char *question, long last_choice, long *choice)
{
    double number;
    do {
        if (!ask_numbers(ask, question, &number, 1, "a number that answers the question"))
            return false;
    } while (number < 1 || number > (double)last_choice || number != floor(number));
    *choice = (long)number;
    return true;
}
