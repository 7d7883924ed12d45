/* Databases for tests, and readers of the exported forms. */
#include "support/databases.h"

#include "cli/system/input.h"
#include "reaction/files/database_read.h"
#include "support/test.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_SPECIES = 4000,
    MOST_DEPTH = 50
};

const char *test_database_path(const char *name)
{
    return strcmp(name, "starter") == 0 ? name : data_path(test_format("databases/%s.dat", name));
}

static bool read_path(database *db, const char *path, failure *why)
{
    if (strcmp(path, "starter") == 0)
        return supcrtne_database_read_starter(db, why);
    char *bytes;
    size_t size;
    bool done =
        input_read_bytes(path, &bytes, &size, why) && supcrtne_database_read(db, path, bytes, size, why);
    free(bytes);
    return done;
}

database *test_database_load(const char *const *paths, size_t n_paths, failure *why)
{
    database *db = supcrtne_database_new(NULL);
    bool done = db && (n_paths > 0 || supcrtne_database_read_starter(db, why));
    for (size_t i = 0; done && i < n_paths; i++)
        done = read_path(db, paths[i], why);
    if (done && supcrtne_database_is_usable(db, why))
        return db;
    supcrtne_database_free(db);
    return NULL;
}

database *test_database(const char *name)
{
    const char *path = test_database_path(name);
    failure why = {0};
    database *db = test_database_load(&path, 1, &why);
    CHECK_THAT(db != NULL, "%s: %s", why.place, why.cause);
    return db;
}

/* The next line that is not blank, cut out of the text; "" at the end. */
static char *next_line(char **rest)
{
    *rest += strspn(*rest, "\n");
    char *line = *rest;
    *rest += strcspn(line, "\n");
    if (**rest)
        *(*rest)++ = '\0';
    return line;
}

static char *next_word(char **rest)
{
    *rest += strspn(*rest, " \n");
    char *word = *rest;
    *rest += strcspn(word, " \n");
    if (**rest)
        *(*rest)++ = '\0';
    return word;
}

static char *own_copy(const char *text)
{
    return test_keep(strdup(text ? text : ""));
}

static read_back empty_file(void)
{
    return (read_back){.items = test_keep(calloc(MOST_SPECIES, sizeof(read_species)))};
}

static read_species *add_species(read_back *file, const char *name, bool is_phase)
{
    file->n += CHECK(file->n + 1 < MOST_SPECIES);
    file->items[file->n - 1] = (read_species){.name = name, .is_phase = is_phase};
    return &file->items[file->n - 1];
}

static void add_term(read_species *s, const char *name, double amount)
{
    if (s->n_terms < READ_BACK_TERMS)
        s->terms[s->n_terms++] = (read_item){name, amount};
}

static void add_element(composition *made_of, const char *symbol, size_t length, double count)
{
    int element = supcrtne_element_find(symbol, length);
    if (!element || !supcrtne_composition_add(made_of, element, count))
        CHECK_THAT(false, "\"%s\" does not start with an element", symbol);
}

static void read_numbers(char **rest, double *values, int n)
{
    for (int i = 0; i < n; i++)
        values[i] = strtod(*rest, rest);
}

static void read_grid_after(char *text, const char *label, double *values)
{
    char *at = strstr(text, label);
    if (CHECK_THAT(at != NULL, "no table \"%s\"", label) && at) {
        at += strlen(label);
        read_numbers(&at, values, READ_BACK_GRID);
    }
}

const read_species *read_back_find(const read_back *file, const char *name)
{
    for (size_t i = 0; i < file->n; i++)
        if (file->items[i].name[0] == name[0] && strcmp(file->items[i].name, name) == 0)
            return &file->items[i];
    return NULL;
}

/* ---- PHREEQC ---- */

/* From right to left, so that a group's count is known before its elements. */
static composition read_formula(const char *text)
{
    composition made_of = {0};
    size_t end = strcspn(text, "+-");
    if (text[end])
        made_of.charge = text[end + 1] ? strtod(text + end, NULL) : text[end] == '+' ? 1 : -1;
    double factor[MOST_DEPTH] = {1};
    for (int depth = 0; end > 0;) {
        size_t digits = end;
        while (digits > 1 && strchr("0123456789.", text[digits - 1]))
            digits--;
        char number[32] = "1";
        if (digits < end && end - digits < sizeof number)
            memcpy(number, text + digits, end - digits);
        double count = factor[depth] * strtod(number, NULL);
        end = digits - 1 - (digits > 1 && islower((unsigned char)text[digits - 1]));
        if (text[end] == ')' && depth + 1 < MOST_DEPTH)
            factor[++depth] = count;
        else if (text[end] == '(' && depth > 0)
            depth--;
        else
            add_element(&made_of, text + end, digits - end, count);
    }
    return made_of;
}

/* Returns the first name on the right. */
static const char *read_equation(char *line, read_species *s)
{
    const char *defined = NULL;
    double side = -1, amount = 1;
    for (char *word; *(word = next_word(&line));) {
        if (strcmp(word, "=") == 0) {
            side = 1;
        } else if (isdigit((unsigned char)*word)) {
            amount = strtod(word, NULL);
        } else if (strcmp(word, "+") != 0) {
            add_term(s, word, side * amount);
            defined = side > 0 && !defined ? word : defined;
            amount = 1;
        }
    }
    return defined ? defined : "";
}

