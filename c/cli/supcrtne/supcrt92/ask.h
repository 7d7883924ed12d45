/* Questions on standard output, and their answers from standard input. Each returns false, with the failure
 * in the asker, if the input ends or cannot be understood. */
#ifndef CLI_SUPCRTNE_SUPCRT92_ASK_H
#define CLI_SUPCRTNE_SUPCRT92_ASK_H

#include "text/free_format.h"

typedef struct asker {
    line_source source; /* first, so that its fetch can find the rest */
    text_file text;     /* the present line, or all the input */
    bool ended;         /* the last read met the end of the input, or failed */
    bool at_terminal;   /* a person can answer again, where a script would only slip */
    failure why;
} asker;

bool ask_begin(asker *ask);
void ask_end(asker *ask);

void ask_print(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* The answer lasts until the next question. question may be NULL. */
bool ask_line(asker *ask, const char *question, const char **answer);

/* A line that is not empty, without blanks at its ends. The caller frees it. */
bool ask_name(asker *ask, const char *question, char **name);

/* These ask again after an answer that is not one of the choices. */
bool ask_yes_no(asker *ask, const char *question, bool *yes);
bool ask_menu(asker *ask, const char *question, long last_choice, long *choice);

bool ask_numbers(asker *ask, const char *question, double *values, size_t n, const char *what);

enum {
    ASK_SHOWN_BYTES = 81
};

/* How many more answers a script has ready, and the first of them. It never waits for one. */
size_t ask_left_over(asker *ask, char first[ASK_SHOWN_BYTES]);

/* After a failure: at a terminal, shows it and returns true, for another try. */
bool ask_may_retry(asker *ask);

#endif