read_back read_back_phreeqc(const char *text)
{
    read_back file = empty_file();
    char *rest = strstr(own_copy(text), "\nSOLUTION_SPECIES\n"), *line, *found;
    if (!CHECK(rest != NULL) || !rest)
        return file;
    next_line(&rest);
    bool phases = false;
    read_species *s = file.items;
    while (*(line = next_line(&rest)) && strcmp(line, "END") != 0) {
        if (strcmp(line, "PHASES") == 0) {
            phases = true;
        } else if (*line != ' ' && phases) {
            s = add_species(&file, line, true);
            read_equation(next_line(&rest), s);
            s->made_of = read_formula(s->terms[0].name);
            s->terms[0].name = s->name;
        } else if (*line != ' ') {
            s = add_species(&file, "", false);
            s->name = read_equation(line, s);
            s->made_of = strcmp(s->name, "e-") == 0 ? (composition){.charge = -1} : read_formula(s->name);
        } else if ((found = strstr(line, "-analytic"))) {
            next_word(&found);
            read_numbers(&found, s->values, 6);
        } else if ((found = strstr(line, "of the fit:"))) {
            s->residual = strtod(strchr(found, ':') + 1, NULL);
        }
    }
    CHECK(strcmp(line, "END") == 0);
    return file;
}

/* ---- EQ3/6, by columns as EQPT reads it ---- */

static double column_number(const char *line, size_t start, size_t width)
{
    char field[16] = "";
    if (strlen(line) > start)
        strncat(field, line + start, width);
    if (!strchr(field, '.'))
        CHECK_THAT(false, "no number with a point at column %zu of \"%s\"", start + 1, line);
    return strtod(field, NULL);
}

static void read_data0_block(char **rest, read_species *s)
{
    char *line = next_line(rest);
    if (!s->is_phase)
        s->made_of.charge = column_number(line, 15, 5);
    size_t n = strtoul(next_line(rest), NULL, 10);
    for (size_t i = 0; i < n; i++) {
        line = i % 3 ? line : next_line(rest);
        const char *symbol = line + 13 + 22 * (i % 3);
        add_element(&s->made_of, symbol, strcspn(symbol, " "), column_number(line, 4 + 22 * (i % 3), 8));
    }
    n = **rest == ' ' ? strtoul(next_line(rest), NULL, 10) : 0;
    for (size_t i = 0; i < n; i++) {
        line = i % 2 ? line : next_line(rest);
        char *name = line + 13 + 37 * (i % 2);
        add_term(s, test_keep(strndup(name, strcspn(name, " "))), column_number(line, 1 + 37 * (i % 2), 10));
    }
    for (size_t i = 0; n > 0 && i < READ_BACK_GRID; i++) {
        line = i % 4 ? line : next_line(rest);
        s->values[i] = column_number(line, 5 + 10 * (i % 4), 10);
    }
}

read_back read_back_eq36(const char *text)
{
    read_back file = empty_file();
    char *rest = own_copy(text), *line;
    for (line = rest; *line; line += strcspn(line, "\n"), line += *line != '\0')
        if (strcspn(line, "\n") > 80)
            CHECK_THAT(false, "a line is longer than 80: %.90s", line);
    read_grid_after(rest, "\ntemperatures\n", file.t);
    read_grid_after(rest, "\npressures\n", file.P);
    rest = strstr(rest, "\nbasis species\n");
    bool phases = false;
    while (rest && *(line = next_line(&rest)) && strcmp(line, "stop.") != 0) {
        bool is_heading = strncmp(rest, "+---", 4) == 0;
        phases |= is_heading && strcmp(line, "solids") == 0;
        if (!is_heading && *line != '*' && strncmp(line, "+---", 4) != 0 && CHECK(strlen(line) <= 24))
            read_data0_block(&rest, add_species(&file, line, phases));
    }
    CHECK(rest && strcmp(line, "stop.") == 0);
    return file;
}

/* ---- Geochemist's Workbench, by words ---- */

static void read_gwb_entry(char **rest, read_species *s)
{
    char *line, *found;
    while (*(line = next_line(rest)) && !strstr(line, " in species") && !strstr(line, " in reaction")) {
        if ((found = strstr(line, "charge=")))
            s->made_of.charge = strtod(found + strlen("charge="), NULL);
        if ((found = strstr(line, "formula= ")))
            s->made_of = read_formula(found + strlen("formula= "));
        if ((found = strstr(line, "mole wt.=")))
            s->mass = strtod(found + strlen("mole wt.="), NULL);
    }
    bool has_reaction = strstr(line, " in reaction");
    if (has_reaction)
        add_term(s, s->name, -1);
    for (long n = strtol(line, NULL, 10); n > 0; n--) {
        double amount = strtod(*rest, rest);
        const char *name = next_word(rest);
        if (has_reaction)
            add_term(s, name, amount);
        else
            add_element(&s->made_of, name, strlen(name), amount);
    }
    if (has_reaction)
        read_numbers(rest, s->values, READ_BACK_GRID);
}

read_back read_back_gwb(const char *text)
{
    static const char *const titles[] = {" basis species", " redox couples", " aqueous species",
                                         " free electron", " minerals",      " gases",
                                         " oxides"};
    read_back file = empty_file();
    char *rest = own_copy(text), *line;
    read_grid_after(rest, "\n* temperatures\n", file.t);
    read_grid_after(rest, "\n* pressures\n", file.P);
    rest = strstr(rest, "-end-\n");
    if (!CHECK(rest != NULL) || !rest)
        return file;
    next_line(&rest);
    for (size_t k = 0; k < COUNT(titles); k++) {
        long n = strtol(next_line(&rest), &line, 10);
        CHECK_THAT(strcmp(line, titles[k]) == 0, "\"%s\" stands for \"%s\"", line, titles[k]);
        for (; n > 0; n--) {
            line = next_line(&rest);
            read_gwb_entry(&rest, add_species(&file, next_word(&line), k >= 4));
        }
        CHECK(strcmp(next_line(&rest), "-end-") == 0);
    }
    return file;
}
